(* A policy gains no more than its items would one by one, so each greedy step closes a share of what is left. Items may
   be correlated. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility MarkerSum Vocabulary Steps Plans Shorthand.
From Covercheck Require Import RulesNumbers RulesRuns Stages BestPlay.
Import ListNotations.
Local Open Scope R_scope.

(** * Sequences *)

(* If each step closes a share 1/x of the way to the top, then at most yᵗ of it is left. *)
Fact closing_in (u : nat -> R) top x y : 0 < x -> 0 <= y -> x * (1 - y) <= 1 -> 0 <= top -> 0 <= u O ->
  (forall t, u t <= u (S t)) -> (forall t, top - u t <= x * (u (S t) - u t)) -> forall t, top - u t <= y ^ t * top.
Proof.
  intros ? Hy ? Htop ? Hrises Hstep t. induction t as [|t IH]; simpl; [lra|]. specialize (Hstep t). specialize (Hrises t).
  pose proof (Rmult_le_pos _ _ (pow_le y t Hy) Htop). rewrite Rmult_assoc. generalize dependent (y ^ t * top). intros gap ? ?.
  destruct (Rle_dec (top - u t) 0); [nra|]. apply Rle_trans with (y * (top - u t)); [apply (Rmult_le_reg_l x)|]; nra.
Qed.

Fact steps_at_most (u : nat -> R) x t m : (forall v, (t <= v)%nat -> u (S v) - u v <= x) -> u (t + m)%nat - u t <= INR m * x.
Proof.
  intros Hstep. induction m as [|m IH]; [rewrite Nat.add_0_r; simpl; lra|].
  rewrite Nat.add_succ_r, S_INR. specialize (Hstep (t + m)%nat ltac:(lia)). lra.
Qed.

Section Recurrences.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (x y z : R).

(** * Along one run *)

Fact spent_along_run π φ : lawful π -> In φ support -> spent π φ = ∑ ψ ∈ nodes π, If (agrees φ ψ) (c (pick π ψ)) 0.
Proof.
  intros Hπ Hφ. rewrite spent_at_end, <- (Rminus_0_r (over_seen _ _)), <- (over_nothing c) at 1 by easy.
  rewrite <- telescoping by easy. apply sum_ext. intros ψ Hψ. destruct (node_spec π ψ Hπ Hψ), (pick_spec π ψ Hπ Hψ).
  rewrite over_observed by easy. by_tests; lra.
Qed.

(* If spending c takes a share c/x off a potential, which is at least y until the goal, then the run costs a logarithm. *)
Fact decay_along_run π φ (u : subrealization -> R) x y : covers π -> In φ support -> 0 < x -> 0 < y ->
  (forall ψ, In ψ (nodes π) -> agrees φ ψ -> let χ := observe φ ψ (pick π ψ) in
     y <= u ψ /\ 0 <= u χ /\ c (pick π ψ) * u ψ <= x * (u ψ - u χ)) ->
  spent π φ <= x * (1 + ln (u nothing / y)).
Proof.
  intros Hcovers Hφ ? ? Hstep. destruct (policy_finishes π Hcovers) as [Hends Hπ].
  set (left ψ := If (f ψ < Q) (- x * (1 + ln (u ψ / y))) 0). pose proof (proj2 Hends φ Hφ) as Hend. cbv beta in Hend.
  apply Rle_trans with (left (final π φ) - left nothing).
  2: { pose proof Q_is_positive. pose proof start_is_zero. unfold left. by_tests; lra. }
  rewrite spent_along_run, <- telescoping by easy. apply sum_le. intros ψ Hψ. unfold If at 1 2. destruct decide as [Hfits|]; [|lra].
  destruct (Hstep ψ Hψ Hfits) as (? & ? & ?). unfold left. rewrite (If_true (f ψ < Q)), (ln_quotient (u ψ)) by (lra || now apply (node_short π)).
  apply (Rmult_le_reg_r (u ψ)); [lra|]. destruct (next_node π φ ψ (pick π ψ)) as [Hnext|Hlast]; auto.
  - destruct (Hstep _ Hnext) as (? & _); [apply agrees_observe; auto; now apply (node_facts π)|].
    rewrite If_true, ln_quotient by (lra || now apply (node_short π)).
    pose proof (ln_tangent (u ψ) (u (observe φ ψ (pick π ψ))) ltac:(lra) ltac:(lra)). nra.
  - rewrite If_false by (rewrite Hlast; lra). assert (ln y <= ln (u ψ)) by now apply ln_rises.
    assert (0 <= u ψ * (ln (u ψ) - ln y)) by nra. nra.
Qed.

(** * The expected gain of one step *)

Definition next_gain π ψ : R := match π ψ with Some e => expected_gain ψ e | None => 0 end.

Fact value_step π t : lawful π -> value_after π (S t) - value_after π t = Ex (fun φ => next_gain π (after π φ t)).
Proof.
  intros Hπ. unfold value_after. rewrite (one_step_more π f), <- Ex_minus by easy. apply Ex_ext. intros φ Hφ.
  unfold ahead, next_gain. destruct (π _); [rewrite mean_at_observed by now apply after_can_be_seen|]; lra.
Qed.

Fact value_at_start π : value_after π O = 0.
Proof. unfold value_after. simpl. now rewrite Ex_constant, start_is_zero. Qed.

Fact value_grows_by π x t m : covers π -> 0 <= x ->
  (forall ψ e, valid ψ -> can_be_seen ψ -> In e items -> ~ has ψ e -> expected_gain ψ e <= x) ->
  value_after π (t + m) - value_after π t <= INR m * x.
Proof.
  intros Hπ ? Hx. pose proof (covers_lawful π Hπ). apply steps_at_most. intros v _.
  rewrite value_step, <- (Ex_constant x) by easy. apply Ex_le. intros φ Hφ. destruct (goes_on π φ v Hπ Hφ) as (? & _ & Hstep).
  unfold next_gain. destruct (π _); [apply Hx; auto using after_can_be_seen; apply Hstep | easy].
Qed.

Context {M : monotone}.

Fact value_rises π t v : lawful π -> (t <= v)%nat -> value_after π t <= value_after π v.
Proof. intros Hπ ?. apply Ex_le. intros φ ?%in_support. apply f_rises; try apply after_valid; auto using after_grows. Qed.

Fact after_within_goal π φ t : lawful π -> In φ support -> 0 <= f (after π φ t) <= Q.
Proof.
  intros Hπ Hφ. pose proof (in_support φ Hφ).
  split; [apply f_not_negative | apply (f_within_goal φ)]; try apply after_valid; auto using after_agrees.
Qed.

Fact value_within_goal π t : lawful π -> 0 <= value_after π t <= Q.
Proof. split; [apply Ex_nonnegative | rewrite <- (Ex_constant Q); apply Ex_le]; intros φ ?; now apply after_within_goal. Qed.

Fact expected_gain_fits ψ e : valid ψ -> can_be_seen ψ -> In e items -> ~ has ψ e -> 0 <= expected_gain ψ e <= Q - f ψ.
Proof.
  intros ? Hψ ? ?. rewrite <- (mean_at_constant ψ 0 Hψ), <- (mean_at_constant ψ (Q - f ψ) Hψ).
  split; apply (mean_at_le ψ _ _ Hψ); intros φ ? ?; [now apply gained_not_negative|].
  apply Rplus_le_compat_r, (f_within_goal φ); auto using agrees_observe. now apply observe_spec.
Qed.

(* What one child lacks, by its probability, is within the mean over all the children. *)
Fact one_child_within φ ψ e : In φ support -> valid ψ -> agrees φ ψ -> In e items -> ~ has ψ e -> let χ := observe φ ψ e in
  0 <= chance_of (fun φ => agrees φ χ) * (Q - f χ) <= chance_of (fun φ => agrees φ ψ) * (Q - f ψ - expected_gain ψ e).
Proof.
  intros Hφ Hψ Hfits He Hnew χ. assert (Hseen : can_be_seen ψ) by now exists φ.
  assert (Hwithin : forall φ', In φ' support -> agrees φ' ψ -> f (observe φ' ψ e) <= Q).
  { intros φ' ? ?. apply (f_within_goal φ'); auto using agrees_observe. now apply observe_spec. }
  split; [apply Rmult_le_pos; [apply chance_range | specialize (Hwithin φ Hφ Hfits); unfold χ; lra]|].
  replace (Q - f ψ - expected_gain ψ e) with (mean_at ψ (fun φ => Q - f (observe φ ψ e)))
    by (rewrite mean_at_minus, mean_at_constant, mean_at_observed by easy; lra).
  unfold mean_at. rewrite !(Rmult_comm (chance_of _)), given_spec, <- constant_on_event by easy.
  apply Ex_le. intros φ' Hφ'. unfold If at 1. destruct decide as [Hχ|]; [|specialize (Hwithin φ' Hφ'); by_tests; intuition lra].
  rewrite If_true by (revert Hχ; apply agrees_part; now apply observe_spec).
  rewrite <- (child_visited φ' ψ χ e); [lra | auto using child_exists ..]. now apply child_exists.
Qed.

Context {A : adaptive_submodular}.

Fact gain_falls_given_more ψ χ e : valid ψ -> valid χ -> can_be_seen χ -> ψ ⊆ χ -> In e items -> ~ has χ e ->
  expected_gain χ e <= expected_gain ψ e.
Proof. intros Hψ Hχ Hseen ? He Hnew. now apply (A χ Hχ Hseen e He Hnew). Qed.

(** * Running a policy on top of ψ *)

Section OnTop.
Context (π : plan) (π_lawful : lawful π) (ψ : subrealization) (ψ_valid : valid ψ).

Fixpoint on_top φ (t : nat) : subrealization :=
  match t with
  | O => ψ
  | S t' => match π (after π φ t') with
            | Some e => if decide (has (on_top φ t') e) then on_top φ t' else observe φ (on_top φ t') e
            | None => on_top φ t'
            end
  end.

Fact on_top_spec φ t : In φ support -> agrees φ ψ ->
  valid (on_top φ t) /\ agrees φ (on_top φ t) /\ forall e, has (on_top φ t) e <-> has ψ e \/ has (after π φ t) e.
Proof.
  intros Hφ%in_support ?. induction t as [|t (? & ? & IH)]; simpl.
  { repeat split; auto. now intros [|?%root_has_nothing]. }
  destruct (π (after π φ t)) as [d|] eqn:Hpick; [|easy]. apply after_picks in Hpick as [? _]; auto.
  pose proof (after_valid π π_lawful φ Hφ t). destruct decide as [Hold%IH|].
  - do 2 (split; [easy|]). intros e. rewrite IH, has_observed by easy. intuition (subst; tauto).
  - split; [now apply valid_observe|]. split; [now apply agrees_observe|]. intros e. rewrite !has_observed, IH by easy. tauto.
Qed.

Fact on_top_holds φ t : In φ support -> agrees φ ψ -> ψ ⊆ on_top φ t /\ after π φ t ⊆ on_top φ t.
Proof.
  intros Hφ Hψ. destruct (on_top_spec φ t Hφ Hψ) as (_ & ? & Hhas).
  split; apply (contained_by_items φ); auto using after_agrees, in_support; intros; apply Hhas; auto.
Qed.

Fact on_top_is_stage t : is_stage ψ (fun φ => on_top φ t).
Proof.
  intros φ Hφ Hψ. destruct (on_top_spec φ t Hφ Hψ) as (? & ? & Hhas), (on_top_holds φ t Hφ Hψ) as [? ?].
  do 2 (split; [easy|]). intros φ' Hφ' ?. destruct (on_top_spec φ' t Hφ') as (? & ? & Hhas'); [eauto using agrees_part|].
  rewrite (after_alike π π_lawful φ (in_support φ Hφ)) in Hhas' by eauto using agrees_part.
  apply contained_both_ways; auto; apply (contained_by_items φ'); auto; intros e; now rewrite Hhas, Hhas'.
Qed.

Context (ψ_seen : can_be_seen ψ) (b : item -> R).
Context (b_bounds : forall e, In e items -> 0 <= b e /\ (~ has ψ e -> expected_gain ψ e <= b e)).

Fact on_top_gains t : mean_at ψ (fun φ => f (on_top φ t) - over_seen b (after π φ t)) <= f ψ.
Proof.
  induction t as [|t IH]; [simpl; rewrite over_nothing, mean_at_constant by easy; lra|]. eapply Rle_trans; [|exact IH].
  rewrite (by_stage ψ _ _ (on_top_is_stage t)). apply mean_at_le; [easy|]. intros φ Hφ Hψ.
  destruct (on_top_is_stage t φ Hφ Hψ) as (? & ? & Hsame), (on_top_spec φ t Hφ Hψ) as (? & _).
  assert (can_be_seen (on_top φ t)) by now exists φ. pose proof (in_support φ Hφ) as Hreal.
  assert (Halike : forall φ', agrees φ' (on_top φ t) -> after π φ' t = after π φ t).
  { intros φ' Hfits. apply after_alike; auto. revert Hfits. now apply agrees_part, on_top_holds. }
  destruct (π (after π φ t)) as [e|] eqn:Hpick.
  2: { rewrite <- (mean_at_constant (on_top φ t) (_ - _)) by easy. right. apply mean_at_ext. intros φ' ? ?. simpl.
       now rewrite Halike, Hpick, Hsame. }
  destruct (after_picks π π_lawful φ Hreal t e Hpick) as [He ?%unseen_iff], (b_bounds e He) as [? Hbound].
  rewrite (mean_at_ext _ _ (fun φ' => f (if decide (has (on_top φ t) e) then on_top φ t else observe φ' (on_top φ t) e) -
                                      (over_seen b (after π φ t) + b e))), mean_at_minus, (mean_at_constant _ (_ + _)); auto.
  - destruct decide; [rewrite mean_at_constant by easy; lra|]. rewrite mean_at_observed by easy.
    enough (expected_gain (on_top φ t) e <= b e) by lra.
    eapply Rle_trans; [apply (gain_falls_given_more ψ) | apply Hbound]; eauto using has_part.
  - intros φ' ? ?. simpl. rewrite Halike, Hpick, Hsame, over_observed; auto using after_valid.
Qed.

(* Given ψ, what π reaches in t steps is within f(ψ) and the bounds b on its items' expected gains at ψ. *)
Fact gains_one_by_one t x : for_all support (fun φ => over_seen b (after π φ t) <= x) ->
  mean_at ψ (fun φ => f (after π φ t)) <= f ψ + x.
Proof.
  intros Hx. enough (Hmean : mean_at ψ (fun φ => f (after π φ t) - x) <= f ψ) by (rewrite mean_at_minus, mean_at_constant in Hmean; auto; lra).
  eapply Rle_trans; [|apply (on_top_gains t)]. apply mean_at_le; [easy|]. intros φ Hφ Hψ. specialize (Hx φ Hφ). cbv beta in Hx.
  enough (f (after π φ t) <= f (on_top φ t)) by lra.
  apply f_rises; [apply after_valid; auto using in_support | now apply on_top_spec | now apply on_top_holds].
Qed.

End OnTop.

(* If no item is expected to gain more than a rate times its cost, then a policy's dearest run pays for what ψ lacks. *)
Fact gap_within_rate π ψ rate x : covers π -> valid ψ -> can_be_seen ψ -> 0 <= rate -> for_all support (fun φ => spent π φ <= x) ->
  (forall e, In e items -> ~ has ψ e -> expected_gain ψ e <= rate * c e) -> Q - f ψ <= rate * x.
Proof.
  intros [Hπ Hends]%covers_finishes Hψ Hseen ? Hx Hrate.
  enough (Q <= mean_at ψ (fun φ => f (final π φ)) <= f ψ + rate * x) by lra. split.
  - rewrite <- (mean_at_constant ψ Q Hseen) at 1. apply mean_at_le; auto.
  - apply (gains_one_by_one π Hπ ψ Hψ Hseen (fun e => rate * c e)).
    + intros e He. pose proof (cost_positive e He). split; [nra | auto].
    + intros φ Hφ. eapply Rle_trans; [|now apply Rmult_le_compat_l, (Hx φ)]. rewrite spent_at_end by easy.
      unfold over_seen, final. rewrite <- sum_scale. apply sum_le. intros. by_tests; lra.
Qed.

(** * A policy whose picks are within a factor of the largest expected gain *)

Section NearlyLargest.
Context (σ : plan) (σ_covers : covers σ) (z : R) (z_range : 1 <= z).
Context (σ_gains : for_all (nodes σ) (fun ψ => for_all items (fun e => ~ has ψ e ->
                     expected_gain ψ e <= z * expected_gain ψ (pick σ ψ)))).
Let σ_lawful := covers_lawful σ σ_covers.

Fact next_gain_bounds φ t : In φ support -> let ψ := after σ φ t in
  0 <= next_gain σ ψ /\ forall e, In e items -> ~ has ψ e -> expected_gain ψ e <= z * next_gain σ ψ.
Proof.
  intros Hφ ψ. destruct (goes_on σ φ t σ_covers Hφ) as (Hψ & _ & Hstep). fold ψ in Hψ, Hstep.
  pose proof (fun e => expected_gain_fits ψ e Hψ (after_can_be_seen σ φ t σ_lawful Hφ)) as Hfits.
  unfold next_gain. destruct (σ ψ) as [d|] eqn:Hpick.
  - split; [now apply Hfits|]. generalize (σ_gains ψ (node_at σ σ_lawful φ t d Hφ Hpick)). unfold pick. now rewrite Hpick.
  - split; [lra|]. intros e He Hnew. specialize (Hfits e He Hnew). lra.
Qed.

(* One step closes a share 1/(z·m) of the way to what any policy has after m steps. *)
Fact step_closes_share π m t : lawful π ->
  value_after π m - value_after σ t <= z * INR m * (value_after σ (S t) - value_after σ t).
Proof.
  intros Hπ. rewrite value_step, <- Ex_scale by easy. unfold value_after. rewrite (given_steps σ t), <- Ex_minus by easy.
  apply Ex_le. intros φ Hφ. destruct (next_gain_bounds φ t Hφ) as [? ?]. set (top := z * next_gain σ (after σ φ t)).
  assert (0 <= top) by (unfold top; nra).
  enough (mean_at (after σ φ t) (fun φ => f (after π φ m)) <= f (after σ φ t) + top * INR m) by (unfold top in *; lra).
  apply (gains_one_by_one π Hπ) with (b := fun _ => top); auto using after_valid, in_support, after_can_be_seen.
  intros φ' Hφ'. eapply Rle_trans; [|apply Rmult_le_compat_l, (count_after π φ' m Hπ Hφ'); easy].
  unfold seen_count, over_seen. rewrite <- sum_scale. apply sum_le. intros. by_tests; lra.
Qed.

(* A later step gains at most z times an earlier one. *)
Fact steps_fall t v : (t <= v)%nat -> value_after σ (S v) - value_after σ v <= z * (value_after σ (S t) - value_after σ t).
Proof.
  intros Hle. rewrite !value_step, <- Ex_scale by easy. apply Ex_le. intros φ Hφ. destruct (next_gain_bounds φ t Hφ) as [? Hbound].
  destruct (goes_on σ φ v σ_covers Hφ) as (? & _ & Hstep). unfold next_gain at 1. destruct (σ (after σ φ v)) as [e|]; [|nra].
  destruct Hstep as (_ & ? & ?). pose proof (after_grows σ σ_lawful φ (in_support φ Hφ) t v Hle).
  eapply Rle_trans; [apply (gain_falls_given_more (after σ φ t)) | apply (Hbound e)];
    eauto using has_part, after_valid, in_support, after_can_be_seen.
Qed.

(* So an earlier stretch of steps gains, for each step, at least 1/z of what a later one does. *)
Fact stretches_fall a b a' b' : (a <= b <= S a')%nat -> (a' <= b')%nat -> let u := value_after σ in
  (INR b - INR a) * (u b' - u a') <= z * (INR b' - INR a') * (u b - u a).
Proof.
  intros [Hab Hbefore] Hlater u. induction Hab as [|b ? IH]; [lra|]. rewrite S_INR. specialize (IH ltac:(lia)).
  enough (u b' - u a' <= (INR b' - INR a') * (z * (u (S b) - u b))) by lra.
  rewrite <- minus_INR by easy. replace b' with (a' + (b' - a'))%nat at 1 by lia. apply steps_at_most. intros v ?.
  apply steps_fall. lia.
Qed.

End NearlyLargest.

End Recurrences.
