"""Formulas: parsed, proved for dimensions, and evaluated on columns."""
