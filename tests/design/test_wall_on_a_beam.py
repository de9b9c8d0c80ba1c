"""A racked wall's overturning moment on the beam beneath it, against statics worked anew."""

import pytest
from pytest import approx

from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import eta, limit, run, value
from tests.walled import load, records, said, wall

# 6 kN at a height of 2.75 m. From 1 m to 3.5 m, the ends' forces stand at 1.1 m and 3.4 m.
M = 16.5
WIND = load("wind", H=6)
ON = {"reaction": "P1.A", "start": "1 m", "end": "3.5 m"}
SPAN = {"id": "T", "code": "EN-2014", "spans": ["5 m"], "self_weight": False, "lateral_restraint": "continuous"}
TIMBER = SPAN | {"type": "beam", "material": "GL24h", "b": "160 mm", "h": "320 mm"}
STEEL = SPAN | {"type": "steel_beam", "section": "IPE 270", "steel": "S235"}
POST = {"type": "column", "material": "C24", "b": "160 mm", "h": "160 mm", "self_weight": False}
POST |= dict.fromkeys(("length", "l_ef_y", "l_ef_z"), "2.5 m")


def under(*loads, beam=TIMBER, on=ON, **keys):
    return records(wall(*loads), beam | {"loads": [on]} | keys)[1]


def extremes(record, support="A"):
    return [value(record, f"R_{support}_d{end}", "kN") for end in ("", "_min")]


@pytest.mark.parametrize("beam", [TIMBER, STEEL])
def test_both_supports_press_and_lift(beam):
    record = under(WIND, beam=beam)
    assert extremes(record) == extremes(record, "B") == approx([1.5 * M / 5, -1.5 * M / 5])
    assert abs(value(record, "M_d", "kNm")) == approx(1.5 * M / 5 * 1.6)
    assert abs(value(record, "V_d", "kN")) == approx(1.5 * (M / 2.3 - M / 5))
    assert "wall_shear_1" in dict(record.not_verified)
    assert "Neither is applied" not in said(record)


def test_the_pair_stays_together_across_a_support():
    """By the three-moment equation, a force F at a from an end support gives M_B = −F a (l² − a²) / (4 l²)."""
    record = under(WIND, spans=["3 m", "3 m"])
    F = M / 2.3
    M_B = F * (1.1 * (9 - 1.1**2) - 2.6 * (9 - 2.6**2)) / 36
    R_A = 1.5 * (F * 1.9 / 3 - M_B / 3)
    assert extremes(record) == approx([R_A, -R_A])


def test_a_factor_and_a_wall_that_is_longer_than_the_span_keep_the_moment():
    record = under(WIND, on={"reaction": "P1.A", "factor": 2}, spans=["2.28 m"])
    assert extremes(record) == approx([3 * M / 2.28, -3 * M / 2.28])


def test_two_walls_tip_the_same_way():
    first, second = ({"reaction": "P1.A", "start": f"{x} m", "end": f"{x + 2.5} m"} for x in (0, 2.5))
    _, record = records(wall(WIND), TIMBER | {"loads": [first, second]})
    assert extremes(record) == approx([3 * M / 5, -3 * M / 5])


def test_the_cases_of_the_wind_keep_their_names_further_down():
    above = wall(WIND, load("wind", q=2, case="a"), load("wind", q=-2, case="b"))
    more = [load("wind", N_c=10, case="a"), load("wind", N_c=-1, case="b")]
    *_, post = records(above, TIMBER | {"loads": [ON]}, POST | {"loads": [{"reaction": "T.A"}, *more]})
    assert extremes(post) == approx([1.5 * (2.75 + M / 5 + 10), -1.5 * (2.75 + M / 5 + 1)])


def test_a_permanent_lean_acts_either_way_and_holds_nothing_down():
    above = wall(WIND, load("permanent", H=1), load("permanent", q=2))
    _, beam, post = records(above, TIMBER | {"loads": [ON]}, POST | {"loads": [{"reaction": "T.A"}]})
    G, lean = 2.75, 2.75 / 5
    expected = [1.35 * (G + lean) + 1.5 * M / 5, 0.9 * G - 1.1 * lean - 1.5 * M / 5]
    assert extremes(beam) == approx(expected)
    assert extremes(post) == approx(expected)


def test_an_eccentric_post_takes_every_action_of_the_lean():
    leaning = [load(action, H=1) for action in ("permanent", "imposed_A", "snow")]
    post = POST | {"loads": [{"reaction": "T.A", "e_z": "20 mm"}]}
    *_, record = records(wall(WIND, *leaning), TIMBER | {"loads": [ON]}, post)
    assert extremes(record)[0] == approx(1.5 * M / 5 + (1.35 + 1.05 + 0.75) * 0.55)


def test_a_hole_sees_the_whole_pair():
    hole = {"at": "2.25 m", "method": "prEN-2023", "shape": "round", "d": "80 mm"}
    assert abs(value(under(WIND, holes=[hole]), "hole_1.V_d", "kN")) == approx(1.5 * (M / 2.3 - M / 5))


@pytest.mark.parametrize(
    "on", [{"reaction": "P1.A"}, ON | {"end": "3.76 m"}, {"reaction": "P1.A", "over": "625 mm", "at": "2 m"}]
)
def test_a_wall_without_its_place_does_not_pass(on):
    assert limit(under(WIND, load("permanent", q=1), on=on), "overturning") == "fail"
    accepted = under(WIND, load("permanent", q=1), on=on, accept={"overturning": "Its ends stand on posts."})
    assert limit(accepted, "overturning") == "accepted"
    assert eta(under(load("permanent", q=1), on=on), "bending") == approx(eta(accepted, "bending"))


@pytest.mark.parametrize(("language", "words"), [("en", "wall tips to the"), ("de", "Wand kippt nach")])
def test_the_sheet_names_the_direction(language, words):
    result = run(wall(WIND), TIMBER | {"loads": [ON], "spans": ["3 m", "3 m"]}, language=language)
    text = " ".join(page_texts(pdf_report(Report(result, language))))
    assert words in text
    assert {"en": "±7.174 kN", "de": "±7,174 kN"}[language] in text


@pytest.mark.parametrize(("end", "partly"), [("3.26 m", False), ("3.24 m", True)])
def test_a_beam_says_when_it_takes_a_part_of_the_wall(end, partly):
    assert ("only a part of it" in said(under(load("permanent", q=1), on=ON | {"end": end}))) == partly


@pytest.mark.parametrize(("over", "less"), [("0.45 m", True), ("0.46 m", False)])
def test_a_pad_says_when_the_end_of_the_wall_would_bring_more(over, less):
    pad = {"type": "footing", "shape": "pad", "concrete": "C20/25", "sigma_R_d": "200 kN/m²"}
    pad |= dict.fromkeys(("b", "l", "h", "embedment"), "0.8 m") | dict.fromkeys(("b_c", "l_c"), "0.2 m")
    _, record = records(wall(WIND), pad | {"loads": [{"reaction": "P1.A", "over": over}]})
    assert ("stands alone" in said(record)) == less
