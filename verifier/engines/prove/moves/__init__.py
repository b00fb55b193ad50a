"""The moves of the search. Each takes a goal, proves smaller ones, and returns the goal's theorem or None.

`order.py` says which are tried when. A guess is a move that makes the goal larger, and a branch may make only a few.
"""
