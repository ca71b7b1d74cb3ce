"""How triage scales: cost and memory as the database grows, and two workers against one.

The captures are synthetic, and the installed `shaftwise` command does the work. Needs psutil, which comes with the
extra `cluster`.
"""

from __future__ import annotations

import argparse
import json
import shutil
import sqlite3
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from datetime import datetime, timedelta
from pathlib import Path

import numpy as np
import psutil

RATE_HZ = 5120
MIB = 2**20
COMMAND = shutil.which("shaftwise", path=Path(sys.executable).parent) or "shaftwise"


def write_machines(folder: Path, numbers: range, captures: int, samples: int) -> None:
    """A case file and a data file for each daily capture. Every tenth machine drifts out of balance."""
    folder.mkdir(parents=True)
    tone = np.sin(2 * np.pi * 24.7 * np.arange(samples) / RATE_HZ)
    for number in numbers:
        noise = np.random.default_rng(number)
        machine = {"id": f"pump-{number}", "kind": "pump", "power_kw": 55, "shafts": [{"id": "main", "rpm": 1480}]}
        machine["bearings"] = [{"id": "DE", "shaft": "main", "designation": "6205"}]
        for day in range(captures):
            name, amplitude = f"pump-{number}-{day}", 0.02 * (1 + day * (number % 10 == 0))
            np.save(folder / name, (amplitude * tone + noise.normal(0, 0.02, samples)).astype(np.float32))
            measurement = {"point": "DE", "file": f"{name}.npy", "rate_hz": RATE_HZ, "unit": "g"}
            measurement["time"] = (datetime(2024, 1, 1) + timedelta(days=day)).isoformat()
            case = {"synthetic": True, "machine": machine, "measurements": [measurement]}
            (folder / f"{name}.json").write_text(json.dumps(case))


def reports_in(db: Path) -> int:
    """How many captures have been judged."""
    try:
        with closing(sqlite3.connect(f"{db.as_uri()}?mode=ro", uri=True)) as connection:
            return int(
                connection.execute(
                    "SELECT coalesce(max(capture), 0) FROM reports WHERE NOT EXISTS (SELECT 1 FROM queue)"
                ).fetchone()[0]
            )
    except sqlite3.OperationalError:  # it has yet to be made
        return 0


def growth(folder: Path, options: argparse.Namespace) -> None:
    """One `triage --watch` gets the machines in equal lots, each when it has finished the one before."""
    inbox, db = folder / "inbox", folder / "growth.db"
    inbox.mkdir()
    lot = options.machines // options.lots
    arguments = ["triage", inbox, "--db", db, "--watch", "--settle", "0", "--jobs", "2"]
    triage = psutil.Popen([COMMAND, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    print("| Captures stored | Wall ms a capture | CPU ms a capture | Main process MiB | Worker MiB | Database MiB |")
    print("| --- | --- | --- | --- | --- | --- |")
    try:
        cpu_before = 0.0
        for first in range(0, lot * options.lots, lot):
            write_machines(folder / "staged", range(first, first + lot), options.captures, options.samples)
            (folder / "staged").rename(inbox / f"lot-{first}")
            start, stored = time.perf_counter(), (first + lot) * options.captures
            while reports_in(db) < stored:
                if triage.poll() is not None:
                    sys.exit("triage ended early")
                time.sleep(0.1)
            wall, workers = time.perf_counter() - start, triage.children()
            cpu = sum(sum(process.cpu_times()[:2]) for process in (triage, *workers))
            costs = (1000 * seconds / (lot * options.captures) for seconds in (wall, cpu - cpu_before))
            sizes = (triage.memory_info().rss, max(one.memory_info().rss for one in workers), db.stat().st_size)
            cells = [str(stored), *(f"{cost:.1f}" for cost in costs), *(f"{size / MIB:.0f}" for size in sizes)]
            print(f"| {' | '.join(cells)} |", flush=True)
            cpu_before = cpu
    finally:
        triage.terminate()
        triage.wait()


def speed_up(folder: Path, options: argparse.Namespace) -> None:
    """The same inbox into an empty database with one worker and with two, start-up included."""
    machines = max(1, options.race // options.captures)
    write_machines(folder / "race", range(machines), options.captures, options.race_samples)
    seconds, fleets = [], []
    for jobs in ("1", "2"):
        db, start = str(folder / f"race-{jobs}.db"), time.perf_counter()
        arguments = ["triage", str(folder / "race"), "--db", db, "--settle", "0", "--jobs", jobs]
        subprocess.run([COMMAND, *arguments], check=True, capture_output=True)
        seconds.append(time.perf_counter() - start)
        fleets.append(subprocess.check_output([COMMAND, "fleet", "--db", db, "--json"]))
    reports = "are the same" if fleets[0] == fleets[1] else "DIFFER"
    print(
        f"\n{machines * options.captures} captures: one worker {seconds[0]:.1f} s, two workers {seconds[1]:.1f} s, "
        f"{seconds[0] / seconds[1]:.2f} times as fast; the reports {reports}."
    )


def main() -> None:
    """Run both parts, and print their results as Markdown."""
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    parser.add_argument("--machines", type=int, default=1000, help="in the growing database; 0 skips that part")
    parser.add_argument("--captures", type=int, default=10, help="of each machine")
    parser.add_argument("--lots", type=int, default=5, help="in which the machines arrive")
    parser.add_argument("--samples", type=int, default=4096, help="in each of their captures")
    parser.add_argument(
        "--race", type=int, default=1000, help="captures for two workers against one; 0 skips that part"
    )
    parser.add_argument("--race-samples", type=int, default=256_000, help="in each of those")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        if options.machines:
            growth(Path(folder), options)
        if options.race:
            speed_up(Path(folder), options)


if __name__ == "__main__":
    main()
