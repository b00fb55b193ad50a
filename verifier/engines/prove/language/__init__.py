"""What the search is made of: terms, the rules that it reads from the Coq library, and theorems with their proofs."""
