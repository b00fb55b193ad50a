(* Rules about correlated items and ranking. *)
