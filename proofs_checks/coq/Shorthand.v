(* Short names for terms that the translation of a claim spells out. The search unfolds them as it reads the rules. *)

From Coq Require Import Reals List.
From Covercheck Require Import Statement Vocabulary.
Local Open Scope R_scope.

Notation marker := nat (only parsing).

Section Shorthand.
Context {s : setting}.
Implicit Types (φ : realization) (ψ χ : subrealization) (π : plan) (e : item) (i : marker)
               (V : realization -> Prop).

(* Notation: F_#1(#2) | F_{#1}(#2) *)
Definition gained ψ e φ := f (observe φ ψ e) - f ψ.
Definition mean_gain ψ e := Ex (fun φ => gained ψ e φ).
Definition chance_of V := Ex (fun φ => If (V φ) 1 0).
(* Notation: C(#1) | C(#1) *)
Definition spent π φ := sum items (fun e => If (selects π e φ) (c e) 0).
Definition last_position := greatest all_markers (fun i => True) (fun i => position i).
Definition share i := width i / (Q - position i).
(* Notation: Σᵢ εᵢ/(Q − f(ρᵢ)) | \sum_i \frac{\epsilon_i}{Q - f(\rho_i)} *)
Definition shares := sum all_markers (fun i => share i).
(* Notation: λ_#1 | \lambda_{#1} *)
Definition revenue i φ := sum (nodes sigma) (fun ψ => If (agrees φ ψ /\ leads ψ i φ) (unit_price ψ * width i) 0).
Definition as_paid e φ :=
  sum (nodes sigma) (fun ψ => If (agrees φ ψ /\ pick sigma ψ = e) (unit_price ψ * gained ψ e φ) 0).
(* Notation: μ(#1) | \mu(#1) *)
Definition collected e φ := If (selects optimum e φ) (If (selects sigma e φ) (as_paid e φ) (c e)) 0.
(* Notation: μ* | \mu^{*} *)
Definition all_collected φ := sum items (fun e => collected e φ).
(* Notation: δ⁺_#2(#3) | \delta^+_{#2}(#3) *)
Definition second_gain π ψ e φ :=
  sum (nodes π) (fun χ => If ((agrees φ χ /\ pick π χ = e) /\ contained ψ χ) (gained χ e φ) 0).

End Shorthand.
