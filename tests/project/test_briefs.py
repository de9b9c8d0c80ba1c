"""`check` works a schedule's rows in brief, and must say what the whole calculation says."""

import random

import pytest

from calcdoc.cli.check import print_utilisations
from calcdoc.project import briefs
from calcdoc.project.faults import InputError
from calcdoc.project.loading import load_project
from calcdoc.project.running import run_project
from tests.running import ROOT, project_text

HOLES = {"id": "D", "type": "hole", "method": "prEN-2023", "shape": "round", "material": "GL24h", "table": "holes.csv"}
HOLES |= {"b": "200 mm", "h": "1000 mm", "l_v": "1800 mm", "l_A": "1600 mm", "M_d": "100 kNm"}
SOURCE = {"id": "Z", "type": "custom", "steps": [{"given": "V_d = 70 kN"}]}
TAKER = {"id": "T", "type": "custom", "steps": [{"given": "d = from D3.d"}, {"verify": "d <= 300 mm"}]}


def write(folder, rows, *positions):
    (folder / "holes.csv").write_text("id,d [mm],V_d [kN]\n" + "".join(f"D{n},{row}\n" for n, row in enumerate(rows)))
    (folder / "project.yaml").write_text(project_text(*positions))
    return folder


def both_tables(folder, capsys):
    for result in (run_project(load_project(folder), draws=False), briefs.run_in_brief(load_project(folder))):
        print_utilisations(result, "en")
        yield capsys.readouterr().out, result.status


@pytest.mark.parametrize("accept", [{}, {"accept": {"hole_depth": "Agreed."}}])
def test_the_table_is_that_of_the_whole_calculation(tmp_path, capsys, monkeypatch, accept):
    monkeypatch.setattr(briefs, "ROWS_IN_A_JOB", 4)
    chance = random.Random(7)
    rows = [f"{chance.randrange(40, 480, 10)},{chance.uniform(10, 120):.1f}" for _ in range(40)] + ["200,from Z.V_d"]
    whole, brief = both_tables(write(tmp_path, rows, SOURCE, HOLES | accept, TAKER), capsys)
    assert brief == whole
    assert all(words in whole[0] for words in ("NOT SATISFIED", "Limit broken", "D40", "screws"))


def test_so_is_that_of_the_example(capsys):
    whole, brief = both_tables(ROOT / "projects" / "services-schedule", capsys)
    assert brief == whole


def test_a_child_process_gives_what_this_one_gives(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(briefs, "JOBS_FOR_A_WORKER", 1)
    monkeypatch.setattr(briefs._RowWorkers, "worth_helping", lambda *_: False)
    whole, brief = both_tables(write(tmp_path, ["200,30", "280,110"], HOLES), capsys)
    assert brief == whole


@pytest.mark.parametrize(
    ("rows", "keys", "message"),
    [
        (["200,30", "1200,30"], {}, r"holes\.csv, row 3"),
        (["200,30"], {"accept": {"nonsense": "Agreed."}}, "nonsense.*hole_depth"),
    ],
)
def test_a_refusal_keeps_its_place(tmp_path, rows, keys, message):
    with pytest.raises(InputError, match=message):
        briefs.run_in_brief(load_project(write(tmp_path, rows, HOLES | keys)))
