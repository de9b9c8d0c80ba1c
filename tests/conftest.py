import shutil
from pathlib import Path

import pytest

# Without these, Chromium keeps trying to reach its maker.
OFFLINE = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


SLOW_FOLDERS = {"api", "archive", "cli", "editor", "manual", "report", "review"}


def pytest_addoption(parser):
    parser.addoption("--without-pages", action="store_true", help="leave out the tests that set pages or run commands")


def pytest_ignore_collect(collection_path, config):
    in_tests = collection_path.parent == Path(__file__).parent
    return (config.getoption("--without-pages") and in_tests and collection_path.name in SLOW_FOLDERS) or None


@pytest.fixture(autouse=True)
def without_pages(request, monkeypatch):
    if request.config.getoption("--without-pages"):
        monkeypatch.setattr("calcdoc.report.batch.Batch.__init__", lambda *_: pytest.skip("it sets pages"))


@pytest.fixture(scope="module")
def browser():
    from playwright.sync_api import sync_playwright

    program = shutil.which("chromium") or shutil.which("chromium-browser")
    assert program, "Chromium is missing; `make test` installs it"
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=OFFLINE)
