(* Rules for a proof that conditions on the nodes of two policies at once, and the unit price with correlated items. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand RulesRuns.
From Covercheck Require Import RulesIndependence RulesGreedy.
Local Open Scope R_scope.

(* A product needs no guard where it is 0. *)
Lemma guarded_product (P : Prop) (x y : R) : If (P \/ ~ x = 0) (y * x) 0 = y * x.
Proof. by_tests; [easy|]. replace x with 0; [lra | symmetry; tauto]. Qed.

Section Ranges.
Context {A : Type}.
Implicit Types (l : list A) (a : A) (U : A -> Prop) (g : A -> R) (W : R -> Prop) (x : R).

(* What holds of each value holds of the least. *)
Lemma of_the_least l U g W : exists_in l U -> for_all l (fun a => U a -> W (g a)) -> W (least l U g).
Proof. intros [(a & ? & ? & <-) _]%(least_spec l U g). auto. Qed.

(* What holds of each value holds of the greatest. *)
Lemma of_the_greatest l U g W : exists_in l U -> for_all l (fun a => U a -> W (g a)) -> W (greatest l U g).
Proof. intros [(a & ? & ? & <-) _]%(greatest_spec l U g). auto. Qed.

(* The weights sum to 1. *)
Lemma weighted_constant l U g x : sum l (fun a => If (U a) (g a) 0) = 1 -> sum l (fun a => If (U a) (g a * x) 0) = x.
Proof.
  intros Htotal. rewrite <- (Rmult_1_l x) at 1. rewrite <- Htotal, <- sum_scale_right. apply sum_ext. intros. by_tests; lra.
Qed.

End Ranges.

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (i : marker).
Implicit Types (X : realization -> R) (V : realization -> Prop).

(* A conditional mean that is not 0 has such a value. *)
Lemma given_not_zero X V : ~ Ex_given X V = 0 -> exists_in support (fun φ => V φ /\ ~ X φ = 0).
Proof.
  intros Hmean. apply NNPP. intros Hnone. apply Hmean. unfold Ex_given. rewrite (Ex_ext _ (fun _ => 0)), Ex_constant; [lra|].
  intros φ ?. by_tests; [|easy]. apply NNPP. intros ?. apply Hnone. now exists φ.
Qed.

(* The definition of δ⁺. [second_gain π ψ e φ; agrees φ χ; pick π χ = e] *)
Lemma second_gain_at π φ ψ χ e : lawful π -> In φ support -> In χ (nodes π) -> agrees φ χ -> pick π χ = e ->
  contained ψ χ -> second_gain π ψ e φ = gained χ e φ.
Proof.
  intros Hπ Hφ Hχ Hagrees Hpick ?. unfold second_gain. rewrite (sum_only _ _ _ (nodes_distinct π) Hχ), If_true; auto.
  intros ω ? Hother. apply If_false. intros [[] _]. apply Hother.
  transitivity (node_picking π e φ); [symmetry|]; now apply picked_here.
Qed.

Context {M : monotone}.

(* Telescoping: the gains from a node on add up to what is left.
   [sum items (fun e => If (~ has ψ e) (second_gain π ψ e φ) 0)] *)
Lemma second_gains_add_up π φ ψ : finishes π -> In φ support -> In ψ (nodes π) -> agrees φ ψ ->
  sum items (fun e => If (~ has ψ e) (second_gain π ψ e φ) 0) = Q - f ψ.
Proof.
  intros Hends ? ? ?. rewrite <- (later_gains_add_up π φ ψ) by easy. transitivity (∑ e ∈ items, second_gain π ψ e φ).
  - apply sum_ext. intros e _. unfold If at 1. destruct decide as [|Hseen%NNPP]; [easy|]. symmetry. apply sum_zero.
    intros χ [_ Hunseen]%(pick_spec π χ (proj1 Hends)). apply If_false. intros [[_ <-] ?]. eauto using has_part.
  - unfold second_gain. rewrite sum_swap. apply sum_ext. intros χ [He _]%(pick_spec π χ (proj1 Hends)).
    rewrite (sum_only _ _ _ items_distinct He); intros; by_tests; intuition congruence.
Qed.

(* Telescoping: the gains from a node on add up to what is left.
   [sum items (fun e => If (~ has ψ e) (Ex_given (fun φ => second_gain π ψ e φ) V) 0)] *)
Lemma mean_second_gains_add_up π ψ V : finishes π -> In ψ (nodes π) -> exists_in support V ->
  for_all support (fun φ => V φ -> agrees φ ψ) ->
  sum items (fun e => If (~ has ψ e) (Ex_given (fun φ => second_gain π ψ e φ) V) 0) = Q - f ψ.
Proof.
  intros Hends Hψ Hpossible Hvisits. apply (Rmult_eq_reg_r (chance_of V)); [|now apply Rgt_not_eq, possible_chance].
  rewrite <- sum_scale_right, <- constant_on_event.
  transitivity (∑ e ∈ items, Ex (fun φ => If (V φ) (If (~ has ψ e) (second_gain π ψ e φ) 0) 0)).
  - apply sum_ext. intros e _. rewrite <- given_spec by easy. f_equal. unfold If at 1 2. destruct decide; [easy|].
    symmetry. apply NNPP. now intros (? & _ & _ & ?)%given_not_zero.
  - rewrite <- Ex_sum. apply Ex_ext. intros φ Hφ. unfold If at 1 3.
    destruct decide; [apply second_gains_add_up; auto | now apply sum_zero].
Qed.

Fact leads_alike ψ χ i φ φ' : In i all_markers -> In φ support -> In φ' support -> agrees φ χ -> agrees φ' χ ->
  contained ψ χ -> has χ (pick sigma ψ) -> leads ψ i φ -> leads ψ i φ'.
Proof.
  intros Hi Hφ Hφ' Hagrees Hagrees' ? Hseen. rewrite !leads_spec by easy. unfold observe, has in *.
  destruct (χ (pick sigma ψ)) as [o|] eqn:Hstate; [|easy]. rewrite (Hagrees _ o Hstate), (Hagrees' _ o Hstate).
  intuition eauto using agrees_part.
Qed.

(* The run decides which node leads to a marker. [leads ψ i φ; leads ψ i φ'; final sigma φ; final sigma φ'] *)
Lemma same_run_same_leader ψ i φ φ' : In i all_markers -> In φ support -> In φ' support ->
  final sigma φ = final sigma φ' -> leads ψ i φ -> leads ψ i φ'.
Proof.
  intros Hi Hφ Hφ' Hsame Hleads. pose proof Hleads as (Hψ & ? & _). pose proof (covers_lawful sigma sigma_covers).
  apply (leads_alike ψ (final sigma φ) i φ); auto.
  - now apply final_spec.
  - rewrite Hsame. now apply final_spec.
  - now apply on_the_way.
  - apply final_has; auto. now exists ψ.
Qed.

(* A later node decides whether ψ leads to a marker. [leads ψ i φ; leads ψ i φ'; contained ψ χ; agrees φ' χ] *)
Lemma same_node_same_leader ψ χ i φ φ' : In i all_markers -> In φ support -> In φ' support -> In χ (nodes sigma) ->
  contained ψ χ -> ~ χ = ψ -> agrees φ χ -> agrees φ' χ -> leads ψ i φ -> leads ψ i φ'.
Proof.
  intros ? ? ? ? ? ? ? ? Hleads. apply (leads_alike ψ χ i φ); auto.
  destruct (ancestor_spec sigma ψ χ); auto; [apply greedy_covers | apply Hleads | congruence].
Qed.

Context {S : submodular}.

Section Independent.
Context {I : independent}.

(* Independence: a condition that does not read the state of e leaves its expected gain alone. *)
Lemma condition_without_the_item ψ e V : In e items -> exists_in support V ->
  for_all support (fun φ => for_all support (fun φ' => V (redrawn φ e φ') <-> V φ)) ->
  Ex_given (fun φ => gained ψ e φ) V = mean_gain ψ e.
Proof.
  intros He Hpossible%possible_chance Hblind. unfold Ex_given.
  rewrite (averaging e _ (fun φ => mean_gain ψ e * If (V φ) 1 0) He), Ex_scale; [field; lra|].
  intros φ Hφ. rewrite Rmult_comm. unfold mean_gain. rewrite <- Ex_scale. apply Ex_ext. intros φ' Hφ'. unfold gained.
  rewrite (proj1 (redrawn_observed φ e φ' ψ e Hφ He) eq_refl). pose proof (Hblind φ Hφ φ' Hφ').
  cbv beta in *. by_tests; tauto || lra.
Qed.

End Independent.

(** * The unit price, with correlated items *)

Context {W : chooses_by_gain}.

(* The greedy pick gains something. [expected_gain ψ (pick sigma ψ)] [unit_price ψ] *)
Lemma pick_gains_given_the_node ψ : In ψ (nodes sigma) -> 0 < expected_gain ψ (pick sigma ψ).
Proof.
  intros Hψ. destruct greedy_covers as (_ & Hends & Hlawful), (node_spec sigma ψ Hlawful Hψ) as (Hvalid & φ & Hφ & Hagrees).
  pose proof (cover sigma φ ψ Hends Hφ Hvalid Hagrees). pose proof (node_short sigma ψ sigma_covers Hψ).
  destruct (positive_term items (fun e => If (selects sigma e φ /\ ~ has ψ e) (gained ψ e φ) 0)) as (e & He & Hgain); [lra|].
  unfold If in Hgain. destruct decide as [[_ Hunseen]|]; [|lra].
  assert (Hworth : 0 < expected_gain ψ e).
  { apply Rdiv_lt_0_compat; [|apply possible_chance; now exists φ]. rewrite <- (Ex_constant 0) at 1.
    apply (Ex_lt _ _ φ); [intros φ' ?; by_tests; [now apply gained_not_negative | lra] | easy | now rewrite If_true]. }
  pose proof (W ψ Hψ e He Hunseen Hworth). pose proof alpha_range. pose proof (cost_positive e He).
  pose proof (cost_positive _ (proj1 (pick_spec sigma ψ Hlawful Hψ))). assert (0 < alpha * c e) by nra. cbv beta in *. nra.
Qed.

(* Lemma 1. [sum all_markers (fun i => Ex (fun φ => revenue i φ))] *)
Lemma revenue_is_cost_if_correlated : mean_cost sigma = sum all_markers (fun i => Ex (fun φ => revenue i φ)).
Proof. exact (revenue_is_cost_if_picks_gain pick_gains_given_the_node). Qed.

End Rules.
