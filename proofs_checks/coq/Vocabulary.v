(* What the words of a claim mean, on top of Statement.v. Like that file, this one is trusted: a claim is translated
   into these words, under the hypotheses at the end. *)

From Coq Require Import Reals Classical ClassicalDedekindReals List Sorted.
From Covercheck Require Import Statement.
Import ListNotations.
Local Open Scope R_scope.

(** * Logic and arithmetic *)

(* A test of any condition. It rests only on axioms that the reals have already. *)
Definition decide (P : Prop) : {P} + {~ P} :=
  match sig_not_dec P with left yes => left (NNPP P yes) | right no => right no end.
Definition holds (P : Prop) : bool := if decide P then true else false.
Definition If (P : Prop) (x y : R) : R := if decide P then x else y.

Definition for_all {A} (l : list A) (P : A -> Prop) : Prop := forall a, In a l -> P a.
Definition exists_in {A} (l : list A) (P : A -> Prop) : Prop := exists a, In a l /\ P a.
Definition kept {A} (l : list A) (P : A -> Prop) : list A := filter (fun a => holds (P a)) l.

Definition best (better : R -> R -> R) (values : list R) : R := fold_right better (hd 0 values) values.
Definition least {A} (l : list A) (P : A -> Prop) (g : A -> R) : R := best Rmin (map g (kept l P)).
Definition greatest {A} (l : list A) (P : A -> Prop) (g : A -> R) : R := best Rmax (map g (kept l P)).

Definition whole (x : R) : Prop := exists z, x = IZR z.
Definition floor (x : R) : R := IZR (Int_part x).
Definition H (x : R) : R := harmonic (Z.to_nat (Int_part x)).   (* for a whole x ≥ 0 *)
Definition power (x y : R) : R := powerRZ x (Int_part y).        (* for a whole y *)

(** * An instance with its policies *)

(* A policy that says itself where it stops, as a hybrid must. *)
Definition plan := subrealization -> option item.

Class setting := {
  base : instance;
  weight : realization -> R;       (* P[Φ = φ] *)
  state_count : item -> nat;       (* an item with fewer than k states is padded with impossible copies of one *)
  alpha : R;
  sigma : plan;
  optimum : plan;
  rho : list subrealization;       (* the markers *)
  eta : R;
  largest_gain : R;
  number : nat -> item -> R }.     (* a.number, with the names numbered *)
#[export] Existing Instance base.

Section Words.
Context {s : setting}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e : item) (X : realization -> R).

Definition first_item : item := O.   (* where a Real parameter is read, as one of the numbers *)
Definition size : R := INR n.
Definition most_states : R := INR k.

Definition support : list realization := kept realizations (fun φ => 0 < weight φ).
Definition Ex X : R := ∑ φ ∈ support, weight φ * X φ.
Definition Ex_given X (V : realization -> Prop) : R := Ex (fun φ => If (V φ) (X φ) 0) / Ex (fun φ => If (V φ) 1 0).

Definition has ψ e : Prop := ψ e <> None.
Definition unpadded : list subrealization :=
  kept subrealizations (fun ψ => for_all items (fun e => match ψ e with Some o => lt o (state_count e) | None => True end)).
Definition children ψ e : list subrealization :=
  nodup same (map (fun φ => observe φ ψ e) (kept support (fun φ => agrees φ ψ))).

(* Where π stands on φ after t steps. *)
Fixpoint after π φ (t : nat) : subrealization :=
  match t with
  | O => nothing
  | S t' => let ψ := after π φ t' in match π ψ with Some e => observe φ ψ e | None => ψ end
  end.
Definition trail π φ : list subrealization := filter (fun ψ => if π ψ then true else false) (map (after π φ) (seq 0 n)).
Definition final π φ : subrealization := after π φ n.
Definition nodes π : list subrealization := nodup same (flat_map (trail π) support).
Definition leaves π : list subrealization := nodup same (map (final π) support).
Definition pick π ψ : item := match π ψ with Some e => e | None => O end.
Definition selects π e φ : Prop := exists_in (nodes π) (fun ψ => agrees φ ψ /\ pick π ψ = e).

(* How far π gets in t steps on what χ has seen. *)
Fixpoint replayed π χ (t : nat) : subrealization :=
  match t with
  | O => nothing
  | S t' => let ψ := replayed π χ t' in
            match π ψ with Some e => match χ e with Some o => extend ψ e o | None => ψ end | None => ψ end
  end.
Definition hybrid ψ : plan := fun χ => if decide (ψ ⊆ χ) then optimum (replayed optimum χ n) else sigma χ.
Definition until_cover π : plan := fun χ => if Rlt_dec (f χ) Q then π χ else None.

Definition expected_gain ψ e : R := Ex_given (fun φ => f (observe φ ψ e) - f ψ) (fun φ => agrees φ ψ).
Definition unit_price ψ : R := c (pick sigma ψ) / expected_gain ψ (pick sigma ψ).

(* The expected gain in any utility u, and what adaptive submodularity and adaptive monotonicity ask of it. *)
Definition rise (u : subrealization -> R) ψ e : R := Ex_given (fun φ => u (observe φ ψ e) - u ψ) (fun φ => agrees φ ψ).
Definition rises_less_and_less (u : subrealization -> R) : Prop :=
  for_all subrealizations (fun χ => exists_in support (fun φ => agrees φ χ) -> for_all items (fun e => ~ has χ e ->
    0 <= rise u χ e /\ for_all subrealizations (fun ψ => ψ ⊆ χ -> rise u χ e <= rise u ψ e))).

(* σ pays at most α times the least cost per unit of worth. An item of no worth asks for nothing. *)
Definition greedy_by (worth : subrealization -> item -> R) : Prop :=
  for_all (nodes sigma) (fun ψ => for_all items (fun e => ~ has ψ e -> 0 < worth ψ e ->
    c (pick sigma ψ) * worth ψ e <= alpha * c e * worth ψ (pick sigma ψ))).

Definition all_markers : list nat := markers rho.
Definition position (i : nat) : R := level rho i.
Definition width (i : nat) : R := ε rho i.
Definition leads ψ (i : nat) φ : Prop :=
  In ψ (nodes sigma) /\ agrees φ ψ /\ f ψ <= position i /\
  for_all (nodes sigma) (fun χ => agrees φ χ -> ψ ⊆ χ -> χ <> ψ -> position i < f χ).

Definition covers π : Prop := for_all subrealizations (fun ψ =>
  match π ψ with Some e => f ψ < Q /\ In e items /\ ψ e = None | None => Q <= f ψ \/ for_all items (has ψ) end).
Definition every_policy (P : plan -> Prop) : Prop := forall π, covers π -> P π.
Definition mean_cost π : R := Ex (fun φ => ∑ e ∈ items, If (selects π e φ) (c e) 0).

(** * Benchmarks and budgets, for one utility *)

Definition run_cost π φ : R := ∑ e ∈ items, If (selects π e φ) (c e) 0.
Definition greedy_max_cost : R := greatest support (fun _ => True) (run_cost sigma).
Definition p_min : R := least support (fun _ => True) weight.

(* A fixed order lists each item once, and is followed until its first cover. *)
Definition is_order (l : list item) : Prop := length l = n /\ for_all items (fun e => In e l).
Definition in_order (l : list item) : plan := until_cover (fun ψ => find (fun e => if ψ e then false else true) l).
Definition nonadaptive_cost : R := least (tuples items n) is_order (fun l => mean_cost (in_order l)).
(* One who knows Φ chooses the order for it. *)
Definition offline_run φ : R := least (tuples items n) is_order (fun l => run_cost (in_order l) φ).
Definition offline_cost : R := Ex (fun φ => offline_run φ).

(* By backward induction over t more picks from ψ: the least cost of a dearest run, and the most expected utility.
   BestPlay.v proves that some covering policy attains each, and that none does better. *)
Fixpoint least_dearest (t : nat) ψ : R :=
  match t with
  | O => 0
  | S t' => If (Q <= f ψ) 0 (least items (fun e => ~ has ψ e) (fun e =>
              c e + greatest support (fun φ => agrees φ ψ) (fun φ => least_dearest t' (observe φ ψ e))))
  end.
Fixpoint most_utility (t : nat) ψ : R :=
  match t with
  | O => f ψ
  | S t' => If (Q <= f ψ) (f ψ) (greatest items (fun e => ~ has ψ e) (fun e =>
              Ex_given (fun φ => most_utility t' (observe φ ψ e)) (fun φ => agrees φ ψ)))
  end.
Definition optimal_max_cost : R := least_dearest n nothing.

Definition budgets : list R := map INR (seq 1 n).
Definition picks_in (j : R) : nat := Z.to_nat (Int_part j).   (* for a whole j ≥ 0 *)
Definition greedy_value (j : R) : R := Ex (fun φ => f (after sigma φ (picks_in j))).
Definition optimal_value (j : R) : R := most_utility (picks_in j) nothing.

(* f is the weight of the elements that are covered, and Q that of them all. An element is its weight, with the pairs
   of an item and a state that cover it. *)
Definition element : Type := R * list (item * state).
Definition is_coverage_of (elements : list element) : Prop :=
  for_all elements (fun x => 0 <= fst x) /\ Q = ∑ x ∈ elements, fst x /\
  for_all subrealizations (fun ψ =>
    f ψ = ∑ x ∈ elements, If (exists_in (snd x) (fun pair => ψ (fst pair) = Some (snd pair))) (fst x) 0).

(** * Orders of one's own *)

Definition ordered_by π (score : item -> R) : Prop :=
  exists l, is_order l /\ Sorted (fun d e => score d <= score e) l /\ π = in_order l.

(* A member of a round robin is an order with its weight. A turn is the number of a member, with the item that it picked. *)
Definition weighted_order : Type := list item * R.
Definition turn : Type := nat * item.
Definition offer (order : list item) (turns : list turn) : item :=
  hd O (kept order (fun e => ~ In e (map snd turns))).
Definition bid (members : list weighted_order) (turns : list turn) (j : nat) : R :=
  let (order, share) := nth j members ([], 1) in
  ((∑ x ∈ turns, If (fst x = j) (c (snd x)) 0) + c (offer order turns)) / share.
Inductive taking_turns (members : list weighted_order) : list turn -> Prop :=
  | no_turn : taking_turns members []
  | next_turn turns j : taking_turns members turns -> lt j (length members) ->
      (forall i, lt i (length members) -> bid members turns j <= bid members turns i) ->
      taking_turns members (turns ++ [(j, offer (fst (nth j members ([], 1))) turns)]).

(* π is a round robin whose weights sum to "total", and "member" is one of its orders, of weight "share". *)
Definition takes_turns_with π (member : plan) (share total : R) : Prop :=
  exists (members : list weighted_order) turns order,
  for_all members (fun x => is_order (fst x) /\ 0 < snd x) /\ total = ∑ x ∈ members, snd x /\
  taking_turns members turns /\ is_order (map snd turns) /\ π = in_order (map snd turns) /\
  In (order, share) members /\ member = in_order order.

(** * The hypotheses *)

(* These hold whatever a claim drops. *)
Class basics : Prop := {
  weight_nonnegative : for_all realizations (fun φ => 0 <= weight φ);
  weight_total : sum realizations weight = 1;
  padding_is_impossible : for_all support (fun φ => for_all items (fun e => lt (φ e) (state_count e)));
  costs_are_positive : for_all items (fun e => 0 < c e);
  start_is_zero : f nothing = 0;
  goal_is_positive : 0 < Q;
  goal_is_reached : forall φ ψ, In φ support -> In ψ subrealizations -> agrees φ ψ -> for_all items (has ψ) -> f ψ = Q;
  alpha_is_at_least_1 : 1 <= alpha;
  sigma_covers : covers sigma;
  optimum_covers : covers optimum;
  optimum_is_least : every_policy (fun π => mean_cost optimum <= mean_cost π);
  rho_is_ordered : NoDup rho /\ (forall ψ, In ψ rho <-> In ψ (nodes sigma)) /\ Sorted (fun ψ χ => f ψ <= f χ) rho;
  eta_is_smallest_gap : is_eta eta;
  no_gain_is_larger : forall ψ e o, In ψ subrealizations -> In e items -> ψ e = None -> In o states ->
    gain ψ e o <= largest_gain;
  some_gain_is_as_large : exists ψ e o, In ψ subrealizations /\ In e items /\ ψ e = None /\ In o states /\
    gain ψ e o = largest_gain;
  numbers_are_nonnegative : forall name e, 0 <= number name e }.

(* Each of these is left out of a claim that drops it. *)
Class monotone : Prop := utility_is_monotone :
  forall ψ χ, In ψ subrealizations -> In χ subrealizations -> ψ ⊆ χ -> f ψ <= f χ.
Class submodular : Prop := utility_is_submodular :
  forall ψ χ e o, In ψ subrealizations -> In χ subrealizations -> ψ ⊆ χ -> In e items -> χ e = None -> In o states ->
    gain ψ e o >= gain χ e o.
Class independent : Prop := {
  weight_is_product : for_all realizations (fun φ => weight φ = chance φ);
  chances_are_nonnegative : forall e o, In e items -> In o states -> 0 <= p e o;
  chances_sum_to_1 : forall e, In e items -> ∑ o ∈ states, p e o = 1;
  (* With correlated items, a realization that cannot occur need not reach the goal. *)
  goal_is_always_reached : forall φ, In φ realizations -> f (map Some φ) = Q }.

(* This is left out of a claim that drops anything, or that names a policy of its own. *)
Class chooses_greedily : Prop := sigma_is_greedy : greedy alpha (pick sigma).

(* This is left out of a claim that drops the greedy choice, or that names a policy of its own. *)
Class chooses_by_gain : Prop := gain_is_greedy : greedy_by expected_gain.

(* This is added to a claim that asks for it, or that is monotone, submodular and independent, which implies it. *)
Class adaptive_submodular : Prop := gains_fall_adaptively : rises_less_and_less f.

(* Each of these is added to a claim that asks for it. *)
Class exactly_greedy : Prop := alpha_is_1 : alpha = 1.
Class deterministic : Prop := one_state : k = 1%nat.
Class unit_costs : Prop := costs_are_1 : for_all items (fun e => c e = 1).
Class integral : Prop := utilities_are_whole : integer_valued.
Class coverage : Prop := utility_is_coverage : exists elements, is_coverage_of elements.

End Words.

(** * Ranking, with any number of weighted targets

   The setting's f is then the targets' total progress, scaled to reach Q just when all are met. An instance with one
   utility has one target, of weight 1. A claim's π*, η and integer_valued are those below. *)

Record target := { importance : R; progress : subrealization -> R; demand : R }.

Class ranking := {
  targets : list target;
  weighted_optimum : plan;
  target_eta : R }.

Section Ranking.
Context {s : setting} {r : ranking}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e : item) (t : target).

Definition gap t ψ : R := demand t - progress t ψ.
Definition waiting ψ : R := ∑ t ∈ targets, If (0 < gap t ψ) (importance t) 0.
Definition merit ψ e : R := ∑ t ∈ targets, If (0 < gap t ψ) (importance t * rise (progress t) ψ e / gap t ψ) 0.
Definition weighted_cost π φ : R := ∑ ψ ∈ nodes π, If (agrees φ ψ) (c (pick π ψ) * waiting ψ) 0.
Definition whole_targets : Prop := for_all targets (fun t => for_all subrealizations (fun ψ => whole (progress t ψ))).

Class ranked : Prop := {
  targets_are_positive : for_all targets (fun t => 0 < importance t /\ 0 < demand t /\ progress t nothing = 0);
  targets_are_monotone : for_all targets (fun t =>
    for_all subrealizations (fun ψ => for_all subrealizations (fun χ => ψ ⊆ χ -> progress t ψ <= progress t χ)));
  targets_are_reached : for_all targets (fun t => for_all support (fun φ => for_all subrealizations (fun ψ =>
    agrees φ ψ -> for_all items (fun e => has ψ e) -> progress t ψ = demand t)));
  a_cover_meets_all : for_all subrealizations (fun ψ => Q <= f ψ -> for_all targets (fun t => gap t ψ <= 0));
  some_target_waits : for_all subrealizations (fun ψ => f ψ < Q -> exists_in targets (fun t => 0 < gap t ψ));
  Q_is_largest_demand : for_all targets (fun t => demand t <= Q) /\ exists_in targets (fun t => demand t = Q);
  no_gap_is_smaller : for_all targets (fun t => for_all subrealizations (fun ψ => 0 < gap t ψ -> target_eta <= gap t ψ));
  some_gap_is_as_small :
    0 < target_eta /\ exists_in targets (fun t => exists_in subrealizations (fun ψ => gap t ψ = target_eta));
  weighted_optimum_covers : covers weighted_optimum;
  weighted_optimum_is_least :
    every_policy (fun π => Ex (fun φ => weighted_cost weighted_optimum φ) <= Ex (fun φ => weighted_cost π φ)) }.

(* These take the places of chooses_by_gain, adaptive_submodular and integral. *)
Class chooses_by_merit : Prop := merit_is_greedy : greedy_by merit.
Class adaptive_targets : Prop := targets_fall_adaptively : for_all targets (fun t => rises_less_and_less (progress t)).
Class integral_targets : Prop := targets_are_whole : whole_targets.

End Ranking.
