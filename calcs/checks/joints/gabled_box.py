"""The forces under a plain box with a duopitch roof, wind on its long side. Ekeröth & Ekman (2023), 13.9.3."""

from calcs.checks.design_values import DEAD_FACTOR, WIND_FACTOR
from calcs.checks.joints.anchorage import SHEAR, UPLIFT, WEIGHT
from calcs.sheet import PI, Quantity, Sheet, tan

WIDTH = Quantity("B", "m", "Width of the added storeys")
LENGTH = Quantity("L", "m", "Length of the added storeys")
HEIGHT = Quantity("h", "m", "Height of the added walls")
PITCH = Quantity("alpha", "°", "Pitch of the new roof")
STOREYS = Quantity("n", "", "Number of added storeys")
WALL_WIND = Quantity("w", "kPa", "Wind on the windward and leeward walls together")
WINDWARD_SUCTION = Quantity("w_F", "kPa", "Wind on the windward slope at its least, suction negative")
WINDWARD_PRESSURE = Quantity("w_Fp", "kPa", "Wind on the windward slope at its greatest")
LEEWARD = Quantity("w_J", "kPa", "Wind on the leeward slope, suction negative")
WALL = Quantity("g_wall", "kN/m", "Weight of one storey of facade")
RING = Quantity("g_ring", "kN/m", "Weight of the ring beam, if it lies above the joint")
FLOOR = Quantity("g_floor", "kN/m²", "Weight of an added floor")
ROOF = Quantity("g_roof", "kN/m²", "Weight of the roof, on plan")
_CLAUSE = "Ekeröth & Ekman (2023) 13.9.3"


def put_forces(sheet: Sheet) -> None:
    """Uplift on the windward facade, whose floors span to a spine wall, and shear on each gable."""
    B, h, w, w_F, w_J, n = (sheet[q] for q in (WIDTH, HEIGHT, WALL_WIND, WINDWARD_SUCTION, LEEWARD, STOREYS))
    h_r = sheet.step("h_r", B / 2 * tan(sheet[PITCH] * PI / 180), "m", "Rise of the roof", _CLAUSE)
    M = w * h**2 / 2 + (w_F - w_J) * h_r * (h + h_r / 2) - w_F * 3 * B**2 / 8 - w_J * B**2 / 8
    M = sheet.step("M_Ed", sheet[WIND_FACTOR] * M, "kNm/m", "Design moment about the leeward facade", _CLAUSE)
    sheet.derived(UPLIFT, M / B, _CLAUSE)
    weight = n * sheet[WALL] + sheet[RING] + (n - 1) * sheet[FLOOR] * B / 4 + sheet[ROOF] * B / 2
    sheet.derived(WEIGHT, sheet[DEAD_FACTOR] * weight, _CLAUSE)
    push = w * h + (sheet[WINDWARD_PRESSURE] - w_J) * h_r
    sheet.derived(SHEAR, sheet[WIND_FACTOR] * push * sheet[LENGTH] / (2 * B), _CLAUSE)
