"""`diaphragm` against an independent calculation."""

import pytest
from pytest import approx

from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import eta, limit, refusal_of, run, value
from tests.walled import BOARD, NAIL, ONE_NAIL, STUDS, load, records, said

WIND = load("wind", q=2)
WALLS = [
    {"id": f"{way}{at}", "direction": way, "at": f"{at} m", "length": "2 m"} for way, at in ("x0", "x4", "y0", "y8")
]
STOREY = {"type": "bracing", "id": "B", "walls": WALLS, "loads": [load("wind", H_y=16), load("wind", H_x=40)]}


def floor(*loads, **keys):
    usual = {
        "type": "diaphragm",
        "code": "EN-2014",
        "material": "C24",
        "length": "10 m",
        "width": "4 m",
        "blocked": True,
    }
    usual |= {"joists": STUDS, "chords": {"b": "60 mm", "h": "120 mm"}, "sheathing": BOARD, "fastener": NAIL}
    return usual | {"loads": list(loads)} | keys


@pytest.mark.parametrize(("width", "depth"), [(4, 4000), (6, 5000)])
def test_shear_flow_and_chords(width, depth):
    record = records(floor(WIND, width=f"{width} m"))[0]
    flow, chord = 3 * 5000 / depth, 3 * 10000**2 / (8 * depth)
    assert eta(record, "fasteners") == approx(flow * 100 / (1.2 * 0.9 * ONE_NAIL / 1.3))
    assert eta(record, "sheathing_shear") == approx(flow / (0.33 * 0.9 * 6.8 / 1.2 * 15))
    assert [eta(record, id) for id in ("tension", "compression")] == approx(
        [chord / 7200 / (0.9 * f / 1.3) for f in (14.5, 21)]
    )
    assert [value(record, "V_A_d", "N"), value(record, "N_d", "N")] == approx([15000, chord])


@pytest.mark.parametrize(
    "loads", [[load("wind", q=1.5), load("wind", H=-5)], [load("wind", q=-2)], [{"from": "B", "direction": "y"}]]
)
def test_loads_add_by_their_size(loads):
    assert value(records(floor(*loads), STOREY)[0], "q_d", "kN/m") == approx(3)


def test_a_lasting_load_may_govern():
    record = records(floor(load("permanent", q=2), load("wind", q=0.1)))[0]
    assert eta(record, "fasteners") == approx(2.7 * 1.25 * 100 / (1.2 * (0.4 * 0.6) ** 0.5 * ONE_NAIL / 1.3))


@pytest.mark.parametrize(
    ("id", "kept", "broken"), [("span", {"length": "24 m"}, {"length": "24.1 m"}), ("blocked", {}, {"blocked": False})]
)
def test_both_sides_of_each_limit(id, kept, broken):
    assert [limit(one, id) for one in records(floor(WIND, **kept), floor(WIND, **broken))] == ["pass", "fail"]


@pytest.mark.parametrize(("entry", "words"), [({"from": "B"}, "Add `direction`"), (load("wind"), "either `q` or `H`")])
def test_refusals(entry, words):
    assert words in refusal_of(floor(entry), STOREY)


def test_the_sheet():
    text = " ".join(page_texts(pdf_report(Report(run(floor(WIND)), "en"))))
    for words in ("OSB/3 15 mm, nails 2.8 × 65 at 100 mm", "Force in a chord", "9.375 kN", "9.2.3"):
        assert words in text


def test_chords_of_lvl_take_the_length_factor():
    (record,) = records(floor(WIND, material="LVL 48 P"))
    f_t_d = 0.3 ** (0.15 / 2) * 0.9 * 35 / 1.2
    assert eta(record, "tension") == approx(3 * 10000**2 / (8 * 4000) / (60 * 120) / f_t_d)
    assert (value(record, "l_s", "mm"), value(record, "s")) == (100, 0.15)


@pytest.mark.parametrize(("at", "status"), [(4, None), (4.8, "pass"), (4.81, "fail"), (1, "fail")])
def test_a_force_off_the_middle_is_no_uniform_load(at, status):
    storey = STOREY | {"loads": [load("wind", H_y=16, at=at)]}
    _, record = records(storey, floor({"from": "B", "direction": "y"}, length="8 m"))
    assert limit(record, "uniform_load") == status


@pytest.mark.parametrize(("direction", "length", "doubted"), [("y", 8, False), ("y", 4, True), ("x", 8, True)])
def test_a_span_that_is_not_between_the_walls_gets_a_notice(direction, length, doubted):
    _, record = records(STOREY, floor({"from": "B", "direction": direction}, length=f"{length} m"))
    assert ("Check `length` and `direction`" in said(record)) == doubted
