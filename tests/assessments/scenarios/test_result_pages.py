import re

import pytest
from django.urls import reverse

from assessments.scenarios.results import scenario_of


@pytest.fixture
def box(box):
    beam = {"id": "B", "from_m": [3, 0], "to_m": [3, 6], "b_mm": 300, "h_mm": 400, "material": "concrete"}
    box["storeys"][0]["beams"] = [beam]
    return box | {"rule_set": "fi"}


def drawings(page_as, run, element):
    return page_as("consultant").get(reverse("run-drawings", args=[run.pk, 0]), {"element": element}).text


def test_a_beam_shows_its_forces(run, page_as):
    dead = next(each for each in scenario_of(run.outcomes.first())["beam_forces"] if each["action"] == "dead")
    assert f"{dead['M_max_kNm']:.1f}" in drawings(page_as, run, "1/B").split("Forces in the beam")[1]


def test_an_element_lists_all_its_checks_with_a_line_for_each_kind(run, page_as):
    checks = [each for each in scenario_of(run.outcomes.first())["checks"] if each["element"] == "1/S"]
    picker = drawings(page_as, run, "1/S").split('class="dense picker"')[1].split("</table>")[0]
    shown = dict(re.findall(r'id="check-(\d+)" class="status ([\w-]+)"', picker))
    assert shown == {str(each["position"]): each["status"] for each in checks}
    assert picker.count("<tr>") == len({each["check"] for each in checks})


def test_the_basis_names_the_rules_as_the_report_does(run, page_as):
    page = page_as("consultant").get(reverse("run-basis", args=[run.pk])).text
    assert "Eurocodes with the Finnish national annexes" in page
    assert "<dt>Consequence class</dt>" in page
