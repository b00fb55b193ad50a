"""The fast search on a family that is written in Python. What varies is a draft: its function's choices, in floats.

`tuning` gives a draft a score and improves it, with the compiled annealer. `batches` is what one worker does.
"""
