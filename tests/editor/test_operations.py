import codecs
import difflib
import random

import pytest

from calcdoc.editor.positions import renamed
from calcdoc.editor.references import id_of, sources_of
from calcdoc.editor.values import Change, Shared, changed, value_at
from calcdoc.project.editing.edits import as_read
from calcdoc.project.editing.spans import spans_of
from calcdoc.project.yaml_reader import read_yaml
from tests.editor.asking import SHARING, SMALL
from tests.running import PROJECTS, project_text

B = ["positions", 1, "b"]


def test_a_change_keeps_comments_encoding_and_line_ends(serve):
    def written(text):
        return codecs.BOM_UTF16_LE + text.replace("\n", "\r\n").encode("utf-16-le")

    editor = serve(written(SMALL))
    editor.do("change", path=B, value="18 cm")
    assert editor.file.read_bytes() == written(SMALL.replace("b: 200 mm", "b: 18 cm"))


def test_an_empty_value_removes_its_key_and_the_map_that_it_empties(serve):
    editor, path = serve(), ["positions", 1, "parameters", "k_cr"]
    editor.do("change", path=path, value="0.7")
    assert "parameters: {k_cr: 0.7}" in editor.text
    editor.do("change", path=path, value="")
    assert editor.text == SMALL


def test_the_keystrokes_in_a_field_are_undone_together(serve):
    editor = serve()
    for value in ("1", "18", "18 cm"):
        editor.do("change", path=B, value=value, burst="b")
    assert not editor.do("undo")["canUndo"]
    assert editor.text == SMALL
    editor.do("redo")
    assert "b: 18 cm" in editor.text


def test_a_change_from_elsewhere_is_never_overwritten(serve):
    editor = serve()
    seen = editor.do("change", path=B, value="18 cm")["version"]
    editor.file.write_text(theirs := editor.text + "# theirs\n", "utf-8")
    for route in ("change", "undo"):
        status, answer = editor.post(route, version=seen, path=B, value="16 cm")
        assert (status, answer["kind"]) == (409, "conflict")
    editor.do("undo")
    assert editor.text == theirs


def test_a_file_that_does_not_parse_is_shown_and_left_alone(serve):
    editor = serve(broken := SMALL.replace("    h: 600", "\th: 600"))
    assert editor.get("document")["unreadable"][0]["line"] == 21
    assert editor.post("change", path=B, value="1 m")[0] == 422
    assert editor.text == broken


def test_a_request_that_makes_no_sense_is_refused(serve):
    editor = serve()
    for keys in (
        {"path": []},
        {"path": ["positions", 7, "b"], "value": "1"},
        {"path": ["positions", -1], "verb": "move"},
        {"path": B, "verb": "insert"},
        {"path": B, "value": [1]},
    ):
        assert editor.post("change", **keys)[0] in (400, 422)
    assert editor.text == SMALL


@pytest.mark.parametrize(
    ("index", "where", "widths"),
    [
        (1, "here", ["1 m", "200 mm"]),
        (2, "here", ["200 mm", "1 m"]),
        (1, "shared", ["1 m"] * 2),
        (2, "shared", ["1 m"] * 2),
    ],
)
def test_a_value_of_an_anchor_asks_where(serve, index, where, widths):
    editor, keys = serve(SHARING), {"path": ["positions", index, "b"], "value": "1 m"}
    assert editor.post("change", **keys)[1]["kind"] == "shared"
    assert editor.text == SHARING
    data = editor.do("change", where=where, **keys)["data"]
    assert [one["b"] for one in data["positions"][1:]] == widths


def test_a_value_that_the_other_overrides_asks_nothing(serve):
    data = serve(SHARING).do("change", path=["positions", 1, "x"], value="60 mm")["data"]
    assert [one["x"] for one in data["positions"][1:]] == ["60 mm", "80 mm"]


MERGING = """\
positions:
  - id: A
    <<: &size {b: 6 cm, h: &depth 22 cm}
    spans: [&span 4 m]
  - {id: B, <<: *size, spans: [*span]}
  - {id: C, h: *depth, spans: [*span, *span]}
"""


def test_a_value_that_is_written_under_a_merge_key_changes_there():
    change = Change("set", ("positions", 1, "h"), "24 cm")
    with pytest.raises(Shared, match=r"Pos. A, Pos. C"):
        changed(MERGING, change, None, {})
    assert changed(MERGING, change, "shared", {}) == MERGING.replace("22 cm", "24 cm")


def test_the_others_go_on_sharing_when_an_anchor_changes_alone_or_is_deleted():
    edited = changed(MERGING, Change("set", ("positions", 0, "spans", 0), "5 m"), "here", {})
    assert edited == MERGING.replace("[&span 4 m]", "[5 m]").replace("[*span]", "[&span 4 m]")
    deleted = Change("set", ("positions", 0)).at(MERGING, ("positions", 0))
    assert read_yaml(deleted).data["positions"] == read_yaml(MERGING).data["positions"][1:]
    assert "[*span, *span]" in deleted and "<<: &size {b: 6 cm, h: 22 cm}" in deleted


def test_a_default_asks_where(serve):
    editor, keys = serve(), {"path": ["positions", 1, "service_class"], "value": "2"}
    assert "defaults" in editor.post("change", **keys)[1]["message"]
    editor.do("change", where="shared", **keys)
    assert editor.text == SMALL.replace("service_class: 1", "service_class: 2")
    editor.do("undo")
    editor.do("change", where="here", **keys)
    assert editor.text == SMALL + "    service_class: 2\n"


def test_references_follow_a_new_id(serve):
    editor = serve(SHARING)
    version = editor.do("rename", index=0, id="1.1")["version"]
    assert editor.get("dependents", index=0, version=version)["positions"] == ["A1", "A2"]
    assert editor.text == SHARING.replace("Z1", "1.1")
    assert "already taken" in editor.post("rename", index=0, id="A1")[1]["message"]


def test_a_refusal_names_its_field_and_keeps_the_last_good_sheet(serve):
    editor = serve()
    good = editor.get("sheet", id="A1")
    editor.do("change", path=B, value="wide")
    sheet, results = editor.get("sheet", id="A1"), editor.get("results")
    assert good["current"] and not sheet["current"] and sheet["html"] == good["html"]
    assert [fault["path"] for fault in results["faults"]] == [B]
    assert list(results["positions"]) == ["Z1"]


def test_only_forces_that_fit_are_offered(serve):
    editor = serve()
    offered = editor.get("offers", id="A1", name="V_d", unit="kN")
    assert [one["value"] for one in offered] == ["from Z1.V_d", "from Z1.F_d"]
    assert editor.get("offers", id="A1", name="M_d", unit="kNm") == []
    assert editor.get("offers", id="Z1", name="V_d", unit="kN") == []


def test_a_floor_and_the_girder_that_it_names_are_offered_to_each_other(serve):
    joists = {"id": "J", "type": "beam", "material": "C24", "b": "120 mm", "h": "240 mm", "spans": ["4 m"]}
    joists |= {"lateral_restraint": "continuous", "loads": [{"action": "permanent", "q": "2 kN/m"}]}
    girder = joists | {"id": "U", "loads": [{"reaction": "J.B", "spacing": True}]}
    joists |= {"spacing": "625 mm", "vibration": {"demand": "lower", "width": "4 m", "girder": {"position": "U"}}}
    editor = serve(project_text(joists, girder))
    assert [one["value"] for one in editor.get("offers", id="U", role="support")] == ["J.A", "J.B"]
    assert [one["value"] for one in editor.get("offers", id="J", role="position", name="position")] == ["U"]
    assert editor.get("offers", id="J", role="support") == []


def test_the_suggested_screws_make_the_notch_pass(serve):
    editor = serve(SMALL.replace("h_ef: 400", "h_ef: 305").replace("20 kN", "24 kN"))
    sheet = editor.get("sheet", id="A1")
    assert sheet["rating"]["status"] == "fail"
    assert editor.do("reinforce", index=1)["data"]["positions"][1]["reinforcement"] == sheet["suggestion"]["keys"]
    assert editor.get("sheet", id="A1")["rating"]["status"] == "pass"


@pytest.mark.parametrize("folder", PROJECTS, ids=lambda folder: folder.name)
def test_an_edit_changes_only_its_own_lines(folder):
    text, chance = (folder / "project.yaml").read_text("utf-8"), random.Random(19)
    spans = [one for one in spans_of(text).walk() if one.kind == "scalar"]
    for span in chance.sample(spans, 6):
        value = chance.choice(["2,5 m", "a: b # c", "[x]", "18 cm"])
        edited = changed(text, Change("set", as_read(span.path), value), "shared", {})
        assert value_at(read_yaml(edited).data, as_read(span.path)) == value
        first, last = (text.count("\n", 0, at) for at in (span.entry, span.end))
        lines = difflib.SequenceMatcher(None, text.split("\n"), edited.split("\n"), autojunk=False).get_opcodes()
        assert all(first <= start and end <= last + 1 for what, start, end, *_ in lines if what != "equal")


@pytest.mark.parametrize("folder", PROJECTS, ids=lambda folder: folder.name)
def test_renaming_the_most_named_position_keeps_who_takes_from_whom(folder):
    text = (folder / "project.yaml").read_text("utf-8")
    data = read_yaml(text).data
    sources, ids = sources_of(data), [id_of(one) for one in data["positions"]]
    old = max(ids, key=lambda id: sum(id in named for named in sources.values()))
    after = sources_of(read_yaml(renamed(text, ids.index(old), "N.9")).data)
    new = {id: id for id in ids} | {old: "N.9"}
    assert after == {new[id]: {new[one] for one in named} for id, named in sources.items()}


def test_a_copy_keeps_the_comments_and_moves_past_its_original(serve):
    editor = serve(SHARING)
    editor.do("copy", index=1, id="A3")
    assert editor.text.count("b: 200 mm   # as delivered") == 2 and editor.text.count("&notch") == 1
    before = editor.get("document")["data"]["positions"]
    after = editor.do("change", verb="move", path=["positions", 1], index=3)["data"]["positions"]
    assert [one["id"] for one in after] == ["Z1", "A3", "A2", "A1"]
    assert after == [before[index] for index in (0, 2, 3, 1)]
