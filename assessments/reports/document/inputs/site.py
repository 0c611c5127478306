"""The site, the roof and the soil."""

from django.utils.translation import gettext, pgettext

from assessments.reports.document.inputs.cells import basis_cell, basis_column, facts, named
from assessments.reports.document.tables import Cell, Column, Row, Table
from calcs import Building


def site_table(building: Building) -> Table:
    site, roof, soil = building.site, building.roof, building.soil
    site_facts = facts(
        (gettext("snow on the ground"), site.sk_kN_m2, "kN/m²"),
        (gettext("basic wind velocity"), site.vb_m_s, "m/s"),
        (gettext("terrain category"), site.terrain, ""),
        (gettext("ground above the lowest storey's base"), site.ground_m, "m"),
    )
    roof_facts = facts(
        (gettext("weight on plan"), roof.weight_kN_m2, "kN/m²"),
        (gettext("pitch"), roof.pitch_deg, "°"),
        (gettext("span direction"), roof.span_deg, "°"),
        (gettext("carried by"), ", ".join(roof.supports or ()), ""),
        (gettext("snow is kept from sliding off"), roof.snow_retained, ""),
    )
    soil_facts = facts(
        (gettext("design pressure"), soil.design_pressure_kPa, "kPa"),
        (gettext("allowable pressure"), soil.allowable_pressure_kPa, "kPa"),
        (named("phi"), soil.phi_deg, "°"),
        (named("c"), soil.c_kPa, "kPa"),
        (named("c_u"), soil.cu_kPa, "kPa"),
        (named("gamma"), soil.gamma_kN_m3, "kN/m³"),
    )
    rows: list[Row] = [
        [pgettext("input", "Site"), Cell(site_facts, site.note or ""), basis_cell(site.basis)],
        [pgettext("input", "Roof"), Cell(roof_facts, roof.note or ""), basis_cell(building.basis_of(roof))],
        [pgettext("input", "Soil"), Cell(soil_facts or gettext("not given"), soil.note or ""), basis_cell(soil.basis)],
    ]
    return Table(
        [Column("", 1), Column(gettext("Given values"), 7), basis_column()], rows, gettext("Site, roof and soil")
    )
