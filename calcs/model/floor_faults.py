"""Faults in the details of the floors."""

from calcs.model.building import Building


def check_floors(building: Building) -> None:
    """Raises BadInput."""
