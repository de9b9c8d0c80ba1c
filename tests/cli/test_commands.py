import json
import subprocess
import sys
import zipfile

import jsonschema
import pytest
import yaml
from typer.testing import CliRunner

from calcdoc.cli.commands import app
from calcdoc.positions.registry import type_names
from tests.running import PROJECTS, ROOT


def calcdoc(*arguments):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)


def python(code, *arguments, **options):
    return subprocess.run([sys.executable, "-c", code, *map(str, arguments)], capture_output=True, text=True, **options)


@pytest.fixture
def project(tmp_path):
    assert calcdoc("new", tmp_path / "hall", "--lang", "en").exit_code == 0
    return tmp_path / "hall"


def edit(project, old, new):
    file = project / "project.yaml"
    file.write_text(file.read_text().replace(old, new))


def test_new_never_overwrites(project):
    edit(project, "38 kN", "39 kN")
    assert calcdoc("new", project).exit_code == 2
    assert "39 kN" in (project / "project.yaml").read_text()


def test_the_exit_status_tells_verified_failing_and_refused(project):
    assert calcdoc("build", project).exit_code == 0
    files = {path.name: path.read_bytes() for path in (project / "build").iterdir() if path.is_file()}
    assert set(files) == {"report-en.pdf", "report-en.html", "results.json"}
    assert json.loads(calcdoc("check", project, "--json").stdout) == json.loads(files["results.json"])

    edit(project, "38 kN", "38")
    refused = calcdoc("build", project)
    assert (refused.exit_code, "position A1, V_d" in refused.stderr) == (2, True)
    assert {name: (project / "build" / name).read_bytes() for name in files} == files

    edit(project, "V_d: 38", "V_d: 380 kN")
    assert calcdoc("build", project).exit_code == 1
    assert "NOT fully verified" in (project / "build" / "report-en.html").read_text("utf-8")


def test_check_needs_neither_weasyprint_nor_pandas(project):
    code = "import atexit, sys, calcdoc.cli; atexit.register(lambda: print(*sys.modules)); calcdoc.cli.main()"
    modules = python(code, "check", project).stdout.split()
    assert "calcdoc.positions.details.notch" in modules
    assert not {"weasyprint", "pandas", "pikepdf"} & set(modules)


def test_types_lists_every_type_with_an_example_to_paste():
    assert [line.split()[0] for line in calcdoc("types").stdout.splitlines()] == type_names()
    shown = calcdoc("types", "notch").stdout
    assert yaml.safe_load(shown[shown.index("positions:") :])["positions"][0]["type"] == "notch"
    assert "Did you mean notch" in calcdoc("types", "noch").stderr


def test_the_schema_accepts_the_examples_and_no_unknown_key(project):
    validator = jsonschema.Draft202012Validator(json.loads(calcdoc("schema").stdout))
    for folder in [project, *PROJECTS]:
        keys = json.loads(json.dumps(yaml.safe_load((folder / "project.yaml").read_text("utf-8")), default=str))
        assert [error.message for error in validator.iter_errors(keys)] == [], folder.name
    edit(project, "h_ef:", "hef:")
    assert not validator.is_valid(yaml.safe_load((project / "project.yaml").read_text()))


def test_the_wheel_works_outside_the_checkout(project, tmp_path):
    subprocess.run([sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path], cwd=ROOT, check=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")
    code = "import calcdoc.cli; print(calcdoc.cli.__file__); calcdoc.cli.main()"
    run = python(code, "build", project, cwd=tmp_path / "installed")
    assert (run.returncode, run.stdout.startswith(str(tmp_path))) == (0, True), run.stderr
    assert (tmp_path / "installed" / "calcdoc" / "watch" / "refresh.js").exists()
    assert python(code, "new", tmp_path / "home", "--from", "house", cwd=tmp_path / "installed").returncode == 0
    assert (tmp_path / "home" / "plan.pdf").read_bytes() == (ROOT / "projects" / "house" / "plan.pdf").read_bytes()


def test_a_project_starts_from_the_house(tmp_path):
    assert calcdoc("new", tmp_path / "home", "--from", "house", "--lang", "en").exit_code == 0
    house, copy = (
        yaml.safe_load((folder / "project.yaml").read_text("utf-8"))
        for folder in (ROOT / "projects" / "house", tmp_path / "home")
    )
    assert copy == house | {"language": "en"}
    assert "house" in calcdoc("new", tmp_path / "other", "--from", "../truss").stderr
    assert not (tmp_path / "other").exists()


def test_starting_from_the_house_overwrites_no_plan(tmp_path):
    (tmp_path / "plan.pdf").write_text("mine")
    assert calcdoc("new", tmp_path, "--from", "house").exit_code == 2
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {"plan.pdf": "mine"}
