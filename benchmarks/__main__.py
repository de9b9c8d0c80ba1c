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

from playwright.sync_api import Page, sync_playwright

from benchmarks import workloads
from benchmarks.compared import check, hall, house, schedule, steps
from benchmarks.measuring import CALCDOC, ROOT, Line, median, run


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


def scaling(folder: Path) -> Iterator[Line]:
    one, ten = (run(CALCDOC, "build", workloads.houses(folder / str(count), count), "--no-cache") for count in (1, 10))
    yield "The house to PDF, without a cache", "", f"{one.seconds:.1f} s, {one.megabytes:.0f} MB", True
    time_grows, memory_grows = ten.seconds / one.seconds, ten.megabytes / one.megabytes
    measured = f"{time_grows:.1f} times the time, {memory_grows:.1f} times the memory"
    yield "Ten houses in one project", "10", measured, max(time_grows, memory_grows) <= 10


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
    for benchmark in (check, schedule, hall, steps, house, scaling, edit, watch, moisture, frame, roof, size)
}


def main() -> None:
    # As pip does for an installed package, and for all that we are compared with.
    compileall.compile_dir(ROOT / "calcdoc", quiet=1)
    print(f"{os.cpu_count()} cores, {platform.machine()}, {platform.system()}, Python {platform.python_version()}\n")
    print("| Work | Target | Measured | |\n|---|---|---|---|")
    for name in sys.argv[1:] or BENCHMARKS:
        with tempfile.TemporaryDirectory() as folder:
            for work, target, measured, met in BENCHMARKS[name](Path(folder)):
                verdict = ("met" if met else "**missed**") if target else ""
                print(f"| {work} | {target} | {measured} | {verdict} |", flush=True)


main()
