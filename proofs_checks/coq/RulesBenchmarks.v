(* Rules about the benchmarks and budgets. *)
