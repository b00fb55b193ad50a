
(* This follows Copies.v, and brings ranking's words within reach of "copy". *)

From Coq Require Import PropExtensionality.

Record rational_target := { importanceq : rational; progressq : subrealization -> rational; demandq : rational }.
Record rational_ranking := { targetsq : list rational_target; weighted_optimumq : plan; target_etaq : rational }.

Definition quotient (a : rational) : R := IZR (Qnum a) / IZR (Zpos (Qden a)).
Definition real_target (t : rational_target) : target :=
  {| importance := quotient (importanceq t); progress ψ := quotient (progressq t ψ); demand := quotient (demandq t) |}.
Definition real_ranking (k : rational_ranking) : ranking :=
  {| targets := map real_target (targetsq k); weighted_optimum := weighted_optimumq k; target_eta := quotient (target_etaq k) |}.

Lemma all_targets l : for_all (map real_target l) = fun P => for_all l (fun t => P (real_target t)).
Proof. extensionality P. apply propositional_extensionality. unfold for_all. now rewrite <- !Forall_forall, Forall_map. Qed.

Lemma some_target l : exists_in (map real_target l) = fun P => exists_in l (fun t => P (real_target t)).
Proof. extensionality P. apply propositional_extensionality. unfold exists_in. now rewrite <- !Exists_exists, Exists_map. Qed.

Lemma sum_targets l : sum (map real_target l) = fun g => sum l (fun t => g (real_target t)).
Proof. extensionality g. apply Sums.sum_map. Qed.

Section RankingHypotheses.
Context {s : setting} {k : ranking} (plans : list plan).

Definition mean_weighted_cost π := Ex (fun φ => weighted_cost π φ).

(* No computation tries every plan, so the optimum is compared with the listed ones. *)
Definition ranked_for_listed_plans : Prop :=
  (covers weighted_optimum -> every_policy (fun π => mean_weighted_cost weighted_optimum <= mean_weighted_cost π) -> ranked) /\
  for_all plans (fun π => mean_weighted_cost weighted_optimum <= mean_weighted_cost π).

Lemma ranked_restated :
  for_all targets (fun t => 0 < importance t /\ 0 < demand t /\ progress t nothing = 0) /\
  for_all targets (fun t =>
    for_all subrealizations (fun ψ => for_all subrealizations (fun χ => ψ ⊆ χ -> progress t ψ <= progress t χ))) /\
  for_all targets (fun t => for_all support (fun φ => for_all subrealizations (fun ψ =>
    agrees φ ψ -> for_all items (fun e => has ψ e) -> progress t ψ = demand t))) /\
  for_all subrealizations (fun ψ => Statement.Q <= f ψ -> for_all targets (fun t => gap t ψ <= 0)) /\
  for_all subrealizations (fun ψ => f ψ < Statement.Q -> exists_in targets (fun t => 0 < gap t ψ)) /\
  (for_all targets (fun t => demand t <= Statement.Q) /\ exists_in targets (fun t => demand t = Statement.Q)) /\
  for_all targets (fun t => for_all subrealizations (fun ψ => 0 < gap t ψ -> target_eta <= gap t ψ)) /\
  (0 < target_eta /\ exists_in targets (fun t => exists_in subrealizations (fun ψ => gap t ψ = target_eta))) /\
  for_all plans (fun π => mean_weighted_cost weighted_optimum <= mean_weighted_cost π) ->
  ranked_for_listed_plans.
Proof. intros (? & ? & ? & ? & ? & ? & ? & ? & ?). split; [constructor|]; assumption. Qed.
End RankingHypotheses.

Ltac with_targets r :=
  lazymatch goal with
  | |- ranked_for_listed_plans _ => apply ranked_restated
  | |- covers _ => apply (covers_restated r)
  | |- _ => idtac
  end;
  cbv beta delta [stops_at_covers assumed chooses_by_merit adaptive_targets integral_targets greedy_by rises_less_and_less
                  mean_weighted_cost weighted_cost waiting merit whole_targets gap];
  cbv beta iota delta [targets target_eta weighted_optimum real_ranking];
  rewrite ?all_targets, ?some_target, ?sum_targets;
  cbv beta iota delta [importance progress demand real_target quotient];
  eapply by_test; [transfer r | compute_test].
