(* Rules about orders of one's own, and round robins of them. *)

From Coq Require Import Reals Classical List Sorted Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand RulesRuns.
From Covercheck Require Import RulesPolicies BestPlay RulesBenchmarks ShorthandLatency Spending RulesRanking.
Import ListNotations.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (g : item -> R) (w W : R).

(* An order by a score is a fixed order. [ordered_by π g] *)
Lemma scored_order_is_fixed π g : ordered_by π g -> is_fixed_order π.
Proof. intros (l & ? & _ & ?). now exists l. Qed.

(* A round robin is a fixed order. [takes_turns_with π π' w W] *)
Lemma round_robin_is_fixed π π' w W : takes_turns_with π π' w W -> is_fixed_order π.
Proof. intros (? & turns & ? & _ & _ & _ & ? & ? & _). now exists (map snd turns). Qed.

Fact order_picks l ψ : In ψ (nodes (in_order l)) -> is_order l ->
  f ψ < Q /\ find (fun e => if ψ e then false else true) l = Some (pick (in_order l) ψ).
Proof.
  intros Hψ Hl. apply node_facts in Hψ as (_ & Hpick & _); [|now apply covers_lawful, order_covers].
  revert Hpick. generalize (pick (in_order l) ψ). unfold in_order, until_cover. now destruct Rlt_dec.
Qed.

Fact least_score_is_picked π g ψ picked e : ordered_by π g -> π ψ = Some picked -> In e items -> ~ has ψ e -> g picked <= g e.
Proof.
  intros (l & Hl & Hsorted & ->) Hfound He%Hl Hnew%unseen_iff. unfold in_order, until_cover in Hfound. destruct Rlt_dec; [|easy].
  apply Sorted_StronglySorted in Hsorted; [|intros ? ? ?; lra]. revert Hfound.
  clear Hl. induction Hsorted as [|d rest _ IH Hfirst]; [easy|]. simpl. destruct (ψ d) eqn:Hd.
  - destruct He; [congruence | now apply IH].
  - intros [= <-]. destruct He as [->|He]; [lra|]. rewrite Forall_forall in Hfirst. now apply Hfirst.
Qed.

(* An order picks an unseen item of least score. [ordered_by π g; In ψ (nodes π); In e items] *)
Lemma order_picks_least π g ψ e : ordered_by π g -> In ψ (nodes π) -> In e items -> ~ has ψ e -> g (pick π ψ) <= g e.
Proof.
  intros Horder Hψ. apply (least_score_is_picked π g ψ _ _ Horder), node_facts, Hψ.
  apply covers_lawful, fixed_order_is_policy, (scored_order_is_fixed _ _ Horder).
Qed.

(** * A round robin pays for each of its orders, in proportion to the weights *)

Fact offer_comes_first (order : list item) turns ψ e :
  find (fun d => if ψ d then false else true) order = Some e -> ~ In e (map snd turns) ->
  ~ In (offer order turns) (map snd turns) /\ (offer order turns = e \/ has ψ (offer order turns)).
Proof.
  unfold offer, kept. induction order as [|d rest IH]; [easy|]. simpl. intros Hfound Hnew. unfold holds at 1 4 7.
  destruct (ψ d) eqn:Hd; (destruct decide as [|Hold]; simpl).
  - split; [easy | right]. unfold has. now rewrite Hd.
  - now apply IH.
  - injection Hfound. auto.
  - injection Hfound as ->. easy.
Qed.

Section Turns.
Context (members : list weighted_order) (j : nat) (order : list item) (w : R) (needed : item -> Prop).
Context (j_listed : lt j (length members)) (j_is : nth j members ([], 1) = (order, w)).
Context (weights_positive : for_all members (fun x => 0 < snd x)).
(* The items that the j-th order needs come first in it. *)
Context (offers_needed : forall turns e, In e items -> needed e -> ~ In e (map snd turns) ->
           In (offer order turns) items /\ needed (offer order turns) /\ ~ In (offer order turns) (map snd turns)).

Let account (turns : list turn) (i : nat) := ∑ x ∈ turns, If (fst x = i) (c (snd x)) 0.
Let weight_of (i : nat) := snd (nth i members ([], 1)).
Let bill := ∑ e ∈ items, If (needed e) (c e) 0.
Let paid (turns : list turn) := ∑ e ∈ items, If (needed e /\ In e (map snd turns)) (c e) 0.
Let is_done (turns : list turn) := for_all items (fun e => needed e -> In e (map snd turns)).

Fact weight_of_positive i : lt i (length members) -> 0 < weight_of i.
Proof. intros. now apply weights_positive, nth_In. Qed.

Fact account_after turns i i' e : account (turns ++ [(i', e)]) i = account turns i + If (i' = i) (c e) 0.
Proof. unfold account. rewrite sum_app. simpl. lra. Qed.

Fact paid_after turns i e : In e items -> needed e -> ~ In e (map snd turns) -> paid (turns ++ [(i, e)]) = paid turns + c e.
Proof.
  intros He ? ?. rewrite <- (If_true (e = e) (c e) 0) by easy.
  rewrite <- (sum_only items (fun d => If (d = e) (c d) 0) e items_distinct He) by (intros; now apply If_false).
  unfold paid. rewrite <- sum_plus. apply sum_ext. intros d _.
  assert (In d (map snd (turns ++ [(i, e)])) <-> In d (map snd turns) \/ d = e)
    by (rewrite map_app, in_app_iff; simpl; intuition).
  by_tests; subst; tauto || lra.
Qed.

Fact not_done_before turns x : ~ is_done (turns ++ [x]) -> ~ is_done turns.
Proof. intros Hnot Hdone. apply Hnot. intros e ? ?. rewrite map_app. apply in_or_app. auto. Qed.

Fact offer_if_not_done turns : ~ is_done turns ->
  In (offer order turns) items /\ needed (offer order turns) /\ ~ In (offer order turns) (map snd turns).
Proof. intros Hnot. apply NNPP. intros Hbad. apply Hnot. intros e ? ?. apply NNPP. intros ?. eauto. Qed.

Fact account_is_paid turns : taking_turns members turns -> ~ is_done turns -> account turns j <= paid turns.
Proof.
  induction 1 as [|turns i _ IH _ _]; intros Hnot.
  - apply sum_nonnegative. intros e ?%cost_positive. by_tests; lra.
  - apply not_done_before in Hnot. specialize (IH Hnot). rewrite account_after. destruct (Nat.eq_dec i j) as [->|].
    + rewrite j_is, If_true by easy. simpl. rewrite paid_after by now apply offer_if_not_done. lra.
    + rewrite If_false, Rplus_0_r by easy. apply (Rle_trans _ _ _ IH), sum_le. intros e ?%cost_positive.
      rewrite map_app. by_tests; try lra. exfalso. rewrite in_app_iff in *. tauto.
Qed.

Fact bid_within_bill turns : taking_turns members turns -> ~ is_done turns -> bid members turns j <= bill / w.
Proof.
  intros Hturns Hnot. pose proof (account_is_paid turns Hturns Hnot). pose proof (weight_of_positive j j_listed) as Hw.
  unfold bid, weight_of in *. rewrite j_is in *. apply Rmult_le_compat_r; [now left; apply Rinv_0_lt_compat|].
  apply (Rle_trans _ (paid (turns ++ [(j, offer order turns)]))).
  - rewrite paid_after by now apply offer_if_not_done. fold (account turns j). lra.
  - apply sum_le. intros e ?%cost_positive. by_tests; tauto || lra.
Qed.

(* Until the needed items are all picked, no account passes its share of the bill. *)
Fact early_turns turns : taking_turns members turns -> exists early later, turns = early ++ later /\
  (later = [] \/ is_done early) /\ for_all early (fun x => lt (fst x) (length members)) /\
  forall i, lt i (length members) -> account early i <= weight_of i * (bill / w).
Proof.
  assert (Hbill : 0 <= bill / w).
  { pose proof (weight_of_positive j j_listed) as Hw. unfold weight_of in Hw. rewrite j_is in Hw.
    apply Rmult_le_pos; [|now left; apply Rinv_0_lt_compat]. apply sum_nonnegative. intros e ?%cost_positive. by_tests; lra. }
  induction 1 as [|turns i Hturns (early & later & -> & Hlater & Hlisted & Haccounts) Hi Hleast].
  { exists [], []. repeat split; [now left | easy|]. intros i ?%weight_of_positive. unfold account. simpl. nra. }
  destruct (classic (is_done early)) as [|Hnot]; [eexists early, _; rewrite <- app_assoc; auto|].
  destruct Hlater as [->|]; [|easy]. rewrite app_nil_r in *. eexists _, []. split; [now rewrite app_nil_r|].
  split; [now left|]. split; [intros x [|[<-|[]]]%in_app_or; auto|].
  intros i' Hi'. rewrite account_after. destruct (Nat.eq_dec i i') as [<-|]; [|rewrite If_false, Rplus_0_r; auto].
  rewrite If_true by easy. pose proof (Rle_trans _ _ _ (Hleast j j_listed) (bid_within_bill _ Hturns Hnot)) as Hbid.
  pose proof (weight_of_positive i Hi) as Hw. unfold bid, weight_of in *. destruct (nth i members ([], 1)) as [own share].
  simpl in *. apply (Rmult_le_compat_l share) in Hbid; [|lra]. eapply Rle_trans; [right | exact Hbid]. unfold account. field. lra.
Qed.

Fact weights_in_turn (l : list weighted_order) : ∑ i ∈ seq 0 (length l), snd (nth i l ([], 1)) = ∑ x ∈ l, snd x.
Proof. induction l as [|x l IH]; [easy|]. simpl. now rewrite <- seq_shift, sum_map, <- IH. Qed.

Fact early_cost turns : taking_turns members turns -> is_done turns -> exists early later, turns = early ++ later /\
  is_done early /\ ∑ x ∈ early, c (snd x) <= (∑ x ∈ members, snd x) * (bill / w).
Proof.
  intros (early & later & -> & Hlater & Hlisted & Haccounts)%early_turns Hdone. exists early, later.
  split; [easy|]. split; [destruct Hlater as [->|]; [now rewrite app_nil_r in Hdone | easy]|].
  rewrite <- weights_in_turn, <- sum_scale_right.
  apply (Rle_trans _ (∑ i ∈ seq 0 (length members), account early i)); [|apply sum_le; intros i ?%in_seq; apply Haccounts; lia].
  unfold account. rewrite sum_swap. apply sum_le. intros x ?%Hlisted.
  rewrite (sum_only _ _ (fst x)), If_true; [lra | easy | apply seq_NoDup | apply in_seq; lia | intros; apply If_false; auto].
Qed.

End Turns.

Fact cost_of_listed (l : list item) : incl l items -> ∑ e ∈ items, If (In e l) (c e) 0 <= ∑ e ∈ l, c e.
Proof.
  induction l as [|d l IH]; intros Hl; [right; apply sum_zero; intros; now apply If_false|].
  apply incl_cons_inv in Hl as [Hd Hl%IH]. simpl (sum (_ :: _) _). rewrite <- (If_true (d = d) (c d) 0) at 1 by easy.
  rewrite <- (sum_only items (fun e => If (e = d) (c e) 0) d items_distinct Hd) by (intros; now apply If_false).
  eapply Rle_trans; [|apply Rplus_le_compat_l, Hl]. rewrite <- sum_plus. apply sum_le. intros e ?%cost_positive.
  simpl. by_tests; try lra; exfalso; intuition.
Qed.

Fact found_after ψ (first rest : list item) e : find (fun d => if ψ d then false else true) (first ++ rest) = Some e ->
  In e first \/ for_all first (has ψ).
Proof.
  induction first as [|d first IH]; [now right|]. simpl. destruct (ψ d) eqn:Hd; [|intros [=]; auto].
  intros [|Hall]%IH; [auto | right]. intros d' [<-|]; [unfold has; now rewrite Hd | auto].
Qed.

Context {M : monotone}.

(* Short of the goal every cover has an unseen item, and an order by cost picks none dearer.
   [ordered_by π (fun e => c e); pick π ψ; agrees φ ψ] *)
Lemma order_by_cost_within_cover π φ ψ : ordered_by π (fun e => c e) -> In φ support -> In ψ (nodes π) -> agrees φ ψ ->
  c (pick π ψ) <= cheapest_cover φ.
Proof.
  intros Horder Hφ Hψ Hfits. pose proof (fixed_order_is_policy _ (scored_order_is_fixed _ _ Horder)) as Hπ.
  destruct (cover_has_more φ ψ) as (e & ? & ? & ?); eauto using node_short; [now apply (node_spec _ _ (covers_lawful _ Hπ))|].
  pose proof (order_picks_least π _ ψ e Horder). intuition lra.
Qed.

(* Each of a round robin's orders gets its share of what is spent. [takes_turns_with π π' w W; In φ support] *)
Lemma round_robin_shares π π' w W φ : takes_turns_with π π' w W -> In φ support -> w * spent π φ <= W * spent π' φ.
Proof.
  intros (members & turns & order & Hmembers & -> & Hturns & Hall & -> & Hin & ->) Hφ.
  destruct (Hmembers _ Hin) as [Horder Hw]. simpl in *. destruct (In_nth _ _ ([], 1) Hin) as (j & Hj & Hnth).
  pose proof (order_covers _ Horder) as Hcovers. pose proof (covers_lawful _ Hcovers) as Hown.
  pose proof (covers_lawful _ (order_covers _ Hall)) as Hturning. pose proof (in_support φ Hφ) as Hvalid.
  destruct (early_cost members j order w (fun e => selects (in_order order) e φ) Hj Hnth) with (turns := turns)
    as (early & later & -> & Hdone & Hcost); [intros x ?; now apply Hmembers | | easy | intros e ? _; now apply Hall|].
  - intros picked e He (ψ & Hψ & Hfits & <-) Hnew. destruct (order_picks _ _ Hψ Horder) as [_ Hfound].
    destruct (offer_comes_first _ picked _ _ Hfound Hnew) as [? [->|Hhas]]; [split; [easy|]; split; [now exists ψ | easy]|].
    destruct (visit_time _ Hown φ ψ Hφ Hψ Hfits) as (t & <- & _).
    apply after_has in Hhas as (u & _ & Hu); auto. split; [apply (after_picks _ Hown φ Hvalid u _ Hu)|]. split; [|easy]. apply selects_iff; eauto.
  - rewrite map_app in *. apply (Rmult_le_compat_l w) in Hcost; [|lra].
    eapply Rle_trans; [|eapply Rle_trans; [exact Hcost | right; unfold spent; field; lra]].
    apply Rmult_le_compat_l; [lra|]. rewrite <- (sum_map early snd c).
    eapply Rle_trans; [|apply cost_of_listed; intros e ?; apply (order_lists_items _ Hall), in_or_app; auto].
    apply sum_le. intros e ?%cost_positive.
    enough (selects (in_order (map snd early ++ map snd later)) e φ -> In e (map snd early)) by (by_tests; tauto || lra).
    intros (ψ & Hψ & Hfits & <-). destruct (order_picks _ _ Hψ Hall) as [Hshort [|Hseen]%found_after]; [easy | exfalso].
    destruct (covers_finishes _ Hcovers) as [_ Hends]. specialize (Hends φ Hφ).
    enough (f (final (in_order order) φ) <= f ψ) by lra.
    apply f_rises; [now apply after_valid | now apply (node_facts _ Hturning)|].
    apply (contained_by_items φ); [now apply after_agrees | easy|]. intros d Hd. apply Hseen, Hdone; [|now apply selects_final].
    apply after_has in Hd as (u & _ & Hu); auto. apply (after_picks _ Hown φ Hvalid u _ Hu).
Qed.

(* Each of a round robin's orders gets its share of the expected cost. [takes_turns_with π π' w W] *)
Lemma round_robin_means π π' w W : takes_turns_with π π' w W -> w * mean_cost π <= W * mean_cost π'.
Proof. intros Hπ. unfold mean_cost. rewrite <- !Ex_scale. apply Ex_le. intros φ. now apply round_robin_shares. Qed.

Section Independent.
Context {S : submodular} {I : independent}.

(* Theorem 1 for an order by the first unit prices, which is greedy within the factor by which gains fall. *)
Lemma own_order_by_first_prices π g w : ordered_by π g -> 1 <= w ->
  for_all items (fun d => for_all items (fun e => g d <= g e -> mean_gain nothing e * c d <= mean_gain nothing d * c e)) ->
  for_all subrealizations (fun ψ => f ψ < Q -> for_all items (fun e => ~ has ψ e -> mean_gain nothing e <= w * mean_gain ψ e)) ->
  mean_cost π <= w * mean_cost optimum * (1 + ln (Q / eta)).
Proof.
  intros Horder ? Hscore. apply going_by_first_prices; eauto using fixed_order_is_policy, scored_order_is_fixed.
  intros ψ d e ? ? ? ?. apply Hscore; eauto using least_score_is_picked.
Qed.

End Independent.

Context {r : ranking} {K : ranked}.

(* While all that wait at ψ still do, any policy makes a pick that ψ has not seen, and an order by cost picks none dearer.
   [ordered_by π (fun e => c e); c (pick π ψ); weighted_spent π' φ] *)
Lemma order_by_cost_within_ranking π π' φ ψ : ordered_by π (fun e => c e) -> covers π' -> In φ support ->
  In ψ (nodes π) -> agrees φ ψ -> c (pick π ψ) * waiting ψ <= weighted_spent π' φ.
Proof.
  intros Horder Hπ' Hφ Hψ Hfits. pose proof (fixed_order_is_policy _ (scored_order_is_fixed _ _ Horder)) as Hπ.
  pose proof (covers_lawful _ Hπ) as Hown. pose proof (covers_lawful _ Hπ') as Hother.
  destruct (node_facts _ Hown _ Hψ) as (Hvalid & _).
  destruct (asks_for_more π' φ ψ) as (χ & Hχ & Hsub & Hnew & _); eauto using covers_finishes, node_short.
  destruct (node_facts _ Hother _ Hχ) as (Hlisted & _ & Hitem & _).
  apply (Rle_trans _ (c (pick π' χ) * waiting χ)).
  - pose proof (order_picks_least π _ ψ _ Horder Hψ Hitem Hnew). pose proof (pick_costs π Hown ψ Hψ).
    apply Rmult_le_compat; auto using waiting_range, waiting_falls, Rlt_le.
  - apply (along_has_term π' φ (fun χ => c (pick π' χ) * waiting χ)); eauto using agrees_part.
    intros. left. apply Rmult_lt_0_compat; eauto using pick_costs, some_weight_waits.
Qed.

End Rules.
