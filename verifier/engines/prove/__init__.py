"""The search for proofs that name no size. Samples steer it, and Coq checks what it finds, so none of it is trusted.

A claim arrives as a Coq term (`language`). `search.py`, the place to start reading, works backwards from it. A move
(`moves`) turns a goal into smaller ones, say by comparing two sums term by term, and a goal that fails on a sample
instance (`samples`) is dropped at once. Every branch ends in a deduction (`deduction`): the library's rules are
instantiated at the goal's terms, and the goal must follow from those facts by cases and arithmetic. What the search
knows about one group of words, such as the markers, stands in one module of `topics`. Each step builds a proof term,
which `language/script.py` writes for Coq and `showing` for a reader.
"""
