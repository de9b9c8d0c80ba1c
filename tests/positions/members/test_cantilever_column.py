"""The horizontal force of a reaction on a column, against statics worked anew."""

from math import radians, tan

import pytest
from pytest import approx

from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.positions.members.roofs import RAFTER, last, notices
from tests.reading_pdfs import page_texts
from tests.running import limit, refusal_of, run, value

# Wind at right angles to a rafter on a roller: its whole horizontal part goes to the pin.
ROOF = RAFTER | {"loads": [{"action": "permanent", "q": "1 kN/m²"}, {"action": "wind", "q": "0.5 kN/m²"}]}
H = 0.5 * 0.8 * 4 * tan(radians(30))
LENGTHS = {"id": "S", "length": "3 m", "l_ef_y": "6 m", "l_ef_z": "3 m", "self_weight": False}
TIMBER = LENGTHS | {"type": "column", "material": "C24", "b": "140 mm", "h": "200 mm"}
STEEL = LENGTHS | {"type": "steel_column", "section": "HEA 120", "steel": "S235"}
PAD = {"type": "footing", "shape": "pad", "b": "1 m", "l": "1 m", "h": "0.8 m", "b_c": "0.2 m", "l_c": "0.2 m"}
PAD |= {"embedment": "0.8 m", "concrete": "C20/25", "sigma_R_d": "200 kN/m²", "loads": [{"reaction": "S.A"}]}


def post(column=TIMBER, *, load=None, **keys):
    return column | {"loads": [{"reaction": "SP.A"} | (load or {})]} | keys


@pytest.mark.parametrize("column", [TIMBER, STEEL])
def test_a_cantilever_takes_it(column):
    record = last(ROOF, post(column))
    assert [value(record, "M_y_d", "kNm"), value(record, "H_A_d", "kN")] == approx([1.5 * H * 3, 1.5 * H])
    assert "shear" in {one.id for one in record.verifications}
    assert "is applied at the head" in notices(record)
    assert limit(record, "cantilever") == "pass"


@pytest.mark.parametrize(
    "keys", [{"l_ef_y": "3 m"}, {"load": {"horizontal": False}}, {"load": {"along": "b"}}], ids=str
)
def test_a_held_head_leaves_it_to_the_bracing(keys):
    record = last(ROOF, post(**keys))
    assert not {"M_y_d", "M_z_d", "H_A_d"} & set(record.values)
    assert "is not applied here" in notices(record)


def test_it_acts_along_the_side_that_sways():
    assert value(last(ROOF, post(l_ef_y="3 m", l_ef_z="6 m")), "M_z_d", "kNm") == approx(1.5 * H * 3)


def test_a_head_that_sways_both_ways_needs_the_direction():
    assert limit(last(ROOF, post(l_ef_z="6 m")), "along") == "fail"
    record = last(ROOF, post(l_ef_z="6 m", load={"along": "b", "horizontal": True}))
    assert (limit(record, "along"), value(record, "M_z_d", "kNm")) == (None, approx(1.5 * H * 3))
    assert "horizontal force of SP.A" not in notices(record)


@pytest.mark.parametrize("l_ef", ["3 m", "5.99 m"])
def test_a_cantilever_buckles_over_twice_its_length(l_ef):
    assert limit(last(ROOF, post(l_ef_y=l_ef, load={"horizontal": True})), "cantilever") == "fail"


@pytest.mark.parametrize("e", ["50 mm", "-50 mm"])
def test_an_eccentricity_never_relieves_it(e):
    record = last(ROOF, post(load={"e_z": e, "factor": 2}))
    assert value(record, "M_y_d", "kNm") == approx(2 * 1.5 * H * 3 + 0.05 * value(record, "N_c_d", "kN"))


def test_the_footing_takes_the_force_and_its_moment():
    record = last(ROOF, post(), PAD)
    assert [value(record, "H_b_W_k", "kN"), value(record, "M_b_W_k", "kNm")] == approx([H, 3 * H])
    assert "fixing_moment" not in dict(record.not_verified)
    assert "fixing_moment" in dict(last(ROOF, post(load={"e_z": "50 mm"}), PAD).not_verified)


def test_a_member_beneath_says_what_it_leaves_out():
    below = post(id="U", l_ef_y="3 m", load={"reaction": "S.A"})
    assert "S.A is the foot of a cantilever" in notices(last(ROOF, post(), below))


def test_only_a_reaction_has_the_keys():
    typed = TIMBER | {"loads": [{"action": "snow", "N_c": "1 kN", "horizontal": True}]}
    assert "Only a `reaction` has this" in refusal_of(typed)


@pytest.mark.parametrize(("language", "words"), [("en", "cantilever, along"), ("de", "Kragstütze, längs")])
def test_the_sheet_says_how_it_is_taken(language, words):
    assert words in " ".join(page_texts(pdf_report(Report(run(ROOF, post()), language))))
