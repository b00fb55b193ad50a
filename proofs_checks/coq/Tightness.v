(* For each q ≥ 1, an instance of Set Cover on which greedy pays H(q) times the optimum.

   There are q elements. Item 0 covers them all and costs 1. For j = 1, ..., q, item j covers element j and costs 1/j.
   With j elements left, item 0 and item j tie at the unit price 1/j. Greedy takes item j, and so pays 1/q + ... + 1/1. *)

From Coq Require Import Reals List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Runs.
Import ListNotations.
Local Open Scope R_scope.
Implicit Types (φ : realization) (ψ χ : subrealization).

(* Of the items 1, ..., m: how many ψ lacks, and the last of those, or 0. *)
Fixpoint missing ψ (m : nat) : nat :=
  match m with O => O | S m' => if ψ m then missing ψ m' else S (missing ψ m') end.
Fixpoint last_missing ψ (m : nat) : item :=
  match m with O => O | S m' => if ψ m then last_missing ψ m' else m end.

Lemma last_missing_spec ψ m : let j := last_missing ψ m in
  (missing ψ m <= j <= m)%nat /\ (j = O \/ ψ j = None) /\ forall d, (j < d <= m)%nat -> ψ d <> None.
Proof.
  induction m as [|m (? & ? & Hlater)]; simpl; [repeat split; auto; lia|].
  destruct (ψ (S m)) eqn:Hseen; repeat split; auto; try lia.
  intros d ?. destruct (Nat.eq_dec d (S m)); [congruence | apply Hlater; lia].
Qed.

Lemma missing_falls ψ χ m : ψ ⊆ χ -> (missing χ m <= missing ψ m)%nat.
Proof.
  intros Hsub. induction m; simpl; [easy|]. destruct (ψ (S m)) eqn:Hseen; [now rewrite (Hsub _ _ Hseen)|].
  destruct (χ (S m)); lia.
Qed.

Lemma missing_all ψ m : (forall d, (1 <= d <= m)%nat -> ψ d = None) -> missing ψ m = m.
Proof. induction m as [|m IH]; intros Hall; simpl; [easy|]. rewrite Hall, IH; intros; try apply Hall; lia. Qed.

Lemma missing_none ψ m : missing ψ m = O <-> forall d, (1 <= d <= m)%nat -> ψ d <> None.
Proof.
  induction m as [|m IH]; simpl; [split; [lia | easy]|]. destruct (ψ (S m)) eqn:Hseen.
  - rewrite IH. split; intros Hall d ?; [destruct (Nat.eq_dec d (S m)); [congruence|] |]; apply Hall; lia.
  - split; [easy|]. intros Hall. destruct (Hall (S m)); [lia | easy].
Qed.

Section Tight.
Context (q : nat) (q_positive : (1 <= q)%nat).

Definition uncovered ψ : nat := if ψ O then O else missing ψ q.

Local Instance harmonic_costs : instance := {|
  n := S q; k := 1; p _ _ := 1; c e := match e with O => 1 | _ => 1 / INR e end;
  f ψ := INR q - INR (uncovered ψ); Q := INR q |}.

Definition one_by_one : policy := fun ψ => last_missing ψ q.
Definition all_at_once : policy := fun _ => O.

Lemma extend_at ψ e o d : (d <= q)%nat -> extend ψ e o d = if Nat.eq_dec d e then Some o else ψ d.
Proof. intros ?. unfold extend, items, seen_in at 1. rewrite nth_table; [easy | simpl; lia]. Qed.

Lemma missing_extend ψ e o m : (m <= q)%nat -> ψ (S e) = None ->
  missing ψ m = ((if lt_dec e m then 1 else 0) + missing (extend ψ (S e) o) m)%nat.
Proof.
  intros Hm Hunseen. induction m as [|m IH]; [easy|]. cbn [missing]. rewrite extend_at, IH by lia.
  destruct Nat.eq_dec as [[= ->]|]; [rewrite Hunseen | destruct (ψ (S m))]; repeat destruct lt_dec; lia.
Qed.

Lemma gain_of ψ e o : In e items -> ψ e = None ->
  gain ψ e o = match e with O => INR (uncovered ψ) | _ => if ψ O then 0 else 1 end.
Proof.
  intros He%in_items Hunseen. simpl in He. unfold gain. cbn [f harmonic_costs]. unfold uncovered. rewrite extend_at by lia.
  destruct e as [|e]; [simpl; lra|]. destruct Nat.eq_dec; [easy|]. destruct (ψ O); [lra|].
  rewrite (missing_extend ψ e o q), plus_INR by easy. destruct lt_dec; [change (INR 1) with 1; lra | lia].
Qed.

Lemma uncovered_falls ψ χ : ψ ⊆ χ -> INR (uncovered χ) <= INR (uncovered ψ).
Proof.
  intros Hsub. apply le_INR. unfold uncovered. destruct (ψ O) eqn:Hseen; [now rewrite (Hsub _ _ Hseen)|].
  destruct (χ O); [lia | now apply missing_falls].
Qed.

Lemma short_iff ψ : f ψ < Q <-> ψ O = None /\ (1 <= missing ψ q)%nat.
Proof.
  simpl. unfold uncovered. destruct (ψ O); [simpl; split; [lra | easy]|].
  split; [split; [easy | apply (INR_lt 0); simpl; lra] | intros [_ ?%lt_0_INR]; lra].
Qed.

Lemma cost_is_positive e : 0 < c e.
Proof. destruct e; [simpl; lra|]. apply Rdiv_lt_0_compat; [lra | apply lt_0_INR; lia]. Qed.

Lemma meets_assumptions : assumptions.
Proof.
  split; try (intros; simpl; lra).
  - intros. apply cost_is_positive.
  - cbn [f harmonic_costs]. unfold uncovered. rewrite nothing_unseen, missing_all by auto using nothing_unseen. lra.
  - intros ψ χ _ _ ?%uncovered_falls. simpl. lra.
  - intros ψ χ e o _ _ Hsub He Hunseen _.
    assert (ψ e = None) by (destruct (ψ e) eqn:Hseen; [apply Hsub in Hseen; congruence | easy]).
    rewrite !gain_of by easy. destruct e; [now apply Rle_ge, uncovered_falls|].
    destruct (ψ O) eqn:Hseen; [rewrite (Hsub _ _ Hseen) | destruct (χ O)]; lra.
  - now apply lt_0_INR.
  - intros [|o φ] [? _]%in_tuples; [easy|]. simpl. lra.
Qed.

Lemma mean_gain_of ψ e : In e items -> ψ e = None -> ψ O = None ->
  E (F ψ e) = match e with O => INR (missing ψ q) | _ => 1 end.
Proof.
  intros He Hunseen Hroot. rewrite <- (E_constant meets_assumptions). apply (E_ext meets_assumptions). intros φ _ _.
  unfold F. rewrite gain_of by easy. unfold uncovered. now rewrite Hroot.
Qed.

Lemma one_by_one_covers : covering one_by_one.
Proof.
  intros ψ _ [_ ?]%short_iff. unfold one_by_one. destruct (last_missing_spec ψ q) as (? & [|] & _); [lia|].
  split; [apply in_items; simpl; lia | easy].
Qed.

(* With j the last missing item, at most j elements are left, so no item has a unit price below 1/j. *)
Lemma one_by_one_is_greedy : greedy 1 one_by_one.
Proof.
  split; [lra | split; [apply one_by_one_covers|]]. intros ψ e Hψ Hshort He Hunseen _.
  destruct (one_by_one_covers ψ Hψ Hshort). apply short_iff in Hshort as [Hroot ?].
  unfold finite_price, price. rewrite !mean_gain_of by easy. unfold one_by_one.
  destruct (last_missing_spec ψ q) as (? & _ & Hlater). destruct (last_missing ψ q) as [|j]; [lia|]. split; [lra|].
  assert (Hfewer : forall m, (1 <= m <= S j)%nat -> 1 / INR (S j) <= 1 / INR m).
  { intros m ?. apply Rmult_le_compat_l, Rinv_le_contravar; [lra | apply lt_0_INR | apply le_INR]; lia. }
  cbn [c harmonic_costs]. destruct e as [|e]; [specialize (Hfewer (missing ψ q) ltac:(lia)); lra|].
  enough (S e <= S j)%nat by (specialize (Hfewer (S e) ltac:(lia)); lra).
  apply in_items in He. simpl in He. apply Nat.nlt_ge. intros ?. apply (Hlater (S e)); [lia | easy].
Qed.

(* From the node that lacks just the items 0, ..., j, greedy pays H(j). *)
Lemma cost_from φ ψ l : run one_by_one φ ψ l -> forall j, (j <= q)%nat ->
  (forall d, (d <= q)%nat -> ψ d = None <-> (d <= j)%nat) -> sum (map one_by_one l) c = harmonic j.
Proof.
  induction 1 as [ψ _ Hcover|ψ l [_ [_ ?]%short_iff _ Hunseen] _ IH]; intros j Hj Hlacks.
  - destruct j; [easy|]. enough (f ψ < Q) by lra. apply short_iff. split; [apply Hlacks; lia|].
    apply Nat.neq_0_lt_0. intros Hnone. apply (proj1 (missing_none ψ q) Hnone 1%nat), Hlacks; lia.
  - destruct (last_missing_spec ψ q) as (? & _ & Hlater). fold (one_by_one ψ) in *. apply Hlacks in Hunseen; [|lia].
    assert (Hpick : one_by_one ψ = j).
    { apply Nat.le_antisymm, Nat.nlt_ge; [easy|]. intros ?. apply (Hlater j), Hlacks; lia. }
    destruct j as [|j]; [lia|]. cbn [map sum fold_right]. fold (sum (map one_by_one l) c). rewrite (IH j), Hpick; [|lia|].
    + unfold harmonic. rewrite seq_S, sum_app. cbn [c harmonic_costs sum fold_right plus]. lra.
    + intros d ?. unfold next, observe. rewrite extend_at, Hpick by easy.
      destruct Nat.eq_dec; [split; [easy | lia] | rewrite Hlacks; lia].
Qed.

Lemma one_by_one_cost : E (C one_by_one) = harmonic q.
Proof.
  rewrite <- (E_constant meets_assumptions). apply (E_ext meets_assumptions). intros φ Hφ _.
  apply (cost_from φ nothing); [now apply (visited_runs meets_assumptions _ one_by_one_covers) | easy|].
  intros d ?. now rewrite nothing_unseen.
Qed.

Lemma all_at_once_covers : covering all_at_once.
Proof. intros ψ _ [? _]%short_iff. split; [now left | easy]. Qed.

Lemma all_at_once_cost : E (C all_at_once) = 1.
Proof.
  rewrite <- (E_constant meets_assumptions). apply (E_ext meets_assumptions). intros φ Hφ _. unfold C, selected.
  pose proof (visited_root meets_assumptions _ all_at_once_covers φ Hφ) as Hroot.
  pose proof (run_never_repeats _ _ _ _ (visited_runs meets_assumptions _ all_at_once_covers φ Hφ)) as Hdistinct.
  destruct (visited all_at_once φ) as [|ψ [|χ l]]; [easy | simpl; lra|].
  apply NoDup_cons_iff in Hdistinct as [[] _]. now left.
Qed.

(* Only the items 0 and 1 cover element 1, and each costs 1. *)
Lemma must_pay π φ ψ l : run π φ ψ l -> ψ O = None -> ψ 1%nat = None -> 1 <= sum (map π l) c.
Proof.
  induction 1 as [ψ _ Hcover|ψ l _ _ IH]; intros Hall Hfirst.
  - enough (f ψ < Q) by lra. apply short_iff. split; [easy|].
    apply Nat.neq_0_lt_0. intros Hnone. now apply (proj1 (missing_none ψ q) Hnone 1%nat).
  - change (1 <= c (π ψ) + sum (map π l) c). pose proof (cost_is_positive (π ψ)).
    assert (0 <= sum (map π l) c) by (apply sum_nonnegative; left; apply cost_is_positive).
    unfold next, observe in IH. rewrite !extend_at in IH by lia.
    destruct (π ψ) as [|[|e]]; [simpl in *; lra .. | specialize (IH Hall Hfirst); lra].
Qed.

Lemma no_policy_pays_less π : covering π -> 1 <= E (C π).
Proof.
  intros π_covers. rewrite <- (E_constant meets_assumptions 1). apply (E_le meets_assumptions). intros φ Hφ _.
  apply (must_pay π φ nothing); auto using nothing_unseen, (visited_runs meets_assumptions).
Qed.

End Tight.

Lemma bound_is_attained : tightness.
Proof.
  intros q Hq. exists (harmonic_costs q), (one_by_one q), all_at_once. rewrite all_at_once_cost, one_by_one_cost by easy.
  split; [now apply meets_assumptions|]. split.
  { intros ψ _. exists (Z.of_nat q - Z.of_nat (uncovered q ψ))%Z. now rewrite minus_IZR, <- !INR_IZR_INZ. }
  split; [easy|]. split; [now apply one_by_one_is_greedy|]. split; [now apply all_at_once_covers|].
  split; [now apply no_policy_pays_less | lra].
Qed.
