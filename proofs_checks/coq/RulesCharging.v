(* Greedy's cost can be charged to the items of any other policy, each by how its own gain falls along the run. *)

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

Definition possible_gain x := x = 0 \/ eta <= x /\ (integer_valued -> whole x).

Definition is_potential (P : R -> R) : Prop := P 0 = 0 /\
  forall x y, possible_gain x -> possible_gain y -> 0 < x -> y <= x -> x - y <= x * (P x - P y).

Fact ln_is_potential : is_potential (fun x => If (0 < x) (1 + ln (x / eta)) 0).
Proof.
  destruct eta_range as [Heta _]. split; [apply If_false; lra|].
  intros x y [|[? _]] Hy ? ?; [lra|]. rewrite (If_true (0 < x)), (ln_quotient x) by easy. destruct Hy as [->|[? _]].
  - rewrite If_false by lra. pose proof (ln_rises eta x). nra.
  - rewrite If_true, ln_quotient by lra. pose proof (ln_tangent x y). lra.
Qed.

Fact H_is_potential : integer_valued -> is_potential H.
Proof.
  intros Hwhole. destruct eta_range as [Heta _]. split; [exact (H_counts O)|].
  assert (Hcount : forall x, possible_gain x -> whole x /\ 0 <= x).
  { intros x [->|[]]; split; auto using whole_literal; lra. }
  intros x y []%Hcount []%Hcount _ ?. now apply H_tangent.
Qed.

Definition priced_gain φ ψ := unit_price ψ * gained ψ (pick sigma ψ) φ.

(* On one realization. No item's gain there is ever worth more than its budget, at greedy's unit price. *)
Section Potential.
Context (P : R -> R) (P_is_potential : is_potential P).
Context (π : plan) (π_ends : finishes π) (φ : realization) (φ_possible : In φ support).
Context (budget : item -> R) (budget_positive : forall e, In e items -> 0 < budget e).
Context (within_budget : forall ψ e, In ψ (nodes sigma) -> In e items -> ~ has ψ e -> unit_price ψ * gained ψ e φ <= budget e).

Let P_start := proj1 P_is_potential.
Let P_falls := proj2 P_is_potential.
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
  for_all items (fun e => top * left_to_gain ψ e <= budget e) /\
  (∑ u ∈ seq 0 t, if sigma (after sigma φ u) then priced_gain φ (after sigma φ u) else 0) + top * (Q - f ψ) <=
  ∑ e ∈ items, (budget e * (P (left_to_gain nothing e) - P (left_to_gain ψ e)) + top * left_to_gain ψ e).
Proof.
  induction t as [|t (top & ? & Htop & Hpaid)]; cbv zeta.
  { exists 0. repeat split; [lra | intros e ?%budget_positive; nra | rewrite (sum_zero items); simpl; intros; lra]. }
  rewrite seq_S, sum_app. cbn [after sum fold_right plus]. destruct (sigma (after sigma φ t)) as [d|] eqn:Hpick;
    [|exists top; repeat split; auto; lra].
  pose proof (node_at sigma σ_lawful φ t d φ_possible Hpick) as Hψ. pose proof (after_agrees sigma σ_lawful φ φ_valid t) as Hagrees.
  replace d with (pick sigma (after sigma φ t)) by (unfold pick; now rewrite Hpick). clear d Hpick.
  generalize dependent (after sigma φ t). intros ψ Htop Hpaid Hψ Hagrees. set (χ := observe φ ψ (pick sigma ψ)).
  destruct (node_spec sigma ψ σ_lawful Hψ) as [Hvalid _], (pick_spec sigma ψ σ_lawful Hψ) as [Hd Hunseen].
  destruct (observe_spec φ ψ _ φ_possible Hvalid Hd) as [Hχ Hsub]. specialize (Hsub Hunseen). fold χ in Hχ, Hsub.
  set (top' := Rmax top (unit_price ψ)). destruct (greater_spec top (unit_price ψ)) as (? & ? & Heither). fold top' in H0, H1, Heither.
  assert (Htop' : for_all items (fun e => top' * left_to_gain ψ e <= budget e)).
  { intros e He. destruct Heither as [-> | ->]; [now apply Htop|]. pose proof (budget_positive e He).
    unfold left_to_gain, large_gain. by_tests; [|nra]. now apply within_budget. }
  exists top'. repeat split; [lra | intros e He; pose proof (large_falls ψ χ e Hvalid Hχ Hsub He); specialize (Htop' e He); cbv beta in *; nra |].
  unfold priced_gain at 2, gained. fold χ.
  pose proof (cover_by_large_gains π φ ψ π_ends φ_possible Hvalid Hagrees) as Hcover. pose proof (f_rises ψ χ Hvalid Hχ Hsub).
  apply Rle_trans with (∑ e ∈ items, (budget e * (P (left_to_gain nothing e) - P (left_to_gain ψ e)) + top * left_to_gain ψ e) +
                        (top' - top) * sum items (left_to_gain ψ)); [unfold left_to_gain in *; nra|].
  rewrite <- sum_scale, <- sum_plus. apply sum_le. intros e He. specialize (Htop' e He). cbv beta in Htop'.
  pose proof (large_falls ψ χ e Hvalid Hχ Hsub He) as Hle.
  destruct (large_is_possible ψ e Hvalid He) as [Hx [Hpositive|Hzero]], (large_is_possible χ e Hχ He) as [Hy ?].
  - pose proof (P_falls _ _ Hx Hy Hpositive Hle). assert (0 <= P (left_to_gain ψ e) - P (left_to_gain χ e)) by nra. nra.
  - replace (left_to_gain χ e) with (left_to_gain ψ e) by lra. lra.
Qed.

Fact charging : sum (nodes sigma) (fun ψ => If (agrees φ ψ) (priced_gain φ ψ) 0) <=
  ∑ e ∈ items, budget e * P (left_to_gain nothing e).
Proof.
  destruct (charged_so_far n) as (top & ? & Htop & Hpaid). fold (final sigma φ) in *.
  rewrite final_is_goal, <- (sum_trail sigma φ (priced_gain φ)) in Hpaid by (easy || apply greedy_covers).
  rewrite sum_visited by easy.
  eapply Rle_trans; [|eapply Rle_trans; [exact Hpaid|]]; [lra|]. apply sum_le. intros e He. specialize (Htop e He). cbv beta in Htop.
  destruct (large_is_possible _ e (after_valid sigma σ_lawful φ φ_valid n) He) as [Hx [Hpositive|Hzero]]; fold (final sigma φ) in *.
  - pose proof (P_falls _ 0 Hx (or_introl eq_refl) Hpositive ltac:(lra)) as Hfall. rewrite P_start in Hfall.
    assert (1 <= P (left_to_gain (final sigma φ) e)) by nra. assert (0 <= budget e) by nra. nra.
  - rewrite <- Hzero, P_start. lra.
Qed.

End Potential.

Context {I : independent}.

Fact charged_in_the_mean α P (budget : realization -> item -> R) : greedy_within α -> is_potential P ->
  (forall φ e, In φ support -> In e items -> 0 < budget φ e /\
     forall ψ, In ψ (nodes sigma) -> ~ has ψ e -> unit_price ψ * gained ψ e φ <= budget φ e) ->
  mean_cost sigma <= Ex (fun φ => ∑ e ∈ items, budget φ e * P (large_gain optimum φ nothing e)).
Proof.
  intros σ_greedy HP Hbudget. rewrite cost_is_priced_gain.
  2: { intros ψ Hψ. destruct (pick_spec sigma ψ (covers_lawful _ sigma_covers) Hψ).
       rewrite gain_at_node by easy. now apply (gains_within α). }
  apply Ex_le. intros φ Hφ. apply (charging P HP optimum); [apply optimal_covers | easy | intros; now apply Hbudget ..].
Qed.

(** * Any number of states *)

(* The gain in one state, times that state's chance, is a part of the expected gain. *)
Fact state_within_mean φ ψ e : In φ support -> valid ψ -> In e items -> ~ has ψ e -> p e (φ e) * gained ψ e φ <= mean_gain ψ e.
Proof.
  intros Hφ%in_support Hψ He Hunseen%unseen_iff. unfold mean_gain. rewrite Ex_is_E.
  change (p e (φ e) * gain ψ e (φ e) <= E (fun φ => gain ψ e (φ e))). rewrite (E_one_item given e (gain ψ e) He).
  apply (term_le_sum states (fun o => p e o * gain ψ e o)); [|now apply state_exists].
  intros o Ho. apply Rmult_le_pos; [now apply I|]. unfold gain.
  pose proof (contained_observe (with_state φ e o) ψ e Hψ He Hunseen) as Hsub. unfold observe in Hsub.
  rewrite with_state_at in Hsub by easy. destruct Nat.eq_dec; [|easy].
  pose proof (f_rises ψ _ Hψ (valid_extend ψ e o Hψ Ho) Hsub). lra.
Qed.

(* Whether π selects e says nothing of the state of e, and each state adds at most 1 to the mean of 1/p. *)
Fact mean_inverse_chance π e : lawful π -> In e items ->
  Ex (fun φ => If (selects π e φ) 1 0 * / p e (φ e)) <= most_states * chance_of (selects π e).
Proof.
  intros Hπ He. rewrite (averaging e _ (fun φ => Ex (fun φ' => / p e (φ' e)) * If (selects π e φ) 1 0) He), Ex_scale.
  - apply Rmult_le_compat_r; [apply chance_range|]. rewrite Ex_is_E, (E_one_item given e (fun o => / p e o) He).
    apply Rle_trans with (∑ o ∈ states, 1); [|rewrite sum_constant; unfold states, most_states; rewrite seq_length; lra].
    apply sum_le. intros o _. destruct (inverse (p e o)) as [[->| ->] _]; lra.
  - intros φ Hφ. rewrite Rmult_comm, <- Ex_scale. apply Ex_ext. intros φ' _. pose proof (redrawn_selects π φ e φ' Hπ Hφ).
    unfold redrawn at 2. rewrite with_state_at by easy. destruct Nat.eq_dec; [by_tests; tauto || lra | easy].
Qed.

Fact R_is_possible : eta <= largest_gain /\ possible_gain largest_gain.
Proof.
  enough (eta <= largest_gain) by (split; [|right; split; [|apply constants_whole]]; easy).
  destruct greedy_covers as (_ & Hends & Hlawful), (last_step sigma _ Hends some_is_possible) as (Hψ & _ & ?).
  destruct (node_spec _ _ Hlawful Hψ) as [Hvalid _], (pick_spec _ _ Hlawful Hψ) as [He Hunseen].
  pose proof (eta_below _ Hvalid (node_short _ _ sigma_covers Hψ)).
  pose proof (gain_below_R _ _ _ some_is_possible Hvalid He Hunseen). unfold gained in *. lra.
Qed.

(* In the state that it has, an item of π* is charged its cost over that state's chance. *)
Fact charged_by_states α P : greedy_within α -> is_potential P ->
  mean_cost sigma <= α * mean_cost optimum * most_states * P largest_gain.
Proof.
  intros σ_greedy HP. pose proof (proj1 σ_greedy). pose proof R_positive. destruct R_is_possible as [_ HR].
  assert (Hchance : forall φ e, In φ support -> In e items -> 0 < / p e (φ e)).
  { intros φ e [_ ?]%support_by_items ?. apply Rinv_0_lt_compat. auto. }
  assert (Htop : forall x, possible_gain x -> x <= largest_gain -> P x <= P largest_gain).
  { intros x Hx ?. pose proof (proj2 HP _ x HR Hx). nra. }
  assert (0 <= P largest_gain) by (rewrite <- (proj1 HP); apply Htop; [now left | lra]).
  eapply Rle_trans; [apply (charged_in_the_mean α P (fun φ e => α * c e * / p e (φ e)) σ_greedy HP)|].
  { intros φ e Hφ He. pose proof (Hchance φ e Hφ He). pose proof (cost_positive e He).
    split; [apply Rmult_lt_0_compat; nra|]. intros ψ Hψ Hunseen. assert (0 < p e (φ e)) by now apply support_by_items.
    pose proof (state_within_mean φ ψ e Hφ (proj1 (node_spec _ _ (covers_lawful _ sigma_covers) Hψ)) He Hunseen).
    pose proof (own_choice α ψ e σ_greedy Hψ He Hunseen). destruct (price_within α σ_greedy ψ Hψ) as [? _].
    apply (Rmult_le_reg_r (p e (φ e))); [easy|]. rewrite (Rmult_assoc (α * c e)), Rinv_l; nra. }
  unfold mean_cost. rewrite !Ex_sum, <- sum_scale, <- !sum_scale_right. apply sum_le. intros e He.
  pose proof (cost_positive e He). assert (Hfactor : 0 <= α * c e * P largest_gain) by (apply Rmult_le_pos; nra).
  apply Rle_trans with (α * c e * P largest_gain * Ex (fun φ => If (selects optimum e φ) 1 0 * / p e (φ e))).
  - rewrite <- Ex_scale. apply Ex_le. intros φ Hφ. pose proof (Hchance φ e Hφ He).
    assert (P (large_gain optimum φ nothing e) <= If (selects optimum e φ) 1 0 * P largest_gain).
    { destruct (large_is_possible optimum φ Hφ nothing e (proj1 root_spec) He) as [Hgain _]. revert Hgain.
      pose proof (gain_below_R φ nothing e Hφ (proj1 root_spec) He (root_has_nothing e)).
      unfold large_gain. by_tests; intros; rewrite ?(proj1 HP), ?Rmult_1_l; auto; tauto || lra. }
    assert (0 < α * c e * / p e (φ e)) by (apply Rmult_lt_0_compat; nra). nra.
  - rewrite (constant_on_event (selects optimum e)).
    pose proof (mean_inverse_chance optimum e (covers_lawful _ optimum_covers) He). nra.
Qed.

(* The bound of Deshpande, Hellerstein and Kletenik. [greedy_within α; mean_cost sigma; most_states; largest_gain] *)
Lemma own_bound_by_states α : greedy_within α ->
  eta <= largest_gain /\ mean_cost sigma <= α * mean_cost optimum * most_states * (1 + ln (largest_gain / eta)).
Proof.
  intros σ_greedy. split; [apply R_is_possible|]. pose proof (charged_by_states α _ σ_greedy ln_is_potential) as Hbound. cbv beta in Hbound.
  now rewrite If_true in Hbound by apply R_positive.
Qed.

(* The bound of Deshpande, Hellerstein and Kletenik, for integer values.
   [greedy_within α; mean_cost sigma; most_states; largest_gain; integer_valued] *)
Lemma own_bound_by_states_and_H α : greedy_within α -> integer_valued ->
  mean_cost sigma <= α * mean_cost optimum * most_states * H largest_gain.
Proof. intros. now apply charged_by_states, H_is_potential. Qed.

Section Greedy.
Context {G : chooses_greedily}.

(* The bound of Deshpande, Hellerstein and Kletenik. [mean_cost sigma; most_states; largest_gain] *)
Lemma bound_by_states :
  eta <= largest_gain /\ mean_cost sigma <= alpha * mean_cost optimum * most_states * (1 + ln (largest_gain / eta)).
Proof. apply own_bound_by_states, greedy_within_alpha. Qed.

(* The bound of Deshpande, Hellerstein and Kletenik, for integer values.
   [mean_cost sigma; most_states; largest_gain; integer_valued] *)
Lemma bound_by_states_and_H : integer_valued -> mean_cost sigma <= alpha * mean_cost optimum * most_states * H largest_gain.
Proof. apply own_bound_by_states_and_H, greedy_within_alpha. Qed.

End Greedy.

(** * Sure items *)

Context {D : deterministic}.

Fact charged_by_cost α P : greedy_within α -> is_potential P ->
  mean_cost sigma <= Ex (fun φ => ∑ e ∈ items, α * c e * P (large_gain optimum φ nothing e)).
Proof.
  intros σ_greedy HP. apply (charged_in_the_mean α P (fun _ e => α * c e) σ_greedy HP). intros φ e Hφ He.
  pose proof (proj1 σ_greedy). pose proof (cost_positive e He). split; [nra|].
  intros ψ ? ?. rewrite <- (sure φ (gained ψ e)) by easy. now apply own_choice.
Qed.

(* Charging: an item of π* pays by the logarithm of its own gain.
   [[greedy_within α; mean_cost sigma; largest_gain]] *)
Lemma own_charged_by_ln α : greedy_within α -> mean_cost sigma <= α * Ex (fun φ => sum items (fun e =>
  If (selects optimum e φ /\ eta <= gained nothing e φ) (c e * (1 + ln (gained nothing e φ / eta))) 0)).
Proof.
  intros σ_greedy. destruct eta_range as [Heta _]. apply (Rle_trans _ _ _ (charged_by_cost α _ σ_greedy ln_is_potential)).
  rewrite <- Ex_scale. apply Ex_le. intros φ Hφ. rewrite <- sum_scale.
  apply sum_le. intros e _. pose proof (root_has_nothing e). unfold large_gain, If at 2 3 4.
  repeat destruct decide; try tauto; by_tests; lra.
Qed.

(* Charging: an item of π* pays by the harmonic number of its own gain.
   [[greedy_within α; mean_cost sigma; largest_gain; integer_valued]] *)
Lemma own_charged_by_H α : greedy_within α -> integer_valued -> mean_cost sigma <= α * Ex (fun φ => sum items (fun e =>
  If (selects optimum e φ /\ eta <= gained nothing e φ) (c e * H (gained nothing e φ)) 0)).
Proof.
  intros σ_greedy HP%H_is_potential. apply (Rle_trans _ _ _ (charged_by_cost α _ σ_greedy HP)).
  rewrite <- Ex_scale. apply Ex_le. intros φ Hφ. rewrite <- sum_scale.
  apply sum_le. intros e _. pose proof (root_has_nothing e). unfold large_gain. by_tests; rewrite ?(proj1 HP); tauto || lra.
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
