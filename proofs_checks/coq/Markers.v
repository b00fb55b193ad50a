(* The markers, as points on the road from 0 to Q. *)

From Coq Require Import Reals List Sorted Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Runs.
Import ListNotations.
Local Open Scope R_scope.

Lemma levels_rise {problem : instance} ρ i j : Sorted (fun ψ ψ' => f ψ <= f ψ') ρ -> (forall ψ, In ψ ρ -> f ψ < Q) ->
  (i <= j)%nat -> level ρ i <= level ρ j.
Proof.
  intros Hsorted Hshort Hij. apply Sorted_StronglySorted in Hsorted; [|intros ? ? ?; lra].
  unfold level. assert (Hle : (i - 1 <= j - 1)%nat) by lia. revert Hle. generalize (i - 1)%nat (j - 1)%nat.
  clear - Hshort Hsorted. induction Hsorted as [|ψ l _ IH Hfirst]; intros [|a] [|b] Hab; simpl in *; try lra; try lia.
  - destruct (nth_in_or_default b (map f l) Q) as [(χ & <- & Hχ)%in_map_iff | ->]; [|left; auto].
    now apply (proj1 (Forall_forall _ _) Hfirst).
  - apply IH; [auto | lia].
Qed.

Section Markers.
Context {problem : instance} (given : assumptions) (σ : policy) (σ_covers : covering σ).
Context (ρ : list subrealization) (ordered : marker_order σ ρ).
Implicit Types (φ : realization) (ψ : subrealization).

Lemma marker_iff ψ : In ψ ρ <-> nonleaf σ ψ.
Proof. apply ordered. Qed.

Lemma marker_choice ψ : In ψ ρ -> choice_at σ ψ.
Proof. intros Hψ%marker_iff. now apply nonleaf_choice. Qed.

Lemma level_of_marker i : In i (markers ρ) -> exists ψ, In ψ ρ /\ level ρ i = f ψ.
Proof.
  intros Hi%in_seq. assert (Hin : In (level ρ i) (map f ρ)) by (apply nth_In; rewrite map_length; lia).
  apply in_map_iff in Hin as (ψ & ? & ?). eauto.
Qed.

Lemma level_range i : In i (markers ρ) -> 0 <= level ρ i < Q.
Proof. intros (ψ & []%marker_choice & ->)%level_of_marker. auto using f_nonnegative. Qed.

Lemma level_end : level ρ (length ρ + 1) = Q.
Proof. apply nth_overflow. rewrite map_length. lia. Qed.

Lemma level_monotone i j : (i <= j)%nat -> level ρ i <= level ρ j.
Proof. apply levels_rise; [apply ordered | intros; now apply marker_choice]. Qed.

Lemma ε_nonnegative i : 0 <= ε ρ i.
Proof. pose proof (level_monotone i (i + 1) ltac:(lia)). unfold ε. lra. Qed.

Lemma marker_has_level ψ : In ψ ρ -> exists j, (1 <= j)%nat /\ level ρ j = f ψ.
Proof.
  intros Hψ%(in_map f). destruct (In_nth _ _ Q Hψ) as (j & _ & <-). exists (S j). unfold level. split; [|f_equal]; lia.
Qed.

Lemma level_start : level ρ 1 = 0.
Proof.
  destruct (possible_realization given) as (φ & Hφ & Hchance).
  assert (Hroot : In nothing ρ) by (apply marker_iff; exists φ; auto using visited_root).
  destruct (marker_has_level _ Hroot) as (j & Hj%level_monotone & Hzero). rewrite (f_nothing given) in Hzero.
  enough (0 <= level ρ 1) by lra. apply level_range, in_seq. destruct ρ; [easy | simpl; lia].
Qed.

Lemma lengths_before j : level ρ j <= Q -> 0 <= level ρ j ->
  ∑ i ∈ markers ρ, (if Rlt_dec (level ρ i) (level ρ j) then ε ρ i else 0) = level ρ j.
Proof.
  intros Hbelow Habove. set (cut i := Rmin (level ρ i) (level ρ j)).
  rewrite (sum_ext _ _ (fun i => cut (i + 1)%nat - cut i)); unfold markers.
  - rewrite telescope. unfold cut. rewrite level_end, level_start, Rmin_right, Rmin_left; lra.
  - intros i _. pose proof (ε_nonnegative i). unfold cut, ε, Rmin in *.
    assert (level ρ j <= level ρ i \/ level ρ (i + 1) <= level ρ j).
    { destruct (Nat.le_gt_cases j i); [left | right]; apply level_monotone; lia. }
    destruct Rlt_dec; repeat destruct Rle_dec; lra.
Qed.

Lemma leads_to_iff ψ i φ : In i (markers ρ) -> In φ realizations ->
  leads_to σ ρ ψ i φ = true <-> In ψ (visited σ φ) /\ passes σ (level ρ i) φ ψ.
Proof.
  intros Hi Hφ. rewrite <- last_upto_iff by auto using level_range.
  unfold leads_to. change (last_upto _ _) with (last_before σ ρ i φ). now destruct same.
Qed.

Lemma leads_to_last i φ : leads_to σ ρ (last_before σ ρ i φ) i φ = true.
Proof. unfold leads_to. now destruct same. Qed.

Lemma last_before_visited i φ : In i (markers ρ) -> In φ realizations -> In (last_before σ ρ i φ) (visited σ φ).
Proof. intros Hi Hφ. now apply (leads_to_iff _ i φ Hi Hφ), leads_to_last. Qed.

(* The events ψ ⇝ i split up any list of nodes that holds the visited ones. *)
Lemma sum_leads_to l i φ (g : subrealization -> R) : In i (markers ρ) -> In φ realizations ->
  NoDup l -> incl (visited σ φ) l ->
  ∑ ψ ∈ l, (if leads_to σ ρ ψ i φ then g ψ else 0) = g (last_before σ ρ i φ).
Proof.
  intros Hi Hφ Hdistinct Hall. rewrite (sum_only _ _ (last_before σ ρ i φ)); auto using last_before_visited.
  - now rewrite leads_to_last.
  - intros ψ _ Hother. unfold leads_to. destruct same; congruence.
Qed.

Lemma visited_markers φ : In φ realizations -> 0 < chance φ -> incl (visited σ φ) ρ.
Proof. intros Hφ Hchance ψ Hψ. apply marker_iff. now exists φ. Qed.

(* The heart of Fact 1: the subintervals that one step passes add up to its gain. *)
Lemma lengths_passed φ ψ : In φ realizations -> 0 < chance φ -> In ψ (visited σ φ) ->
  ∑ i ∈ markers ρ, (if leads_to σ ρ ψ i φ then ε ρ i else 0) = F ψ (σ ψ) φ.
Proof.
  intros Hφ Hchance Hψ. pose proof (visited_markers φ Hφ Hchance) as Hmarkers.
  destruct (marker_choice ψ (Hmarkers ψ Hψ)) as [Hvalid Hshort Hitem Hunseen].
  destruct (marker_has_level ψ (Hmarkers ψ Hψ)) as (a & _ & Ha).
  assert (exists b, level ρ b = f (next σ φ ψ)) as [b Hb].
  { destruct (run_next σ _ _ _ _ (visited_runs given σ σ_covers φ Hφ) Hψ) as [Hnext| ->]; [|eauto using level_end].
    destruct (marker_has_level _ (Hmarkers _ Hnext)) as (b & _ & ?). eauto. }
  pose proof (F_nonnegative given φ ψ _ Hφ Hvalid Hitem Hunseen) as Hgain.
  pose proof (f_nonnegative given ψ Hvalid).
  assert (f (next σ φ ψ) <= Q) by now apply f_at_most_Q, valid_observe.
  change (F ψ (σ ψ) φ) with (f (next σ φ ψ) - f ψ) in *.
  rewrite <- Ha, <- Hb, <- (lengths_before a), <- (lengths_before b), <- sum_minus by lra.
  apply sum_ext. intros i Hi. pose proof (leads_to_iff ψ i φ Hi Hφ) as [Honly Hif]. unfold passes in *.
  destruct leads_to; [destruct (Honly eq_refl)|]; repeat destruct Rlt_dec; try lra.
  enough (false = true) by easy. apply Hif. split; [assumption | lra].
Qed.

(* Whether ψ ⇝ i depends only on the items of ψ and on the one selected at ψ. *)
Lemma leads_to_alike ψ i e φ φ' : In i (markers ρ) -> In φ realizations -> In φ' realizations ->
  ψ e = None -> σ ψ <> e -> alike_except e φ φ' -> leads_to σ ρ ψ i φ = leads_to σ ρ ψ i φ'.
Proof.
  intros Hi Hφ Hφ' Hunseen Hother Halike. apply Bool.eq_true_iff_eq. rewrite !leads_to_iff by assumption.
  unfold passes. rewrite (next_alike σ e φ φ') by assumption.
  assert (alike_except e φ' φ) by (intros d Hd; symmetry; auto).
  split; intros [Hψ ?]; (split; [|assumption]).
  - apply (run_alike σ e φ φ' nothing (visited σ φ)); auto using visited_runs.
  - apply (run_alike σ e φ' φ nothing (visited σ φ')); auto using visited_runs.
Qed.

End Markers.
