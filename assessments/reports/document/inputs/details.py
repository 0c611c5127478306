"""The detail records: bars, joists, lintels, padstones, facings, ties, boarding, anchors and the like."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import Any

from django.utils.translation import gettext, pgettext

from assessments.presentation import labels, numbers
from assessments.presentation.details import choice_words, key_words
from assessments.reports.document.inputs.cells import basis_cell, basis_column, facts, join
from assessments.reports.document.tables import Cell, Column, Row, Table, element_list, figure, given
from calcs import Building
from calcs.calculators.definitions import unit_of
from calcs.model.fields import Record, Sourced
from calcs.model.floor_details import BarSet

CHOICE_KEYS = ("kind", "product", "base", "code", "work")
LAYERS = ("bottom_x", "bottom_y", "top_x", "top_y")
JOINTS = ("eaves", "sill", "ring_beam")


def detail_tables(building: Building) -> list[Table]:
    def of(elements: str, key: str, title: str) -> Table:
        found = [
            (f"{storey.id}/{each.id}", getattr(each, key))
            for storey in building.storeys
            for each in getattr(storey, elements)
        ]
        return _table(building, title, found, named=element_list)

    whole = [(gettext("Robustness"), building.robustness), (gettext("Original code"), building.original_code)]
    return [
        _slab_bars(building),
        of("slabs", "joists", gettext("Joists")),
        of("slabs", "sheathing", gettext("Boarding")),
        of("slabs", "ties", gettext("Ties between floors and walls")),
        of("beams", "bars", gettext("Bars in the beams")),
        of("beams", "padstone", gettext("Padstones")),
        of("walls", "facing", gettext("Facing leaves")),
        _table(building, gettext("Lintels and arches"), building.lintels.items()),
        *_anchorage(building),
        _table(building, gettext("Robustness and original code"), whole),
        _evidence(building),
    ]


def _table(
    building: Building,
    title: str,
    records: Iterable[tuple[str, Sourced | None]],
    named: Callable[[list[str]], str] = ", ".join,
) -> Table:
    """Places whose details read the same share a row."""
    places: dict[tuple[Cell, Cell], list[str]] = defaultdict(list)
    for place, record in records:
        if record is not None:
            places[Cell(_described(record), record.note or ""), basis_cell(building.basis_of(record))].append(place)
    columns = [Column(gettext("Applies to"), 2.4), Column(gettext("Given values"), 5.6), basis_column()]
    return Table(columns, [[named(names), *cells] for cells, names in places.items()], title)


def _slab_bars(building: Building) -> Table:
    def layer(bars: BarSet | None) -> str:
        return f"ø{given(bars.diameter_mm)}\xa0s{given(bars.spacing_mm)}" if bars else numbers.UNKNOWN

    places: dict[tuple[Cell | str, ...], list[str]] = defaultdict(list)
    for storey in building.storeys:
        for name, bars in ((slab.id, slab.bars) for slab in storey.slabs if slab.bars):
            rest = Cell(_described(bars, less=LAYERS), bars.note or "")
            layers = (layer(getattr(bars, key)) for key in LAYERS)
            places[*layers, rest, basis_cell(building.basis_of(bars))].append(f"{storey.id}/{name}")
    sides = gettext("Bottom, %(axis)s"), gettext("Top, %(axis)s")
    columns = [
        Column(gettext("Applies to"), 1.9),
        *(Column(side % {"axis": axis}, 1.15) for side in sides for axis in "xy"),
        Column(gettext("Given values"), 3.4),
        basis_column(),
    ]
    note = gettext("Diameter and spacing in mm. x is along a one-way span, and along edge 0 of a two-way slab.")
    rows: list[Row] = [[element_list(names), *cells] for cells, names in places.items()]
    return Table(columns, rows, gettext("Bars in the slabs"), note)


def _anchorage(building: Building) -> Iterator[Table]:
    """A table for each joint, and one for what is said of an anchorage as a whole."""
    owners = [(gettext("As it stands"), building.roof.anchorage), *((x.id, x.anchorage) for x in building.scenarios)]
    found = [(name, each) for name, each in owners if each]
    for joint in JOINTS:
        rows = [
            (name, anchors.model_copy(update={"basis": anchors.basis or each.basis}))
            for name, each in found
            if (anchors := getattr(each, joint))
        ]
        yield _table(building, f"{gettext('Anchorage')} {key_words('Anchorage', joint)}", rows)
    remarks = [
        (name, Sourced(basis=each.basis, note=each.note, drawing=each.drawing))
        for name, each in found
        if each.note or each.basis or each.drawing
    ]
    yield _table(building, gettext("Anchorage"), remarks)


def _described(record: Record, less: Iterable[str] = ()) -> str:
    return join("; ", (_fact(record, key, value) for key, value in record if key not in ("basis", "note", *less)))


def _fact(record: Record, key: str, value: Any) -> str:
    words = key_words(type(record).__name__, key)
    if isinstance(value, Sourced):
        inner = join("; ", [_described(value), labels.basis_label(value.basis), value.note])
        return join("", [f"{words} (", inner, ")"])
    if isinstance(value, Mapping):
        return facts(*((f"{words}, {name}:", _shown(key, each), unit_of(key)) for name, each in value.items()))
    if not value and key not in record.model_fields_set:
        return ""
    return facts((words, _shown(key, value), unit_of(key)))


def _shown(key: str, value: Any) -> Any:
    if isinstance(value, tuple):
        return ", ".join(map(str, value))
    return choice_words(value) if key in CHOICE_KEYS else value


def _evidence(building: Building) -> Table:
    places: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for each in building.evidence:
        scenarios = [gettext("As it stands") if name == "existing" else name for name in each.scenarios or ()]
        within = ", ".join(scenarios) or gettext("All scenarios")
        places[labels.check_title(each.check), within, numbers.percent(each.utilisation), each.reference].append(
            each.element
        )
    columns = [
        Column(pgettext("table", "Element"), 1.8),
        Column(pgettext("table", "Check"), 2),
        Column(gettext("Scenarios"), 1.4),
        figure(gettext("Stated utilisation"), 1.3),
        Column(gettext("Reference"), 3),
    ]
    rows: list[Row] = [[element_list(elements), *cells] for cells, elements in places.items()]
    note = gettext("vext has not seen these calculations. Each is a condition of the result.")
    return Table(columns, rows, gettext("Checks made elsewhere"), note)
