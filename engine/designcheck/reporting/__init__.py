"""A result in each of the formats that people and programs read."""
