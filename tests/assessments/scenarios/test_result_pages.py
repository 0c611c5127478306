import re

import pytest
from django.urls import reverse

from assessments.scenarios.results import scenario_of
from assessments.scenarios.services.runs import start_run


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


def test_comparisons_have_their_own_page_with_steps_on_request(prop, upload, box, people, work, page_as):
    box["materials"]["brick"] |= {"fb_MPa": 15, "fm_MPa": 2.5}
    upload(box)
    url = reverse("run-comparisons", args=[start_run(prop.pk, by=people.consultant).pk])
    work()
    table, opened = (page_as("reviewer").get(url, query).text for query in ({}, {"table": "strength-models", "row": 1}))
    assert "They are not checks" in table
    assert table.count("used in the checks") == 1
    assert (table.count('class="vx-steps"'), opened.count('class="vx-steps"')) == (0, 1)


def test_sway_is_named_where_it_leaves_checks_unverified(prop, upload, box, people, work, page_as):
    box["materials"]["brick"]["E_MPa"] = 10
    upload(box)
    run = start_run(prop.pk, by=people.consultant)
    work()
    assert "The sway criterion is not met, which leaves" in page_as("reviewer").get(run.get_absolute_url()).text
