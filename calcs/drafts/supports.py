"""What each element loads, and every element that has no support. The paths are those of the take-down."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager

import numpy as np

from calcs.analysis.beams import beam_paths
from calcs.analysis.bearing import Bearing
from calcs.analysis.seats import Lane, Transfer
from calcs.analysis.walls import WallPath
from calcs.errors import BadInput
from calcs.model.building import Building
from calcs.model.layout import TOUCH_M, Member, layout_of
from calcs.model.plan import StoreyPlan, plan_of

_NEGLIGIBLE = 0.005  # of an element's load


def trace_supports(building: Building) -> tuple[dict[str, list[str]], list[BadInput]]:
    plan, trace = plan_of(building), _Trace()
    below: tuple[StoreyPlan, Bearing] | None = None
    for shared in plan.storeys:
        # Like storeys share a layout, which names only the lowest of them.
        layout = layout_of(shared.index, building.storeys[shared.index], plan.axes)
        storey, bearing = StoreyPlan(shared.index, shared.id, shared.base_m, layout), Bearing(layout)
        trace.within(storey, bearing)
        if below:
            trace.down(storey, bearing, *below)
        below = storey, bearing
    for footing in building.footings:
        trace.carriers[f"{plan.storeys[0].id}/{footing.under}"][f"footing/{footing.id}"] = None
    return {name: list(found) for name, found in trace.carriers.items()}, trace.errors


class _Trace:
    def __init__(self) -> None:
        self.carriers: dict[str, dict[str, None]] = defaultdict(dict)
        self.errors: list[BadInput] = []

    @contextmanager
    def _noting_faults(self) -> Iterator[None]:
        try:
            yield
        except BadInput as error:
            self.errors.append(error)

    def within(self, storey: StoreyPlan, bearing: Bearing) -> None:
        for deck in storey.layout.decks:
            with self._noting_faults():
                self._link(deck.label, bearing, bearing.area(deck, deck.solid))
        under_beams: set[Member] = set()
        with self._noting_faults():
            for beam in beam_paths(bearing):
                under_beams.update(beam.carriers)
                self._link(beam.beam.label, bearing, beam.onto_supports)
                self._link(beam.beam.label, bearing, beam.direct)
        for wall in storey.layout.walls:
            with self._noting_faults():
                path = WallPath(wall, bearing, 1.0, carries_a_beam=wall in under_beams)
                self._link(wall.label, bearing, path.onto_neighbours)

    def down(self, storey: StoreyPlan, own: Bearing, below: StoreyPlan, bearing: Bearing) -> None:
        for member in (*storey.layout.walls, *storey.layout.columns):
            with self._noting_faults():
                if member.is_wall:
                    transfer = bearing.wall(member, own.seats.elevations[member.index], 0)
                    on_slab = bearing.walls_on_slabs[-1:] == [member]
                else:
                    transfer = bearing.point(0, member.middle, member.place, member.label)
                    on_slab = not below.layout.near(member.line)
                if on_slab:
                    slabs = below.layout.slabs_near(member.line, TOUCH_M)
                    self.carriers[member.label].update(dict.fromkeys(deck.label for _, deck in slabs))
                self._link(member.label, bearing, transfer)

    def _link(self, name: str, bearing: Bearing, transfer: Transfer) -> None:
        seats, members = bearing.seats, bearing.layout.members
        is_force = transfer.seats < Lane.MOMENT * seats.count
        owners = seats.owners(transfer.seats[is_force] % seats.count)
        loads = np.bincount(owners, np.abs(transfer.weights[is_force]))
        for index in np.flatnonzero(loads > _NEGLIGIBLE * loads.sum()):
            self.carriers[name][members[index].label] = None
