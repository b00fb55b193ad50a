(* What σ pays if it is greedy within a factor x at its own nodes, as a policy with a score of its own may be: the
   paper's bounds with x for α, and bounds on a part of its cost. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Runs Markers Revenue MarkerSum Existence.
From Covercheck Require Import Vocabulary Steps Plans Shorthand RulesNumbers RulesRuns RulesIndependence RulesGreedy.
Import ListNotations.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (i : marker) (w x y z : R).
Implicit Types (g : subrealization -> R).

(** * Sums along a run *)

Fact sum_over_run π φ (h : item -> R) : lawful π -> In φ support ->
  sum items (fun e => If (selects π e φ) (h e) 0) = sum (nodes π) (fun ψ => If (agrees φ ψ) (h (pick π ψ)) 0).
Proof.
  intros Hπ Hφ. transitivity (∑ e ∈ items, ∑ ψ ∈ nodes π, If (agrees φ ψ /\ pick π ψ = e) (h e) 0).
  - apply sum_ext. intros e _. symmetry. destruct (classic (selects π e φ)) as [Hselects|Hnot].
    + destruct (selects_at π e φ Hselects) as (Hψ & ? & ?). rewrite (sum_only _ _ _ (nodes_distinct π) Hψ), !If_true; auto.
      intros χ ? Hother. apply If_false. intros []. apply Hother. symmetry. now apply picked_here.
    + rewrite If_false by easy. apply sum_zero. intros ψ ?. apply If_false. intros ?. apply Hnot. now exists ψ.
  - rewrite sum_swap. apply sum_ext. intros ψ Hψ.
    rewrite (sum_only _ _ _ items_distinct (proj1 (pick_spec π ψ Hπ Hψ))); [by_tests; tauto|].
    intros e _ ?. apply If_false. intros []. congruence.
Qed.

Fact mean_cost_by_nodes π : lawful π -> mean_cost π = ∑ ψ ∈ nodes π, chance_of (fun φ => agrees φ ψ) * c (pick π ψ).
Proof.
  intros Hπ. unfold mean_cost. rewrite (Ex_ext _ _ (fun φ => sum_over_run π φ c Hπ)), Ex_sum.
  apply sum_ext. intros ψ _. rewrite constant_on_event. lra.
Qed.

(* A run has at most n steps, of which one is the last. *)
Lemma spent_by_steps π φ x y : covers π -> In φ support -> 0 <= x ->
  for_all (nodes π) (fun ψ => agrees φ ψ -> c (pick π ψ) <= If (f (observe φ ψ (pick π ψ)) < Q) x y) ->
  spent π φ <= (size - 1) * x + y.
Proof.
  intros Hcovers Hφ Hx Hsteps. destruct (covers_finishes π Hcovers) as [Hπ Hends]. set (u ψ := If (f ψ < Q) 0 (y - x)).
  assert (Hlast := telescoping π φ u Hπ Hφ). unfold u at 3 4 in Hlast.
  rewrite If_false, If_true in Hlast; [|rewrite start_is_zero; apply B | now apply Rle_not_lt, Hends].
  assert (Hcount : ∑ ψ ∈ nodes π, If (agrees φ ψ) x 0 <= size * x).
  { rewrite <- (sum_over_run π φ (fun _ => x)), <- count_items, <- sum_scale_right by easy.
    apply sum_le. intros. by_tests; lra. }
  unfold spent. rewrite sum_over_run by easy.
  apply Rle_trans with (∑ ψ ∈ nodes π, (If (agrees φ ψ) x 0 + If (agrees φ ψ) (u (observe φ ψ (pick π ψ)) - u ψ) 0)).
  - apply sum_le. intros ψ Hψ. generalize (Hsteps ψ Hψ) (node_short π ψ Hcovers Hψ). unfold u. by_tests; intuition lra.
  - rewrite sum_plus. lra.
Qed.

(* A run has at most n steps, of which one is the last. *)
Lemma mean_cost_by_steps π x y : covers π -> 0 <= x ->
  for_all support (fun φ =>
    for_all (nodes π) (fun ψ => agrees φ ψ -> c (pick π ψ) <= If (f (observe φ ψ (pick π ψ)) < Q) x y)) ->
  mean_cost π <= (size - 1) * x + y.
Proof. intros ? ? Hsteps. rewrite <- Ex_constant. apply Ex_le. intros φ Hφ. apply spent_by_steps; auto. Qed.

(** * Greedy within a factor *)

(* A positive mean has a positive value. *)
Lemma positive_given (X : realization -> R) (V : realization -> Prop) :
  0 < Ex_given X V -> exists_in support (fun φ => V φ /\ 0 < X φ).
Proof.
  unfold Ex_given. intros Hpositive. destruct (chance_range V) as [[Hchance|Hzero] _]; unfold chance_of in *.
  - apply Rinv_0_lt_compat in Hchance. destruct (mean_positive (fun φ => If (V φ) (X φ) 0)) as (φ & ? & Hφ); [nra|].
    exists φ. revert Hφ. unfold If. destruct decide; [easy | lra].
  - rewrite <- Hzero in Hpositive. unfold Rdiv in Hpositive. rewrite Rinv_0 in Hpositive. lra.
Qed.

(* Notation: σ is #1-greedy | \sigma \text{ is } #1 \text{-greedy} *)
Definition greedy_within x : Prop := 1 <= x /\
  for_all (nodes sigma) (fun ψ => for_all items (fun e => ~ has ψ e /\ 0 < expected_gain ψ e ->
    c (pick sigma ψ) * expected_gain ψ e <= x * c e * expected_gain ψ (pick sigma ψ))).

Lemma greedy_by_its_picks x : 1 <= x ->
  for_all (nodes sigma) (fun ψ => for_all items (fun e => ~ has ψ e /\ 0 < expected_gain ψ e ->
    c (pick sigma ψ) * expected_gain ψ e <= x * c e * expected_gain ψ (pick sigma ψ))) ->
  greedy_within x.
Proof. easy. Qed.

Lemma greedy_by_its_prices x : 1 <= x ->
  for_all (nodes sigma) (fun ψ => for_all items (fun e => ~ has ψ e /\ 0 < expected_gain ψ e ->
    0 < expected_gain ψ (pick sigma ψ) /\
    c (pick sigma ψ) / expected_gain ψ (pick sigma ψ) <= x * (c e / expected_gain ψ e))) ->
  greedy_within x.
Proof.
  intros ? Hprices. split; [easy|]. intros ψ Hψ e He Hgain. destruct (Hprices ψ Hψ e He Hgain) as [? Hprice], Hgain.
  apply (Rmult_le_compat_r (expected_gain ψ e * expected_gain ψ (pick sigma ψ))) in Hprice; [|nra].
  eapply Rle_trans; [|eapply Rle_trans; [exact Hprice|]]; right; field; lra.
Qed.

Lemma greedy_by_logarithms x : 1 <= x ->
  for_all (nodes sigma) (fun ψ => for_all items (fun e => ~ has ψ e /\ 0 < expected_gain ψ e ->
    0 < expected_gain ψ (pick sigma ψ) /\
    ln (c (pick sigma ψ) / expected_gain ψ (pick sigma ψ)) <= ln x + ln (c e / expected_gain ψ e))) ->
  greedy_within x.
Proof.
  intros ? Hprices. apply greedy_by_its_prices; [easy|]. intros ψ Hψ e He Hgain.
  destruct (Hprices ψ Hψ e He Hgain) as [? Hprice]. split; [easy|].
  assert (0 < c e / expected_gain ψ e) by (apply Rdiv_lt_0_compat; [now apply cost_positive | easy]).
  rewrite <- ln_mult in Hprice by lra. apply Rnot_lt_le. intros ?%ln_increasing; nra.
Qed.

Context {M : monotone} {S : submodular} {I : independent}.

Let σ := pick sigma.
Let σ_lawful := covers_lawful sigma sigma_covers.
Let σ_covers : covering σ := as_policy sigma sigma_covers.
Let π_covers := as_policy optimum optimum_covers.

Fact gain_at_node ψ e : In ψ (nodes sigma) -> In e items -> ~ has ψ e -> expected_gain ψ e = mean_gain ψ e.
Proof. intros. apply gain_is_independent; auto. now apply (node_spec sigma). Qed.

(* Short of the goal, a policy's run holds an item that gains. [[In ψ (nodes sigma); agrees φ ψ; spent π φ]] *)
Lemma useful_item π φ ψ : finishes π -> In φ support -> In ψ (nodes sigma) -> agrees φ ψ ->
  exists_in items (fun e => (~ has ψ e /\ 0 < expected_gain ψ e) /\ c e <= spent π φ).
Proof.
  intros Hπ Hφ Hψ Hagrees. destruct (node_spec sigma ψ σ_lawful Hψ) as [Hvalid _].
  pose proof (cover π φ ψ Hπ Hφ Hvalid Hagrees) as Hcover. pose proof (node_short sigma ψ sigma_covers Hψ).
  apply (Rlt_le_trans 0), positive_term in Hcover as (e & He & Hgain); [|lra].
  exists e. revert Hgain. unfold If at 1. destruct decide as [[]|]; [|lra]. rewrite gain_at_node by easy.
  repeat split; eauto using some_gain.
  generalize (sum_has_term items _ e (spent_terms π φ)). now rewrite !If_true.
Qed.

(* Short of the goal, some item gains. *)
Lemma some_item_gains ψ : In ψ (nodes sigma) -> exists_in items (fun e => ~ has ψ e /\ 0 < expected_gain ψ e).
Proof.
  intros Hψ. destruct (node_spec sigma ψ σ_lawful Hψ) as (_ & φ & Hφ & Hagrees).
  destruct (useful_item sigma φ ψ (proj1 (proj2 greedy_covers)) Hφ Hψ Hagrees) as (e & ? & ? & _). now exists e.
Qed.

Section Within.
Context (x : R) (within : greedy_within x).

Fact choice_within ψ e : In ψ (nodes sigma) -> In e items -> ~ has ψ e -> 0 < mean_gain ψ e ->
  c (σ ψ) * mean_gain ψ e <= x * c e * mean_gain ψ (σ ψ).
Proof.
  intros Hψ He Hunseen. destruct (pick_spec sigma ψ σ_lawful Hψ). rewrite <- !gain_at_node by easy.
  intros. now apply (proj2 within ψ Hψ e He).
Qed.

Fact gains_within ψ : In ψ (nodes sigma) -> 0 < mean_gain ψ (σ ψ).
Proof.
  intros Hψ. destruct (some_item_gains ψ Hψ) as (e & He & Hunseen & Hgain). rewrite gain_at_node in Hgain by easy.
  pose proof (choice_within ψ e Hψ He Hunseen Hgain). pose proof (cost_positive _ (proj1 (pick_spec sigma ψ σ_lawful Hψ))).
  assert (0 < x * c e) by (pose proof (cost_positive e He); pose proof (proj1 within); nra). unfold σ in *. nra.
Qed.

Fact price_within ψ : In ψ (nodes sigma) -> 0 < unit_price ψ /\ unit_price ψ * mean_gain ψ (σ ψ) = c (σ ψ).
Proof.
  intros Hψ. pose proof (gains_within ψ Hψ). destruct (pick_spec sigma ψ σ_lawful Hψ). unfold unit_price.
  rewrite gain_at_node by easy. fold σ. split; [apply Rdiv_lt_0_compat; auto using cost_positive | field; lra].
Qed.

Fact rival_within ψ e : In ψ (nodes sigma) -> In e items -> ~ has ψ e -> unit_price ψ * mean_gain ψ e <= x * c e.
Proof.
  intros Hψ He Hunseen. destruct (price_within ψ Hψ) as [? Hprice]. destruct (Rlt_or_le 0 (mean_gain ψ e)) as [Hgain|].
  - apply (Rmult_le_reg_r _ _ _ (gains_within ψ Hψ)). generalize (choice_within ψ e Hψ He Hunseen Hgain). rewrite <- Hprice. lra.
  - pose proof (cost_positive e He). pose proof (proj1 within). nra.
Qed.

(* The paper asks for a policy that is greedy everywhere. Off σ's tree, any such policy will do. *)
Fact greedy_everywhere : exists τ, greedy x τ /\ forall ψ, In ψ (nodes sigma) -> τ ψ = σ ψ.
Proof.
  destruct (greedy_exists given x (proj1 within)) as (other & Hx & Hcovers & Hgreedy).
  exists (fun ψ => if decide (In ψ (nodes sigma)) then σ ψ else other ψ). split; [|intros; now destruct decide].
  split; [easy|]. split; [intros ψ; destruct decide; auto|].
  intros ψ e. destruct decide as [Hψ|]; [|apply Hgreedy]. intros Hvalid _ He Hunseen%unseen_iff.
  unfold finite_price, price. rewrite <- !mean_gain_is_EF. intros Hgain.
  pose proof (gains_within ψ Hψ). pose proof (proj1 (mean_gain_range ψ e Hvalid He Hunseen)). split; [lra|].
  apply (Rmult_le_reg_r (mean_gain ψ (σ ψ) * mean_gain ψ e)); [apply Rmult_lt_0_compat; lra|].
  eapply Rle_trans; [|eapply Rle_trans; [apply (choice_within ψ e); auto; lra|]]; right; field; lra.
Qed.

Section Everywhere.
Context (τ : policy) (τ_greedy : greedy x τ) (τ_is_σ : forall ψ, In ψ (nodes sigma) -> τ ψ = σ ψ).

Fact same_runs φ : In φ support -> visited τ φ = visited σ φ.
Proof.
  intros Hφ. assert (Hsame : forall ψ, In ψ (visited σ φ) -> τ ψ = σ ψ) by (intros ψ [? _]%(in_visited _ sigma_covers); auto).
  revert Hsame. unfold visited. generalize nothing. generalize n. induction n as [|m IH]; intros χ; [easy|].
  simpl. destruct Rlt_dec; [|easy]. intros Hsame. rewrite (Hsame χ), IH; simpl; auto. intros. apply Hsame. now right.
Qed.

Fact same_nodes ψ : nonleaf τ ψ <-> nonleaf σ ψ.
Proof.
  split; intros (φ & ? & ? & ?); exists φ; [rewrite <- same_runs | rewrite same_runs]; auto; now apply support_iff.
Qed.

Fact same_markers : marker_order τ rho.
Proof. destruct ordered as (? & Hnodes & ?). split; [easy|]. split; [|easy]. intros ψ. now rewrite same_nodes. Qed.

(* Lemma 4, with the distance from the node itself in place of that from the marker. *)
Fact price_on_event ψ i : In ψ (nodes sigma) -> In i all_markers ->
  unit_price ψ * chance_of (fun φ => leads ψ i φ) * (Q - f ψ) <= x * E_on (leads_to τ rho ψ i) (μ_star τ (pick optimum)).
Proof.
  intros Hψ Hi. set (A := leads_to τ rho ψ i). pose proof (proj1 (proj2 τ_greedy)) as τ_covers.
  assert (Hnode : nonleaf τ ψ) by now apply same_nodes, (node_is_nonleaf _ sigma_covers).
  destruct (price_within ψ Hψ) as [Hpositive _].
  assert (Hprice : υ τ ψ = unit_price ψ) by (rewrite price_is_υ by easy; unfold υ; now rewrite τ_is_σ).
  apply Rle_trans with (unit_price ψ * E_on A (fun φ => ∑ e ∈ items, δ τ (pick optimum) ψ e φ)).
  - rewrite Rmult_assoc. apply Rmult_le_compat_l; [lra|]. unfold E_on. rewrite <- Ex_is_E, Rmult_comm, <- constant_on_event.
    apply Ex_le. intros φ Hφ. pose proof (in_support φ Hφ) as Hvalid.
    assert (Hleads : leads ψ i φ <-> A φ = true).
    { rewrite leads_is_leads_to by easy. unfold A, leads_to, last_before. now rewrite same_runs. }
    destruct (A φ) eqn:Hevent; [rewrite If_true by tauto | rewrite If_false by (intuition easy); lra].
    apply (leads_to_iff given τ τ_covers rho same_markers) in Hevent as [? _]; auto.
    eapply δ_total; eauto using given.
  - unfold μ_star. rewrite !E_on_sum, <- !sum_scale by apply given. apply sum_le. intros e He. destruct (ψ e) eqn:Hseen.
    + rewrite <- !E_on_scale by apply given. apply E_on_le; [apply given|]. intros φ Hφ _.
      pose proof (μ_nonnegative given x τ τ_greedy (pick optimum) e φ He Hφ). pose proof (proj1 within).
      unfold δ. destruct in_dec; [|nra].
      rewrite second_stage_idle; [nra|..]; auto using (selected_items given _ π_covers), given; try (left; congruence).
      now apply (node_spec sigma).
    + rewrite <- Hprice. now apply (item_bound given x τ τ_greedy rho same_markers).
Qed.

End Everywhere.

(* The mean unit price at which the stretch after a marker is covered from ψ. *)
Let toll i ψ := unit_price ψ * chance_of (fun φ => leads ψ i φ).

Fact toll_not_negative i ψ : In ψ (nodes sigma) -> 0 <= toll i ψ.
Proof. intros [? _]%price_within. apply Rmult_le_pos; [lra | apply chance_range]. Qed.

Fact tolls_within i : In i all_markers -> ∑ ψ ∈ nodes sigma, toll i ψ * (Q - f ψ) <= x * mean_cost optimum.
Proof.
  intros Hi. destruct greedy_everywhere as (τ & τ_greedy & τ_is_σ). pose proof (same_markers τ τ_is_σ) as Horder.
  rewrite mean_cost_is_C, (cost_is_revenue given x τ τ_greedy) by (easy || apply B).
  erewrite (total_expectation given) by eauto. rewrite <- sum_scale.
  rewrite (sum_same_members rho (nodes sigma)); [|apply B | apply nodes_distinct | apply rho_is_ordered].
  apply sum_le. intros. now apply price_on_event.
Qed.

Fact never_leads i ψ : position i < f ψ -> chance_of (fun φ => leads ψ i φ) = 0.
Proof.
  intros. unfold chance_of. rewrite (Ex_ext _ (fun _ => 0)); [apply Ex_constant|]. intros φ _. apply If_false. unfold leads. lra.
Qed.

Fact toll_is_early i ψ : In ψ (nodes sigma) -> toll i ψ * (Q - position i) <= toll i ψ * (Q - f ψ).
Proof.
  intros Hψ. pose proof (toll_not_negative i ψ Hψ). destruct (Rle_or_lt (f ψ) (position i)); [nra|].
  unfold toll. rewrite never_leads by easy. lra.
Qed.

Fact far_tolls_within i : In i all_markers -> sum (nodes sigma) (toll i) * (Q - position i) <= x * mean_cost optimum.
Proof. intros Hi. rewrite <- sum_scale_right. apply (Rle_trans _ _ _ (sum_le _ _ _ (toll_is_early i))), tolls_within, Hi. Qed.

(* Lemma 1, for one node. *)
Fact node_cost_by_tolls ψ : In ψ (nodes sigma) ->
  chance_of (fun φ => agrees φ ψ) * c (σ ψ) = ∑ i ∈ all_markers, width i * toll i ψ.
Proof.
  intros Hψ. destruct (price_within ψ Hψ) as [_ <-], (pick_spec sigma ψ σ_lawful Hψ). rewrite <- gain_at_node by easy.
  transitivity (unit_price ψ * Ex (fun φ => ∑ i ∈ all_markers, If (leads ψ i φ) (width i) 0)).
  - rewrite (Ex_ext _ (fun φ => If (agrees φ ψ) (gained ψ (σ ψ) φ) 0)).
    + rewrite <- given_spec by now apply (node_spec sigma). unfold expected_gain, gained. lra.
    + intros φ Hφ. destruct (classic (agrees φ ψ)); [rewrite If_true by easy; now apply widths_passed|].
      rewrite If_false by easy. apply sum_zero. intros. apply If_false. unfold leads. tauto.
  - rewrite Ex_sum, <- sum_scale. apply sum_ext. intros. rewrite constant_on_event. unfold toll, chance_of. ring.
Qed.

Fact weighted_cost_by_tolls g : ∑ ψ ∈ nodes sigma, chance_of (fun φ => agrees φ ψ) * c (σ ψ) * g ψ =
  ∑ i ∈ all_markers, width i * (∑ ψ ∈ nodes sigma, toll i ψ * g ψ).
Proof.
  rewrite (sum_ext all_markers _ (fun i => ∑ ψ ∈ nodes sigma, width i * toll i ψ * g ψ)), sum_swap.
  - apply sum_ext. intros. now rewrite node_cost_by_tolls, sum_scale_right.
  - intros. rewrite <- sum_scale. apply sum_ext. intros. lra.
Qed.

Fact cost_by_tolls : mean_cost sigma = ∑ i ∈ all_markers, width i * sum (nodes sigma) (toll i).
Proof.
  rewrite mean_cost_by_nodes, (sum_ext _ _ _ (fun ψ _ => eq_sym (Rmult_1_r _))) by easy.
  fold σ. rewrite (weighted_cost_by_tolls (fun _ => 1)). apply sum_ext. intros. rewrite sum_scale_right. lra.
Qed.

Fact tolls_below i y : In i all_markers -> for_all (nodes sigma) (fun ψ => unit_price ψ <= y) -> sum (nodes sigma) (toll i) <= y.
Proof.
  intros Hi Hprices. apply Rle_trans with (∑ ψ ∈ nodes sigma, Ex (fun φ => If (leads ψ i φ) y 0)).
  - apply sum_le. intros ψ Hψ. rewrite constant_on_event. apply Rmult_le_compat_r; [apply chance_range | now apply Hprices].
  - rewrite <- Ex_sum, <- (Ex_constant y) at 1. apply Ex_le. intros φ Hφ. pose proof (leader_leads i φ Hi Hφ) as Hleads.
    rewrite (sum_only _ _ _ (nodes_distinct sigma) (proj1 Hleads)), If_true; [lra | easy|].
    intros χ _ ?. apply If_false. intros ?%one_leader; auto.
Qed.

Fact cost_by_bound_within y : shares <= y -> mean_cost sigma <= x * mean_cost optimum * y.
Proof.
  intros Hshares. apply Rle_trans with (x * mean_cost optimum * shares).
  - rewrite cost_by_tolls. unfold shares. rewrite <- sum_scale. apply sum_le. intros i Hi. pose proof (marker_range i Hi).
    apply (Rmult_le_reg_r (Q - position i)); [lra|]. unfold share. pose proof (far_tolls_within i Hi).
    replace (_ * (width i / _) * _) with (width i * (x * mean_cost optimum)) by (field; lra). nra.
  - apply Rmult_le_compat_l; [|easy]. pose proof (proj1 within).
    pose proof (mean_cost_positive optimum (proj1 (proj2 optimal_covers))). nra.
Qed.

End Within.

(* The area under a curve that stays below y, and below z over the distance to the goal, on the last w of the road. *)
Fact capped_area (height : marker -> R) w x y z : 0 < x -> x <= w -> 0 <= y -> 0 <= z ->
  for_all all_markers (fun i => height i <= y /\ height i * (Q - position i) <= z /\ (w < Q - position i -> height i <= 0)) ->
  ∑ i ∈ all_markers, width i * height i <= z * ln (w / x) + y * x.
Proof.
  intros Hx Hw Hy Hz Hheights. set (v gap := z * ln (Rmax (Rmin gap w) x) + y * Rmin gap x).
  assert (Hrises : forall near far, near <= far -> v near <= v far).
  { intros near far ?. apply Rplus_le_compat; apply Rmult_le_compat_l; auto using Rle_min_compat_r.
    apply ln_rises; [apply (Rlt_le_trans _ _ _ Hx), Rmax_r | auto using Rle_max_compat_r, Rle_min_compat_r]. }
  apply Rle_trans with (v (Q - 0) - v (Q - Q)).
  - rewrite <- (marker_telescoping (fun level => v (Q - level))). apply sum_le. intros i Hi.
    destruct (Hheights i Hi) as (? & ? & Hearly), (marker_range i Hi) as (_ & ? & ? & ?). set (far := Q - position i) in *.
    replace (Q - (position i + width i)) with (far - width i) by (unfold far; lra).
    destruct (Rlt_or_le w far) as [?%Hearly|]; [assert (v (far - width i) <= v far) by (apply Hrises; lra); nra|].
    assert (Hfall : forall near, 0 < near <= far -> (far - near) * height i <= z * (ln far - ln near)).
    { intros near []. apply (Rmult_le_reg_r far); [lra|].
      assert (far - near <= far * (ln far - ln near)) by (apply ln_tangent; lra). nra. }
    unfold v. rewrite !(Rmin_left _ w) by lra. clear Hrises v. pose proof (Hfall x). pose proof (Hfall (far - width i)).
    unfold Rmax, Rmin. repeat destruct Rle_dec; nra.
  - assert (Htop : v (Q - 0) <= v (Rmax Q w)) by (apply Hrises; pose proof (Rmax_l Q w); lra). pose proof (Rmax_r Q w).
    revert Htop. generalize (v (Q - 0)). unfold v. rewrite !(Rmin_right (Rmax Q w)), !(Rmin_left (Q - Q)) by lra.
    rewrite (Rmax_left w), (Rmax_right (Q - Q)), ln_of_quotient by lra. intros. lra.
Qed.

Fact budget_not_negative x : greedy_within x -> 0 <= x * mean_cost optimum.
Proof. intros [? _]. pose proof (mean_cost_positive optimum (proj1 (proj2 optimal_covers))). nra. Qed.

(* [greedy_within x] *)
Lemma factor_range x : greedy_within x -> 1 <= x.
Proof. now intros []. Qed.

(* The pick gains something. [greedy_within x; mean_gain ψ (pick sigma ψ)] *)
Lemma own_pick_gains x ψ : greedy_within x -> In ψ (nodes sigma) -> 0 < mean_gain ψ (pick sigma ψ).
Proof. intros. now apply (gains_within x). Qed.

(* The definition of υ. [greedy_within x; unit_price ψ] *)
Lemma own_price_spec x ψ : greedy_within x -> In ψ (nodes sigma) ->
  0 < unit_price ψ /\ unit_price ψ * mean_gain ψ (pick sigma ψ) = c (pick sigma ψ).
Proof. intros. now apply (price_within x). Qed.

(* The nearly greedy choice. [greedy_within x; unit_price ψ; c e] [greedy_within x; unit_price ψ; mean_gain ψ e] *)
Lemma own_choice x ψ e : greedy_within x -> In ψ (nodes sigma) -> In e items -> ~ has ψ e ->
  unit_price ψ * mean_gain ψ e <= x * c e.
Proof. intros. now apply rival_within. Qed.

(* Lemma 6, cited from the library. [greedy_within x; mean_cost sigma; shares] *)
Lemma own_cost_by_shares x : greedy_within x -> mean_cost sigma <= x * mean_cost optimum * shares.
Proof. intros. apply cost_by_bound_within; [easy | lra]. Qed.

(* Theorem 1, cited from the library. [greedy_within x; mean_cost sigma] *)
Lemma own_bound x : greedy_within x -> mean_cost sigma <= x * mean_cost optimum * (1 + ln (Q / eta)).
Proof. intros Hx. now apply cost_by_bound_within, shares_by_eta. Qed.

(* Theorem 1, for integer values, cited from the library. [greedy_within x; mean_cost sigma; integer_valued] *)
Lemma own_bound_by_H x : greedy_within x -> integer_valued -> mean_cost sigma <= x * mean_cost optimum * H Q.
Proof. intros. now apply cost_by_bound_within, shares_by_H. Qed.

(* No unit of utility costs more than the highest unit price. *)
Lemma cost_by_highest_price x y : greedy_within x -> for_all (nodes sigma) (fun ψ => unit_price ψ <= y) ->
  mean_cost sigma <= y * Q.
Proof.
  intros Hx Hprices. rewrite (cost_by_tolls x Hx), <- widths_add_up, <- sum_scale. apply sum_le. intros i Hi.
  pose proof (marker_range i Hi). pose proof (tolls_below i y Hi Hprices). nra.
Qed.

(* Lemma 5, with the highest unit price for the last stretch of the road. *)
Lemma cost_with_last_stretch x y z : greedy_within x -> for_all (nodes sigma) (fun ψ => unit_price ψ <= y) ->
  0 < z -> z <= Q -> mean_cost sigma <= x * mean_cost optimum * ln (Q / z) + y * z.
Proof.
  intros Hx Hprices ? ?. pose proof (root_is_node sigma (proj1 (proj2 greedy_covers))) as Hroot.
  pose proof (Hprices _ Hroot) as Hy. pose proof (price_within x Hx _ Hroot). simpl in Hy.
  rewrite (cost_by_tolls x Hx). apply capped_area; auto using budget_not_negative; [lra|].
  intros i Hi. pose proof (marker_range i Hi). split; [now apply tolls_below|]. split; [now apply far_tolls_within | lra].
Qed.

(* The proof of Lemma 4, summed over the nodes. *)
Lemma cost_of_a_part x w y z g : greedy_within x ->
  for_all (nodes sigma) (fun ψ => g ψ <= If (Q - f ψ <= w) (z * (chance_of (fun φ => agrees φ ψ) * c (pick sigma ψ))) 0) ->
  for_all (nodes sigma) (fun ψ => g ψ * w <= z * y * (chance_of (fun φ => agrees φ ψ) * c (pick sigma ψ)) * (Q - f ψ)) ->
  0 < w -> 1 <= y -> 0 <= z -> sum (nodes sigma) g <= z * x * mean_cost optimum * (1 + ln y).
Proof.
  intros Hx Hwhole Hnear Hw Hy Hz. set (near := w / y). set (budget := x * mean_cost optimum).
  assert (0 < near) by (apply Rdiv_lt_0_compat; lra). assert (Hnear_w : near * y = w) by (unfold near; field; lra).
  pose proof (budget_not_negative x Hx). assert (0 < / near) by now apply Rinv_0_lt_compat.
  set (part ψ := If (Q - f ψ <= w) (Rmin 1 ((Q - f ψ) / near)) 0).
  apply Rle_trans with (z * (∑ ψ ∈ nodes sigma, chance_of (fun φ => agrees φ ψ) * c (σ ψ) * part ψ)).
  - rewrite <- sum_scale. apply sum_le. intros ψ Hψ. generalize (Hwhole ψ Hψ). unfold part, σ, If.
    destruct decide; [|lra]. apply Rmin_case; [lra|]. intros _.
    apply (Rmult_le_reg_r w), (Rle_trans _ _ _ (Hnear ψ Hψ)); [easy | right; unfold near; field; lra].
  - replace (z * x * _ * _) with (z * (budget * ln (w / near) + budget / near * near)).
    2: { replace (w / near) with y by (unfold near; field; lra). unfold budget. field. lra. }
    apply Rmult_le_compat_l; [easy|]. rewrite (weighted_cost_by_tolls x Hx). unfold budget. apply capped_area; auto; [nra..|].
    intros i Hi. pose proof (toll_not_negative x Hx i) as Htoll. split; [|split].
    + apply Rle_trans with ((∑ ψ ∈ nodes sigma, unit_price ψ * chance_of (fun φ => leads ψ i φ) * (Q - f ψ)) * / near).
      * rewrite <- sum_scale_right. apply sum_le. intros ψ Hψ. rewrite (Rmult_assoc _ (Q - f ψ)).
        apply Rmult_le_compat_l; [now apply Htoll|]. pose proof (node_short sigma ψ sigma_covers Hψ).
        unfold part. by_tests; [apply Rmin_r | nra].
      * apply Rmult_le_compat_r; [lra | now apply tolls_within].
    + eapply Rle_trans; [|apply (far_tolls_within x Hx i Hi)]. pose proof (marker_range i Hi).
      apply Rmult_le_compat_r; [lra|]. apply sum_le. intros ψ Hψ%Htoll. pose proof (Rmin_l 1 ((Q - f ψ) / near)).
      unfold part. by_tests; nra.
    + intros Hearly. right. apply sum_zero. intros ψ _. unfold part, If. destruct decide; [|lra].
      rewrite never_leads by lra. lra.
Qed.

Section Sure.
Context {D : deterministic}.

(* Every item has one state. [[mean_gain ψ e; In φ support]] *)
Lemma sure_gain φ ψ e : In φ support -> mean_gain ψ e = gained ψ e φ.
Proof. intros. now apply (sure φ). Qed.

(* An integer-valued utility. [mean_gain ψ e; integer_valued] *)
Lemma sure_gain_is_whole ψ e : integer_valued -> In ψ subrealizations -> In e items -> whole (mean_gain ψ e).
Proof.
  intros. pose proof some_is_possible. rewrite (sure_gain some_realization) by easy.
  apply whole_minus; apply f_whole; auto. now apply observe_spec.
Qed.

(* The items of π* cover what is left, and none is much cheaper per unit.
   [greedy_within x; unit_price ψ; mean_cost optimum] *)
Lemma sure_price x ψ : greedy_within x -> In ψ (nodes sigma) -> unit_price ψ * (Q - f ψ) <= x * mean_cost optimum.
Proof.
  intros Hx Hψ. destruct (node_spec sigma ψ σ_lawful Hψ) as (Hvalid & φ & Hφ & Hagrees), (price_within x Hx ψ Hψ) as [? _].
  eapply Rle_trans; [apply Rmult_le_compat_l, (cover optimum φ ψ); auto; [lra | apply optimal_covers]|].
  unfold mean_cost. rewrite (sure φ), <- !sum_scale by easy. apply sum_le. intros e He.
  pose proof (rival_within x Hx ψ e Hψ He) as Hrival. rewrite (sure_gain φ) in Hrival by easy.
  pose proof (cost_positive e He). pose proof (proj1 Hx). by_tests; tauto || nra.
Qed.

(* A step pays for its share of what is left, and that is at most its share of Q if it leaves as much.
   [greedy_within x; c (pick sigma ψ); f (observe φ ψ (pick sigma ψ)); mean_cost optimum] *)
Lemma sure_step x φ ψ : greedy_within x -> In φ support -> In ψ (nodes sigma) ->
  c (pick sigma ψ) * (Q - f ψ) <= x * mean_cost optimum * gained ψ (pick sigma ψ) φ /\
  c (pick sigma ψ) * Q <= x * mean_cost optimum * f (observe φ ψ (pick sigma ψ)).
Proof.
  intros Hx Hφ Hψ. pose proof (sure_price x ψ Hx Hψ). pose proof (gains_within x Hx ψ Hψ) as Hgain.
  destruct (price_within x Hx ψ Hψ) as [? Hprice], (node_spec sigma ψ σ_lawful Hψ) as [Hvalid _].
  destruct (pick_spec sigma ψ σ_lawful Hψ) as [He Hunseen], (mean_gain_range ψ _ Hvalid He Hunseen) as [_ Hleft].
  pose proof (f_not_negative ψ Hvalid). unfold σ in *. rewrite (sure_gain φ) in Hgain, Hprice, Hleft by easy.
  assert (c (pick sigma ψ) <= x * mean_cost optimum) by nra.
  assert (c (pick sigma ψ) * (Q - f ψ) <= x * mean_cost optimum * gained ψ (pick sigma ψ) φ) by (rewrite <- Hprice; nra).
  unfold gained in *. split; nra.
Qed.

End Sure.

Context {G : chooses_greedily}.

Lemma greedy_within_alpha : greedy_within alpha.
Proof.
  split; [apply B|]. intros ψ Hψ e He [Hunseen _]. destruct (pick_spec sigma ψ σ_lawful Hψ), (price_spec ψ Hψ) as [_ <-].
  rewrite !gain_at_node by easy. pose proof (greedy_choice ψ e Hψ He Hunseen). pose proof (pick_gains ψ Hψ). nra.
Qed.

End Rules.
