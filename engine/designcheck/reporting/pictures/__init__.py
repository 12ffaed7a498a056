"""Sketches and plots, as SVG. A rule file declares them; nothing here knows what they show."""
