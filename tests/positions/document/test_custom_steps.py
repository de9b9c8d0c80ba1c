"""Conditions, tables, limits and reactions in `custom`. Expected values are worked here."""

import pytest

from calcdoc.core.parser import parse_formula
from calcdoc.core.serialise import record_data
from tests.running import eta, limit, project_text, refusal_of, run_text, value

TABLE = [["0.1 m", "8 kN"], ["200 mm", "10 kN"], ["300 mm", "11000 N"]]
FORCE = {"id": "K", "type": "combination"}
FORCE |= {"loads": [{"action": "permanent", "value": "10 kN"}, {"action": "snow", "value": "1 kN"}]}
COLUMN = {"type": "column", "material": "C24", "b": "20 cm", "h": "20 cm", "self_weight": False}
COLUMN |= dict.fromkeys(("length", "l_ef_y", "l_ef_z"), "3 m")


def custom(*steps):
    return {"id": "Z", "type": "custom", "steps": list(steps)}


def first(*positions):
    return run_text(project_text(*positions), draws=False).positions[0].record


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("if(h < 150 mm; 1; 2)", 2),
        ("if(h <= 15 cm; 1; 2)", 1),
        ("wenn(h > 0.1 m, 1, 2)", 1),
        ("3 * if(h >= 200 mm; 1; if(h >= 100 mm; 2; 4))", 6),
        ("if(h > 150 mm; 1 mm / (h - 150 mm); 7)", 7),
        ("if(h > 1 m; max(1 / 0; 2) + 1; 7)", 7),
        ("if(h > 1 m; h; 0) / h", 0),
    ],
)
def test_if(formula, expected):
    record = first(custom({"given": "h = 150 mm"}, {"calc": f"k = {formula}"}))
    assert value(record, "k") == expected
    assert parse_formula(record_data(record)["steps"][0]["substituted"], {}).value == expected


def test_if_follows_each_combination_of_a_passed_force():
    steps = custom({"given": "F_d = from K.E_d_max"}, {"calc": "N_d = if(F_d > 14 kN; F_d; 2 * F_d)"})
    product = {"type": "connector", "name": "H", "approval": "none", "rho_a": "350 kg/m³", "R_1_k": "100 kN"}
    taker = {"type": "connector", "product": product, "material": "C24", "load_duration": "each"}
    record = first(taker | {"F_1_d": "from Z.N_d"}, steps, FORCE)
    assert eta(record, "direction_1") == pytest.approx(2 * 13.5 / (0.6 * 100 / 1.3))


@pytest.mark.parametrize("table", [TABLE, TABLE[::-1]])
@pytest.mark.parametrize(
    ("h", "expected", "status"),
    [
        ("99 mm", 8, "fail"),
        ("10 cm", 8, "pass"),
        ("0.125 m", 8.5, "pass"),
        ("280 mm", 10.8, "pass"),
        ("0.3 m", 11, "pass"),
        ("301 mm", 11, "fail"),
    ],
)
def test_a_table(table, h, expected, status):
    record = first(custom({"given": f"h = {h}"}, {"lookup": "R", "at": "h", "table": table}))
    assert (value(record, "R", "kN"), limit(record, "table_R")) == (pytest.approx(expected), status)


def test_a_table_of_a_passed_force_says_that_it_is_read_once():
    lookup = {"lookup": "k", "at": "G", "table": [["0 kN", "1"], ["90 kN", "2"]]}
    record = first(custom({"given": "F_d = from K.E_d_max"}, {"calc": "G = 2 * F_d"}, lookup), FORCE)
    assert "only for the named value" in record.notices[0].en


def test_limits_are_counted_apart_from_verifications():
    record = first(custom({"verify": "1 <= 2"}, {"limit": "1 < 2"}, {"limit": "2 < 2"}, {"verify": "1 <= 4"}))
    assert [limit(record, f"limit_{n}") for n in "12"] == ["pass", "fail"]
    assert (eta(record, "verification_2"), record.status) == (0.25, "out_of_scope")


def test_a_column_takes_its_reactions():
    steps = custom(
        {"calc": "R_A_G_k = 2 kN/m * 5 m"},
        {"reaction": "A", "action": "permanent", "value": "R_A_G_k"},
        {"reaction": "A", "action": "imposed_A", "value": "6 kN"},
        {"reaction": "A", "action": "imposed_A", "value": "-1 kN"},
        {"reaction": "A", "action": "wind", "case": "left", "value": "-9 kN", "horizontal": "2 kN"},
        {"reaction": "A", "action": "wind", "case": "right", "value": "3 kN"},
        {"reaction": "B", "action": "snow", "value": "50 kN"},
    )
    record = first(COLUMN | {"loads": [{"reaction": "Z.A"}]}, steps)
    assert value(record, "R_A_d", "kN") == pytest.approx(13.5 + 1.5 * 6 + 0.9 * 3)
    assert value(record, "R_A_d_min", "kN") == pytest.approx(9 - 1.5 * 9 - 1.05)
    assert any("horizontal force" in notice.en for notice in record.notices)


def test_a_line_support():
    steps = custom({"reaction": "A", "action": "permanent", "value": "4 kN/m", "length": "3 m"})
    slab = {"type": "footing", "shape": "slab", "loads": [{"reaction": "Z.A"}]}
    assert value(first(slab, steps), "N_G_k", "kN") == pytest.approx(12)


def test_a_design_value_as_a_reaction_is_noticed():
    record = first(custom({"given": "F_d = 3 kN"}, {"reaction": "A", "action": "snow", "value": "F_d"}))
    assert "from a design value" in record.notices[0].en


@pytest.mark.parametrize(
    ("step", "words"),
    [
        ({"calc": "k = if(h < 1 m; 1)"}, "if(condition; then; otherwise)"),
        ({"calc": "k = if(h; 1; 2)"}, "needs <=, <, >= or >"),
        ({"calc": "k = if(h < 1; 1; 2)"}, "do not go together"),
        ({"calc": "k = if(h < 1 m; 1 kN; 2 m)"}, "do not go together"),
        ({"calc": "k = if(h < 1 m; 1 / 0; 2)"}, "Division by zero"),
        ({"lookup": "k", "at": "h"}, "Add `table`"),
        ({"lookup": "k", "at": "b", "table": TABLE}, "“b” is unknown"),
        ({"lookup": "k", "at": "h", "table": [["100", "1"], ["200", "2"]]}, "The unit is missing"),
        ({"lookup": "k", "at": "h", "table": [*TABLE, ["300 mm", "1 kN"]]}, "table.4: The first column must rise"),
        ({"lookup": "k", "at": "h", "table": [*TABLE, ["400 mm", "1"]]}, "table.4: The units do not fit"),
        ({"calc": "k = 1", "at": "h"}, "applies only to: lookup"),
        ({"reaction": "A", "value": "1 kN"}, "Add `action`"),
        ({"reaction": "A", "action": "accidental", "value": "1 kN"}, "Add `load_duration`"),
        ({"reaction": "A", "action": "permanent", "case": "x", "value": "1 kN"}, "always and everywhere"),
        ({"reaction": "P1.A", "action": "snow", "value": "1 kN"}, "a name such as A"),
        ({"reaction": "A", "action": "snow", "value": "1 kN/m"}, "together with `length`"),
        ({"reaction": "A", "action": "snow", "value": "1 kN/m", "length": "0 m"}, "must be a length"),
        ({"reaction": "B", "action": "snow", "value": "1 kN/m", "length": "h"}, "the same `length`"),
    ],
)
def test_refusals(step, words):
    assert words in refusal_of(
        custom({"given": "h = 150 mm"}, {"reaction": "B", "action": "wind", "value": "1 kN"}, step)
    )


@pytest.mark.parametrize(
    ("cases", "extremes"), [((None, None), [30, -22.5]), (("a", None), [30, -22.5]), (("a", "a"), [7.5])]
)
def test_pressure_and_suction_cancel_only_in_the_same_case(cases, extremes):
    steps = [
        {"reaction": "A", "action": "wind", "value": size} | ({"case": case} if case else {})
        for size, case in zip(("20 kN", "-15 kN"), cases, strict=True)
    ]
    record = first(COLUMN | {"loads": [{"reaction": "Z.A"}]}, custom(*steps))
    names = [name for name in ("R_A_d", "R_A_d_min") if name in record.values]
    assert [value(record, name, "kN") for name in names] == pytest.approx(extremes)
