"""The building file as tables: everything that a checker needs to rebuild the model."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from django.utils.html import conditional_escape, format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext, pgettext

from assessments.presentation import labels, numbers
from assessments.presentation.formulas.typeset import symbol_html
from assessments.reports.document.tables import Cell, Column, Row, Table, figure, given
from calcs import Building
from calcs.model.building import Material, Scenario, Slab, Sourced, Storey, Wall

STRENGTHS = ("fk_MPa", "fb_MPa", "fm_MPa", "fvk0_MPa", "fxk1_MPa", "fxk2_MPa", "fck_MPa", "fyk_MPa", "E_MPa", "gamma_M")


def tables(building: Building) -> list[Table]:
    parts = (
        _site,
        _materials,
        _storeys,
        _walls,
        _openings,
        _slabs,
        _columns,
        _beams,
        _footings,
        _extra_loads,
        _scenarios,
    )
    return [table for part in parts if (table := part(building))]


def _site(building: Building) -> Table:
    site, roof, soil = building.site, building.roof, building.soil
    site_facts = _facts(
        (gettext("snow on the ground"), site.sk_kN_m2, "kN/m²"),
        (gettext("basic wind velocity"), site.vb_m_s, "m/s"),
        (gettext("terrain category"), site.terrain, ""),
        (gettext("ground above the lowest storey's base"), site.ground_m, "m"),
    )
    roof_facts = _facts(
        (gettext("weight on plan"), roof.weight_kN_m2, "kN/m²"),
        (gettext("pitch"), roof.pitch_deg, "°"),
        (gettext("span direction"), roof.span_deg, "°"),
        (gettext("carried by"), ", ".join(roof.supports or ()), ""),
        (gettext("snow is kept from sliding off"), roof.snow_retained, ""),
    )
    soil_facts = _facts(
        (gettext("design pressure"), soil.design_pressure_kPa, "kPa"),
        (gettext("allowable pressure"), soil.allowable_pressure_kPa, "kPa"),
        (_symbol("phi"), soil.phi_deg, "°"),
        (_symbol("c"), soil.c_kPa, "kPa"),
        (_symbol("c_u"), soil.cu_kPa, "kPa"),
        (_symbol("gamma"), soil.gamma_kN_m3, "kN/m³"),
    )
    rows: list[Row] = [
        [pgettext("input", "Site"), Cell(site_facts, site.note or ""), _basis(site.basis)],
        [pgettext("input", "Roof"), Cell(roof_facts, roof.note or ""), _basis(building.basis_of(roof))],
        [pgettext("input", "Soil"), Cell(soil_facts or gettext("not given"), soil.note or ""), _basis(soil.basis)],
    ]
    return Table(
        [Column("", 1), Column(gettext("Given values"), 7), _basis_column()], rows, gettext("Site, roof and soil")
    )


def _materials(building: Building) -> Table:
    kinds = {
        "masonry": pgettext("material", "masonry"),
        "concrete": pgettext("material", "concrete"),
        "timber": pgettext("material", "timber"),
        "steel": pgettext("material", "steel"),
    }
    rows: list[Row] = [
        [
            Cell(name, kinds[each.kind]),
            given(each.weight_kN_m3),
            Cell(_properties(each), each.note or ""),
            _basis(each.basis),
        ]
        for name, each in building.materials.items()
    ]
    columns = [
        Column(pgettext("table", "Material"), 1.6),
        figure("kN/m³", 0.7),
        Column(gettext("Given values"), 5.7),
        _basis_column(),
    ]
    return Table(columns, rows, pgettext("table", "Materials"))


def _properties(material: Material) -> str:
    facts: list[tuple[str, float | str | None, str]] = [
        (
            _symbol(key.removesuffix("_MPa").replace("f", "f_")),
            getattr(material, key),
            "MPa" if key.endswith("_MPa") else "",
        )
        for key in STRENGTHS
    ]
    if material.kind == "masonry":
        units = {
            "clay": pgettext("masonry unit", "clay"),
            "calcium_silicate": pgettext("masonry unit", "calcium silicate"),
            "concrete": pgettext("material", "concrete"),
            "aac": pgettext("masonry unit", "aerated concrete"),
            "manufactured_stone": pgettext("masonry unit", "manufactured stone"),
            "natural_stone": pgettext("masonry unit", "natural stone"),
        }
        facts += [
            (gettext("units of"), units.get(material.unit, material.unit), ""),
            (pgettext("masonry unit", "group"), material.group, ""),
            (gettext("thin-layer mortar"), material.mortar == "thin", ""),
            (gettext("lengthwise joint"), material.longitudinal_joint, ""),
            (gettext("filled perpends"), material.perpends_filled, ""),
        ]
    return _facts(*facts)


def _storeys(building: Building) -> Table:
    rows, base_m = [], 0.0
    for storey in building.storeys:
        counts = (str(len(each)) for each in (storey.walls, storey.columns, storey.beams, storey.slabs))
        rows.append([storey.id, given(base_m), given(storey.height_m), *counts])
        base_m += storey.height_m
    kinds = (
        pgettext("table", "Walls"),
        pgettext("table", "Columns"),
        pgettext("table", "Beams"),
        pgettext("table", "Slabs"),
    )
    columns = [_storey_column(), figure(gettext("Base, m")), figure(gettext("Height, m")), *map(figure, kinds)]
    return Table(columns, rows[::-1], pgettext("table", "Storeys"))


def _walls(building: Building) -> Table:
    def row(wall: Wall) -> Row:
        more = _facts(
            (gettext("cladding"), wall.cladding_kN_m2 or None, "kN/m²"),
            (_symbol("t_ef"), wall.tef_mm, "mm"),
            (gettext("slab bearing"), wall.slab_bearing_mm, "mm"),
        )
        line = _points([wall.from_m, wall.to_m])
        return [
            wall.id,
            line,
            numbers.number(wall.length_m, 2),
            given(wall.t_mm),
            *_made_of(building, wall, wall.material, more),
        ]

    columns = [
        _id_column(),
        Column(gettext("Centre line, m"), 2.6),
        figure("l, m", 0.65),
        figure("t, mm", 0.7),
        *_made_of_columns(),
    ]
    return _by_storey(building, pgettext("table", "Walls"), columns, lambda storey: map(row, storey.walls))


def _openings(building: Building) -> Table:
    def rows(storey: Storey) -> Iterable[Row]:
        for wall in storey.walls:
            sizes: dict[str, list[str]] = defaultdict(list)
            for each in wall.openings:
                size = gettext("%(width)s × %(height)s, sill %(sill)s") % {
                    "width": given(each.width_m),
                    "height": given(each.height_m),
                    "sill": given(each.sill_m),
                }
                remarks = ", ".join(filter(None, [labels.basis_label(each.basis), each.note]))
                sizes[size].append(f"{each.id}\xa0@\xa0{given(each.at_m)}" + (f" ({remarks})" if remarks else ""))
            if sizes:
                lines = (f"{size}:\u2002{numbers.list_separator().join(places)}" for size, places in sizes.items())
                yield [wall.id, Cell("\n".join(lines), style="lines")]

    columns = [
        Column(pgettext("table", "Wall"), 1.2),
        Column(gettext("Width × height and sill: id @ distance from the wall's start, m"), 7.5),
    ]
    return _by_storey(building, pgettext("table", "Openings"), columns, rows)


def _slabs(building: Building) -> Table:
    def row(slab: Slab) -> Row:
        span = (
            gettext("two-way")
            if slab.span_deg is None
            else gettext("one-way, %(angle)s°") % {"angle": given(slab.span_deg)}
        )
        more = _facts(
            (gettext("continuous"), slab.continuous, ""),
            (gettext("fixed edges"), ", ".join(map(str, slab.fixed_edges)), ""),
        )
        holes = _facts(*((gettext("hole"), _points(each), "") for each in slab.holes_m))
        loads = (given(slab.finishes_kN_m2), f"{given(slab.imposed_kN_m2)} {slab.category}")
        made_of = _made_of(building, slab, slab.material, _join("; ", [span, more]))
        return [slab.id, Cell(_points(slab.outline_m), holes), given(slab.t_mm), *loads, *made_of]

    columns = [_id_column(), Column(gettext("Outline, m"), 2.7), figure("t, mm", 0.7)]
    columns += [
        figure(gettext("Finishes, kN/m²"), 0.95),
        figure(gettext("Imposed, kN/m²"), 1.25),
        *_made_of_columns(2.4),
    ]
    table = _by_storey(building, pgettext("table", "Slabs"), columns, lambda storey: map(row, storey.slabs))
    return replace(
        table, note=gettext("A slab lies on top of its storey. Edge 0 runs from its first point to its second.")
    )


def _columns(building: Building) -> Table:
    def rows(storey: Storey) -> Iterable[Row]:
        for each in storey.columns:
            more = _facts((gettext("direction of b"), each.angle_deg, "°"))
            yield [
                each.id,
                _points([each.at_m]),
                f"{given(each.b_mm)} × {given(each.h_mm)}",
                *_made_of(building, each, each.material, more),
            ]

    columns = [_id_column(), Column(gettext("Position, m"), 2.6), figure("b × h, mm", 1.3), *_made_of_columns()]
    return _by_storey(building, pgettext("table", "Columns"), columns, rows)


def _beams(building: Building) -> Table:
    def rows(storey: Storey) -> Iterable[Row]:
        for each in storey.beams:
            more = _facts(
                (gettext("continuous"), each.continuous, ""), (pgettext("support", "bearing"), each.bearing_mm, "mm")
            )
            size = f"{given(each.b_mm)} × {given(each.h_mm)}"
            yield [each.id, _points([each.from_m, each.to_m]), size, *_made_of(building, each, each.material, more)]

    columns = [_id_column(), Column(gettext("Centre line, m"), 2.6), figure("b × h, mm", 1.3), *_made_of_columns()]
    return _by_storey(building, pgettext("table", "Beams"), columns, rows)


def _footings(building: Building) -> Table:
    alike: dict[tuple[Cell | str, ...], list[str]] = defaultdict(list)
    for each in building.footings:
        size = given(each.width_m) + (f" × {given(each.length_m)}" if each.length_m else "")
        more = _facts((gettext("extra weight"), each.extra_weight_kN_m or None, "kN/m"))
        name = (
            each.id
            if each.id == each.under
            else gettext("%(footing)s under %(support)s") % {"footing": each.id, "support": each.under}
        )
        alike[size, given(each.t_mm), *_made_of(building, each, each.material, more)].append(name)
    columns = [Column("Id", 4), figure(gettext("Width, m"), 1), figure("t, mm", 0.7), *_made_of_columns()]
    return Table(columns, [[", ".join(names), *row] for row, names in alike.items()], gettext("Footings"))


def _extra_loads(building: Building) -> Table:
    columns = [
        _id_column(),
        _storey_column(),
        Column(gettext("Position, m"), 1.6),
        Column(gettext("Force (x, y, down), kN"), 2.2),
    ]
    columns += [Column(pgettext("table", "Category")), _basis_column()]
    kinds = {"dead": pgettext("action", "dead"), "wind": pgettext("action", "wind")}
    rows: list[Row] = [
        [
            Cell(each.id, each.note or ""),
            each.storey,
            _points([each.at_m]),
            _points([each.force_kN]),
            kinds.get(each.category, each.category),
            _basis(each.basis),
        ]
        for each in building.extra_loads
    ]
    return Table(columns, rows, gettext("Extra loads"))


def _scenarios(building: Building) -> Table:
    def row(scenario: Scenario) -> Row:
        storeys = _facts(
            (pgettext("count of storeys", "number"), scenario.added_storeys, ""),
            (gettext("height of each"), scenario.storey_height_m, "m"),
            (gettext("weight on plan"), scenario.storey_weight_kN_m2, "kN/m²"),
            (gettext("imposed load"), scenario.imposed_kN_m2, f"kN/m² ({scenario.category})"),
            (gettext("span direction"), scenario.span_deg, "°"),
            (gettext("carried by"), ", ".join(scenario.supports or ()), ""),
            (gettext("ring beam"), scenario.ring_beam_kN_m or None, "kN/m"),
        )
        roof = _facts(
            (gettext("weight on plan"), scenario.roof_weight_kN_m2, "kN/m²"),
            (
                gettext("pitch"),
                building.roof.pitch_deg if scenario.roof_pitch_deg is None else scenario.roof_pitch_deg,
                "°",
            ),
            (gettext("span direction"), scenario.roof_span_deg, "°"),
            (gettext("carried by"), ", ".join(scenario.roof_supports or ()), ""),
        )
        return [Cell(scenario.id, scenario.name), storeys, roof]

    columns = [_id_column(), Column(gettext("Added storeys"), 4.5), Column(gettext("New roof"), 3)]
    return Table(columns, [row(each) for each in building.scenarios], gettext("Scenarios"))


def _by_storey(building: Building, title: str, columns: list[Column], rows: Callable[[Storey], Iterable[Row]]) -> Table:
    """A row that is the same in several storeys is printed once."""
    storeys: dict[tuple[Cell | str, ...], list[str]] = defaultdict(list)
    for storey in building.storeys:
        for row in rows(storey):
            storeys[tuple(row)].append(storey.id)
    return Table([_storey_column(), *columns], [[", ".join(ids), *row] for row, ids in storeys.items()], title)


def _made_of(building: Building, element: Sourced, material: str, more: str) -> tuple[Cell, Cell]:
    return Cell(material, _join(". ", [more, element.note])), _basis(building.basis_of(element))


def _made_of_columns(weight: float = 3.9) -> list[Column]:
    return [Column(pgettext("table", "Material"), weight), _basis_column()]


def _facts(*facts: tuple[str, float | str | None, str]) -> str:
    """Name, value and unit of those that are given."""

    def written(value: float | str, unit: str) -> str:
        if isinstance(value, bool):
            return pgettext("truth", "yes") if value else pgettext("truth", "no")
        return (value if isinstance(value, str) else given(value)) + (unit if unit in ("", "°") else f"\xa0{unit}")

    return _join(
        "; ",
        (
            format_html("{}: {}" if isinstance(value, bool) else "{} {}", name, written(value, unit))
            for name, value, unit in facts
            if value is not None and value != ""
        ),
    )


def _symbol(symbol: str) -> SafeString:
    return mark_safe(f"{symbol_html(symbol)}\xa0=")


def _join(between: str, parts: Iterable[str | None]) -> SafeString:
    return mark_safe(between.join(conditional_escape(each) for each in parts if each))


def _points(points: Iterable[Sequence[float]]) -> str:
    between = numbers.list_separator().replace(" ", "\xa0")
    return " ".join(f"({between.join(map(given, point))})" for point in points)


def _basis(basis: str | None) -> Cell:
    return Cell(labels.basis_label(basis) or numbers.UNKNOWN, style="assumed" if basis == "assumed" else "")


def _basis_column() -> Column:
    return Column(pgettext("table", "Basis"), 1.35)


def _storey_column() -> Column:
    return Column(pgettext("table", "Storey"), 0.85)


def _id_column() -> Column:
    return Column("Id", 1.2)
