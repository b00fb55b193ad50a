(* Rules for ranking, with any number of weighted targets. The bounds are those of Latency.v. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand ShorthandLatency.
From Covercheck Require Import RulesNumbers RulesRuns Spending Shares Latency.
Import ListNotations.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {r : ranking} {B : basics} {K : ranked}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e : item) (x : R) (X : realization -> R) (t : target).
Let σ_lawful := covers_lawful sigma sigma_covers.

Fact all_are_targets : for_all targets is_target.
Proof.
  intros t Ht. destruct (targets_are_positive t Ht) as (? & _ & ?). split; auto.
  - intros ψ χ ? ?. now apply (targets_are_monotone t Ht).
  - intros φ ψ ? ?. now apply (targets_are_reached t Ht).
Qed.

Fact demand_range t : In t targets -> 0 < demand t <= Q.
Proof. intros Ht. split; [now apply targets_are_positive | now apply Q_is_largest_demand]. Qed.

(** * Constants *)

(* [weighted_optimum] *)
Lemma ranking_optimum_covers : covers weighted_optimum /\ finishes weighted_optimum /\ lawful weighted_optimum.
Proof. split; [|apply policy_finishes]; apply K. Qed.

(* η is a gap, and the smallest. [target_eta] *)
Lemma target_eta_range : 0 < target_eta /\ target_eta <= Q.
Proof.
  destruct some_gap_is_as_small as (? & t & Ht & _). split; [easy|]. destruct (targets_are_positive t Ht) as (_ & _ & Hstart).
  pose proof (no_gap_is_smaller t Ht nothing valid_nothing) as Hgap. pose proof (demand_range t Ht). unfold gap in Hgap. lra.
Qed.

Fact demand_whole t : whole_targets -> In t targets -> whole (demand t).
Proof.
  intros Hwhole Ht. pose proof some_is_possible as Hφ. pose proof (in_support _ Hφ) as Hvalid.
  destruct (fill_spec _ items Hvalid (incl_refl _) nothing valid_nothing) as (Hfull & _ & ?).
  rewrite <- (targets_are_reached t Ht _ Hφ _ Hfull); auto using fill_agrees, incl_refl, valid_nothing, agrees_nothing.
  now apply Hwhole.
Qed.

(* Integer-valued targets. [whole_targets] *)
Lemma target_constants_whole : whole_targets -> whole Q /\ whole target_eta.
Proof.
  intros Hwhole. destruct Q_is_largest_demand as (_ & t & Ht & <-), some_gap_is_as_small as (_ & u & Hu & ψ & Hψ & <-).
  split; [|apply whole_minus; [|now apply Hwhole]]; now apply demand_whole.
Qed.

Section Integral.
Context {Z1 : integral_targets}.

(* [Q] [target_eta] [whole_targets] *)
Lemma has_whole_targets : whole_targets.
Proof. exact Z1. Qed.

End Integral.

(** * The weighted cost *)

Fact waiting_terms ψ t : In t targets -> 0 <= If (0 < gap t ψ) (importance t) 0.
Proof. intros [? _]%targets_are_positive. by_tests; lra. Qed.

(* Weights are positive. [waiting ψ] *)
Lemma waiting_range ψ : 0 <= waiting ψ.
Proof. apply sum_nonnegative, waiting_terms. Qed.

(* Some target waits at each node. [waiting ψ; In ψ (nodes π)] *)
Lemma some_weight_waits π ψ : covers π -> In ψ (nodes π) -> 0 < waiting ψ.
Proof.
  intros Hπ Hψ. destruct (some_target_waits ψ) as (t & Ht & Hwaits); [apply (node_spec π); auto using covers_lawful | now apply (node_short π)|].
  eapply Rlt_le_trans; [|apply (term_le_sum _ _ t (waiting_terms ψ) Ht)]. rewrite If_true by easy. now apply targets_are_positive.
Qed.

(* A target that is met stays met. [waiting ψ; waiting χ] *)
Lemma waiting_falls ψ χ : In ψ subrealizations -> In χ subrealizations -> contained ψ χ -> waiting χ <= waiting ψ.
Proof.
  intros Hψ Hχ Hsub. apply sum_le. intros t Ht. pose proof (targets_are_monotone t Ht ψ Hψ χ Hχ Hsub).
  destruct (targets_are_positive t Ht) as [? _]. unfold gap. by_tests; lra.
Qed.

(* A policy picks something. [weighted_spent π φ] *)
Lemma weighted_spent_positive π φ : covers π -> 0 < weighted_spent π φ.
Proof.
  intros Hπ. pose proof (root_is_node π (covers_finishes π Hπ)) as Hroot. set (paid ψ := c (pick π ψ) * waiting ψ).
  assert (Hpaid : forall ψ, In ψ (nodes π) -> 0 < paid ψ).
  { intros. apply Rmult_lt_0_compat; eauto using pick_costs, covers_lawful, some_weight_waits. }
  apply (Rlt_le_trans _ _ _ (Hpaid _ Hroot)), (along_has_term π φ paid); auto using agrees_nothing, Rlt_le.
Qed.

(* A policy picks something. [mean_weighted π] *)
Lemma mean_weighted_positive π : covers π -> 0 < mean_weighted π.
Proof.
  intros Hπ. rewrite <- (Ex_constant 0) at 1. pose proof (fun φ => weighted_spent_positive π φ Hπ).
  apply (Ex_lt _ _ some_realization); auto using some_is_possible. intros φ _. now apply Rlt_le.
Qed.

(* Every target waits for the first pick, and for no more than a whole run. [[weighted_spent π φ]] *)
Lemma weighted_spent_range π φ : covers π -> In φ support ->
  c (pick π nothing) * waiting nothing <= weighted_spent π φ /\ weighted_spent π φ <= waiting nothing * spent π φ.
Proof.
  intros Hπ Hφ. pose proof (covers_lawful π Hπ) as Hlawful. split.
  - apply (along_has_term π φ (fun ψ => c (pick π ψ) * waiting ψ)); auto using agrees_nothing, root_is_node, covers_finishes.
    intros. left. apply Rmult_lt_0_compat; eauto using pick_costs, some_weight_waits.
  - rewrite spent_along, <- along_scale by easy. apply along_le. intros ψ Hψ _. pose proof (pick_costs π Hlawful ψ Hψ).
    enough (waiting ψ <= waiting nothing) by nra.
    apply waiting_falls; [apply valid_nothing | now apply (node_spec π) | apply root_is_contained].
Qed.

(* π* is optimal. [mean_weighted π] *)
Lemma weighted_optimality π : covers π -> mean_weighted weighted_optimum <= mean_weighted π.
Proof. apply K. Qed.

Section Deterministic.
Context {D : deterministic}.

(* Every item has one state. [weighted_spent π φ] *)
Lemma sure_weighted_cost π φ : In φ support -> mean_weighted π = weighted_spent π φ.
Proof. apply (sure φ (fun φ => weighted_spent π φ)). Qed.

End Deterministic.

Fact pending_is_waiting ψ : pending targets ψ (fun _ => 1) = waiting ψ.
Proof. apply sum_ext. intros. now rewrite Rmult_1_r. Qed.

Fact weighted_by_target π φ : weighted_spent π φ = total_cost targets π φ.
Proof.
  unfold total_cost, cost_to_meet. rewrite (sum_ext _ _ _ (fun t _ => eq_sym (along_scale π φ (importance t) _))).
  rewrite (pull_sum _ targets _ _ (along_linear π φ) (fun t => eq_refl)). apply along_ext. intros ψ _ _.
  unfold waiting, while_waiting. rewrite <- sum_scale. apply sum_ext. intros. by_tests; lra.
Qed.

Fact first_moment π : moment targets π 1 = mean_weighted π.
Proof.
  unfold mean_weighted. rewrite (Ex_ext _ _ (fun φ _ => weighted_by_target π φ)). unfold total_cost.
  rewrite (Ex_sum targets (fun t φ => importance t * cost_to_meet t π φ)). apply sum_ext. intros t _.
  rewrite <- Ex_scale. apply Ex_ext. intros φ _. now rewrite pow_1.
Qed.

(* A run has at most n picks. *)
Lemma weight_charged_by_pick π X x : lawful π -> 0 <= x -> for_all support (fun φ => 0 <= X φ) ->
  for_all (nodes π) (fun ψ => c (pick π ψ) * waiting ψ <= x * Ex_given (fun φ => X φ) (fun φ => agrees φ ψ)) ->
  mean_weighted π <= size * x * Ex (fun φ => X φ).
Proof. apply (charges_add_up π (fun ψ => c (pick π ψ) * waiting ψ)). Qed.

(** * The greedy choice *)

Context {A : adaptive_targets} {G : chooses_by_merit}.

Fact meets_targets π : covers π -> meets_all targets π.
Proof.
  intros [Hπ Hends]%covers_finishes. split; [easy|]. intros t Ht. split; [easy|]. intros φ Hφ.
  apply a_cover_meets_all; auto. apply after_valid; auto using in_support.
Qed.

Fact greedy_by_worth : greedy_by (worth targets).
Proof.
  assert (Hsame : forall ψ e, worth targets ψ e = merit ψ e).
  { intros. apply sum_ext. intros. unfold mean_share, Rdiv. now rewrite Rmult_assoc. }
  intros ψ Hψ e. rewrite !Hsame. now apply G.
Qed.

(* The greedy choice, against the picks of a whole policy. [Ex_given (fun φ => weighted_spent π φ) (fun φ => agrees φ ψ)] *)
Lemma weighted_pick_against_a_policy π ψ : covers π -> In ψ (nodes sigma) ->
  c (pick sigma ψ) * waiting ψ <= 2 * alpha * Ex_given (fun φ => weighted_spent π φ) (fun φ => agrees φ ψ).
Proof.
  intros Hπ Hψ. apply (Rmult_le_reg_r _ _ _ (node_chance sigma ψ σ_lawful Hψ)).
  rewrite (Rmult_assoc (2 * alpha)), mean_on_given, (mean_on_ext _ _ _ (fun φ _ _ => weighted_by_target π φ)), <- pending_is_waiting.
  apply pick_within_twice; auto using all_are_targets, greedy_by_worth, meets_targets.
Qed.

Fact weighted_by_shares L : 0 < L -> for_all targets (fun t => shares_within L t sigma) ->
  mean_weighted sigma <= 4 * alpha * L * mean_weighted weighted_optimum.
Proof.
  intros HL Hshares. rewrite <- !first_moment.
  pose proof (moment_within _ all_are_targets A greedy_by_worth _ (meets_targets _ weighted_optimum_covers) L 1 HL Hshares) as Hbound.
  simpl in Hbound. lra.
Qed.

(* The theorem on greedy ranking, cited from the library. [mean_weighted sigma] *)
Lemma ranking_bound : mean_weighted sigma <= 4 * alpha * (1 + ln (Q / target_eta)) * mean_weighted weighted_optimum.
Proof.
  apply weighted_by_shares; [apply one_plus_ln_positive, target_eta_range|]. intros t Ht.
  apply shares_within_ln; auto using demand_range; [now apply all_are_targets | apply target_eta_range | apply (no_gap_is_smaller t Ht)].
Qed.

(* The theorem on greedy ranking for integer values, cited from the library. [mean_weighted sigma; whole_targets] *)
Lemma ranking_bound_by_H : whole_targets -> mean_weighted sigma <= 4 * alpha * H Q * mean_weighted weighted_optimum.
Proof.
  intros Hwhole. destruct (target_constants_whole Hwhole) as [? _].
  apply weighted_by_shares; [now apply H_positive, Q_is_positive|]. intros t Ht.
  apply shares_within_H; auto using demand_range, demand_whole; [now apply all_are_targets | apply (Hwhole t Ht)].
Qed.

End Rules.
