(* Rules for items that may be correlated: what a run spends and gains, and the greedy choice under adaptive
   submodularity. They are those of Latency.v, for the one target f. *)

From Coq Require Import Reals Classical List Lra Lia.
From Covercheck Require Import Statement Sums Probability Utility Vocabulary Steps Plans Shorthand ShorthandLatency.
From Covercheck Require Import RulesNumbers RulesRuns Spending Shares Latency.
Import ListNotations.
Local Open Scope R_scope.

(* The search reads this as its argument, since its numerals have no type. *)
Definition real_of (m : nat) : R := IZR (Z.of_nat m).

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e : item) (x y : R).
Implicit Types (X : realization -> R) (V : realization -> Prop) (g : subrealization -> R).
Let σ_lawful := covers_lawful sigma sigma_covers.

(** * What a run spends *)

(* Costs are positive. [cost_of_seen ψ] *)
Lemma seen_cost_range ψ : 0 <= cost_of_seen ψ.
Proof. apply cost_of_seen_not_negative. Qed.

(* A run pays for what it has seen at its end. [cost_of_seen (final π φ)] *)
Lemma seen_at_the_end π φ : lawful π -> In φ support -> cost_of_seen (final π φ) = spent π φ.
Proof. intros. symmetry. now apply spent_at_the_end. Qed.

(* A policy picks something. [Ex (fun φ => spent π φ ^ m)] *)
Lemma moment_positive π (m : nat) : finishes π -> 0 < Ex (fun φ => spent π φ ^ m).
Proof.
  intros Hπ. rewrite <- (Ex_constant 0) at 1. pose proof (fun φ => pow_lt _ m (spent_positive π φ Hπ)).
  apply (Ex_lt _ _ some_realization); auto using some_is_possible. intros φ _. now apply Rlt_le.
Qed.

(* [Ex (fun φ => spent π φ * spent π φ)] *)
Lemma second_moment π : Ex (fun φ => spent π φ * spent π φ) = Ex (fun φ => spent π φ ^ 2).
Proof. apply Ex_ext. intros φ _. ring. Qed.

(* Nothing is known at the root. [Ex_given X (fun φ => agrees φ nothing)] {gain_is_independent} *)
Lemma given_nothing X : Ex_given X (fun φ => agrees φ nothing) = Ex X /\ chance_of_seeing nothing = 1.
Proof.
  assert (Hall : forall Y, mean_on nothing Y = Ex Y) by (intros; apply Ex_ext; intros φ _; apply If_true, agrees_nothing).
  assert (Hsure : chance_at nothing = 1) by (unfold chance_at; now rewrite Hall, Ex_constant).
  split; [|exact Hsure]. now rewrite <- Hall, <- mean_on_given, Hsure, Rmult_1_r.
Qed.

(* A run has at most n picks. *)
Lemma charged_by_pick π X x : lawful π -> 0 <= x -> for_all support (fun φ => 0 <= X φ) ->
  for_all (nodes π) (fun ψ => c (pick π ψ) <= x * Ex_given (fun φ => X φ) (fun φ => agrees φ ψ)) ->
  mean_cost π <= size * x * Ex (fun φ => X φ).
Proof. intros Hπ. change (mean_cost π) with (Ex (spent π)). rewrite (Ex_ext _ _ (spent_along π Hπ)). now apply charges_add_up. Qed.

(** * The one target *)

Context {M : monotone}.

Let goal : target := {| importance := 1; progress := f; demand := Q |}.

Fact goal_is_target : is_target goal.
Proof. split; simpl; [lra | apply B | exact M | apply B]. Qed.

Fact one_target : for_all [goal] is_target.
Proof. intros t [<-|[]]. apply goal_is_target. Qed.

Fact goal_waits π ψ : covers π -> In ψ (nodes π) -> 0 < gap goal ψ.
Proof. intros Hπ Hψ. pose proof (node_short π ψ Hπ Hψ). unfold gap. simpl. lra. Qed.

Fact always_waiting π φ g : covers π -> along π φ (while_waiting goal g) = along π φ g.
Proof. intros Hπ. apply along_ext. intros ψ ? _. now apply If_true, (goal_waits π). Qed.

Fact cost_to_goal π φ : covers π -> In φ support -> cost_to_meet goal π φ = spent π φ.
Proof. intros. unfold cost_to_meet. rewrite always_waiting, spent_along; auto using covers_lawful. Qed.

Fact meets_goal π : covers π -> meets_all [goal] π.
Proof.
  intros [Hπ Hends]%covers_finishes. split; [easy|]. intros t [<-|[]]. split; [easy|]. intros φ ?%Hends. unfold gap. simpl. lra.
Qed.

Fact goal_pending ψ (h : target -> R) : In ψ (nodes sigma) -> pending [goal] ψ h = h goal.
Proof. intros Hψ. unfold pending. simpl. rewrite If_true by apply (goal_waits _ _ sigma_covers Hψ). lra. Qed.

Fact goal_moment π m : covers π -> moment [goal] π m = Ex (fun φ => spent π φ ^ m).
Proof. intros. unfold moment. simpl. rewrite Rmult_1_l, Rplus_0_r. apply Ex_ext. intros φ ?. now rewrite cost_to_goal. Qed.

Fact goal_shares_by_ln π : lawful π -> shares_within (1 + ln (Q / eta)) goal π.
Proof.
  intros. pose proof Q_is_positive. apply shares_within_ln; [apply goal_is_target | easy | apply eta_range | | simpl; lra].
  unfold gap. simpl. intros. apply eta_below; [easy | lra].
Qed.

Fact goal_shares_by_H π : integer_valued -> lawful π -> shares_within (H Q) goal π.
Proof.
  intros Hwhole ?. pose proof Q_is_positive. destruct (constants_whole Hwhole) as [? _].
  apply shares_within_H; simpl; auto using goal_is_target. lra.
Qed.

(* What is paid for at a node is part of the run's cost. [cost_of_seen ψ; spent π φ] *)
Lemma paid_so_far π φ ψ : covers π -> In φ support -> In ψ (nodes π) -> agrees φ ψ -> cost_with_pick π ψ <= spent π φ.
Proof.
  intros. rewrite <- cost_to_goal by easy. apply paid_while_waiting; eauto using covers_lawful, goal_waits.
Qed.

(* The shares that a run closes telescope, with ln for the potential. [shares_closed π φ] *)
Lemma run_shares_by_ln π φ : covers π -> In φ support -> shares_closed π φ <= 1 + ln (Q / eta).
Proof.
  intros Hπ Hφ. pose proof (goal_shares_by_ln π (covers_lawful π Hπ) φ Hφ) as Hsum. cbv beta in Hsum.
  now rewrite always_waiting in Hsum.
Qed.

(* The shares that a run closes telescope, with H for the potential. [shares_closed π φ; integer_valued] *)
Lemma run_shares_by_H π φ : integer_valued -> covers π -> In φ support -> shares_closed π φ <= H Q.
Proof.
  intros Hwhole Hπ Hφ. pose proof (goal_shares_by_H π Hwhole (covers_lawful π Hπ) φ Hφ) as Hsum. cbv beta in Hsum.
  now rewrite always_waiting in Hsum.
Qed.

(* The picks' expected shares, with weights that are bounded on each run. *)
Lemma weighted_mean_shares π g X x : covers π -> for_all support (fun φ => 0 <= X φ) ->
  for_all support (fun φ => shares_closed π φ <= x) ->
  for_all support (fun φ => for_all (nodes π) (fun ψ => agrees φ ψ -> g ψ <= X φ)) ->
  sum (nodes π) (fun ψ => chance_of_seeing ψ * (expected_gain ψ (pick π ψ) / (Q - f ψ)) * g ψ) <= x * Ex (fun φ => X φ).
Proof.
  intros Hπ Hsign Hshares Hweights. eapply Rle_trans; [|apply (weighted_shares goal goal_is_target x π g); auto using covers_lawful].
  - right. apply sum_ext. intros ψ Hψ. symmetry. now apply If_true, (goal_waits π).
  - intros φ Hφ. rewrite always_waiting by easy. now apply Hshares.
  - intros φ ψ Hφ Hψ ? _. now apply Hweights.
Qed.

(* The picks that end before an amount has been spent cost less than that amount in all. *)
Lemma early_picks π X x : covers π -> 0 <= x -> for_all support (fun φ => 0 <= X φ) ->
  mean_cost π - x * Ex (fun φ => X φ) <= sum (nodes π) (fun ψ => chance_of_seeing ψ *
    (c (pick π ψ) * Ex_given (fun φ => If (x * X φ <= cost_with_pick π ψ) 1 0) (fun φ => agrees φ ψ))).
Proof.
  intros Hπ Hx Hsign. assert (HY : for_all support (fun φ => 0 <= x * X φ)) by (intros φ ?%Hsign; nra).
  pose proof (late_picks goal M π (covers_lawful π Hπ) _ 0 HY) as Hlate. rewrite Rmult_1_l in Hlate.
  eapply Rle_trans; [|eapply Rle_trans; [exact Hlate|]]; right.
  - rewrite <- Ex_scale. f_equal; apply Ex_ext; intros φ ?; now rewrite pow_1, ?cost_to_goal.
  - apply sum_ext. intros ψ Hψ. unfold while_waiting. rewrite If_true, <- mean_on_given by now apply (goal_waits π).
    change (chance_at ψ) with (chance_of_seeing ψ). ring.
Qed.

(* A gain lies between 0 and what is left. [expected_gain ψ e] {gain_is_independent} *)
Lemma expected_gain_range ψ e : In ψ subrealizations -> exists_in support (fun φ => agrees φ ψ) -> In e items -> ~ has ψ e ->
  0 <= expected_gain ψ e /\ expected_gain ψ e <= Q - f ψ.
Proof. intros ? ?%possible_chance ? ?. now apply (rise_range goal goal_is_target). Qed.

(* R is the largest gain. [expected_gain ψ e; largest_gain] {gain_is_independent} *)
Lemma expected_gain_below_R ψ e : In ψ subrealizations -> exists_in support (fun φ => agrees φ ψ) -> In e items -> ~ has ψ e ->
  expected_gain ψ e <= largest_gain.
Proof.
  intros ? Hchance%possible_chance ? ?. apply (Rmult_le_reg_r (chance_at ψ) _ _ Hchance). unfold expected_gain.
  rewrite mean_on_given, <- mean_on_constant. apply mean_on_le. intros. now apply gain_below_R.
Qed.

(** * Adaptive submodularity *)

Context {A : adaptive_submodular}.

Fact goal_is_adaptive : for_all [goal] (fun t => rises_less_and_less (progress t)).
Proof. now intros t [<-|[]]. Qed.

(* Adaptive submodularity. [expected_gain ψ e; expected_gain χ e] [expected_gain χ e; contained ψ χ] {gain_is_independent} *)
Lemma expected_gains_fall ψ χ e : In ψ subrealizations -> In χ subrealizations -> exists_in support (fun φ => agrees φ χ) ->
  In e items -> contained ψ χ -> ~ has χ e -> expected_gain χ e <= expected_gain ψ e.
Proof. intros. now apply (A χ). Qed.

Context {G : chooses_by_gain}.

(* The greedy choice. [expected_gain ψ (pick sigma ψ); expected_gain ψ e] {greedy_choice} *)
Lemma choice_by_gain ψ e : In ψ (nodes sigma) -> In e items -> ~ has ψ e ->
  c (pick sigma ψ) * expected_gain ψ e <= alpha * c e * expected_gain ψ (pick sigma ψ).
Proof.
  intros Hψ He ?. destruct (Rlt_le_dec 0 (expected_gain ψ e)); [now apply G|].
  destruct (node_spec sigma ψ σ_lawful Hψ), (pick_spec sigma ψ σ_lawful Hψ), (expected_gain_range ψ (pick sigma ψ)); auto.
  pose proof (pick_costs sigma σ_lawful ψ Hψ). pose proof (cost_positive e He). pose proof alpha_range.
  apply Rle_trans with 0; [nra | apply Rmult_le_pos; [nra | easy]].
Qed.

Fact goal_is_greedy : greedy_by (worth [goal]).
Proof.
  intros ψ Hψ e He Hunseen _. unfold worth. rewrite !goal_pending by easy. unfold mean_share, Rdiv. rewrite <- !Rmult_assoc.
  apply Rmult_le_compat_r; [apply Rlt_le, Rinv_0_lt_compat, (goal_waits _ _ sigma_covers Hψ) | now apply choice_by_gain].
Qed.

(* The greedy choice, against the picks of a policy that is stopped before it spends too much. *)
Lemma quick_cover π ψ V x y : covers π -> In ψ (nodes sigma) -> 0 <= x -> 0 < y ->
  for_all support (fun φ => agrees φ ψ -> V φ -> y * spent π φ <= x) ->
  y * c (pick sigma ψ) * Ex_given (fun φ => If (V φ) 1 0) (fun φ => agrees φ ψ) <=
  alpha * (expected_gain ψ (pick sigma ψ) / (Q - f ψ)) * x.
Proof.
  intros Hπ Hψ Hx Hy Hquick. assert (Hcancel : y * (x / y) = x) by (field; lra).
  pose proof (quick_targets_bound _ one_target goal_is_adaptive goal_is_greedy π (meets_goal π Hπ) ψ Hψ (x / y)
                (Rle_mult_inv_pos x y Hx Hy)) as Hbound.
  unfold worth in Hbound. rewrite !goal_pending in Hbound by easy. apply (Rmult_le_compat_l y) in Hbound; [|lra].
  apply (Rmult_le_reg_r _ _ _ (node_chance sigma ψ σ_lawful Hψ)). rewrite Rmult_assoc, mean_on_given, Rmult_assoc.
  eapply Rle_trans; [|eapply Rle_trans; [exact Hbound|]].
  - apply Rmult_le_compat_l, Rmult_le_compat_l, mean_on_le; [lra | now apply Rlt_le, pick_costs|].
    intros φ Hφ Hagrees. specialize (Hquick φ Hφ Hagrees). rewrite cost_to_goal by easy. by_tests; intuition nra.
  - change (mean_share goal ψ ?e) with (expected_gain ψ e / (Q - f ψ)). rewrite <- Hcancel at 2. lra.
Qed.

(* The greedy choice, against the picks of a policy that is stopped before it spends too much. *)
Lemma quick_cover_jointly π ψ V x y : covers π -> In ψ (nodes sigma) -> 0 <= x -> 0 < y ->
  for_all support (fun φ => V φ -> agrees φ ψ /\ y * spent π φ <= x) ->
  y * c (pick sigma ψ) * chance_of (fun φ => V φ) <=
  alpha * (expected_gain ψ (pick sigma ψ) / (Q - f ψ)) * x * chance_of_seeing ψ.
Proof.
  intros Hπ Hψ Hx Hy Hquick. replace (chance_of (fun φ => V φ)) with (mean_on ψ (fun φ => If (V φ) 1 0)).
  - rewrite <- mean_on_given, <- Rmult_assoc. apply Rmult_le_compat_r; [now apply Rlt_le, (node_chance sigma)|].
    apply (quick_cover π); auto. intros φ Hφ _. now apply Hquick.
  - apply Ex_ext. intros φ Hφ. specialize (Hquick φ Hφ). cbv beta in Hquick. by_tests; tauto.
Qed.

Fact pick_against_a_policy π ψ : covers π -> In ψ (nodes sigma) ->
  c (pick sigma ψ) * (Q - f ψ) <= alpha * expected_gain ψ (pick sigma ψ) * cost_given π ψ.
Proof.
  intros Hπ Hψ. pose proof (goal_waits _ _ sigma_covers Hψ : 0 < Q - f ψ) as Hgap.
  pose proof (greedy_against_a_policy _ one_target goal_is_adaptive goal_is_greedy π (meets_goal π Hπ) ψ Hψ (fun _ => 1)
                ltac:(intros; lra)) as Hbound.
  unfold worth in Hbound. rewrite !goal_pending in Hbound by easy.
  rewrite (mean_on_ext ψ (fun φ => along _ _ _) (fun φ => spent π φ)), <- (mean_on_given ψ (fun φ => spent π φ)) in Hbound.
  2: { intros φ ? _. rewrite spent_along by auto using covers_lawful. apply along_ext. intros. lra. }
  apply (Rmult_le_reg_r _ _ _ (node_chance sigma ψ σ_lawful Hψ)). apply (Rmult_le_compat_l _ _ _ (Rlt_le _ _ Hgap)) in Hbound.
  eapply Rle_trans; [|eapply Rle_trans; [exact Hbound|]]; right; [unfold chance_at; ring|].
  change (mean_share goal ψ ?e) with (expected_gain ψ e / (Q - f ψ)). unfold cost_given. field. lra.
Qed.

(* The greedy pick gains something. [expected_gain ψ (pick sigma ψ)] {pick_gains} *)
Lemma pick_is_expected_to_gain ψ : In ψ (nodes sigma) -> 0 < expected_gain ψ (pick sigma ψ).
Proof.
  intros Hψ. pose proof (pick_against_a_policy _ ψ sigma_covers Hψ) as Hbound. pose proof (node_short _ ψ sigma_covers Hψ).
  destruct (node_spec sigma ψ σ_lawful Hψ), (pick_spec sigma ψ σ_lawful Hψ), (expected_gain_range ψ (pick sigma ψ)) as [[|Hzero] _]; auto.
  pose proof (pick_costs sigma σ_lawful ψ Hψ). rewrite <- Hzero in Hbound. nra.
Qed.

(* The definition of υ. [unit_price ψ] {price_spec} *)
Lemma price_by_gain ψ : In ψ (nodes sigma) ->
  0 < unit_price ψ /\ unit_price ψ * expected_gain ψ (pick sigma ψ) = c (pick sigma ψ).
Proof.
  intros Hψ. pose proof (pick_is_expected_to_gain ψ Hψ). unfold unit_price.
  split; [apply Rdiv_lt_0_compat; auto using pick_costs | field; lra].
Qed.

(* The greedy choice. [unit_price ψ; expected_gain ψ e] {greedy_choice} *)
Lemma least_price_by_gain ψ e : In ψ (nodes sigma) -> In e items -> ~ has ψ e -> unit_price ψ * expected_gain ψ e <= alpha * c e.
Proof.
  intros Hψ He Hunseen. pose proof (choice_by_gain ψ e Hψ He Hunseen) as Hchoice. rewrite <- (proj2 (price_by_gain ψ Hψ)) in Hchoice.
  apply (Rmult_le_reg_r _ _ _ (pick_is_expected_to_gain ψ Hψ)). lra.
Qed.

(* The greedy choice, against the picks of a whole policy. [cost_given π ψ] *)
Lemma price_against_a_policy π ψ : covers π -> In ψ (nodes sigma) -> unit_price ψ * (Q - f ψ) <= alpha * cost_given π ψ.
Proof.
  intros Hπ Hψ. pose proof (pick_against_a_policy π ψ Hπ Hψ) as Hbound. rewrite <- (proj2 (price_by_gain ψ Hψ)) in Hbound.
  apply (Rmult_le_reg_r _ _ _ (pick_is_expected_to_gain ψ Hψ)). lra.
Qed.

(* The first greedy choice, against the picks of a whole policy.
   [unit_price nothing; mean_cost π] [c (pick sigma nothing); mean_cost π] {greedy_choice} *)
Lemma first_price π : covers π -> unit_price nothing * Q <= alpha * mean_cost π.
Proof.
  intros Hπ. pose proof (price_against_a_policy π nothing Hπ (root_is_node _ (covers_finishes _ sigma_covers))) as Hbound.
  unfold cost_given in Hbound. now rewrite start_is_zero, Rminus_0_r, (proj1 (given_nothing _)) in Hbound.
Qed.

(** * The published bounds *)

Fact moments_by_shares L π m : covers π -> 0 < L -> shares_within L goal sigma ->
  Ex (fun φ => spent sigma φ ^ m) <= (real_of m + 1) * ((real_of m + 1) * alpha * L) ^ m * Ex (fun φ => spent π φ ^ m).
Proof.
  intros. unfold real_of. rewrite <- INR_IZR_INZ, <- !goal_moment by auto using sigma_covers.
  apply moment_within; auto using one_target, goal_is_adaptive, goal_is_greedy, meets_goal. now intros t [<-|[]].
Qed.

Fact mean_by_shares L : 0 < L -> shares_within L goal sigma -> mean_cost sigma <= 4 * alpha * L * mean_cost optimum.
Proof.
  intros HL Hshares. pose proof (moments_by_shares L optimum 1 optimum_covers HL Hshares) as Hbound.
  rewrite !(Ex_ext (fun φ => _ ^ 1) _ (fun φ _ => pow_1 (spent _ φ))) in Hbound. unfold real_of, spent, mean_cost in *. simpl in Hbound. lra.
Qed.

Fact ln_factor_positive : 0 < 1 + ln (Q / eta).
Proof. apply one_plus_ln_positive, eta_range. Qed.

Fact H_factor_positive : integer_valued -> 0 < H Q.
Proof. intros [? _]%constants_whole. now apply H_positive, Q_is_positive. Qed.

(* Al-Thani, Cui and Nagarajan's theorem, cited from the library. [mean_cost sigma] {greedy_bound} *)
Lemma correlated_bound : mean_cost sigma <= 4 * alpha * (1 + ln (Q / eta)) * mean_cost optimum.
Proof. apply mean_by_shares; auto using ln_factor_positive, goal_shares_by_ln. Qed.

(* Al-Thani, Cui and Nagarajan's theorem with H for the logarithm, cited from the library.
   [mean_cost sigma; integer_valued] {greedy_bound} *)
Lemma correlated_bound_by_H : integer_valued -> mean_cost sigma <= 4 * alpha * H Q * mean_cost optimum.
Proof. intros. apply mean_by_shares; auto using H_factor_positive, goal_shares_by_H. Qed.

(* Al-Thani, Cui and Nagarajan's theorem on moments, cited from the library.
   [Ex (fun φ => spent sigma φ ^ m); Ex (fun φ => spent π φ ^ m)] *)
Lemma moment_bound π (m : nat) : covers π -> Ex (fun φ => spent sigma φ ^ m) <=
  (real_of m + 1) * ((real_of m + 1) * alpha * (1 + ln (Q / eta))) ^ m * Ex (fun φ => spent π φ ^ m).
Proof. intros. apply moments_by_shares; auto using ln_factor_positive, goal_shares_by_ln. Qed.

(* Al-Thani, Cui and Nagarajan's theorem on moments with H for the logarithm, cited from the library.
   [Ex (fun φ => spent sigma φ ^ m); Ex (fun φ => spent π φ ^ m); H Q] *)
Lemma moment_bound_by_H π (m : nat) : integer_valued -> covers π -> Ex (fun φ => spent sigma φ ^ m) <=
  (real_of m + 1) * ((real_of m + 1) * alpha * H Q) ^ m * Ex (fun φ => spent π φ ^ m).
Proof. intros. apply moments_by_shares; auto using H_factor_positive, goal_shares_by_H. Qed.

End Rules.
