"""The site's Swedish catalogue. Drawings, formulas and the report have one of their own, and so may an app."""

import ast
import re
from pathlib import Path

import polib
import pytest
from django.utils.translation.template import templatize

ROOT = Path(__file__).parents[2]


def catalogue(folder):
    return {(e.msgctxt, e.msgid): e for e in polib.pofile(str(ROOT / folder / "locale/sv/LC_MESSAGES/django.po"))}


SITE, PRESENTATION = catalogue("vext"), catalogue("assessments/presentation")
APPS = sorted({path.parent.name for path in ROOT.glob("assessments/*/locale")} - {"presentation"})
NOT_THE_SITE = re.compile(
    r"/presentation/|/reports/document/|/reports/seal/|templates/report/|vext/commands/"
    + "".join(f"|^(assessments|templates)/{app}/" for app in APPS)
)
TEXT = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
CALL_IN_TEMPLATE = re.compile(rf"\b(?:\w*gettext|_)\((?:{TEXT}(?:, )?)+\w*\)")


def sources(app):
    for folder in (f"assessments/{app}", f"templates/{app}") if app else ("vext", "assessments", "templates"):
        for path in (ROOT / folder).rglob("*"):
            if not app and NOT_THE_SITE.search(path.relative_to(ROOT).as_posix()):
                continue
            if path.suffix == ".py":
                yield path.read_text()
            elif path.suffix == ".html":
                yield from CALL_IN_TEMPLATE.findall(templatize(path.read_text()))


def messages(app=None):
    for node in (node for source in sources(app) for node in ast.walk(ast.parse(source))):
        name = getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""
        if (name == "_" or "gettext" in name) and isinstance(node.args[0], ast.Constant):
            yield (node.args[0].value, node.args[1].value) if "pgettext" in name else (None, node.args[0].value)


def test_it_translates_every_message_and_holds_no_other():
    assert set(messages()) == {key for key, entry in SITE.items() if entry.translated()}


@pytest.mark.parametrize("app", APPS)
def test_an_app_with_its_own_catalogue_holds_what_the_others_lack(app):
    own, needed = (
        {key for key, entry in catalogue(f"assessments/{app}").items() if entry.translated()},
        set(messages(app)),
    )
    assert (needed - own - SITE.keys() - PRESENTATION.keys(), own - needed) == (set(), set())


@pytest.mark.parametrize("folder", ["vext", *(f"assessments/{app}" for app in APPS)])
def test_translations_keep_their_placeholders(folder):
    for entry in catalogue(folder).values():
        for swedish in entry.msgstr_plural.values() or [entry.msgstr]:
            assert sorted(re.findall(r"%\(\w+\)s", swedish)) == sorted(re.findall(r"%\(\w+\)s", entry.msgid))


def test_it_does_not_reword_the_report():
    # Where both catalogues have a message, the site's wins.
    assert all(SITE[key].msgstr == PRESENTATION[key].msgstr for key in SITE.keys() & PRESENTATION.keys())
