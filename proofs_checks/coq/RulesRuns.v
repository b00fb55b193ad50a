(* Rules about subrealizations, the trees of policies, and expectation. None needs independence or a greedy choice. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand.
Import ListNotations.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ ω : subrealization) (π : plan) (e d : item) (x y : R).
Implicit Types (X Y : realization -> R) (U V : realization -> Prop) (W : plan -> Prop).

(** * Names for what exists *)

(* Notation: Φ₀ | \Phi_0 *)
Definition some_realization : realization := hd [] support.
(* Notation: node(#1, #2) | \mathrm{node}(#1, #2) *)
Definition node_picking π e φ : subrealization := witness (nodes π) (fun ψ => agrees φ ψ /\ pick π ψ = e).
(* Notation: last(#1) | \mathrm{last}(#1) *)
Definition last_node π φ : subrealization :=
  witness (nodes π) (fun ψ => agrees φ ψ /\ observe φ ψ (pick π ψ) = final π φ).

(* [some_realization] *)
Lemma some_is_possible : In some_realization support.
Proof. destruct support_inhabited. unfold some_realization. destruct support; simpl in *; tauto. Qed.

(** * Constants *)

(* Q is positive. [Q] *)
Lemma Q_is_positive : 0 < Q.
Proof. apply B. Qed.

(* α is at least 1. [alpha] *)
Lemma alpha_range : 1 <= alpha.
Proof. apply B. Qed.

(* Costs are positive. [c e] *)
Lemma cost_positive e : In e items -> 0 < c e.
Proof. apply B. Qed.

(* Arbitrary numbers are not negative. [number m e] *)
Lemma number_range (m : nat) e : 0 <= number m e.
Proof. apply B. Qed.

(* [nothing] *)
Lemma root_spec : In nothing subrealizations /\ f nothing = 0.
Proof. split; [apply valid_nothing | apply B]. Qed.

(* η is the smallest gap. [eta; f ψ] *)
Lemma eta_below ψ : In ψ subrealizations -> f ψ < Q -> eta <= Q - f ψ.
Proof. apply eta_is_smallest_gap. Qed.

(* η is a gap. [[eta]] *)
Lemma eta_attained : exists_in subrealizations (fun ψ => f ψ < Q /\ eta = Q - f ψ).
Proof. apply eta_is_smallest_gap. Qed.

(* η is a gap, and the smallest. [eta] *)
Lemma eta_range : 0 < eta /\ eta <= Q.
Proof.
  destruct eta_attained as (ψ & ? & ? & ?), root_spec as [Hroot ?].
  pose proof (eta_below _ Hroot). pose proof Q_is_positive. lra.
Qed.

(* R is the largest gain. [largest_gain; f (observe φ ψ e)] *)
Lemma gain_below_R φ ψ e : In φ support -> In ψ subrealizations -> In e items -> ~ has ψ e ->
  gained ψ e φ <= largest_gain.
Proof. intros ?%in_support ? ? ?%unseen_iff. apply B; auto using state_exists. Qed.

(* There is an item. [size] *)
Lemma size_range : 1 <= size.
Proof.
  destruct some_gain_is_as_large as (_ & e & _ & _ & He%in_items & _). apply (le_INR 1). lia.
Qed.

(* Two items make n at least 2. [[size; In e items; In d items]] *)
Lemma two_items e d : In e items -> In d items -> e = d \/ 2 <= size.
Proof.
  intros ?%in_items ?%in_items. destruct (Nat.eq_dec e d); [now left | right]. apply (le_INR 2). lia.
Qed.

(* There is a state. [most_states] *)
Lemma states_range : 1 <= most_states.
Proof. destruct some_gain_is_as_large as (_ & _ & o & _ & _ & _ & Ho%in_seq & _). apply (le_INR 1). lia. Qed.

(* [whole size] [whole most_states] [[size]] *)
Lemma sizes_are_whole : whole size /\ whole most_states.
Proof. split; eexists; apply INR_IZR_INZ. Qed.

(* There are n items. [sum items (fun e => 1)] *)
Lemma count_items : sum items (fun e => 1) = size.
Proof. rewrite sum_constant. unfold items, size. rewrite seq_length. lra. Qed.

(** * Subrealizations *)

(* [has nothing e] *)
Lemma root_has_nothing e : ~ has nothing e.
Proof. apply unseen_iff, nothing_unseen. Qed.

(* [agrees φ nothing] *)
Lemma root_agrees φ : agrees φ nothing.
Proof. apply agrees_nothing. Qed.

(* [contained nothing ψ] *)
Lemma root_is_contained ψ : contained nothing ψ.
Proof. intros e o. now rewrite nothing_unseen. Qed.

(* [contained ψ ψ] *)
Lemma contained_in_itself ψ : contained ψ ψ.
Proof. apply contained_refl. Qed.

(* [contained ψ χ; contained χ ψ] *)
Lemma contained_mutually ψ χ : In ψ subrealizations -> In χ subrealizations -> contained ψ χ -> contained χ ψ -> ψ = χ.
Proof. apply contained_both_ways. Qed.

(* [contained ψ χ; contained χ ω; contained ψ ω] *)
Lemma contained_in_turn ψ χ ω : contained ψ χ -> contained χ ω -> contained ψ ω.
Proof. apply contained_trans. Qed.

(* [contained ψ χ; agrees φ χ] *)
Lemma contained_agrees φ ψ χ : contained ψ χ -> agrees φ χ -> agrees φ ψ.
Proof. apply agrees_part. Qed.

(* [contained ψ χ; has ψ e] [contained ψ χ; has χ e] *)
Lemma contained_has ψ χ e : contained ψ χ -> has ψ e -> has χ e.
Proof. apply has_part. Qed.

Fact some_extension ψ : valid ψ -> exists φ, In φ realizations /\ agrees φ ψ.
Proof.
  intros Hψ. pose proof (proj1 (valid_iff ψ) Hψ) as [_ Hvalues]. pose proof (in_support _ some_is_possible) as Hsome.
  exists (map (fun e => match ψ e with Some o => o | None => some_realization e end) items). split.
  - apply (in_tuples_nth _ _ _ O). unfold items. split; [now rewrite map_length, seq_length|]. intros e He.
    rewrite nth_table by easy. destruct (Hvalues e He) as [<-|(o & <- & ?)%in_map_iff]; [|easy].
    now apply state_exists, in_items.
  - intros e o Hseen. unfold state_in at 1, items. rewrite nth_table, Hseen; [easy|]. now apply in_items, (seen_is_item ψ e o).
Qed.

(* [In ψ unpadded] *)
Lemma unpadded_valid ψ : In ψ unpadded -> In ψ subrealizations.
Proof. now intros [? _]%in_kept. Qed.

(* [observe φ ψ e] *)
Lemma observe_spec φ ψ e : In φ support -> In ψ subrealizations -> In e items ->
  In (observe φ ψ e) subrealizations /\ (~ has ψ e -> contained ψ (observe φ ψ e)).
Proof. intros ?%in_support ? ?. rewrite unseen_iff. split; [now apply valid_observe | now apply contained_observe]. Qed.

(* [agrees φ (observe φ ψ e)] *)
Lemma observe_agrees φ ψ e : In ψ subrealizations -> In e items -> agrees φ ψ -> agrees φ (observe φ ψ e).
Proof. apply agrees_observe. Qed.

(* [has (observe φ ψ e) d] *)
Lemma observe_has φ ψ e d : In ψ subrealizations -> In e items -> has (observe φ ψ e) d <-> d = e \/ has ψ d.
Proof. apply has_observed. Qed.

(* [observe φ ψ e; contained ψ χ; agrees φ χ] *)
Lemma observe_within φ ψ χ e : In ψ subrealizations -> In e items -> contained ψ χ -> agrees φ χ -> has χ e ->
  contained (observe φ ψ e) χ.
Proof.
  intros ? ? Hsub Hagrees Hhas. apply (contained_by_items φ); eauto using agrees_observe, agrees_part.
  intros d [->|]%has_observed; eauto using has_part.
Qed.

Fact in_children ψ χ e : In χ (children ψ e) <-> exists φ, observe φ ψ e = χ /\ In φ support /\ agrees φ ψ.
Proof. unfold children. rewrite nodup_In, in_map_iff. split; intros [φ Hφ]; exists φ; now rewrite in_kept in *. Qed.

(* [In χ (children ψ e)] *)
Lemma child_spec ψ χ e : In ψ subrealizations -> In e items -> ~ has ψ e -> In χ (children ψ e) ->
  In χ subrealizations /\ contained ψ χ /\ has χ e /\ exists_in support (fun φ => agrees φ χ).
Proof.
  intros ? ? ? (φ & <- & ? & ?)%in_children. destruct (observe_spec φ ψ e); auto. repeat split; auto.
  - apply has_observed; auto.
  - exists φ. auto using agrees_observe.
Qed.

(* [In χ (children ψ e); In φ support] *)
Lemma child_visited φ ψ χ e : In ψ subrealizations -> In e items -> In χ (children ψ e) -> agrees φ χ ->
  χ = observe φ ψ e.
Proof. intros ? ? (φ' & <- & _)%in_children Hagrees. unfold observe. now rewrite (Hagrees e _ (observe_sees φ' ψ e H H0)). Qed.

(* [children ψ e; In φ support] *)
Lemma child_exists φ ψ e : In φ support -> agrees φ ψ -> In (observe φ ψ e) (children ψ e).
Proof. intros. apply in_children. eauto. Qed.

(** * Trees *)

(* [sigma] *)
Lemma greedy_covers : covers sigma /\ finishes sigma /\ lawful sigma.
Proof. auto using sigma_covers, covers_finishes, covers_lawful. Qed.

(* [optimum] *)
Lemma optimal_covers : covers optimum /\ finishes optimum /\ lawful optimum.
Proof. auto using optimum_covers, covers_finishes, covers_lawful. Qed.

(* [covers π] *)
Lemma policy_finishes π : covers π -> finishes π /\ lawful π.
Proof. auto using covers_finishes, covers_lawful. Qed.

Lemma every_policy_at W π : every_policy W -> covers π -> W π.
Proof. auto. Qed.

(* [In ψ (nodes π)] *)
Lemma node_spec π ψ : lawful π -> In ψ (nodes π) ->
  In ψ subrealizations /\ exists_in support (fun φ => agrees φ ψ).
Proof. intros Hπ Hψ. split; [now apply (node_facts π) | now apply (node_possible π)]. Qed.

(* A covering policy stops at the goal. [In ψ (nodes π); f ψ] *)
Lemma node_short π ψ : covers π -> In ψ (nodes π) -> f ψ < Q.
Proof.
  intros Hπ (Hψ%Hπ & Hpick & _)%node_facts; [|now apply covers_lawful]. now rewrite Hpick in Hψ.
Qed.

(* A policy picks an unseen item. [pick π ψ] *)
Lemma pick_spec π ψ : lawful π -> In ψ (nodes π) -> In (pick π ψ) items /\ ~ has ψ (pick π ψ).
Proof. intros Hπ Hψ. rewrite unseen_iff. now apply node_facts. Qed.

(* A policy picks something. [In nothing (nodes π)] *)
Lemma root_is_node π : finishes π -> In nothing (nodes π).
Proof.
  intros [Hπ Hends]. destruct support_inhabited as [φ Hφ]. destruct (π nothing) as [e|] eqn:Hpick.
  - now apply (node_at π Hπ φ O e).
  - specialize (Hends φ Hφ). unfold final in Hends. cbv beta in Hends. rewrite (after_stopped π φ O n) in Hends by (easy || lia).
    simpl in Hends. pose proof Q_is_positive. destruct root_spec. lra.
Qed.

(* [selects π e φ] [node_picking π e φ] *)
Lemma selects_at π e φ : selects π e φ ->
  In (node_picking π e φ) (nodes π) /\ agrees φ (node_picking π e φ) /\ pick π (node_picking π e φ) = e.
Proof. exact (exists_witness _ _). Qed.

(* Two nodes of one run. [In ψ (nodes π); In χ (nodes π); agrees φ ψ; agrees φ χ] *)
Lemma one_run π φ ψ χ : lawful π -> In φ support -> In ψ (nodes π) -> In χ (nodes π) -> agrees φ ψ -> agrees φ χ ->
  ψ = χ \/ contained ψ χ /\ has χ (pick π ψ) \/ contained χ ψ /\ has ψ (pick π χ).
Proof.
  intros Hπ Hφ ? ? ? ?. destruct (visit_time π Hπ φ ψ) as (u & <- & ?), (visit_time π Hπ φ χ) as (t & <- & ?); auto.
  apply in_support in Hφ. destruct (Nat.lt_trichotomy u t) as [|[->|]]; [right; left | now left | right; right];
    (split; [apply after_grows; auto; lia | apply after_has; eauto]).
Qed.

(* A policy selects an item at one node at most. [In ψ (nodes π); agrees φ ψ; selects π e φ]
   [In ψ (nodes π); agrees φ ψ; node_picking π e φ] *)
Lemma picked_here π φ ψ e : lawful π -> In φ support -> In ψ (nodes π) -> agrees φ ψ -> pick π ψ = e ->
  selects π e φ /\ node_picking π e φ = ψ.
Proof.
  intros Hπ Hφ Hψ ? Hpick. assert (Hselects : selects π e φ) by now exists ψ. split; [easy|].
  apply selects_at in Hselects as (Hχ & ? & Hsame). pose proof (pick_spec π _ Hπ Hψ). pose proof (pick_spec π _ Hπ Hχ).
  destruct (one_run π φ (node_picking π e φ) ψ) as [|[[_ ?]|[_ ?]]]; auto; rewrite Hpick, Hsame in *; tauto.
Qed.

(* [final π φ] *)
Lemma final_spec π φ : lawful π -> In φ support ->
  In (final π φ) (leaves π) /\ agrees φ (final π φ).
Proof. intros. split; [apply in_leaves; eauto | apply after_agrees; auto using in_support]. Qed.

(* [In ψ (leaves π)] *)
Lemma leaf_spec π ψ : lawful π -> In ψ (leaves π) ->
  In ψ subrealizations /\ exists_in support (fun φ => agrees φ ψ) /\ ~ In ψ (nodes π).
Proof.
  intros Hπ (φ & <- & Hφ)%in_leaves. pose proof (in_support φ Hφ). split; [now apply after_valid | split].
  - exists φ. split; [easy | now apply after_agrees].
  - intros [Hinner _]%in_nodes; auto using final_stops.
Qed.

(* A run ends in a cover. [In ψ (leaves π); f ψ] *)
Lemma leaf_covers π ψ : finishes π -> In ψ (leaves π) -> Q <= f ψ.
Proof. intros [_ Hends] (φ & <- & Hφ)%in_leaves. now apply Hends. Qed.

(* A run ends in one leaf. [In ψ (leaves π); agrees φ ψ] [In ψ (leaves π); final π φ] *)
Lemma leaf_visited π φ ψ : lawful π -> In φ support -> In ψ (leaves π) -> agrees φ ψ <-> final π φ = ψ.
Proof.
  intros Hπ Hφ (φ' & <- & ?%in_support)%in_leaves. split; [now apply after_alike | intros <-; now apply final_spec].
Qed.

(* [has (final π φ) e] [final π φ; selects π e φ] *)
Lemma final_has π φ e : lawful π -> In φ support -> selects π e φ <-> has (final π φ) e.
Proof. intros. now apply selects_final. Qed.

(* [In ψ (nodes π); final π φ] *)
Lemma on_the_way π φ ψ : lawful π -> In φ support -> In ψ (nodes π) -> agrees φ ψ <-> contained ψ (final π φ).
Proof.
  intros Hπ Hφ ?. split; [|intros Hsub; now apply (agrees_part _ _ _ Hsub), final_spec].
  intros. destruct (visit_time π Hπ φ ψ) as (t & <- & _); auto using within_final, in_support.
Qed.

(* [In ψ (nodes π); agrees φ ψ; has ψ e; selects π e φ] *)
Lemma seen_is_selected π φ ψ e : lawful π -> In φ support -> In ψ (nodes π) -> agrees φ ψ -> has ψ e -> selects π e φ.
Proof. intros Hπ Hφ Hψ Hsub%(on_the_way π) ?; auto. apply final_has; eauto using has_part. Qed.

(* [In ψ (nodes π); In χ (nodes π); contained ψ χ] *)
Lemma ancestor_spec π ψ χ : lawful π -> In ψ (nodes π) -> In χ (nodes π) -> contained ψ χ ->
  ψ = χ \/ has χ (pick π ψ).
Proof.
  intros Hπ Hψ Hχ Hsub. destruct (node_possible π Hπ χ Hχ) as (φ & ? & ?).
  destruct (one_run π φ ψ χ) as [|[[]|[_ ?%(has_part _ _ _ Hsub)]]]; eauto using agrees_part.
  now destruct (pick_spec π χ).
Qed.

(* A step leads to a node, or ends the run. [In (observe φ ψ e) (nodes π)] [[observe φ ψ (pick π ψ); pick π ψ = e]] *)
Lemma next_node π φ ψ e : lawful π -> In φ support -> In ψ (nodes π) -> agrees φ ψ -> pick π ψ = e ->
  In (observe φ ψ e) (nodes π) \/ observe φ ψ e = final π φ.
Proof.
  intros Hπ Hφ ? ? <-. destruct (visit_time π Hπ φ ψ) as (t & Ht & Hpick); auto.
  replace (observe φ ψ (pick π ψ)) with (after π φ (S t)) by (simpl; now rewrite Ht, Hpick).
  destruct (π (after π φ (S t))) eqn:Hnext; [left; now apply (node_at π Hπ φ _ i) | right].
  apply stop_is_final; auto using in_support.
Qed.

(* A run has a last step. [last_node π φ] *)
Lemma last_step π φ : finishes π -> In φ support -> In (last_node π φ) (nodes π) /\ agrees φ (last_node π φ) /\
  Q <= f (observe φ (last_node π φ) (pick π (last_node π φ))).
Proof.
  intros Hfinishes Hφ. pose proof (root_is_node π Hfinishes) as Hroot. destruct Hfinishes as [Hπ Hends].
  destruct (exists_witness (nodes π) (fun ψ => agrees φ ψ /\ observe φ ψ (pick π ψ) = final π φ)) as (? & ? & Hlast).
  2: { unfold last_node. rewrite Hlast. auto. }
  generalize (final_stops π Hπ φ (in_support φ Hφ)). unfold final. induction n as [|t IH]; simpl.
  - now apply in_nodes in Hroot.
  - destruct (π (after π φ t)) as [e|] eqn:Hpick; [|rewrite Hpick; auto]. exists (after π φ t). unfold pick. rewrite Hpick.
    eauto 6 using node_at, after_agrees, in_support.
Qed.

Lemma items_distinct : NoDup items.
Proof. apply seq_NoDup. Qed.

Lemma markers_distinct : NoDup all_markers.
Proof. apply seq_NoDup. Qed.

Lemma nodes_distinct π : NoDup (nodes π).
Proof. apply NoDup_nodup. Qed.

Lemma leaves_distinct π : NoDup (leaves π).
Proof. apply NoDup_nodup. Qed.

Lemma children_distinct ψ e : NoDup (children ψ e).
Proof. apply NoDup_nodup. Qed.

(* Telescoping along a run, for any potential. *)
Lemma telescoping π φ (u : subrealization -> R) : lawful π -> In φ support ->
  sum (nodes π) (fun ψ => If (agrees φ ψ) (u (observe φ ψ (pick π ψ)) - u ψ) 0) = u (final π φ) - u nothing.
Proof. intros. now apply telescope_run. Qed.

(* Telescoping from a node on. *)
Lemma telescoping_from π φ ψ (u : subrealization -> R) : lawful π -> In φ support -> In ψ (nodes π) -> agrees φ ψ ->
  sum (nodes π) (fun χ => If (agrees φ χ /\ contained ψ χ) (u (observe φ χ (pick π χ)) - u χ) 0) = u (final π φ) - u ψ.
Proof.
  intros Hπ Hφ Hψ Hagrees. pose proof (in_support φ Hφ) as Hvalid.
  pose proof (telescoping π φ (fun χ => If (contained ψ χ) (u χ - u ψ) 0) Hπ Hφ) as Hsum. cbv beta in Hsum.
  destruct (visit_time π Hπ φ ψ) as (t & Ht & _); auto.
  assert (Hearly : forall v, (v <= t)%nat -> If (contained ψ (after π φ v)) (u (after π φ v) - u ψ) 0 = 0).
  { intros v ?. subst ψ. by_tests; [|easy].
    rewrite (contained_both_ways (after π φ v) (after π φ t)); auto using after_valid, after_grows. lra. }
  change nothing with (after π φ O) in Hsum.
  rewrite (If_true (contained ψ (final π φ))), Hearly, Rminus_0_r in Hsum by (lia || now apply on_the_way).
  rewrite <- Hsum. apply sum_ext. intros χ Hχ. destruct (classic (agrees φ χ)); [|by_tests; tauto].
  destruct (visit_time π Hπ φ χ) as (v & Hv & Hpick); auto. rewrite (If_true (agrees φ χ)) by easy.
  replace (observe φ χ (pick π χ)) with (after π φ (S v)) by (simpl; now rewrite Hv, Hpick). subst χ.
  destruct (Nat.le_gt_cases t v).
  - rewrite !If_true; [lra | ..]; subst ψ; auto using after_grows.
  - rewrite !Hearly, If_false by (lia || (intros [_ Hsub]; apply (pick_spec π _ Hπ Hχ), (has_part _ _ _ Hsub);
                                          subst ψ; apply after_has; eauto)). lra.
Qed.

(** * Expectation *)

Lemma mean_is_linear : linear (fun X => Ex X).
Proof. apply Ex_linear. Qed.

Lemma mean_equal X Y : for_all support (fun φ => X φ = Y φ) -> Ex X = Ex Y.
Proof. apply Ex_ext. Qed.

Lemma mean_at_most X Y : for_all support (fun φ => X φ <= Y φ) -> Ex X <= Ex Y.
Proof. apply Ex_le. Qed.

Lemma mean_below X Y : for_all support (fun φ => X φ <= Y φ) -> exists_in support (fun φ => X φ < Y φ) -> Ex X < Ex Y.
Proof. intros ? (φ & ? & ?). now apply (Ex_lt _ _ φ). Qed.

(* A positive mean has a positive value. *)
Lemma mean_positive X : 0 < Ex X -> exists_in support (fun φ => 0 < X φ).
Proof.
  intros Hmean. apply NNPP. intros Hnone. apply (Rlt_not_le _ _ Hmean). rewrite <- (Ex_constant 0).
  apply mean_at_most. intros φ ?. apply Rnot_lt_le. intros ?. apply Hnone. now exists φ.
Qed.

(* A mean that is not negative has such a value. *)
Lemma mean_not_negative X : 0 <= Ex X -> exists_in support (fun φ => 0 <= X φ).
Proof.
  intros Hmean. apply NNPP. intros Hnone. apply (Rle_not_lt _ _ Hmean). rewrite <- (Ex_constant 0).
  assert (Hbelow : for_all support (fun φ => X φ < 0)) by (intros φ ?; apply Rnot_le_lt; intros ?; apply Hnone; now exists φ).
  apply mean_below; [intros φ ?; now apply Rlt_le, Hbelow | exists some_realization; auto using some_is_possible].
Qed.

Fact pull_mean {A} (L : (A -> R) -> R) (t : realization -> R) (u : realization -> A -> R) : linear L ->
  (forall φ, t φ = L (u φ)) -> Ex t = L (fun a => Ex (fun φ => u φ a)).
Proof. intros HL Ht. apply (pull_sum L support _ (fun φ a => weight φ * u φ a) HL). intros. now apply pull_right. Qed.

Lemma pull_constant x : x = Ex (fun φ => x).
Proof. now rewrite Ex_constant. Qed.

Lemma pull_constant_given x V : exists_in support V -> x = Ex (fun φ => If (V φ) x 0 / chance_of V).
Proof.
  intros HV%possible_chance. rewrite (Ex_ext _ (fun φ => x / chance_of V * If (V φ) 1 0)), Ex_scale.
  - unfold chance_of. field. lra.
  - intros φ _. by_tests; lra.
Qed.

(* [Ex (fun φ => If (V φ) x 0)] *)
Lemma constant_on_event V x : Ex (fun φ => If (V φ) x 0) = x * chance_of V.
Proof. unfold chance_of. rewrite <- Ex_scale. apply Ex_ext. intros φ _. by_tests; ring. Qed.

(* [chance_of V] *)
Lemma chance_range V : 0 <= chance_of V /\ chance_of V <= 1 /\ (exists_in support V <-> 0 < chance_of V).
Proof.
  split; [apply Ex_nonnegative | split; [rewrite <- (Ex_constant 1); apply Ex_le|]]; try (intros φ _; by_tests; lra).
  split; [apply possible_chance|]. intros (φ & ? & Hterm)%positive_term. exists φ. revert Hterm. by_tests; auto. lra.
Qed.

(* [Ex_given (fun φ => If (U φ) 1 0) V] *)
Lemma chance_given U V :
  Ex_given (fun φ => If (U φ) 1 0) V = chance_of (fun φ => V φ /\ U φ) / chance_of V.
Proof. unfold Ex_given, chance_of. f_equal. apply Ex_ext. intros φ _. by_tests; tauto. Qed.

(* [/ Ex_given (fun φ => If (U φ) 1 0) V] *)
Lemma inverse_chance U V : / Ex_given (fun φ => If (U φ) 1 0) V = chance_of V / chance_of (fun φ => V φ /\ U φ).
Proof. rewrite chance_given. apply Rinv_div. Qed.

(* [Ex_given X V; chance_of V] [[Ex_given X V]] *)
Lemma given_spec X V : exists_in support V -> Ex_given X V * chance_of V = Ex (fun φ => If (V φ) (X φ) 0).
Proof. intros ?%possible_chance. unfold Ex_given, chance_of. field. lra. Qed.

Fact spent_terms π φ e : In e items -> 0 <= If (selects π e φ) (c e) 0.
Proof. intros ?%cost_positive. by_tests; lra. Qed.

(* A policy picks something. [spent π φ] *)
Lemma spent_positive π φ : finishes π -> 0 < spent π φ.
Proof.
  intros Hπ. pose proof (root_is_node π Hπ) as Hroot. destruct (pick_spec π nothing (proj1 Hπ) Hroot) as [He _].
  eapply Rlt_le_trans; [|apply (term_le_sum _ _ _ (spent_terms π φ) He)]. cbv beta.
  rewrite If_true; [now apply cost_positive | exists nothing; auto using agrees_nothing].
Qed.

(* A policy picks something. [mean_cost π] *)
Lemma mean_cost_positive π : finishes π -> 0 < mean_cost π.
Proof.
  intros Hπ. rewrite <- (Ex_constant 0). apply (Ex_lt _ _ some_realization); [intros φ _; left | apply some_is_possible |];
    now apply spent_positive.
Qed.

(** * With a monotone utility *)

Section Monotone.
Context {M : monotone}.

(* Monotonicity. [contained ψ χ; f ψ] [contained ψ χ; f χ] *)
Lemma f_rises ψ χ : In ψ subrealizations -> In χ subrealizations -> contained ψ χ -> f ψ <= f χ.
Proof. apply M. Qed.

(* Monotonicity. [f ψ] *)
Lemma f_not_negative ψ : In ψ subrealizations -> 0 <= f ψ.
Proof. intros. destruct root_spec as [? <-]. auto using f_rises, root_is_contained. Qed.

(* No run passes the goal. [f ψ; In φ support] *)
Lemma f_within_goal φ ψ : In φ support -> In ψ subrealizations -> agrees φ ψ -> f ψ <= Q.
Proof.
  intros Hφ Hψ Hagrees. destruct (fill_spec φ items (in_support φ Hφ) (incl_refl _) ψ Hψ) as (? & ? & ?).
  rewrite <- (goal_is_reached φ (fill φ ψ items)); auto using f_rises, fill_agrees, incl_refl, in_support.
Qed.

Fact gained_not_negative φ ψ e : In φ support -> In ψ subrealizations -> In e items -> ~ has ψ e -> 0 <= gained ψ e φ.
Proof. intros. destruct (observe_spec φ ψ e); auto. enough (f ψ <= f (observe φ ψ e)) by (unfold gained; lra). auto using f_rises. Qed.

Fact final_is_goal π φ : finishes π -> In φ support -> f (final π φ) = Q.
Proof.
  intros [Hπ Hends] Hφ. apply Rle_antisym; [|now apply Hends].
  apply (f_within_goal φ); [easy | apply after_valid | apply after_agrees]; auto using in_support.
Qed.

(* Telescoping: the gains along a run add up to the goal. [sum (nodes π) (fun ψ => If (agrees φ ψ) (gained ψ (pick π ψ) φ) 0)] *)
Lemma gains_add_up π φ : finishes π -> In φ support ->
  sum (nodes π) (fun ψ => If (agrees φ ψ) (gained ψ (pick π ψ) φ) 0) = Q.
Proof. intros Hπ Hφ. unfold gained. rewrite (telescoping π φ f (proj1 Hπ)), final_is_goal, start_is_zero by easy. lra. Qed.

(* Telescoping: the gains from a node on add up to what is left.
   [sum (nodes π) (fun χ => If (agrees φ χ /\ contained ψ χ) (gained χ (pick π χ) φ) 0)] *)
Lemma later_gains_add_up π φ ψ : finishes π -> In φ support -> In ψ (nodes π) -> agrees φ ψ ->
  sum (nodes π) (fun χ => If (agrees φ χ /\ contained ψ χ) (gained χ (pick π χ) φ) 0) = Q - f ψ.
Proof. intros Hπ ? ? ?. unfold gained. now rewrite (telescoping_from π φ ψ f (proj1 Hπ)), final_is_goal. Qed.

(* The last step of a run gains something. [largest_gain] *)
Lemma R_positive : 0 < largest_gain.
Proof.
  destruct greedy_covers as (Hcovers & Hends & Hπ), (last_step sigma _ Hends some_is_possible) as (Hψ & _ & ?).
  pose proof (node_short _ _ Hcovers Hψ). destruct (node_spec _ _ Hπ Hψ) as [Hvalid _], (pick_spec _ _ Hπ Hψ) as [He Hfree].
  pose proof (gain_below_R _ _ _ some_is_possible Hvalid He Hfree). unfold gained in *. lra.
Qed.

Context {S : submodular}.

(* Submodularity. [observe φ ψ e; f (observe φ χ e)] *)
Lemma gains_fall φ ψ χ e : In φ support -> In ψ subrealizations -> In χ subrealizations -> In e items ->
  contained ψ χ -> ~ has χ e -> gained χ e φ <= gained ψ e φ.
Proof. intros ?%in_support ? ? ? ? ?%unseen_iff. apply Rge_le, S; auto using state_exists. Qed.

(* A set of items adds at most the sum of its items' gains. *)
Fact fill_gains φ ψ (U : item -> Prop) : In φ support -> In ψ subrealizations ->
  f (fill φ ψ (kept items U)) - f ψ <= sum items (fun e => If (U e /\ ~ has ψ e) (gained ψ e φ) 0).
Proof.
  intros Hφ Hψ. pose proof (in_support φ Hφ). pose proof (kept_within items U).
  rewrite <- second_stage_total by easy. apply sum_le. intros e He. by_tests.
  - apply (second_stage_bounded φ ψ); auto using contained_refl; [now apply gained_not_negative|].
    intros ω ? ? ?%unseen_iff. now apply gains_fall.
  - right. apply second_stage_idle; auto. rewrite in_kept. fold (has ψ e). tauto.
Qed.

Fact holds_the_run π φ χ : finishes π -> In φ support -> In χ subrealizations -> agrees φ χ ->
  (forall e, In e items -> selects π e φ -> has χ e) -> Q <= f χ.
Proof.
  intros Hends Hφ ? ? Hall. rewrite <- (final_is_goal π φ) by easy. destruct Hends as [Hπ _].
  destruct (final_spec π φ Hπ Hφ) as [[? _]%leaf_spec ?]; [|easy]. apply f_rises, (contained_by_items φ); auto.
  intros e He%final_has; auto. apply Hall; [|easy]. destruct He as (ψ & ? & _ & <-). now apply pick_spec.
Qed.

(* Cover: the unseen items that a policy selects make up what ψ lacks.
   [sum items (fun e => If (selects π e φ /\ ~ has ψ e) (gained ψ e φ) 0)] *)
Lemma cover π φ ψ : finishes π -> In φ support -> In ψ subrealizations -> agrees φ ψ ->
  Q - f ψ <= sum items (fun e => If (selects π e φ /\ ~ has ψ e) (gained ψ e φ) 0).
Proof.
  intros Hends Hφ Hψ ?. eapply Rle_trans; [apply Rplus_le_compat_r | now apply (fill_gains φ ψ (fun e => selects π e φ))].
  destruct (fill_spec φ _ (in_support φ Hφ) (kept_within items (fun e => selects π e φ)) ψ Hψ) as (? & _ & Hsees).
  apply (holds_the_run π φ); auto using fill_agrees, in_support, kept_within. intros. now apply Hsees, in_kept.
Qed.

End Monotone.

(** * Narrower families *)

Section ExactlyGreedy.
Context {A1 : exactly_greedy}.

(* α is 1. [alpha] *)
Lemma alpha_one : alpha = 1.
Proof. apply A1. Qed.

End ExactlyGreedy.

Section UnitCosts.
Context {U1 : unit_costs}.

(* Every cost is 1. [c e] *)
Lemma cost_one e : In e items -> c e = 1.
Proof. apply U1. Qed.

End UnitCosts.

Section Deterministic.
Context {D : deterministic}.

(* Every item has one state. [most_states] *)
Lemma states_one : most_states = 1.
Proof. unfold most_states. now rewrite one_state. Qed.

(* Every item has one state. [In φ support; In φ' support] *)
Lemma one_realization φ φ' : In φ support -> In φ' support -> φ = φ'.
Proof.
  intros [? Hφ]%in_support%(in_tuples_nth _ _ _ O) [? Hφ']%in_support%(in_tuples_nth _ _ _ O).
  apply (nth_ext _ _ O O); [congruence|]. intros e ?. unfold states in *. rewrite one_state in *.
  assert (He : (e < n)%nat) by congruence. now destruct (Hφ e He) as [<-|[]], (Hφ' e He) as [<-|[]].
Qed.

(* Every item has one state. [[Ex X; In φ support]] *)
Lemma sure φ X : In φ support -> Ex X = X φ.
Proof. intros. rewrite <- (Ex_constant (X φ)). apply Ex_ext. intros φ' ?. now rewrite (one_realization φ φ'). Qed.

End Deterministic.

(* An integer-valued utility. [integer_valued; f ψ] *)
Lemma f_whole ψ : integer_valued -> In ψ subrealizations -> whole (f ψ).
Proof. intros Hwhole. apply Hwhole. Qed.

(* An integer-valued utility. [integer_valued] *)
Lemma constants_whole : integer_valued -> whole Q /\ whole eta /\ whole largest_gain.
Proof.
  intros Hwhole. assert (Hgap : forall x y, whole x -> whole y -> whole (x - y)).
  { intros ? ? [a ->] [b ->]. exists (a - b)%Z. now rewrite minus_IZR. }
  assert (HQ : whole Q).
  { pose proof some_is_possible as Hφ.
    destruct (fill_spec _ items (in_support _ Hφ) (incl_refl _) nothing valid_nothing) as (Hfull & _ & ?).
    rewrite <- (goal_is_reached _ _ Hφ Hfull); auto using f_whole, fill_agrees, incl_refl, agrees_nothing, valid_nothing, in_support. }
  destruct eta_attained as (ψ & ? & _ & ->), some_gain_is_as_large as (χ & e & o & ? & ? & _ & ? & <-).
  repeat split; auto using f_whole. apply Hgap; apply f_whole; auto. now apply valid_extend.
Qed.

Section Integral.
Context {Z1 : integral}.

(* The utility is integer-valued. [Q] [eta] [largest_gain] [f ψ] [integer_valued] *)
Lemma is_integer_valued : integer_valued.
Proof. apply Z1. Qed.

End Integral.

End Rules.
