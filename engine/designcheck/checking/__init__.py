"""From a case to a result: verdicts, sizes, remedies, waivers, differences and rule examples."""
