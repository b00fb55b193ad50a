(* What a run has spent as it goes, and when it meets a target. Nothing here needs a greedy choice or submodularity. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand ShorthandLatency RulesRuns.
Import ListNotations.
Local Open Scope R_scope.

Lemma power_step x y q : 0 <= x <= y -> y ^ S q - x ^ S q <= INR (S q) * ((y - x) * y ^ q).
Proof.
  intros Hxy. induction q as [|q IH]; [simpl; lra|]. rewrite (S_INR (S q)).
  assert (Hrises : x ^ S q <= y ^ S q) by now apply pow_incr.
  apply (Rmult_le_compat_l y) in IH; [|lra]. apply (Rmult_le_compat_l (y - x)) in Hrises; [|lra].
  cbn [pow] in *. lra.
Qed.

Section Spending.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e : item) (X Y : realization -> R) (t : target).

(** * Sums along a run, and means on the event that ψ is seen *)

Definition along π φ (g : subrealization -> R) : R := ∑ ψ ∈ nodes π, If (agrees φ ψ) (g ψ) 0.
Definition mean_on ψ X : R := Ex (fun φ => If (agrees φ ψ) (X φ) 0).
Definition chance_at ψ : R := mean_on ψ (fun _ => 1).

Lemma along_le π φ g h : (forall ψ, In ψ (nodes π) -> agrees φ ψ -> g ψ <= h ψ) -> along π φ g <= along π φ h.
Proof. intros Hle. apply sum_le. intros ψ ?. by_tests; [auto | lra]. Qed.

Lemma along_ext π φ g h : (forall ψ, In ψ (nodes π) -> agrees φ ψ -> g ψ = h ψ) -> along π φ g = along π φ h.
Proof. intros Heq. apply sum_ext. intros ψ ?. by_tests; auto. Qed.

Lemma along_linear π φ : linear (along π φ).
Proof.
  split; intros; [now apply along_ext | |]; unfold along; [rewrite <- sum_plus | rewrite <- sum_scale];
    apply sum_ext; intros; by_tests; lra.
Qed.

Lemma along_scale π φ x g : along π φ (fun ψ => x * g ψ) = x * along π φ g.
Proof. apply along_linear. Qed.

Lemma along_has_term π φ g ψ : (forall χ, In χ (nodes π) -> agrees φ χ -> 0 <= g χ) -> In ψ (nodes π) -> agrees φ ψ ->
  g ψ <= along π φ g.
Proof.
  intros Hsign Hψ Hagrees. rewrite <- (If_true _ (g ψ) 0 Hagrees).
  apply (term_le_sum _ (fun χ => If (agrees φ χ) (g χ) 0)); [|easy]. intros χ ?. by_tests; [auto | lra].
Qed.

Lemma along_not_negative π φ g : (forall ψ, In ψ (nodes π) -> agrees φ ψ -> 0 <= g ψ) -> 0 <= along π φ g.
Proof. intros Hsign. apply sum_nonnegative. intros ψ ?. by_tests; [auto | lra]. Qed.

Lemma mean_on_le ψ X Y : (forall φ, In φ support -> agrees φ ψ -> X φ <= Y φ) -> mean_on ψ X <= mean_on ψ Y.
Proof. intros Hle. apply Ex_le. intros φ ?. by_tests; [auto | lra]. Qed.

Lemma mean_on_ext ψ X Y : (forall φ, In φ support -> agrees φ ψ -> X φ = Y φ) -> mean_on ψ X = mean_on ψ Y.
Proof. intros Heq. apply Ex_ext. intros φ ?. by_tests; auto. Qed.

Lemma mean_on_linear ψ : linear (mean_on ψ).
Proof.
  split; intros; [now apply mean_on_ext | |]; unfold mean_on; [rewrite <- (linear_plus _ Ex_linear) | rewrite <- Ex_scale];
    apply Ex_ext; intros φ _; by_tests; lra.
Qed.

Lemma mean_on_scale ψ x X : mean_on ψ (fun φ => x * X φ) = x * mean_on ψ X.
Proof. apply mean_on_linear. Qed.

Lemma mean_on_constant ψ x : mean_on ψ (fun _ => x) = x * chance_at ψ.
Proof. exact (constant_on_event (fun φ => agrees φ ψ) x). Qed.

Lemma mean_on_not_negative ψ X : (forall φ, In φ support -> agrees φ ψ -> 0 <= X φ) -> 0 <= mean_on ψ X.
Proof. intros Hsign. apply Ex_nonnegative. intros φ ?. by_tests; [auto | lra]. Qed.

Lemma node_chance π ψ : lawful π -> In ψ (nodes π) -> 0 < chance_at ψ.
Proof. intros Hπ Hψ. now apply (possible_chance (fun φ => agrees φ ψ)), (node_possible π). Qed.

Lemma mean_on_given ψ X : Ex_given X (fun φ => agrees φ ψ) * chance_at ψ = mean_on ψ X.
Proof.
  destruct (classic (exists_in support (fun φ => agrees φ ψ))) as [|Hnever]; [now apply (given_spec X (fun φ => agrees φ ψ))|].
  assert (Hzero : forall Y, mean_on ψ Y = 0).
  { intros Y. rewrite <- (Ex_constant 0) at 1. apply Ex_ext. intros φ ?. apply If_false. intros ?. apply Hnever. now exists φ. }
  unfold chance_at. rewrite !Hzero. lra.
Qed.

Lemma mean_along π (g : realization -> subrealization -> R) :
  Ex (fun φ => along π φ (g φ)) = ∑ ψ ∈ nodes π, mean_on ψ (fun φ => g φ ψ).
Proof. apply (Ex_sum (nodes π) (fun ψ φ => If (agrees φ ψ) (g φ ψ) 0)). Qed.

(** * What has been spent *)

Lemma cost_of_nothing : cost_of_seen nothing = 0.
Proof. apply sum_zero. intros. apply If_false, root_has_nothing. Qed.

Lemma cost_of_seen_not_negative ψ : 0 <= cost_of_seen ψ.
Proof. apply sum_nonnegative. intros e ?%cost_positive. by_tests; lra. Qed.

Section OnePlan.
Context (π : plan) (π_lawful : lawful π).

Lemma pick_costs ψ : In ψ (nodes π) -> 0 < c (pick π ψ).
Proof. intros. now apply cost_positive, pick_spec. Qed.

Lemma cost_with_pick_positive ψ : In ψ (nodes π) -> 0 < cost_with_pick π ψ.
Proof. intros ?%pick_costs. pose proof (cost_of_seen_not_negative ψ). unfold cost_with_pick. lra. Qed.

Lemma cost_of_next φ ψ : In ψ (nodes π) -> cost_of_seen (observe φ ψ (pick π ψ)) = cost_with_pick π ψ.
Proof.
  intros Hψ. destruct (pick_spec π ψ) as [He Hunseen], (node_spec π ψ) as [Hvalid _]; auto. unfold cost_with_pick.
  replace (c (pick π ψ)) with (∑ e ∈ items, If (e = pick π ψ) (c e) 0).
  - unfold cost_of_seen. rewrite <- sum_plus. apply sum_ext. intros e _.
    pose proof (has_observed φ ψ _ e Hvalid He). by_tests; subst; tauto || lra.
  - rewrite (sum_only _ _ _ items_distinct He); auto using If_true, If_false.
Qed.

Lemma spent_at_the_end φ : In φ support -> spent π φ = cost_of_seen (final π φ).
Proof. intros Hφ. apply sum_ext. intros e _. pose proof (selects_final π π_lawful φ e Hφ). by_tests; tauto. Qed.

(* Telescoping, for any potential of what has been spent. *)
Lemma telescope_spending φ (g : R -> R) : In φ support ->
  along π φ (fun ψ => g (cost_with_pick π ψ) - g (cost_of_seen ψ)) = g (spent π φ) - g 0.
Proof.
  intros Hφ. rewrite spent_at_the_end, <- cost_of_nothing at 1 by easy.
  rewrite <- (telescope_run π π_lawful φ (fun ψ => g (cost_of_seen ψ)) Hφ). apply along_ext. intros. now rewrite cost_of_next.
Qed.

Lemma spent_along φ : In φ support -> spent π φ = along π φ (fun ψ => c (pick π ψ)).
Proof.
  intros Hφ. rewrite <- (Rminus_0_r (spent π φ)), <- (telescope_spending φ (fun x => x) Hφ).
  apply along_ext. intros. unfold cost_with_pick. lra.
Qed.

(* In place of an integral: the steps of a run fit under h, whose area from x on is at most "beyond x". *)
Lemma steps_under_curve φ (h beyond : R -> R) : In φ support -> (forall x, 0 <= beyond x) ->
  (forall x y, 0 <= x < y -> (y - x) * h y <= beyond x - beyond y) ->
  along π φ (fun ψ => c (pick π ψ) * h (cost_with_pick π ψ)) <= beyond 0.
Proof.
  intros Hφ Hsign Hstep. apply Rle_trans with (- beyond (spent π φ) - - beyond 0); [|specialize (Hsign (spent π φ)); lra].
  rewrite <- (telescope_spending φ (fun x => - beyond x) Hφ). apply along_le. intros ψ ?%pick_costs _.
  pose proof (cost_of_seen_not_negative ψ). specialize (Hstep (cost_of_seen ψ) (cost_with_pick π ψ)).
  unfold cost_with_pick in *. lra.
Qed.

Lemma few_picks φ : In φ support -> along π φ (fun _ => 1) <= size.
Proof.
  intros Hφ. unfold along. rewrite (sum_visited π π_lawful φ (fun _ => 1) Hφ), sum_trail, <- count_items.
  apply sum_le. intros u _. destruct (π _); lra.
Qed.

End OnePlan.

(* If each pick is charged at most x times the mean of X at its node, then a run is charged at most n times that. *)
Lemma charges_add_up π (charge : subrealization -> R) X x : lawful π -> 0 <= x -> for_all support (fun φ => 0 <= X φ) ->
  for_all (nodes π) (fun ψ => charge ψ <= x * Ex_given X (fun φ => agrees φ ψ)) ->
  Ex (fun φ => along π φ charge) <= size * x * Ex X.
Proof.
  intros Hπ Hx Hsign Hcharge. apply Rle_trans with (Ex (fun φ => along π φ (fun _ => x * X φ))).
  - rewrite !mean_along. apply sum_le. intros ψ Hψ. rewrite mean_on_constant, mean_on_scale, <- mean_on_given, <- Rmult_assoc.
    apply Rmult_le_compat_r; [now apply Rlt_le, (node_chance π) | now apply Hcharge].
  - rewrite <- Ex_scale. apply Ex_le. intros φ Hφ. rewrite (along_ext _ _ _ (fun _ => x * X φ * 1)), along_scale by (intros; lra).
    pose proof (few_picks π Hπ φ Hφ). pose proof (Rmult_le_pos _ _ Hx (Hsign φ Hφ)). nra.
Qed.

(** * What is spent until a target is met *)

Definition while_waiting t (g : subrealization -> R) ψ : R := If (0 < gap t ψ) (g ψ) 0.
Definition cost_to_meet t π φ : R := along π φ (while_waiting t (fun ψ => c (pick π ψ))).
Definition never_falls t : Prop := forall ψ χ, valid ψ -> valid χ -> ψ ⊆ χ -> progress t ψ <= progress t χ.

Section OneTarget.
Context (t : target) (t_never_falls : never_falls t) (π : plan) (π_lawful : lawful π).

Lemma cost_to_meet_not_negative φ : 0 <= cost_to_meet t π φ.
Proof. apply along_not_negative. intros ψ ?%pick_costs _; [|easy]. unfold while_waiting. by_tests; lra. Qed.

(* The nodes at which a target waits are the first of the run, so a potential telescopes over them too. *)
Lemma telescope_waiting φ (g : R -> R) : In φ support ->
  along π φ (while_waiting t (fun ψ => g (cost_with_pick π ψ) - g (cost_of_seen ψ))) = g (cost_to_meet t π φ) - g 0.
Proof.
  intros Hφ. pose proof (in_support φ Hφ) as Hvalid. unfold cost_to_meet, along. rewrite !sum_visited, !sum_trail by easy.
  set (so_far m h := ∑ u ∈ seq 0 m, if π (after π φ u) then while_waiting t h (after π φ u) else 0).
  set (cost ψ := c (pick π ψ)). set (change ψ := g (cost_with_pick π ψ) - g (cost_of_seen ψ)).
  enough (Hall : forall m, so_far m change = g (so_far m cost) - g 0 /\
                           (0 < gap t (after π φ m) -> so_far m cost = cost_of_seen (after π φ m))) by apply Hall.
  induction m as [|m [Hchange Hcost]]; [unfold so_far; simpl; rewrite cost_of_nothing; lra|].
  assert (Hnext : forall h, so_far (S m) h = so_far m h + if π (after π φ m) then while_waiting t h (after π φ m) else 0).
  { intros h. unfold so_far. rewrite seq_S, sum_app. simpl. lra. }
  assert (Hgap : gap t (after π φ (S m)) <= gap t (after π φ m)).
  { apply Rplus_le_compat_l, Ropp_le_contravar, t_never_falls; auto using after_valid, after_grows. }
  rewrite !Hnext, Hchange. revert Hgap. cbn [after]. destruct (π (after π φ m)) as [e|] eqn:Hpick; [|rewrite !Rplus_0_r; auto].
  replace e with (pick π (after π φ m)) by (unfold pick; now rewrite Hpick).
  rewrite cost_of_next by eauto using node_at. unfold while_waiting. by_tests; [|rewrite !Rplus_0_r; lra].
  rewrite Hcost, (Rplus_comm (cost_of_seen _)) by easy. unfold change, cost, cost_with_pick. lra.
Qed.

Lemma paid_while_waiting φ ψ : In φ support -> In ψ (nodes π) -> agrees φ ψ -> 0 < gap t ψ ->
  cost_with_pick π ψ <= cost_to_meet t π φ.
Proof.
  intros Hφ Hψ Hagrees Hwaits. set (reached x := If (cost_with_pick π ψ <= x) 1 0).
  pose proof (pick_costs π π_lawful ψ Hψ). pose proof (cost_with_pick_positive π π_lawful ψ Hψ).
  enough (1 <= reached (cost_to_meet t π φ) - reached 0) as Hone by (revert Hone; unfold reached; by_tests; lra).
  rewrite <- telescope_waiting by easy. eapply Rle_trans; [|apply (along_has_term _ _ _ ψ); auto].
  - unfold while_waiting, reached, cost_with_pick. by_tests; lra.
  - intros χ ?%pick_costs _; [|easy]. unfold while_waiting, reached, cost_with_pick. by_tests; lra.
Qed.

(* The picks that end before y has been spent cost less than y in all. Here for the moment of order q + 1. *)
Lemma late_picks_on_a_run φ y q : In φ support -> 0 <= y -> cost_to_meet t π φ ^ S q - y ^ S q <=
  INR (S q) * along π φ (while_waiting t (fun ψ => c (pick π ψ) * cost_with_pick π ψ ^ q * If (y <= cost_with_pick π ψ) 1 0)).
Proof.
  intros Hφ Hy. set (g x := Rmax x y ^ S q). apply Rle_trans with (g (cost_to_meet t π φ) - g 0).
  - unfold g. rewrite (Rmax_right 0 y) by easy. apply Rplus_le_compat_r, pow_incr.
    split; [apply cost_to_meet_not_negative | apply Rmax_l].
  - rewrite <- telescope_waiting, <- along_scale by easy. apply along_le. intros ψ Hψ _.
    pose proof (pick_costs π π_lawful ψ Hψ). pose proof (cost_of_seen_not_negative ψ).
    assert (Hpaid : cost_with_pick π ψ = c (pick π ψ) + cost_of_seen ψ) by easy.
    unfold while_waiting, g. by_tests; [| rewrite !Rmax_right by lra |]; try lra.
    rewrite (Rmax_left _ y) by easy. pose proof (Rmax_l (cost_of_seen ψ) y).
    eapply Rle_trans; [apply power_step; split; [lra | apply Rmax_lub; lra]|]. apply Rmult_le_compat_l; [apply pos_INR|].
    rewrite Rmult_1_r. apply Rmult_le_compat_r; [apply pow_le|]; lra.
Qed.

Lemma late_picks Y q : for_all support (fun φ => 0 <= Y φ) ->
  Ex (fun φ => cost_to_meet t π φ ^ S q) - Ex (fun φ => Y φ ^ S q) <= INR (S q) * ∑ ψ ∈ nodes π,
    while_waiting t (fun ψ => c (pick π ψ) * cost_with_pick π ψ ^ q * mean_on ψ (fun φ => If (Y φ <= cost_with_pick π ψ) 1 0)) ψ.
Proof.
  intros HY. rewrite <- Ex_minus. eapply Rle_trans; [apply Ex_le; intros φ Hφ; apply late_picks_on_a_run; auto|].
  rewrite Ex_scale, mean_along. right. f_equal. apply sum_ext. intros ψ _. unfold while_waiting.
  unfold If at 1 3. destruct (decide (0 < gap t ψ)); [apply mean_on_scale | rewrite mean_on_constant; lra].
Qed.

End OneTarget.
End Spending.
