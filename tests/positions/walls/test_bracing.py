"""`bracing` against statics, and with the walls and the floor that take its forces."""

import random

import pytest
from pytest import approx

from calcdoc.analysis.storey import Spring, StiffFloor, soft_shares
from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import limit, refusal_of, run, value
from tests.walled import SHEATHING, load, records, said, stiffness, wall


def walls(*lines):
    return [
        {"id": id, "direction": id[0].lower(), "at": f"{at} m", "length": f"{length} m"} for id, at, length in lines
    ]


PLAN = walls(("Y1", 0, 4), ("Y2", 6, 2), ("Y3", 10, 1.5), ("X1", 0, 5), ("X2", 8, 3))
BOX = walls(("Y1", 0, 2.5), ("Y2", 10, 2.5), ("X1", 0, 2.5), ("X2", 8, 2.5))
WIND = load("wind", H_y=30, at=6)


def storey(*loads, **keys):
    return {"type": "bracing", "id": "B", "walls": PLAN, "loads": list(loads)} | keys


def forces(*loads, name="H_W_k", **keys):
    position = storey(*loads, **keys)
    record = records(position)[0]
    return [value(record, f"{one['id']}.{name}", "kN") for one in position["walls"]]


def test_a_stiff_floor():
    # x_s = 3.6 m, y_s = 3 m, and J = 244.8 m³.
    twist = 30 * 2.4 / 244.8
    expected = [16 - twist * 14.4, 8 + twist * 4.8, 6 + twist * 9.6, twist * 15, -twist * 15]
    assert forces(WIND, floor="stiff") == approx(expected)
    record = records(storey(WIND))[0]
    assert [value(record, "x_s", "m"), value(record, "y_s", "m"), value(record, "J", "m³")] == approx([3.6, 3, 244.8])


def test_both_floors_are_in_equilibrium():
    chance = random.Random(1)
    for _ in range(50):
        springs = [Spring(way, at, chance.uniform(1, 5)) for way in "xy" for at in (0, chance.uniform(1, 9), 10, 10)]
        way, at = chance.choice("xy"), chance.uniform(0, 10)
        for shares in (StiffFloor(springs).shares(way, at), soft_shares(springs, way, at, (0, 10))):
            pairs = list(zip(springs, shares, strict=True))
            sums = {axis: sum(share for one, share in pairs if one.direction == axis) for axis in "xy"}
            assert sums == approx({axis: float(axis == way) for axis in "xy"})
            assert sum(share * one.at * (1 if one.direction == way else -1) for one, share in pairs) == approx(at)


@pytest.mark.parametrize(
    ("at", "expected"),
    [(5, [9, 15, 6, 0, 0]), (1, [25, 5, 0, 0, 0]), (10, [0, 0, 30, 0, 0]), (6, [5.76, 15.6, 8.64, 0, 0])],
)
def test_a_soft_floor(at, expected):
    assert forces(load("wind", H_y=30, at=at), floor="soft") == approx(expected)


def test_walls_in_one_line_share_by_stiffness_and_an_overhang_levers():
    plan = walls(("Y1", 0, 3), ("Y2", 0, 1), ("Y3", 8, 2), ("X1", 0, 2), ("X2", 8, 2))
    found = forces(load("wind", H_y=10, at=5), floor="soft", walls=plan, l_x="10 m")
    assert found == approx([3, 1, 6.25, 0, 0])
    limits = [limit(records(storey(WIND, walls=plan, l_x=size))[0], "overhang") for size in ("10 m", "10.1 m")]
    assert limits == ["pass", "fail"]


def test_without_a_floor_each_wall_takes_the_worse():
    stiff, soft = forces(WIND, floor="stiff"), forces(WIND, floor="soft")
    assert forces(WIND) == approx([max(pair, key=abs) for pair in zip(stiff, soft, strict=True)])


def test_a_force_without_a_place_is_shifted_both_ways():
    shifted = [forces(load("wind", H_y=30, at=at), floor="stiff") for at in (4, 6)]
    assert forces(load("wind", H_y=30), floor="stiff") == approx(
        [max(pair, key=abs) for pair in zip(*shifted, strict=True)]
    )


def test_pressure_and_suction_add_but_directions_and_cases_do_not():
    loads = [load("wind", H_y=20), load("wind", H_y=-10), load("wind", H_x=10, case="a"), load("wind", H_x=5, case="b")]
    assert forces(*loads, walls=BOX, floor="soft") == approx([18, 18, 6, 6])


def test_the_lean():
    loads = [load("permanent", q="3.5 kN/m²"), load("permanent", N_c=70)]
    assert forces(*loads, name="H_G_k", walls=BOX, floor="soft") == approx([0.6 * 350 / 70] * 4)
    record = records(storey(WIND))[0]
    assert [id for id, _ in record.not_verified] == ["lean"]
    assert said(record) == "No wind is applied along x."


def named(**ids):
    return [
        {name: item for name, item in one.items() if name != "length"} | {"shear_wall": ids[one["id"]]}
        if one["id"] in ids
        else one
        for one in BOX
    ]


@pytest.mark.parametrize("order", [1, -1])
def test_a_wall_gives_its_stiffness_and_takes_its_force(order):
    double = wall({"from": "B"}, id="W2", sheathing=SHEATHING | {"sides": 2})
    bracing = storey(
        load("wind", H_y=10, at=5), load("permanent", N_c=70), floor="stiff", walls=named(Y1="W1", Y2="W2")
    )
    _, weak, strong = records(*[bracing, wall({"from": "B"}, id="W1"), double][::order])[::order]
    k_1, k_2 = stiffness(), stiffness(sides=2)
    x_s = 10 * k_2 / (k_1 + k_2)
    J = k_1 * x_s**2 + k_2 * (10 - x_s) ** 2 + (k_1 + k_2) * 4**2
    F_1 = 10 * k_1 / (k_1 + k_2) - 10 * (5 - x_s) * k_1 * x_s / J
    assert [value(one, "V_A_W_k", "kN") for one in (weak, strong)] == approx([F_1, 10 - F_1])
    assert value(weak, "V_A_d", "kN") == approx(1.5 * F_1 + 1.35 * value(weak, "V_A_G_k", "kN"))


def test_a_position_for_several_walls_takes_the_greatest_force_of_either_sign():
    bracing = storey(load("wind", H_y=10, at=9), floor="stiff", walls=named(X2="W", Y1="W", X1="V"))
    found, taker, _, by_name = records(
        bracing,
        wall({"from": "B"}, id="W"),
        wall(load("wind", H=1), id="V"),
        wall({"from": "B", "wall": "X2"}, length="3 m"),
    )
    assert value(taker, "V_A_W_k", "kN") == approx(5 - 40 * 5 / 82)
    assert value(by_name, "V_A_W_k", "kN") == approx(40 * 4 / 82)
    assert "Pos. V does not take the force of wall X1" in said(found)
    assert "Pos. W does not" not in said(found)
    assert "another length" in said(by_name)


@pytest.mark.parametrize(("own", "shear"), [(0, 9), (5, 10)])
def test_the_shear_of_the_storey_above_counts_once(own, shear):
    upper = storey(load("wind", H_y=10, at=5), id="O", walls=BOX)
    lower = storey({"from": "O"}, load("wind", H_y=8, at=5), walls=BOX)
    above = wall({"from": "O", "wall": "Y1"}, load("wind", H=own), id="A")
    *_, below = records(upper, lower, above, wall({"from": "B"}, {"reaction": "A.A"}, id="Y1", floor_depth="250 mm"))
    assert value(below, "V_A_W_k", "kN") == approx(shear)
    assert value(below, "M_A_W_k", "kNm") == approx(shear * 2.75 + (5 + own) * 3)


SITE = {
    "type": "wind",
    "id": "L",
    "q_p": "0.8 kN/m²",
    "height": "6 m",
    "length": "10 m",
    "width": "8 m",
    "roof": "flat",
}
SITE |= {"storeys": ["3 m", "6 m"]}


def test_the_wind_of_the_site_reaches_the_lower_wall_once():
    upper, lower = (storey(load("wind", H_y=f"from L.V_w_0_{n}"), id=f"B{n}", walls=BOX) for n in (2, 1))
    above = wall({"from": "B2", "wall": "Y1"}, id="A")
    below = wall({"from": "B1"}, {"reaction": "A.A"}, {"from": "L"}, id="Y1", floor_depth="250 mm")
    site, *_, record = records(SITE, upper, lower, above, below)
    V_1, V_2 = (0.6 * value(site, f"V_w_0_{n}", "kN") for n in (1, 2))
    assert [value(record, "V_A_W_k", "kN"), value(record, "M_A_W_k", "kNm")] == approx([V_1, V_1 * 2.75 + V_2 * 3])
    # Zone A with the internal pressure, and zone D at h/d = 0.75 with the internal suction.
    net = [0.8 * (-1.2 - 0.2), 0.8 * (0.7 + 0.1 * 0.5 / 0.75 + 0.3)]
    assert [value(record, f"w_3_{bound}", "kN/m²") for bound in ("min", "max")] == approx(net)
    assert value(record, "stud.w_d", "kN/m²") == approx(1.5 * net[0])


def test_the_wind_on_one_floor_or_counted_twice_gets_a_notice():
    one_floor, twice = (
        storey(load("wind", H_y="from L.F_w_0_1")),
        storey({"from": "B"}, load("wind", H_y="from L.V_w_0_1"), id="C"),
    )
    _, first, second = records(SITE, one_floor, twice)
    assert "wind on one floor" in said(first)
    assert "counts twice" in said(second)


def test_a_bracing_of_one_floor_leaves_the_shear_above_to_its_walls():
    lower = storey(load("wind", H_y=8, at=5), walls=BOX)
    *_, below = records(
        lower, wall(load("wind", H=5), id="A"), wall({"from": "B"}, {"reaction": "A.A"}, id="Y1", floor_depth="0 m")
    )
    assert value(below, "V_A_W_k", "kN") == approx(9)


@pytest.mark.parametrize(
    ("position", "words"),
    [
        (storey(WIND, walls=PLAN[:3]), "None runs along x"),
        (storey(WIND, walls=walls(("Y1", 0, 2), ("Y2", 0, 2), ("X1", 0, 2)), floor="stiff"), "meet in one point"),
        (storey(WIND, walls=PLAN[:4]), "only for a stiff floor"),
        (storey(WIND, walls=PLAN[:4], floor="stiff"), "Add `l_y`"),
        (storey(WIND, walls=[*PLAN, PLAN[0]]), "Two walls are called Y1"),
        (storey(WIND, l_x="9 m"), "outside the floor"),
        (storey(load("wind", H_y=1, at=11)), "Add `l_x`"),
        (storey(load("wind", H_y=1, H_x=1)), "exactly one of"),
        (storey(WIND, walls=named(Y1="B")), "is no `shear_wall`"),
        (storey(WIND, walls=named(Y1="C")), "For its stiffness"),
        (storey(WIND, walls=[*PLAN[1:], PLAN[0] | {"shear_wall": "W"}]), "is 2500 mm long"),
        (storey(WIND, walls=BOX), "Name one of the bracing's walls"),
    ],
)
def test_refusals(position, words):
    assert words in refusal_of(position, wall({"from": "B"}, id="W"), wall(load("snow", q=1), id="C", z=None))


def test_a_fault_of_a_named_wall_is_reported_once_at_the_wall():
    message = refusal_of(storey(WIND, walls=named(Y1="W")), wall({"from": "B"}, id="W", height="high"))
    assert message.count("high") == 1
    assert "cycle" not in message


def test_the_sheet():
    text = " ".join(page_texts(pdf_report(Report(run(storey(WIND, floor="stiff")), "en"))))
    for words in ("2 walls along x, 3 along y", "Centre of stiffness", "Y1 11.76", "X2 −4.412"):
        assert words in text


def test_the_storeys_above_are_included_only_in_the_direction_that_has_them():
    site = {"id": "L", "type": "wind", "zone": 2, "terrain": "inland", "altitude": "300 m", "height": "7.6 m"}
    site |= {"length": "10 m", "width": "8 m", "roof": "duopitch", "pitch": "25°", "storeys": ["2.9 m", "5.5 m"]}
    loads = [load("wind", H_y="from L.V_w_0_1"), load("wind", H_x="from L.F_w_90_1", at=4)]
    below = wall({"reaction": "U.A"}, {"from": "B", "wall": "X1"}, floor_depth="0 m")
    wind, _, bracing, record = records(
        site, wall(load("wind", H=6), id="U"), storey(*loads, walls=BOX, floor="soft"), below
    )
    assert value(record, "V_A_W_k", "kN") == approx(6 + value(wind, "F_w_90_1", "kN") / 2)
    assert "The wind on one floor is applied" in said(bracing)


def test_an_action_lasts_as_long_as_its_longest_load():
    loads = [load("imposed_A", H_x=4, load_duration="long"), load("imposed_A", H_x=1)]
    _, record = records(storey(*loads, walls=BOX), wall({"from": "B", "wall": "X1"}))
    assert value(record, "k_mod") == 0.7
