(* A proof of each statement in Statement.v, named after it. *)

From Coq Require Import Reals List Lra.
From Covercheck Require Import Statement Sums Probability Utility Runs Markers Revenue MarkerSum Existence Example.
From Covercheck Require Import Tightness.
Local Open Scope R_scope.

Theorem lemma_1_holds : lemma_1.
Proof. intros problem α σ ρ given σ_greedy. now apply (cost_is_marker_revenue given α). Qed.

Theorem lemma_2_holds : lemma_2.
Proof. intros problem α σ π given σ_greedy. now apply (cost_is_revenue given α). Qed.

Theorem lemma_3_holds : lemma_3.
Proof.
  intros problem α σ π ρ given σ_greedy π_covers ordered ψ i Hψ Hi Hpossible%Rinv_0_lt_compat e He Hunseen.
  pose proof (item_bound given α σ σ_greedy ρ ordered π π_covers ψ Hψ i Hi e He Hunseen) as Hbound.
  unfold E_given, E_on, Rdiv in *. nra.
Qed.

Theorem lemma_4_holds : lemma_4.
Proof.
  intros problem α σ π ρ given σ_greedy π_covers ordered ψ i Hψ Hi Hpossible%Rinv_0_lt_compat.
  pose proof (event_bound given α σ σ_greedy ρ ordered π π_covers ψ Hψ i Hi) as Hbound.
  apply (Rmult_le_compat_r _ _ _ (Rlt_le _ _ Hpossible)) in Hbound. unfold E_given, E_on in *. lra.
Qed.

Theorem lemma_5_holds : lemma_5.
Proof. intros problem α σ π ρ given σ_greedy π_covers ordered. now apply marker_bound. Qed.

Theorem lemma_6_holds : lemma_6.
Proof.
  intros problem α σ π ρ given σ_greedy π_covers ordered.
  rewrite (lemma_1_holds problem α σ ρ) by assumption. unfold marker_sum. rewrite <- sum_scale.
  apply sum_le. now apply lemma_5_holds.
Qed.

Theorem theorem_1_holds : theorem_1.
Proof.
  intros problem α σ π given σ_greedy π_covers. destruct (marker_order_exists σ) as [ρ ordered].
  pose proof (lemma_6_holds problem α σ π ρ given σ_greedy π_covers ordered) as Hcost.
  destruct σ_greedy as (Hα & σ_covers & _).
  assert (0 <= α * E (C π)).
  { apply Rmult_le_pos; [lra|]. apply E_nonnegative; [assumption|]. intros φ Hφ. apply sum_nonnegative.
    intros e He. left. now apply given, (selected_items given π π_covers φ). }
  split.
  - intros η Hη. pose proof (marker_sum_le_ln given σ σ_covers ρ ordered η Hη). nra.
  - intros Hinteger q HQ. pose proof (marker_sum_le_harmonic given σ σ_covers ρ ordered q Hinteger HQ). nra.
Qed.

Theorem tightness_holds : tightness.
Proof. exact bound_is_attained. Qed.

Theorem well_defined_holds : well_defined.
Proof.
  intros problem given.
  split; [now apply eta_exists|]. split; [now apply goal_is_whole|]. split; [now apply greedy_exists|]. split.
  - intros π φ π_covers Hrun%(visited_runs given π π_covers).
    split; [exact (run_ends_in_cover π _ _ _ Hrun) | exact (run_never_repeats π _ _ _ Hrun)].
  - intros α σ σ_greedy. pose proof (proj1 (proj2 σ_greedy)) as σ_covers. split; [|split].
    + intros ψ Hψ. apply Rgt_not_eq, (greedy_gains given α σ σ_greedy). now apply nonleaf_choice.
    + apply marker_order_exists.
    + intros ρ i ordered Hi. split; [now apply (level_range given σ) | now apply possible_event].
Qed.

Theorem hypotheses_can_be_met_holds : hypotheses_can_be_met.
Proof. exact greedy_is_not_optimal. Qed.
