import json
import re

from tests.serving import ROOT

TEXT = r'"(?:[^"\\]|\\.)*"'


def test_every_text_of_the_editor_has_its_swedish():
    source = "".join(path.read_text() for path in ROOT.glob("static/editor/**/*.js"))
    used = {json.loads(text) for text in re.findall(rf"\bt\(\s*({TEXT})", source)}
    pairs = re.findall(rf"^  ({TEXT}|\w+):\s+({TEXT}),$", (ROOT / "static/editor/sv.js").read_text(), re.MULTILINE)
    swedish = {english.strip('"'): translated for english, translated in pairs}
    assert swedish.keys() == used
    for english, translated in swedish.items():
        assert sorted(re.findall(r"{\w+}", english)) == sorted(re.findall(r"{\w+}", translated))
