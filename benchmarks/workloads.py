"""The projects that the benchmark runs, written anew each time."""

import copy
import json
import math
import random
import shutil
from datetime import datetime, timedelta
from functools import reduce
from operator import getitem
from pathlib import Path

import yaml

from calcdoc.editor.references import references_in
from calcdoc.positions.registry import position_type
from calcdoc.project.yaml_reader import read_yaml

HOUSE = Path(__file__).parent.parent / "projects" / "house"
HEADER = {"format": 1, "language": "en", "project": {"title": "Benchmark"}}
GIVEN = {"q": "4.5 kN/m", "l": "5.2 m", "b": "140 mm", "h": "360 mm", "E": "11500 N/mm^2", "f": "16.6 N/mm^2"}
# Five formulas of a beam with their units, four times over, are the 20 steps of a position.
FORMULAS = (
    ("M_{n}", "{n} * q * l**2 / 8", "kN*m"),
    ("W_{n}", "b * h**2 / 6", "mm^3"),
    ("sigma_{n}", "M_{n} / W_{n}", "N/mm^2"),
    ("w_{n}", "5 * {n} * q * l**4 / (384 * E * b * h**3 / 12)", "mm"),
    ("k_{n}", "1 / (1 + sqrt(1 + (sigma_{n} / f)**2))", ""),
)
STEPS = [(name.format(n=n), formula.format(n=n), unit) for n in range(1, 5) for name, formula, unit in FORMULAS]
POSITIONS = 10


def write_project(folder: Path, positions: list[dict], **header: object) -> Path:
    folder.mkdir(exist_ok=True)
    keys = HEADER | header | {"positions": positions}
    (folder / "project.yaml").write_text(yaml.safe_dump(keys, allow_unicode=True, sort_keys=False), "utf-8")
    return folder


def _given(position: int) -> dict[str, str]:
    return GIVEN | {"l": f"{5 + position / 10} m"}


def custom_steps(folder: Path) -> Path:
    def steps(position: int) -> list[dict]:
        given = [{"given": f"{name} = {value}"} for name, value in _given(position).items()]
        return given + [{"calc": f"{name} = {formula}", "unit": unit or "1"} for name, formula, unit in STEPS]

    return write_project(folder, [{"id": f"Z{n}", "type": "custom", "steps": steps(n)} for n in range(POSITIONS)])


def handcalcs_script(folder: Path) -> Path:
    """The same steps for handcalcs with pint, and one run of pdflatex. It converts no result, which spares it work."""
    lines = ["import subprocess", "import pint", "from handcalcs.decorator import handcalc", "u = pint.UnitRegistry()"]
    lines += ["sqrt = lambda x: x**0.5", "pages = []"]
    for position in range(POSITIONS):
        lines += ["@handcalc()", f"def position_{position}({', '.join(GIVEN)}):"]
        lines += [f"    {name} = {formula}" for name, formula, _ in STEPS]
        arguments = ", ".join(f"u.Quantity({value!r})" for value in _given(position).values())
        lines.append(f"pages.append(r'\\section{{Z{position}}}' + position_{position}({arguments})[0])")
    lines += [
        r"head = r'\documentclass{article}\usepackage{amsmath}\begin{document}'",
        r"open('steps.tex', 'w').write(head + r'\newpage'.join(pages) + r'\end{document}')",
        "subprocess.run(['pdflatex', '-halt-on-error', '-interaction=batchmode', 'steps.tex'], check=True)",
    ]
    folder.mkdir()
    (folder / "steps.py").write_text("\n".join(lines), "utf-8")
    return folder / "steps.py"


def example(name: str) -> dict:
    return yaml.load(position_type(name).example, yaml.BaseLoader)


def houses(folder: Path, count: int) -> Path:
    """The example house so many times in one project, each with ids and loads of its own."""
    shutil.copytree(HOUSE, folder, ignore=lambda *_: ["build"])
    keys = read_yaml((HOUSE / "project.yaml").read_text("utf-8")).data
    ids, positions = [one["id"] for one in keys["positions"]], []
    for number in range(count):
        # Through JSON, so that no two places share a value.
        for position in json.loads(json.dumps(keys["positions"]).replace("380 m", f"{380 - number} m")):
            for reference in list(references_in(position, ids)):
                holder = reduce(getitem, reference.path[:-1], position)
                holder[reference.path[-1]] = f"{reference.before}{number}{reference.id}{reference.after}"
            positions.append(position | {"id": f"{number}{position['id']}"})
    return write_project(folder, positions, **{name: value for name, value in keys.items() if name != "positions"})


def schedule(folder: Path, count: int) -> Path:
    """Round holes of seeded sizes and forces, of which some fail and so get their reinforcement searched."""
    keys = {"code": "DE-2013", "service_class": 1, "load_duration": "medium", "material": "GL24h"}
    keys |= {"id": "D", "type": "hole", "method": "prEN-2023", "shape": "round", "table": "holes.csv"}
    write_project(folder, [keys | {"b": "200 mm", "h": "1000 mm", "l_v": "1800 mm", "l_A": "1600 mm"}])
    chance = random.Random(count)
    rows = (
        f"D{n},{chance.randrange(80, 290, 10)},{chance.uniform(10, 75):.1f},{chance.uniform(40, 250):.1f}\n"
        for n in range(count)
    )
    (folder / "holes.csv").write_text("id,d [mm],V_d [kN],M_d [kNm]\n" + "".join(rows), "utf-8")
    return folder


def truss(folder: Path) -> Path:
    """A roof truss of 50 members under all cases of snow and wind, with an imposed load on each of its 12 bays."""
    nodes = {f"U{n}": {"x": f"{n} m", "z": "0 m"} for n in range(13)}
    nodes |= {f"O{n}": {"x": f"{n} m", "z": f"{0.6 + 0.7 * min(n, 12 - n):.1f} m"} for n in range(13)}
    nodes["E"] = {"x": "-0.5 m", "z": "0.25 m"}
    chords = {side: [(f"{side}{n}", f"{side}{n + 1}") for n in range(12)] for side in "UO"}
    chords["O"].append(("E", "O0"))
    web = [(f"U{n}", f"O{n}") for n in range(13)] + [(f"O{n}", f"U{n + 1}") for n in range(12)]
    section = {"b": "100 mm", "h": "160 mm", "l_ef_y": "4 m", "l_ef_z": "2.5 m"}
    members = [{"id": "".join(ends), "nodes": list(ends)} | section for ends in chords["U"] + chords["O"]]
    members += [
        {"id": "".join(ends), "nodes": list(ends), "hinges": list(ends)} | section | {"h": "120 mm"} for ends in web
    ]
    floor, roof = (["".join(ends) for ends in chords[side]] for side in "UO")
    sites = [example(name) for name in ("build_up", "snow", "wind")]
    sites[-1]["width"] = "12 m"
    loads = [{"from": site["id"], "members": roof.copy()} for site in sites]
    loads.append({"action": "imposed_A", "members": floor, "q": "1 kN/m²"})
    frame = {"nodes": nodes, "supports": {"U0": "pinned", "U12": "roller"}, "members": members, "loads": loads}
    return write_project(folder, [*sites, example("frame") | frame])


def moisture(folder: Path) -> Path:
    """Two years of hourly readings from eight sensors, as a German logger writes them."""
    write_project(folder, [{"id": "F", "type": "moisture", "service_class": 2, "readings": "log.csv"}], language="de")
    chance, start = random.Random(8), datetime(2023, 7, 1)
    lines = ["Zeit;" + ";".join(f"M{sensor}" for sensor in range(8))]
    for hour in range(2 * 365 * 24):
        readings = (f"{12 + 2 * math.sin(hour / 1400) + chance.gauss(0, 0.1):.1f}".replace(".", ",") for _ in range(8))
        lines.append(";".join((f"{start + timedelta(hours=hour):%d.%m.%Y %H:%M}", *readings)))
    (folder / "log.csv").write_text("\n".join(lines), "utf-8")
    return folder


def roof(folder: Path, members: int) -> Path:
    """A lowland site, then a rafter on one half of its roof, then the eaves purlin: as many `members` of these two."""
    site = [example("build_up"), example("snow") | {"lowland": True}, example("wind")]
    rafter = example("rafter") | {"slope": "left", "spans": ["0.6 m", "2.7 m", "1.8 m"]}
    rafter["loads"] = [*({"from": one["id"]} for one in site), rafter["loads"][-1]]
    purlin = {key: rafter[key] for key in ("code", "service_class", "material", "exclusive", "lateral_restraint")}
    purlin |= {"id": "PF", "type": "beam", "b": "180 mm", "h": "240 mm", "spans": ["3.5 m", "4 m", "3.5 m"]}
    purlin |= {"bearing_length": "160 mm", "loads": [{"reaction": f"{rafter['id']}.A", "spacing": True}]}
    return write_project(folder, site + [rafter, purlin][:members])


def house(folder: Path) -> Path:
    """25 members of guessed sections: rafters under all snow and wind, purlins, posts, joists, girders and lintels."""
    site = [example("build_up"), example("snow"), example("wind")]
    basis = {"code": "DE-2013", "service_class": 1, "material": "C24", "b": "100 mm", "h": "200 mm"}
    exclusive = {"exclusive": example("rafter")["exclusive"]}

    def beam(id: str, spans: list[float], loads: list[dict], **keys: object) -> dict:
        keys = {"bearing_length": "120 mm", "lateral_restraint": "continuous"} | keys
        return basis | {"id": id, "type": "beam", "spans": [f"{l} m" for l in spans], "loads": loads} | keys

    def post(id: str, support: str, **keys: object) -> dict:
        lengths = dict.fromkeys(("length", "l_ef_y", "l_ef_z"), "2.6 m")
        return basis | lengths | {"id": id, "type": "column", "loads": [{"reaction": support}]} | keys

    def spread(support: str) -> list[dict]:
        return [{"reaction": support, "spacing": True}]

    def floor() -> list[dict]:
        return [{"action": "permanent", "q": "1.7 kN/m²"}, {"action": "imposed_A", "q": "2.3 kN/m²"}]

    members = []
    for id, slope in (("R1", "left"), ("R2", "right")):
        members.append(example("rafter") | {"id": id, "slope": slope, "spans": ["0.6 m", "2.7 m", "1.8 m"]})
        members[-1]["loads"] = [*({"from": one["id"]} for one in site), members[-1]["loads"][-1]]
    for n, support in enumerate(("R1.B", "R2.B", "R1.C"), 1):
        members.append(beam(f"P{n}", [3.5, 4, 3.5], spread(support), material="GL24h", **copy.deepcopy(exclusive)))
        members.append(post(f"S{n}", f"P{n}.B", material="GL24h", **copy.deepcopy(exclusive)))
    for n, spans in enumerate(([3.2], [3.8], [4.4], [3.6, 4.2], [2.6], [4, 3]), 1):
        members.append(beam(f"J{n}", spans, floor(), spacing="625 mm"))
    for n, spans in enumerate(([3.4], [4.2], [2.8, 3.2]), 1):
        members.append(beam(f"G{n}", spans, spread(f"J{n}.A"), material="GL24h", bearing_length="160 mm"))
        members.append(post(f"C{n}", f"G{n}.B", material="GL24h"))
    members += [beam(f"W{n}", [0.6 + 0.5 * n], spread(f"J{n + 3}.A")) for n in (1, 2, 3)]
    members.append(example("steel_beam") | {"loads": spread("J4.B")})
    members.append(example("steel_column") | {"id": "C4", "loads": [{"reaction": "U1.A"}]})
    return write_project(folder, site + members)
