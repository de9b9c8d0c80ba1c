"""Work that is measured in turns with the first release, or with handcalcs."""

import compileall
import io
import shutil
import subprocess
import sys
import tarfile
from collections.abc import Callable, Iterator
from pathlib import Path

from benchmarks import workloads
from benchmarks.measuring import CALCDOC, ROOT, Line, Run, median, run

RELEASE = "59fc8c4"
HALF = 0.5


def _release(folder: Path) -> Path:
    """Its source, from the history of this clone. It runs on the same libraries."""
    archive = subprocess.run(["git", "archive", RELEASE], cwd=ROOT, capture_output=True)
    if archive.returncode:
        sys.exit(f"The benchmark needs a clone with its history, for the commit {RELEASE}.")
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(folder / "release", filter="data")
    compileall.compile_dir(folder / "release" / "calcdoc", quiet=1)
    return folder / "release"


def _calcdoc(source: Path, *arguments: object) -> Run:
    return run(sys.executable, "-P", "-m", "calcdoc", *arguments, source=source)


def _in_turns(rounds: int, ours: Callable[[int], Run], theirs: Callable[[int], Run]) -> tuple[Run, Run]:
    pairs = [(ours(number), theirs(number)) for number in range(rounds)]
    return median(one for one, _ in pairs), median(other for _, other in pairs)


def _line(work: str, target: float, ours: Run, theirs: Run) -> Line:
    share = ours.seconds / theirs.seconds
    return work, f"{target:g}", f"{ours.seconds:.2f} s against {theirs.seconds:.2f} s: {share:.2f}", share <= target


def _both(release: Path, rounds: int, *arguments: object) -> tuple[Run, Run]:
    return _in_turns(rounds, lambda _: _calcdoc(ROOT, *arguments), lambda _: _calcdoc(release, *arguments))


def _built_after(source: Path, project: Path, original: str, old: str, new: str) -> Run:
    assert old in original
    (project / "project.yaml").write_text(original.replace(old, new, 1), "utf-8")
    return _calcdoc(source, "build", project)


def check(folder: Path) -> Iterator[Line]:
    project = workloads.write_project(folder / "one", [workloads.example("hole")])
    yield _line("`check` of one position", HALF, *_both(_release(folder), 11, "check", project))


def schedule(folder: Path) -> Iterator[Line]:
    ours, theirs = _both(_release(folder), 3, "check", workloads.schedule(folder / "holes", 10_000))
    yield _line(f"`check` of 10,000 holes, of which {ours.output.count('NOT SATISFIED') - 1} fail", HALF, ours, theirs)
    measured = f"{ours.megabytes:.0f} MB against {theirs.megabytes:.0f} MB"
    yield "Its memory", "no more", measured, ours.megabytes <= theirs.megabytes


def hall(folder: Path) -> Iterator[Line]:
    release = _release(folder)
    released = release / "projects" / "sports-hall"
    yield _line(
        "The sports hall as released, without a cache", HALF, *_both(release, 3, "build", released, "--no-cache")
    )
    original = (released / "project.yaml").read_text("utf-8")

    def changing(source: Path, name: str) -> Callable[[int], Run]:
        project = shutil.copytree(released, folder / name)

        def changed(number: int) -> Run:
            return _built_after(source, project, original, "V_d: 38 kN", f"V_d: {36 - number} kN")

        changed(-1)
        return changed

    runs = _in_turns(5, changing(ROOT, "ours"), changing(release, "theirs"))
    yield _line("The same after a further change of one input", HALF, *runs)


def steps(folder: Path) -> Iterator[Line]:
    project, script = workloads.custom_steps(folder / "ours"), workloads.handcalcs_script(folder / "theirs")
    runs = _in_turns(
        5,
        lambda _: run(CALCDOC, "build", project, "--no-cache"),
        lambda _: run(sys.executable, script, folder=script.parent),
    )
    yield _line("200 steps to PDF, against handcalcs with pint and pdflatex", 0.25, *runs)


def house(folder: Path) -> Iterator[Line]:
    project = shutil.copytree(workloads.HOUSE, folder / "house", ignore=lambda *_: ["build"])
    original, release = (project / "project.yaml").read_text("utf-8"), _release(folder)
    one = workloads.write_project(folder / "one", [workloads.example("hole")])
    _calcdoc(ROOT, "build", project)
    runs = _in_turns(
        5,
        lambda number: _built_after(ROOT, project, original, "h_e_1: 180 mm", f"h_e_1: {181 + number} mm"),
        lambda _: _calcdoc(release, "check", one),
    )
    yield _line("The house after one change, to PDF, against the release's `check` of one position", 2, *runs)
