(* Rules about the expected utility after a number of picks. *)

From Coq Require Import Reals Znat Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand RulesNumbers RulesGrowth.
From Covercheck Require Import RulesRuns RulesIndependence RulesPrices Stages BestPlay Recurrences.
Import ListNotations.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (x y z w top rate : R).

Fact picks_in_rises x y : x <= y -> (picks_in x <= picks_in y)%nat.
Proof.
  intros. unfold picks_in. destruct (base_Int_part x), (base_Int_part y).
  assert (Int_part x < Int_part y + 1)%Z by (apply lt_IZR; rewrite plus_IZR; lra). lia.
Qed.

Fact picks_in_0 : picks_in 0 = O. Proof. exact (picks_in_count 0). Qed.
Fact picks_in_1 : picks_in 1 = 1%nat. Proof. exact (picks_in_count 1). Qed.

(* The budgets are 1 to n. [In x budgets] *)
Lemma budget_range x : In x budgets <-> whole x /\ 1 <= x /\ x <= size.
Proof.
  unfold budgets, size. rewrite in_map_iff. split.
  - intros (m & <- & ?%in_seq). split; [eexists; apply INR_IZR_INZ|]. split; [apply (le_INR 1) | apply le_INR]; lia.
  - intros (Hx & Hone & Hn). destruct (counts x Hx) as [m ->]; [lra|]. apply (INR_le 1) in Hone. apply INR_le in Hn.
    exists m. split; [easy | apply in_seq; lia].
Qed.

(** * Any policy *)

(* Notation: f(#1 after #2 picks) | f(#1_{[#2]}) *)
Definition utility_after π x φ : R := f (after π φ (picks_in x)).
(* Notation: best-for(#1) | \pi^{*}_{#1} *)
Definition best_for x : plan := most_utility_plan (picks_in x).

(* The definition of greedy's value. *)
Lemma greedy_value_spec x : greedy_value x = Ex (fun φ => utility_after sigma x φ).
Proof. reflexivity. Qed.

(* [best_for x] *)
Lemma best_for_covers x : covers (best_for x).
Proof. apply by_least_covers. Qed.

(* Some policy is the best for a budget. *)
Lemma optimal_value_attained x : optimal_value x = Ex (fun φ => utility_after (best_for x) x φ).
Proof. symmetry. apply most_utility_attained. Qed.

(* No policy has more within a budget. *)
Lemma optimal_value_bounds π x : covers π -> Ex (fun φ => utility_after π x φ) <= optimal_value x.
Proof. apply most_utility_bounds. Qed.

(* No policy has more within a budget, so σ has not. [greedy_value x] [optimal_value x] *)
Lemma greedy_value_within x : greedy_value x <= optimal_value x.
Proof. apply optimal_value_bounds, B. Qed.

(* The first pick. [[greedy_value 1]] *)
Lemma first_value : greedy_value 1 = expected_gain nothing (pick sigma nothing).
Proof.
  pose proof (covers_lawful _ sigma_covers) as Hσ. unfold greedy_value. rewrite picks_in_1.
  pose proof (value_step sigma O Hσ) as Hstep. rewrite value_at_start in Hstep. simpl after in Hstep. rewrite Ex_constant in Hstep.
  unfold next_gain in Hstep. destruct (node_facts _ Hσ _ (root_is_node _ (covers_finishes _ sigma_covers))) as (_ & Hpick & _).
  rewrite Hpick in Hstep. unfold value_after in Hstep. lra.
Qed.

Fact root_can_be_seen : can_be_seen nothing.
Proof. exists some_realization. auto using some_is_possible, agrees_nothing. Qed.

(* With one pick, the largest expected gain is best. [optimal_value 1; In e items] *)
Lemma one_pick_bounds e : In e items -> expected_gain nothing e <= optimal_value 1.
Proof.
  intros He. unfold optimal_value. rewrite picks_in_1. simpl. pose proof Q_is_positive. rewrite If_false by (rewrite start_is_zero; lra).
  eapply Rle_trans; [|apply (greatest_above _ _ _ e He (root_has_nothing e))].
  pose proof (mean_at_observed nothing e root_can_be_seen) as Hmean. rewrite start_is_zero in Hmean. unfold mean_at in Hmean. lra.
Qed.

(* With one pick, the largest expected gain is best. [[optimal_value 1]] *)
Lemma one_pick_attained : exists_in items (fun e => optimal_value 1 = expected_gain nothing e).
Proof.
  destruct (pick_spec _ _ (covers_lawful _ sigma_covers) (root_is_node _ (covers_finishes _ sigma_covers))) as [Hd Hnew].
  unfold optimal_value. rewrite picks_in_1. simpl. pose proof Q_is_positive. rewrite If_false by (rewrite start_is_zero; lra).
  edestruct (greatest_is_met items (fun e => ~ has nothing e)) as (e & ? & _ & <-); eauto. exists e. split; [easy|].
  pose proof (mean_at_observed nothing e root_can_be_seen) as Hmean. rewrite start_is_zero in Hmean. unfold mean_at in Hmean. lra.
Qed.

(* R is the largest gain. [optimal_value x; largest_gain] *)
Lemma one_pick_below_R : optimal_value 1 <= largest_gain.
Proof.
  destruct one_pick_attained as (e & He & ->). rewrite <- (mean_at_constant _ largest_gain root_can_be_seen).
  apply (mean_at_le _ _ _ root_can_be_seen). intros φ ? _. apply gain_below_R; auto using root_has_nothing. apply root_spec.
Qed.

Context {M : monotone}.

(* A run has the goal, or lacks at least η. [utility_after π x φ] *)
Lemma utility_after_range π x φ : covers π -> In φ support ->
  0 <= utility_after π x φ /\ (utility_after π x φ = Q \/ utility_after π x φ <= Q - eta).
Proof.
  intros Hπ Hφ. unfold utility_after. destruct (goes_on π φ (picks_in x) Hπ Hφ) as (Hψ & _).
  pose proof (after_within_goal π φ (picks_in x) (covers_lawful π Hπ) Hφ). pose proof (eta_below _ Hψ). lra.
Qed.

(* A run is over once its budget is the number of its picks. *)
Fact over_by_count π φ t : covers π -> In φ support -> Q <= f (after π φ t) <-> seen_count (final π φ) <= INR t.
Proof.
  intros Hπ Hφ. pose proof (covers_lawful π Hπ) as Hlawful. pose proof (in_support φ Hφ) as Hreal.
  destruct (goes_on π φ t Hπ Hφ) as (_ & _ & Hstep), (count_after π φ t Hlawful Hφ) as [? Hcount].
  destruct (π (after π φ t)) as [e|] eqn:Hpick; [|rewrite <- (stop_is_final π Hlawful φ Hreal t Hpick); tauto].
  enough (seen_count (after π φ t) + 1 <= seen_count (final π φ)) by (rewrite Hcount in * by easy; lra).
  unfold seen_count. rewrite <- (over_observed (fun _ => 1) φ _ e) by (apply Hstep || now apply after_valid).
  pose proof (within_final π Hlawful φ Hreal (S t)) as Hsub. simpl in Hsub. rewrite Hpick in Hsub.
  apply sum_le. intros d _. pose proof (has_part _ _ d Hsub). by_tests; tauto || lra.
Qed.

(* Monotonicity. [utility_after π x φ; utility_after π y φ] *)
Lemma utility_after_rises π x y φ : covers π -> In φ support -> x <= y -> utility_after π x φ <= utility_after π y φ.
Proof.
  intros ?%covers_lawful ?%in_support ?. apply f_rises; try now apply after_valid. now apply after_grows, picks_in_rises.
Qed.

(* Monotonicity. [greedy_value x; greedy_value y] *)
Lemma values_rise x y : x <= y -> greedy_value x <= greedy_value y /\ optimal_value x <= optimal_value y.
Proof.
  intros Hle. split; [apply Ex_le; intros φ ?; apply utility_after_rises; auto; apply B|].
  rewrite optimal_value_attained. eapply Rle_trans; [|apply (optimal_value_bounds _ y (best_for_covers x))].
  apply Ex_le. intros φ ?. apply utility_after_rises; auto using best_for_covers.
Qed.

(* A value is 0 with no pick, and Q with all n. [greedy_value x] *)
Lemma value_range x : 0 <= greedy_value x /\ optimal_value x <= Q /\ (x = 0 -> optimal_value x = 0) /\
  (size <= x -> greedy_value x = Q).
Proof.
  pose proof (covers_lawful _ sigma_covers) as Hσ. destruct (value_within_goal sigma (picks_in x) Hσ) as [? Hbelow].
  split; [easy|]. split; [rewrite optimal_value_attained; apply value_within_goal, covers_lawful, best_for_covers|]. split.
  - intros ->. unfold optimal_value. rewrite picks_in_0. apply B.
  - intros [Hle _]%values_rise. apply Rle_antisym; [easy|]. eapply Rle_trans; [|exact Hle]. unfold greedy_value, size.
    rewrite picks_in_count, <- (Ex_constant Q). apply Ex_le, covers_finishes, B.
Qed.

Section UnitCosts.
Context {U1 : unit_costs}.

Fact spent_is_count π φ : lawful π -> In φ support -> spent π φ = seen_count (final π φ).
Proof. intros. rewrite spent_at_end by easy. apply sum_ext. intros e ?. now rewrite cost_one. Qed.

(* With unit costs, a run is over just if it costs no more than the budget. [utility_after π x φ] *)
Lemma over_within_budget π x φ : covers π -> In φ support -> whole x -> 0 <= x -> (Q <= utility_after π x φ <-> spent π φ <= x).
Proof.
  intros Hπ Hφ Hx ?. destruct (counts x Hx) as [m ->]; [easy|]. unfold utility_after.
  rewrite picks_in_count, spent_is_count by auto using covers_lawful. now apply over_by_count.
Qed.

Fact short_by_markov π x : covers π -> whole x -> 0 <= x ->
  (x + 1) * (Q - Ex (fun φ => utility_after π x φ)) <= Q * mean_cost π.
Proof.
  intros Hπ Hx ?. pose proof Q_is_positive. rewrite <- (Ex_constant Q) at 1. unfold mean_cost. rewrite <- Ex_minus, <- !Ex_scale.
  apply Ex_le. intros φ Hφ. fold (spent π φ). pose proof (spent_positive π φ (covers_finishes π Hπ)).
  destruct (utility_after_range π x φ Hπ Hφ) as [? _], (Rle_dec (spent π φ) x) as [Hover%over_within_budget|]; auto; [nra|].
  enough (x + 1 <= spent π φ) by nra. apply whole_apart; [easy | | lra]. apply sum_whole. intros e He.
  rewrite cost_one by easy. by_tests; apply whole_literal.
Qed.

(* Markov's inequality for the runs that are not over. [optimal_value x; mean_cost π] *)
Lemma best_by_markov π x : covers π -> whole x -> 0 <= x -> (x + 1) * (Q - optimal_value x) <= Q * mean_cost π.
Proof. intros Hπ Hx ?. pose proof (short_by_markov π x Hπ Hx). pose proof (optimal_value_bounds π x Hπ). intuition nra. Qed.

(* Markov's inequality for the runs that are not over. [greedy_value x; mean_cost sigma] *)
Lemma greedy_by_markov x : whole x -> 0 <= x -> (x + 1) * (Q - greedy_value x) <= Q * mean_cost sigma.
Proof. apply short_by_markov, B. Qed.

End UnitCosts.

(** * Closing in on a value *)

(* Notation: each pick closes 1/(#2) of the way to #1 | \text{each pick closes } 1/(#2) \text{ of the way to } #1 *)
Definition closes_in top rate : Prop := 0 <= top /\ 0 < rate /\
  forall t, top - value_after sigma t <= rate * (value_after sigma (S t) - value_after sigma t).

Fact step_adds_value t : value_after sigma t <= value_after sigma (S t).
Proof.
  destruct (values_rise (INR t) (INR (S t))) as [Hle _]; [rewrite S_INR; lra|]. unfold greedy_value in Hle.
  now rewrite !picks_in_count in Hle.
Qed.

(* The recurrence, unrolled. *)
Lemma left_by_power top rate x y : closes_in top rate -> whole x -> 0 <= x -> 0 <= y -> rate * (1 - y) <= 1 ->
  top - greedy_value x <= power y x * top.
Proof.
  intros (? & ? & Hstep) Hx ? ? ?. destruct (counts x Hx) as [m ->]; [easy|]. unfold greedy_value. rewrite picks_in_count, power_counts.
  apply (closing_in (value_after sigma) top rate); auto using step_adds_value. rewrite value_at_start. lra.
Qed.

(* The recurrence, unrolled, with 1 − u ≤ exp(−u). *)
Lemma left_by_exp top rate x w : closes_in top rate -> whole x -> 0 <= x -> 0 <= x + w * rate ->
  top - greedy_value x <= exp w * top.
Proof.
  intros Hcloses Hx ? ?. pose proof Hcloses as (? & ? & _). set (u := - / rate). assert (Hu : u * rate = -1) by (unfold u; field; lra).
  assert (Hleft : top - greedy_value x <= exp (x * u) * top).
  { rewrite <- power_of_exp by easy. destruct (exp_spec u) as (? & ? & _). apply (left_by_power top rate); auto; nra. }
  assert (Hxu : x * u * rate = - x) by nra. assert (exp (x * u) <= exp w) by (apply exp_rises; nra). nra.
Qed.

(* The recurrence, unrolled, with 1 − u ≤ exp(−u). *)
Lemma left_times_exp top rate x w : closes_in top rate -> whole x -> 0 <= x -> w * rate <= x ->
  (top - greedy_value x) * exp w <= top.
Proof.
  intros Hcloses Hx ? ?. pose proof (left_by_exp top rate x (- w) Hcloses Hx ltac:(easy) ltac:(lra)) as Hleft.
  pose proof (exp_pos w). rewrite exp_Ropp in Hleft. apply (Rmult_le_compat_r (exp w)) in Hleft; [|lra]. field_simplify in Hleft; lra.
Qed.

(* Each pick has closed its share of what is still left. *)
Lemma left_by_sum top rate x : closes_in top rate -> whole x -> 0 <= x -> x * (top - greedy_value x) <= rate * greedy_value x.
Proof.
  intros (_ & ? & Hstep) Hx ?. destruct (counts x Hx) as [m ->]; [easy|]. unfold greedy_value. rewrite picks_in_count.
  fold (value_after sigma m). clear Hx H0. induction m as [|m IH]; [rewrite value_at_start; simpl; lra|].
  rewrite S_INR. pose proof (pos_INR m). pose proof (step_adds_value m). specialize (Hstep m). nra.
Qed.

(* The recurrence. *)
Lemma left_by_step top rate x y : closes_in top rate -> whole x -> 0 <= x -> x + 1 <= y ->
  top - greedy_value x <= rate * (greedy_value y - greedy_value x).
Proof.
  intros (_ & ? & Hstep) Hx ? [Hle _]%values_rise. destruct (counts x Hx) as [m ->]; [easy|]. specialize (Hstep m).
  rewrite <- S_INR in Hle. unfold greedy_value, value_after in *. rewrite picks_in_count in *. nra.
Qed.

(* If each node's pick is expected to gain a share of what is left, then so is each step. *)
Lemma closing_on_goal rate : 0 < rate ->
  for_all (nodes sigma) (fun ψ => Q - f ψ <= rate * expected_gain ψ (pick sigma ψ)) -> closes_in Q rate.
Proof.
  intros ? Hnodes. pose proof (covers_lawful _ sigma_covers) as Hσ. split; [apply Rlt_le, B|]. split; [easy|]. intros t.
  rewrite value_step, <- Ex_scale, <- (Ex_constant Q) by easy. unfold value_after. rewrite <- Ex_minus. apply Ex_le. intros φ Hφ.
  destruct (goes_on sigma φ t sigma_covers Hφ) as (_ & _ & Hstep). unfold next_gain. destruct (sigma _) as [e|] eqn:Hpick; [|lra].
  generalize (Hnodes _ (node_at _ Hσ φ t e Hφ Hpick)). unfold pick. now rewrite Hpick.
Qed.

(** * Picks that gain nearly the most *)

(* Notation: each pick gains 1/(#1) of the most | \text{each pick gains } 1/(#1) \text{ of the most} *)
Definition nearly_largest z : Prop := 1 <= z /\
  for_all (nodes sigma) (fun ψ => for_all items (fun e => ~ has ψ e -> expected_gain ψ e <= z * expected_gain ψ (pick sigma ψ))).

Lemma largest_by_its_picks z : 1 <= z ->
  for_all (nodes sigma) (fun ψ => for_all items (fun e => ~ has ψ e /\ 0 < expected_gain ψ e ->
    expected_gain ψ e <= z * expected_gain ψ (pick sigma ψ))) -> nearly_largest z.
Proof.
  intros ? Hpicks. split; [easy|]. intros ψ Hψ e He Hnew. destruct (Rlt_dec 0 (expected_gain ψ e)); [now apply Hpicks|].
  pose proof (covers_lawful _ sigma_covers) as Hσ. destruct (node_spec _ ψ Hσ Hψ), (pick_spec _ ψ Hσ Hψ).
  destruct (expected_gain_fits ψ (pick sigma ψ)); auto. nra.
Qed.

(* The nearly greedy choice, with costs within a factor of each other. *)
Lemma largest_by_own_costs x z : greedy_within x -> for_all items (fun e => for_all items (fun d => x * c e <= z * c d)) ->
  nearly_largest z.
Proof.
  intros [? Hchoice] Hcosts. pose proof (covers_lawful _ sigma_covers) as Hσ. apply largest_by_its_picks.
  - destruct (pick_spec _ _ Hσ (root_is_node _ (covers_finishes _ sigma_covers))) as [Hd _].
    specialize (Hcosts _ Hd _ Hd). pose proof (cost_positive _ Hd). cbv beta in Hcosts. nra.
  - intros ψ Hψ e He [Hnew Hgains]. destruct (node_spec _ ψ Hσ Hψ), (pick_spec _ ψ Hσ Hψ) as [Hd ?].
    destruct (expected_gain_fits ψ (pick sigma ψ)); auto. specialize (Hcosts e He _ Hd). cbv beta in Hcosts.
    pose proof (Hchoice ψ Hψ e He (conj Hnew Hgains)). apply (Rmult_le_reg_l _ _ _ (cost_positive _ Hd)). nra.
Qed.

Section Greedy.
Context {G : chooses_by_gain}.

(* The greedy choice, with costs within a factor of each other. *)
Lemma largest_by_costs z : for_all items (fun e => for_all items (fun d => alpha * c e <= z * c d)) -> nearly_largest z.
Proof. apply largest_by_own_costs. split; [apply B|]. intros ψ Hψ e He [? ?]. now apply G. Qed.

End Greedy.

Context {A : adaptive_submodular}.

Fact gain_within_first ψ e : valid ψ -> can_be_seen ψ -> In e items -> ~ has ψ e -> expected_gain ψ e <= optimal_value 1.
Proof.
  intros. eapply Rle_trans; [apply (gain_falls_given_more nothing) | now apply one_pick_bounds]; auto using root_is_contained.
  apply root_spec.
Qed.

(* Some item gains. [optimal_value x] *)
Lemma optimal_value_positive x : 1 <= x -> 0 < optimal_value x.
Proof.
  intros [_ Hle]%values_rise. apply Rnot_le_lt. intros Hnone. pose proof Q_is_positive. pose proof start_is_zero.
  enough (Q - f nothing <= 0 * sum items c) by lra.
  apply (gap_within_rate sigma); auto using root_can_be_seen; [apply B | apply root_spec | lra | |].
  - intros φ _. apply sum_le. intros e ?%cost_positive. by_tests; lra.
  - intros e ?%one_pick_bounds _. lra.
Qed.

(* Submodularity: no pick is expected to gain more than the best first one. [[optimal_value x; optimal_value y]] *)
Lemma values_grow_slowly x y : whole x -> whole y -> 0 <= x -> x <= y ->
  greedy_value y - greedy_value x <= (y - x) * optimal_value 1 /\ optimal_value y - optimal_value x <= (y - x) * optimal_value 1.
Proof.
  intros Hx Hy ? Hle. destruct (counts x Hx) as [t ->], (counts y Hy) as [v ->]; try lra. apply INR_le in Hle.
  assert (Hany : forall π, covers π -> value_after π v - value_after π t <= (INR v - INR t) * optimal_value 1).
  { intros π Hπ. rewrite <- minus_INR by easy. replace v with (t + (v - t))%nat at 1 by lia.
    apply value_grows_by; [easy | apply Rlt_le, optimal_value_positive; lra | apply gain_within_first]. }
  split; [unfold greedy_value; rewrite !picks_in_count; apply Hany, B|].
  rewrite optimal_value_attained. pose proof (optimal_value_bounds _ (INR t) (best_for_covers (INR v))) as Hbound.
  specialize (Hany _ (best_for_covers (INR v))). unfold utility_after, value_after in *. rewrite !picks_in_count in *. lra.
Qed.

(* Submodularity: no pick is expected to gain more than the best first one. [optimal_value x] *)
Lemma value_by_first_pick x : whole x -> 0 <= x -> optimal_value x <= x * optimal_value 1.
Proof.
  intros Hx ?. destruct (values_grow_slowly 0 x (whole_literal 0) Hx) as [_ Hle]; try lra.
  destruct (value_range 0) as (_ & _ & Hzero & _). rewrite Hzero in Hle; lra.
Qed.

(* Submodularity: a policy's picks add no more than they would one by one, so one of them would add its share. *)
Lemma closing_on_best z y : nearly_largest z -> whole y -> 0 < y -> closes_in (optimal_value y) (z * y).
Proof.
  intros [? Hgains] Hy ?. destruct (value_range y). pose proof (greedy_value_within y). split; [lra|]. split; [nra|]. intros t.
  rewrite optimal_value_attained. destruct (counts y Hy) as [m ->]; [lra|]. unfold utility_after. rewrite picks_in_count.
  apply (step_closes_share sigma sigma_covers); auto using covers_lawful, best_for_covers.
Qed.

(* Submodularity: a later pick is expected to gain no more than an earlier one could. *)
Lemma later_picks_gain_less z x y x' y' : nearly_largest z -> whole x -> whole y -> whole x' -> whole y' ->
  0 <= x -> x <= y -> y <= x' + 1 -> 0 <= x' -> x' <= y' ->
  (y - x) * (greedy_value y' - greedy_value x') <= z * (y' - x') * (greedy_value y - greedy_value x).
Proof.
  intros [Hz Hgains] Hx Hy Hx' Hy' ? Hxy Hbefore ? Hxy'.
  destruct (counts x Hx) as [a ->], (counts y Hy) as [b ->], (counts x' Hx') as [a' ->], (counts y' Hy') as [b' ->]; try lra.
  rewrite <- S_INR in Hbefore. apply INR_le in Hxy, Hbefore, Hxy'. unfold greedy_value. rewrite !picks_in_count.
  now apply (stretches_fall sigma sigma_covers).
Qed.

(* Submodularity: picking the largest expected gain gives a concave value, which is Q after n picks. [optimal_value x; size; Q] *)
Lemma share_of_all_picks x : In x budgets -> x * Q <= size * optimal_value x.
Proof.
  intros (m & <- & Hm%in_seq)%in_map_iff. set (π := by_least (fun ψ e => - expected_gain ψ e)).
  assert (Hπ : covers π) by apply by_least_covers. pose proof (covers_lawful π Hπ) as Hlawful.
  assert (Hgoal : Q <= value_after π n) by (rewrite <- (Ex_constant Q); now apply Ex_le, covers_finishes).
  pose proof (most_utility_bounds π m Hπ) as Hbest. unfold optimal_value, size. rewrite picks_in_count.
  pose proof (pos_INR m). pose proof (pos_INR n).
  enough (Hfalls : (INR m - INR 0) * (value_after π n - value_after π m) <= 1 * (INR n - INR m) * (value_after π m - value_after π 0))
    by (rewrite value_at_start in Hfalls; simpl in Hfalls; nra).
  apply (stretches_fall π Hπ); [lra | | lia ..]. intros ψ Hψ e He Hnew. destruct (node_facts π Hlawful ψ Hψ) as (_ & Hpick & _).
  pose proof (sorted_picks_least _ ψ _ e Hpick He Hnew) as Hleast. cbv beta in Hleast. lra.
Qed.

(** * With independent items *)

Context {S : submodular} {I : independent}.

Fact next_is_independent ψ e (g : subrealization -> R) : can_be_seen ψ -> In e items -> ~ has ψ e ->
  mean_at ψ (fun φ => g (observe φ ψ e)) = Ex (fun φ => g (observe φ ψ e)).
Proof.
  intros Hseen He Hnew. apply (Rmult_eq_reg_r (chance_of (fun φ => agrees φ ψ))); [|now apply Rgt_not_eq, possible_chance].
  unfold mean_at. rewrite given_spec, <- constant_on_event by easy. apply (averaging e); [easy|]. intros φ Hφ.
  unfold If at 2. destruct decide; [|rewrite <- (Ex_constant 0) at 1]; apply Ex_ext; intros φ' _.
  - rewrite If_true by now apply redrawn_agrees. f_equal. now apply redrawn_observed.
  - apply If_false. now rewrite redrawn_agrees.
Qed.

Fact most_is_more m ψ : valid ψ -> can_be_seen ψ -> f ψ <= most_utility m ψ <= Q.
Proof.
  revert ψ. induction m as [|m IH]; intros ψ Hψ Hseen; pose proof (f_below_goal ψ Hψ); simpl; [lra|]. unfold If. destruct decide; [lra|].
  destruct (some_is_unseen ψ Hψ Hseen) as (d & Hd & Hfresh); [lra|].
  edestruct (greatest_is_met items (fun e => ~ has ψ e)) as (e & He & Hnew & <-); eauto.
  rewrite <- (mean_at_constant ψ (f ψ) Hseen), <- (mean_at_constant ψ Q Hseen).
  split; apply (mean_at_le ψ _ _ Hseen); intros φ Hφ Hfits; destruct (observe_spec φ ψ e Hφ Hψ He) as [Hχ Hsub];
    specialize (IH _ Hχ (observed_can_be_seen φ ψ e Hφ Hψ Hfits He)); pose proof (f_rises _ _ Hψ Hχ (Hsub Hnew)); lra.
Qed.

Fact seen_with_any φ ψ e : In φ support -> valid ψ -> can_be_seen ψ -> In e items -> ~ has ψ e -> can_be_seen (observe φ ψ e).
Proof.
  intros Hφ Hψ (φ' & Hφ' & ?) He Hnew. rewrite <- (proj1 (redrawn_observed φ' e φ ψ e Hφ' He) eq_refl).
  apply observed_can_be_seen; auto using redrawn_possible. now apply redrawn_agrees.
Qed.

(* What the best picks add from χ on, the same picks would add from a part of χ. *)
Fact most_adds_less m ψ χ : valid ψ -> valid χ -> can_be_seen χ -> ψ ⊆ χ -> most_utility m χ - f χ <= most_utility m ψ - f ψ.
Proof.
  revert ψ χ. induction m as [|m IH]; intros ψ χ Hψ Hχ Hseen Hsub; [simpl; lra|].
  assert (Hpart : can_be_seen ψ) by (destruct Hseen as (φ & ? & ?); exists φ; eauto using agrees_part).
  pose proof (most_is_more (Datatypes.S m) ψ Hψ Hpart) as Hmore. pose proof (f_rises ψ χ Hψ Hχ Hsub).
  destruct (Rle_dec Q (f χ)); [rewrite (most_at_cover _ χ); lra|]. simpl. rewrite !If_false by lra. clear Hmore.
  destruct (some_is_unseen χ Hχ Hseen) as (d & Hd & Hfresh); [lra|].
  edestruct (greatest_is_met items (fun e => ~ has χ e)) as (e & He & Hnew & <-); eauto.
  assert (Hnew' : ~ has ψ e) by eauto using has_part.
  eapply Rle_trans; [|apply Rplus_le_compat_r, (greatest_above _ _ _ e He Hnew')]. cbv beta. fold (mean_at χ) (mean_at ψ).
  change (Ex_given ?X (fun φ => agrees φ ?ω)) with (mean_at ω X). rewrite !(next_is_independent _ e (most_utility m)) by easy.
  rewrite <- (Ex_constant (f χ)), <- (Ex_constant (f ψ)), <- Ex_minus. change (?x + - ?y) with (x - y). rewrite <- Ex_minus.
  apply Ex_le. intros φ Hφ. pose proof (gains_fall φ ψ χ e Hφ Hψ Hχ He Hsub Hnew) as Hgains. unfold gained in Hgains.
  enough (most_utility m (observe φ χ e) - f (observe φ χ e) <= most_utility m (observe φ ψ e) - f (observe φ ψ e)) by lra.
  apply IH; try (now apply observe_spec); [now apply seen_with_any|]. intros d' o. rewrite !observe_at by easy.
  destruct Nat.eq_dec; auto.
Qed.

(* Submodularity and independence: later picks add no more than as many would from the start. *)
Lemma best_is_subadditive x y z : whole x -> whole y -> 0 <= x -> 0 <= y -> z <= x + y ->
  optimal_value z <= optimal_value x + optimal_value y.
Proof.
  intros Hx Hy ? ? [_ Hle]%values_rise. apply (Rle_trans _ _ _ Hle). destruct (counts x Hx) as [t ->], (counts y Hy) as [m ->]; try easy.
  rewrite <- plus_INR. unfold optimal_value. rewrite !picks_in_count.
  enough (Hall : forall ψ, valid ψ -> can_be_seen ψ -> most_utility (t + m) ψ <= most_utility t ψ + most_utility m nothing)
    by (apply Hall; [apply root_spec | apply root_can_be_seen]).
  pose proof (most_is_more m nothing (proj1 root_spec) root_can_be_seen). pose proof start_is_zero. clear Hle Hx H.
  induction t as [|t IH]; intros ψ Hψ Hseen.
  { pose proof (most_adds_less m nothing ψ (proj1 root_spec) Hψ Hseen (root_is_contained ψ)). simpl. lra. }
  simpl. unfold If. destruct decide; [lra|]. destruct (some_is_unseen ψ Hψ Hseen) as (d & Hd & Hfresh); [lra|].
  edestruct (greatest_is_met items (fun e => ~ has ψ e)) as (e & He & Hnew & <-); eauto.
  eapply Rle_trans; [|apply Rplus_le_compat_r, (greatest_above _ _ _ e He Hnew)]. cbv beta.
  change (Ex_given ?X (fun φ => agrees φ ?ω)) with (mean_at ω X).
  enough (Hmean : mean_at ψ (fun φ => most_utility (t + m) (observe φ ψ e) - most_utility m nothing) <=
                  mean_at ψ (fun φ => most_utility t (observe φ ψ e))) by (rewrite mean_at_minus, mean_at_constant in Hmean; auto; lra).
  apply mean_at_le; [easy|]. intros φ Hφ Hfits.
  specialize (IH _ (proj1 (observe_spec φ ψ e Hφ Hψ He)) (observed_can_be_seen φ ψ e Hφ Hψ Hfits He)). lra.
Qed.

End Rules.
