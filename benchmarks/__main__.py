"""`python -m benchmarks [NAME…]` prints the table of docs/performance.md."""

import compileall
import os
import platform
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

import pikepdf
from playwright.sync_api import Page, sync_playwright

from benchmarks import workloads
from benchmarks.measuring import CALCDOC, median, run

ROOT = Path(__file__).parent.parent
# The work, the target, what was measured, and whether it is met.
Line = tuple[str, str, str, bool]


def steps(folder: Path) -> Iterator[Line]:
    project, script = workloads.custom_steps(folder / "ours"), workloads.handcalcs_script(folder / "theirs")
    pairs = [
        (run(CALCDOC, "build", project, "--no-cache"), run(sys.executable, script, folder=script.parent))
        for _ in range(6)
    ]
    ours, theirs = (median(runs).seconds for runs in zip(*pairs[1:], strict=True))
    measured = f"{ours:.2f} s against {theirs:.2f} s: {ours / theirs:.2f}"
    yield "200 custom steps to PDF, against handcalcs with pint and pdflatex", "0.6", measured, ours <= 0.6 * theirs


def check(folder: Path) -> Iterator[Line]:
    project = workloads.write_project(folder / "one", [workloads.example("hole")])
    seconds = median(run(CALCDOC, "check", project) for _ in range(5)).seconds
    yield "`check` of one hole", "1 s", f"{seconds:.2f} s", seconds <= 1


def schedule(folder: Path) -> Iterator[Line]:
    few, many = (run(CALCDOC, "check", workloads.schedule(folder / str(n), n)) for n in (1000, 10_000))
    work = f"`check` of 10,000 holes, of which {many.output.count('NOT SATISFIED') - 1} fail"
    measured = f"{many.seconds:.1f} s, {many.megabytes:.0f} MB"
    yield work, "20 s, 1 GB", measured, many.seconds <= 20 and many.megabytes <= 1000
    ratio = many.seconds / few.seconds
    yield "The same, over the time of 1,000", "12", f"{ratio:.1f}", ratio <= 12


def moisture(folder: Path) -> Iterator[Line]:
    project = workloads.moisture(folder / "log")
    seconds = median(run(CALCDOC, "check", project) for _ in range(5)).seconds
    yield "`check` of two years of hourly moisture readings from eight sensors", "3 s", f"{seconds:.1f} s", seconds <= 3


def frame(folder: Path) -> Iterator[Line]:
    project = workloads.truss(folder / "truss")
    seconds = median(run(CALCDOC, "check", project) for _ in range(5)).seconds
    yield "`check` of a truss of 50 members under all snow and wind", "5 s", f"{seconds:.1f} s", seconds <= 5


def roof(folder: Path) -> Iterator[Line]:
    """Each step adds one member, so the differences leave out start-up and the loads."""
    projects = [workloads.roof(folder / str(members), members) for members in range(3)]
    site, rafter, purlin = (median(run(CALCDOC, "check", one) for _ in range(5)).seconds for one in projects)
    for work, seconds in (
        ("`check` of a rafter with an overhang under all snow and wind cases, beyond start-up", rafter - site),
        ("The purlin that takes it", purlin - rafter),
    ):
        yield work, "1 s", f"{seconds:.2f} s", seconds <= 1


def size(folder: Path) -> Iterator[Line]:
    sized = run(CALCDOC, "size", workloads.house(folder / "house"), "--write")
    assert "No stock section" not in sized.output
    yield "`size --write` of a house of 25 members", "30 s", f"{sized.seconds:.1f} s", sized.seconds <= 30


def _pages(project: Path) -> int:
    with pikepdf.open(project / "build" / "report-en.pdf") as pdf:
        return len(pdf.pages)


def mixed(folder: Path) -> Iterator[Line]:
    project = workloads.mixed(folder / "hundred", 100)
    clean = run(CALCDOC, "build", project)
    work = f"100 mixed positions to PDF ({_pages(project)} pages), no cache"
    measured = f"{clean.seconds:.1f} s, {clean.megabytes:.0f} MB"
    yield work, "60 s, 1 GB", measured, clean.seconds <= 60 and clean.megabytes <= 1000
    seconds = median(
        run(CALCDOC, "build", workloads.mixed(project, 100, force)) for force in (33, 34, 35, 36, 37)
    ).seconds
    yield "The same after changing one input", "5 s", f"{seconds:.1f} s", seconds <= 5


def scaling(folder: Path) -> Iterator[Line]:
    projects = [workloads.mixed(folder / str(count), count) for count in (100, 1000)]
    runs = [run(CALCDOC, "build", project, "--no-cache") for project in projects]
    few, many = (1000 * one.seconds / _pages(project) for one, project in zip(runs, projects, strict=True))
    measured = f"{many:.0f} ms against {few:.0f} ms; {runs[1].megabytes:.0f} MB"
    yield "Time per page of 1,000 mixed positions, against 100", "flat", measured, many <= 1.2 * few


def watch(folder: Path) -> Iterator[Line]:
    project = shutil.copytree(ROOT / "projects" / "sports-hall", folder / "hall", ignore=lambda *_: ["build"])
    file, times = project / "project.yaml", []
    original = file.read_text("utf-8")
    assert "V_d: 38 kN" in original
    command = [CALCDOC, "watch", project]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process, sync_playwright() as playwright:
        try:
            page = playwright.chromium.launch(executable_path=shutil.which("chromium")).new_page()
            page.goto(process.stdout.readline().strip())
            page.frame_locator("iframe").locator("main").wait_for()
            for force in range(1, 8):
                time.sleep(1)
                start = time.perf_counter()
                file.write_text(original.replace("V_d: 38 kN", f"V_d: 37.00{force}1 kN", 1), "utf-8")
                shown = f"frames[0].document.querySelector('main').textContent.includes('37,00{force}1 kN')"
                look = f"const look = () => {shown} ? done() : requestAnimationFrame(look)"
                page.evaluate(f"new Promise(done => {{ {look}; look() }})")
                times.append(time.perf_counter() - start)
        finally:
            process.terminate()
    seconds = statistics.median(times)
    yield "`watch` of the sports hall, from saving to the updated page", "1 s", f"{seconds:.2f} s", seconds <= 1


def edit(folder: Path) -> Iterator[Line]:
    project = shutil.copytree(ROOT / "projects" / "house", folder / "house", ignore=lambda *_: ["build"])
    command = [CALCDOC, "edit", project, "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process, sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
            address = process.stdout.readline().strip()
            for id, what, depth in (("E1", "joist", 240), ("D1", "rafter", 220), ("F1", "footing", 800)):
                page = browser.new_page()
                page.set_default_timeout(120_000)
                page.goto(f"{address}#id={id}")
                seconds = statistics.median([_seconds_to_show(page, id, depth + more) for more in range(1, 7)][1:])
                page.close()
                yield (
                    f"`edit` of the house, from Enter to the {what}'s sheet",
                    "0.5 s",
                    f"{seconds:.2f} s",
                    seconds <= 0.5,
                )
        finally:
            process.terminate()


# From the key to the frame that shows the value. Where a shared value asks where it should change, from the answer.
_WATCH_THE_SHEET = """(value) => {
  let start;
  addEventListener("keydown", (event) => (start = event.timeStamp), { capture: true, once: true });
  window.shown = new Promise((done) => {
    const observer = new MutationObserver(() => {
      const answer = document.querySelector("dialog[open] .primary");
      if (answer) (start = performance.now()), answer.click();
      if (!start || !new RegExp(value).test(frames[0].document.body.textContent)) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => done(performance.now() - start)));
    });
    observer.observe(document.body, { childList: true, subtree: true, attributeFilter: ["open"] });
    observer.observe(frames[0].document.body, { childList: true });
  });
}"""


def _seconds_to_show(page: Page, id: str, depth: int) -> float:
    page.locator(".positions:not(.old)").wait_for()
    page.locator(".sheet[aria-busy=false]").wait_for()
    field = page.locator(f"""[id='["{id}","h"]']""")
    field.fill(f"{depth} mm")
    page.evaluate(_WATCH_THE_SHEET, f"{depth}\\smm")
    page.keyboard.press("Enter")
    return page.evaluate("window.shown") / 1000


BENCHMARKS = {
    benchmark.__name__: benchmark
    for benchmark in (steps, check, schedule, moisture, frame, roof, size, mixed, scaling, watch, edit)
}


def main() -> None:
    # As pip does for an installed package, and for all that we are compared with.
    compileall.compile_dir(ROOT / "calcdoc", quiet=1)
    print(f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n")
    print("| Work | Target | Measured | |\n|---|---|---|---|")
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as folder:
            for work, target, measured, met in BENCHMARKS[name](Path(folder)):
                print(f"| {work} | {target} | {measured} | {'met' if met else '**missed**'} |", flush=True)


main()
