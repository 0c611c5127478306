"""The routes from drawing to model, and of inspections and comments, against everyone."""

import pytest

from assessments.drawings.services import add_drawing
from assessments.editor import services as editor
from assessments.imports.services import start_import
from assessments.inspections.services import save_finding
from assessments.process.services import comment
from assessments.process.texts import set_logo
from tests.assessments.files import dxf_room, picture, uploaded
from tests.assessments.permissions import (
    ADMINISTRATORS,
    CONSULTANT,
    ENGINEERS,
    OK,
    OWN_ADMINISTRATOR,
    assert_who_may_do_what,
)

REVIEWER = (403, OK, 403, 404, 404, 404)
READ_BY_ENGINEERS = ["editor", "draft-file", "drawings", "inspections", "report-texts", "comments", "compare-revisions"]
PAGES = [
    *((name, "get", "property", None, 200, ENGINEERS) for name in READ_BY_ENGINEERS),
    *((name, "get", "property", None, 200, CONSULTANT) for name in ("start-from-type", "imports", "new-finding")),
    *((name, "post", "property", None, 400, CONSULTANT) for name in ("drawings", "imports", "report-texts")),
    ("take-back", "post", "set aside", None, 302, CONSULTANT),
    ("restore-revision", "post", "revision", None, 302, CONSULTANT),
    ("start-from-type", "post", "property", "type", 302, CONSULTANT),
    ("import", "get", "import", None, 200, CONSULTANT),
    ("import", "post", "import", "options", 302, CONSULTANT),
    ("accept-import", "post", "import", None, 302, CONSULTANT),
    ("drawing-file", "get", "drawing", None, 200, ENGINEERS),
    ("remove-drawing", "post", "drawing", None, 302, CONSULTANT),
    ("sheet", "get", "sheet", None, 200, ENGINEERS),
    ("sheet", "post", "sheet", "sheet", 302, CONSULTANT),
    ("sheet-image", "get", "sheet", None, 200, ENGINEERS),
    ("new-finding", "post", "property", "finding", 302, CONSULTANT),
    ("finding", "get", "finding", None, 200, ENGINEERS),
    ("finding", "post", "finding", "finding", 302, CONSULTANT),
    ("resolve-finding", "post", "finding", "resolution", 302, CONSULTANT),
    ("photo", "get", "photo", None, 200, ENGINEERS),
    ("logo", "get", None, None, 200, ADMINISTRATORS),
    ("logo", "post", None, None, 400, ADMINISTRATORS),
    ("logo-image", "get", None, None, 200, OWN_ADMINISTRATOR),
    ("changes", "get", "property", None, 200, REVIEWER),
    ("changes", "post", "property", "seen", 302, REVIEWER),
    ("comment", "post", "run", "comment", 302, ENGINEERS),
    ("resolve-thread", "post", "thread", None, 302, REVIEWER),
]
API = [
    *(
        (name, "get", "property", None, 200, ENGINEERS)
        for name in ("draft", "drawings", "findings", "texts", "threads")
    ),
    ("invite", "post", "member", None, 200, OWN_ADMINISTRATOR),
    ("restore-revision", "post", "revision", None, 201, CONSULTANT),
    ("draft", "put", "property", "change", 200, CONSULTANT),
    ("conflict", "delete", "revision", None, 204, CONSULTANT),
    ("draft-revision", "post", "property", "version", 201, CONSULTANT),
    ("draft-faults", "post", "property", "document", 200, ENGINEERS),
    ("draft-rooms", "post", "property", "storey", 200, ENGINEERS),
    ("start-from-type", "post", "property", "type", 202, CONSULTANT),
    *((name, "post", "property", None, 400, CONSULTANT) for name in ("drawings", "imports")),
    ("import", "get", "import", None, 200, CONSULTANT),
    ("import", "put", "import", "options", 202, CONSULTANT),
    ("accept-import", "post", "import", None, 204, CONSULTANT),
    *((name, "get", "drawing", None, 200, ENGINEERS) for name in ("drawing", "drawing-file")),
    ("drawing", "delete", "drawing", None, 204, CONSULTANT),
    *((name, "get", "sheet", None, 200, ENGINEERS) for name in ("sheet", "sheet-image")),
    ("sheet", "patch", "sheet", "sheet", 200, CONSULTANT),
    ("findings", "post", "property", "finding", 201, CONSULTANT),
    ("finding", "put", "finding", "finding", 200, CONSULTANT),
    ("resolve-finding", "put", "finding", "resolution", 200, CONSULTANT),
    ("photo", "get", "photo", None, 200, ENGINEERS),
    ("texts", "patch", "property", None, 200, CONSULTANT),
    ("comment", "post", "run", "comment", 201, ENGINEERS),
    ("resolve-thread", "post", "thread", None, 200, REVIEWER),
]


@pytest.fixture
def world(people, prop, run, box, work):
    by = people.consultant
    for name in ("Set aside", "Kept"):
        draft = editor.replace_draft(prop.pk, by=by, document=box | {"name": name}, source="test")
    drawing = add_drawing(prop.pk, by=by, content=picture(), filename="K1.png")
    imported = start_import(prop.pk, by=by, content=dxf_room(), filename="plan.dxf")
    work()
    crack = {"element": "1/S", "kind": "crack", "severity": "minor", "seen_on": "2026-05-04"}
    finding = save_finding(prop.pk, None, by=by, photos=[uploaded(picture(), "crack.png")], **crack)
    remark = {"scenario": "plus1", "element": "1/N", "check": "masonry.vertical", "text": "Why?"}
    thread = comment(run.pk, by=people.reviewer, **remark)
    set_logo(by=people.administrator, content=picture(), filename="logo.png")
    within = {
        "set aside": prop.set_aside.get(),
        "drawing": drawing,
        "sheet": drawing.sheets.get(),
        "import": imported,
        "finding": finding,
        "photo": finding.photos.get(),
    }
    alone = {"member": people.colleague, "property": prop, "run": run, "thread": thread}
    addresses = {
        None: [],
        "revision": [prop.pk, 1],
        **{name: [each.pk] for name, each in alone.items()},
        **{name: [prop.pk, each.pk] for name, each in within.items()},
    }
    size = {"type": "smalhus", "year": 1940, "storeys": 1, "length_m": 15, "width_m": 9}
    bodies = {
        None: {},
        "type": size | {"sk_kN_m2": 2, "vb_m_s": 24, "terrain": "III", "rule_set": "bfs2024"},
        "options": {"unit": "mm", "layers": ["A-WALL"], "height_m": 2.7},
        "sheet": {"number": "K2"},
        "finding": crack | {"severity": "severe"},
        "resolution": {"resolution": "Mended."},
        "seen": {"run": run.pk, "comment": 0},
        "comment": remark,
        "change": {"base": box, "document": box | {"safety_class": 2}},
        "version": {"version": draft.version},
        "document": {"document": box},
        "storey": {"storey": box["storeys"][0]},
    }
    return addresses, bodies


@pytest.mark.parametrize(("prefix", "table"), [("", PAGES), ("api:", API)], ids=["pages", "api"])
def test_who_may_do_what(world, page_as, api_as, prefix, table):
    assert_who_may_do_what(table, *world, api_as if prefix else page_as, prefix)
