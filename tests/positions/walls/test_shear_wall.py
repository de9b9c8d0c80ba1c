"""`shear_wall` against an independent calculation."""

from math import pi, sqrt

import pytest
from pytest import approx

from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import eta, limit, refusal_of, run, value
from tests.walled import NAIL, ONE_NAIL, SHEATHING, STUDS, load, records, said, stiffness, wall

WIND = load("wind", H=6)
C = 1250 / 1375
STAPLE = {"type": "staple", "d": "1.5 mm", "length": "50 mm", "crown_angle": "45°", "spacing": "100 mm"}
JOISTS = {
    "type": "beam",
    "id": "D",
    "material": "C24",
    "b": "80 mm",
    "h": "220 mm",
    "spans": ["4 m"],
    "self_weight": False,
}
JOISTS |= {"bearing_length": "100 mm", "lateral_restraint": "continuous", "loads": [load("permanent", q=1)]}


def checked(*loads, **keys):
    return records(wall(*loads, **keys))[0]


def k_c(length, depth, E=7400):
    relative = length * sqrt(12) / depth / pi * sqrt(21 / E)
    k = 0.5 * (1 + 0.2 * (relative - 0.3) + relative**2)
    return 1 / (k + sqrt(k**2 - relative**2))


def test_racking_and_the_board():
    record, flow = checked(WIND), 9000 / (2500 * C)
    assert eta(record, "racking") == approx(flow * 100 / (1.2 * 0.9 * ONE_NAIL / 1.3)) == approx(0.7097, abs=1e-4)
    board = 0.33 * 0.9 * 6.8 / 1.2
    assert eta(record, "sheathing_shear") == approx(flow / (board * 15))
    assert eta(record, "sheathing_buckling") == approx(flow / (board * 35 * 15**2 / 625))
    assert eta(record, "sway") == approx(9000 * 1.5 * 1.3 / stiffness() / 27.5)


@pytest.mark.parametrize(("edges", "inside"), [(100, 200), (160, 300)])
def test_the_spacing_on_inner_studs(edges, inside):
    record = checked(WIND, fastener=NAIL | {"spacing": f"{edges} mm"})
    assert [one.bound.value for one in record.requirements if one.name == "s_i"] == [inside]


def test_two_sides():
    one, two = checked(WIND), checked(WIND, sheathing=SHEATHING | {"sides": 2})
    assert eta(two, "racking") == approx(eta(one, "racking") / 2)
    assert eta(two, "sheathing_shear") == approx(eta(one, "sheathing_shear") / 2 * 0.33 / 0.5)
    assert value(two, "K", "N/mm") == approx(stiffness(sides=2))


@pytest.mark.parametrize(
    ("length", "l_ef", "counted", "sheets"),
    [(3187, 2500 * C, 2500, 2), (3188, 2500 * C + 688**2 / 1375, 3188, 3), (1000, 1000**2 / 1375, 1000, 1)],
)
def test_only_sheets_of_a_quarter_of_the_height_count(length, l_ef, counted, sheets):
    record = checked(WIND, length=f"{length} mm", z="900 mm")
    assert value(record, "l_ef", "mm") == approx(l_ef)
    assert value(record, "K", "N/mm") == approx(stiffness(counted, sheets))


@pytest.mark.parametrize(("height", "l_ef"), [(2500, 2500 * 5 / 6), (2490, 2500)])
def test_a_horizontal_joint_weakens_narrow_sheets(height, l_ef):
    record = checked(WIND, height=f"{height} mm", sheathing=SHEATHING | {"horizontal_joint": True})
    assert value(record, "v_d", "kN/m") == approx(9000 / l_ef)


def test_the_stiffness_with_staples_an_anchor_and_wide_end_studs():
    record = checked(WIND, fastener=STAPLE, K_anchor="8000 N/mm", studs=STUDS | {"b_end": "100 mm"})
    K_ser = 2 * sqrt(600 * 420) ** 1.5 * 1.5**0.8 / 80
    assert value(record, "K", "N/mm") == approx(stiffness(K_ser=K_ser, b=100, anchor=8000))
    N = 9000 * 2750 / 2300
    assert eta(record, "end_stud.bearing") == approx(N / (160 * 130) / (1.25 * 0.9 * 2.5 / 1.3))
    assert eta(record, "end_stud.buckling") == approx(N / 16000 / (k_c(2750, 160) * 0.9 * 21 / 1.3))


def test_without_the_boards_stiffness_the_sway_is_not_verified():
    board = {name: one for name, one in SHEATHING.items() if name != "G_mean"}
    assert [id for id, _ in checked(WIND, sheathing=board).not_verified] == ["sway"]


def test_the_sign_of_a_force_does_not_matter():
    both = checked(load("wind", H=-4), load("wind", H=2))
    assert eta(both, "racking") == approx(eta(checked(WIND), "racking"))


def test_studs_under_weight_and_wind():
    record = checked(load("permanent", q=10), load("wind", w=-1.2), WIND, opening="2 m")
    strength, W = k_c(2750, 160) * 0.9 * 21 / 1.3, 60 * 160**2 / 6

    def buckling(N, width):
        return N / 9600 / strength + 1.8e-3 * width * 2750**2 / 8 / W / (0.9 * 24 / 1.3)

    N_end = 13.5 * 312.5 + 9000 * 2750 / 2300
    assert eta(record, "stud.buckling") == approx(buckling(13.5 * 625, 625))
    assert eta(record, "end_stud.buckling") == approx(buckling(N_end, 1312.5))
    assert eta(record, "stud.bearing") == approx(13.5 * 625 / (160 * 120) / (1.25 * 0.6 * 2.5 / 1.3))
    assert eta(record, "end_stud.bearing") == approx(N_end / (160 * 90) / (1.25 * 0.9 * 2.5 / 1.3))
    assert eta(record, "end_stud.shear") == approx(1.5 * 1.8e-3 * 1312.5 * 1375 / (0.67 * 9600) / (0.9 * 4 / 1.3))
    Z = 9000 * 2750 / 2300 - 9 * 312.5
    assert eta(record, "tie.bending") == approx(Z / 9600 / (0.9 * 14.5 / 1.3) + buckling(0, 1312.5))
    assert value(record, "H_A_W_k", "kN/m") == approx(-1.2 * 2.75 / 2)


def test_studs_without_sheathing_buckle_in_the_plane():
    record = checked(
        load("permanent", q=10), sheathing=None, fastener=None, z=None, l_ef_z="1.4 m", sill_depth="300 mm"
    )
    assert eta(record, "stud.buckling") == approx(13.5 * 625 / 9600 / (k_c(1400, 60) * 0.6 * 21 / 1.3))
    assert value(record, "k_c_90") == 1
    assert "Z_d" not in record.values
    assert not record.notices


def test_studs_creep_where_the_annex_says_so():
    record = checked(load("permanent", q=10), code="DE-2013", service_class=2)
    assert eta(record, "stud.buckling") == approx(13.5 * 625 / 9600 / (k_c(2750, 160, 7400 / 1.8) * 0.6 * 21 / 1.3))
    assert "verified only as one that carries" in said(record)


@pytest.mark.parametrize(
    ("loads", "inner", "end"),
    [
        ([load("permanent", F=10, at=1)], 10, None),
        ([load("permanent", F=10, at=2.47)], 10 * 0, 10),
        ([load("permanent", F=10, at=0.3)], 10, 10 * 325 / 565),
        ([load("permanent", F=10, at=1), load("permanent", F=4, at=1.2)], 10 + 4 * 425 / 565, None),
        ([load("permanent", q=8, start=0.5, end=1)], 8 * 0.5 * 0.8, 8 * 0.125**2 / 1.25),
        ([load("permanent", q="2 kN/m²", spacing="3 m"), load("permanent", g=0.4)], 7.1 * 0.625, 7.1 * 0.3125),
    ],
)
def test_what_a_stud_carries(loads, inner, end):
    values = checked(*loads).values
    forces = [values[name].value / 1350 if name in values else 0 for name in ("stud.N_c_d", "end_stud.N_c_d")]
    assert forces == approx([inner, end or 0])


@pytest.mark.parametrize(("spacing", "inner", "end"), [(800, 1, 1), (625, 1, 1), (500, 1.4, 1.2), (250, 2.6, 1.8)])
def test_a_joist_may_stand_right_on_a_stud(spacing, inner, end):
    record = records(wall({"reaction": "D.A", "spacing": True}), JOISTS | {"spacing": f"{spacing} mm"})[0]
    assert [value(record, f"{id}.N_c_d", "kN") for id in ("stud", "end_stud")] == approx([2.7 * inner, 2.7 * end])
    assert value(record, "R_A_G_k", "kN/m") == approx(2000 / spacing)


def test_the_self_weight():
    record = checked(WIND, self_weight=True, sheathing=SHEATHING | {"sides": 2})
    assert value(record, "R_A_G_k", "kN/m") == approx(5 * 0.0096 * (2.75 / 0.625 + 2) + 7 * 0.03 * 2.75)


COUPLE = 9 * 2.75 / 2.3


@pytest.mark.parametrize(
    ("loads", "Z_d"),
    [
        ([], COUPLE),
        ([load("permanent", q=4), load("imposed_A", q=5)], COUPLE - 0.9 * 4 * 0.3125),
        # A light roof that lifts loads the hold-downs with half of the wall each.
        ([load("permanent", q=1), load("wind", q=-3)], COUPLE + (4.5 - 0.9) * 2.5 * 1.22 / 2.3),
        ([load("permanent", F=5, at=0)], COUPLE + 1.35 * 5 * 0.03 / 2.3),
        ([load("permanent", F=5, at=0.05), load("permanent", F=3, at=2.45)], COUPLE - 0.9 * 3),
        ([load("permanent", F=5, at=0.1), load("permanent", F=5, at=2.4)], COUPLE),
        ([load("wind", F=-4, at=2)], COUPLE + 6 * 1.97 / 2.3),
        ([load("permanent", q=40)], 0),
    ],
)
def test_the_hold_down(loads, Z_d):
    assert value(checked(WIND, *loads), "Z_d", "kN") == approx(Z_d)


def test_a_wall_that_only_carries_is_held_down_against_uplift():
    record = checked(load("permanent", q=1), load("wind", q=-3), z=None, fastener=None)
    assert value(record, "Z_d", "kN") == approx(3.6 * 2.5 / 2)
    assert "inner studs lift with up to 2.25 kN" in said(record)


def test_a_joint_takes_the_hold_down_with_its_duration():
    members = [{"steel": "S235", "t": "1 mm"}, {"material": "C24", "t": "100 mm", "angle": "0°"}]
    strap = {"type": "nail_joint", "code": "EN-2014", "members": members, "rows": 2, "per_row": 1, "a_2": "20 mm"}
    strap |= {"fastener": {name: one for name, one in NAIL.items() if name != "spacing"}}
    _, passed, typed = records(
        wall(WIND), strap | {"F_d": "from P1.Z_d", "load_duration": "each"}, strap | {"F_d": f"{COUPLE} kN"}
    )
    assert eta(passed, "fasteners") == approx(eta(typed, "fasteners"))
    assert not passed.notices


def test_what_it_passes_down():
    record = checked(WIND, load("snow", q=2), load("snow", F=5, at=1), anchors=4)
    names = {"R_A_S_k": "kN/m", "V_A_W_k": "kN", "M_A_W_k": "kNm", "V_A_d": "kN", "V_1_d": "kN"}
    assert [value(record, *named) for named in names.items()] == approx([4, 6, 16.5, 9, 2.25])


def test_a_wall_below_takes_loads_shear_and_moment():
    above = wall(WIND, load("snow", q=2), load("snow", F=5, at=1))
    _, below = records(above, wall({"reaction": "P1.A"}, load("wind", H=2), floor_depth="250 mm"))
    moment = 6 * 5.75 + 2 * 2.75
    assert [value(below, "V_A_W_k", "kN"), value(below, "M_A_W_k", "kNm")] == approx([8, moment])
    assert value(below, "Z_d", "kN") == approx(1.5 * moment / 2.3)
    assert value(below, "stud.N_c_d", "kN") == approx(1.5 * (5 + 1.25))
    assert not below.notices


@pytest.mark.parametrize(("more", "listed", "shears"), [([], 1, [6, 6]), ([load("wind", H=1, case="b")], 2, [6, 7])])
def test_the_shear_from_above_keeps_its_cases(more, listed, shears):
    above = wall(WIND, load("wind", q=1, case="a"), load("wind", q=-1, case="b"), *more)
    _, below = records(above, wall({"reaction": "P1.A"}, floor_depth="0 m"))
    assert [value(below, f"V_A_W{case}_k", "kN") for case in (1, 2)] == approx(shears)
    assert sum(name.startswith("V_1_") for name in below.values) == listed


def test_a_shorter_wall_above_presses_on_an_inner_stud():
    lower = wall({"reaction": "P1.A", "start": "1 m", "factor": 2}, length="5 m", z="4.8 m", floor_depth="0 m")
    _, below = records(wall(WIND, load("permanent", q=2)), lower)
    assert value(below, "stud.N_c_d", "kN") == approx(2 * (COUPLE + 2.7 * 0.625))
    assert value(below, "R_A_G_k", "kN/m") == approx(2)
    assert "carried down to the base" in said(below)


def test_a_longer_wall_above_leaves_its_other_loads_to_others():
    above = wall(load("permanent", q=2), load("permanent", F=9, at=4), load("permanent", F=5, at=2), length="5 m")
    _, below = records(above, wall({"reaction": "P1.A", "start": "-1 m"}))
    assert value(below, "R_A_G_k", "kN/m") == approx(4)
    assert "reaches beyond this wall" in said(below)


def test_wider_studs_above_stand_on_single_studs_below():
    _, below = records(wall(load("permanent", q=2), studs=STUDS | {"spacing": "1 m"}), wall({"reaction": "P1.A"}))
    assert value(below, "stud.N_c_d", "kN") == approx(2.7)


def test_a_beam_says_what_it_leaves_out():
    _, beam = records(wall(WIND, load("snow", F=5, at=1)), JOISTS | {"loads": [{"reaction": "P1.A"}]})
    assert "overturning moment in the wall's plane" in said(beam)
    assert limit(beam, "overturning") == "fail"
    assert "spread evenly" in said(beam)


@pytest.mark.parametrize(
    ("id", "kept", "broken"),
    [
        ("sheet_width", {"sheathing": SHEATHING | {"width": "688 mm"}}, {"sheathing": SHEATHING | {"width": "687 mm"}}),
        ("sheet_width", {"length": "688 mm", "z": "600 mm"}, {"length": "687 mm", "z": "600 mm"}),
        ("slenderness", {"studs": STUDS | {"spacing": "1560 mm"}}, {"studs": STUDS | {"spacing": "1561 mm"}}),
        ("spacing", {"fastener": NAIL | {"spacing": "150 mm"}}, {"fastener": NAIL | {"spacing": "151 mm"}}),
        ("spacing", {"fastener": STAPLE | {"spacing": "120 mm"}}, {"fastener": STAPLE | {"spacing": "121 mm"}}),
        ("a_1", {"fastener": NAIL | {"spacing": "23.8 mm"}}, {"fastener": NAIL | {"spacing": "23.7 mm"}}),
        ("rib_width", {"studs": STUDS | {"b": "44.8 mm"}}, {"studs": STUDS | {"b": "44.7 mm"}}),
        (
            "rib_width",
            {"studs": STUDS | {"b": "39 mm"}, "fastener": STAPLE},
            {"studs": STUDS | {"b": "38.9 mm"}, "fastener": STAPLE},
        ),
        ("stud_depth", {"studs": STUDS | {"h": "240 mm"}}, {"studs": STUDS | {"h": "241 mm"}}),
        (
            "overlap",
            {"studs": STUDS | {"h": "60 mm"}},
            {"studs": STUDS | {"h": "60 mm"}, "sheathing": SHEATHING | {"sides": 2}},
        ),
    ],
)
def test_both_sides_of_each_limit(id, kept, broken):
    assert limit(checked(WIND, **kept), id) != "fail"
    assert limit(checked(WIND, **broken), id) == "fail"


@pytest.mark.parametrize(
    ("position", "words"),
    [
        (wall(WIND, z=None), "Add `z`"),
        (wall(WIND, z="2501 mm"), "longer than the wall"),
        (wall(WIND, fastener=None), "Add `fastener`"),
        (wall(WIND, service_class=3), "service class 3"),
        (wall(WIND, sheathing=SHEATHING | {"panel": "plywood"}), "Add `rho_k`"),
        (wall(WIND, studs=STUDS | {"b_end": "59 mm"}), "b_end lies between"),
        (wall(load("snow", q=1), sheathing=None), "free in the wall's plane"),
        (wall(load("snow", F=1, at=2.51)), "not on the wall"),
        (wall(load("snow", q=1, start=2, end=1)), "ends before it starts"),
        (wall(load("wind", q="1 kN/m²")), "`w` acts across"),
        (wall(load("wind", H=1, at=1)), "whole wall"),
        (wall(load("wind")), "Give q, F, H, w or g"),
        (wall({"reaction": "A.A"}), "Add `floor_depth`"),
        (wall({"reaction": "A.A", "H": "1 kN"}, floor_depth="0 m"), "load of its own"),
        (wall({"reaction": "A.A"}, length="3 m", floor_depth="0 m"), "differ in length"),
        (wall({"reaction": "A.A", "start": "2.5 m"}, floor_depth="0 m"), "does not stand on"),
    ],
)
def test_refusals(position, words):
    assert words in refusal_of(position, wall(WIND, id="A"))


def test_the_sheet():
    text = " ".join(page_texts(pdf_report(Report(run(wall(WIND)), "en"))))
    chosen = "one side OSB/3 15 mm, nails 2.8 × 65"
    for words in (
        chosen,
        "(9.21)",
        "(9.22)",
        "(9.23)",
        "Force in the hold-down",
        "10.76 kN",
        "Openings in the wall none",
    ):
        assert words in text


def test_a_post_carries_the_point_load_and_the_studs_the_rest():
    loads = load("permanent", q=10), load("permanent", F=40, at=1.25)
    plain, posted = checked(*loads), checked(*loads, studs=STUDS | {"b_post": "200 mm"})
    whole, rest = 1.35 * (40000 + 10 * 625), 1.35 * 10 * 625
    sill, stud = 160 * 1.25 * 0.6 * 2.5 / 1.3, 160 * k_c(2750, 160) * 0.6 * 21 / 1.3
    assert eta(plain, "stud.bearing") == approx(whole / (120 * sill))
    assert [eta(posted, f"{part}.bearing") for part in ("post", "stud")] == approx(
        [whole / (260 * sill), rest / (120 * sill)]
    )
    assert eta(posted, "post.buckling") == approx(whole / (200 * stud))


def test_a_post_relieves_no_end_stud_and_lifts_as_a_stud_does():
    posts = {"studs": STUDS | {"b_post": "200 mm"}}
    at_the_end = load("permanent", F=20, at=0)
    assert eta(checked(at_the_end, **posts), "end_stud.bearing") == eta(checked(at_the_end), "end_stud.bearing")
    assert "lift with up to 6 kN" in said(checked(load("wind", F=-4, at=1.25), **posts))
    assert "b_post lies between" in refusal_of(wall(at_the_end, studs=STUDS | {"b_post": "40 mm"}))


@pytest.mark.parametrize("loads", [[], [WIND]])
def test_a_sill_of_lvl_lies_flat(loads):
    record = checked(load("permanent", q=20), *loads, material="LVL 48 P")
    assert eta(record, "stud.bearing") == approx(1.35 * 20 * 625 / (160 * 120) / (0.6 * 2.2 / 1.2))
    assert value(record, "s") == 0.15


@pytest.mark.parametrize(("h", "status"), [("160 mm", "fail"), ("60 mm", None)])
def test_nails_in_the_edge_of_lvl_are_out_of_scope(h, status):
    record = checked(WIND, material="LVL 48 P", studs=STUDS | {"h": h})
    assert (value(record, "l_s", "mm"), limit(record, "lvl_edge")) == (100, status)
