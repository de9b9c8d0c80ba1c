"""A joist on a girder's side. Expected values are worked here, in N and mm. The screw's values are invented."""

from math import cos, radians, sin, sqrt

import pytest

from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import eta, limit, project_text, refusal_of, run, run_text, value

SCREW = {"type": "screw", "name": "VG", "approval": "example values", "d": "8 mm", "d_1": "5 mm", "rho_a": "350 kg/m³"}
SCREW |= {"f_ax_k": "11 N/mm²", "f_tens_k": "20 kN", "f_y_k": "1000 N/mm²"}
SCREW |= {"a_1": "40 mm", "a_2": "20 mm", "a_3": "40 mm", "a_4": "24 mm"}
JOIST, GIRDER = {"material": "C24", "b": "100 mm", "h": "220 mm"}, {"material": "GL24h", "b": "160 mm", "h": "320 mm"}
JOINT = {"type": "screw_joint", "product": SCREW, "arrangement": "joist", "joist": JOIST, "girder": GIRDER}
JOINT |= {"pairs": 2, "length": "280 mm", "inclination": "40°", "F_d": "12 kN"}
K, BETA = 0.9 / 1.3, radians(40)
M, Z = 140 * sin(BETA), 140 * cos(BETA)


def joint(**keys):
    return run_text(project_text(JOINT | keys), draws=False).positions[0].record


def splitting(h_e):
    return K * 14 * M * sqrt(h_e / (1 - h_e / 320))


def test_the_thread_in_the_joist_governs():
    record = joint()
    F_ax_Rk = 11 * 8 * 140 / (1.2 * sin(BETA) ** 2 + cos(BETA) ** 2)
    assert [value(record, name, "mm") for name in "mz"] == pytest.approx([M, Z])
    for id in ("withdrawal", "pushing_in"):
        assert eta(record, id) == pytest.approx(12000 / (2 * cos(BETA)) / (2**0.9 * K * F_ax_Rk))
    assert eta(record, "girder.splitting") == pytest.approx(12000 / splitting(320 - Z))
    assert (record.status, record.chosen.brief.en) == ("pass", "4 Ø8 × 280")


def test_uplift_splits_the_girder_from_its_top():
    assert eta(joint(F_rev_d="10 kN"), "girder.splitting") == pytest.approx(10000 / splitting(Z))


def test_it_carries_what_a_crossed_lap_with_the_same_threads_does():
    members = [
        {"material": "C24", "t": f"{M:.9f} mm", "angle": "90°", "end_grain": True},
        {"material": "GL24h", "t": "160 mm", "angle": "90°"},
    ]
    lap = {name: JOINT[name] for name in ("type", "product", "length", "inclination", "F_d")}
    lap |= {"arrangement": "crossed", "members": members, "rows": 1, "per_row": 2}
    assert eta(joint(), "buckling") == pytest.approx(eta(run(lap).positions[0].record, "buckling"))


@pytest.mark.parametrize(
    ("id", "kept", "broken"),
    [
        ("width", {}, {"joist": JOIST | {"b": "99 mm"}}),
        ("width", {"pairs": 1, "joist": JOIST | {"b": "60 mm"}}, {"pairs": 1, "joist": JOIST | {"b": "59 mm"}}),
        ("width", {"a_1": "40 mm"}, {"a_1": "41 mm"}),
        ("a_1", {"a_1": "40 mm"}, {"a_1": "39 mm"}),
        ("a_3", {"length": "250 mm"}, {"length": "248 mm"}),
        ("a_4", {"length": "150 mm"}, {"length": "149 mm"}),
        ("reach", {"joist": JOIST | {"h": "306 mm"}}, {"joist": JOIST | {"h": "307 mm"}}),
        ("thickness", {"product": SCREW | {"t_min": "100 mm"}}, {"product": SCREW | {"t_min": "101 mm"}}),
        ("screw_angle", {"inclination": "60°"}, {"inclination": "61°"}),
    ],
)
def test_both_sides_of_each_limit(id, kept, broken):
    assert [limit(joint(**keys), id) for keys in (kept, broken)] == ["pass", "fail"]


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"length": "290 mm"}, "sticks out of the timber by 2.8 mm"),
        ({"girder": GIRDER | {"b": "80 mm"}}, "sticks out of the timber by 15.5 mm"),
        ({"thread_length": "100 mm"}, "does not apply to the arrangement joist"),
        ({"arrangement": "crossed"}, "Add `members`"),
    ],
)
def test_refusals(keys, words):
    assert words in refusal_of(JOINT | keys)


def test_the_sheet_says_where_the_screws_start():
    text = " ".join(page_texts(pdf_report(Report(run(JOINT), "en"))))
    for words in ("crossed at 40°", "Screw's start from the joint", "89.99 mm", "tops flush"):
        assert words in text


@pytest.mark.parametrize(
    "keys",
    [
        {"F_d": "from T.R_A_d"},
        {"F_d": "from T.R_A_d_min"},
        {"F_d": "from T.R_A_d", "F_rev_d": "from T.R_A_d_min"},
        {"F_d": "from T.R_A_d_min", "F_rev_d": "from T.R_A_d"},
    ],
    ids=str,
)
def test_a_passed_uplift_splits_the_girder_from_its_top_in_either_key(keys):
    beam = JOIST | {"id": "T", "type": "beam", "spans": "4 m", "lateral_restraint": "continuous", "self_weight": False}
    beam["loads"] = [{"action": "permanent", "q": "1 kN/m"}, {"action": "wind", "q": "-4 kN/m"}]
    record = run(beam, JOINT | keys | {"load_duration": "each", "code": "EN-2014"}).positions[1].record
    assert eta(record, "girder.splitting") == pytest.approx((1.5 * 8000 - 0.9 * 2000) / splitting(Z))
