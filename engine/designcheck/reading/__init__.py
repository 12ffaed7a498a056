"""From bytes to text, and on to YAML or a sheet, with positions and within limits."""
