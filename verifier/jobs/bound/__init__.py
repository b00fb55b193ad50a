"""`bound`: how large can an expression be, on instances of any size?

The answer is a bracket, and each end is a verdict on an ordinary claim. The searches raise the lower end with instances
that are replayed exactly (lower.py). Meanwhile a thread tries to prove `EXPR <= c` (upper.py) for the constants that
the question suggests (constants.py). If none is proved, growth.py guesses how the values grow. Start with bracket.py.
"""
