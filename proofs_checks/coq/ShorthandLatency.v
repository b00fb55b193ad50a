(* Short names for what a run has spent and gained so far, and for ranking's words. The search unfolds them, as it does
   those of Shorthand.v. *)

From Coq Require Import Reals List.
From Covercheck Require Import Statement Vocabulary Shorthand.
Local Open Scope R_scope.

Section Shorthand.
Context {s : setting}.
Implicit Types (φ : realization) (ψ : subrealization) (π : plan) (e : item).

(* Notation: c(#1) | c(#1) *)
Definition cost_of_seen ψ := sum items (fun e => If (has ψ e) (c e) 0).
Definition cost_with_pick π ψ := c (pick π ψ) + cost_of_seen ψ.
Definition chance_of_seeing ψ := chance_of (fun φ => agrees φ ψ).
Definition cost_given π ψ := Ex_given (fun φ => spent π φ) (fun φ => agrees φ ψ).
(* Each pick of a run closes a share of what is left. *)
Definition shares_closed π φ := sum (nodes π) (fun ψ => If (agrees φ ψ) (gained ψ (pick π ψ) φ / (Q - f ψ)) 0).

Context {r : ranking}.

(* Notation: π* | \pi^{*} *)
Definition ranking_optimum := weighted_optimum.
(* Notation: η | \eta *)
Definition ranking_eta := target_eta.
(* Notation: C(#1) | C(#1) *)
Definition weighted_spent π φ := sum (nodes π) (fun ψ => If (agrees φ ψ) (c (pick π ψ) * waiting ψ) 0).
Definition mean_weighted π := Ex (fun φ => weighted_spent π φ).

End Shorthand.
