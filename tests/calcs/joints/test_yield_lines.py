"""The search for a panel's weakest mechanism, against closed forms and sums on a mesh."""

import random

import numpy as np
import pytest
from pytest import approx

import calcs
from calcs.checks.masonry import panel_lines
from calcs.checks.masonry.panel_lines import SEARCH_ALLOWANCE, Panel, mechanisms


def pressure(panel, mu, loaded=None):
    k_1, k_1N, k_2, swept = mechanisms(panel).T[:4]
    return ((mu * (k_1 - k_1N) + (loaded or mu) * k_1N + k_2) / swept).min()


def with_windows(rng):
    at_m, boxes = 0.0, []
    for _ in range(rng.randint(1, 3)):
        start_m = at_m + rng.uniform(0.4, 2)
        at_m = start_m + rng.uniform(0.6, 2.2)
        boxes.append((start_m, at_m, rng.choice([0, 0.8, 1.1]), rng.uniform(2, 2.4)))
    edges = rng.choice([None, 0.0, 2.7]), rng.choice([None, 0.0, 2.7])
    return Panel(at_m + rng.uniform(0.4, 2), 2.7, edges, tuple(boxes), tuple(box[:2] for box in boxes))


@pytest.mark.parametrize("seed", range(60))
def test_without_openings_the_search_finds_annex_e_within_its_allowance(seed):
    rng = random.Random(seed)
    support, edges = rng.choice([("E", (0, 0)), ("F", (0, 3)), ("G", (3, 3)), ("J", (0, None)), ("K", (3, None))])
    length_m, mu = 3 * 10 ** rng.uniform(-0.5, 1), rng.uniform(0.1, 1)
    inputs = {"t_mm": 100, "h_mm": 3000, "l_mm": 1000 * length_m, "fxk1_MPa": mu, "fxk2_MPa": 1, "WEd_kPa": 1}
    exact = 1 / calcs.run_calculator("masonry.panel", inputs | {"support": support})["outputs"]["MEd2_kNm_m"]
    found = pressure(Panel(length_m, 3, edges, (), ()), mu)
    assert SEARCH_ALLOWANCE * found <= exact <= found * (1 + 1e-9)


def test_a_pier_between_free_edges_spans_from_floor_to_floor():
    assert pressure(Panel(4, 3, (None, None), (), ()), 1) == approx(8 / 3**2)
    # Half of the crack at mid-height lies in the window, whose wind is still carried.
    assert pressure(Panel(4, 3, (None, None), ((1, 3, 0.5, 2.5),), ((1, 3),)), 1) <= 0.5 * 8 / 3**2 + 1e-9


def test_a_central_opening_matches_the_hand_sum():
    # Diagonals to the corners of a 2 m hole in a 4 m square: the work is 8 m, and the swept volume 28/3.
    assert pressure(Panel(4, 4, (0.0, 0.0), ((1, 3, 1, 3),), ((1, 3),)), 1) <= 8 / (28 / 3) + 1e-9


def test_a_slim_pier_fails_by_itself_between_stout_ones():
    windows = ((6, 9, 0.1, 2.9), (9.3, 12.3, 0.1, 2.9))
    found = pressure(Panel(18.3, 3, (0.0, 0.0), windows, ((6, 9), (9.3, 12.3))), 1)
    assert found < 0.5 * (12.3 / 18.3) * 8 / 3**2  # far below the mean of the wall


@pytest.mark.parametrize("seed", range(12))
def test_mirroring_changes_nothing_and_openings_only_weaken(seed):
    panel = with_windows(random.Random(seed))
    L = panel.length_m
    boxes = tuple((L - b, L - a, sill, head) for a, b, sill, head in panel.openings)
    mirrored = Panel(L, 2.7, panel.edges[::-1], boxes, tuple(box[:2] for box in boxes))
    assert pressure(mirrored, 0.3, 0.6) == approx(pressure(panel, 0.3, 0.6))
    assert pressure(panel, 0.3) < pressure(Panel(L, 2.7, panel.edges, (), ()), 0.3)


@pytest.mark.parametrize("seed", range(12))
def test_a_much_finer_search_stays_within_the_allowance(seed, monkeypatch):
    rng = random.Random(seed)
    panel, mu = with_windows(rng), rng.uniform(0.1, 0.5)
    loaded = rng.uniform(mu, 1)
    usual = pressure(panel, mu, loaded)
    monkeypatch.setattr(panel_lines, "_ALONG", np.linspace(0, 1, 41)[1:-1])
    monkeypatch.setattr(panel_lines, "_UP", np.linspace(0, 1, 31)[1:-1])
    monkeypatch.setattr(panel_lines, "_TRIED", np.array([(mu, loaded, 1)]))
    assert SEARCH_ALLOWANCE * usual <= pressure(panel, mu, loaded)


def test_the_work_equals_the_curvature_summed_over_the_masonry(monkeypatch):
    # The grid is cut down to its middle, so that the pyramid below is among its mechanisms.
    monkeypatch.setattr(panel_lines, "_ALONG", np.array([0.5]))
    monkeypatch.setattr(panel_lines, "_UP", np.array([0.5]))
    monkeypatch.setattr(panel_lines, "_FROM_END", np.array([]))
    panel = Panel(6, 3, (0.0, 0.0), ((1, 2.2, 0.6, 2),), ((1, 2.2),))
    found = panel_lines._between(panel, 0, 6)
    step = 0.004
    x, y = np.meshgrid(np.arange(step / 2, 6, step), np.arange(step / 2, 3, step), indexing="ij")
    w = np.minimum.reduce([x / 3, (6 - x) / 3, y / 1.5, (3 - y) / 1.5])
    solid = ~((x > 1) & (x < 2.2) & (y > 0.6) & (y < 2))
    k_1 = (np.abs(np.diff(w, 2, axis=1)) * solid[:, 1:-1]).sum()
    k_1N = (np.abs(np.diff(w, 2, axis=1)) * ((x < 1) | (x > 2.2))[:, 1:-1]).sum()
    k_2 = (np.abs(np.diff(w, 2, axis=0)) * solid[1:-1]).sum()
    assert np.isclose(found, [k_1, k_1N, k_2, w.sum() * step**2], rtol=0.01).all(axis=1).any()
