import pytest

from assessments.scenarios.checks import select, side_by_side, summarise


def row(element, status, utilisation, check="a", origin=None):
    return {"element": element, "check": check, "status": status, "utilisation": utilisation, "origin": origin}


ROWS = [
    row("1/W10", "pass", 0.99),
    row("1/W2", "not-verified", None, origin="existing"),
    row("2/W1", "fail", 1.2, "b", "extension"),
    row("2/W3", "fail", None, "b", "worsened"),
    row("footing/W1", "not-verified", 0.3, origin="existing"),
]


@pytest.mark.parametrize(
    ("query", "elements"),
    [
        ({}, "2/W3 2/W1 footing/W1 1/W2 1/W10"),
        ({"sort": "utilisation"}, "2/W3 2/W1 1/W10 footing/W1 1/W2"),
        ({"sort": "element"}, "1/W2 1/W10 2/W1 2/W3 footing/W1"),
        ({"sort": "-element", "check": "a"}, "footing/W1 1/W10 1/W2"),
        ({"status": "pass"}, "1/W10"),
        ({"origin": "extension"}, "2/W1"),
        ({"storey": "1", "element": "w1"}, "1/W10"),
    ],
)
def test_sorting_and_filtering(query, elements):
    assert [each["element"] for each in select(ROWS, **query)] == elements.split()


def test_a_group_is_as_bad_as_its_worst_row_whatever_the_numbers():
    worst, other = summarise(ROWS)["groups"]
    assert (worst["governing"]["element"], worst["failed"]) == ("2/W3", 2)
    assert (other["governing"]["status"], other["passed"], other["not_verified"]) == ("not-verified", 1, 2)


def test_only_failures_are_counted_by_origin():
    assert summarise(ROWS)["failed_by_origin"] == {"extension": 1, "worsened": 1, "existing": 0}


def test_side_by_side_leaves_a_gap_where_a_check_does_not_apply():
    rows = side_by_side([summarise(ROWS[:2]), summarise(ROWS)])
    assert [(kind, [group and group["total"] for group in groups]) for kind, groups in rows] == [
        ("b", [None, 2]),
        ("a", [2, 3]),
    ]
