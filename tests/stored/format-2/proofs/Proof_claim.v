From Coq Require Import Reals List Lra.
From Covercheck Require Import Statement Vocabulary.
From Covercheck Require Rules.
Local Open Scope R_scope.

Definition claim_1 : Prop := forall s : setting, basics -> monotone -> submodular -> independent -> chooses_greedily -> exactly_greedy ->
  (((not (eta = 0)) /\ (0 < (Q / eta))) /\ ((Ex (fun (r1 : realization) => (sum items (fun (e2 : item) => (If (selects sigma e2 r1) (c e2) 0))))) <= (((1 + (ln (Q / eta))) ^ 2) * (Ex (fun (r1 : realization) => (sum items (fun (e2 : item) => (If (selects optimum e2 r1) (c e2) 0)))))))).

Module Found.
Import Rules.
Section Steps.
Context {s : setting} {given_basics : basics} {given_monotone : monotone} {given_submodular : submodular} {given_independent : independent} {given_chooses_greedily : chooses_greedily} {given_exactly_greedy : exactly_greedy} {given_deterministic : deterministic} {given_unit_costs : unit_costs} {given_integral : integral}.
Definition step_78b8b3c20a8e50c7dd6a := ((not (eta = 0)) /\ (0 < (Q / eta))). Strategy expand [step_78b8b3c20a8e50c7dd6a].
Definition step_ecee2ffdf548a5ff205b := (fun (y0 : item) => (fun (y1 : realization) => (If (selects sigma y0 y1) (c y0) 0))). Strategy expand [step_ecee2ffdf548a5ff205b].
Definition step_54c8370d7582427dc417 := (fun (y0 : realization) => (sum items (fun (z1 : item) => (step_ecee2ffdf548a5ff205b z1 y0)))). Strategy expand [step_54c8370d7582427dc417].
Definition step_0959be2bc726292fa6ad := (Ex (fun (z0 : realization) => (step_54c8370d7582427dc417 z0))). Strategy expand [step_0959be2bc726292fa6ad].
Definition step_013b00f8e912172d891e := ((1 + (ln (Q / eta))) ^ 2). Strategy expand [step_013b00f8e912172d891e].
Definition step_d2caf354af9aa2ce5abc := (fun (y0 : item) => (fun (y1 : realization) => (If (selects optimum y0 y1) (c y0) 0))). Strategy expand [step_d2caf354af9aa2ce5abc].
Definition step_f144da30c9b55c7732f0 := (fun (y0 : realization) => (sum items (fun (z1 : item) => (step_d2caf354af9aa2ce5abc z1 y0)))). Strategy expand [step_f144da30c9b55c7732f0].
Definition step_86d7e5f217c50deab6db := (Ex (fun (z0 : realization) => (step_f144da30c9b55c7732f0 z0))). Strategy expand [step_86d7e5f217c50deab6db].
Definition step_f203b5db964382843bf7 := (step_013b00f8e912172d891e * step_86d7e5f217c50deab6db). Strategy expand [step_f203b5db964382843bf7].
Definition step_5d92f65acc5065dc90bf := (step_0959be2bc726292fa6ad <= step_f203b5db964382843bf7). Strategy expand [step_5d92f65acc5065dc90bf].
Lemma step_5f138f72dcf1f3260c85 : (forall (x0 : R), ((x0 = 0) -> ((0 < x0) -> False))). Proof. intros; lra. Qed.
Definition step_a7deb4ac0036dc2c48b0 : (not (eta = 0)) := ((by_contradiction (not (eta = 0))) (fun (h0 : (not (not (eta = 0)))) => (refutation (Entry (eta = 0) (Entry (0 < eta) Empty Empty) (Entry (eta <= Q) Empty Empty)) (cons (Implies (Atom 1) (Implies (Atom 2) Bottom)) (cons (And (Atom 2) (Atom 3)) (cons (Not (Not (Atom 1))) nil))) (Split 1 (Split 2 Closed Closed) Closed) eq_refl (step_5f138f72dcf1f3260c85 eta) eta_range h0))).
Lemma step_ac12d70c7e210b71f3c1 : (forall (x0 : R), (forall (x1 : R), ((0 <= (0 - (x0 * x1))) -> ((0 < (x0 * x1)) -> False)))). Proof. intros; lra. Qed.
Lemma step_8ecae02b2694dc04bb13 : (forall (x0 : R), (forall (x1 : R), ((not (0 < (x0 * x1))) -> (0 <= (0 - (x0 * x1)))))). Proof. intros; lra. Qed.
Lemma step_df10d3e609c0b0b780b6 : (forall (x0 : R), ((0 < x0) -> (0 < x0))). Proof. intros; lra. Qed.
Definition step_f73bfb37b5c56007037d : (0 < (Q / eta)) := ((by_contradiction (0 < (Q / eta))) (fun (h0 : (not (0 < (Q / eta)))) => (refutation (Entry (0 < (Q / eta)) (Entry (0 < (Rinv eta)) (Entry (eta = 0) (Entry ((Rinv eta) < 0) Empty Empty) Empty) (Entry (0 < eta) Empty Empty)) (Entry (0 < Q) (Entry ((eta * (Rinv eta)) = 1) (Entry (eta <= Q) Empty Empty) Empty) (Entry (eta < 0) Empty Empty))) (cons (Not (Atom 1)) (cons (Implies (Atom 2) (Implies (Not (Atom 1)) (Implies (Atom 3) Bottom))) (cons (And (Or (Atom 4) (Atom 5)) (And (Implies (Atom 6) (Atom 2)) (Implies (Atom 7) (Atom 8)))) (cons (And (Atom 6) (Atom 9)) (cons (Atom 3) nil))))) (Split 1 Closed (Split 3 (Split 6 (Split 2 Closed Closed) Closed) Closed)) eq_refl h0 (fun (h1 : (0 < (Rinv eta))) => (fun (h2 : (not (0 < (Q / eta)))) => (fun (h3 : (0 < Q)) => ((step_ac12d70c7e210b71f3c1 Q (Rinv eta)) ((step_8ecae02b2694dc04bb13 Q (Rinv eta)) h2) ((product_of_strict Q (Rinv eta)) ((step_df10d3e609c0b0b780b6 Q) h3) ((step_df10d3e609c0b0b780b6 (Rinv eta)) h1)))))) (inverse eta) eta_range Q_is_positive))).
Definition step_8c58802269884f11ac26 := (not step_5d92f65acc5065dc90bf). Strategy expand [step_8c58802269884f11ac26].
Definition step_fbd0d5ad0fa95cc6a7ef := (0 < step_86d7e5f217c50deab6db). Strategy expand [step_fbd0d5ad0fa95cc6a7ef].
Definition step_3d5cf723bfa97d59932e := (0 < (1 + (ln (Q / eta)))). Strategy expand [step_3d5cf723bfa97d59932e].
Definition step_99ba6dc39b7f24aa8809 := (alpha * step_86d7e5f217c50deab6db). Strategy expand [step_99ba6dc39b7f24aa8809].
Definition step_3b718e62e85552d52d24 := (step_99ba6dc39b7f24aa8809 * (1 + (ln (Q / eta)))). Strategy expand [step_3b718e62e85552d52d24].
Definition step_c87296a3b9c309de2672 := (step_0959be2bc726292fa6ad <= step_3b718e62e85552d52d24). Strategy expand [step_c87296a3b9c309de2672].
Lemma step_a6f85310fa68e2135e03 : (forall (x0 : R), (forall (x1 : R), (forall (x2 : R), (forall (x3 : R), ((0 <= ((((1 + x0) - 0) * x0) * x1)) -> ((0 <= (((x2 * x1) * (1 + x0)) - x3)) -> ((0 < (x3 - (((1 + x0) ^ 2) * x1))) -> ((((1 - x2) * x1) = 0) -> (((((1 - x2) * x0) * x1) = 0) -> False))))))))). Proof. intros; lra. Qed.
Definition step_14acb12e1274b4c66804 := ((1 + (ln (Q / eta))) - 0). Strategy expand [step_14acb12e1274b4c66804].
Definition step_fa9b63b062341eda7d73 := (step_14acb12e1274b4c66804 * (ln (Q / eta))). Strategy expand [step_fa9b63b062341eda7d73].
Lemma step_d349c2c989a39904af79 : (forall (x0 : R), ((0 < (1 + x0)) -> (0 <= ((1 + x0) - 0)))). Proof. intros; lra. Qed.
Lemma step_f795df0c3f4e1724a42b : (forall (x0 : R), ((0 <= x0) -> (0 <= x0))). Proof. intros; lra. Qed.
Lemma step_c20a71dae4ba53f50172 : (forall (x0 : R), ((0 < x0) -> (0 <= x0))). Proof. intros; lra. Qed.
Lemma step_43ef3608ef8d96f525bc : (forall (x0 : R), (forall (x1 : R), (forall (x2 : R), (forall (x3 : R), ((x0 <= ((x1 * x2) * (1 + x3))) -> (0 <= (((x1 * x2) * (1 + x3)) - x0))))))). Proof. intros; lra. Qed.
Lemma step_26c29127f13ee45aec2a : (forall (x0 : R), (forall (x1 : R), (forall (x2 : R), ((not (x0 <= (((1 + x1) ^ 2) * x2))) -> (0 < (x0 - (((1 + x1) ^ 2) * x2))))))). Proof. intros; lra. Qed.
Lemma step_f3fc521cd5f80e307242 : (forall (x0 : R), ((x0 = 1) -> ((1 - x0) = 0))). Proof. intros; lra. Qed.
Definition step_0eae12c1c2b1b0cf400e := ((1 - alpha) * (ln (Q / eta))). Strategy expand [step_0eae12c1c2b1b0cf400e].
Lemma step_f10a4b7456c4f0ed1f7d : (forall (x0 : R), ((0 <= x0) -> ((not (0 < (1 + x0))) -> False))). Proof. intros; lra. Qed.
Lemma step_261aaf575248c37637a2 : (forall (x0 : R), (forall (x1 : R), (forall (x2 : R), ((0 <= (x0 - x1)) -> ((0 < ((1 - (x0 * x2)) * (x1 - 0))) -> ((((1 - (x1 * x2)) * x0) = 0) -> False)))))). Proof. intros; lra. Qed.
Lemma step_dd409c9f2794f602a25a : (forall (x0 : R), (forall (x1 : R), ((x0 <= x1) -> (0 <= (x1 - x0))))). Proof. intros; lra. Qed.
Lemma step_77e4d774f87e4c9293a3 : (forall (x0 : R), (forall (x1 : R), ((not (1 <= (x0 * x1))) -> (0 < (1 - (x0 * x1)))))). Proof. intros; lra. Qed.
Lemma step_ea6b9ade6d7338d2028c : (forall (x0 : R), ((0 < x0) -> (0 < (x0 - 0)))). Proof. intros; lra. Qed.
Lemma step_a074be305763e38b8cff : (forall (x0 : R), (forall (x1 : R), (((x0 * x1) = 1) -> ((1 - (x0 * x1)) = 0)))). Proof. intros; lra. Qed.
Lemma step_f845fa3eff3f924b5715 : (forall (x0 : R), ((0 < x0) -> ((x0 = 0) -> False))). Proof. intros; lra. Qed.
Definition step_f8088d44bd5da599824e : step_5d92f65acc5065dc90bf := ((by_contradiction step_5d92f65acc5065dc90bf) (fun (h0 : step_8c58802269884f11ac26) => (refutation (Entry step_5d92f65acc5065dc90bf (Entry step_fbd0d5ad0fa95cc6a7ef (Entry step_3d5cf723bfa97d59932e (Entry (1 < (Q / eta)) (Entry ((Rinv eta) < 0) Empty Empty) Empty) (Entry (0 < eta) Empty Empty)) (Entry step_c87296a3b9c309de2672 (Entry ((eta * (Rinv eta)) = 1) (Entry (covers optimum) Empty Empty) Empty) (Entry (0 < (Rinv eta)) Empty Empty))) (Entry (0 <= (ln (Q / eta))) (Entry (alpha = 1) (Entry (0 < (ln (Q / eta))) (Entry (finishes optimum) Empty Empty) Empty) (Entry (eta = 0) Empty Empty)) (Entry (1 <= (Q / eta)) (Entry (eta <= Q) (Entry (lawful optimum) Empty Empty) Empty) (Entry (eta < 0) Empty Empty)))) (cons (Not (Atom 1)) (cons (Implies (Atom 2) (Implies (Atom 3) (Implies (Atom 4) (Implies (Not (Atom 1)) (Implies (Atom 5) (Implies (Atom 6) Bottom)))))) (cons (Implies (Atom 3) (Implies (Not (Atom 4)) Bottom)) (cons (And (Implies (Atom 7) (Atom 3)) (Implies (Atom 8) (Atom 9))) (cons (Implies (Not (Atom 7)) (Implies (Atom 10) (Implies (Atom 11) (Implies (Atom 12) Bottom)))) (cons (Implies (Atom 12) (Implies (Atom 13) Bottom)) (cons (And (Or (Atom 13) (Atom 10)) (And (Implies (Atom 12) (Atom 14)) (Implies (Atom 15) (Atom 16)))) (cons (Atom 5) (cons (Implies (Atom 17) (Atom 2)) (cons (And (Atom 18) (And (Atom 17) (Atom 19))) (cons (And (Atom 12) (Atom 11)) (cons (Atom 6) nil)))))))))))) (Split 1 Closed (Split 6 (Split 12 (Split 11 (Split 17 (Split 2 (Split 5 (Split 7 (Split 3 (Split 4 Closed Closed) Closed) (Split 10 Closed (Split 13 Closed Closed))) Closed) Closed) Closed) Closed) Closed) Closed)) eq_refl h0 (fun (h1 : step_fbd0d5ad0fa95cc6a7ef) => (fun (h2 : (0 <= (ln (Q / eta)))) => (fun (h3 : step_3d5cf723bfa97d59932e) => (fun (h4 : step_8c58802269884f11ac26) => (fun (h5 : (alpha = 1)) => (fun (h6 : step_c87296a3b9c309de2672) => ((step_a6f85310fa68e2135e03 (ln (Q / eta)) step_86d7e5f217c50deab6db alpha step_0959be2bc726292fa6ad) ((product_of_weak step_fa9b63b062341eda7d73 step_86d7e5f217c50deab6db) ((product_of_weak step_14acb12e1274b4c66804 (ln (Q / eta))) ((step_d349c2c989a39904af79 (ln (Q / eta))) h3) ((step_f795df0c3f4e1724a42b (ln (Q / eta))) h2)) ((step_c20a71dae4ba53f50172 step_86d7e5f217c50deab6db) h1)) ((step_43ef3608ef8d96f525bc step_0959be2bc726292fa6ad alpha step_86d7e5f217c50deab6db (ln (Q / eta))) h6) ((step_26c29127f13ee45aec2a step_0959be2bc726292fa6ad (ln (Q / eta)) step_86d7e5f217c50deab6db) h4) ((product_with_zero (1 - alpha) step_86d7e5f217c50deab6db) ((step_f3fc521cd5f80e307242 alpha) h5)) ((product_with_zero step_0eae12c1c2b1b0cf400e step_86d7e5f217c50deab6db) ((product_with_zero (1 - alpha) (ln (Q / eta))) ((step_f3fc521cd5f80e307242 alpha) h5)))))))))) (step_f10a4b7456c4f0ed1f7d (ln (Q / eta))) (ln_sign (Q / eta)) (fun (h1 : (not (1 <= (Q / eta)))) => (fun (h2 : ((eta * (Rinv eta)) = 1)) => (fun (h3 : (eta <= Q)) => (fun (h4 : (0 < eta)) => ((step_261aaf575248c37637a2 Q eta (Rinv eta)) ((step_dd409c9f2794f602a25a eta Q) h3) ((product_of_strict (1 - (Q / eta)) (eta - 0)) ((step_77e4d774f87e4c9293a3 Q (Rinv eta)) h1) ((step_ea6b9ade6d7338d2028c eta) h4)) ((product_with_zero (1 - (eta * (Rinv eta))) Q) ((step_a074be305763e38b8cff eta (Rinv eta)) h2))))))) (step_f845fa3eff3f924b5715 eta) (inverse eta) alpha_one (mean_cost_positive optimum) optimal_covers eta_range greedy_bound))).
Definition step_de08f281bc6be36e41c7 := (step_78b8b3c20a8e50c7dd6a /\ step_5d92f65acc5065dc90bf). Strategy expand [step_de08f281bc6be36e41c7].
Definition step_55d1122bda5393cc613a : step_de08f281bc6be36e41c7 := ((both step_78b8b3c20a8e50c7dd6a step_5d92f65acc5065dc90bf) ((both (not (eta = 0)) (0 < (Q / eta))) step_a7deb4ac0036dc2c48b0 step_f73bfb37b5c56007037d) step_f8088d44bd5da599824e).
End Steps.
End Found.

Theorem claim_1_holds : claim_1.
Proof. intros s ? ? ? ? ? ?. exact Found.step_55d1122bda5393cc613a. Qed.
Print Assumptions claim_1_holds.
