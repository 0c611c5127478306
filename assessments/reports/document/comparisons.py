"""The comparisons, which stand apart from the verdict."""

from collections.abc import Mapping
from typing import Any

from django.utils.translation import gettext

from assessments.presentation import comparisons
from assessments.reports.document.tables import Cell, Column, Row, Table, scenario_title

Shown = tuple[comparisons.Comparison, Table, comparisons.Row | None]


def tables(result: Mapping[str, Any]) -> list[Shown]:
    """Each with the row, if any, whose steps are printed: that with the highest utilisation."""
    titles = {each["id"]: scenario_title(each, short=True) for each in result["scenarios"]}
    found = []
    for each in (comparisons.in_words(table, titles) for table in result.get("comparisons", [])):
        worked = [row for row in each.rows if row.steps and row.utilisation is not None]
        found.append((each, _table(each), max(worked, key=lambda row: row.utilisation or 0, default=None)))
    return found


def _table(comparison: comparisons.Comparison) -> Table:
    columns = []
    for index, (title, is_number) in enumerate(comparison.heads):
        longest = max(len(row.cells[index][0]) for row in comparison.rows)
        columns.append(Column(title, min(max(longest + 6, 20), 45), is_number))
    return Table(columns, [_row(row) for row in comparison.rows])


def _row(row: comparisons.Row) -> Row:
    cells = [Cell(text, style="governs" if row.governs else "") for text, _ in row.cells]
    return [Cell(cells[0].text, gettext("used in the checks"), "governs"), *cells[1:]] if row.governs else cells
