(* Rules about exp and powers, in which the bounds of recurrences are stated. *)

From Coq Require Import Reals Znat List Lra Lia.
From Covercheck Require Import Statement Vocabulary Steps RulesNumbers.
Local Open Scope R_scope.
Implicit Types x y z : R.

(* exp is increasing. [exp x; exp y] *)
Lemma exp_rises x y : (x <= y -> exp x <= exp y) /\ (x < y -> exp x < exp y).
Proof. pose proof (exp_increasing x y). split; [intros [| <-]|]; lra. Qed.

(* exp turns sums into products. [exp x; exp y] *)
Lemma exp_of_multiples x y : (0 <= x + y -> 1 <= exp x * exp y) /\ (x + y <= 0 -> exp x * exp y <= 1) /\
  (y = 2 * x -> exp y = exp x * exp x) /\ (y = 3 * x -> exp y = exp x * exp x * exp x).
Proof. rewrite <- !exp_plus, <- exp_0. repeat split; intros; (apply exp_rises || f_equal); lra. Qed.

(* exp lies above its series. *)
Lemma exp_by_series x : 0 <= x ->
  1 + x + x ^ 2 / 2 + x ^ 3 / 6 + x ^ 4 / 24 + x ^ 5 / 120 + x ^ 6 / 720 + x ^ 7 / 5040 + x ^ 8 / 40320 <= exp x.
Proof.
  intros Hx. eapply Rle_trans; [|apply (sum_incr _ 8 _ (E1_cvg x))].
  - cbn [sum_f_R0]. rewrite !fact_simpl, !mult_INR. simpl. lra.
  - intros m. apply Rmult_le_pos; [apply Rlt_le, Rinv_0_lt_compat, INR_fact_lt_0 | now apply pow_le].
Qed.

Fact power_counts x m : power x (INR m) = x ^ m.
Proof. unfold power. now rewrite Int_part_INR, <- pow_powerRZ. Qed.

Fact exp_to_the x m : exp x ^ m = exp (INR m * x).
Proof. rewrite <- Rpower_pow by apply exp_pos. unfold Rpower. now rewrite ln_exp. Qed.

(* A power of exp. [power (exp x) y] *)
Lemma power_of_exp x y : whole y -> power (exp x) y = exp (y * x).
Proof.
  intros [m ->]. unfold power, Int_part. rewrite <- (up_tech (IZR m) m), Z.add_simpl_r by (rewrite ?plus_IZR; lra).
  rewrite powerRZ_Rpower by apply exp_pos. unfold Rpower. now rewrite ln_exp.
Qed.

(* 1 + x ≤ exp x, to the power y. [power x y; exp z] *)
Lemma power_below_exp x y z : whole y -> 0 <= y -> 0 <= x ->
  0 <= power x y /\ (y * (x - 1) <= z -> power x y <= exp z) /\ (y * (x - 1) + z <= 0 -> power x y * exp z <= 1).
Proof.
  intros Hy ? Hx. destruct (counts y Hy) as [m ->]; [easy|]. rewrite power_counts.
  assert (Hle : x ^ m <= exp (INR m * (x - 1))) by (rewrite <- exp_to_the; apply pow_incr; pose proof (exp_spec (x - 1)); lra).
  split; [now apply pow_le|]. pose proof (exp_pos z). split; [intros ?%exp_rises | intros ?%exp_of_multiples]; nra.
Qed.

(* After the first, each term of H is at most 1/2. [[H x]] *)
Lemma H_by_halves x : whole x -> 0 <= x -> 2 * H x <= x + 1.
Proof.
  intros Hx ?. destruct (counts x Hx) as [m ->]; [easy|]. rewrite H_counts. clear.
  induction m as [|[|m] IH]; [unfold harmonic; simpl; lra.. |]. rewrite harmonic_next, (S_INR (S m)).
  assert (1 <= INR (S m)) by (apply (le_INR 1); lia).
  assert (1 / (INR (S m) + 1) * (INR (S m) + 1) = 1) by (field; lra). nra.
Qed.
