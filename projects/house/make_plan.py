"""Writes plan.pdf, at 1:100, from the dimensions in project.yaml. calcdoc adds the positions' labels."""

from itertools import pairwise
from math import radians, tan
from pathlib import Path

import matplotlib
import numpy as np
import yaml
from matplotlib.backends.backend_pdf import PdfPages
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

FOLDER = Path(__file__).parent
POSITIONS = {one["id"]: one for one in yaml.safe_load((FOLDER / "project.yaml").read_text("utf-8"))["positions"]}


def metres(text):
    number, unit = text.split()
    return float(number) / {"m": 1, "mm": 1000}[unit]


def size(id, key):
    found = POSITIONS[id][key]
    return metres(found[0] if isinstance(found, list) else found)


LENGTH, WIDTH, PIER = size("L8", "length"), size("L8", "width"), size("T1", "length")
GRID, OVERHANG, WALL = size("D1", "spacing"), size("D1", "spans"), size("F1", "b_c")
STOREY, FLOOR = size("T3", "height"), size("T3", "floor_depth")
SLOPE = tan(radians(float(POSITIONS["D1"]["pitch"].rstrip("°"))))
STAIR_FROM, STAIR_TO = 2 * GRID, 2 * GRID + size("E2", "spans")
TRIMMER = WIDTH - metres(POSITIONS["E3"]["loads"][-1]["at"])
BALCONY_X = (LENGTH - size("B2", "spans")) / 2, (LENGTH + size("B2", "spans")) / 2
BALCONY_Y = -0.6, -0.6 - size("B1", "spans")


class View:
    """Draws in metres on an A4 page, with its origin so many centimetres from the left and the bottom."""

    def __init__(self, page, left, bottom, title, top):
        self.axes = page.add_axes((0, 0, 1, 1), xlim=(-left, 21 - left), ylim=(-bottom, 29.7 - bottom))
        self.axes.axis("off")
        self.axes.text(3 - left, top, title, size=9, weight="bold")

    def line(self, xs, ys, width=0.4, style="-"):
        self.axes.plot(xs, ys, style, color="black", linewidth=width, solid_capstyle="butt")

    def box(self, x, y, b, h, grey="0.6"):
        """About its middle."""
        self.axes.add_patch(Rectangle((x - b / 2, y - h / 2), b, h, facecolor=grey, edgecolor="black", linewidth=0.4))

    def chain(self, places, at, *, upright=False):
        for start, end in pairwise(places):
            ends, text = ([start, end], [at, at]), f"{abs(end - start) * 1000:.0f}"
            self.line(*(ends[::-1] if upright else ends), 0.3, "-+")
            place = (at - 0.2, (start + end) / 2) if upright else ((start + end) / 2, at + 0.2)
            self.axes.text(*place, text, size=7, ha="center", va="center", rotation=90 * upright)

    def walls(self):
        for y in (0, WIDTH):
            self.box(LENGTH / 2, y, LENGTH, WALL, "white")
            for x in (PIER / 2, LENGTH - PIER / 2):
                self.box(x, y, PIER, WALL)
        for x in (0, LENGTH):
            self.box(x, WIDTH / 2, WALL, WIDTH + WALL)
        self.line([0, LENGTH], [WIDTH / 2] * 2, 2)
        self.box(LENGTH / 2, WIDTH / 2, 0.24, 0.24, "black")


def roof(view):
    for x in np.arange(GRID, LENGTH, GRID):
        view.line([x, x], [-OVERHANG, WIDTH + OVERHANG])
    view.walls()
    view.chain([0, PIER, LENGTH - PIER, LENGTH], -1.4)
    view.chain([0, WIDTH / 2, WIDTH], LENGTH + 2.8, upright=True)
    for name, x, y in (("x", -1.2, -1.4), ("y", -2.2, -0.4)):
        view.axes.annotate(
            name, (-2.2, -1.4), (x, y), size=8, ha="center", va="center", arrowprops={"arrowstyle": "<-"}
        )


def section(view):
    eaves, middle = 2 * STOREY + FLOOR, WIDTH / 2
    ridge = eaves + middle * SLOPE
    for y in (0, WIDTH):
        view.box(y, eaves / 2, WALL, eaves)
        view.box(y, -size("F1", "h") / 2, size("F1", "b"), size("F1", "h"), "0.85")
        tip = OVERHANG if y else -OVERHANG
        view.line([y + tip, middle], [eaves - OVERHANG * SLOPE, ridge], 3)
    view.box(middle, ridge / 2, size("D4", "b"), ridge, "white")
    view.box(middle, ridge - 0.25, size("D3", "b"), size("D3", "h"), "black")
    view.box(middle, STOREY + FLOOR / 2, WIDTH, FLOOR, "white")
    view.box(middle, STOREY - 0.15, 0.16, 0.3, "black")
    view.box(middle, -size("F3", "h") / 2, size("F3", "b"), size("F3", "h"), "0.85")
    for y in BALCONY_Y:
        view.box(y, STOREY / 2, size("B3", "b"), STOREY, "white")
        view.box(y, -size("F4", "h") / 2, size("F4", "b"), size("F4", "h"), "0.85")
    view.box(sum(BALCONY_Y) / 2, STOREY + 0.07, size("B1", "spans") + 0.2, 0.14, "white")
    view.line([BALCONY_Y[1] - 0.6, WIDTH + 0.8], [0, 0])
    view.chain([0, STOREY + FLOOR, eaves, round(ridge, 2)], WIDTH + 2.8, upright=True)


def floor(view):
    for x in np.arange(GRID, LENGTH, GRID):
        view.line([x, x], [0, WIDTH / 2])
        view.line([x, x], [TRIMMER if STAIR_FROM < x < STAIR_TO else WIDTH / 2, WIDTH])
    for x in (STAIR_FROM, STAIR_TO):
        view.line([x, x], [WIDTH / 2, WIDTH], 1.5)
        view.line([x, STAIR_FROM + STAIR_TO - x], [WIDTH / 2, TRIMMER], 0.3, "--")
    view.line([STAIR_FROM, STAIR_TO], [TRIMMER] * 2, 1.5)
    view.walls()
    for x in np.arange(BALCONY_X[0], BALCONY_X[1] + 0.01, size("B1", "spacing")):
        view.line([x, x], BALCONY_Y)
    for y in BALCONY_Y:
        view.line(BALCONY_X, [y, y], 1.5)
        for x in BALCONY_X:
            view.box(x, y, 0.16, 0.16, "black")
    view.chain([BALCONY_Y[1], BALCONY_Y[0], 0, WIDTH / 2, TRIMMER, WIDTH], LENGTH + 2.8, upright=True)


def foundations(view):
    for y in (0, WIDTH):
        for x in (LENGTH / 4, 3 * LENGTH / 4):
            view.box(x, y, size("F1", "l"), size("F1", "b"), "0.85")
    for x in (0, LENGTH):
        view.box(x, WIDTH / 2, size("F2", "b"), WIDTH, "0.85")
    view.box(LENGTH / 2, WIDTH / 2, size("F3", "l"), size("F3", "b"), "0.85")
    for x in BALCONY_X:
        for y in BALCONY_Y:
            view.box(x, y, size("F4", "l"), size("F4", "b"), "0.85")


def main():
    # Type 3 fonts would turn the pages into images, and a date would change the file with every run.
    matplotlib.rcParams["pdf.fonttype"] = 42
    first, second = (Figure(figsize=(21 / 2.54, 29.7 / 2.54)) for _ in range(2))
    roof(View(first, 5.5, 16.5, "Dach und Obergeschoss / Roof and upper storey, 1:100, mm", WIDTH + 1.4))
    section(View(first, 7.5, 4.5, "Querschnitt / Cross-section, 1:100, mm", 8.2))
    floor(View(second, 5.5, 17.7, "Decke und Erdgeschoss / Floor and ground storey, 1:100, mm", WIDTH + 0.9))
    foundations(View(second, 5.5, 5.4, "Gründung / Foundations, 1:100", WIDTH + 0.6))
    with PdfPages(FOLDER / "plan.pdf", metadata={"CreationDate": None}) as file:
        file.savefig(first)
        file.savefig(second)


if __name__ == "__main__":
    main()
