"""An audit of every instance in a range of parameters at once.

The plain definitions run on `quantity.VaryingNumber`, a rational function of the parameters. When they compare two, Z3
(`solver`) says whether both answers occur, and if so `cells` splits the range and runs them again on the other part. So
each cell has one pair of policies and one formula for each quantity. `cell_unions` and `cells_as_pieces` then merge the
cells into a short piecewise answer. Start reading at `study.findings`.
"""
