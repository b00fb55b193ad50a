(* With sure items, greedy's cost can be charged to the items of any other policy, each by how its own gain falls. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility MarkerSum.
From Covercheck Require Import Vocabulary Steps Plans Shorthand RulesNumbers RulesRuns RulesIndependence RulesGreedy RulesPrices.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics} {M : monotone} {S : submodular}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (α x y : R).

Definition large_gain π φ ψ e := If ((selects π e φ /\ eta <= gained ψ e φ) /\ ~ has ψ e) (gained ψ e φ) 0.

(* Cover, without the items that gain less than η: none of them can take the last step. *)
Fact cover_by_large_gains π φ ψ : finishes π -> In φ support -> valid ψ -> agrees φ ψ ->
  Q - f ψ <= sum items (large_gain π φ ψ).
Proof.
  intros Hends Hφ Hψ Hagrees. pose proof (in_support φ Hφ) as Hvalid. set (U e := selects π e φ /\ eta <= gained ψ e φ).
  eapply Rle_trans; [apply Rplus_le_compat_r, Rnot_lt_le | now apply (fill_gains φ ψ U)].
  destruct (fill_spec φ _ Hvalid (kept_within items U) ψ Hψ) as (Hχ & Hsub & Hsees).
  pose proof (fill_agrees φ _ Hvalid (kept_within items U) ψ Hψ Hagrees) as Hfits.
  assert (Hlarge : forall e, In e items -> U e -> has (fill φ ψ (kept items U)) e) by (intros; now apply Hsees, in_kept).
  clear Hsees. generalize dependent (fill φ ψ (kept items U)). intros χ Hχ Hsub Hfits Hlarge.
  assert (Htodo : forall e, In e items -> selects π e φ -> has χ e \/ In e items) by auto.
  revert χ Hχ Hsub Hfits Hlarge Htodo. generalize items at 3. intros todo.
  induction todo as [|d todo IH]; intros χ Hχ Hsub Hfits Hlarge Htodo Hshort.
  - enough (Q <= f χ) by lra. apply (holds_the_run π φ); auto. intros e He ?. now destruct (Htodo e He).
  - destruct (classic (In d items /\ selects π d φ /\ ~ has χ d)) as [(Hd & ? & Hunseen)|Hskip].
    + destruct (observe_spec φ χ d Hφ Hχ Hd) as [? Hgrows]. specialize (Hgrows Hunseen).
      apply (IH (observe φ χ d)); eauto using contained_trans, agrees_observe, has_part.
      * intros e He ?. rewrite has_observed by easy. destruct (Htodo e He) as [|[|]]; auto.
      * pose proof (gains_fall φ ψ χ d Hφ Hψ Hχ Hd Hsub Hunseen). pose proof (eta_below χ Hχ Hshort).
        apply Rnot_le_lt. intros ?. apply Hunseen, Hlarge; [easy | split; [easy | unfold gained in *; lra]].
    + apply (IH χ); auto. intros e He ?. destruct (Htodo e He) as [|[<-|]]; tauto.
Qed.

Context {I : independent} {D : deterministic}.

Definition possible_gain x := x = 0 \/ eta <= x /\ (integer_valued -> whole x).

Section Potential.
Context (α : R) (σ_greedy : greedy_within α).
Context (P : R -> R) (P_start : P 0 = 0).
Context (P_falls : forall x y, possible_gain x -> possible_gain y -> 0 < x -> y <= x -> x - y <= x * (P x - P y)).
Context (π : plan) (π_ends : finishes π) (φ : realization) (φ_possible : In φ support).

Let left_to_gain := large_gain π φ.
Let σ_lawful := covers_lawful sigma sigma_covers.
Let φ_valid := in_support φ φ_possible.

Fact large_is_possible ψ e : valid ψ -> In e items -> possible_gain (left_to_gain ψ e) /\ 0 <= left_to_gain ψ e.
Proof.
  intros Hψ He. pose proof eta_range. unfold left_to_gain, large_gain. by_tests; (split; [|lra]); [right | now left].
  split; [easy|]. intros. apply whole_minus; apply f_whole; auto. now apply observe_spec.
Qed.

Fact large_falls ψ χ e : valid ψ -> valid χ -> ψ ⊆ χ -> In e items -> left_to_gain χ e <= left_to_gain ψ e.
Proof.
  intros Hψ Hχ Hsub He. pose proof (proj2 (large_is_possible ψ e Hψ He)). unfold left_to_gain at 1, large_gain.
  by_tests; [|easy]. destruct a as [[? ?] Hunseen]. pose proof (gains_fall φ ψ χ e φ_possible Hψ Hχ He Hsub Hunseen).
  unfold left_to_gain, large_gain. rewrite If_true; [easy|]. repeat split; [easy | lra | eauto using has_part].
Qed.

(* What is paid in t steps, and the rest at the highest price so far, is within what the items' potentials have lost. *)
Fact charged_so_far t : let ψ := after sigma φ t in exists top, 0 <= top /\
  for_all items (fun e => top * left_to_gain ψ e <= α * c e) /\
  (∑ u ∈ seq 0 t, if sigma (after sigma φ u) then c (pick sigma (after sigma φ u)) else 0) + top * (Q - f ψ) <=
  ∑ e ∈ items, (α * c e * (P (left_to_gain nothing e) - P (left_to_gain ψ e)) + top * left_to_gain ψ e).
Proof.
  pose proof (proj1 σ_greedy). induction t as [|t (top & ? & Htop & Hpaid)]; cbv zeta.
  { exists 0. repeat split; [lra | intros e ?%cost_positive; nra | rewrite (sum_zero items); simpl; intros; lra]. }
  rewrite seq_S, sum_app. cbn [after sum fold_right plus]. destruct (sigma (after sigma φ t)) as [d|] eqn:Hpick;
    [|exists top; repeat split; auto; lra].
  pose proof (node_at sigma σ_lawful φ t d φ_possible Hpick) as Hψ. pose proof (after_agrees sigma σ_lawful φ φ_valid t) as Hagrees.
  replace d with (pick sigma (after sigma φ t)) by (unfold pick; now rewrite Hpick). clear d Hpick.
  generalize dependent (after sigma φ t). intros ψ Htop Hpaid Hψ Hagrees. set (χ := observe φ ψ (pick sigma ψ)).
  destruct (node_spec sigma ψ σ_lawful Hψ) as [Hvalid _], (pick_spec sigma ψ σ_lawful Hψ) as [Hd Hunseen].
  destruct (observe_spec φ ψ _ φ_possible Hvalid Hd) as [Hχ Hsub]. specialize (Hsub Hunseen). fold χ in Hχ, Hsub.
  set (top' := Rmax top (unit_price ψ)). destruct (greater_spec top (unit_price ψ)) as (? & ? & Heither). fold top' in H1, H2, Heither.
  assert (Htop' : for_all items (fun e => top' * left_to_gain ψ e <= α * c e)).
  { intros e He. destruct Heither as [-> | ->]; [now apply Htop|]. pose proof (cost_positive e He).
    unfold left_to_gain, large_gain. by_tests; [|nra]. rewrite <- (sure φ (gained ψ e)) by easy. now apply own_choice. }
  exists top'. repeat split; [lra | intros e He; pose proof (large_falls ψ χ e Hvalid Hχ Hsub He); specialize (Htop' e He); cbv beta in *; nra |].
  destruct (own_price_spec α ψ σ_greedy Hψ) as [_ <-]. unfold mean_gain. rewrite (sure φ) by easy. unfold gained. fold χ.
  pose proof (cover_by_large_gains π φ ψ π_ends φ_possible Hvalid Hagrees) as Hcover. pose proof (f_rises ψ χ Hvalid Hχ Hsub).
  apply Rle_trans with (∑ e ∈ items, (α * c e * (P (left_to_gain nothing e) - P (left_to_gain ψ e)) + top * left_to_gain ψ e) +
                        (top' - top) * sum items (left_to_gain ψ)); [unfold left_to_gain in *; nra|].
  rewrite <- sum_scale, <- sum_plus. apply sum_le. intros e He. specialize (Htop' e He). cbv beta in Htop'.
  pose proof (large_falls ψ χ e Hvalid Hχ Hsub He) as Hle.
  destruct (large_is_possible ψ e Hvalid He) as [Hx [Hpositive|Hzero]], (large_is_possible χ e Hχ He) as [Hy ?].
  - pose proof (P_falls _ _ Hx Hy Hpositive Hle). assert (0 <= P (left_to_gain ψ e) - P (left_to_gain χ e)) by nra. nra.
  - replace (left_to_gain χ e) with (left_to_gain ψ e) by lra. lra.
Qed.

Fact charging : spent sigma φ <= ∑ e ∈ items, α * c e * P (left_to_gain nothing e).
Proof.
  destruct (charged_so_far n) as (top & ? & Htop & Hpaid). fold (final sigma φ) in *.
  rewrite final_is_goal, <- (sum_trail sigma φ (fun ψ => c (pick sigma ψ))) in Hpaid by (easy || apply greedy_covers).
  rewrite (spent_is_C sigma sigma_covers φ φ_possible). unfold C, selected. rewrite sum_map, visited_is_trail by (easy || apply B).
  eapply Rle_trans; [|eapply Rle_trans; [exact Hpaid|]]; [lra|]. apply sum_le. intros e He. specialize (Htop e He). cbv beta in Htop.
  destruct (large_is_possible _ e (after_valid sigma σ_lawful φ φ_valid n) He) as [Hx [Hpositive|Hzero]]; fold (final sigma φ) in *.
  - pose proof (P_falls _ 0 Hx (or_introl eq_refl) Hpositive ltac:(lra)) as Hfall. rewrite P_start in Hfall.
    assert (1 <= P (left_to_gain (final sigma φ) e)) by nra. assert (0 <= α * c e) by nra. nra.
  - rewrite <- Hzero, P_start. lra.
Qed.

End Potential.

(* Charging: an item of π* pays by the logarithm of its own gain.
   [[greedy_within α; mean_cost sigma; largest_gain]] *)
Lemma own_charged_by_ln α : greedy_within α -> mean_cost sigma <= α * Ex (fun φ => sum items (fun e =>
  If (selects optimum e φ /\ eta <= gained nothing e φ) (c e * (1 + ln (gained nothing e φ / eta))) 0)).
Proof.
  intros σ_greedy. destruct eta_range as [Heta _]. rewrite <- Ex_scale. apply Ex_le. intros φ Hφ. rewrite <- sum_scale.
  eapply Rle_trans; [apply (charging α σ_greedy (fun x => If (0 < x) (1 + ln (x / eta)) 0)) with (π := optimum); auto|].
  - apply If_false. lra.
  - intros x y [|[? _]] Hy ? ?; [lra|]. rewrite (If_true (0 < x)), (ln_quotient x) by easy. destruct Hy as [->|[? _]].
    + rewrite If_false by lra. pose proof (ln_rises eta x). nra.
    + rewrite If_true, ln_quotient by lra. pose proof (ln_tangent x y). lra.
  - apply optimal_covers.
  - apply sum_le. intros e _. pose proof (root_has_nothing e). unfold large_gain, If at 2 3 4.
    repeat destruct decide; try tauto; by_tests; lra.
Qed.

(* Charging: an item of π* pays by the harmonic number of its own gain.
   [[greedy_within α; mean_cost sigma; largest_gain; integer_valued]] *)
Lemma own_charged_by_H α : greedy_within α -> integer_valued -> mean_cost sigma <= α * Ex (fun φ => sum items (fun e =>
  If (selects optimum e φ /\ eta <= gained nothing e φ) (c e * H (gained nothing e φ)) 0)).
Proof.
  intros σ_greedy Hwhole. destruct eta_range as [Heta _]. pose proof (H_counts O : H 0 = 0) as Hstart.
  assert (Hcount : forall x, possible_gain x -> whole x /\ 0 <= x).
  { intros x [->|[]]; split; auto using whole_literal; lra. }
  rewrite <- Ex_scale. apply Ex_le. intros φ Hφ. rewrite <- sum_scale.
  eapply Rle_trans; [apply (charging α σ_greedy H Hstart) with (π := optimum); auto|].
  - intros x y []%Hcount []%Hcount _ ?. now apply H_tangent.
  - apply optimal_covers.
  - apply sum_le. intros e _. pose proof (root_has_nothing e). unfold large_gain. by_tests; rewrite ?Hstart; tauto || lra.
Qed.

Context {G : chooses_greedily}.

(* Charging: an item of π* pays by the logarithm of its own gain. [[mean_cost sigma; largest_gain]] *)
Lemma charged_by_ln : mean_cost sigma <= alpha * Ex (fun φ => sum items (fun e =>
  If (selects optimum e φ /\ eta <= gained nothing e φ) (c e * (1 + ln (gained nothing e φ / eta))) 0)).
Proof. apply own_charged_by_ln, greedy_within_alpha. Qed.

(* Charging: an item of π* pays by the harmonic number of its own gain. [[mean_cost sigma; largest_gain; integer_valued]] *)
Lemma charged_by_H : integer_valued -> mean_cost sigma <= alpha * Ex (fun φ => sum items (fun e =>
  If (selects optimum e φ /\ eta <= gained nothing e φ) (c e * H (gained nothing e φ)) 0)).
Proof. apply own_charged_by_H, greedy_within_alpha. Qed.

End Rules.
