"""Finding certificates, which show a claim on every instance of a family.

The kernel splits a claim into goals. For each, `candidates` lists plans, `fitting` guesses their weights from samples,
and `planning` tries them on a small family. A plan leaves obligations, whose cases `spreading` hands to workers and
`checkpoints` records. A worker (`slices`) settles each case by a contradiction among its polynomial facts, a
Positivstellensatz certificate: `contradictions` chooses products of facts, `linear_programs` finds their weights,
`reductions` makes the problem smaller, and `efforts` says how hard to try. Nothing here is trusted. Start with
`planning.find_plan` and `slices.explore`.
"""
