"""Numbers and quantities as people type them."""
