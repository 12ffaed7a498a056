"""Case files: parts, parameters and load cases, bound to the inputs of a rule set."""
