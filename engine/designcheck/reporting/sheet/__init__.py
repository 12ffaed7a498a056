"""The calculation sheet: one view of a result, and the templates that print it."""
