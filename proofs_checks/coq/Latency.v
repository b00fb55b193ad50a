(* Greedy against any policy, for any number of weighted targets, any α and any moment of the cost. It needs adaptive
   submodularity, not independence. The bound is that of Al-Thani, Cui and Nagarajan (arXiv 2208.08351).

   Let T be what σ has spent once its pick at ψ is paid for, and let the shares of a run sum to at most L.
   1. By the greedy choice, the pick's share is large if π is likely to have spent less than T/β (quick_targets_bound).
   2. The shares of σ's picks, each times T, sum to at most L times σ's cost (weighted_shares, in Shares.v).
   3. The picks with T below β times π's cost add up to less than that (late_picks, in Spending.v). *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand ShorthandLatency.
From Covercheck Require Import RulesRuns Spending Shares.
Import ListNotations.
Local Open Scope R_scope.

Section Latency.
Context {s : setting} {B : basics} (ts : list target) (are_targets : for_all ts is_target).
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e : item) (t : target).

(* A sum over the targets that wait at ψ, by weight. *)
Definition pending ψ (g : target -> R) : R := ∑ t ∈ ts, If (0 < gap t ψ) (importance t * g t) 0.
Definition worth ψ e : R := pending ψ (fun t => mean_share t ψ e).
Definition total_cost π φ : R := ∑ t ∈ ts, importance t * cost_to_meet t π φ.
Definition moment π (m : nat) : R := ∑ t ∈ ts, importance t * Ex (fun φ => cost_to_meet t π φ ^ m).
Definition meets_all π : Prop := lawful π /\ for_all ts (fun t => meets t π).

Lemma pending_le ψ g h : (forall t, In t ts -> 0 < gap t ψ -> g t <= h t) -> pending ψ g <= pending ψ h.
Proof.
  intros Hle. apply sum_le. intros t Ht. by_tests; [|lra]. apply Rmult_le_compat_l; [now apply Rlt_le, are_targets | auto].
Qed.

Lemma pending_linear ψ : linear (pending ψ).
Proof.
  split; [intros g h Heq | intros..]; unfold pending; [|rewrite <- sum_plus | rewrite <- sum_scale];
    apply sum_ext; intros; by_tests; rewrite ?Heq; lra.
Qed.

Lemma pending_scale ψ x g : pending ψ (fun t => x * g t) = x * pending ψ g.
Proof. apply pending_linear. Qed.

Lemma pull_pending {A} (L : (A -> R) -> R) ψ (g : target -> A -> R) : linear L ->
  pending ψ (fun t => L (g t)) = L (fun a => pending ψ (fun t => g t a)).
Proof. intros HL. apply (pull_sum L ts _ _ HL). intros t. auto using pull_If, pull_right, pull_zero. Qed.

Lemma sum_pending (l : list subrealization) (g : target -> subrealization -> R) :
  ∑ ψ ∈ l, pending ψ (fun t => g t ψ) = ∑ t ∈ ts, importance t * ∑ ψ ∈ l, while_waiting t (g t) ψ.
Proof.
  unfold pending, while_waiting. rewrite sum_swap. apply sum_ext. intros t _. rewrite <- sum_scale.
  apply sum_ext. intros. by_tests; lra.
Qed.

Lemma worth_range ψ e : valid ψ -> 0 < chance_at ψ -> In e items -> ~ has ψ e -> 0 <= worth ψ e <= pending ψ (fun _ => 1).
Proof.
  intros Hψ Hchance He Hunseen. rewrite (pull_zero _ (pending_linear ψ)) at 1.
  split; apply pending_le; intros t Ht Hwaits; pose proof (rise_range t (are_targets t Ht) ψ e Hψ Hchance He Hunseen);
    apply (Rmult_le_reg_r _ _ _ Hwaits); unfold mean_share, Rdiv; rewrite Rmult_assoc, Rinv_l; lra.
Qed.

Lemma pending_cost ψ π φ : lawful π -> pending ψ (fun t => cost_to_meet t π φ) <= total_cost π φ.
Proof.
  intros Hπ. apply sum_le. intros t Ht. by_tests; [lra|].
  apply Rmult_le_pos; [now apply Rlt_le, are_targets | now apply cost_to_meet_not_negative].
Qed.

Context (are_adaptive : for_all ts (fun t => rises_less_and_less (progress t))) (σ_greedy : greedy_by worth).
Context (π : plan) (π_meets_all : meets_all π).
Let π_lawful : lawful π := proj1 π_meets_all.
Let σ_lawful : lawful sigma := covers_lawful _ sigma_covers.

Section AtANode.
Context (ψ : subrealization) (ψ_node : In ψ (nodes sigma)).
Let ψ_valid : valid ψ := proj1 (node_spec sigma ψ σ_lawful ψ_node).
Let price_paid : 0 < c (pick sigma ψ) := pick_costs sigma σ_lawful ψ ψ_node.
Let ψ_possible : 0 < chance_at ψ := node_chance sigma ψ σ_lawful ψ_node.

Lemma pick_worth : 0 <= worth ψ (pick sigma ψ) <= pending ψ (fun _ => 1).
Proof. apply worth_range; auto; now apply pick_spec. Qed.

Lemma no_item_is_better e : In e items ->
  c (pick sigma ψ) * pending ψ (fun t => unseen_rise t ψ e / gap t ψ) <= alpha * worth ψ (pick sigma ψ) * c e.
Proof.
  intros He. pose proof (cost_positive e He). pose proof alpha_range. pose proof pick_worth.
  assert (0 <= alpha * worth ψ (pick sigma ψ) * c e) by (repeat apply Rmult_le_pos; lra). unfold unseen_rise. by_tests.
  - unfold Rdiv. rewrite pending_scale. lra.
  - change (pending ψ _) with (worth ψ e). destruct (Rlt_le_dec 0 (worth ψ e)) as [Hgains|]; [|nra].
    pose proof (σ_greedy ψ ψ_node e He ltac:(easy) Hgains). lra.
Qed.

(* Step 1, for any falling weight h of what π has spent. *)
Lemma greedy_against_a_policy (h : R -> R) : (forall x y, x <= y -> 0 <= h y <= h x) ->
  c (pick sigma ψ) * pending ψ (fun t => mean_on ψ (fun φ => h (cost_to_meet t π φ))) <=
  alpha * worth ψ (pick sigma ψ) * mean_on ψ (fun φ => along π φ (fun χ => c (pick π χ) * h (cost_with_pick π χ))).
Proof.
  intros Hfalls. apply Rle_trans with (c (pick sigma ψ) * pending ψ (fun t => mean_on ψ (fun φ =>
    along π φ (fun χ => h (cost_with_pick π χ) * (unseen_rise t ψ (pick π χ) / gap t ψ))))).
  - apply Rmult_le_compat_l, pending_le; [lra|]. intros t Ht Hwaits. apply (Rmult_le_reg_l _ _ _ Hwaits).
    eapply Rle_trans; [apply gap_below_rises; auto; now apply π_meets_all|]. right. rewrite <- mean_on_scale.
    apply mean_on_ext. intros φ _ _. rewrite <- along_scale. apply along_ext. intros. field. lra.
  - rewrite (pull_pending _ _ _ (mean_on_linear ψ)), <- !mean_on_scale. apply mean_on_le. intros φ _ _.
    rewrite (pull_pending _ _ _ (along_linear π φ)), <- !along_scale. apply along_le. intros χ Hχ _. rewrite pending_scale.
    pose proof (no_item_is_better _ (proj1 (pick_spec π χ π_lawful Hχ))) as Hbest.
    apply (Rmult_le_compat_l _ _ _ (proj1 (Hfalls (cost_with_pick π χ) _ (Rle_refl _)))) in Hbest. lra.
Qed.

Lemma greedy_against_an_area (h beyond : R -> R) : (forall x y, x <= y -> 0 <= h y <= h x) -> (forall x, 0 <= beyond x) ->
  (forall x y, 0 <= x < y -> (y - x) * h y <= beyond x - beyond y) ->
  c (pick sigma ψ) * pending ψ (fun t => mean_on ψ (fun φ => h (cost_to_meet t π φ))) <=
  alpha * worth ψ (pick sigma ψ) * (beyond 0 * chance_at ψ).
Proof.
  intros Hfalls Hsign Hsteps. apply (Rle_trans _ _ _ (greedy_against_a_policy h Hfalls)).
  apply Rmult_le_compat_l; [pose proof alpha_range; pose proof pick_worth; nra|].
  rewrite <- mean_on_constant. apply mean_on_le. intros. now apply steps_under_curve.
Qed.

(* Stop π before it spends more than x. *)
Lemma quick_targets_bound x : 0 <= x ->
  c (pick sigma ψ) * pending ψ (fun t => mean_on ψ (fun φ => If (cost_to_meet t π φ <= x) 1 0)) <=
  alpha * worth ψ (pick sigma ψ) * (x * chance_at ψ).
Proof.
  intros Hx. replace (x * chance_at ψ) with (Rmax (x - 0) 0 * chance_at ψ) by (rewrite Rmax_left; lra).
  apply (greedy_against_an_area (fun y => If (y <= x) 1 0) (fun y => Rmax (x - y) 0)); intros;
    unfold Rmax; by_tests; repeat destruct Rle_dec; lra.
Qed.

(* π may meet the targets one by one while σ's pick is paid for. So here the factor is 2, where one target has 1. *)
Lemma pick_within_twice : c (pick sigma ψ) * pending ψ (fun _ => 1) * chance_at ψ <= 2 * alpha * mean_on ψ (total_cost π).
Proof.
  pose proof alpha_range. pose proof pick_worth. set (weight := pending ψ (fun _ => 1)) in *.
  set (x := c (pick sigma ψ) / alpha). assert (Hcost : c (pick sigma ψ) = alpha * x) by (unfold x; field; lra).
  assert (0 < x) by nra. set (h y := Rmax (x - y) 0).
  assert (Habove : alpha * x * pending ψ (fun t => mean_on ψ (fun φ => h (cost_to_meet t π φ))) <=
                   alpha * worth ψ (pick sigma ψ) * (h 0 * h 0 / 2 * chance_at ψ)).
  { rewrite <- Hcost. apply (greedy_against_an_area h (fun y => h y * h y / 2)); intros; unfold h, Rmax; repeat destruct Rle_dec; nra. }
  replace (h 0) with x in Habove by (unfold h; rewrite Rmax_left; lra).
  assert (Hbelow : x * weight * chance_at ψ - mean_on ψ (total_cost π) <=
                   pending ψ (fun t => mean_on ψ (fun φ => h (cost_to_meet t π φ)))).
  { rewrite (pull_pending _ _ _ (mean_on_linear ψ)), <- mean_on_constant, (pull_minus _ _ _ _ _ (mean_on_linear ψ) eq_refl eq_refl).
    apply mean_on_le. intros φ _ _. pose proof (pending_cost ψ π φ π_lawful).
    apply Rle_trans with (x * weight - pending ψ (fun t => cost_to_meet t π φ)); [lra|]. unfold weight.
    rewrite <- pending_scale, (pull_minus _ _ _ _ _ (pending_linear ψ) eq_refl eq_refl). apply pending_le. intros.
    rewrite Rmult_1_r. apply Rmax_l. }
  set (area := pending ψ (fun t => mean_on ψ _)) in *.
  assert (area <= worth ψ (pick sigma ψ) * (x / 2 * chance_at ψ)) by (apply (Rmult_le_reg_l (alpha * x)); nra).
  assert (area <= weight * (x / 2 * chance_at ψ)) by (assert (0 < x / 2 * chance_at ψ) by nra; nra).
  rewrite Hcost. nra.
Qed.

End AtANode.

(* The three steps, for the moment of order q + 1 and any β. *)
Lemma three_steps L β q : 0 < β -> for_all ts (fun t => shares_within L t sigma) ->
  moment sigma (S q) - β ^ S q * moment π (S q) <= INR (S q) * (alpha / β * (L * moment sigma (S q))).
Proof.
  intros Hβ Hshares. pose proof alpha_range. set (T := cost_with_pick sigma).
  set (late t ψ := c (pick sigma ψ) * T ψ ^ q * mean_on ψ (fun φ => If (β * cost_to_meet t π φ <= T ψ) 1 0)).
  set (shared t ψ := chance_at ψ * mean_share t ψ (pick sigma ψ) * T ψ ^ S q).
  assert (Hstep1 : ∑ ψ ∈ nodes sigma, pending ψ (fun t => late t ψ) <= alpha / β * ∑ ψ ∈ nodes sigma, pending ψ (fun t => shared t ψ)).
  { rewrite <- sum_scale. apply sum_le. intros ψ Hψ. pose proof (cost_with_pick_positive sigma σ_lawful ψ Hψ : 0 < T ψ) as HT.
    pose proof (quick_targets_bound ψ Hψ (T ψ / β) (Rlt_le _ _ (Rdiv_lt_0_compat _ _ HT Hβ))) as Hquick.
    apply (Rmult_le_compat_l (T ψ ^ q)) in Hquick; [|apply pow_le; lra]. eapply Rle_trans; [|eapply Rle_trans; [exact Hquick|]].
    - rewrite <- Rmult_assoc, (Rmult_comm (T ψ ^ q)), <- pending_scale. apply pending_le. intros t _ _. right.
      unfold late. f_equal. apply mean_on_ext. intros. assert (β * (T ψ / β) = T ψ) by (field; lra). by_tests; nra.
    - unfold shared. rewrite <- (pull_left _ _ _ _ (pending_linear ψ) eq_refl), pending_scale. fold (worth ψ (pick sigma ψ)).
      cbn [pow]. lra. }
  assert (Hstep2 : ∑ ψ ∈ nodes sigma, pending ψ (fun t => shared t ψ) <= L * moment sigma (S q)).
  { unfold moment. rewrite sum_pending, <- sum_scale. apply sum_le. intros t Ht. destruct (are_targets t Ht) as [Hweighs _ Hkeeps _].
    rewrite <- Rmult_assoc, (Rmult_comm L), Rmult_assoc. apply Rmult_le_compat_l; [lra|].
    apply (weighted_shares t (are_targets t Ht) L sigma (fun ψ => T ψ ^ S q)); auto.
    - intros φ _. now apply pow_le, cost_to_meet_not_negative.
    - intros. apply pow_incr. split; [now apply Rlt_le, cost_with_pick_positive | now apply paid_while_waiting]. }
  assert (Hstep3 : moment sigma (S q) - β ^ S q * moment π (S q) <= INR (S q) * ∑ ψ ∈ nodes sigma, pending ψ (fun t => late t ψ)).
  { unfold moment. rewrite sum_pending, <- !sum_scale, <- sum_minus. apply sum_le. intros t Ht.
    destruct (are_targets t Ht) as [Hweighs _ Hkeeps _].
    assert (HY : for_all support (fun φ => 0 <= β * cost_to_meet t π φ)).
    { intros φ _. apply Rmult_le_pos; [lra | now apply cost_to_meet_not_negative]. }
    pose proof (late_picks t Hkeeps sigma σ_lawful _ q HY) as Hlate. cbv beta in Hlate.
    rewrite (Ex_ext (fun φ => (β * _) ^ _) _ (fun φ _ => Rpow_mult_distr β (cost_to_meet t π φ) (S q))), Ex_scale in Hlate.
    apply (Rmult_le_compat_l _ _ _ (Rlt_le _ _ Hweighs)) in Hlate. unfold late, T. lra. }
  apply (Rle_trans _ _ _ Hstep3), Rmult_le_compat_l, (Rle_trans _ _ _ Hstep1), Rmult_le_compat_l; auto using pos_INR.
  apply Rlt_le, Rdiv_lt_0_compat; lra.
Qed.

(* The best β is (m + 1) α L. That gives 4 α L for the mean, and 27 α² L² for the second moment. *)
Theorem moment_within L m : 0 < L -> for_all ts (fun t => shares_within L t sigma) ->
  moment sigma m <= (INR m + 1) * ((INR m + 1) * alpha * L) ^ m * moment π m.
Proof.
  intros HL Hshares. destruct m as [|q]; [unfold moment; simpl; lra|]. pose proof alpha_range. pose proof (pos_INR (S q)).
  pose proof (three_steps L ((INR (S q) + 1) * alpha * L) q ltac:(repeat apply Rmult_lt_0_compat; lra) Hshares) as Hsteps.
  replace (INR (S q) * _) with (moment sigma (S q) - moment sigma (S q) / (INR (S q) + 1)) in Hsteps by (field; lra).
  replace (moment sigma (S q)) with ((INR (S q) + 1) * (moment sigma (S q) / (INR (S q) + 1))) by (field; lra).
  rewrite Rmult_assoc. apply Rmult_le_compat_l; lra.
Qed.

End Latency.
