"""`search`: counterexamples and worst instances.

Start with `smallest`, where a `Search` lets exact samples, the fast search and the solver take turns on one claim.
What they learn goes into its `findings`, which give the result. `largest` keeps the largest values of an
expression, for `bound` and for `worst`, which maximizes it on one family.
`many_items` runs the scaled search for `decide`.
A `session` holds what the searches of one run share, above all the worker processes.
"""
