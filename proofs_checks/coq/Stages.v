(* What a run has seen after some steps: totals over its items, and expectation given it. Items may be correlated. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand RulesRuns.
Import ListNotations.
Local Open Scope R_scope.

Section Stages.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (X Y : realization -> R).
Implicit Types (b : item -> R) (g : subrealization -> R).

Fact picks_in_count t : picks_in (INR t) = t.
Proof. unfold picks_in. now rewrite Int_part_INR, Znat.Nat2Z.id. Qed.

(* A covering policy goes on just while it is short of the goal. *)
Fact goes_on π φ t : covers π -> In φ support -> let ψ := after π φ t in
  valid ψ /\ agrees φ ψ /\ match π ψ with Some e => f ψ < Q /\ In e items /\ ~ has ψ e | None => Q <= f ψ end.
Proof.
  intros Hπ Hφ ψ. pose proof (covers_lawful π Hπ) as Hlawful. pose proof (in_support φ Hφ) as Hreal.
  pose proof (after_valid π Hlawful φ Hreal t) as Hψ. repeat split; [easy | now apply after_agrees|].
  pose proof (Hπ ψ Hψ) as Hpick. cbv beta in Hpick. destruct (π ψ) eqn:Hstop; [now rewrite unseen_iff|].
  unfold ψ. rewrite stop_is_final by easy. now apply covers_finishes.
Qed.

(* Of two parts of one realization, one that is not within the other has an item more. *)
Fact has_more φ ψ χ : valid χ -> agrees φ ψ -> agrees φ χ -> ~ χ ⊆ ψ -> exists d, In d items /\ has χ d /\ ~ has ψ d.
Proof.
  intros Hχ ? ? Hnot. apply NNPP. intros Hnone. apply Hnot, (contained_by_items φ); auto. intros d Hd. apply NNPP. intros ?.
  apply Hnone. exists d. split; [|easy]. unfold has in Hd. destruct (χ d) eqn:Hseen; [eauto using seen_is_item | easy].
Qed.

(** * Totals over the items that were seen *)

Definition over_seen b ψ : R := ∑ e ∈ items, If (has ψ e) (b e) 0.

Fact over_nothing b : over_seen b nothing = 0.
Proof. apply sum_zero. intros e _. apply If_false, root_has_nothing. Qed.

Fact over_observed b φ ψ e : valid ψ -> In e items -> ~ has ψ e -> over_seen b (observe φ ψ e) = over_seen b ψ + b e.
Proof.
  intros Hψ He ?. replace (b e) with (∑ d ∈ items, If (d = e) (b d) 0).
  - unfold over_seen. rewrite <- sum_plus. apply sum_ext. intros d _. pose proof (has_observed φ ψ e d Hψ He).
    by_tests; subst; tauto || lra.
  - rewrite (sum_only _ _ e items_distinct He); auto using If_true, If_false.
Qed.

Fact costs_grow ψ χ : ψ ⊆ χ -> over_seen c ψ <= over_seen c χ.
Proof. intros Hsub. apply sum_le. intros e ?%cost_positive. pose proof (has_part ψ χ e Hsub). by_tests; tauto || lra. Qed.

Fact cost_within χ e : In e items -> has χ e -> c e <= over_seen c χ.
Proof.
  intros He Hhas. rewrite <- (If_true _ (c e) 0 Hhas). apply (term_le_sum items (fun d => If (has χ d) (c d) 0)); [|easy].
  intros d ?%cost_positive. by_tests; lra.
Qed.

Fact spent_at_end π φ : lawful π -> In φ support -> spent π φ = over_seen c (final π φ).
Proof. intros Hπ Hφ. apply sum_ext. intros e _. pose proof (final_has π φ e Hπ Hφ). by_tests; tauto. Qed.

Definition seen_count ψ : R := over_seen (fun _ => 1) ψ.

(* Each step sees one item, until the policy stops. *)
Fact count_after π φ t : lawful π -> In φ support ->
  seen_count (after π φ t) <= INR t /\ (π (after π φ t) <> None -> seen_count (after π φ t) = INR t).
Proof.
  intros Hπ Hφ%in_support. unfold seen_count. induction t as [|t [? IH]]; [simpl; rewrite over_nothing; lra|].
  rewrite S_INR. simpl. destruct (π (after π φ t)) as [e|] eqn:Hpick; [|split; [lra | easy]].
  apply after_picks in Hpick as [? ?%unseen_iff]; auto. rewrite over_observed, IH by (easy || now apply after_valid). lra.
Qed.

(** * Expectation, given that ψ was seen *)

Definition can_be_seen ψ : Prop := exists_in support (fun φ => agrees φ ψ).
Definition mean_at ψ X : R := Ex_given X (fun φ => agrees φ ψ).

Fact observed_can_be_seen φ ψ e : In φ support -> valid ψ -> agrees φ ψ -> In e items -> can_be_seen (observe φ ψ e).
Proof. exists φ. auto using agrees_observe. Qed.

Fact some_is_unseen ψ : valid ψ -> can_be_seen ψ -> f ψ < Q -> exists e, In e items /\ ~ has ψ e.
Proof.
  intros Hψ (φ & Hφ & Hfits) Hshort. apply NNPP. intros Hnone. rewrite (goal_is_reached φ ψ) in Hshort; [lra | easy ..|].
  intros e He. apply NNPP. eauto.
Qed.

Fact mean_at_root X : mean_at nothing X = Ex X.
Proof.
  unfold mean_at, Ex_given. rewrite (Ex_ext _ X), (Ex_ext (fun φ => If _ 1 0) (fun _ => 1)), Ex_constant;
    [lra | intros φ _; apply If_true, agrees_nothing ..].
Qed.

Fact mean_at_ext ψ X Y : (forall φ, In φ support -> agrees φ ψ -> X φ = Y φ) -> mean_at ψ X = mean_at ψ Y.
Proof. intros Heq. unfold mean_at, Ex_given. f_equal. apply Ex_ext. intros φ ?. by_tests; auto. Qed.

Fact mean_at_le ψ X Y : can_be_seen ψ -> (forall φ, In φ support -> agrees φ ψ -> X φ <= Y φ) -> mean_at ψ X <= mean_at ψ Y.
Proof.
  intros ?%possible_chance Hle. apply Rmult_le_compat_r; [now apply Rlt_le, Rinv_0_lt_compat|].
  apply Ex_le. intros φ ?. by_tests; [auto | lra].
Qed.

Fact mean_at_constant ψ x : can_be_seen ψ -> mean_at ψ (fun _ => x) = x.
Proof. intros ?%possible_chance. unfold mean_at, Ex_given. rewrite constant_on_event. unfold chance_of. field. lra. Qed.

Fact mean_at_minus ψ X Y : mean_at ψ (fun φ => X φ - Y φ) = mean_at ψ X - mean_at ψ Y.
Proof.
  unfold mean_at, Ex_given, Rdiv. rewrite <- Rmult_minus_distr_r, <- Ex_minus. f_equal. apply Ex_ext. intros φ _. by_tests; lra.
Qed.

Fact mean_at_observed ψ e : can_be_seen ψ -> mean_at ψ (fun φ => f (observe φ ψ e)) = f ψ + expected_gain ψ e.
Proof.
  intros. change (expected_gain ψ e) with (mean_at ψ (fun φ => f (observe φ ψ e) - f ψ)).
  rewrite mean_at_minus, mean_at_constant by easy. lra.
Qed.

(* What is known at a later time: all realizations that agree with it lead to it. *)
Definition is_stage ψ (known : realization -> subrealization) : Prop :=
  forall φ, In φ support -> agrees φ ψ ->
    agrees φ (known φ) /\ ψ ⊆ known φ /\ forall φ', In φ' support -> agrees φ' (known φ) -> known φ' = known φ.

(* The tower rule. *)
Fact by_stage ψ known X : is_stage ψ known -> mean_at ψ X = mean_at ψ (fun φ => mean_at (known φ) X).
Proof.
  intros Hstage. unfold mean_at at 1 2. unfold Ex_given. f_equal.
  set (part φ := If (agrees φ ψ) (X φ / chance_of (fun φ' => agrees φ' (known φ))) 0).
  transitivity (Ex (fun φ => Ex (fun φ' => part φ * If (agrees φ' (known φ)) 1 0))).
  - apply Ex_ext. intros φ Hφ. rewrite Ex_scale. unfold part, If at 1 2. destruct decide as [Hψ|]; [|lra].
    unfold chance_of. field. apply Rgt_not_eq, possible_chance. exists φ. split; [easy | now apply Hstage].
  - rewrite Ex_swap. apply Ex_ext. intros φ Hφ. unfold If at 2. destruct decide as [Hψ|Hnot].
    + unfold mean_at, Ex_given, Rdiv. rewrite Rmult_comm, <- Ex_scale. apply Ex_ext. intros φ' Hφ'.
      destruct (Hstage φ Hφ Hψ) as (? & ? & Hsame). unfold part. destruct (classic (agrees φ' (known φ))) as [Hfits|Hapart].
      * rewrite (Hsame φ' Hφ' Hfits), !If_true by eauto using agrees_part. unfold chance_of. lra.
      * rewrite (If_false _ (X φ') 0 Hapart). unfold If at 1 2. destruct decide as [Hψ'|]; [destruct decide|]; try lra.
        destruct (Hstage φ' Hφ' Hψ') as (? & _ & Hback). destruct Hapart. now rewrite (Hback φ).
    + rewrite <- (Ex_constant 0) at 1. apply Ex_ext. intros φ' Hφ'. unfold part, If.
      destruct decide as [Hψ'|]; [destruct decide|]; try lra. destruct (Hstage φ' Hφ' Hψ') as (_ & ? & _).
      destruct Hnot. eauto using agrees_part.
Qed.

Fact after_is_stage π t : lawful π -> is_stage nothing (fun φ => after π φ t).
Proof. intros Hπ φ ?%in_support _. repeat split; auto using after_agrees, root_is_contained, after_alike. Qed.

Fact given_steps π t X : lawful π -> Ex X = Ex (fun φ => mean_at (after π φ t) X).
Proof. intros Hπ. rewrite <- !mean_at_root. now apply by_stage, after_is_stage. Qed.

Fact after_can_be_seen π φ t : lawful π -> In φ support -> can_be_seen (after π φ t).
Proof. exists φ. auto using after_agrees, in_support. Qed.

(* The mean of g one step later. *)
Definition ahead π g ψ : R := match π ψ with Some e => mean_at ψ (fun φ => g (observe φ ψ e)) | None => g ψ end.

Fact one_step_more π g t : lawful π -> Ex (fun φ => g (after π φ (S t))) = Ex (fun φ => ahead π g (after π φ t)).
Proof.
  intros Hπ. rewrite (given_steps π t) by easy. apply Ex_ext. intros φ Hφ. unfold ahead.
  pose proof (after_alike π Hπ φ (in_support φ Hφ)) as Halike.
  destruct (π (after π φ t)) eqn:Hpick; [|rewrite <- (mean_at_constant (after π φ t) (g _)) by now apply after_can_be_seen];
    apply mean_at_ext; intros φ' _ Hfits%Halike; simpl; now rewrite Hfits, Hpick.
Qed.

End Stages.
