"""Renaming and deleting positions that the cells of tables name."""

import codecs

import openpyxl
import pytest

from tests.editor.asking import SCHEDULED

TABLE = 'title ; b [mm];V_d\r\n"Träger;\r\nfrom Z1.F_d"; 200 ;  from Z1.F_d \r\n\r\nZ1;180;"aus Z1.V_d"\r\nc;160;9 kN'


def with_table(serve, data, text=SCHEDULED):
    editor = serve(text)
    (table := editor.file.with_name("notches.csv")).write_bytes(data)
    return editor, table


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_LE, "utf-16-le")]
)
def test_only_the_cells_that_refer_to_it_follow_and_undoing_restores_them(serve, mark, encoding):
    before = mark + TABLE.encode(encoding)
    after = mark + TABLE.replace("  from Z1", "  from Ö7").replace("aus Z1", "aus Ö7").encode(encoding)
    editor, table = with_table(serve, before)
    editor.do("rename", index=0, id="Ö7")
    assert table.read_bytes() == after
    assert editor.get("results")["faults"] == []
    editor.do("undo")
    assert (editor.text, table.read_bytes()) == (SCHEDULED, before)
    editor.do("redo")
    assert table.read_bytes() == after


def test_an_id_with_the_delimiter_is_quoted(serve):
    editor, table = with_table(serve, b"b [mm],V_d\n200,from Z1.F_d\n")
    editor.do("rename", index=0, id="1,1")
    assert table.read_bytes() == b'b [mm],V_d\n200,"from 1,1.F_d"\n'


def test_undoing_never_overwrites_a_table_that_has_changed_since(serve):
    editor, table = with_table(serve, TABLE.encode())
    editor.do("rename", index=0, id="Y1")
    table.write_bytes(theirs := table.read_bytes().replace(b"180", b"140"))
    status, answer = editor.post("undo")
    assert status == 409 and "notches.csv" in answer["message"]
    assert table.read_bytes() == theirs and "id: Y1" in editor.text


def test_an_id_that_the_tables_encoding_lacks_is_asked_about(serve):
    editor, table = with_table(serve, before := TABLE.encode("cp1252"))
    assert editor.post("rename", index=0, id="Δ1")[1]["message"].endswith("\nnotches.csv: C2, C5")
    assert (editor.text, table.read_bytes()) == (SCHEDULED, before)


def test_a_workbooks_cells_are_named_before_renaming_and_it_is_never_written(serve):
    editor, book = serve(text := SCHEDULED.replace(".csv", ".xlsx")), openpyxl.Workbook()
    for row in (["b [mm]", "V_d"], [200, "9 kN"], [180, "from Z1.F_d"]):
        book.active.append(row)
    book.save(file := editor.file.with_name("notches.xlsx"))
    before = file.read_bytes()
    status, answer = editor.post("rename", index=0, id="Y1")
    assert (status, answer["kind"], editor.text) == (409, "left", text)
    assert answer["message"].endswith("\nnotches.xlsx, sheet “Sheet”: B3")
    editor.do("rename", index=0, id="Y1", anyway=True)
    assert (editor.text, file.read_bytes()) == (text.replace("Z1", "Y1"), before)


def test_a_table_that_cannot_be_read_is_named_as_a_doubt(serve):
    editor, _ = with_table(serve, b"b [mm];what\n200;from Z1.F_d\n")
    assert "table of Pos. S cannot be read" in editor.post("rename", index=0, id="Y1")[1]["message"]


@pytest.mark.parametrize(
    ("table", "expected"), [(b"b;V_d\n200 mm;9 kN\n", "T.1"), (b"id;b;V_d\nS.1;200 mm;9 kN\n", "S.1")]
)
def test_references_to_a_schedules_row_follow_unless_the_row_has_its_own_id(serve, table, expected):
    editor, _ = with_table(serve, table, SCHEDULED + "  - {id: Z2, type: custom, steps: [{given: F = from S.1.V_d}]}\n")
    version = editor.get("document")["version"]
    assert editor.get("dependents", index=2, version=version)["positions"] == ["Z2"]
    editor.do("rename", index=2, id="T")
    assert f"from {expected}.V_d" in editor.text
    assert editor.get("results")["faults"] == []
    assert "already taken" in editor.post("rename", index=0, id=expected)[1]["message"]


def test_deleting_names_who_depends_on_it_through_a_table(serve):
    editor, _ = with_table(serve, TABLE.encode())
    found = editor.get("dependents", index=0, version=editor.get("document")["version"])
    assert found == {"positions": ["A1", "S"], "tables": ["notches.csv: C2, C5"]}
