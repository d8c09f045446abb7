"""Judging a function against the oracle, in one process or on a cluster."""
