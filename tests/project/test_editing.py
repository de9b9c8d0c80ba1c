"""An edit changes its own value and nothing else."""

import codecs
import difflib
import random

import pytest

from calcdoc.core.refusal import Refusal
from calcdoc.project.editing.edits import home_of, insert, move, remove, set_value, sharers_of
from calcdoc.project.editing.source import ChangedMeanwhile, SourceFile
from calcdoc.project.editing.spans import spans_of
from calcdoc.project.yaml_reader import read_yaml
from tests.running import PROJECTS

FILE = """\
# Größe: ein Kommentar
positions:
  # the first
  - id: A
    b:   80 mm   # narrow
    title: 'Pfette'
    screws: &screws {n: 2, d: 8 mm}
    loads:
      - {action: snow, q: 1 kN/m}

  - id: B
    screws: *screws
    spans: [4 m, 5 m]
    remarks: |
      One
      Two
"""
A, B = ("positions", 0), ("positions", 1)
VALUES = [
    "120 mm",
    "1,5 m",
    "a: b",
    "#3",
    "- x",
    "*",
    "Größe",
    "two\nlines",
    "it's",
    "{",
    ["1 m", "2,5 m"],
    {"n": "2"},
]


@pytest.mark.parametrize(
    ("path", "value", "old", "new"),
    [
        ((*A, "b"), "100 mm", "b:   80 mm   # narrow", "b:   100 mm   # narrow"),
        ((*A, "title"), "Ein's", "'Pfette'", "'Ein''s'"),
        ((*A, "loads", 0, "q"), "1,5 kN/m", "q: 1 kN/m", 'q: "1,5 kN/m"'),
        ((*A, "loads", 0, "case"), "left", "kN/m}", "kN/m, case: left}"),
        ((*A, "h"), "200 mm", "kN/m}\n", "kN/m}\n    h: 200 mm\n"),
        ((*A, "fire", "sides"), "3", "kN/m}\n", "kN/m}\n    fire: {sides: 3}\n"),
        ((*A, "screws", "n"), "4", "n: 2", "n: 4"),
        ((*B, "screws", "n"), "4", "screws: *screws", "screws: {<<: *screws, n: 4}"),
        ((*B, "remarks"), "Three\n\nFour\n", "One\n      Two", "Three\n\n      Four"),
        ((*B, "remarks"), "Short", "|\n      One\n      Two", "Short"),
        ((*A, "b"), "x\ny", "b:   80 mm   # narrow", "b: |-   # narrow\n      x\n      y"),
    ],
)
@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_a_value_is_set_in_place(path, value, old, new, line_end):
    assert set_value(FILE.replace("\n", line_end), path, value) == FILE.replace(old, new).replace("\n", line_end)


def test_entries_are_removed_added_and_moved():
    assert remove(FILE, (*A, "title")) == FILE.replace("    title: 'Pfette'\n", "")
    assert remove(FILE, (*B, "spans", 1)) == FILE.replace(", 5 m", "")
    assert remove(FILE, (*A, "loads", 0)) == FILE.replace("\n      - {action: snow, q: 1 kN/m}", " []")
    assert insert(FILE, (*A, "loads", 1), {"action": "wind"}) == FILE.replace(
        "m}\n\n", "m}\n      - {action: wind}\n\n"
    )
    assert insert(FILE, ("positions", 2), {"id": "C", "b": "1 m"}) == FILE + "\n  - id: C\n    b: 1 m\n"
    assert move(FILE, (*B, "spans", 0), 1) == FILE.replace("4 m, 5 m", "5 m, 4 m")
    plain = FILE.replace("    screws: *screws\n", "")
    assert move(plain, A, 1).endswith(
        "      Two\n\n" + plain[plain.index("  # the first") : plain.index("\n  - id: B")]
    )


def test_an_anchor_is_not_taken_from_its_alias():
    assert home_of(FILE, (*B, "screws", "n")) == (*A, "screws", "n")
    assert sharers_of(FILE, (*A, "screws", "n")) == [(*B, "screws")]
    with pytest.raises(Refusal, match="text editor"):
        remove(FILE, A)


@pytest.mark.parametrize("folder", PROJECTS, ids=lambda folder: folder.name)
def test_an_edit_of_an_example_changes_only_its_own_lines(folder):
    text, chance = (folder / "project.yaml").read_text("utf-8"), random.Random(folder.name)
    lines = text.split("\n")
    for span in chance.sample([span for span in spans_of(text).walk() if span.kind == "scalar"], 12):
        value = chance.choice(VALUES)
        removes = chance.random() < 0.3 and "&" not in text[span.entry : span.start]
        edited = remove(text, span.path) if removes else set_value(text, span.path, value)
        first, last = (text.count("\n", 0, index) for index in (span.entry, span.end))
        changes = difflib.SequenceMatcher(None, lines, edited.split("\n"), autojunk=False).get_opcodes()
        assert all(first - 1 <= start and end <= last + 2 for tag, start, end, _, _ in changes if tag != "equal")
        found = read_yaml(edited).data
        for name in () if removes else span.path:
            found = found[name]
        assert removes or found == value


@pytest.mark.parametrize(
    ("mark", "encoding"),
    [(b"", "utf-8"), (codecs.BOM_UTF8, "utf-8"), (b"", "cp1252"), (codecs.BOM_UTF16_BE, "utf-16-be")],
)
def test_the_encoding_stays(tmp_path, mark, encoding):
    path = tmp_path / "project.yaml"
    path.write_bytes(mark + FILE.replace("\n", "\r\n").encode(encoding))
    file = SourceFile.read(path)
    file.saved(set_value(file.text, (*A, "b"), "90 mm"))
    assert path.read_bytes() == mark + FILE.replace("80 mm", "90 mm").replace("\n", "\r\n").encode(encoding)


def test_a_change_made_meanwhile_is_not_overwritten(tmp_path):
    path = tmp_path / "project.yaml"
    path.write_text(FILE, "utf-8")
    file = SourceFile.read(path)
    path.write_text(FILE + "# more\n", "utf-8")
    with pytest.raises(ChangedMeanwhile):
        file.saved(set_value(file.text, (*A, "b"), "90 mm"))
    assert path.read_text("utf-8") == FILE + "# more\n"
