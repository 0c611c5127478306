import json
import subprocess
import sys

import pytest

import calcs
from assessments.reports import seal
from tests.calcs import kit
from vext.cli import main

BOX = str(kit.EXAMPLES / "box.json")


def run(capsys, *arguments):
    code = main([str(argument) for argument in arguments])
    return code, *capsys.readouterr()


def test_a_failing_building_still_exits_with_zero(capsys):
    code, out, _ = run(capsys, "assess", BOX)
    assert code == 0
    assert "existing (+0): fail" in out


def test_json_is_what_python_gives(capsys):
    assessment = calcs.assess(calcs.load_building(BOX))
    assert json.loads(run(capsys, "assess", BOX, "--json")[1]) == assessment.to_dict()
    assert json.loads(run(capsys, "assess", BOX, "--json", "--explain")[1]) == assessment.to_dict(explain=True)


def test_explain_prints_formulas(capsys):
    assert "f_d = f_k / gamma_M = 1.3043 MPa" in run(capsys, "assess", BOX, "--explain")[1]


def test_the_same_bytes_from_any_process_and_no_django():
    script = "import sys, vext.cli; vext.cli.main(sys.argv[1:]); assert 'django' not in sys.modules"
    outputs = {
        subprocess.check_output([sys.executable, "-c", script, "assess", BOX, "--json"], env={"PYTHONHASHSEED": seed})
        for seed in "12"
    }
    assert len(outputs) == 1


def test_bad_input_exits_with_two(capsys, tmp_path):
    document = kit.example("box")
    document["storeys"][0]["walls"][2]["t_mm"] = -1
    (tmp_path / "bad.json").write_text(json.dumps(document))
    assert run(capsys, "assess", tmp_path / "bad.json") == (
        2,
        "",
        "vext: storeys[0].walls[2].t_mm: must be at least 10, not -1\n",
    )
    assert run(capsys, "assess", tmp_path / "absent.json")[0] == 2
    assert run(capsys, "assess", BOX, "--pdf", tmp_path / "absent" / "draft.pdf")[0] == 2


def test_check(capsys, tmp_path):
    (tmp_path / "snow.json").write_text('{"sk_kPa": 2}')
    assert json.loads(run(capsys, "check", "snow.roof", tmp_path / "snow.json", "--json")[1])["outputs"]["s_kPa"] == 1.6
    assert "s_kPa = 1.6" in run(capsys, "check", "snow.roof", tmp_path / "snow.json")[1]
    assert run(capsys, "check", "snow.rof", tmp_path / "snow.json")[0] == 2


@pytest.fixture(scope="module")
def draft(tmp_path_factory):
    path = tmp_path_factory.mktemp("report") / "draft.pdf"
    subprocess.run([sys.executable, "-m", "vext", "assess", BOX, "--pdf", path], check=True, capture_output=True)
    return path


def test_verify_tells_a_sealed_report_from_a_draft_and_from_a_changed_one(capsys, draft, tmp_path):
    assert run(capsys, "verify", draft)[0] == 1
    sealed = seal.seal(draft.read_bytes(), seal.generate_self_signed("Test firm", b"secret"), b"secret", reason="test")
    (tmp_path / "sealed.pdf").write_bytes(sealed)
    code, out, _ = run(capsys, "verify", tmp_path / "sealed.pdf")
    assert (code, "Test firm" in out, "unchecked" in out) == (0, True, True)
    (tmp_path / "changed.pdf").write_bytes(sealed + b"\n")
    assert run(capsys, "verify", tmp_path / "changed.pdf")[0] == 1
    assert run(capsys, "verify", tmp_path / "sealed.pdf", "--trust", BOX)[0] == 2
