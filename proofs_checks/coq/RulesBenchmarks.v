(* Rules about the least costs of other classes of policies. Each is attained by a named member of its class, and bounds
   every member. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Markers Revenue MarkerSum Existence Vocabulary Steps Plans.
From Covercheck Require Import Shorthand RulesNumbers RulesRuns RulesIndependence RulesGreedy RulesPrices.
From Covercheck Require Import Stages BestPlay Recurrences.
Import ListNotations.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (x y z : R).
Implicit Types (V : realization -> Prop) (W : R -> Prop).

(** * Fixed orders *)

Let order_attaining (cost : list item -> R) : list item :=
  witness (tuples items n) (fun l => is_order l /\ cost l = least (tuples items n) is_order cost).

Fact attaining_spec (cost : list item -> R) :
  is_order (order_attaining cost) /\ cost (order_attaining cost) = least (tuples items n) is_order cost.
Proof.
  destruct (best_order_exists cost) as (l & ? & ?).
  apply (exists_witness _ (fun l => is_order l /\ cost l = _)). exists l. auto using order_is_listed.
Qed.

(* Notation: #1 is a fixed order | #1 \text{ is a fixed order} *)
Definition is_fixed_order π : Prop := exists l, is_order l /\ π = in_order l.
(* Notation: best-order | \pi_{\mathrm{order}} *)
Definition best_order : plan := in_order (order_attaining (fun l => mean_cost (in_order l))).
(* Notation: cheapest-first | \pi_{\mathrm{cheap}} *)
Definition cheapest_first : plan := in_order (items_by c).

(* A fixed order is a policy. [is_fixed_order π] *)
Lemma fixed_order_is_policy π : is_fixed_order π -> covers π.
Proof. intros (l & ? & ->). now apply order_covers. Qed.

(* An order by a score is a fixed order. [ordered_by π key] *)
Lemma ordered_is_fixed π (key : item -> R) : ordered_by π key -> is_fixed_order π.
Proof. intros (l & ? & _ & ?). now exists l. Qed.

(* [best_order] *)
Lemma best_order_is_fixed : is_fixed_order best_order /\ covers best_order.
Proof. split; [eexists; split; [|reflexivity] | apply order_covers]; apply attaining_spec. Qed.

(* Some fixed order is the best. [nonadaptive_cost] *)
Lemma nonadaptive_attained : nonadaptive_cost = mean_cost best_order.
Proof. symmetry. apply (attaining_spec (fun l => mean_cost (in_order l))). Qed.

(* No fixed order beats the best one. [nonadaptive_cost; is_fixed_order π] *)
Lemma nonadaptive_bounds π : is_fixed_order π -> nonadaptive_cost <= mean_cost π.
Proof. intros (l & ? & ->). now apply (best_order_bounds (fun l => mean_cost (in_order l))). Qed.

(* [cheapest_first] *)
Lemma cheapest_is_fixed : is_fixed_order cheapest_first /\ covers cheapest_first.
Proof. split; [eexists; split; [|reflexivity] | apply order_covers]; apply sorted_is_order. Qed.

(* The cheapest unseen item is picked. [pick cheapest_first ψ; c e] *)
Lemma cheapest_is_picked ψ e : In ψ (nodes cheapest_first) -> In e items -> ~ has ψ e -> c (pick cheapest_first ψ) <= c e.
Proof. intros Hψ. apply (sorted_picks_least c), node_facts; [apply covers_lawful, cheapest_is_fixed | easy]. Qed.

(** * Knowing the realization *)

(* Notation: foresight | \pi_{\Phi} *)
Definition foresight φ : plan := in_order (order_attaining (fun l => run_cost (in_order l) φ)).
(* Notation: OPT(Φ) | \mathrm{OPT}(\Phi) *)
Definition cheapest_cover φ : R := offline_run φ.

(* [foresight φ] *)
Lemma foresight_is_fixed φ : is_fixed_order (foresight φ) /\ covers (foresight φ).
Proof. split; [eexists; split; [|reflexivity] | apply order_covers]; apply attaining_spec. Qed.

(* The definition of the offline cost. [offline_cost] *)
Lemma offline_is_mean : offline_cost = Ex (fun φ => cheapest_cover φ).
Proof. reflexivity. Qed.

(* Some order buys just the cheapest cover. [[cheapest_cover φ]] *)
Lemma cheapest_cover_attained φ : cheapest_cover φ = spent (foresight φ) φ.
Proof. symmetry. apply (attaining_spec (fun l => run_cost (in_order l) φ)). Qed.

(* [cheapest_cover φ] *)
Lemma cheapest_cover_positive φ : 0 < cheapest_cover φ.
Proof. rewrite cheapest_cover_attained. apply spent_positive, covers_finishes, foresight_is_fixed. Qed.

(* [offline_cost] *)
Lemma offline_positive : 0 < offline_cost.
Proof.
  rewrite <- (Ex_constant 0). apply (Ex_lt _ _ some_realization); [intros φ _; left | apply some_is_possible |];
    apply cheapest_cover_positive.
Qed.

(* No cover costs less than the cheapest. [cheapest_cover φ; agrees φ ψ; f ψ] *)
Lemma cheapest_cover_bounds φ ψ : In φ support -> In ψ subrealizations -> agrees φ ψ -> Q <= f ψ ->
  cheapest_cover φ <= sum items (fun e => If (has ψ e) (c e) 0).
Proof. apply offline_run_bounds. Qed.

(* A policy's run is a cover. [cheapest_cover φ; spent π φ] *)
Lemma run_is_a_cover π φ : finishes π -> In φ support -> cheapest_cover φ <= spent π φ.
Proof.
  intros [Hπ Hends] Hφ. rewrite spent_at_end by easy. pose proof (in_support φ Hφ).
  apply offline_run_bounds; [easy | now apply after_valid | now apply after_agrees | now apply Hends].
Qed.

(* Each of a policy's runs is a cover. [offline_cost; mean_cost π] *)
Lemma offline_bounds π : finishes π -> offline_cost <= mean_cost π.
Proof. intros. apply Ex_le. intros φ ?. now apply run_is_a_cover. Qed.

(** * Dearest runs *)

(* Notation: C_max(#1) | C_{\max}(#1) *)
Definition max_cost π : R := greatest support (fun _ => True) (fun φ => spent π φ).
(* Notation: Φ_max(#1) | \Phi_{\max}(#1) *)
Definition dearest_run π : realization := witness support (fun φ => spent π φ = max_cost π).
(* Notation: minimax | \pi_{\max} *)
Definition minimax : plan := least_dearest_plan.

(* The definition of greedy's dearest run. [greedy_max_cost] *)
Lemma greedy_max_spec : greedy_max_cost = max_cost sigma.
Proof. reflexivity. Qed.

(* No run costs more than the dearest. [max_cost π; spent π φ] *)
Lemma max_cost_bounds π φ : In φ support -> spent π φ <= max_cost π.
Proof. intros. now apply (greatest_above support (fun _ => True) (fun φ => spent π φ)). Qed.

(* Some run is the dearest. [dearest_run π] [[max_cost π]] *)
Lemma max_cost_attained π : In (dearest_run π) support /\ spent π (dearest_run π) = max_cost π.
Proof.
  apply (exists_witness _ (fun φ => spent π φ = _)).
  destruct (greatest_is_met support (fun _ => True) (fun φ => spent π φ) _ some_is_possible I) as (φ & ? & _ & ?). now exists φ.
Qed.

(* What holds of every run holds of the dearest. *)
Lemma on_every_run π W : for_all support (fun φ => W (spent π φ)) -> W (max_cost π).
Proof. destruct (max_cost_attained π) as [? <-]. intros Hall. now apply Hall. Qed.

(* A mean is at most the largest value. [max_cost π] *)
Lemma mean_below_max π : mean_cost π <= max_cost π.
Proof. rewrite <- (Ex_constant (max_cost π)). apply Ex_le. intros φ. apply max_cost_bounds. Qed.

(* Each of a policy's runs is a cover. [cheapest_cover φ; max_cost π] *)
Lemma cover_below_max π φ : finishes π -> In φ support -> cheapest_cover φ <= max_cost π.
Proof. intros. eapply Rle_trans; [apply (run_is_a_cover π) | apply max_cost_bounds]; easy. Qed.

(* [minimax] *)
Lemma minimax_covers : covers minimax.
Proof. apply by_least_covers. Qed.

(* No policy has a cheaper dearest run. [optimal_max_cost; covers π] *)
Lemma optimal_max_bounds π : covers π -> optimal_max_cost <= max_cost π.
Proof. intros Hπ. apply (least_dearest_bounds π _ Hπ). intros φ. apply max_cost_bounds. Qed.

(* Some policy has the cheapest dearest run. [optimal_max_cost] *)
Lemma optimal_max_attained : optimal_max_cost = max_cost minimax.
Proof.
  apply Rle_antisym; [apply optimal_max_bounds, minimax_covers|]. apply (on_every_run minimax (fun x => x <= _)), least_dearest_attained.
Qed.

Fact optimal_max_positive : 0 < optimal_max_cost.
Proof.
  rewrite optimal_max_attained. apply (on_every_run minimax (Rlt 0)). intros φ _.
  apply spent_positive, covers_finishes, minimax_covers.
Qed.

(** * The least likely realization *)

Fact p_min_below φ : In φ support -> p_min <= weight φ.
Proof. intros. now apply least_below. Qed.

Fact p_min_times φ (X : realization -> R) : In φ support -> for_all support (fun φ => 0 <= X φ) -> p_min * X φ <= Ex X.
Proof.
  intros Hφ HX. apply Rle_trans with (weight φ * X φ); [apply Rmult_le_compat_r; auto using p_min_below|].
  apply (term_le_sum support (fun φ => weight φ * X φ)); [|easy]. intros φ' Hφ'.
  apply Rmult_le_pos; [now apply Rlt_le, weight_positive | now apply HX].
Qed.

(* p_min is a probability. [p_min] *)
Lemma p_min_range : 0 < p_min /\ p_min <= 1.
Proof.
  split.
  - unfold p_min. destruct (least_is_met support (fun _ => True) weight _ some_is_possible I) as (φ & ? & _ & <-).
    now apply weight_positive.
  - rewrite <- (Ex_constant 1), <- (Rmult_1_r p_min). apply (p_min_times _ (fun _ => 1) some_is_possible). intros ? _. lra.
Qed.

(* What can occur has probability at least p_min. [p_min; chance_of V] *)
Lemma p_min_bounds V : exists_in support V -> p_min <= chance_of V.
Proof.
  intros (φ & Hφ & HV). rewrite <- (Rmult_1_r p_min), <- (If_true _ 1 0 HV).
  apply (p_min_times φ (fun φ => If (V φ) 1 0) Hφ). intros ? _. by_tests; lra.
Qed.

(* The dearest run has probability at least p_min. [p_min; max_cost π] [[p_min; mean_cost π]] *)
Lemma dearest_run_counts π : p_min * max_cost π <= mean_cost π.
Proof.
  apply (on_every_run π (fun x => p_min * x <= _)). intros φ Hφ. apply (p_min_times φ (fun φ => spent π φ) Hφ).
  intros φ' _. apply sum_nonnegative. intros e. apply spent_terms.
Qed.

(* A run has probability at least p_min. [p_min; cheapest_cover φ] *)
Lemma cheapest_cover_counts φ : In φ support -> p_min * cheapest_cover φ <= offline_cost.
Proof. intros Hφ. apply (p_min_times φ _ Hφ). intros φ' _. apply Rlt_le, cheapest_cover_positive. Qed.

(* The logarithm of a quotient. [ln (Q / (p_min * eta))] *)
Lemma ln_with_p_min : ln (Q / (p_min * eta)) = ln (Q / eta) - ln p_min /\ ln (1 / p_min) = 0 - ln p_min.
Proof.
  destruct p_min_range, eta_range. pose proof Q_is_positive. rewrite !ln_quotient, ln_mult, ln_1 by nra. lra.
Qed.

Section Deterministic.
Context {D : deterministic}.

(* Every item has one state. [p_min] *)
Lemma sure_p_min : p_min = 1.
Proof.
  unfold p_min. destruct (least_is_met support (fun _ => True) weight _ some_is_possible I) as (φ & Hφ & _ & <-).
  assert (Hone : realizations = [repeat O n]).
  { unfold realizations, states. rewrite one_state. induction n as [|m IH]; [easy|]. cbn [tuples]. now rewrite IH. }
  apply in_support in Hφ. pose proof weight_total as Htotal. rewrite Hone in Hφ, Htotal. destruct Hφ as [<-|[]]. simpl in Htotal. lra.
Qed.

(* Every item has one state. [max_cost π] *)
Lemma sure_max_cost π : max_cost π = mean_cost π.
Proof. destruct (max_cost_attained π) as [Hφ <-]. symmetry. now apply (sure _ (fun φ => spent π φ)). Qed.

(* Every item has one state, so the order for it is a fixed one. [offline_cost] [nonadaptive_cost] *)
Lemma sure_foresight : offline_cost = mean_cost (foresight some_realization).
Proof. unfold offline_cost, mean_cost. rewrite !(sure _ _ some_is_possible). apply cheapest_cover_attained. Qed.

End Deterministic.

(** * With a monotone utility *)

Context {M : monotone}.

(* Short of the goal, the cheapest cover has an unseen item. *)
Fact cover_has_more φ ψ : In φ support -> In ψ subrealizations -> agrees φ ψ -> f ψ < Q ->
  exists_in items (fun e => ~ has ψ e /\ c e <= cheapest_cover φ).
Proof.
  intros Hφ Hψ Hfits Hshort. destruct (covers_finishes _ (proj2 (foresight_is_fixed φ))) as [Hπ Hends].
  pose proof (in_support φ Hφ) as Hreal. pose proof (after_valid _ Hπ φ Hreal n) as Hend. specialize (Hends φ Hφ). cbv beta in Hends.
  destruct (has_more φ ψ _ Hend Hfits (after_agrees _ Hπ φ Hreal n)) as (e & He & ? & ?).
  - intros Hsub%f_rises; auto. unfold final in Hends. lra.
  - exists e. rewrite cheapest_cover_attained, spent_at_end by easy. auto using cost_within.
Qed.

(* Short of the goal every cover has an unseen item, and the pick costs no more. [pick cheapest_first ψ; agrees φ ψ] *)
Lemma cheapest_within_cover φ ψ : In φ support -> In ψ (nodes cheapest_first) -> agrees φ ψ ->
  c (pick cheapest_first ψ) <= cheapest_cover φ.
Proof.
  intros Hφ Hψ Hfits. pose proof (proj2 cheapest_is_fixed) as Hπ.
  destruct (cover_has_more φ ψ) as (e & ? & ? & ?); eauto using node_short; [now apply (node_spec _ _ (covers_lawful _ Hπ))|].
  pose proof (cheapest_is_picked ψ e). intuition lra.
Qed.

(** * Greedy's dearest run *)

Section DearestRun.
Context {A : adaptive_submodular}.

(* A policy's items make up what ψ lacks, and the pick has the best price within its factor.
   [greedy_within z; optimal_max_cost; pick sigma ψ] *)
Lemma own_pick_by_max_cost z ψ : greedy_within z -> In ψ (nodes sigma) ->
  c (pick sigma ψ) * (Q - f ψ) <= z * optimal_max_cost * expected_gain ψ (pick sigma ψ) /\
  c (pick sigma ψ) <= z * optimal_max_cost.
Proof.
  intros [? Hchoice] Hψ. pose proof (covers_lawful _ sigma_covers) as Hσ. pose proof optimal_max_positive.
  destruct (node_spec _ ψ Hσ Hψ) as [Hvalid Hseen], (pick_spec _ ψ Hσ Hψ) as [He Hnew].
  pose proof (expected_gain_fits ψ _ Hvalid Hseen He Hnew). pose proof (node_short _ ψ sigma_covers Hψ).
  enough (Hshare : c (pick sigma ψ) * (Q - f ψ) <= z * optimal_max_cost * expected_gain ψ (pick sigma ψ)).
  { split; [easy|]. apply (Rmult_le_reg_r (Q - f ψ)); [lra|]. assert (0 <= z * optimal_max_cost) by nra. nra. }
  pose proof (cost_positive _ He). set (rate := z * expected_gain ψ (pick sigma ψ) / c (pick sigma ψ)).
  assert (Hrate : rate * c (pick sigma ψ) = z * expected_gain ψ (pick sigma ψ)) by (unfold rate; field; lra).
  assert (0 <= rate) by nra. enough (Q - f ψ <= rate * optimal_max_cost) by nra.
  apply (gap_within_rate minimax); auto using minimax_covers; [apply least_dearest_attained|].
  intros e Hitem Hunseen. pose proof (cost_positive e Hitem). destruct (Rlt_dec 0 (expected_gain ψ e)) as [Hgains|]; [|nra].
  pose proof (Hchoice ψ Hψ e Hitem (conj Hunseen Hgains)). apply (Rmult_le_reg_l (c (pick sigma ψ))); nra.
Qed.

(* Cited: Golovin and Krause's bound on the dearest run. [greedy_within z; p_min; optimal_max_cost] *)
Lemma own_dearest_run_bound z : greedy_within z -> max_cost sigma <= z * optimal_max_cost * (1 + ln (Q / (p_min * eta))).
Proof.
  (* P[ψ]·(Q − f(ψ)) falls by a share at each step, and is at least p_min·η until the goal. *)
  intros Hz. apply (on_every_run sigma (fun x => x <= _)). intros φ Hφ. pose proof (covers_lawful _ sigma_covers) as Hσ.
  pose proof (proj1 Hz). pose proof optimal_max_positive. destruct p_min_range, eta_range.
  set (u ψ := chance_of (fun φ => agrees φ ψ) * (Q - f ψ)). replace Q with (u nothing) at 1.
  2: { unfold u, chance_of. rewrite (Ex_ext _ (fun _ => 1)), Ex_constant, start_is_zero; [lra|]. intros ? _. apply If_true, agrees_nothing. }
  apply decay_along_run; [apply B | easy | nra | nra|]. intros ψ Hψ Hfits χ.
  destruct (node_spec _ ψ Hσ Hψ) as [Hvalid Hseen], (pick_spec _ ψ Hσ Hψ) as [He Hnew], (own_pick_by_max_cost z ψ Hz Hψ) as [Hshare _].
  pose proof (p_min_bounds _ Hseen). pose proof (eta_below ψ Hvalid (node_short _ ψ sigma_covers Hψ)).
  destruct (one_child_within φ ψ _ Hφ Hvalid Hfits He Hnew) as [? Hchild]. fold χ in Hchild. fold (u χ) in Hchild.
  split; [unfold u; nra|]. split; [easy|]. apply (Rmult_le_compat_l (chance_of (fun φ => agrees φ ψ))) in Hshare; [|lra].
  apply (Rmult_le_compat_l (z * optimal_max_cost)) in Hchild; [unfold u at 1 2; lra | nra].
Qed.

Context {G : chooses_by_gain}.

Fact within_alpha_by_gain : greedy_within alpha.
Proof. split; [apply B|]. intros ψ Hψ e He [? ?]. now apply G. Qed.

(* A policy's items make up what ψ lacks, and the pick has the best price within α. [optimal_max_cost; pick sigma ψ] *)
Lemma pick_by_max_cost ψ : In ψ (nodes sigma) ->
  c (pick sigma ψ) * (Q - f ψ) <= alpha * optimal_max_cost * expected_gain ψ (pick sigma ψ) /\
  c (pick sigma ψ) <= alpha * optimal_max_cost.
Proof. apply own_pick_by_max_cost, within_alpha_by_gain. Qed.

(* Cited: Golovin and Krause's bound on the dearest run. [p_min; optimal_max_cost; max_cost sigma] *)
Lemma dearest_run_bound : max_cost sigma <= alpha * optimal_max_cost * (1 + ln (Q / (p_min * eta))).
Proof. apply own_dearest_run_bound, within_alpha_by_gain. Qed.

End DearestRun.

(** * Gains that hardly fall *)

Context {S : submodular} {I : independent}.

(* Monotonicity: a gain has fallen by no more than the utility has risen. [mean_gain nothing e; mean_gain ψ e; eta] *)
Lemma gain_since_root ψ e : In ψ subrealizations -> In e items -> ~ has ψ e -> mean_gain nothing e - f ψ <= mean_gain ψ e.
Proof.
  intros Hψ He Hnew. rewrite <- (Ex_constant (f ψ)). unfold mean_gain. rewrite <- Ex_minus. apply Ex_le. intros φ Hφ.
  unfold gained. rewrite start_is_zero. enough (f (observe φ nothing e) <= f (observe φ ψ e)) by lra.
  apply f_rises; try apply observe_spec; auto; try apply root_spec. intros d o.
  rewrite !observe_at by (easy || apply root_spec). destruct Nat.eq_dec; [easy | apply root_is_contained].
Qed.

(* A policy that goes by the first unit prices is greedy within the factor by which gains fall. *)
Fact going_by_first_prices π z : covers π -> 1 <= z ->
  (forall ψ d e, π ψ = Some d -> In d items -> In e items -> ~ has ψ e -> mean_gain nothing e * c d <= mean_gain nothing d * c e) ->
  for_all subrealizations (fun ψ => f ψ < Q -> for_all items (fun e => ~ has ψ e -> mean_gain nothing e <= z * mean_gain ψ e)) ->
  mean_cost π <= z * mean_cost optimum * (1 + ln (Q / eta)).
Proof.
  intros Hπ Hz Hfirst Hsteady.
  assert (Hmean : forall ψ e, E (F ψ e) = mean_gain ψ e) by (intros; symmetry; apply Ex_is_E).
  assert (Hgreedy : greedy z (pick π)).
  { split; [easy|]. split; [now apply as_policy|]. intros ψ e Hψ Hshort He Hnew%unseen_iff. unfold finite_price, price. rewrite !Hmean.
    destruct (as_policy π Hπ ψ Hψ Hshort) as [Hd Hfresh%unseen_iff]. set (d := pick π ψ) in *.
    assert (Hcross : mean_gain nothing e * c d <= mean_gain nothing d * c e).
    { apply (Hfirst ψ); auto. rewrite (plan_by_utility π Hπ ψ Hψ). now destruct Rlt_dec. }
    pose proof (Hsteady ψ Hψ Hshort d Hd Hfresh). destruct (mean_gain_range ψ e Hψ He Hnew).
    pose proof (mean_gains_fall nothing ψ e (proj1 root_spec) Hψ He (root_is_contained ψ) Hnew).
    pose proof (cost_positive e He). pose proof (cost_positive d Hd). intros Hgains.
    assert (Hprices : mean_gain ψ e * c d <= z * mean_gain ψ d * c e) by nra.
    assert (0 < mean_gain ψ e * c d) by nra. assert (0 < z * c e) by nra. assert (0 < mean_gain ψ d) by nra. split; [lra|].
    apply (Rmult_le_reg_r (mean_gain ψ e * mean_gain ψ d)); [nra|]. field_simplify; lra. }
  destruct (marker_order_exists (pick π)) as [ρ Hρ]. pose proof (mean_cost_positive _ (covers_finishes _ optimum_covers)).
  apply Rle_trans with (z * mean_cost optimum * marker_sum ρ).
  - rewrite !mean_cost_is_C, (cost_is_marker_revenue given z _ Hgreedy ρ Hρ) by (easy || apply B). unfold marker_sum.
    rewrite <- sum_scale. apply sum_le. intros i Hi. apply (marker_bound given z _ Hgreedy); auto. apply as_policy, B.
  - apply Rmult_le_compat_l; [nra|]. rewrite Rplus_comm. apply (marker_sum_le_ln given _ (as_policy π Hπ) ρ Hρ), B.
Qed.

(* Theorem 1 for the order by the first unit prices, which is greedy within the factor by which gains fall. *)
Lemma order_by_first_prices z : 1 <= z ->
  for_all subrealizations (fun ψ => f ψ < Q -> for_all items (fun e => ~ has ψ e -> mean_gain nothing e <= z * mean_gain ψ e)) ->
  nonadaptive_cost <= z * mean_cost optimum * (1 + ln (Q / eta)).
Proof.
  intros Hz Hsteady. set (key e := - (mean_gain nothing e / c e)). set (π := in_order (items_by key)).
  apply Rle_trans with (mean_cost π); [apply nonadaptive_bounds; exists (items_by key); auto using sorted_is_order|].
  apply going_by_first_prices; [apply order_covers, sorted_is_order | easy | | easy]. intros ψ d e Hpick Hd He Hnew.
  assert (Hkey : key d <= key e) by (apply (sorted_picks_least key ψ); auto).
  pose proof (cost_positive e He). pose proof (cost_positive d Hd).
  apply Ropp_le_cancel, (Rmult_le_compat_r (c e * c d)) in Hkey; [|nra]. field_simplify in Hkey; lra.
Qed.

End Rules.
