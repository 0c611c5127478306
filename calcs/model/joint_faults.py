"""Faults in the details of the joints."""

from calcs.model.building import Building


def check_joints(building: Building) -> None:
    """Raises BadInput."""
