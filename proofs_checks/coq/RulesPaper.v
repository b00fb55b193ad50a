(* Rules about the steps of the paper's proofs. *)
