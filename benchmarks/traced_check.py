"""`masonry.vertical` on many piers at once: on a sheet, which records every step, and in bare NumPy."""

import numpy as np
from numpy.typing import NDArray

from calcs.checks.masonry import quantities, vertical
from calcs.rules import RuleSet
from calcs.sheet import Sheet
from calcs.sheet.outcome import Status

VALUES = 100_000
GAMMA_M, K_E, PHI_INF, LAMBDA_C = 2.3, 500, 1.5, 15
RANGES = {
    quantities.THICKNESS: (120, 510),
    quantities.LENGTH: (300, 4000),
    quantities.STRENGTH: (2, 8),
    vertical.EFFECTIVE_THICKNESS: (120, 510),
    vertical.HEIGHT: (2300, 3600),
    vertical.RESTRAINT: (0.75, 1),
    **dict.fromkeys([vertical.N_TOP, vertical.N_MID, vertical.N_FOOT], (50, 600)),
    **dict.fromkeys([vertical.M_TOP, vertical.M_MID, vertical.M_FOOT], (-8, 8)),
}
CONSTANTS = {
    quantities.PARTIAL_FACTOR: GAMMA_M,
    vertical.MODULUS_FACTOR: K_E,
    vertical.CREEP: PHI_INF,
    vertical.CREEP_SLENDERNESS: LAMBDA_C,
}

Array = NDArray[np.float64]
Piers = dict[str, Array]
Answer = tuple[Array, NDArray[np.bool_]]  # the utilisations, and which piers pass


def random_piers() -> Piers:
    random = np.random.default_rng(1)
    return {quantity.symbol: random.uniform(*bounds, VALUES) for quantity, bounds in RANGES.items()}


def traced(piers: Piers) -> Answer:
    sheet = Sheet()
    for quantity in RANGES:
        sheet.given(quantity, piers[quantity.symbol], "benchmark")
    for quantity, value in CONSTANTS.items():
        sheet.given(quantity, value, "benchmark")
    return vertical.check_vertical(sheet, RuleSet("cen")).value, sheet.statuses() == Status.PASS


@np.errstate(divide="ignore")
def bare(piers: Piers) -> Answer:
    t, N = piers["t"], {at: piers[f"N_{at}"] for at in ("top", "mid", "foot")}
    is_eccentric = 1000 * abs(piers["M_top"]) > 0.25 * t * N["top"]
    h_ef = np.where(is_eccentric, np.maximum(piers["rho_2"], 1), piers["rho_2"]) * piers["h"]
    slenderness, e_init = h_ef / piers["t_ef"], h_ef / 450
    A, f_d = t * piers["l"] / 1e6, piers["f_k"] / GAMMA_M
    N_0 = 1000 * A * np.where(A < 0.1, (0.7 + 3 * A) * f_d, f_d)

    def eccentricity(at: str) -> Array:
        M = abs(piers[f"M_{at}"])
        return np.where(N[at] > 0, 1000 * M / N[at], np.where(M > 0, t / 2, 0)) + e_init

    Phi = {at: np.maximum(1 - 2 * np.maximum(eccentricity(at), 0.05 * t) / t, 0) for at in ("top", "foot")}
    e_m = eccentricity("mid")
    e_k = np.where(slenderness > LAMBDA_C, 0.002 * PHI_INF * slenderness * np.sqrt(t * e_m), 0)
    e_mk = np.maximum(e_m + e_k, 0.05 * t)
    u = np.maximum(slenderness / np.sqrt(K_E) - 0.063, 0) / (0.73 - 1.17 * np.minimum(e_mk / t, 0.5))
    Phi["mid"] = np.maximum(1 - 2 * e_mk / t, 0) * np.exp(-(u**2) / 2)
    top, mid, foot = (N[at] / (Phi[at] * N_0) for at in N)
    utilisation = np.maximum(np.maximum(top, mid), foot)
    in_compression = np.minimum(np.minimum(N["top"], N["mid"]), N["foot"]) >= 0
    return utilisation, (utilisation <= 1) & (slenderness <= 27) & (A >= 0.04) & in_compression


def assert_same_answers(piers: Piers) -> None:
    (utilisation, passes), (bare_utilisation, bare_passes) = traced(piers), bare(piers)
    np.testing.assert_allclose(utilisation, bare_utilisation, rtol=1e-9)
    np.testing.assert_array_equal(passes, bare_passes)
