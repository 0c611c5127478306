"""Faults in the details of the beams."""

from calcs.model.building import Building


def check_beams(building: Building) -> None:
    """Raises BadInput."""
