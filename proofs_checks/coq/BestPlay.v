(* Each best value of Vocabulary.v is attained by a member of its class, and no member does better. *)

From Coq Require Import Reals Classical List Sorted Permutation Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Existence Vocabulary Steps Plans Shorthand RulesRuns Stages.
Import ListNotations.
Local Open Scope R_scope.

Section Extremes.
Context {A : Type} (l : list A) (U : A -> Prop) (g : A -> R) (a : A) (a_listed : In a l) (a_passes : U a).

Fact least_below : least l U g <= g a.
Proof. apply least_spec; [exists a|..]; easy. Qed.

Fact greatest_above : g a <= greatest l U g.
Proof. apply greatest_spec; [exists a|..]; easy. Qed.

Fact least_is_met : exists b, In b l /\ U b /\ g b = least l U g.
Proof. apply least_spec. now exists a. Qed.

Fact greatest_is_met : exists b, In b l /\ U b /\ g b = greatest l U g.
Proof. apply greatest_spec. now exists a. Qed.

End Extremes.

Section BestPlay.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (l : list item) (key : item -> R).

(** * Fixed orders *)

Fact order_of_permutation l : Permutation items l -> is_order l.
Proof. intros Hl. split; [rewrite <- Hl; apply seq_length | intros e; now apply Permutation_in]. Qed.

Fact order_lists_items l : is_order l -> incl l items.
Proof.
  intros [Hlength Hall]. apply (NoDup_length_incl items_distinct); [|easy]. unfold items. now rewrite seq_length, Hlength.
Qed.

Fact order_is_listed l : is_order l -> In l (tuples items n).
Proof. intros Hl. apply in_tuples. split; [apply Hl | now apply order_lists_items]. Qed.

Fact order_covers l : is_order l -> covers (in_order l).
Proof.
  intros Hl ψ _. unfold in_order, until_cover. destruct Rlt_dec; [|left; lra]. destruct find as [e|] eqn:Hfound.
  - apply find_some in Hfound as [?%order_lists_items ?]; [|easy]. now destruct (ψ e).
  - right. intros e He%Hl%(find_none _ _ Hfound). unfold has. now destruct (ψ e).
Qed.

Definition items_by key : list item := sort (fun d e => holds (key d <= key e)) items.

Fact sorted_is_order key : is_order (items_by key).
Proof. apply order_of_permutation, sort_permutes. Qed.

Fact sorted_picks_least key ψ e d : in_order (items_by key) ψ = Some e -> In d items -> ~ has ψ d -> key e <= key d.
Proof.
  unfold in_order, until_cover. destruct Rlt_dec; [|easy]. intros Hfound Hd%(sorted_is_order key) Hunseen%unseen_iff.
  assert (Hsorted : StronglySorted (fun d e => key d <= key e) (items_by key)).
  { apply Sorted_StronglySorted; [intros ? ? ?; lra|]. apply sort_sorts. intros. unfold holds. now destruct decide. }
  induction Hsorted as [|first later _ IH Hfirst]; [easy|]. simpl in Hfound. destruct (ψ first) eqn:Hseen.
  - destruct Hd; [congruence | auto].
  - injection Hfound as <-. destruct Hd as [->|Hd]; [lra | exact (proj1 (Forall_forall _ _) Hfirst d Hd)].
Qed.

Fact best_order_exists (cost : list item -> R) : exists l, is_order l /\ cost l = least (tuples items n) is_order cost.
Proof.
  pose proof (sorted_is_order c) as Hl. destruct (least_is_met _ _ cost _ (order_is_listed _ Hl) Hl) as (l & _ & ?). eauto.
Qed.

Fact best_order_bounds (cost : list item -> R) l : is_order l -> least (tuples items n) is_order cost <= cost l.
Proof. intros. apply least_below; auto using order_is_listed. Qed.

(* One who knows Φ may put the items of any of its covers first. *)
Fact offline_run_bounds φ χ : In φ support -> valid χ -> agrees φ χ -> Q <= f χ -> offline_run φ <= over_seen c χ.
Proof.
  intros Hφ Hχ Hfits Hcover. set (key e := If (has χ e) 0 1). pose proof (sorted_is_order key) as Hl.
  apply (Rle_trans _ _ _ (best_order_bounds _ _ Hl)). apply order_covers in Hl. change run_cost with spent.
  rewrite spent_at_end by auto using covers_lawful. apply costs_grow. unfold final.
  generalize n. intros t. induction t as [|t IH]; [apply root_is_contained|]. simpl.
  destruct (goes_on _ φ t Hl Hφ) as (Hψ & Hagrees & Hstep). destruct (in_order _ (after _ φ t)) as [e|] eqn:Hpick; [|easy].
  destruct Hstep as (? & ? & _). apply observe_within; auto. destruct (has_more φ _ χ Hχ Hagrees Hfits) as (d & Hd & ? & Hnew).
  - intros Hback. rewrite (contained_both_ways _ χ Hψ Hχ IH Hback) in *. lra.
  - generalize (sorted_picks_least key _ e d Hpick Hd Hnew). unfold key. by_tests; tauto || lra.
Qed.

(** * A policy that picks by a score *)

Definition by_least (score : subrealization -> item -> R) : plan := fun ψ => in_order (items_by (score ψ)) ψ.

Fact by_least_covers score : covers (by_least score).
Proof. intros ψ. apply (order_covers _ (sorted_is_order (score ψ))). Qed.

(** * The least cost of a dearest run *)

Let dearest_after m ψ e := c e + greatest support (fun φ => agrees φ ψ) (fun φ => least_dearest m (observe φ ψ e)).

Fact least_dearest_bounds π x : covers π -> for_all support (fun φ => spent π φ <= x) -> optimal_max_cost <= x.
Proof.
  intros Hπ Hx. pose proof (covers_lawful π Hπ) as Hlawful.
  enough (Hstep : forall m t φ, In φ support -> over_seen c (after π φ t) + least_dearest m (after π φ t) <= x).
  { specialize (Hstep n O _ some_is_possible). simpl after in Hstep. rewrite over_nothing in Hstep. unfold optimal_max_cost. lra. }
  assert (Hpaid : forall t φ, In φ support -> over_seen c (after π φ t) + 0 <= x).
  { intros t φ Hφ. rewrite Rplus_0_r, <- (Rmax_left _ _ (Hx φ Hφ)). eapply Rle_trans; [|apply Rmax_r].
    rewrite spent_at_end by easy. apply costs_grow, within_final; auto using in_support. }
  induction m as [|m IH]; intros t φ Hφ; [now apply Hpaid|]. simpl. unfold If. destruct decide; [now apply Hpaid|].
  destruct (goes_on π φ t Hπ Hφ) as (Hψ & Hagrees & Hstep). destruct (π (after π φ t)) as [e|] eqn:Hpick; [|easy].
  destruct Hstep as (_ & He & Hnew). eapply Rle_trans; [apply Rplus_le_compat_l, (least_below _ _ _ e He Hnew)|]. cbv beta.
  edestruct (greatest_is_met support (fun φ' => agrees φ' (after π φ t))) as (φ' & Hφ' & Hsame & <-); eauto.
  apply after_alike in Hsame; auto using in_support. specialize (IH (S t) φ' Hφ'). simpl in IH.
  rewrite Hsame, Hpick, over_observed in IH by easy. lra.
Qed.

Definition least_dearest_plan : plan := by_least (fun ψ => dearest_after (n - S (picks_in (seen_count ψ))) ψ).

Fact least_dearest_attained : for_all support (fun φ => spent least_dearest_plan φ <= optimal_max_cost).
Proof.
  unfold least_dearest_plan. set (score ψ := dearest_after (n - S (picks_in (seen_count ψ))) ψ).
  pose proof (by_least_covers score) as Hπ. pose proof (covers_lawful _ Hπ) as Hlawful. intros φ Hφ.
  set (stage := after (by_least score) φ).
  enough (Hstep : forall t, (t <= n)%nat -> over_seen c (stage t) + least_dearest (n - t) (stage t) <= optimal_max_cost).
  { specialize (Hstep n (le_n n)). rewrite Nat.sub_diag in Hstep. rewrite spent_at_end by easy. simpl in Hstep. now rewrite <- (Rplus_0_r (over_seen _ _)). }
  induction t as [|t IH]; intros Ht; [unfold stage; simpl; rewrite over_nothing, Nat.sub_0_r; unfold optimal_max_cost; lra|].
  eapply Rle_trans; [|apply IH; lia]. replace (n - t)%nat with (S (n - S t)) by lia. unfold stage. simpl.
  destruct (goes_on _ φ t Hπ Hφ) as (Hψ & Hagrees & Hstep), (count_after _ φ t Hlawful Hφ) as [_ Hcount].
  generalize dependent (after (by_least score) φ t). intros ψ Hψ Hagrees. destruct (by_least score ψ) as [e|] eqn:Hpick.
  - intros (? & He & Hnew) Hcount. rewrite If_false, over_observed by (easy || lra).
    edestruct (least_is_met items (fun d => ~ has ψ d)) as (d & Hd & Hother & <-); eauto.
    generalize (sorted_picks_least _ ψ e d Hpick Hd Hother). unfold score, dearest_after. rewrite Hcount, picks_in_count by easy.
    pose proof (greatest_above support (fun φ => agrees φ ψ) (fun φ => least_dearest (n - S t) (observe φ ψ e)) φ Hφ Hagrees). lra.
  - intros. destruct (n - S t)%nat; simpl; rewrite !If_true by easy; lra.
Qed.

(** * The most expected utility within a budget *)

Definition value_after π (t : nat) : R := Ex (fun φ => f (after π φ t)).

Fact most_at_cover m ψ : Q <= f ψ -> most_utility m ψ = f ψ.
Proof. destruct m; [easy | apply If_true]. Qed.

Fact most_utility_bounds π m : covers π -> value_after π m <= most_utility m nothing.
Proof.
  intros Hπ. rewrite <- (Ex_constant (most_utility m nothing)). change nothing with (after π [] O). change m with (O + m)%nat at 1.
  change (value_after π (O + m) <= Ex (fun φ => most_utility m (after π φ O))). generalize O.
  induction m as [|m IH]; intros t; [rewrite Nat.add_0_r; apply Rle_refl|]. rewrite Nat.add_succ_r.
  apply (Rle_trans _ _ _ (IH (S t))). rewrite one_step_more by now apply covers_lawful. apply Ex_le. intros φ Hφ.
  destruct (goes_on π φ t Hπ Hφ) as (_ & _ & Hstep). unfold ahead. destruct (π _) as [e|]; [|rewrite !most_at_cover; lra].
  destruct Hstep as (? & He & Hnew). simpl. rewrite If_false by lra. exact (greatest_above _ _ _ e He Hnew).
Qed.

Definition most_utility_plan (m : nat) : plan :=
  by_least (fun ψ e => - mean_at ψ (fun φ => most_utility (m - S (picks_in (seen_count ψ))) (observe φ ψ e))).

Fact most_utility_attained m : value_after (most_utility_plan m) m = most_utility m nothing.
Proof.
  unfold most_utility_plan. set (score ψ e := - mean_at ψ (fun φ => most_utility (m - S (picks_in (seen_count ψ))) (observe φ ψ e))).
  pose proof (by_least_covers score) as Hπ. pose proof (covers_lawful _ Hπ) as Hlawful.
  apply Rle_antisym; [now apply most_utility_bounds|].
  enough (Hstep : forall t, (t <= m)%nat -> most_utility m nothing <= Ex (fun φ => most_utility (m - t) (after (by_least score) φ t))).
  { specialize (Hstep m (le_n m)). now rewrite Nat.sub_diag in Hstep. }
  induction t as [|t IH]; intros Ht; [simpl; rewrite Ex_constant, Nat.sub_0_r; lra|].
  eapply Rle_trans; [apply IH; lia|]. rewrite one_step_more by easy. apply Ex_le. intros φ Hφ.
  destruct (goes_on _ φ t Hπ Hφ) as (_ & _ & Hstep), (count_after _ φ t Hlawful Hφ) as [_ Hcount].
  generalize dependent (after (by_least score) φ t). intros ψ. unfold ahead.
  destruct (by_least score ψ) as [e|] eqn:Hpick; [|intros; rewrite !most_at_cover; lra]. intros (? & He & Hnew) Hcount.
  replace (m - t)%nat with (S (m - S t)) by lia. simpl. rewrite If_false by lra.
  edestruct (greatest_is_met items (fun d => ~ has ψ d)) as (d & Hd & Hother & <-); eauto.
  generalize (sorted_picks_least _ ψ e d Hpick Hd Hother). unfold score, mean_at. rewrite Hcount, picks_in_count by easy. lra.
Qed.

End BestPlay.
