(* One target, and the share of its gap that a pick closes: at most so much in all on any run, and, with adaptive
   submodularity, at least so much for what any policy goes on to pick. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility MarkerSum Vocabulary Steps Plans Shorthand ShorthandLatency.
From Covercheck Require Import RulesNumbers RulesRuns Spending.
Import ListNotations.
Local Open Scope R_scope.

Lemma one_plus_ln_positive x y : 0 < y <= x -> 0 < 1 + ln (x / y).
Proof. intros. rewrite ln_quotient by lra. pose proof (ln_rises y x). lra. Qed.

Lemma H_positive x : whole x -> 0 < x -> 0 < H x.
Proof. intros Hwhole Hx. pose proof (whole_positive x Hwhole Hx). pose proof (H_range x Hwhole). lra. Qed.

Section Shares.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (X : realization -> R) (t : target).

(** * Seeing two subrealizations *)

Definition join ψ χ : subrealization := map (fun e => match ψ e with Some o => Some o | None => χ e end) items.

Lemma join_at ψ χ e : In e items -> join ψ χ e = match ψ e with Some o => Some o | None => χ e end.
Proof. intros ?%in_items. unfold join, items, seen_in at 1. now rewrite nth_table. Qed.

Lemma valid_join ψ χ : valid ψ -> valid χ -> valid (join ψ χ).
Proof.
  intros [_ Hψ]%valid_iff [_ Hχ]%valid_iff. apply valid_table. intros e He. specialize (Hψ e He). destruct (ψ e); auto.
Qed.

Lemma has_join ψ χ e : valid ψ -> valid χ -> has (join ψ χ) e <-> has ψ e \/ has χ e.
Proof.
  intros Hψ Hχ. unfold has. destruct (classic (In e items)) as [|Hnone]; [rewrite join_at by easy; destruct (ψ e); intuition easy|].
  assert (Hunseen : forall ω, valid ω -> ω e = None).
  { intros ω ?. destruct (ω e) eqn:Hseen; [destruct Hnone; eauto using seen_is_item | easy]. }
  rewrite !Hunseen by auto using valid_join. tauto.
Qed.

Lemma agrees_join φ ψ χ : valid ψ -> valid χ -> agrees φ ψ -> agrees φ χ -> agrees φ (join ψ χ).
Proof.
  intros ? ? ? ? e o Hseen. rewrite join_at in Hseen by eauto using seen_is_item, valid_join.
  destruct (ψ e) eqn:Hψ; [rewrite <- Hψ in Hseen|]; auto.
Qed.

Lemma within_join φ ψ χ : valid ψ -> valid χ -> agrees φ ψ -> agrees φ χ -> ψ ⊆ join ψ χ /\ χ ⊆ join ψ χ.
Proof. intros. split; apply (contained_by_items φ); auto using agrees_join; intros; apply has_join; auto. Qed.

Lemma join_nothing ψ : valid ψ -> join ψ nothing = ψ.
Proof.
  intros Hψ. pose proof (valid_join ψ nothing Hψ valid_nothing) as Hjoin.
  assert (Hsame : forall e, In e items -> join ψ nothing e = ψ e).
  { intros e ?. rewrite join_at, nothing_unseen by easy. now destruct (ψ e). }
  apply contained_both_ways; auto; intros e o Hseen; [rewrite <- Hsame | rewrite Hsame]; eauto using seen_is_item.
Qed.

Lemma join_observe φ ψ χ e : valid χ -> In e items ->
  join ψ (observe φ χ e) = if ψ e then join ψ χ else observe φ (join ψ χ) e.
Proof.
  intros. destruct (ψ e) eqn:Hseen; apply map_ext_in; intros d ?; rewrite observe_at, ?join_at by easy;
    destruct Nat.eq_dec as [->|]; now rewrite ?Hseen.
Qed.

(** * The shares that a run closes *)

Record is_target t : Prop := {
  weighs : 0 < importance t;
  starts_at_zero : progress t nothing = 0;
  keeps_progress : never_falls t;
  ends_at_demand : forall φ ψ, In φ support -> valid ψ -> agrees φ ψ -> for_all items (has ψ) -> progress t ψ = demand t }.

Definition meets t π : Prop := lawful π /\ for_all support (fun φ => gap t (final π φ) <= 0).
Definition mean_share t ψ e : R := rise (progress t) ψ e / gap t ψ.
Definition shares_within (L : R) t π : Prop := for_all support (fun φ =>
  along π φ (while_waiting t (fun ψ => (progress t (observe φ ψ (pick π ψ)) - progress t ψ) / gap t ψ)) <= L).

Context (t : target) (t_is_target : is_target t).
Let u := progress t.

Lemma gap_not_negative φ ψ : In φ support -> valid ψ -> agrees φ ψ -> 0 <= gap t ψ.
Proof.
  intros Hφ Hψ Hagrees. destruct (fill_spec φ items (in_support φ Hφ) (incl_refl _) ψ Hψ) as (Hfull & Hsub & ?). unfold gap.
  rewrite <- (ends_at_demand t t_is_target φ (fill φ ψ items)); auto using fill_agrees, incl_refl, in_support.
  pose proof (keeps_progress t t_is_target _ _ Hψ Hfull Hsub). lra.
Qed.

Lemma gap_shrinks φ ψ e : In φ support -> valid ψ -> agrees φ ψ -> In e items -> ~ has ψ e ->
  0 <= gap t (observe φ ψ e) <= gap t ψ.
Proof.
  intros Hφ Hψ ? He Hunseen. destruct (observe_spec φ ψ e Hφ Hψ He) as [Hnext Hsub].
  split; [apply (gap_not_negative φ); auto using agrees_observe|].
  pose proof (keeps_progress t t_is_target _ _ Hψ Hnext (Hsub Hunseen)). unfold gap. lra.
Qed.

Lemma rise_on ψ e : rise u ψ e * chance_at ψ = mean_on ψ (fun φ => u (observe φ ψ e) - u ψ).
Proof. apply mean_on_given. Qed.

Lemma rise_range ψ e : valid ψ -> 0 < chance_at ψ -> In e items -> ~ has ψ e -> 0 <= rise u ψ e <= gap t ψ.
Proof.
  intros Hψ Hchance He Hunseen. split; apply (Rmult_le_reg_r _ _ _ Hchance); rewrite rise_on, <- mean_on_constant;
    apply mean_on_le; intros φ Hφ Hagrees; pose proof (gap_shrinks φ ψ e Hφ Hψ Hagrees He Hunseen); unfold gap, u in *; lra.
Qed.

(* A share is at most the fall in a potential of the gap, so the shares of a run sum to at most its first value. *)
Lemma shares_by_potential (P : R -> R) π : lawful π -> (forall ψ, valid ψ -> 0 <= gap t ψ -> 0 <= P (gap t ψ)) ->
  (forall ψ χ, valid ψ -> valid χ -> 0 < gap t ψ -> 0 <= gap t χ <= gap t ψ ->
     (gap t ψ - gap t χ) / gap t ψ <= P (gap t ψ) - P (gap t χ)) ->
  shares_within (P (demand t)) t π.
Proof.
  intros Hπ Hsign Hfall φ Hφ. apply Rle_trans with (- P (gap t (final π φ)) - - P (gap t nothing)).
  - rewrite <- (telescope_run π Hπ φ (fun ψ => - P (gap t ψ)) Hφ). apply along_le. intros ψ Hψ Hagrees.
    destruct (pick_spec π ψ Hπ Hψ) as [He Hunseen], (node_spec π ψ Hπ Hψ) as [Hvalid _].
    pose proof (gap_shrinks φ ψ _ Hφ Hvalid Hagrees He Hunseen) as Hgaps. unfold while_waiting. by_tests.
    + specialize (Hfall ψ _ Hvalid (proj1 (observe_spec φ ψ _ Hφ Hvalid He)) ltac:(easy) Hgaps). unfold gap in *. lra.
    + replace (gap t (observe _ _ _)) with (gap t ψ); lra.
  - pose proof (in_support φ Hφ). enough (0 <= P (gap t (final π φ))).
    { unfold gap at 2. rewrite (starts_at_zero t t_is_target), Rminus_0_r. lra. }
    apply Hsign, (gap_not_negative φ); try apply after_valid; try apply after_agrees; easy.
Qed.

Lemma shares_weaker L L' π : L <= L' -> shares_within L t π -> shares_within L' t π.
Proof. intros ? Hwithin φ ?%Hwithin. lra. Qed.

Lemma shares_within_ln η π : lawful π -> 0 < η -> (forall ψ, valid ψ -> 0 < gap t ψ -> η <= gap t ψ) -> 0 < demand t <= Q ->
  shares_within (1 + ln (Q / η)) t π.
Proof.
  intros Hπ Hη Hgaps Hdemand. set (P x := If (0 < x) (1 + (ln x - ln η)) 0).
  assert (Hln : forall ψ, valid ψ -> 0 < gap t ψ -> ln η <= ln (gap t ψ)) by (intros; apply ln_rises; auto).
  apply (shares_weaker (P (demand t))); [|apply shares_by_potential; [easy|..]]; unfold P.
  - rewrite If_true, ln_quotient by lra. pose proof (ln_rises (demand t) Q). lra.
  - intros ψ Hψ _. specialize (Hln ψ Hψ). by_tests; lra.
  - intros ψ χ Hψ _ Hwaits ?. specialize (Hln ψ Hψ Hwaits). pose proof (ln_fall _ (gap t χ) Hwaits). by_tests; try lra.
    replace ((gap t ψ - gap t χ) / gap t ψ) with 1; [lra|]. replace (gap t χ) with 0 by lra. field. lra.
Qed.

Lemma shares_within_H π : lawful π -> (forall ψ, valid ψ -> whole (progress t ψ)) -> whole (demand t) -> whole Q ->
  0 < demand t <= Q -> shares_within (H Q) t π.
Proof.
  intros Hπ Hwhole Hdemand HQ Hrange. assert (Hgaps : forall ψ, valid ψ -> whole (gap t ψ)) by (intros; apply whole_minus; auto).
  apply (shares_weaker (H (demand t))); [apply H_tangent; auto; lra | apply shares_by_potential; [easy|..]].
  - intros. apply H_range; auto.
  - intros ψ χ ? ? Hwaits ?. destruct (H_tangent (gap t ψ) (gap t χ)); auto; try lra.
    apply (Rmult_le_reg_r _ _ _ Hwaits). unfold Rdiv. rewrite Rmult_assoc, Rinv_l; lra.
Qed.

(* So the expected shares, with weights that X bounds on each run, sum to at most L E[X]. *)
Lemma weighted_shares L π (g : subrealization -> R) X : lawful π -> shares_within L t π -> for_all support (fun φ => 0 <= X φ) ->
  (forall φ ψ, In φ support -> In ψ (nodes π) -> agrees φ ψ -> 0 < gap t ψ -> g ψ <= X φ) ->
  ∑ ψ ∈ nodes π, while_waiting t (fun ψ => chance_at ψ * mean_share t ψ (pick π ψ) * g ψ) ψ <= L * Ex X.
Proof.
  intros Hπ Hwithin Hsign Hg. set (closed φ := while_waiting t (fun ψ => (u (observe φ ψ (pick π ψ)) - u ψ) / gap t ψ)).
  apply Rle_trans with (Ex (fun φ => along π φ (fun ψ => g ψ * closed φ ψ))).
  - rewrite mean_along. apply sum_le. intros ψ _. rewrite mean_on_scale. unfold closed, while_waiting, Rdiv. by_tests.
    + rewrite <- (pull_left _ _ _ _ (mean_on_linear ψ) (rise_on ψ (pick π ψ))). unfold mean_share, u. lra.
    + rewrite mean_on_constant. lra.
  - rewrite <- Ex_scale. apply Ex_le. intros φ Hφ. apply Rle_trans with (X φ * along π φ (closed φ)).
    2: { rewrite Rmult_comm. apply Rmult_le_compat_r; [now apply Hsign | now apply Hwithin]. }
    rewrite <- along_scale. apply along_le. intros ψ Hψ Hagrees. unfold closed, while_waiting. by_tests; [|lra].
    destruct (pick_spec π ψ Hπ Hψ) as [He Hunseen], (node_spec π ψ Hπ Hψ) as [Hvalid _].
    pose proof (gap_shrinks φ ψ _ Hφ Hvalid Hagrees He Hunseen) as Hgaps. apply Rmult_le_compat_r; [|auto].
    apply Rmult_le_pos; [unfold gap, u in *; lra | now apply Rlt_le, Rinv_0_lt_compat].
Qed.

(** * The shares that a policy's picks would close from ψ *)

Section FromANode.
Context (ψ : subrealization) (ψ_valid : valid ψ) (π : plan) (π_meets : meets t π).
Let π_lawful : lawful π := proj1 π_meets.
Let added φ χ : R := u (join ψ (observe φ χ (pick π χ))) - u (join ψ χ).

(* On top of ψ, π's picks close the gap by the time that π meets the target. So a falling weight h of what π has spent
   is at least its value at that time. *)
Lemma picks_close_the_gap φ (h : R -> R) : In φ support -> agrees φ ψ -> (forall x y, x <= y -> 0 <= h y <= h x) ->
  gap t ψ * h (cost_to_meet t π φ) <= along π φ (fun χ => h (cost_with_pick π χ) * added φ χ).
Proof.
  intros Hφ Hagrees Hfalls. pose proof (in_support φ Hφ) as Hvalid.
  assert (Hjoin : forall χ, valid χ -> agrees φ χ -> 0 <= gap t (join ψ χ) <= gap t χ).
  { intros χ ? ?. split; [apply (gap_not_negative φ); auto using valid_join, agrees_join|].
    apply Rplus_le_compat_l, Ropp_le_contravar, t_is_target, (within_join φ); auto using valid_join. }
  apply Rle_trans with (h (cost_to_meet t π φ) * along π φ (added φ)).
  - unfold along, added. rewrite (telescope_run π π_lawful φ (fun χ => u (join ψ χ)) Hφ), join_nothing by easy.
    pose proof (proj2 π_meets φ Hφ : gap t _ <= 0).
    destruct (Hjoin (final π φ)); [now apply after_valid | now apply after_agrees|].
    replace (u (join ψ (final π φ))) with (demand t); unfold gap, u in *; lra.
  - rewrite <- along_scale. apply along_le. intros χ Hχ Hvisits.
    destruct (pick_spec π χ π_lawful Hχ) as [He Hunseen], (node_spec π χ π_lawful Hχ) as [Hnode _].
    specialize (Hjoin χ Hnode Hvisits). assert (Hadded : 0 <= added φ χ <= gap t (join ψ χ)).
    { unfold added. rewrite join_observe by easy. destruct (ψ (pick π χ)) eqn:Hseen; [lra|]. apply unseen_iff in Hseen.
      destruct (gap_shrinks φ (join ψ χ) (pick π χ)); auto using valid_join, agrees_join; [rewrite has_join; tauto|].
      unfold gap, u in *. lra. }
    destruct (Rlt_le_dec 0 (gap t χ)); [|replace (added φ χ) with 0; lra].
    apply Rmult_le_compat_r; [lra|]. apply Hfalls, paid_while_waiting; auto. apply t_is_target.
Qed.

Definition unseen_rise e : R := If (has ψ e) 0 (rise u ψ e).

Context (t_is_adaptive : rises_less_and_less u).

(* The only use of adaptive submodularity. *)
Lemma added_at_most_rise χ : In χ (nodes π) ->
  mean_on ψ (fun φ => If (agrees φ χ) (added φ χ) 0) <= mean_on ψ (fun φ => If (agrees φ χ) (unseen_rise (pick π χ)) 0).
Proof.
  intros Hχ. destruct (pick_spec π χ π_lawful Hχ) as [He Hunseen], (node_spec π χ π_lawful Hχ) as [Hnode _].
  destruct (classic (exists_in support (fun φ => agrees φ ψ /\ agrees φ χ))) as [(φ0 & ? & ? & ?)|Hnever].
  2: { apply mean_on_le. intros φ ? ?. rewrite !If_false; [lra|..]; intros ?; apply Hnever; now exists φ. }
  destruct (within_join φ0 ψ χ) as [Hψ_within Hχ_within]; auto.
  assert (Hboth : forall X, mean_on ψ (fun φ => If (agrees φ χ) (X φ) 0) = mean_on (join ψ χ) X).
  { intros X. apply Ex_ext. intros φ _. pose proof (agrees_join φ ψ χ ψ_valid Hnode).
    pose proof (agrees_part φ _ _ Hψ_within). pose proof (agrees_part φ _ _ Hχ_within). by_tests; tauto. }
  rewrite !Hboth. unfold added, unseen_rise. erewrite mean_on_ext by (intros; now rewrite join_observe).
  destruct (ψ (pick π χ)) eqn:Hseen; [apply mean_on_le; intros; rewrite If_true by (unfold has; congruence); lra|].
  apply unseen_iff in Hseen. rewrite If_false, <- rise_on, mean_on_constant by easy.
  apply Rmult_le_compat_r; [apply mean_on_not_negative; intros; lra|].
  apply (t_is_adaptive (join ψ χ)); auto; [now apply valid_join | exists φ0; auto using agrees_join | rewrite has_join; tauto].
Qed.

Lemma gap_below_rises (h : R -> R) : (forall x y, x <= y -> 0 <= h y <= h x) ->
  gap t ψ * mean_on ψ (fun φ => h (cost_to_meet t π φ)) <=
  mean_on ψ (fun φ => along π φ (fun χ => h (cost_with_pick π χ) * unseen_rise (pick π χ))).
Proof.
  intros Hfalls. rewrite <- mean_on_scale. eapply Rle_trans; [apply mean_on_le; intros; now apply picks_close_the_gap|].
  assert (Hby_node : forall g, mean_on ψ (fun φ => along π φ (fun χ => h (cost_with_pick π χ) * g φ χ)) =
    ∑ χ ∈ nodes π, h (cost_with_pick π χ) * mean_on ψ (fun φ => If (agrees φ χ) (g φ χ) 0)).
  { intros g. symmetry. apply (pull_sum _ _ _ _ (mean_on_linear ψ)). intros χ. rewrite <- mean_on_scale.
    apply mean_on_ext. intros. by_tests; lra. }
  rewrite (Hby_node added), (Hby_node (fun _ χ => unseen_rise (pick π χ))). apply sum_le. intros χ Hχ.
  apply Rmult_le_compat_l; [apply (Hfalls _ _ (Rle_refl _)) | now apply added_at_most_rise].
Qed.

End FromANode.
End Shares.
