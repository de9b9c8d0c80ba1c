"""Moving and copying items that define or use anchors."""

import random
import re

import pytest

from calcdoc.project.editing.edits import duplicate, move, set_value
from calcdoc.project.editing.spans import spans_of
from calcdoc.project.yaml_reader import read_yaml
from tests.running import ROOT

FIRST, SECOND = ("positions", 0), ("positions", 1)
FLOOR = """\
grid: &grid 625 mm
positions:
  # The joists
  - id: A
    h: &depth 24,5 cm  # as ordered
    vibration: &vibration  # by the client
      width: &width 5 m
      # Measured
      spacing: *grid  # on centre
    # fire: 30 min

  - id: B
    vibration: *vibration  # the same floor
    carrier: {h: *depth, l: *width}
"""


def listed(text):
    return read_yaml(text).data["positions"]


def comments(text):
    return sorted(re.findall("# .*", text))


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
def test_an_anchor_goes_to_the_use_that_comes_first(line_end):
    expected = """\
grid: &grid 625 mm
positions:
  - id: B
    vibration: &vibration  # the same floor
      width: &width 5 m
      # Measured
      spacing: *grid  # on centre
    carrier: {h: &depth "24,5 cm", l: *width}

  # The joists
  - id: A
    h: *depth  # as ordered
    vibration: *vibration  # by the client
    # fire: 30 min
"""
    text = FLOOR.replace("\n", line_end)
    assert move(text, FIRST, 1) == move(text, SECOND, 0) == expected.replace("\n", line_end)


def test_a_block_that_goes_between_brackets_leaves_its_comments_behind():
    text = FLOOR + "  - {id: C, vibration: *vibration}\n"
    moved = move(text, ("positions", 2), 0)
    assert "- {id: C, vibration: &vibration {width: &width 5 m, spacing: *grid}}" in moved
    assert comments(moved) == comments(text)


def test_lines_of_text_keep_their_form():
    text = "positions:\n  - remarks: &note |\n      # Head\n      Words\n  - remarks: *note  # too\n"
    assert move(text, FIRST, 1) == (
        "positions:\n  - remarks: &note |  # too\n      # Head\n      Words\n  - remarks: *note\n"
    )


def test_a_position_that_another_merges_keeps_its_number_in_sight():
    text = "positions:\n  - &a\n    id: A\n    b: 1 m  # wide\n  - <<: *a\n    id: B\n"
    moved = move(text, FIRST, 1)
    assert moved == "positions:\n  - <<: &a\n      id: A\n      b: 1 m  # wide\n    id: B\n  - <<: *a\n    id: A\n"
    assert listed(move(moved, FIRST, 1)) == listed(text)


def test_two_anchors_of_one_name_keep_their_own_aliases():
    text = "positions:\n  - {a: &x 1}\n  - {b: *x}\n  - {c: &x 1}\n  - {d: *x}\n"
    moved = move(text, ("positions", 2), 1)
    assert listed(set_value(moved, (*FIRST, "a"), "2")) == [{"a": "2"}, {"c": "1"}, {"b": "2"}, {"d": "1"}]


def test_the_house_keeps_its_values_comments_and_sharing_in_any_order():
    def sharing(text):
        return sorted(
            (one.resolved.anchor, one.kind == "alias") for one in spans_of(text).walk() if one.resolved.anchor
        )

    text, chance = (ROOT / "projects/house/project.yaml").read_text("utf-8"), random.Random(1)
    moved, expected = text, listed(text)
    for _ in range(15):
        old, new = (chance.randrange(len(expected)) for _ in range(2))
        moved = move(moved, ("positions", old), new)
        expected.insert(new, expected.pop(old))
    assert (listed(moved), comments(moved), sharing(moved)) == (expected, comments(text), sharing(text))


def test_a_copy_has_the_comments_and_the_spelling_but_not_the_anchors():
    original = FLOOR[FLOOR.index("  # The joists") : FLOOR.index("  - id: B")]
    assert duplicate(FLOOR, FIRST) == FLOOR.replace(original, original + re.sub(r"&\w+ +", "", original))


def test_what_a_copy_shares_with_itself_is_not_shared_with_the_original():
    text = "positions:\n  - &post\n    length: &l 4 m\n    l_ef: *l\n"
    assert duplicate(text, FIRST) == text + "  - length: &l_2 4 m\n    l_ef: *l_2\n"
