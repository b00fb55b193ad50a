(* The bounds that rest on the greedy choice by gain alone, for a σ that is greedy within a factor x. They are the
   same theorems, in the setting that has x for α. *)

From Coq Require Import Reals List Lra.
From Covercheck Require Import Statement Vocabulary Shorthand ShorthandLatency RulesPrices RulesLatency.
Local Open Scope R_scope.

Section Rules.
Context {s : setting} {B : basics}.
Implicit Types (φ : realization) (ψ : subrealization) (π : plan) (x : R).

Let with_factor x : setting := {|
  base := base; weight := weight; state_count := state_count; alpha := x; sigma := sigma; optimum := optimum; rho := rho;
  eta := eta; largest_gain := largest_gain; number := number |}.

Fact basics_with_factor x : greedy_within x -> @basics (with_factor x).
Proof. intros [? _]. destruct B. constructor; assumption. Qed.

Fact choice_with_factor x : greedy_within x -> @chooses_by_gain (with_factor x).
Proof. intros [_ Hx] ψ Hψ e He ? ?. now apply (Hx ψ Hψ e He). Qed.

Context {M : monotone} {A : adaptive_submodular}.

Local Ltac by_theorem theorem x Hx := apply (theorem (with_factor x) (basics_with_factor x Hx) M A (choice_with_factor x Hx)).

(* The nearly greedy choice, against the picks of a whole policy. [greedy_within x; cost_given π ψ] *)
Lemma own_price_against_a_policy x π ψ : greedy_within x -> covers π -> In ψ (nodes sigma) ->
  unit_price ψ * (Q - f ψ) <= x * cost_given π ψ.
Proof. intros Hx. by_theorem @price_against_a_policy x Hx. Qed.

(* The pick gains something. [greedy_within x; expected_gain ψ (pick sigma ψ)] {own_pick_gains} *)
Lemma own_pick_is_expected_to_gain x ψ : greedy_within x -> In ψ (nodes sigma) -> 0 < expected_gain ψ (pick sigma ψ).
Proof. intros Hx. by_theorem @pick_is_expected_to_gain x Hx. Qed.

(* The definition of υ. [greedy_within x; unit_price ψ] {own_price_spec} *)
Lemma own_price_by_gain x ψ : greedy_within x -> In ψ (nodes sigma) ->
  0 < unit_price ψ /\ unit_price ψ * expected_gain ψ (pick sigma ψ) = c (pick sigma ψ).
Proof. intros Hx. by_theorem @price_by_gain x Hx. Qed.

(* Al-Thani, Cui and Nagarajan's theorem, cited from the library. [greedy_within x; mean_cost sigma] {own_bound} *)
Lemma own_correlated_bound x : greedy_within x -> mean_cost sigma <= 4 * x * (1 + ln (Q / eta)) * mean_cost optimum.
Proof. intros Hx. by_theorem @correlated_bound x Hx. Qed.

(* Al-Thani, Cui and Nagarajan's theorem with H for the logarithm, cited from the library.
   [greedy_within x; mean_cost sigma; integer_valued] {own_bound} *)
Lemma own_correlated_bound_by_H x : greedy_within x -> integer_valued -> mean_cost sigma <= 4 * x * H Q * mean_cost optimum.
Proof. intros Hx. by_theorem @correlated_bound_by_H x Hx. Qed.

(* Al-Thani, Cui and Nagarajan's theorem on moments, cited from the library.
   [greedy_within x; Ex (fun φ => spent sigma φ ^ m); Ex (fun φ => spent π φ ^ m)] *)
Lemma own_moment_bound x π (m : nat) : greedy_within x -> covers π -> Ex (fun φ => spent sigma φ ^ m) <=
  (real_of m + 1) * ((real_of m + 1) * x * (1 + ln (Q / eta))) ^ m * Ex (fun φ => spent π φ ^ m).
Proof. intros Hx. by_theorem @moment_bound x Hx. Qed.

End Rules.
