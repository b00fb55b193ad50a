(* The words of Vocabulary.v do not compute. Here each gets a rational copy with a proof that it has the same value,
   and the tactic "copy" composes them, so a computation is a theorem about the words themselves. *)

From Coq Require Import QArith Qreals Qround Reals List Sorted Bool Lra Lia FunctionalExtensionality.
From Covercheck Require Import Statement Rational Decide Vocabulary.
Import ListNotations.
Local Open Scope R_scope.

Record rational_setting := {
  instanceq :> rational_instance;
  weightq : realization -> rational;
  state_countq : item -> nat;
  alphaq : rational;
  sigmaq : plan;
  optimumq : plan;
  rhoq : list subrealization;
  etaq : rational;
  largest_gainq : rational;
  numberq : nat -> item -> nat;
  listed_plans : list plan }.

Definition real_setting (r : rational_setting) : setting := {|
  base := as_real r; weight φ := Q2R (weightq r φ); state_count := state_countq r; alpha := Q2R (alphaq r);
  sigma := sigmaq r; optimum := optimumq r; rho := rhoq r; eta := Q2R (etaq r); largest_gain := Q2R (largest_gainq r);
  number name e := INR (numberq r name e) |}.

(* A table with one row for each subrealization, in the order of "subrealizations". *)
Definition tabled {A} (states : nat) (otherwise : A) (rows : list A) (ψ : subrealization) : A :=
  nth (fold_left (fun row o => S states * row + match o with Some o => S o | None => 0 end) ψ 0)%nat rows otherwise.

(** * Logic *)

Definition tests (P : Prop) (b : bool) : Prop := P <-> b = true.
Ltac by_cases := unfold tests; intros; repeat match goal with b : bool |- _ => destruct b end; intuition congruence.

Lemma true_test : tests True true. Proof. by_cases. Qed.
Lemma false_test : tests False false. Proof. by_cases. Qed.
Lemma computed_test b : tests (b = true) b. Proof. by_cases. Qed.
Lemma not_test P a : tests P a -> tests (~ P) (if a then false else true). Proof. by_cases. Qed.
Lemma and_test P V a b : tests P a -> tests V b -> tests (P /\ V) (if a then b else false). Proof. by_cases. Qed.
Lemma or_test P V a b : tests P a -> tests V b -> tests (P \/ V) (if a then true else b). Proof. by_cases. Qed.
Lemma if_test P V a b : tests P a -> tests V b -> tests (P -> V) (if a then b else true). Proof. by_cases. Qed.

Lemma all_test {A} (l : list A) P b : (forall x, tests (P x) (b x)) -> tests (for_all l P) (forallb b l).
Proof. intros HP. unfold tests. rewrite forallb_forall. split; intros Hall x Hx; now apply HP, Hall. Qed.

Lemma any_test {A} (l : list A) P b : (forall x, tests (P x) (b x)) -> tests (exists_in l P) (existsb b l).
Proof. intros HP. unfold tests. rewrite existsb_exists. split; intros (x & Hx & Hholds%HP); now exists x. Qed.

Lemma decided_test {P} (answer : {P} + {~ P}) : tests P (if answer then true else false).
Proof. destruct answer; by_cases. Qed.

Lemma holds_exact P b : tests P b -> holds P = b.
Proof. unfold holds. destruct (decide P); by_cases. Qed.

Lemma kept_exact {A} (l : list A) P b : (forall x, tests (P x) (b x)) -> kept l P = filter b l.
Proof. intros HP. apply filter_ext. intros x. apply holds_exact, HP. Qed.

Definition same_entry : forall x y : option nat, {x = y} + {x <> y} := ltac:(repeat decide equality).
Definition each_seen (ψ : subrealization) (b : item -> state -> bool) : bool :=
  forallb (fun e => match ψ e with Some o => b e o | None => true end) (seq 0 (length ψ)).

Lemma seen_test (ψ : subrealization) P b :
  (forall e o, tests (P e o) (b e o)) -> tests (forall e o, ψ e = Some o -> P e o) (each_seen ψ b).
Proof.
  intros HP. unfold tests, each_seen. rewrite forallb_forall. split.
  - intros Hall e _. destruct (ψ e) eqn:Hseen; [now apply HP, Hall | reflexivity].
  - intros Hall e o Hseen. apply HP. specialize (Hall e). rewrite Hseen in Hall. apply Hall, in_seq.
    destruct (le_lt_dec (length ψ) e); [|lia]. unfold seen_in in Hseen. now rewrite nth_overflow in Hseen.
Qed.

Definition agreesq (φ : realization) ψ := each_seen ψ (fun e o => Nat.eqb (φ e) o).
Definition containedq ψ (χ : subrealization) := each_seen ψ (fun e o => if same_entry (χ e) (Some o) then true else false).

Lemma agrees_test φ ψ : tests (agrees φ ψ) (agreesq φ ψ).
Proof. apply (seen_test ψ (fun e o => φ e = o)). intros e o. apply iff_sym, Nat.eqb_eq. Qed.

Lemma contained_test ψ χ : tests (ψ ⊆ χ) (containedq ψ χ).
Proof. apply (seen_test ψ (fun e o => χ e = Some o)). intros e o. apply decided_test. Qed.

(** * Arithmetic *)

Lemma at_most_test x y a b : x = Q2R a -> y = Q2R b -> tests (x <= y) (Qle_bool a b).
Proof. intros -> ->. apply iff_sym, at_most_iff. Qed.
Lemma less_test x y a b : x = Q2R a -> y = Q2R b -> tests (x < y) (less a b).
Proof. intros -> ->. apply iff_sym, less_iff. Qed.
Lemma equal_test x y a b : x = Q2R a -> y = Q2R b -> tests (x = y) (Qeq_bool a b).
Proof. intros -> ->. apply iff_sym, equal_iff. Qed.

Lemma If_exact P x y t a b : tests P t -> x = Q2R a -> y = Q2R b -> If P x y = Q2R (if t then a else b).
Proof. unfold If. destruct (decide P); by_cases. Qed.

Definition copies (op : R -> R -> R) opq := forall a b, op (Q2R a) (Q2R b) = Q2R (opq a b).
Lemma binary_exact {op opq} : copies op opq -> forall x y a b, x = Q2R a -> y = Q2R b -> op x y = Q2R (opq a b).
Proof. now intros Hop x y a b -> ->. Qed.

Lemma plus_copy : copies Rplus Qplus. Proof. intros a b. now rewrite Q2R_plus. Qed.
Lemma minus_copy : copies Rminus Qminus. Proof. intros a b. now rewrite Q2R_minus. Qed.
Lemma times_copy : copies Rmult Qmult. Proof. intros a b. now rewrite Q2R_mult. Qed.
Lemma quotient_copy : copies Rdiv Qdiv. Proof. exact quotient_exact. Qed.

Definition minq a b := if Qle_bool a b then a else b.
Definition maxq a b := if Qle_bool a b then b else a.
Lemma min_copy : copies Rmin minq.
Proof. intros a b. unfold Rmin, minq. pose proof (at_most_iff a b). destruct Rle_dec, Qle_bool; intuition easy. Qed.
Lemma max_copy : copies Rmax maxq.
Proof. intros a b. unfold Rmax, maxq. pose proof (at_most_iff a b). destruct Rle_dec, Qle_bool; intuition easy. Qed.

Definition bestq better (values : list rational) := fold_right better (hd 0%Q values) values.
Lemma best_exact {op opq} : copies op opq -> forall A (l : list A) P g b h,
  (forall x, tests (P x) (b x)) -> (forall x, g x = Q2R (h x)) ->
  best op (map g (kept l P)) = Q2R (bestq opq (map h (filter b l))).
Proof.
  intros Hop A l P g b h HP Hg. rewrite (kept_exact l P b HP), (map_ext _ _ Hg), <- (map_map h Q2R).
  generalize (map h (filter b l)). intros values. unfold best, bestq.
  replace (hd 0 (map Q2R values)) with (Q2R (hd 0%Q values)) by (destruct values; [symmetry; apply zero_exact | easy]).
  generalize (hd 0%Q values). intros first. induction values as [|a rest IH]; simpl; [easy | now rewrite IH].
Qed.

Lemma integer_exact z : IZR z = Q2R (inject_Z z).
Proof. unfold Q2R. simpl. lra. Qed.

Lemma natural_exact j : INR j = Q2R (inject_Z (Z.of_nat j)).
Proof. rewrite INR_IZR_INZ. apply integer_exact. Qed.

Lemma floor_exact a : Int_part (Q2R a) = Qfloor a.
Proof.
  pose proof (Qle_Rle _ _ (Qfloor_le a)) as Hlow. pose proof (Qlt_Rlt _ _ (Qlt_floor a)) as Hhigh.
  rewrite <- integer_exact in Hlow, Hhigh. unfold Int_part. rewrite <- (up_tech _ _ Hlow Hhigh). lia.
Qed.

Definition wholeq a := Qeq_bool a (inject_Z (Qfloor a)).
Lemma whole_test x a : x = Q2R a -> tests (whole x) (wholeq a).
Proof.
  intros ->. unfold tests, wholeq. rewrite equal_iff, <- integer_exact. split; [|now exists (Qfloor a)].
  intros [z Hz]. now rewrite <- floor_exact, Hz, integer_exact, floor_exact, Qfloor_Z, <- integer_exact.
Qed.

Definition floorq a := inject_Z (Qfloor a).
Lemma rounded_exact x a : x = Q2R a -> floor x = Q2R (floorq a).
Proof. intros ->. unfold floor. rewrite floor_exact. apply integer_exact. Qed.

Definition harmonicq a := sumq (seq 1 (Z.to_nat (Qfloor a))) (fun j => 1 / inject_Z (Z.of_nat j))%Q.
Lemma H_exact x a : x = Q2R a -> H x = Q2R (harmonicq a).
Proof.
  intros ->. unfold H, harmonic. rewrite floor_exact. apply sum_exact. intros j.
  now rewrite <- quotient_exact, <- one_exact, <- natural_exact.
Qed.

Fixpoint powq (a : rational) (j : nat) : rational := match j with O => 1%Q | S j' => (a * powq a j')%Q end.
Lemma pow_exact x j a : x = Q2R a -> x ^ j = Q2R (powq a j).
Proof. intros ->. induction j as [|j IH]; simpl; [apply one_exact | now rewrite Q2R_mult, IH]. Qed.

Definition powerq a b : rational :=
  match Qfloor b with Z0 => 1%Q | Zpos j => powq a (Pos.to_nat j) | Zneg j => (1 / powq a (Pos.to_nat j))%Q end.
Lemma power_copy : copies power powerq.
Proof.
  intros a b. unfold power, powerq. rewrite floor_exact. destruct (Qfloor b); cbn [powerRZ].
  - apply one_exact.
  - now apply pow_exact.
  - rewrite <- quotient_exact, <- one_exact, (pow_exact _ _ a eq_refl). symmetry. apply Rmult_1_l.
Qed.

(** * The lists and plans that rest on "decide" *)

Section Lists.
Variable r : rational_setting.
Local Instance given : setting := real_setting r.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan).

Definition supportq := filter (fun φ => less 0 (weightq r φ)) realizations.
Definition unpaddedq := filter (fun ψ =>
  forallb (fun e => match ψ e with Some o => Nat.ltb o (state_countq r e) | None => true end) items) subrealizations.
Definition childrenq ψ e := nodup same (map (fun φ => observe φ ψ e) (filter (fun φ => agreesq φ ψ) supportq)).
Definition hybridq ψ : plan := fun χ => if containedq ψ χ then optimum (replayed optimum χ n) else sigma χ.
Definition until_coverq π : plan := fun χ => if less (fq r χ) (Qq r) then π χ else None.

Lemma support_exact : @support (real_setting r) = supportq.
Proof. apply kept_exact. intros φ. now apply less_test; [apply zero_exact|]. Qed.

Lemma unpadded_exact : @unpadded (real_setting r) = unpaddedq.
Proof.
  apply kept_exact. intros ψ. apply all_test. intros e. destruct (ψ e); [apply iff_sym, Nat.ltb_lt | apply true_test].
Qed.

Lemma children_exact : @children (real_setting r) = childrenq.
Proof.
  extensionality ψ. extensionality e. unfold children.
  now rewrite support_exact, (kept_exact _ _ _ (fun φ => agrees_test φ ψ)).
Qed.

Lemma hybrid_exact : @hybrid (real_setting r) = hybridq.
Proof.
  extensionality ψ. extensionality χ. unfold hybrid, hybridq. rewrite <- (holds_exact _ _ (contained_test ψ χ)).
  unfold holds. now destruct (decide (ψ ⊆ χ)).
Qed.

Lemma until_cover_exact : @until_cover (real_setting r) = until_coverq.
Proof.
  extensionality π. extensionality χ. unfold until_cover, until_coverq. pose proof (less_iff (fq r χ) (Qq r)).
  destruct Rlt_dec, less; intuition easy.
Qed.

(** * Budgets and backward induction *)

Definition budgetsq : list rational := map (fun j => inject_Z (Z.of_nat j)) (seq 1 n).
Lemma budgets_exact : @budgets (real_setting r) = map Q2R budgetsq.
Proof. unfold budgetsq. rewrite map_map. apply map_ext, natural_exact. Qed.
End Lists.

Definition at_budget (g : nat -> R) (x : R) : R := g (picks_in x).
Definition at_budgetq (h : nat -> rational) a : rational := h (Z.to_nat (Qfloor a)).
Lemma picks_exact g h x a : x = Q2R a -> (forall t, g t = Q2R (h t)) -> at_budget g x = Q2R (at_budgetq h a).
Proof. intros -> Hg. unfold at_budget, at_budgetq, picks_in. now rewrite floor_exact. Qed.

Lemma all_reals_test l P b : (forall a, tests (P (Q2R a)) (b a)) -> tests (for_all (map Q2R l) P) (forallb b l).
Proof. intros HP%(all_test l (fun a => P (Q2R a))). unfold tests, for_all in *. now rewrite <- HP, <- !Forall_forall, Forall_map. Qed.

Lemma any_real_test l P b : (forall a, tests (P (Q2R a)) (b a)) -> tests (exists_in (map Q2R l) P) (existsb b l).
Proof. intros HP%(any_test l (fun a => P (Q2R a))). unfold tests, exists_in in *. now rewrite <- HP, <- !Exists_exists, Exists_map. Qed.

Lemma sum_reals_exact l g h : (forall a, g (Q2R a) = Q2R (h a)) -> sum (map Q2R l) g = Q2R (sumq l h).
Proof. intros Hg. rewrite Sums.sum_map. now apply sum_exact. Qed.

Lemma best_real_exact {op opq} : copies op opq -> forall l P g b h,
  (forall a, tests (P (Q2R a)) (b a)) -> (forall a, g (Q2R a) = Q2R (h a)) ->
  best op (map g (kept (map Q2R l) P)) = Q2R (bestq opq (map h (filter b l))).
Proof.
  intros Hop l P g b h HP Hg. rewrite <- (best_exact Hop _ l _ _ b h HP Hg). f_equal. unfold kept.
  induction l as [|a rest IH]; [easy|]. simpl. destruct holds; simpl; now rewrite IH.
Qed.

(* A recursive word's copy is found as any other: "copy" takes one step, given the copy of the steps before. *)
Definition has_copy (word : nat -> subrealization -> R) := {wordq | forall t ψ, word t ψ = Q2R (wordq t ψ)}.

Definition copy_by_steps word first step : (forall ψ, word O ψ = Q2R (first ψ)) ->
  (forall t earlier, (forall ψ, word t ψ = Q2R (earlier ψ)) -> forall ψ, word (S t) ψ = Q2R (step earlier ψ)) -> has_copy word.
Proof. intros Hfirst Hstep. exists (fun t => Nat.iter t step first). induction t; [exact Hfirst | now apply Hstep]. Defined.

(** * Composing the copies *)

Ltac copy r := cbv beta; lazymatch goal with
  | |- tests ?P _ => lazymatch P with
    | True => exact true_test
    | False => exact false_test
    | ~ _ => eapply not_test; copy r
    | _ /\ _ => eapply and_test; copy r
    | _ \/ _ => eapply or_test; copy r
    | _ -> _ => eapply if_test; copy r
    | for_all (map Q2R _) _ => eapply all_reals_test; intro; copy r
    | exists_in (map Q2R _) _ => eapply any_real_test; intro; copy r
    | for_all _ _ => eapply all_test; intro; copy r
    | exists_in _ _ => eapply any_test; intro; copy r
    | _ <= _ => eapply at_most_test; copy r
    | _ < _ => eapply less_test; copy r
    | @eq R _ _ => eapply equal_test; copy r
    | @eq bool ?b true => exact (computed_test b)
    | ?x = ?y => first [exact (decided_test (same x y)) | exact (decided_test (Nat.eq_dec x y))
                       | exact (decided_test (same_entry x y))]
    | In ?x ?l => first [exact (decided_test (in_dec same x l)) | exact (decided_test (in_dec Nat.eq_dec x l))]
    | lt ?x ?y => exact (decided_test (lt_dec x y))
    | agrees ?φ ?ψ => exact (agrees_test φ ψ)
    | contained ?ψ ?χ => exact (contained_test ψ χ)
    | whole _ => eapply whole_test; copy r
    | @integer_valued ?problem =>
        change P with (for_all (@subrealizations problem) (fun ψ => whole (@f problem ψ))); copy r
    end
  | |- ?x = _ => lazymatch x with
    | _ + _ => eapply (binary_exact plus_copy); copy r
    | _ - _ => eapply (binary_exact minus_copy); copy r
    | _ * _ => eapply (binary_exact times_copy); copy r
    | _ / _ => eapply (binary_exact quotient_copy); copy r
    | Rmin _ _ => eapply (binary_exact min_copy); copy r
    | Rmax _ _ => eapply (binary_exact max_copy); copy r
    | power _ _ => eapply (binary_exact power_copy); copy r
    | _ ^ _ => eapply pow_exact; copy r
    | floor _ => eapply rounded_exact; copy r
    | H _ => eapply H_exact; copy r
    | If _ _ _ => eapply If_exact; copy r
    | sum (map Q2R _) _ => eapply sum_reals_exact; intro; copy r
    | best Rmin (map _ (kept (map Q2R _) _)) => eapply (best_real_exact min_copy); intro; copy r
    | best Rmax (map _ (kept (map Q2R _) _)) => eapply (best_real_exact max_copy); intro; copy r
    | sum _ _ => eapply sum_exact; intro; copy r
    | best Rmin _ => eapply (best_exact min_copy); intro; copy r
    | best Rmax _ => eapply (best_exact max_copy); intro; copy r
    | Q2R _ => reflexivity
    | at_budget ?g _ => eapply (picks_exact g); [|intro]; copy r
    | least_dearest _ _ => match goal with known : forall _, least_dearest _ _ = _ |- _ => apply known
                                         | known : forall _ _, least_dearest _ _ = _ |- _ => apply known end
    | most_utility _ _ => match goal with known : forall _, most_utility _ _ = _ |- _ => apply known
                                        | known : forall _ _, most_utility _ _ = _ |- _ => apply known end
    | IZR ?z => exact (integer_exact z)
    | INR ?j => exact (natural_exact j)
    | number ?name ?e => exact (natural_exact (numberq r name e))
    | level ?ρ ?i => exact (level_exact r ρ i)
    | chance ?φ => exact (chance_exact r φ)
    | f ?ψ => exact (eq_refl (Q2R (fq r ψ)))
    | c ?e => exact (eq_refl (Q2R (cq r e)))
    | p ?e ?o => exact (eq_refl (Q2R (pq r e o)))
    | weight ?φ => exact (eq_refl (Q2R (weightq r φ)))
    | Q => exact (eq_refl (Q2R (Qq r)))
    | alpha => exact (eq_refl (Q2R (alphaq r)))
    | eta => exact (eq_refl (Q2R (etaq r)))
    | largest_gain => exact (eq_refl (Q2R (largest_gainq r)))
    end
  end.

(* A word that is made of other words needs no copy of its own. *)
Ltac by_definitions r :=
  change (@greedy_value ?s) with (at_budget (fun t => @Ex s (fun φ => @f (@base s) (@after s (@sigma s) φ t))));
  change (@optimal_value ?s) with (at_budget (fun t => @most_utility s t (@nothing (@base s))));
  cbv beta delta [nonadaptive_cost offline_cost offline_run greedy_max_cost optimal_max_cost p_min run_cost is_order in_order
                  size most_states Ex Ex_given has nodes leaves selects expected_gain unit_price position width ε
                  leads mean_cost least greatest gain rise rises_less_and_less greedy_by];
  rewrite ?(support_exact r), ?(unpadded_exact r), ?(children_exact r), ?(hybrid_exact r), ?(until_cover_exact r),
          ?(budgets_exact r);
  copy r.

Definition dearest_copy r : has_copy (@least_dearest (real_setting r)).
Proof. eapply copy_by_steps; intros; cbn [least_dearest]; by_definitions r. Defined.

Definition utility_copy r : has_copy (@most_utility (real_setting r)).
Proof. eapply copy_by_steps; intros; cbn [most_utility]; by_definitions r. Defined.

(* A best value takes long to compute, so it is computed once, however deep in sums it stands. *)
Definition shared {A} (a : rational) (h : rational -> A) : A := h a.
Lemma shared_exact g x a h : x = Q2R a -> (forall v, g (Q2R v) = Q2R (h v)) -> g x = Q2R (shared a h).
Proof. intros -> Hg. apply Hg. Qed.
Lemma shared_test P x a b : x = Q2R a -> (forall v, tests (P (Q2R v)) (b v)) -> tests (P x) (shared a b).
Proof. intros -> HP. apply HP. Qed.

Ltac take_out x := lazymatch goal with
  | |- tests ?P _ => lazymatch eval pattern x in P with ?g _ => eapply (shared_test g x) end
  | |- ?y = _ => lazymatch eval pattern x in y with ?g _ => eapply (shared_exact g x) end
  end.

Ltac best_values_first r := cbv beta;
  first [match goal with
         | |- context [@nonadaptive_cost ?s] => take_out (@nonadaptive_cost s)
         | |- context [@offline_cost ?s] => take_out (@offline_cost s)
         | |- context [@greedy_max_cost ?s] => take_out (@greedy_max_cost s)
         | |- context [@optimal_max_cost ?s] => take_out (@optimal_max_cost s)
         | |- context [@optimal_value ?s (IZR ?j)] => take_out (@optimal_value s (IZR j))
         end; [by_definitions r | intro; best_values_first r]
        | by_definitions r].

Ltac transfer r :=
  pose proof (proj2_sig (dearest_copy r)) as dearest_exact; pose proof (proj2_sig (utility_copy r)) as utility_exact;
  cbv beta in dearest_exact, utility_exact; best_values_first r.

Ltac compute_test := lazymatch goal with |- _ = true => vm_compute; reflexivity end.

(* On each setting, x has the listed value and what it needs holds; or none is listed, and what it needs fails. *)
Definition has_values (needs : setting -> list plan -> Prop) (x : setting -> list plan -> R) rows : Prop :=
  for_all rows (fun row : rational_setting * option rational =>
    let s := real_setting (fst row) in let plans := listed_plans (fst row) in
    match snd row with Some v => needs s plans /\ x s plans = Q2R v | None => ~ needs s plans end).

Lemma values_by_test needs x rows b g :
  (forall r, tests (needs (real_setting r) (listed_plans r)) (b r)) ->
  (forall r, x (real_setting r) (listed_plans r) = Q2R (g r)) ->
  forallb (fun row => match snd row with
                      | Some v => if b (fst row) then Qeq_bool (g (fst row)) v else false
                      | None => negb (b (fst row)) end) rows = true ->
  has_values needs x rows.
Proof.
  intros Hneeds Hx Hrows [r value] Hrow. apply (all_pass _ _ Hrows) in Hrow. cbn [fst snd] in *.
  specialize (Hneeds r). unfold tests in Hneeds. destruct value, (b r); try discriminate; [|intuition easy].
  split; [now apply Hneeds | rewrite Hx; now apply equal_iff].
Qed.

Ltac agree := let r := fresh "r" in eapply values_by_test; [intros r; transfer r | intros r; transfer r | compute_test].

(** * The hypotheses, in forms that "copy" can read *)

Section Hypotheses.
Variable r : rational_setting.
Local Instance assumed : setting := real_setting r.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan).

Definition stops_at_covers π : Prop := for_all subrealizations (fun ψ =>
  (π ψ <> None -> f ψ < Q /\ In (pick π ψ) items /\ ψ (pick π ψ) = None) /\
  (π ψ = None -> Q <= f ψ \/ for_all items (fun e => has ψ e))).

Lemma covers_restated π : stops_at_covers π -> covers π.
Proof.
  intros Hall ψ Hψ. destruct (Hall ψ Hψ) as [Hgoes Hstops]. unfold pick in Hgoes.
  destruct (π ψ); [now apply Hgoes | now apply Hstops].
Qed.

Fixpoint ascending (l : list subrealization) : bool :=
  match l with
  | [] => true
  | ψ :: later => if in_dec same ψ later then false else Qle_bool (fq r ψ) (fq r (hd ψ later)) && ascending later
  end.

Lemma ascending_exact l : ascending l = true -> NoDup l /\ Sorted (fun ψ χ => f ψ <= f χ) l.
Proof.
  induction l as [|ψ later IH]; [repeat constructor|]. cbn [ascending]. destruct in_dec as [|Hnew]; [discriminate|].
  intros [Hfirst%at_most_iff [Honce Hsorted]%IH]%andb_true_iff. split; constructor; try assumption.
  destruct later; constructor. exact Hfirst.
Qed.

(* No computation tries every plan, so the optimum is compared with the listed ones. *)
Definition basics_for_listed_plans : Prop :=
  (every_policy (fun π => mean_cost optimum <= mean_cost π) -> basics) /\
  for_all (listed_plans r) (fun π => covers π /\ mean_cost optimum <= mean_cost π).

Lemma basics_restated :
  for_all realizations (fun φ => 0 <= weight φ) /\ (∑ φ ∈ realizations, weight φ) = 1 /\
  for_all support (fun φ => for_all items (fun e => lt (φ e) (state_count e))) /\
  for_all items (fun e => 0 < c e) /\ f nothing = 0 /\ 0 < Q /\ 1 <= alpha /\
  for_all support (fun φ => for_all subrealizations (fun ψ =>
    agrees φ ψ -> for_all items (fun e => has ψ e) -> f ψ = Q)) /\
  stops_at_covers sigma /\ stops_at_covers optimum /\
  ascending rho = true /\ for_all rho (fun ψ => In ψ (nodes sigma)) /\ for_all (nodes sigma) (fun ψ => In ψ rho) /\
  eta_test r (etaq r) = true /\
  for_all subrealizations (fun ψ => for_all items (fun e => ψ e = None ->
    for_all states (fun o => gain ψ e o <= largest_gain))) /\
  exists_in subrealizations (fun ψ => exists_in items (fun e => ψ e = None /\
    exists_in states (fun o => gain ψ e o = largest_gain))) /\
  for_all (listed_plans r) (fun π => stops_at_covers π /\ mean_cost optimum <= mean_cost π) ->
  basics_for_listed_plans.
Proof.
  intros (? & ? & ? & ? & ? & ? & ? & Hgoal & ?%covers_restated & ?%covers_restated & [? ?]%ascending_exact & Hlisted &
          Hnodes & ?%eta_by_test & Hgain & (ψ0 & ? & e0 & ? & ? & o0 & ? & ?) & Hplans).
  split; [intros Hleast; constructor; try assumption | intros π [?%covers_restated ?]%Hplans; now split].
  - intros φ ψ Hφ. exact (Hgoal φ Hφ ψ).
  - split; [assumption|]. split; [|assumption]. intros ψ. split; [apply Hlisted | apply Hnodes].
  - intros ψ e o Hψ He Hunseen. exact (Hgain ψ Hψ e He Hunseen o).
  - exists ψ0, e0, o0. repeat split; assumption.
  - intros name e. apply pos_INR.
Qed.

Lemma monotone_restated :
  for_all subrealizations (fun ψ => for_all subrealizations (fun χ => ψ ⊆ χ -> f ψ <= f χ)) -> monotone.
Proof. intros Hall ψ χ Hψ. exact (Hall ψ Hψ χ). Qed.

Lemma submodular_restated :
  for_all subrealizations (fun ψ => for_all subrealizations (fun χ => ψ ⊆ χ ->
    for_all items (fun e => χ e = None -> for_all states (fun o => gain χ e o <= gain ψ e o)))) -> submodular.
Proof. intros Hall ψ χ e o Hψ Hχ Hsub He Hunseen Ho. exact (Rle_ge _ _ (Hall ψ Hψ χ Hχ Hsub e He Hunseen o Ho)). Qed.

Lemma independent_restated :
  for_all realizations (fun φ => weight φ = chance φ) /\ for_all items (fun e => for_all states (fun o => 0 <= p e o)) /\
  for_all items (fun e => (∑ o ∈ states, p e o) = 1) /\ for_all realizations (fun φ => f (map Some φ) = Q) -> independent.
Proof. intros (? & Hsign & ? & ?). constructor; try assumption. intros e o He. exact (Hsign e He o). Qed.

Lemma coverage_restated (elements : list (rational * list (item * state))) :
  for_all elements (fun x => 0 <= Q2R (fst x)) /\ Statement.Q = (∑ x ∈ elements, Q2R (fst x)) /\
  for_all subrealizations (fun ψ =>
    f ψ = ∑ x ∈ elements, If (exists_in (snd x) (fun pair => ψ (fst pair) = Some (snd pair))) (Q2R (fst x)) 0) -> coverage.
Proof.
  intros (Hsigns & Htotal & Hvalues). exists (map (fun x => (Q2R (fst x), snd x)) elements). split; [|split].
  - intros y (x & <- & Hx)%in_map_iff. exact (Hsigns x Hx).
  - now rewrite Sums.sum_map.
  - intros ψ Hψ. rewrite Sums.sum_map. exact (Hvalues ψ Hψ).
Qed.

Lemma greedy_restated : greedy_test r (alphaq r) (pick sigma) = true -> chooses_greedily.
Proof. exact (greedy_by_test r _ _). Qed.
End Hypotheses.

Lemma by_test P b : tests P b -> b = true -> P.
Proof. by_cases. Qed.

Ltac is_coverage r elements :=
  apply (coverage_restated r elements); unfold assumed; eapply by_test; [transfer r | compute_test].

Ltac meets r :=
  lazymatch goal with
  | |- basics_for_listed_plans _ => apply (basics_restated r)
  | |- monotone => apply (monotone_restated r)
  | |- submodular => apply (submodular_restated r)
  | |- independent => apply (independent_restated r)
  | |- chooses_greedily => apply (greedy_restated r)
  | |- _ => red
  end;
  unfold stops_at_covers, assumed; eapply by_test; [transfer r | compute_test].
