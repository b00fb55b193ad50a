"""The last step of every branch, which works as a small SMT solver does, but leaves a proof for Coq.

`deducing.py` denies the goal, gathers instances of the rules (`facts.py`), and refutes them all by cases (`cases.py`).
A case is closed by linear arithmetic, by equals having equal properties (`equalities.py`), or by a sum of products of
its comparisons (`products.py`).
"""
