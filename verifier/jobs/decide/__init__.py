"""`decide`: is a claim true? It takes no size.

One thread seeks proofs of all the claims, so that they share Coq's runs (proving.py). Meanwhile the calling thread
takes each claim through the stages of the search for a counterexample (contest.py). It always turns to the claim that
is furthest behind, so a hard claim keeps no easy one waiting (race.py, which is the place to start).
"""
