"""An event of 25,000 people from 2,000 places: reading its list, ranking host cities, and a change on its page."""

import asyncio
import json
import os
import random
import subprocess
import sys
import time
from pathlib import Path
from statistics import median

import pandas as pd

from benchmarks.driver import ROOT, Server, Visit, serving
from benchmarks.figures import say
from core.reference import places
from core.work.library import Library
from core.work.state import State

PEOPLE, PLACES, RUNS = 25_000, 2000, 5
# In a new process, so that the first look-up is counted.
FIRST_TIME = """
import json, sys, time
from pathlib import Path
from core.intake.asking import read_file
from core.intake.attendees.reader import READER
from core.intake.choices import Choices
from core.scenarios.calculate import calculate
from core.whatif.hosts import ranked
start = time.perf_counter()
reading = read_file(Path(sys.argv[1]).read_bytes(), READER, Choices()).reading
inputs = reading.inputs | {"days": 3, "venue": "Bangkok"}
result = calculate({"method": "event", "factors": "current", "inputs": inputs})
read = time.perf_counter()
ranked(result)
print(json.dumps([read - start, time.perf_counter() - read, result.scenario.plain()]))
"""


def _write(path: Path) -> Path:
    """Among the places, one is in Korean script and one is not known."""
    dice = random.Random(1)
    towns = [
        (town.name, places.country_label(town.country))
        for town in dice.sample(places.gazetteer().towns[:9000], PLACES - 2)
    ]
    towns += [("서울", "대한민국"), ("Xqzzyville", "Thailand")]
    rows = [*towns, *dice.choices(towns, k=PEOPLE - PLACES)]
    pd.DataFrame([(f"Guest {n}", *row) for n, row in enumerate(rows)], columns=["Name", "City", "Country"]).to_csv(
        path, index=False
    )
    return path


async def _change_seconds(server: Server, piece_id: str) -> float:
    visit = await Visit.open(server, "event", f"work={piece_id}")
    taken = []
    for days in range(1, 12):
        visit.set("inputs.days", str(days))
        start = time.perf_counter()
        await visit.rerun()
        taken.append(time.perf_counter() - start)
    assert any(getattr(element, "default", None) == "25000" for element in visit.shown)
    await visit.close()
    return median(taken)


def run(folder: Path) -> None:
    command = [sys.executable, "-c", FIRST_TIME, str(_write(folder / "guests.csv"))]
    runs = [json.loads(subprocess.run(command, cwd=ROOT, check=True, capture_output=True).stdout) for _ in range(RUNS)]
    read, ranking = (median(each[part] for each in runs) for part in (0, 1))
    say("25,000 people from 2,000 places", f"{read:.2f} s", "the first look-up included", "3 s", read <= 3)
    say("Ranking host cities for them", f"{ranking:.2f} s", "the first time", "0.5 s", ranking <= 0.5)
    os.environ["ROOTPRINT_DATA"] = str(folder)
    piece = Library().add(State.checked(runs[0][2]))
    with serving(folder) as server:
        change = asyncio.run(_change_seconds(server, piece.id))
    say("A changed number on their page", f"{change:.2f} s", "until the server has sent it all")
