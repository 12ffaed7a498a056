"""Rule sets and tables: loading, versions, digests and the lock."""
