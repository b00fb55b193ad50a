(* Hellerstein, Kletenik and Parthasarathy, "A Tight Bound for Stochastic Submodular Cover", JAIR 71 (2021).

   This is the only file to compare with the paper: it holds every definition and every statement, and no proof.
   "g x y" is g(x, y), "A -> B -> C" is "if A and B, then C", "/\" is "and", "In x l" is "x is in the list l",
   and "fun φ => X" is the random variable X. "Prop" marks a condition, "<>" is "differs from", "x :: l" puts x in
   front of the list l, and "map g l" applies g to each entry. R is the real numbers and O is the whole number 0. *)

From Coq Require Import Reals List Sorted.
Import ListNotations.
Local Open Scope R_scope.

Definition sum {A} (l : list A) (g : A -> R) : R := fold_right (fun x rest => g x + rest) 0 l.
Definition product {A} (l : list A) (g : A -> R) : R := fold_right (fun x rest => g x * rest) 1 l.
Notation "∑ x ∈ l , g" := (sum l (fun x => g)) (at level 45, x name, l at level 10, g at level 45).
Notation "∏ x ∈ l , g" := (product l (fun x => g)) (at level 45, x name, l at level 10, g at level 45).

(* Every list of m entries taken from "values". *)
Fixpoint tuples {A} (values : list A) (m : nat) : list (list A) :=
  match m with
  | O => [[]]
  | S m' => flat_map (fun x => map (cons x) (tuples values m')) values
  end.

(* H(q). "seq a m" is the m whole numbers from a on, and "INR j" is the whole number j as a real. *)
Definition harmonic (q : nat) : R := ∑ j ∈ seq 1 q, 1 / INR j.

(** * Preliminaries *)

Definition item := nat.
Definition state := nat.

(* One entry for each item. φ e is the state of e; ψ e is "Some o", or "None" for the paper's star. *)
Definition realization := list state.
Definition subrealization := list (option state).
Definition state_in (φ : realization) (e : item) : state := nth e φ O.
Definition seen_in (ψ : subrealization) (e : item) : option state := nth e ψ None.
Coercion state_in : realization >-> Funclass.
Coercion seen_in : subrealization >-> Funclass.

Definition contained (ψ ψ' : subrealization) : Prop := forall e o, ψ e = Some o -> ψ' e = Some o.
Infix "⊆" := contained (at level 70).
Definition agrees (φ : realization) (ψ : subrealization) : Prop := forall e o, ψ e = Some o -> φ e = o.   (* ψ ⊆ φ *)

(* A test of ψ = ψ'. *)
Definition same : forall ψ ψ' : subrealization, {ψ = ψ'} + {ψ <> ψ'} := ltac:(repeat decide equality).

Definition policy := subrealization -> item.

Class instance := {
  n : nat;                   (* the items are 0, ..., n - 1 *)
  k : nat;                   (* the states are 0, ..., k - 1 *)
  p : item -> state -> R;    (* P[Φ(e) = o] *)
  c : item -> R;
  f : subrealization -> R;   (* Assumption 3 (Sufficiency): f reads only the states that were seen *)
  Q : R }.

Section Definitions.
Context {problem : instance}.

Definition items : list item := seq 0 n.
Definition states : list state := seq 0 k.
Definition realizations : list realization := tuples states n.
Definition subrealizations : list subrealization := tuples (None :: map Some states) n.

Definition nothing : subrealization := map (fun _ => None) items.
Definition extend (ψ : subrealization) (e : item) (o : state) : subrealization :=   (* ψ ∪ {(e, o)} *)
  map (fun d => if Nat.eq_dec d e then Some o else ψ d) items.
Definition observe (φ : realization) (ψ : subrealization) (e : item) := extend ψ e (φ e).

Definition gain (ψ : subrealization) (e : item) (o : state) : R := f (extend ψ e o) - f ψ.   (* f_ψ(e, o) *)
Definition F (ψ : subrealization) (e : item) (φ : realization) : R := gain ψ e (φ e).

(* Assumption 1 (Independence): P[Φ = φ] is a product. *)
Definition chance (φ : realization) : R := ∏ e ∈ items, p e (φ e).
Definition E (X : realization -> R) : R := ∑ φ ∈ realizations, chance φ * X φ.
Definition Pr (A : realization -> bool) : R := E (fun φ => if A φ then 1 else 0).
Definition E_given (X : realization -> R) (A : realization -> bool) : R :=            (* E[X | A] *)
  E (fun φ => if A φ then X φ else 0) / Pr A.

Record assumptions : Prop := {
  p_nonnegative : forall e o, In e items -> In o states -> 0 <= p e o;
  p_total : forall e, In e items -> ∑ o ∈ states, p e o = 1;
  c_positive : forall e, In e items -> 0 < c e;
  (* Assumption 2 (Pointwise Polymatroid). For the paper's f^φ, take any φ that extends ψ' ∪ {(e, o)}. *)
  f_nothing : f nothing = 0;
  f_monotone : forall ψ ψ', In ψ subrealizations -> In ψ' subrealizations -> ψ ⊆ ψ' -> f ψ <= f ψ';
  f_submodular : forall ψ ψ' e o, In ψ subrealizations -> In ψ' subrealizations -> ψ ⊆ ψ' ->
    In e items -> ψ' e = None -> In o states -> gain ψ e o >= gain ψ' e o;
  (* Assumption 4 (Coverability) *)
  Q_positive : 0 < Q;
  f_coverable : forall φ, In φ realizations -> f (map Some φ) = Q }.

Definition is_eta (η : R) : Prop :=
  (exists ψ, In ψ subrealizations /\ f ψ < Q /\ η = Q - f ψ) /\
  (forall ψ, In ψ subrealizations -> f ψ < Q -> η <= Q - f ψ).

Definition integer_valued : Prop := forall ψ, In ψ subrealizations -> exists z, f ψ = IZR z.

Definition covering (π : policy) : Prop :=
  forall ψ, In ψ subrealizations -> f ψ < Q -> In (π ψ) items /\ ψ (π ψ) = None.

(* The non-leaf nodes that π visits on φ, in order. "Rlt_dec x y" tests x < y. That n steps always reach a
   cover is part of well_defined, below. *)
Fixpoint walk (π : policy) (φ : realization) (steps : nat) (ψ : subrealization) : list subrealization :=
  match steps with
  | O => []
  | S steps' => if Rlt_dec (f ψ) Q then ψ :: walk π φ steps' (observe φ ψ (π ψ)) else []
  end.
Definition visited (π : policy) (φ : realization) := walk π φ n nothing.
Definition selected (π : policy) (φ : realization) : list item := map π (visited π φ).   (* S(π), in order *)
Definition Ψ (π : policy) (φ : realization) := fold_left (observe φ) (selected π φ) nothing.
Definition C (π : policy) (φ : realization) : R := ∑ e ∈ selected π φ, c e.

(* ψ ∈ N(π). A state of probability 0 gives no node. *)
Definition nonleaf (π : policy) (ψ : subrealization) : Prop :=
  exists φ, In φ realizations /\ 0 < chance φ /\ In ψ (visited π φ).

(** * Adaptive Greedy Policy *)

(* υ(e | ψ), where it is finite. *)
Definition finite_price (e : item) (ψ : subrealization) : Prop := E (F ψ e) <> 0.
Definition price (e : item) (ψ : subrealization) : R := c e / E (F ψ e).

(* υ(σ(ψ) | ψ) ≤ α υ(e | ψ) for every unseen e. An infinite right side asks for nothing; a finite one asks
   for a finite left side. *)
Definition greedy (α : R) (σ : policy) : Prop :=
  1 <= α /\ covering σ /\
  forall ψ e, In ψ subrealizations -> f ψ < Q -> In e items -> ψ e = None -> finite_price e ψ ->
    finite_price (σ ψ) ψ /\ price (σ ψ) ψ <= α * price e ψ.

Definition υ (σ : policy) (ψ : subrealization) : R := price (σ ψ) ψ.   (* υ_ψ *)

(** * Revenue collection by π*, which is written π *)

(* The node at which π selects e on φ, if it does. *)
Definition node_selecting (π : policy) (e : item) (φ : realization) : option subrealization :=
  find (fun ψ => Nat.eqb (π ψ) e) (visited π φ).

Definition μ (σ π : policy) (e : item) (φ : realization) : R :=
  match node_selecting π e φ, node_selecting σ e φ with
  | None, _ => 0
  | Some _, None => c e
  | Some _, Some ψ => υ σ ψ * F ψ e φ
  end.
Definition μ_star (σ π : policy) (φ : realization) : R := ∑ e ∈ items, μ σ π e φ.

(** * Revenue collection by σ *)

(* ρ lists N(σ) once each, by utility, with ties in any order. *)
Definition marker_order (σ : policy) (ρ : list subrealization) : Prop :=
  NoDup ρ /\ (forall ψ, In ψ ρ <-> nonleaf σ ψ) /\ Sorted (fun ψ ψ' => f ψ <= f ψ') ρ.

Definition markers (ρ : list subrealization) : list nat := seq 1 (length ρ).
Definition level (ρ : list subrealization) (i : nat) : R := nth (i - 1) (map f ρ) Q.   (* f(ρ_i); Q after the last *)
Definition ε (ρ : list subrealization) (i : nat) : R := level ρ (i + 1) - level ρ i.
Definition marker_sum (ρ : list subrealization) : R := ∑ i ∈ markers ρ, ε ρ i / (Q - level ρ i).

(* The last visited node whose utility is at most f(ρ_i), and the event ψ ⇝ i that this node is ψ. *)
Definition last_before (σ : policy) ρ (i : nat) (φ : realization) : subrealization :=
  last (filter (fun ψ => if Rle_dec (f ψ) (level ρ i) then true else false) (visited σ φ)) nothing.
Definition leads_to (σ : policy) ρ (ψ : subrealization) (i : nat) (φ : realization) : bool :=
  if same (last_before σ ρ i φ) ψ then true else false.

Definition λ (σ : policy) ρ (i : nat) (φ : realization) : R := υ σ (last_before σ ρ i φ) * ε ρ i.

(** * Hybrid policy *)

(* What e gains when the items of "todo" are selected in turn from ψ' on, skipping those already seen. *)
Fixpoint second_stage (φ : realization) (ψ' : subrealization) (todo : list item) (e : item) : R :=
  match todo with
  | [] => 0
  | d :: later =>
      match ψ' d with
      | Some _ => second_stage φ ψ' later e
      | None => if Nat.eq_dec d e then F ψ' e φ else second_stage φ (observe φ ψ' d) later e
      end
  end.

(* δ⁺_ψ(e). The second stage starts if σ visits ψ, and runs π from its root to its own end. *)
Definition δ (σ π : policy) (ψ : subrealization) (e : item) (φ : realization) : R :=
  if in_dec same ψ (visited σ φ) then second_stage φ ψ (selected π φ) e else 0.

End Definitions.

(** * The statements. π is any covering policy, so an optimal one in particular. *)

Definition lemma_1 : Prop := forall (problem : instance) α σ ρ,
  assumptions -> greedy α σ -> marker_order σ ρ ->
  E (C σ) = ∑ i ∈ markers ρ, E (λ σ ρ i).

Definition lemma_2 : Prop := forall (problem : instance) α σ π,
  assumptions -> greedy α σ -> covering π ->
  E (C π) = E (μ_star σ π).

Definition lemma_3 : Prop := forall (problem : instance) α σ π ρ,
  assumptions -> greedy α σ -> covering π -> marker_order σ ρ ->
  forall ψ i, nonleaf σ ψ -> In i (markers ρ) -> Pr (leads_to σ ρ ψ i) > 0 ->
  forall e, In e items -> ψ e = None ->
  α * E_given (μ σ π e) (leads_to σ ρ ψ i) >= E_given (δ σ π ψ e) (leads_to σ ρ ψ i) * υ σ ψ.

Definition lemma_4 : Prop := forall (problem : instance) α σ π ρ,
  assumptions -> greedy α σ -> covering π -> marker_order σ ρ ->
  forall ψ i, nonleaf σ ψ -> In i (markers ρ) -> Pr (leads_to σ ρ ψ i) > 0 ->
  E_given (λ σ ρ i) (leads_to σ ρ ψ i) <= α * E_given (μ_star σ π) (leads_to σ ρ ψ i) / (Q - level ρ i) * ε ρ i.

Definition lemma_5 : Prop := forall (problem : instance) α σ π ρ,
  assumptions -> greedy α σ -> covering π -> marker_order σ ρ ->
  forall i, In i (markers ρ) ->
  E (λ σ ρ i) <= α * E (C π) * (ε ρ i / (Q - level ρ i)).

Definition lemma_6 : Prop := forall (problem : instance) α σ π ρ,
  assumptions -> greedy α σ -> covering π -> marker_order σ ρ ->
  E (C σ) <= α * E (C π) * marker_sum ρ.

Definition theorem_1 : Prop := forall (problem : instance) α σ π,
  assumptions -> greedy α σ -> covering π ->
  (forall η, is_eta η -> E (C σ) <= α * (ln (Q / η) + 1) * E (C π)) /\
  (integer_valued -> forall q, Q = INR q -> E (C σ) <= α * harmonic q * E (C π)).

(* The bound is attained for every whole Q. Here π must be optimal, and σ exactly greedy. *)
Definition tightness : Prop := forall q, (1 <= q)%nat -> exists (problem : instance) σ π,
  assumptions /\ integer_valued /\ Q = INR q /\ greedy 1 σ /\
  covering π /\ (forall π', covering π' -> E (C π) <= E (C π')) /\
  0 < E (C π) /\ E (C σ) = harmonic q * E (C π).

(** * Not in the paper: the statements above are not empty *)

(* On every instance, whatever they speak of exists, every run ends in a cover, and nothing is divided by 0. *)
Definition well_defined : Prop := forall problem : instance, assumptions ->
  (exists η, is_eta η) /\
  (integer_valued -> exists q, Q = INR q) /\
  (forall α, 1 <= α -> exists σ, greedy α σ) /\
  (forall π φ, covering π -> In φ realizations -> f (Ψ π φ) = Q /\ NoDup (selected π φ)) /\
  (forall α σ, greedy α σ ->
     (forall ψ, nonleaf σ ψ -> finite_price (σ ψ) ψ) /\
     (exists ρ, marker_order σ ρ) /\
     (forall ρ i, marker_order σ ρ -> In i (markers ρ) ->
        level ρ i < Q /\ exists ψ, nonleaf σ ψ /\ Pr (leads_to σ ρ ψ i) > 0)).

(* The assumptions hold on an instance where greedy's cost is truly random and greedy is not optimal. *)
Definition hypotheses_can_be_met : Prop := exists (problem : instance) σ π,
  assumptions /\ integer_valued /\ greedy 1 σ /\ covering π /\ E (C π) < E (C σ) /\
  exists φ φ', In φ realizations /\ In φ' realizations /\ 0 < chance φ /\ 0 < chance φ' /\ C σ φ < C σ φ'.
