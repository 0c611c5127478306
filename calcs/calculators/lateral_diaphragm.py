"""lateral.diaphragm"""

from typing import Annotated, Literal

import numpy as np
from pydantic import Field

from calcs.analysis.diaphragm import Diaphragm
from calcs.calculators.calculator import INPUT, Calculator, Outputs
from calcs.errors import BadInput
from calcs.model.fields import Id, Number, Positive, Record
from calcs.rules import RuleSet
from calcs.sheet import Quantity, Sheet, Term, total
from calcs.words import say

_FORCES = {"x": Quantity("F_x", "kN", "Force along x"), "y": Quantity("F_y", "kN", "Force along y")}
_LINES = {"x": Quantity("y_F", "m", "Its line of action"), "y": Quantity("x_F", "m", "Its line of action")}
_ACROSS = {"x": "y", "y": "x"}
_STATICS = say("statics of a rigid floor")


class Spring(Record):
    id: Id
    dir: Literal["x", "y"]
    at_m: Number
    k: Positive


class LateralDiaphragm(Calculator):
    walls: Annotated[tuple[Spring, ...], Field(min_length=1, max_length=200)]
    Fx_kN: Annotated[Number | None, _FORCES["x"]] = None
    y_m: Annotated[Number | None, _LINES["x"]] = None
    Fy_kN: Annotated[Number | None, _FORCES["y"]] = None
    x_m: Annotated[Number | None, _LINES["y"]] = None

    def compute(self, sheet: Sheet, rules: RuleSet) -> Outputs:
        self._check_inputs()
        springs = [(wall.dir, *_put_wall(sheet, i + 1, wall)) for i, wall in enumerate(self.walls)]
        centres: dict[str, Term] = {}  # by the direction of the walls
        for way in dict.fromkeys(wall.dir for wall in self.walls):
            own = [(k, at) for direction, k, at in springs if direction == way]
            centre = total(k * at for k, at in own) / total(k for k, _ in own)
            centres[way] = sheet.step(f"{_ACROSS[way]}_r", centre, "m", "Centre of stiffness", _STATICS)
        J = total(k * (at - centres[way]) ** 2 for way, k, at in springs)
        J = sheet.step("J", J, "", "Stiffness against twist", _STATICS)
        moments = [
            sheet[_FORCES[way]] * (sheet[_LINES[way]] - centre if way == "y" else centre - sheet[_LINES[way]])
            for way, centre in centres.items()
            if _FORCES[way] in sheet
        ]
        T_kNm = float(sheet.step("T", total(moments), "kNm", "Twisting moment", _STATICS).value) if moments else 0.0

        arms_m = np.array([wall.at_m - centres[wall.dir].value for wall in self.walls])
        if np.abs(arms_m).max() < 1e-6:
            arms_m[:] = 0
            if abs(T_kNm) > 1e-6:
                raise BadInput("walls", say("nothing resists the twist, as the walls' lines all meet in one point"))
        directions = np.array([(1.0, 0.0) if wall.dir == "x" else (0.0, 1.0) for wall in self.walls])
        floor = Diaphragm(directions[:, ::-1] * arms_m[:, None], directions, np.array([wall.k for wall in self.walls]))
        shears_kN = floor.shares() @ [self.Fx_kN or 0, self.Fy_kN or 0, T_kNm]
        outputs: Outputs = {"xr_m": centres.get("y"), "yr_m": centres.get("x"), "J": J, "T_kNm": T_kNm}
        for i, (wall, shear_kN) in enumerate(zip(self.walls, shears_kN, strict=True)):
            shear = Quantity(f"V_{i + 1}", "kN", say("Shear in wall {id}", id=wall.id))
            outputs[f"V_{wall.id}_kN"] = sheet.given(shear, shear_kN, _STATICS)
        return outputs

    def _check_inputs(self) -> None:
        ids = [wall.id for wall in self.walls]
        for i, name in enumerate(ids):
            if ids.index(name) < i:
                cause = say("'{id}' is already the id of {other}", id=name, other=f"walls[{ids.index(name)}]")
                raise BadInput(f"walls[{i}].id", cause)
        for way, force, line in (("x", "Fx_kN", "y_m"), ("y", "Fy_kN", "x_m")):
            if (getattr(self, force) is None) != (getattr(self, line) is None):
                raise BadInput(line if getattr(self, line) is None else force, say("is missing"))
            if getattr(self, force) and all(wall.dir != way for wall in self.walls):
                raise BadInput(force, say("no wall resists load in the direction {way}", way=way))


def _put_wall(sheet: Sheet, number: int, wall: Spring) -> tuple[Term, Term]:
    stiffness = Quantity(f"k_{number}", "", say("Stiffness of wall {id}", id=wall.id))
    position = Quantity(f"{_ACROSS[wall.dir]}_{number}", "m", say("Position of wall {id}", id=wall.id))
    return sheet.given(stiffness, wall.k, INPUT), sheet.given(position, wall.at_m, INPUT)
