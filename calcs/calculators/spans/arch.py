"""masonry.arch and masonry.abutment"""

from typing import Annotated, Any

import numpy as np
from pydantic import Field, PrivateAttr

from calcs.analysis.thrust import Joints, Loads, Ring, Search, figure_of, thrust_range_kN
from calcs.calculators.calculator import INPUT, Calculator, Outputs
from calcs.checks.masonry import arch, shear
from calcs.checks.masonry import quantities as q
from calcs.checks.masonry.shear_strength import put_shear_limits
from calcs.checks.masonry.strength import design_strength
from calcs.errors import BadInput
from calcs.model.fields import Flag, NotNegative, Number, PartialFactor, Positive, Record, Size_m, Size_mm
from calcs.model.layout import MM_PER_M
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, maximum
from calcs.words import say

_JOINTS = 121
_LINE_LOAD = Quantity("q_Ed", "kN/m", "Design load along the clear span")
_THRUST = Quantity("H_Ed", "kN", "Thrust")
_NEXT = Quantity("H_next", "kN", "Thrust of the next arch, or resistance of a tie")
_HEIGHT = Quantity("h_H", "m", "Height of the thrust above the pier's foot")


class PointLoad(Record):
    x_m: Annotated[Number, Quantity("x", "m", "Distance from the left jamb")]
    P_kN: Annotated[NotNegative, Field(le=1e6), Quantity("P", "kN", "Design point load")]


class MasonryArch(Calculator):
    span_m: Annotated[Size_m, arch.SPAN]
    rise_m: Annotated[NotNegative, arch.RISE]
    d_mm: Annotated[Size_mm, arch.RING_DEPTH]
    b_mm: Annotated[Size_mm, arch.BREADTH]
    fk_MPa: Annotated[NotNegative, q.STRENGTH]
    fvk0_MPa: Annotated[NotNegative, shear.INITIAL_STRENGTH]
    fb_MPa: Annotated[NotNegative, q.UNIT_STRENGTH]
    qEd_kN_m: Annotated[NotNegative, Field(le=1e6), _LINE_LOAD] = 0
    loads: Annotated[tuple[PointLoad, ...], Field(max_length=100)] = ()
    backed: Annotated[Flag, Quantity("backed", "", "The ring is built into a wall (1: yes)")] = False
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None
    _figure: dict[str, Any] = PrivateAttr(default_factory=dict)

    def run(self) -> dict[str, Any]:
        return super().run() | {"figure": self._figure}

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        ring = Ring(self.span_m, self.rise_m, self.d_mm / MM_PER_M, self.backed)
        loads = self._loads(ring)
        sheet.given(arch.TOTAL_LOAD, loads.P_kN.sum(), INPUT)
        design_strength(sheet, rules)
        put_shear_limits(sheet, rules, unit="clay", perpends_filled=True)
        joints = Joints(*(values[None] for values in ring.joints(_JOINTS)))
        search = Search(joints, Loads(*(values[None] for values in loads)), arch.strength_of(sheet, 1))
        arch.check_ring(sheet, search, 0)
        self._figure = figure_of(ring, loads, search.best[0])
        holds = bool(sheet["utilisation"].value <= 1)
        least_kN, most_kN = thrust_range_kN(ring, loads) or (None, None)
        return _through_three_points(ring, loads) | {
            "H_min_kN": least_kN,
            "H_max_kN": most_kN,
            "H_kN": sheet["H"],
            "H_abutment_kN": float(search.slackest[0, 0]) if holds else None,
            "util_stress": sheet["eta_stress"],
            "util_sliding": sheet["eta_sliding"] if sheet["eta_stress"].value <= 1 else None,
        }

    def _loads(self, ring: Ring) -> Loads:
        if self.rise_m > self.span_m / 2 + 1e-9:
            raise BadInput("rise_m", say("must not be more than half the span"))
        start_m, end_m = ring.joints(2, whole=True).x_m
        for i, load in enumerate(self.loads):
            if not start_m < load.x_m < end_m:
                raise BadInput(f"loads[{i}].x_m", say("must lie between the centres of the springings"))
        count = 12 if self.qEd_kN_m else 0
        strip_m = self.span_m / 12
        strips = [((i + 0.5) * strip_m, strip_m, self.qEd_kN_m * strip_m) for i in range(count)]
        loads = Loads(*np.reshape([*strips, *((load.x_m, 0, load.P_kN) for load in self.loads)], (-1, 3)).T)
        if loads.P_kN.sum() < 1e-3:
            raise BadInput("loads", say("must hold some load, unless qEd_kN_m does: an arch has its own weight"))
        return loads


def _through_three_points(ring: Ring, loads: Loads) -> Outputs:
    """The line through the centres of the springings and of the crown. A flat arch has none."""
    if ring.is_flat:
        return dict.fromkeys(("RA_kN", "RC_kN", "H_3_kN", "e_out_mm", "e_in_mm"))
    x_m, y_m, _, _ = ring.joints(3, whole=True)
    line = loads.line_through(*np.c_[x_m, y_m])
    at_m = np.r_[np.linspace(x_m[0], x_m[-1], 401), loads.x_m]
    centre_m = ring.rise_m - ring.radius_m
    e_m = np.hypot(at_m - ring.span_m / 2, loads.heights_m(line, at_m) - centre_m) - ring.radius_m - ring.d_m / 2
    return {
        "RA_kN": float(line[1]),
        "RC_kN": float(loads.P_kN.sum() - line[1]),
        "H_3_kN": float(line[0]),
        "e_out_mm": MM_PER_M * float(e_m.max()),
        "e_in_mm": MM_PER_M * float(e_m.min()),
    }


class MasonryAbutment(Calculator):
    t_mm: Annotated[Positive, q.THICKNESS]
    l_mm: Annotated[Positive, q.LENGTH]
    hH_m: Annotated[NotNegative, _HEIGHT]
    HEd_kN: Annotated[NotNegative, _THRUST]
    NEd_kN: Annotated[Number, arch.PIER_TOP]
    NEd_bottom_kN: Annotated[Number, arch.PIER_FOOT]
    fk_MPa: Annotated[NotNegative, q.STRENGTH]
    fvk0_MPa: Annotated[NotNegative, shear.INITIAL_STRENGTH]
    fb_MPa: Annotated[NotNegative, q.UNIT_STRENGTH]
    Hnext_kN: Annotated[NotNegative, _NEXT] = 0
    gamma_M: Annotated[PartialFactor | None, q.PARTIAL_FACTOR] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        design_strength(sheet, rules)
        put_shear_limits(sheet, rules, unit="clay", perpends_filled=True)
        H = sheet.derived(arch.NET_THRUST, maximum(sheet[_THRUST] - sheet[_NEXT], 0), arch.METHOD)
        sheet.derived(arch.PIER_MOMENT, H * sheet[_HEIGHT], arch.METHOD)
        sheet.derived(arch.PIER_SHEAR, H, arch.METHOD)
        arch.check_abutment(sheet)
        return {"Hnet_kN": H, "e_mm": sheet["e"], "lc_mm": sheet["l_c"], "VRd_kN": sheet["V_Rd"]}
