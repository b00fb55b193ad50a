"""Families that are written in Python, as a function from a size and some choices to an instance's document.

The same function is run in three ways, by three kinds of `Choices`. On recorded rationals it gives an exact member,
which is how `check` confirms that a counterexample belongs. On unknowns it gives a family's cases, in
`cases/written.py`. On floats it steers the search. `blueprints.py` reads the document in all three. Start with
`definitions.py`.
"""
