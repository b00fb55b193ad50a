(* Rules about the functions by which a score may round or rescale a price. *)

From Coq Require Import Reals Lra.
From Covercheck Require Import Statement Vocabulary.
Local Open Scope R_scope.

Implicit Types x y : R.

(* Rounding down. [floor x] *)
Lemma floor_spec x : whole (floor x) /\ floor x <= x /\ x < floor x + 1.
Proof. unfold floor. destruct (base_Int_part x). split; [now eexists | lra]. Qed.

(* The logarithm of a power. [power x y] *)
Lemma ln_of_power x y : 0 < x -> whole y -> 0 < power x y /\ ln (power x y) = y * ln x.
Proof.
  intros Hx [z ->]. unfold power, Int_part. rewrite <- (tech_up _ (z + 1)), Z.add_simpl_r by (rewrite plus_IZR; lra).
  rewrite powerRZ_Rpower by easy. split; [apply exp_pos | apply ln_exp].
Qed.
