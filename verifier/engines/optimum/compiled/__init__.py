"""The search in floats, compiled by Numba. It tells the exact search which picks can be best.

`encoding` writes a space as the arrays of a `model.Model`. `refining` is the search, and its opening comment bounds the
rounding errors. `bounds` gives it first lower bounds. Start at `guide`, which runs it in slices from Python.
"""
