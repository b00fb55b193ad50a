(* The steps from which a found proof is put together. They know nothing of covering.

   The search reads the lemmas of this file and of the files Rules*.v, so their statements keep to a small syntax:
   see docs/prove.md. *)

From Coq Require Import Reals Classical List Lra.
From Covercheck Require Import Statement Sums Vocabulary.
Import ListNotations.
Local Open Scope R_scope.

(** * A checker of propositional refutations *)

Inductive form := Atom (index : positive) | Top | Bottom | Not (a : form) | And (a b : form) | Or (a b : form)
                | Implies (a b : form).
Inductive table (A : Type) := Empty | Entry (here : A) (even odd : table A).
Arguments Empty {A}.
Arguments Entry {A}.

Fixpoint entry {A} (otherwise : A) (t : table A) (index : positive) : A :=
  match t, index with
  | Empty, _ => otherwise
  | Entry here _ _, xH => here
  | Entry _ even _, xO rest => entry otherwise even rest
  | Entry _ _ odd, xI rest => entry otherwise odd rest
  end.

Fixpoint meaning (atoms : table Prop) (a : form) : Prop :=
  match a with
  | Atom index => entry True atoms index
  | Top => True
  | Bottom => False
  | Not a => ~ meaning atoms a
  | And a b => meaning atoms a /\ meaning atoms b
  | Or a b => meaning atoms a \/ meaning atoms b
  | Implies a b => meaning atoms a -> meaning atoms b
  end.

(* Whether the atoms that a branch has fixed force the formula to have this value. *)
Fixpoint forces (branch : list (positive * bool)) (a : form) (value : bool) : bool :=
  match a with
  | Atom index => existsb (fun fixed => Pos.eqb (fst fixed) index && Bool.eqb (snd fixed) value)%bool branch
  | Top => value
  | Bottom => negb value
  | Not a => forces branch a (negb value)
  | And a b => (if value then andb else orb) (forces branch a value) (forces branch b value)
  | Or a b => (if value then orb else andb) (forces branch a value) (forces branch b value)
  | Implies a b => (if value then orb else andb) (forces branch a (negb value)) (forces branch b value)
  end.

Inductive branches := Closed | Split (index : positive) (yes no : branches).

Fixpoint closes (facts : list form) (branch : list (positive * bool)) (tree : branches) : bool :=
  match tree with
  | Closed => existsb (fun a => forces branch a false) facts
  | Split index yes no => closes facts ((index, true) :: branch) yes && closes facts ((index, false) :: branch) no
  end.

Definition has_value (P : Prop) (value : bool) : Prop := if value then P else ~ P.
Definition fits atoms (branch : list (positive * bool)) :=
  Forall (fun fixed => has_value (entry True atoms (fst fixed)) (snd fixed)) branch.

Fact forces_sound atoms branch : fits atoms branch ->
  forall a value, forces branch a value = true -> has_value (meaning atoms a) value.
Proof.
  intros Hfits. induction a as [index| | |a IH|a IHa b IHb|a IHa b IHb|a IHa b IHb]; intros value; simpl.
  2-7: destruct value; simpl; rewrite ?Bool.andb_true_iff, ?Bool.orb_true_iff; try easy.
  2-3: pose proof (IH true); pose proof (IH false); simpl in *; tauto.
  2-7: pose proof (IHa true); pose proof (IHa false); pose proof (IHb true); pose proof (IHb false); simpl in *; tauto.
  intros (fixed & Hin & [<-%Pos.eqb_eq <-%Bool.eqb_prop]%andb_prop)%existsb_exists.
  exact (proj1 (Forall_forall _ _) Hfits fixed Hin).
Qed.

Fixpoint contradict atoms (facts : list form) : Prop :=
  match facts with [] => False | a :: rest => meaning atoms a -> contradict atoms rest end.

Fact refutation atoms facts tree : closes facts [] tree = true -> contradict atoms facts.
Proof.
  intros Hcloses. assert (Hnone : ~ Forall (meaning atoms) facts).
  { intros Hall. revert Hcloses. generalize (Forall_nil _ : fits atoms []). generalize (@nil (positive * bool)).
    induction tree as [|index yes IHyes no IHno]; simpl; intros branch Hfits.
    - intros (a & Hin & Hfalse%(forces_sound atoms _ Hfits))%existsb_exists.
      exact (Hfalse (proj1 (Forall_forall _ _) Hall a Hin)).
    - intros [Hyes Hno]%andb_prop.
      destruct (classic (entry True atoms index)); [refine (IHyes _ _ Hyes) | refine (IHno _ _ Hno)]; now constructor. }
  clear Hcloses. induction facts; simpl; auto.
Qed.

(** * Conditions *)

Section Conditions.
Implicit Types (P G : Prop) (x y : R).

Lemma by_contradiction G : (~ G -> False) -> G.
Proof. apply NNPP. Qed.

Lemma by_cases P G : (P -> G) -> (~ P -> G) -> G.
Proof. destruct (classic P); auto. Qed.

Lemma both P G : P -> G -> P /\ G.
Proof. auto. Qed.

Lemma first_half P G : P /\ G -> P.
Proof. tauto. Qed.

Lemma second_half P G : P /\ G -> G.
Proof. tauto. Qed.

Lemma otherwise P G : (~ P -> G) -> P \/ G.
Proof. tauto. Qed.

Lemma If_true P x y : P -> If P x y = x.
Proof. unfold If. now destruct decide. Qed.

Lemma If_false P x y : ~ P -> If P x y = y.
Proof. unfold If. now destruct decide. Qed.

(* [If P x y] *)
Lemma If_cases P x y : (P -> If P x y = x) /\ (~ P -> If P x y = y).
Proof. auto using If_true, If_false. Qed.

End Conditions.

Ltac by_tests := unfold If in *; repeat match goal with |- context [decide ?P] => destruct (decide P) end.

(** * Ranges *)

Class inhabited_by (A : Type) := any_member : A.
#[export] Instance any_number : inhabited_by nat := O.
#[export] Instance any_list A : inhabited_by (list A) := [].

Section Ranges.
Context {A : Type}.
Implicit Types (l : list A) (a b : A) (g h : A -> R) (U W : A -> Prop) (x : R).

Fact in_kept l U a : In a (kept l U) <-> In a l /\ U a.
Proof. unfold kept, holds. rewrite filter_In. now destruct decide. Qed.

Fact kept_within l U : incl (kept l U) l.
Proof. now intros a [? _]%in_kept. Qed.

Fact sum_kept l U g : sum (kept l U) g = sum l (fun a => If (U a) (g a) 0).
Proof. induction l as [|a l IH]; simpl; [easy|]. unfold kept, holds, If in *. destruct decide; simpl; lra. Qed.

Lemma rewriting U a b : a = b -> U b -> U a.
Proof. now intros ->. Qed.

Lemma reflexive a : a = a.
Proof. easy. Qed.

Lemma symmetric a b : a = b -> b = a.
Proof. easy. Qed.

Lemma same_truth U a b : a = b -> (U a -> U b) /\ (U b -> U a).
Proof. now intros ->. Qed.

Lemma same_value g a b : a = b -> g a = g b.
Proof. now intros ->. Qed.

Lemma for_all_at l U a : for_all l U -> In a l -> U a.
Proof. auto. Qed.

Lemma exists_at l U a : In a l -> U a -> exists_in l U.
Proof. now exists a. Qed.

Lemma exists_weaker l U W : for_all l (fun a => U a -> W a) -> exists_in l U -> exists_in l W.
Proof. intros ? (a & ? & ?). exists a. auto. Qed.

Lemma sum_equal l g h : for_all l (fun a => g a = h a) -> sum l g = sum l h.
Proof. apply sum_ext. Qed.

Lemma sum_at_most l g h : for_all l (fun a => g a <= h a) -> sum l g <= sum l h.
Proof. apply sum_le. Qed.

Lemma sum_below l g h : for_all l (fun a => g a <= h a) -> exists_in l (fun a => g a < h a) -> sum l g < sum l h.
Proof.
  intros Hle (a & Ha & ?). enough (h a - g a <= sum l (fun b => h b - g b)) by (rewrite sum_minus in *; lra).
  apply (term_le_sum l (fun b => h b - g b)); auto. intros b ?%Hle. lra.
Qed.

(* A positive sum has a positive term. *)
Lemma sum_positive l g : 0 < sum l g -> exists_in l (fun a => 0 < g a).
Proof. apply positive_term. Qed.

(* A sum that is not negative has such a term, if it has any. *)
Lemma sum_not_negative l U g : exists_in l U -> 0 <= sum l (fun a => If (U a) (g a) 0) ->
  exists_in l (fun a => U a /\ 0 <= g a).
Proof.
  intros (a & Ha & HU) Hsum. apply NNPP. intros Hnone.
  assert (Hbelow : forall b, In b l -> U b -> g b < 0) by (intros b ? ?; apply Rnot_le_lt; intros ?; apply Hnone; now exists b).
  assert (Hlt : sum l (fun a => If (U a) (g a) 0) < sum l (fun a => 0 * g a)).
  { apply sum_below; [intros b Hb; specialize (Hbelow b Hb) | exists a; specialize (Hbelow a Ha HU); split; [easy|]];
      by_tests; try specialize (Hbelow ltac:(assumption)); (lra || tauto). }
  rewrite sum_scale in Hlt. lra.
Qed.

(* A sum is at least any of its terms, if none is negative. *)
Lemma sum_has_term l g a : for_all l (fun b => 0 <= g b) -> If (In a l) (g a) 0 <= sum l g.
Proof. intros. by_tests; [now apply term_le_sum | now apply sum_nonnegative]. Qed.

(* A sum in which only one term can differ from 0. *)
Lemma sum_one_term l g a : NoDup l -> for_all l (fun b => ~ b = a -> g b = 0) -> sum l g = If (In a l) (g a) 0.
Proof. intros ? Hzero. by_tests; [now apply sum_only | apply sum_zero; intros; apply Hzero; congruence]. Qed.

(* A sum of whole numbers is whole. *)
Lemma sum_whole l g : for_all l (fun a => whole (g a)) -> whole (sum l g).
Proof.
  unfold for_all. induction l as [|a l IH]; simpl; intros Hall; [now exists 0%Z|].
  destruct (Hall a) as [z Hz], IH as [z' Hz']; auto. exists (z + z')%Z. now rewrite plus_IZR, <- Hz, <- Hz'.
Qed.

Fact best_spec better (values : list R) (before : R -> R -> Prop) : values <> [] ->
  (forall x y, better x y = x /\ before x y \/ better x y = y /\ before y x) ->
  (forall x y z, before x y -> before y z -> before x z) ->
  In (best better values) values /\ forall x, In x values -> before (best better values) x.
Proof.
  intros Hsome Hbetter Htrans. unfold best.
  assert (Hfold : forall start, In (fold_right better start values) (start :: values) /\
                                forall x, In x values -> before (fold_right better start values) x).
  { clear Hsome. intros start. induction values as [|y rest [Hin Hbest]]; simpl in *; [tauto|].
    destruct (Hbetter y (fold_right better start rest)) as [[-> ?]|[-> ?]]; (split; [tauto|]); intros x [<-|]; eauto.
    destruct (Hbetter y y); tauto. }
  destruct (Hfold (hd 0 values)) as [[Hfirst|] ?]; split; auto. rewrite <- Hfirst. destruct values; simpl; tauto.
Qed.

Fact extreme_spec better before l U g : exists_in l U ->
  (forall x y, better x y = x /\ before x y \/ better x y = y /\ before y x) ->
  (forall x y z, before x y -> before y z -> before x z) ->
  let extreme := best better (map g (kept l U)) in
  exists_in l (fun a => U a /\ g a = extreme) /\ for_all l (fun a => U a -> before extreme (g a) : Prop).
Proof.
  intros [a Ha%in_kept] Hbetter Htrans.
  destruct (best_spec better (map g (kept l U)) before) as [(b & ? & [? ?]%in_kept)%in_map_iff Hbest]; auto.
  - now destruct (kept l U).
  - split; [now exists b|]. intros d ? ?. now apply Hbest, in_map, in_kept.
Qed.

(* A minimum is attained, and no member is below it. [least l U g] *)
Lemma least_spec l U g : exists_in l U ->
  exists_in l (fun a => U a /\ g a = least l U g) /\ for_all l (fun a => U a -> least l U g <= g a).
Proof. intros. apply (extreme_spec Rmin Rle); auto; intros; [unfold Rmin; destruct Rle_dec|]; lra. Qed.

(* A maximum is attained, and no member is above it. [greatest l U g] *)
Lemma greatest_spec l U g : exists_in l U ->
  exists_in l (fun a => U a /\ g a = greatest l U g) /\ for_all l (fun a => U a -> g a <= greatest l U g).
Proof. intros. apply (extreme_spec Rmax (fun x y => y <= x)); auto; intros; [unfold Rmax; destruct Rle_dec|]; lra. Qed.

Context {some : inhabited_by A}.

Definition witness l U : A := hd any_member (kept l U).

Lemma exists_witness l U : exists_in l U -> In (witness l U) l /\ U (witness l U).
Proof. intros [a Ha%in_kept]. apply in_kept. unfold witness. destruct (kept l U); simpl in *; tauto. Qed.

Lemma for_all_witness l U :
  for_all l U \/ In (witness l (fun a => ~ U a)) l /\ ~ U (witness l (fun a => ~ U a)).
Proof.
  apply otherwise. intros Hnot. apply (exists_witness l (fun a => ~ U a)), NNPP. intros Hnone. apply Hnot.
  intros a Ha. apply NNPP. intros ?. apply Hnone. now exists a.
Qed.

End Ranges.

(** * Pulling one sum, or the expectation, to the front of a term *)

Record linear {A} (L : (A -> R) -> R) : Prop := {
  linear_ext : forall g h, (forall a, g a = h a) -> L g = L h;
  linear_plus : forall g h, L (fun a => g a + h a) = L g + L h;
  linear_scale : forall g x, L (fun a => x * g a) = x * L g }.

Section Pulling.
Context {A : Type}.
Implicit Types (L : (A -> R) -> R) (a : A) (g h : A -> R) (x y : R) (P : Prop) (l : list A).

Lemma sum_is_linear l : linear (fun g => sum l g).
Proof. split; auto using sum_ext, sum_plus, sum_scale. Qed.

Lemma pull_zero L : linear L -> 0 = L (fun a => 0).
Proof.
  intros HL. rewrite (linear_ext L HL _ (fun _ => 0 * 0)), (linear_scale L HL (fun _ => 0)); intros; lra.
Qed.

Lemma pull_plus L x y g h : linear L -> x = L g -> y = L h -> x + y = L (fun a => g a + h a).
Proof. intros HL -> ->. now rewrite linear_plus. Qed.

Lemma pull_right L x y h : linear L -> y = L h -> x * y = L (fun a => x * h a).
Proof. intros HL ->. now rewrite linear_scale. Qed.

Lemma pull_left L x y g : linear L -> x = L g -> x * y = L (fun a => g a * y).
Proof. intros HL ->. rewrite Rmult_comm, <- linear_scale by easy. apply HL. intros. lra. Qed.

Lemma pull_over L x y g : linear L -> x = L g -> x / y = L (fun a => g a / y).
Proof. apply pull_left. Qed.

Lemma pull_minus L x y g h : linear L -> x = L g -> y = L h -> x - y = L (fun a => g a - h a).
Proof.
  intros HL -> ->. replace (L g - L h) with (L g + -1 * L h) by lra.
  rewrite <- linear_scale, <- linear_plus by easy. apply HL. intros. lra.
Qed.

Lemma pull_If L P x y g h : linear L -> x = L g -> y = L h -> If P x y = L (fun a => If P (g a) (h a)).
Proof. intros HL -> ->. now by_tests. Qed.

Fact pull_sum {B} L (m : list B) (t : B -> R) (u : B -> A -> R) : linear L ->
  (forall b, t b = L (u b)) -> sum m t = L (fun a => sum m (fun b => u b a)).
Proof. intros HL Ht. induction m; simpl; [now apply pull_zero | now apply pull_plus]. Qed.

End Pulling.
