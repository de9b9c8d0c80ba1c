"""Taking the screws that a beam's sheet suggests."""

from tests.editor.asking import BEAM

NOTCHES = """\
    notches: &notches
      - {support: B, h_ef: 580 mm, x: 100 mm}
      - {support: A, h_ef: 360 mm, x: 100 mm}  # on the corbel
"""


def taken(editor):
    """The beam, after each suggestion in turn."""
    assert editor.get("sheet", id="B1")["rating"]["status"] != "pass"
    for _ in range(3):
        if editor.get("sheet", id="B1")["suggestion"]:
            beam = editor.do("reinforce", index=0)["data"]["positions"][0]
    assert editor.get("sheet", id="B1")["rating"]["status"] == "pass"
    return beam


def test_only_the_notch_that_fails_gets_screws_and_only_in_this_beam(serve):
    editor = serve(BEAM + NOTCHES + "  - {id: B2, type: beam, notches: *notches}\n")
    assert editor.get("sheet", id="B1")["suggestion"]["text"].startswith("Notch at support A: The smallest")
    assert ["reinforcement" in notch for notch in taken(editor)["notches"]] == [False, True]
    assert "reinforcement" not in str(editor.get("document")["data"]["positions"][1])
    assert "# on the corbel" in editor.text
    assert "suggests no reinforcement" in editor.post("reinforce", index=0)[1]["message"]


def test_a_hole_that_shares_its_entry_with_others_gets_an_entry_of_its_own(serve):
    editor = serve(
        text := BEAM + "    holes:\n      - {method: prEN-2023, shape: round, d: 170 mm, at: [3 m, 0.9 m]}\n"
    )
    holes = taken(editor)["holes"]
    assert [(hole["at"], "reinforcement" in hole) for hole in holes] == [(["3 m"], False), (["0.9 m"], True)]
    editor.do("undo")
    assert editor.text == text


def test_a_group_of_holes_from_two_entries_is_reinforced_as_one(serve):
    hole = "      - {{method: prEN-2023, shape: round, d: 150 mm, at: {} m}}\n"
    first, second = taken(serve(BEAM + "    holes:\n" + hole.format(0.9) + hole.format(1.7)))["holes"]
    assert first["reinforcement"] == second["reinforcement"]
