import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=40, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def root():
    """The checkout."""
    return Path(__file__).parent.parent


@pytest.fixture(scope="session")
def shared():
    """The folder of real recordings, which the project may not redistribute."""
    folder = os.environ.get("SHAFTWISE_SHARED")
    if not folder:
        pytest.skip("SHAFTWISE_SHARED does not name the folder of real recordings")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def command():
    """The installed `shaftwise` command."""
    return shutil.which("shaftwise", path=Path(sys.executable).parent)


@pytest.fixture(scope="session")
def run(command):
    """Runs `shaftwise` as a user would, and fails on a traceback."""

    def run(*arguments, **options):
        done = subprocess.run([command, *map(str, arguments)], capture_output=True, text=True, check=False, **options)
        assert "Traceback" not in done.stderr, done.stderr
        return done

    return run


@pytest.fixture
def page():
    """A page in headless Chromium."""
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        pytest.skip("Chromium is not on the PATH")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=chromium,
            args=["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
        )
        yield browser.new_page(viewport={"width": 1200, "height": 900})
        browser.close()
