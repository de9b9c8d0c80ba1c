"""Floors in vibration, against calculations by hand."""

import math
import random
from itertools import pairwise

import pytest
from pytest import approx

from calcdoc.analysis.frequency import two_span_factor
from calcdoc.project.files import ProjectFolder
from calcdoc.project.loading import read_project
from calcdoc.project.sizing import size_project
from calcdoc.project.yaml_reader import read_yaml
from calcdoc.report.document import Report
from calcdoc.report.pdf import pdf_report
from tests.reading_pdfs import page_texts
from tests.running import ROOT, eta, limit, project_text, refusal_of, run, run_text, value

BARE = {"demand": "lower", "width": "5 m"}
SCREED = BARE | {"screed": {"t": "50 mm", "E": "25000 N/mm²"}}
EN = SCREED | {"demand": "EN-1995", "a": "1.5 mm/kN"}
LOADS = [{"action": "permanent", "q": "1.75 kN/m²"}, {"action": "imposed_A", "q": "2.8 kN/m²"}]
JOIST = {"type": "beam", "material": "C24", "b": "120 mm", "h": "240 mm", "spans": ["4.5 m"], "spacing": "625 mm"}
JOIST |= {"lateral_restraint": "continuous", "self_weight": False, "loads": LOADS}
CLT = {"type": "panel", "element": "floor", "material": "C24", "l": "4.6 m", "g_k": "2.8 kN/m²", "q_k": "2 kN/m²"}
CLT |= {"psi_2": 0.3, "bond": {"type": "glued", "G_R": "50 N/mm²", "f_R_k": "1.1 N/mm²"}}
CLT["layers"] = ["30 mm along", "30 mm across"] * 2 + ["30 mm along"]
WALKING = {"F": "70 N", "zeta": 0.03, "a_lim": "0.05 m/s²"}
# In N, m and kg.
EI_JOISTS, EI_SCREED, MASS = 11e9 * 0.12 * 0.24**3 / 12 / 0.625, 25e9 * 0.05**3 / 12, 1750 / 9.81
EI_L = EI_JOISTS + EI_SCREED
B_F = 4.5 / 1.1 * (EI_SCREED / EI_L) ** 0.25


def checked(vibration, position=JOIST, **keys):
    position = position | keys | ({"vibration": vibration} if vibration else {})
    return run_text(project_text(position), draws=False).positions[0].record


def f_1(l=4.5, EI=EI_L, m=MASS):
    return math.pi / (2 * l**2) * math.sqrt(EI / m)


@pytest.mark.parametrize(("demand", "f_lim", "w_lim"), [("lower", 6, 1), ("higher", 8, 0.5)])
def test_both_levels_of_demand(demand, f_lim, w_lim):
    record = checked(SCREED | {"demand": demand})
    assert eta(record, "vibration_frequency") == approx(f_lim / f_1())
    assert eta(record, "vibration_stiffness") == approx(2e6 * 4.5**3 / (48 * EI_L * B_F) / w_lim)
    assert "vibration" not in dict(record.not_verified)


@pytest.mark.parametrize(
    ("keys", "b_F"),
    [
        (BARE, 0.625),
        (BARE | {"EI_b": "0.1 kNm²/m"}, 0.625),
        (BARE | {"EI_b": "20 kNm²/m"}, 4.5 / 1.1 * (20e3 / EI_JOISTS) ** 0.25),
        (SCREED | {"width": "2 m"}, 2),
    ],
)
def test_the_width_that_takes_part(keys, b_F):
    assert value(checked(keys), "b_F", "m") == approx(b_F)


def test_the_eurocode():
    record, n_40 = checked(EN), (((40 / f_1()) ** 2 - 1) * (5 / 4.5) ** 4 * EI_L / EI_SCREED) ** 0.25
    assert eta(record, "vibration_frequency") == approx(8 / f_1())
    assert eta(record, "vibration_stiffness") == approx(1e6 * 4.5**3 / (48 * EI_L * B_F) / 1.5)
    v = 4 * (0.4 + 0.6 * n_40) / (MASS * 5 * 4.5 + 200)
    assert eta(record, "vibration_velocity") == approx(v / 100 ** (f_1() / 100 - 1))
    assert value(checked(EN, spans=["2 m"]), "n_40") == 0


@pytest.mark.parametrize(("a", "b"), [(0.5, 150), (1, 120), (2, 80), (4, 50)])
def test_b_goes_with_a(a, b):
    assert value(checked(EN | {"a": f"{a} mm/kN"}), "b_v") == approx(b)


@pytest.mark.parametrize(("ratio", "k_f"), [(1, 1), (0.9, 1.090), (0.5, 1.282), (0.1, 1.474), (1e-4, 1.562)])
def test_the_factor_for_two_spans(ratio, k_f):
    assert two_span_factor(ratio) == approx(k_f, abs=6e-4)


def test_two_spans_gain_and_three_do_not():
    assert value(checked(SCREED, spans=["2.25 m", "4.5 m"]), "f_1", "Hz") == approx(1.282 * f_1(), rel=5e-4)
    assert value(checked(SCREED, spans=["3 m", "4.5 m", "3 m"]), "f_1", "Hz") == approx(f_1())


def test_a_girder_yields():
    record = checked(SCREED | {"girder": {"l": "4 m", "EI": "5000 kNm²", "g": "6 kN/m"}})
    assert value(record, "f_1", "Hz") == approx((f_1() ** -2 + f_1(4, 5e6, 6000 / 9.81) ** -2 / 3) ** -0.5)
    assert value(record, "w_2kN", "mm") == approx(2e6 * 4.5**3 / (48 * EI_L * B_F) + 1e6 * 4**3 / (48 * 5e6))


ON_GIRDER = JOIST | {"id": "J", "vibration": SCREED | {"girder": {"position": "U"}}}
GIRDER = {"id": "U", "type": "beam", "material": "C24", "b": "200 mm", "h": "400 mm", "spans": ["4 m"]}
GIRDER |= {"lateral_restraint": "continuous", "self_weight": False, "loads": [{"reaction": "J.B", "spacing": True}]}


@pytest.mark.parametrize(("more", "g"), [([], 0), ([{"action": "permanent", "F": "10 kN", "at": "2 m"}], 2 * 10e3 / 4)])
def test_a_girder_that_takes_the_floor_s_reactions_is_named(more, g):
    record = run(ON_GIRDER, GIRDER | {"loads": GIRDER["loads"] + more}).positions[0].record
    f_U = f_1(4, 11e9 * 0.2 * 0.4**3 / 12, (1750 * 4.5 / 2 + g) / 9.81)
    assert value(record, "f_1", "Hz") == approx((f_1() ** -2 + f_U**-2 / 3) ** -0.5)
    assert limit(record, "vibration_girder") == "pass"


def test_a_named_girder_that_lacks_the_floor_s_weight_is_no_pass():
    other = GIRDER | {"loads": [{"action": "permanent", "q": "2.9 kN/m"}]}
    assert limit(run(ON_GIRDER, other).positions[0].record, "vibration_girder") == "fail"
    accepted = ON_GIRDER | {"accept": {"vibration_girder": "It carries a part."}}
    assert (
        limit(
            run(accepted, GIRDER | {"loads": [GIRDER["loads"][0] | {"factor": 0.5}]}).positions[0].record,
            "vibration_girder",
        )
        == "accepted"
    )


@pytest.mark.parametrize(
    ("floor", "girder", "cause"),
    [
        ({}, {"spans": ["4 m", "1 m"], "supports": ["pinned", "pinned", "free"]}, "Give `l`, `EI` and `g`"),
        ({}, {"id": "V"}, "“U”"),
        ({}, {"bearing_length": ["80 mm"] * 3}, "bearing_length"),
        ({"vibration": SCREED | {"girder": {"position": "U", "l": "3 m"}}}, {}, "brings this with it"),
        ({"vibration": SCREED | {"girder": {"l": "3 m", "g": "3 kN/m"}}}, {}, "Add `EI`"),
    ],
)
def test_a_girder_that_cannot_be_taken_is_refused_with_its_cause(floor, girder, cause):
    assert cause in refusal_of(ON_GIRDER | floor, GIRDER | girder)


def test_sizing_tells_when_a_lighter_girder_lets_the_floor_vibrate():
    floor = ON_GIRDER | {"h": "280 mm", "vibration": ON_GIRDER["vibration"] | {"demand": "higher"}}
    text = project_text(floor, GIRDER | {"material": "GL24h", "h": "600 mm"})
    project = read_project(read_yaml(text), "project.yaml", ProjectFolder(ROOT / "tests"), "en")
    assert run_text(text).verified
    assert [one.record.status for one in size_project(project, ["U"]).result.positions] == ["fail", "pass"]


def test_a_refused_floor_is_no_fault_of_the_girder_that_takes_its_spacing():
    assert "position U" not in refusal_of(JOIST | {"id": "J", "h": "0 mm"}, GIRDER)


def test_the_method_s_reservation_travels_with_a_frequency_but_not_with_a_force():
    takers = [{"type": "custom", "steps": [{"given": f"a = from J.{name}"}]} for name in ("R_A_d", "f_1")]
    _, girder, force, frequency = run(ON_GIRDER, GIRDER, *takers).positions
    inherited = [{one.kind for one in its.reservations if one.position} for its in (girder, force, frequency)]
    assert ["research" in kinds for kinds in inherited] == [False, False, True]


@pytest.mark.parametrize(
    ("load", "more"),
    [
        ({"F": "2 kN", "at": "2.25 m"}, 2 * 2000 / 4.5),
        ({"F": "2 kN", "at": "0.75 m"}, 0.5 * 2000 / 4.5),
        ({"q": "1 kN/m", "start": "2.25 m"}, 500),
        ({"q": "1 kN/m", "start": "1.125 m", "end": "3.375 m"}, 500 + 1000 / math.pi),
        ({"q": "-0.5 kN/m"}, 0),
    ],
)
def test_every_weight_swings(load, more):
    record = checked(SCREED, loads=[*LOADS, {"action": "permanent"} | load])
    assert value(record, "f_1", "Hz") == approx(f_1(m=MASS + more / 0.625 / 9.81))


def test_the_joists_own_weight_swings():
    assert value(checked(SCREED, self_weight=True), "m", "kg/m²") == approx(MASS + 5000 * 0.0288 / 0.625 / 9.81)


@pytest.mark.parametrize(("width", "counted"), [(5, 5), (9, 8.25)])
def test_a_slow_floor_is_verified_by_its_acceleration(width, counted):
    keys = SCREED | {"demand": "higher", "width": f"{width} m"}
    assert eta(checked(keys, spans=["5.5 m"]), "vibration_frequency") == approx(8 / f_1(5.5))
    record = checked(keys | {"acceleration": WALKING}, spans=["5.5 m"])
    assert eta(record, "vibration_frequency") == approx(4.5 / f_1(5.5))
    assert eta(record, "vibration_acceleration") == approx(28 / (0.06 * MASS * 5.5 * counted / 4) / 0.05)
    assert limit(record, "vibration_force") == limit(record, "vibration_limit") == "pass"
    assert "a_vib" not in checked(keys | {"acceleration": WALKING}).values


@pytest.mark.parametrize(("demand", "usual"), [("higher", 0.05), ("lower", 0.1)])
def test_the_usual_limit_of_acceleration(demand, usual):
    for a_lim, status in ((usual, "pass"), (usual + 0.001, "fail")):
        keys = SCREED | {"demand": demand, "acceleration": WALKING | {"a_lim": f"{a_lim:.3f} m/s²"}}
        assert limit(checked(keys, spans=["6 m"]), "vibration_limit") == status


def test_the_authors_force_and_limit_are_bounded():
    record = checked(SCREED | {"acceleration": WALKING | {"a_lim": "0.11 m/s²"}}, spans=["6.3 m"])
    assert limit(record, "vibration_force") == limit(record, "vibration_limit") == "fail"


@pytest.mark.parametrize(
    ("keys", "id"),
    [
        ({"spans": ["4 m", "1 m"], "supports": ["pinned", "pinned", "free"]}, "vibration_system"),
        ({"spans": ["4 m", "4 m"], "hinges": ["5 m"]}, "vibration_system"),
        ({"springs": {"A": "900 kN/m"}}, "vibration_system"),
        ({"tilt": "5°"}, "vibration_system"),
        ({"loads": [{"action": "permanent", "q": "0.48 kN/m²"}]}, "vibration_mass"),
        ({"h": "80 mm", "vibration": BARE | {"EI_b": "500 kNm²/m"}}, "vibration_across"),
    ],
)
def test_what_is_out_of_scope(keys, id):
    assert limit(checked(None, JOIST | {"vibration": SCREED} | keys), id) == "fail"


@pytest.mark.parametrize(
    ("position", "listed"),
    [
        (JOIST, True),
        (JOIST | {"loads": [{"action": "imposed_B", "q": "2 kN/m"}]}, True),
        (JOIST | {"loads": [{"action": "snow", "q": "2 kN/m"}]}, False),
        (JOIST | {"loads": LOADS[1:], "vibration": BARE}, True),
        (CLT, True),
        (CLT | {"psi_2": 0}, False),
    ],
)
def test_a_floor_that_is_not_verified_says_so(position, listed):
    assert ("vibration" in dict(checked(None, position).not_verified)) is listed


def test_clt_counts_its_rolling_shear_and_its_cross_layers():
    gamma = 1 / (1 + math.pi**2 * 11000 * 30 * 30 / (4600**2 * 50))
    record = checked(BARE, CLT)
    EI = 11e9 * (3 * 0.03**3 / 12 + 2 * gamma * 0.03 * 0.06**2)
    assert value(record, "f_1", "Hz") == approx(f_1(4.6, EI, 2800 / 9.81))
    assert value(record, "EI_b", "Nm²/m") == approx(11e9 * 2 * (0.03**3 / 12 + 0.03**3))


def test_dowelled_cross_layers_bend_alone():
    bond = {"type": "dowels", "product": "NUR-HOLZ-2012", "s_0": "200 mm", "s_90": "200 mm"}
    record = checked(BARE, CLT, bond=bond)
    assert value(record, "EI_b", "Nm²/m") == approx(11e9 * 2 * 0.03**3 / 12)
    assert value(record, "EI_l", "Nm²/m") == approx(11e9 * value(record, "I_ef_ser", "m⁴"))


@pytest.mark.parametrize(
    ("position", "words"),
    [
        (JOIST | {"vibration": BARE | {"width": "5 mm"}}, "narrower than the spacing"),
        (JOIST | {"vibration": BARE | {"demand": "EN-1995", "a": "1 mm/kN"}}, "stiffness across"),
        (JOIST | {"vibration": SCREED | {"demand": "EN-1995"}}, "Add `a`"),
        (JOIST | {"vibration": SCREED | {"a": "1 mm/kN"}}, "only with `demand: EN-1995`"),
        (JOIST | {"vibration": EN | {"acceleration": WALKING}}, "only to `higher`"),
        ({name: one for name, one in JOIST.items() if name != "spacing"} | {"vibration": BARE}, "Add `spacing`"),
    ],
)
def test_refusals(position, words):
    assert words in refusal_of(position)


@pytest.mark.parametrize("seed", range(4))
def test_more_span_or_load_never_helps_frequency_or_stiffness(seed):
    chance, keys = random.Random(seed), (BARE, SCREED, EN, SCREED)[seed]
    spans, loads = (sorted(round(chance.uniform(*reach), 2) for _ in range(5)) for reach in ((2, 7), (1, 5)))
    for varied in (
        [JOIST | {"spans": [f"{l} m", "3 m"][: 1 + seed % 2]} for l in spans],
        [JOIST | {"loads": [{"action": "permanent", "q": f"{g} kN/m²"}]} for g in loads],
        [CLT | {"l": f"{l} m"} for l in spans],
    ):
        results = run_text(project_text(*(one | {"vibration": keys} for one in varied)), draws=False).positions
        for id in ("vibration_frequency", "vibration_stiffness"):
            assert all(less <= more + 1e-12 for less, more in pairwise(eta(one.record, id) for one in results))


def test_the_sheet_names_the_equations():
    text = " ".join(page_texts(pdf_report(Report(run(JOIST | {"vibration": EN}), "en"))))
    for words in ("Vibration, velocity", "9.532 Hz", "(7.4)", "(7.5)", "(7.6)", "(7.7)"):
        assert words in text
