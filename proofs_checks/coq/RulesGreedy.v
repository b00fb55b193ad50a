(* The greedy choice, the markers and the paper's lemmas, carried over from Statement.v's words to the claims'. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Runs Markers Revenue MarkerSum.
From Covercheck Require Import Vocabulary Steps Plans Shorthand RulesNumbers RulesRuns RulesPolicies RulesIndependence.
Import ListNotations.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics} {M : monotone}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e d : item) (i : marker) (x : R).

Let σ := pick sigma.
Let σ_lawful := covers_lawful sigma sigma_covers.
Let σ_ends := covers_finishes sigma sigma_covers.

(** * Markers. They need neither independence nor submodularity, and σ may be any covering policy. *)

Fact positions_rise i (j : marker) : (i <= j)%nat -> position i <= position j.
Proof. apply levels_rise; [apply rho_is_ordered|]. intros ψ ?%rho_is_ordered. now apply (node_short sigma ψ sigma_covers). Qed.

Fact some_marker_at ψ : In ψ (nodes sigma) -> exists_in all_markers (fun i => position i = f ψ).
Proof.
  intros Hψ%rho_is_ordered%(in_map f). destruct (In_nth _ _ Q Hψ) as (j & Hj & <-). rewrite map_length in Hj.
  exists (j + 1)%nat. split; [apply in_seq; lia | unfold position, level; f_equal; lia].
Qed.

Fact position_range i : In i all_markers -> 0 <= position i < Q.
Proof.
  intros (ψ & Hψ%rho_is_ordered & Hlevel)%level_of_marker. unfold position. rewrite Hlevel.
  split; [now apply f_not_negative, (node_spec sigma) | now apply (node_short sigma ψ sigma_covers)].
Qed.

Fact first_position : position 1 = 0.
Proof.
  destruct (some_marker_at nothing (root_is_node sigma σ_ends)) as (j & Hj%in_seq & Hzero). rewrite start_is_zero in Hzero.
  pose proof (positions_rise 1 j ltac:(lia)). pose proof (position_range 1 ltac:(apply in_seq; lia)). lra.
Qed.

(* Notation: leader(#1) | \mathrm{leader}(#1) *)
Definition leader i φ : subrealization := last_before σ rho i φ.

(* The markers lie on the road from 0 to Q. [position i] [width i] *)
Lemma marker_range i : In i all_markers -> 0 <= position i /\ position i < Q /\ 0 <= width i /\ position i + width i <= Q.
Proof.
  intros Hi. pose proof (position_range i Hi). apply in_seq in Hi. pose proof (positions_rise i (i + 1) ltac:(lia)).
  pose proof (positions_rise (i + 1) (length rho + 1) ltac:(lia)). unfold width, position, ε in *. rewrite level_end in *. lra.
Qed.

(* A marker stands at a node. [[position i]] [position i; eta] [position i; integer_valued] *)
Lemma marker_at_node i : In i all_markers -> exists_in (nodes sigma) (fun ψ => position i = f ψ).
Proof. intros (ψ & ?%rho_is_ordered & ?)%level_of_marker. now exists ψ. Qed.

(* A marker's stretch ends at a node, or at the goal. [[width i]] *)
Lemma marker_ends i : position i + width i = Q \/ exists_in (nodes sigma) (fun ψ => position i + width i = f ψ).
Proof.
  unfold width, position, ε, level. rewrite Rplus_minus.
  destruct (nth_in_or_default (i + 1 - 1) (map f rho) Q) as [(ψ & ? & ?%rho_is_ordered)%in_map_iff|]; [right; now exists ψ | now left].
Qed.

(* Every node has its marker. [[In ψ (nodes sigma); all_markers]] *)
Lemma node_has_marker ψ : In ψ (nodes sigma) -> exists_in all_markers (fun i => position i = f ψ).
Proof. apply some_marker_at. Qed.

(* No node lies inside a marker's stretch. [[width i; In ψ (nodes sigma)]] *)
Lemma stretch_is_empty i ψ : In ψ (nodes sigma) -> f ψ <= position i \/ position i + width i <= f ψ.
Proof.
  intros (j & _ & <-)%node_has_marker. unfold width, position, ε. rewrite Rplus_minus.
  destruct (Nat.le_gt_cases j i); [left | right]; apply positions_rise; lia.
Qed.

(* Telescoping along the markers, for any potential. *)
Lemma marker_telescoping (u : R -> R) :
  sum all_markers (fun i => u (position i) - u (position i + width i)) = u 0 - u Q.
Proof.
  rewrite (sum_ext _ _ (fun i => - u (level rho (i + 1)) - - u (level rho i))).
  - unfold all_markers, markers.
    rewrite (telescope (fun i => - u (level rho i))), level_end, (first_position : level rho 1 = 0). lra.
  - intros i _. unfold position, width, ε. rewrite Rplus_minus. lra.
Qed.

(* The markers' stretches fill the road. [sum all_markers (fun i => width i)] *)
Lemma widths_add_up : sum all_markers (fun i => width i) = Q.
Proof.
  unfold all_markers, markers, width, ε. rewrite (telescope (level rho)), level_end, (first_position : level rho 1 = 0). lra.
Qed.

(* The last marker stands at a node. [last_position] *)
Lemma last_marker : exists_in all_markers (fun i => position i = last_position) /\
  for_all all_markers (fun i => position i <= last_position) /\ exists_in (nodes sigma) (fun ψ => last_position = f ψ).
Proof.
  destruct (node_has_marker nothing) as (j & Hj & _); [apply root_is_node, greedy_covers|].
  destruct (greatest_spec all_markers (fun _ => True) position) as [(i & Hi & _ & Hlast) Hall]; [now exists j|].
  change (greatest all_markers (fun _ => True) position) with last_position in *.
  split; [now exists i|]. split; [intros ? ?; now apply Hall|]. rewrite <- Hlast. now apply marker_at_node.
Qed.

(* An integer-valued utility. [whole (position i)] [whole (width i)] *)
Lemma marker_whole i : integer_valued -> In i all_markers -> whole (position i) /\ whole (width i).
Proof.
  intros Hwhole Hi.
  assert (Hnode : forall ψ, In ψ (nodes sigma) -> whole (f ψ)) by (intros ψ ?; now apply f_whole, (node_spec sigma)).
  assert (whole (position i)) by (destruct (marker_at_node i Hi) as (ψ & ? & ->); auto). split; [easy|].
  replace (width i) with (position i + width i - position i) by lra. apply whole_minus; [|easy].
  destruct (marker_ends i) as [->|(ψ & ? & ->)]; [now apply constants_whole | auto].
Qed.

(* The last stretch ends at the goal. [sum all_markers (fun i => If (position i = x) (width i) 0)] *)
Lemma last_stretch x : exists_in all_markers (fun i => position i = x) -> for_all all_markers (fun i => position i <= x) ->
  sum all_markers (fun i => If (position i = x) (width i) 0) = Q - x.
Proof.
  intros (j & Hj & <-) Hlast. pose proof (marker_range j Hj). destruct (marker_at_node j Hj) as (ψ & Hψ & Hlevel).
  transitivity ((Q - Rmax 0 (position j)) - (Q - Rmax Q (position j))); [|unfold Rmax; repeat destruct Rle_dec; lra].
  rewrite <- (marker_telescoping (fun y => Q - Rmax y (position j))). apply sum_ext. intros i Hi.
  pose proof (marker_range i Hi). pose proof (Hlast i Hi). pose proof (stretch_is_empty i ψ Hψ).
  unfold Rmax. by_tests; repeat destruct Rle_dec; lra.
Qed.

(* The step from ψ passes the marker. [leads ψ i φ] *)
Lemma leads_spec ψ i φ : In i all_markers -> In φ support -> leads ψ i φ <->
  In ψ (nodes sigma) /\ agrees φ ψ /\ f ψ <= position i /\ position i < f (observe φ ψ (pick sigma ψ)).
Proof.
  intros Hi%marker_range Hφ. unfold leads. split; intros (Hψ & Hagrees & ? & Hpast); repeat split; auto;
    destruct (node_facts sigma σ_lawful ψ Hψ) as (Hvalid & _ & He & Hunseen).
  - destruct (next_node sigma φ ψ (pick sigma ψ)) as [Hnext| ->]; auto.
    + apply Hpast; auto using agrees_observe, contained_observe. intros Hsame.
      pose proof (observe_sees φ ψ _ Hvalid He) as Hsees. unfold σ in *. congruence.
    + rewrite final_is_goal; [lra | apply greedy_covers | easy].
  - intros χ Hχ ? Hsub ?. destruct (ancestor_spec sigma ψ χ); auto; [congruence|].
    apply (Rlt_le_trans _ _ _ Hpast), f_rises, observe_within; auto; [now apply observe_spec | now apply (node_spec sigma)].
Qed.

Section Walking.
Context (φ : realization) (φ_possible : In φ support) (x : R) (x_short : x < Q).
Let φ_valid := in_support φ φ_possible.
Let at_step := after sigma φ.
Let upto (steps t : nat) := filter (fun ψ => if Rle_dec (f ψ) x then true else false) (walk σ φ steps (at_step t)).

Fact steps_on t : f (at_step t) < Q -> sigma (at_step t) = Some (σ (at_step t)).
Proof.
  unfold σ, pick, at_step. destruct (sigma _) eqn:Hstop; [easy|]. rewrite stop_is_final, final_is_goal by easy. lra.
Qed.

Fact next_step t : f (at_step t) < Q -> observe φ (at_step t) (σ (at_step t)) = at_step (S t).
Proof. intros Hpick%steps_on. unfold at_step in *. simpl. now rewrite Hpick. Qed.

Fact none_upto steps : forall t, x < f (at_step t) -> upto steps t = [].
Proof.
  induction steps as [|steps IH]; intros t Hpast; [easy|]. unfold upto. simpl. destruct Rlt_dec; [simpl | easy].
  destruct Rle_dec; [lra|]. rewrite next_step by easy. apply IH, (Rlt_le_trans _ _ _ Hpast).
  apply f_rises; try apply after_valid; auto. apply after_grows; auto.
Qed.

(* The step from the last node at or before x passes x. *)
Fact last_passes steps : forall t, (t + steps = n)%nat -> f (at_step t) <= x ->
  exists u, f (at_step u) <= x < f (at_step (S u)) /\ forall ψ, last (upto steps t) ψ = at_step u.
Proof.
  induction steps as [|steps IH]; intros t Hsteps Hbefore.
  - replace t with n in * by lia. pose proof (proj2 σ_ends φ φ_possible : Q <= f (at_step n)). lra.
  - replace (upto (S steps) t) with (at_step t :: upto steps (S t)).
    + destruct (Rle_lt_dec (f (at_step (S t))) x) as [Hnext|Hnext]; [|exists t; now rewrite none_upto].
      destruct (IH (S t)) as (u & ? & Hlast); [lia | easy|]. exists u. split; [easy|]. intros ψ.
      destruct (upto steps (S t)); apply Hlast.
    + unfold upto. cbn [walk]. destruct Rlt_dec; [cbn [filter] | lra]. rewrite next_step by easy. now destruct Rle_dec.
Qed.

End Walking.

Fact the_leader_leads i φ : In i all_markers -> In φ support -> leads (leader i φ) i φ.
Proof.
  intros Hi Hφ. destruct (position_range i Hi) as [? Hshort].
  destruct (last_passes φ Hφ (position i) Hshort n O) as (u & ? & Hlast); [easy | simpl; now rewrite start_is_zero|].
  rewrite (Hlast nothing : leader i φ = _). apply leads_spec; [easy.. |]. fold σ. rewrite next_step by (easy || lra).
  repeat split; [eapply node_at, steps_on | apply after_agrees | ..]; auto using in_support; lra.
Qed.

(* One node leads to each marker. [leads ψ i φ; leader i φ] *)
Lemma one_leader ψ i φ : In i all_markers -> In φ support -> leads ψ i φ <-> leader i φ = ψ.
Proof.
  intros Hi Hφ. pose proof (the_leader_leads i φ Hi Hφ) as Hleads. split; [|now intros <-].
  destruct Hleads as (? & ? & ? & Hlast). intros (Hψ & Hagrees & ? & Hpast). apply NNPP. intros ?.
  destruct (one_run sigma φ (leader i φ) ψ) as [|[[Hsub _]|[Hsub _]]]; auto.
  - apply (Hlast ψ Hψ Hagrees), Rlt_not_le in Hsub; auto.
  - apply Hpast, Rlt_not_le in Hsub; auto.
Qed.

(* One node leads to each marker. [leader i φ] *)
Lemma leader_leads i φ : In i all_markers -> In φ support -> leads (leader i φ) i φ.
Proof. apply the_leader_leads. Qed.

(* Fact 1: the markers that a node leads to span its gain. [sum all_markers (fun i => If (leads ψ i φ) (width i) 0)] *)
Lemma widths_passed ψ φ : In φ support -> In ψ (nodes sigma) -> agrees φ ψ ->
  sum all_markers (fun i => If (leads ψ i φ) (width i) 0) = gained ψ (pick sigma ψ) φ.
Proof.
  intros Hφ Hψ Hagrees. destruct (node_spec sigma ψ σ_lawful Hψ) as [Hvalid _], (pick_spec sigma ψ σ_lawful Hψ) as [He Hfree].
  pose proof (gained_not_negative φ ψ _ Hφ Hvalid He Hfree). pose proof (f_not_negative ψ Hvalid). unfold gained in *.
  pose proof (fun i Hi => leads_spec ψ i φ Hi Hφ) as Hleads. set (χ := observe φ ψ (pick sigma ψ)) in *.
  assert (Hnext : In χ (nodes sigma) \/ f χ = Q).
  { unfold χ. destruct (next_node sigma φ ψ (pick sigma ψ)) as [| ->]; auto using final_is_goal. }
  assert (f χ <= Q) by (destruct Hnext; [left; now apply (node_short sigma χ sigma_covers) | lra]).
  set (ahead y := f χ - Rmin (f χ) (Rmax (f ψ) y)).
  transitivity (ahead 0 - ahead Q); [|unfold ahead, Rmin, Rmax; repeat destruct Rle_dec; lra].
  rewrite <- marker_telescoping. apply sum_ext. intros i Hi. pose proof (marker_range i Hi). pose proof (stretch_is_empty i ψ Hψ).
  assert (f χ <= position i \/ position i + width i <= f χ) by (destruct Hnext; [now apply stretch_is_empty | lra]).
  unfold If. destruct decide as [(_ & _ & ?)%Hleads|Hnot]; [| easy | rewrite Hleads in Hnot by easy].
  2: assert (~ f ψ <= position i < f χ) by tauto.
  all: unfold ahead, Rmax; do 2 destruct Rle_dec; unfold Rmin; repeat destruct Rle_dec; lra.
Qed.

(* On each realization, the markers earn what the visited nodes do. *)
Fact revenue_along_run φ : In φ support -> sum all_markers (fun i => revenue i φ) =
  sum (nodes sigma) (fun ψ => If (agrees φ ψ) (unit_price ψ * gained ψ (pick sigma ψ) φ) 0).
Proof.
  intros Hφ. unfold revenue. rewrite sum_swap. apply sum_ext. intros ψ Hψ. unfold If at 2. destruct decide.
  - rewrite <- widths_passed, <- sum_scale by easy. apply sum_ext. intros. by_tests; tauto || lra.
  - apply sum_zero. intros. now apply If_false.
Qed.

(* An item's cost is charged to the one node at which it is picked. *)
Fact spent_at_nodes π φ : lawful π -> In φ support -> spent π φ = sum (nodes π) (fun ψ => If (agrees φ ψ) (c (pick π ψ)) 0).
Proof.
  intros Hπ Hφ. transitivity (∑ e ∈ items, ∑ ψ ∈ nodes π, If (agrees φ ψ /\ pick π ψ = e) (c e) 0).
  - apply sum_ext. intros e _. unfold If at 1. destruct decide as [(Hψ & ? & ?)%selects_at|Hnot]; symmetry.
    + rewrite (sum_only _ _ _ (nodes_distinct π) Hψ), If_true; auto.
      intros χ ? Hother. apply If_false. intros []. apply Hother. symmetry. now apply picked_here.
    + apply sum_zero. intros χ ?. apply If_false. intros ?. apply Hnot. now exists χ.
  - rewrite sum_swap. apply sum_ext. intros ψ [He _]%(pick_spec π ψ Hπ).
    rewrite (sum_only _ _ _ items_distinct He); intros; by_tests; intuition congruence.
Qed.

(* A unit price is fair: given the visit, the node's mean revenue is the cost of its pick. *)
Fact cost_is_priced_gain : for_all (nodes sigma) (fun ψ => 0 < expected_gain ψ (pick sigma ψ)) ->
  mean_cost sigma = Ex (fun φ => sum (nodes sigma) (fun ψ => If (agrees φ ψ) (unit_price ψ * gained ψ (pick sigma ψ) φ) 0)).
Proof.
  intros Hgains. transitivity (Ex (fun φ => ∑ ψ ∈ nodes sigma, If (agrees φ ψ) (c (pick sigma ψ)) 0)).
  { apply Ex_ext. intros φ. now apply spent_at_nodes. }
  rewrite !Ex_sum. apply sum_ext. intros ψ Hψ. specialize (Hgains ψ Hψ). cbv beta in Hgains. rewrite constant_on_event.
  rewrite (Ex_ext _ (fun φ => unit_price ψ * If (agrees φ ψ) (gained ψ (pick sigma ψ) φ) 0)), Ex_scale by (intros φ _; by_tests; lra).
  rewrite <- (given_spec (gained ψ (pick sigma ψ))) by now apply (node_possible sigma).
  change (Ex_given _ _) with (expected_gain ψ (pick sigma ψ)). unfold unit_price. field. lra.
Qed.

(* Lemma 1, for any policy whose picks gain something. [sum all_markers (fun i => Ex (fun φ => revenue i φ))] *)
Lemma revenue_is_cost_if_picks_gain : for_all (nodes sigma) (fun ψ => 0 < expected_gain ψ (pick sigma ψ)) ->
  mean_cost sigma = sum all_markers (fun i => Ex (fun φ => revenue i φ)).
Proof. intros ->%cost_is_priced_gain. rewrite <- Ex_sum. apply Ex_ext. intros φ ?. now rewrite revenue_along_run. Qed.

Context {S : submodular} {I : independent}.

(** * A covering plan is a covering policy *)

Section OnePlan.
Context (π : plan) (π_covers : covers π).
Let π_lawful := covers_lawful π π_covers.

Fact plan_by_utility ψ : valid ψ -> π ψ = if Rlt_dec (f ψ) Q then Some (pick π ψ) else None.
Proof.
  intros Hψ. pose proof (π_covers ψ Hψ) as Hpick. unfold pick. cbv beta in Hpick. destruct (π ψ), Rlt_dec; try tauto.
  destruct Hpick as [|?%(all_seen_is_cover given ψ Hψ)]; lra.
Qed.

Fact as_policy : covering (pick π).
Proof. intros ψ Hψ ?. apply π_lawful; [easy|]. rewrite plan_by_utility by easy. now destruct Rlt_dec. Qed.

Fact visited_is_trail φ : In φ realizations -> visited (pick π) φ = trail π φ.
Proof.
  intros Hφ. unfold visited, trail. change nothing with (after π φ O). generalize O. generalize n.
  induction n as [|m IH]; intros t; [easy|]. cbn [walk seq map filter]. rewrite <- IH. cbn [after].
  rewrite (plan_by_utility (after π φ t)) by now apply after_valid. destruct Rlt_dec; [easy|].
  destruct m; simpl; [|destruct Rlt_dec]; easy.
Qed.

Fact in_visited φ ψ : In φ support -> In ψ (visited (pick π) φ) <-> In ψ (nodes π) /\ agrees φ ψ.
Proof. intros Hφ. rewrite visited_is_trail, in_trail, visited_iff; auto using in_support. easy. Qed.

Fact node_is_nonleaf ψ : In ψ (nodes π) <-> nonleaf (pick π) ψ.
Proof.
  split.
  - intros Hψ. destruct (node_possible π π_lawful ψ Hψ) as (φ & Hφ & ?). exists φ. rewrite in_visited by easy.
    now apply support_iff in Hφ.
  - intros (φ & ? & ? & Hψ%in_visited); [easy | now apply support_iff].
Qed.

Fact selecting_node φ e : In φ support ->
  node_selecting (pick π) e φ = if decide (selects π e φ) then Some (node_picking π e φ) else None.
Proof.
  intros Hφ. destruct decide as [(Hψ & ? & Hpick)%selects_at|Hnot].
  - rewrite <- Hpick at 1. apply (node_selecting_visited given _ as_policy); [now apply in_support | now apply in_visited].
  - destruct node_selecting as [ψ|] eqn:Hnode; [|easy]. apply node_selecting_some in Hnode as [[]%in_visited ?]; [|easy].
    destruct Hnot. now exists ψ.
Qed.

Fact spent_is_C φ : In φ support -> spent π φ = C (pick π) φ.
Proof.
  intros Hφ. unfold C, selected.
  rewrite sum_map, (sum_by_item given _ as_policy) by now apply in_support. apply sum_ext. intros e _.
  rewrite selecting_node by easy. unfold If. now destruct decide as [(_ & _ & ->)%selects_at|].
Qed.

Fact mean_cost_is_C : mean_cost π = E (C (pick π)).
Proof. rewrite <- Ex_is_E. exact (Ex_ext _ _ spent_is_C). Qed.

End OnePlan.

Let σ_covers : covering σ := as_policy sigma sigma_covers.

Fact ordered : marker_order σ rho.
Proof.
  destruct rho_is_ordered as (? & Hnodes & ?). repeat (split; [easy|]). split; [|easy].
  intros ψ. rewrite Hnodes. apply node_is_nonleaf, B.
Qed.

Fact greedy_node ψ : In ψ (nodes sigma) -> choice_at σ ψ.
Proof. intros ?%(node_is_nonleaf _ sigma_covers). now apply (nonleaf_choice given). Qed.

Fact leads_is_leads_to ψ i φ : In i all_markers -> In φ support -> leads ψ i φ <-> leads_to σ rho ψ i φ = true.
Proof.
  intros Hi Hφ. rewrite leads_spec, (leads_to_iff given σ σ_covers rho ordered) by auto using in_support.
  unfold σ, passes, next, position. rewrite (in_visited _ sigma_covers) by easy. tauto.
Qed.

(** * The markers' sum *)

(* Telescoping along the markers, with ln for the potential. [shares; ln x] *)
Lemma shares_below_ln x : for_all (nodes sigma) (fun ψ => Q <= x * (Q - f ψ)) -> shares <= 1 + ln x.
Proof.
  intros Hgaps. pose proof Q_is_positive. assert (0 < x).
  { specialize (Hgaps _ (root_is_node sigma (proj1 (proj2 greedy_covers)))). cbv beta in Hgaps. rewrite start_is_zero in Hgaps. nra. }
  replace x with (Q / (Q / x)) at 1 by (field; lra). rewrite Rplus_comm.
  apply (marker_sum_le_gaps given σ σ_covers rho ordered); [now apply Rdiv_lt_0_compat|]. intros ψ Hψ%rho_is_ordered%Hgaps.
  apply (Rmult_le_reg_l x); [easy|]. now replace (x * (Q / x)) with Q by (field; lra).
Qed.

(* The bound (26) on the markers' sum. [shares] *)
Lemma shares_by_eta : shares <= 1 + ln (Q / eta).
Proof. rewrite Rplus_comm. apply (marker_sum_le_ln given σ σ_covers rho ordered), B. Qed.

(* The bound (27) on the markers' sum. [shares; integer_valued] *)
Lemma shares_by_H : integer_valued -> shares <= H Q.
Proof.
  intros Hwhole. destruct (counts Q) as [q Hq]; [now apply constants_whole | left; apply B |]. rewrite Hq, H_counts.
  now apply (marker_sum_le_harmonic given σ σ_covers rho ordered).
Qed.

(** * The greedy choice *)

Context {G : chooses_greedily}.

Fact mean_gain_is_EF ψ e : mean_gain ψ e = E (F ψ e).
Proof. apply Ex_is_E. Qed.

Fact gain_of_pick ψ : In ψ (nodes sigma) -> expected_gain ψ (σ ψ) = mean_gain ψ (σ ψ).
Proof. intros Hψ. apply gain_is_independent; now apply pick_spec || apply (node_spec sigma). Qed.

Fact price_is_υ ψ : In ψ (nodes sigma) -> unit_price ψ = υ σ ψ.
Proof. intros. unfold unit_price. now rewrite gain_of_pick, mean_gain_is_EF. Qed.

(* The greedy pick gains something. [mean_gain ψ (pick sigma ψ)] [[observe φ ψ (pick sigma ψ)]] *)
Lemma pick_gains ψ : In ψ (nodes sigma) -> 0 < mean_gain ψ (pick sigma ψ).
Proof. intros. rewrite mean_gain_is_EF. now apply (greedy_gains given alpha σ G), greedy_node. Qed.

(* The greedy pick gains something. [[pick sigma ψ = e; mean_gain χ e]] [[pick sigma ψ = e; observe φ ψ e]] *)
Lemma picked_item_gains ψ e : In ψ (nodes sigma) -> pick sigma ψ = e -> 0 < mean_gain ψ e.
Proof. intros ? <-. now apply pick_gains. Qed.

(* The definition of υ. [unit_price ψ] *)
Lemma price_spec ψ : In ψ (nodes sigma) ->
  0 < unit_price ψ /\ unit_price ψ * mean_gain ψ (pick sigma ψ) = c (pick sigma ψ).
Proof.
  intros Hψ. split; [rewrite price_is_υ by easy; now apply (υ_positive given alpha σ G), greedy_node|].
  pose proof (pick_gains ψ Hψ). unfold unit_price. rewrite gain_of_pick by easy. unfold σ. field. lra.
Qed.

(* The greedy choice. [unit_price ψ; c e] [unit_price ψ; mean_gain ψ e] [[c (pick sigma ψ); c e]] *)
Lemma greedy_choice ψ e : In ψ (nodes sigma) -> In e items -> ~ has ψ e -> unit_price ψ * mean_gain ψ e <= alpha * c e.
Proof.
  intros ? ? ?%unseen_iff. rewrite price_is_υ, mean_gain_is_EF by easy.
  apply (Revenue.greedy_choice given alpha σ G); auto using greedy_node.
Qed.

(** * The paper's lemmas *)

Fact revenue_is_λ i φ : In i all_markers -> In φ support -> revenue i φ = λ σ rho i φ.
Proof.
  intros Hi Hφ. pose proof (leader_leads i φ Hi Hφ) as Hleads. pose proof Hleads as (Hψ & ? & _). unfold revenue.
  rewrite (sum_only _ _ _ (nodes_distinct sigma) Hψ), If_true, price_is_υ; auto.
  intros χ _ ?. apply If_false. intros [_ ?%one_leader]; auto.
Qed.

Fact collected_is_μ e φ : In φ support -> collected e φ = μ σ (pick optimum) e φ.
Proof.
  intros Hφ. unfold collected, μ, σ. rewrite !selecting_node by (easy || apply B). unfold If. destruct decide; [|easy].
  destruct decide as [(Hψ & ? & ?)%selects_at|]; [|easy]. unfold as_paid.
  rewrite (sum_only _ _ _ (nodes_distinct sigma) Hψ), If_true, price_is_υ; auto.
  intros χ ? Hother. apply If_false. intros []. apply Hother. symmetry. now apply picked_here.
Qed.

Fact given_leads ψ i X Y : In i all_markers -> for_all support (fun φ => X φ = Y φ) ->
  Ex_given X (fun φ => leads ψ i φ) = E_on (leads_to σ rho ψ i) Y * / chance_of (fun φ => leads ψ i φ).
Proof.
  intros Hi Hsame. unfold Ex_given, E_on, Rdiv. f_equal. rewrite <- Ex_is_E. apply Ex_ext. intros φ Hφ.
  rewrite (Hsame φ Hφ). pose proof (leads_is_leads_to ψ i φ Hi Hφ). destruct leads_to; by_tests; intuition easy.
Qed.

Fact mean_revenue i : In i all_markers -> Ex (fun φ => revenue i φ) = E (λ σ rho i).
Proof. intros. rewrite <- Ex_is_E. apply Ex_ext. intros φ ?. now apply revenue_is_λ. Qed.

Fact all_collected_is_μ_star : for_all support (fun φ => all_collected φ = μ_star σ (pick optimum) φ).
Proof. intros φ ?. apply sum_ext. intros. now apply collected_is_μ. Qed.

Let π_covers := as_policy optimum optimum_covers.

(* Lemma 1, cited from the library. [sum all_markers (fun i => Ex (fun φ => revenue i φ))] *)
Lemma marker_revenue_is_cost : mean_cost sigma = sum all_markers (fun i => Ex (fun φ => revenue i φ)).
Proof.
  rewrite mean_cost_is_C by apply B. fold σ. rewrite (cost_is_marker_revenue given alpha σ G rho ordered).
  apply sum_ext. intros. now rewrite mean_revenue.
Qed.

(* Lemma 2, cited from the library. [Ex (fun φ => all_collected φ)] *)
Lemma item_revenue_is_cost : mean_cost optimum = Ex (fun φ => all_collected φ).
Proof.
  rewrite (Ex_ext (fun φ => all_collected φ) _ all_collected_is_μ_star), Ex_is_E, mean_cost_is_C by apply B.
  now apply (cost_is_revenue given alpha σ G).
Qed.

(* Lemma 3, cited from the library, for any policy that selects no unseen item that π* skips.
   [Ex_given (fun φ => second_gain π ψ e φ) (fun φ => leads ψ i φ)] *)
Lemma revenue_pays_for_gain π ψ i e : lawful π -> In ψ (nodes sigma) -> In i all_markers -> In e items -> ~ has ψ e ->
  exists_in support (fun φ => leads ψ i φ) ->
  for_all support (fun φ => agrees φ ψ -> selects π e φ -> selects optimum e φ) ->
  Ex_given (fun φ => second_gain π ψ e φ) (fun φ => leads ψ i φ) * unit_price ψ <=
  alpha * Ex_given (fun φ => collected e φ) (fun φ => leads ψ i φ).
Proof.
  intros Hπ Hψ Hi He Hunseen ?%possible_chance%Rinv_0_lt_compat Hselects.
  rewrite (given_leads ψ i _ (second_gain π ψ e)), (given_leads ψ i _ (μ σ (pick optimum) e)), price_is_υ;
    auto; [|intros φ; apply collected_is_μ | now intros φ].
  enough (υ σ ψ * E_on (leads_to σ rho ψ i) (second_gain π ψ e) <= alpha * E_on (leads_to σ rho ψ i) (μ σ (pick optimum) e))
    by (unfold chance_of; nra).
  apply (gain_bound given alpha σ G rho ordered); auto; [now apply node_is_nonleaf; [apply B|] | now apply unseen_iff|].
  intros φ ? ?. assert (Hφ : In φ support) by now apply support_iff. intros (_ & ? & _)%leads_is_leads_to; auto.
  destruct (greedy_node ψ Hψ) as [Hvalid _ _ _]. apply (Rle_trans _ _ _ (second_gain_at_most π φ ψ e Hπ Hφ Hvalid He Hunseen)).
  pose proof (gained_not_negative φ ψ e Hφ Hvalid He Hunseen). specialize (Hselects φ Hφ). unfold picks.
  rewrite selecting_node by (easy || apply B). change (F ψ e φ) with (gained ψ e φ). by_tests; tauto || lra.
Qed.

(* Lemma 4, cited from the library. [Ex_given (fun φ => all_collected φ) (fun φ => leads ψ i φ)] *)
Lemma conditional_revenue_bound ψ i : In ψ (nodes sigma) -> In i all_markers -> exists_in support (fun φ => leads ψ i φ) ->
  Ex_given (fun φ => revenue i φ) (fun φ => leads ψ i φ) <=
  alpha * Ex_given (fun φ => all_collected φ) (fun φ => leads ψ i φ) * share i.
Proof.
  intros Hψ%(node_is_nonleaf _ sigma_covers) Hi Hchance%possible_chance%Rinv_0_lt_compat.
  rewrite (given_leads ψ i _ (λ σ rho i)), (given_leads ψ i (fun φ => all_collected φ) _ Hi all_collected_is_μ_star); auto; [|intros φ; now apply revenue_is_λ].
  pose proof (event_bound given alpha σ G rho ordered _ π_covers ψ Hψ i Hi) as Hbound.
  apply (Rmult_le_compat_r _ _ _ (Rlt_le _ _ Hchance)) in Hbound. unfold share, width, position, chance_of. lra.
Qed.

(* Lemma 5, cited from the library. [Ex (fun φ => revenue i φ)] *)
Lemma revenue_bound i : In i all_markers -> Ex (fun φ => revenue i φ) <= alpha * mean_cost optimum * share i.
Proof.
  intros. rewrite mean_revenue, mean_cost_is_C by (easy || apply B). now apply (marker_bound given alpha σ G rho ordered).
Qed.

(* Lemma 6, cited from the library. [mean_cost sigma; shares] [[mean_cost sigma]] *)
Lemma cost_by_shares : mean_cost sigma <= alpha * mean_cost optimum * shares.
Proof. rewrite marker_revenue_is_cost. unfold shares. rewrite <- sum_scale. apply sum_le, revenue_bound. Qed.

Fact cost_by_bound x : shares <= x -> mean_cost sigma <= alpha * mean_cost optimum * x.
Proof.
  intros. apply (Rle_trans _ _ _ cost_by_shares), Rmult_le_compat_l; [|easy].
  pose proof alpha_range. pose proof (mean_cost_positive optimum (proj1 (proj2 optimal_covers))). nra.
Qed.

(* Theorem 1, cited from the library. [mean_cost sigma] *)
Lemma greedy_bound : mean_cost sigma <= alpha * mean_cost optimum * (1 + ln (Q / eta)).
Proof. apply cost_by_bound, shares_by_eta. Qed.

(* Theorem 1, for integer values, cited from the library. [mean_cost sigma; integer_valued] *)
Lemma greedy_bound_by_H : integer_valued -> mean_cost sigma <= alpha * mean_cost optimum * H Q.
Proof. intros. now apply cost_by_bound, shares_by_H. Qed.

End Rules.
