"""Looking for counterexamples and worst instances. Nothing here is trusted: whatever is found gets replayed.

Start with `fast_search`, which anneals small instances in floats on a pool of workers: `annealing/` steers it, and
`compiled/` holds its inner loops. `sampling` draws instances in exact arithmetic. It is far slower, but it needs no
machine code and takes any claim. An instance becomes a counterexample once `pinning` has chosen how its policies break
their ties, and `shrinking` then makes it small and plain. The other modules build and reshape instances for these.
`scaling/` is a second search, for instances that are too large to solve.
"""
