import random
from itertools import combinations

import pytest

from calcdoc.core.text import Text
from calcdoc.design.passing.reaction import Nature, Reaction
from calcdoc.design.passing.support import Support
from calcdoc.inputs.position import Position, PositionType
from calcdoc.project.load_path import Outlet, Taker
from calcdoc.report.document import Report
from calcdoc.report.drawing import Path, Run
from calcdoc.report.figures.flow import Link, Node, draw_flows
from calcdoc.report.pdf import pdf_report
from calcdoc.report.setter import TALLEST, WIDTH
from tests.house import DEFAULTS, beam, house, positions, post
from tests.reading_pdfs import beyond_the_margins, page_texts


def test_a_sheet_names_its_takers_and_the_page_lists_what_is_left():
    pdf = pdf_report(Report(house(*positions()[1:], load_path=True), "en", "compact"))
    pages = page_texts(pdf)
    said = [page for page in pages if "Reactions passed on" in page]
    assert len(said) == 1
    assert "Reactions passed on: A → Pos. 1.2; B → Pos. 2.1. Taken by no position: C." in said[0]
    assert "no position takes Pos. Subject Supports 1.1 Purlin C 2.1 Post A Reactions that are verified" in pages[4]
    assert "as a load Pos. Subject Supports 1.1 Purlin A" in pages[4]
    assert not beyond_the_margins(pdf)


@pytest.mark.parametrize(("spans", "left"), [(("3 m", "3 m"), "B, C (equal to A)."), (("3 m", "2.9 m"), "B, C.")])
def test_a_support_that_is_left_names_a_taken_one_with_the_same_reactions(spans, left):
    pages = page_texts(pdf_report(Report(house(beam("T", spans=spans), post("S", "T.A")), "en", "compact")))
    assert any(f"Taken by no position: {left}" in page for page in pages)


def test_a_horizontal_force_that_a_beam_leaves_out_is_not_taken():
    rafter = {"id": "R", "type": "rafter", "b": "80 mm", "h": "200 mm", "spacing": "800 mm", "pitch": "30°"}
    rafter |= {"spans": ["3 m"], "supports": ["pinned", "roller"], "lateral_restraint": "continuous"}
    rafter["loads"] = [{"action": "wind", "q": "0.5 kN/m²"}]
    for horizontal, takers in ((True, (Taker("P", True),)), (False, ())):
        purlin = beam("P") | {"loads": [{"reaction": "R.A", "spacing": True, "horizontal": horizontal}]}
        assert Outlet("A", True, takers) in house(rafter, purlin).positions[0].outlets


def test_the_page_is_optional():
    assert "Load path" not in page_texts(pdf_report(Report(house(beam("B")), "en", "summary")))[1]


def test_one_action_alone_does_not_take_a_reaction():
    part = post("S") | {"loads": [{"action": "permanent", "N_c": "from B.R_A_G_k"}]}
    assert not any(outlet.takers for outlet in house(beam("B"), part).positions[0].outlets)


def test_a_design_force_is_followed_through_a_custom_position():
    steps = [{"given": "F = from B.R_B_d"}]
    outlets = house(beam("B"), {"id": "C", "type": "custom", "steps": steps}).positions[0].outlets
    assert outlets == (Outlet("A", False, ()), Outlet("B", False, (Taker("C", False),)))


def test_any_type_with_reactions_takes_part_and_a_horizontal_force_counts_apart():
    import calcdoc

    def publish(sheet, data):
        for name, value in (("R_foot_G_k", 5000), ("H_foot_G_k", 2000)):
            sheet.publish(Reaction(name, value, Support("foot"), Nature("permanent")))

    project = calcdoc.Project("Test", defaults=DEFAULTS)
    project.add(PositionType("portal", Text("Rahmen", "Portal"), Position, publish, ""), id="F")
    project.add("column", **{name: value for name, value in post("S", "F.foot").items() if name != "type"})
    outlets = project._run(draws=False).positions[0].outlets
    assert outlets == (Outlet("foot", False, (Taker("S", True),)), Outlet("foot", True, ()))


@pytest.mark.parametrize("seed", range(5))
def test_a_house_of_thirty_positions_is_drawn_at_full_size_without_overlaps(seed):
    chance = random.Random(seed)
    nodes = [
        Node(f"{level}.{n}", Text.literal("Member with a long title"), ("A", "B"))
        for level in range(6)
        for n in range(5)
    ]
    links = {
        Link(node.id, port, f"{min(int(node.id[0]) + chance.choice((1, 1, 1, 2)), 5)}.{chance.randrange(5)}", False): 0
        for node in nodes[:25]
        for port in node.ports
    }
    for box in draw_flows(nodes, list(links), WIDTH, "en"):
        assert box.width <= WIDTH + 0.01
        assert box.height <= TALLEST
        frames = [mark for mark in box.marks if isinstance(mark, Path) and len(mark.segments) == 4]
        corners = [(frame.segments[0][0], frame.segments[2][0]) for frame in frames]
        assert len(frames) == sum(isinstance(mark, Run) and mark.face == "bold" for mark in box.marks)
        for (a, b), (c, d) in combinations(corners, 2):
            assert any(b[axis] < c[axis] or d[axis] < a[axis] for axis in (0, 1))
