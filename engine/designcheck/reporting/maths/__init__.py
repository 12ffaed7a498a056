"""Formulas in MathML, LaTeX and Typst, from one layout of the tree that was evaluated."""
