"""The fast search, seen from Python: simulated annealing with restarts, from an archive of elites.

A genome (`genomes`) stands for an instance, and `program` turns the claim into a score for it. Start with `batches`,
which is what one worker does. It takes a genome from `restarts`, either a fresh one (`breeding`) or a mutation of an
elite (`growing`), and has the `annealer` improve it by `moves`. The `archive` keeps the best genome of each niche. A
genome on which the claim fails in floats gets short numbers (`rounding`) and becomes an exact instance (`decoding`).
"""
