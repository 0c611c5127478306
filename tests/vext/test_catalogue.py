"""The site's Swedish catalogue. Drawings, formulas and the report have one of their own."""

import ast
import re
from pathlib import Path

import polib
from django.utils.translation.template import templatize

ROOT = Path(__file__).parents[2]
SITE, PRESENTATION = (
    {
        (entry.msgctxt, entry.msgid): entry
        for entry in polib.pofile(str(ROOT / folder / "locale/sv/LC_MESSAGES/django.po"))
    }
    for folder in ("vext", "assessments/presentation")
)
NOT_THE_SITE = re.compile(r"/presentation/|/reports/document/|/reports/seal/|templates/report/|vext/commands/")
TEXT = r"""u?(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")"""
CALL_IN_TEMPLATE = re.compile(rf"\b(?:\w*gettext|_)\((?:{TEXT}(?:, )?)+\w*\)")


def sources():
    for folder in ("vext", "assessments", "templates"):
        for path in (ROOT / folder).rglob("*"):
            if NOT_THE_SITE.search(path.relative_to(ROOT).as_posix()):
                continue
            if path.suffix == ".py":
                yield path.read_text()
            elif path.suffix == ".html":
                yield from CALL_IN_TEMPLATE.findall(templatize(path.read_text()))


def messages():
    for node in (node for source in sources() for node in ast.walk(ast.parse(source))):
        name = getattr(node.func, "id", "") if isinstance(node, ast.Call) else ""
        if (name == "_" or "gettext" in name) and isinstance(node.args[0], ast.Constant):
            yield (node.args[0].value, node.args[1].value) if "pgettext" in name else (None, node.args[0].value)


def test_it_translates_every_message_and_holds_no_other():
    assert set(messages()) == {key for key, entry in SITE.items() if entry.translated()}


def test_translations_keep_their_placeholders():
    for entry in SITE.values():
        for swedish in entry.msgstr_plural.values() or [entry.msgstr]:
            assert sorted(re.findall(r"%\(\w+\)s", swedish)) == sorted(re.findall(r"%\(\w+\)s", entry.msgid))


def test_it_does_not_reword_the_report():
    # Where both catalogues have a message, the site's wins.
    assert all(SITE[key].msgstr == PRESENTATION[key].msgstr for key in SITE.keys() & PRESENTATION.keys())
