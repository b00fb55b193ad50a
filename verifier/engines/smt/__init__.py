"""Everything that asks Z3.

`bridge` is the one module that imports it, and takes constraints as SMT-LIB text. `cases` writes a case of a family as
such a query. `counterexamples` asks it: `unsat` settles the case on Z3's word, and `models` turns a model into an
instance, which is replayed. A model that does not replay adds constraints, and Z3 is asked again. `utility_extension`
is a separate, linear problem. Start with `counterexamples.ask`.
"""
