"""The formulas of diaphragms, ties and anchors."""
