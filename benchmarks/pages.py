"""Server CPU for a rerun of each page, and memory over many visits."""

import asyncio
import json
import os
from itertools import product
from pathlib import Path
from statistics import median

from benchmarks.driver import Server, Visit, serving, streamlit_run
from benchmarks.figures import say
from core.workshop import demo, rooms

RUNS, RERUNS, RERUNS_A_TURN = 5, 40, 10
LOCALES = ("en", "th")
# The input that changes before each rerun, so that nothing is served from a cache.
CHANGED = {
    "": "",
    "individual": "inputs.electricity_kwh_per_year",
    "event": "inputs.days",
    "household": "inputs.electricity.kwh_per_month",
    "company": ":grid",
    "urban_trees": "inputs.trees.0.count",
    "planting": "inputs.trees",
    "project": "inputs.cups_per_month",
    "compare": "",
    "methods": "",
    "workshop": "",
}
# What is chosen before a rerun that draws a calculator whole and calculates it again.
CHOSEN = dict.fromkeys(("event", "household", "company", "urban_trees", "project"), ":factors") | {
    "individual": "inputs.diet",
    "planting": "inputs.setting",
}
VISITS, RERUNS_A_VISIT, FIRST_VISITS = 200, 25, 20


async def _change(visit: Visit, key: str, step: int) -> None:
    if key in CHOSEN.values():
        visit.choose(key, step)
    elif key == ":grid":
        visit.set(key, json.dumps({"edited_rows": {"1": {"Jan": str(step)}}, "added_rows": [], "deleted_rows": []}))
    elif key:
        visit.set(key, float(step + 1) if key == "value" else str(step + 1))
    await visit.rerun()


async def _cpu_ms(server: Server, visit: Visit, key: str, steps: range) -> float:
    before = server.cpu_seconds
    for step in steps:
        await _change(visit, key, step)
    return (server.cpu_seconds - before) * 1000


async def _run(server: Server, bare: Server, page: str, key: str, query: str, locale: str) -> tuple[float, float]:
    """A rerun of a page and of the baseline. They take short turns, so that both meet the same state of the machine."""
    sides = (
        (server, await Visit.open(server, page, query, locale=locale), key),
        (bare, await Visit.open(bare), "value"),
    )
    turns = [
        [await _cpu_ms(*side, range(first, first + RERUNS_A_TURN)) for side in sides]
        for first in range(0, RERUNS_A_TURN + RERUNS, RERUNS_A_TURN)
    ]
    for _, visit, _ in sides:
        await visit.close()
    ours, baseline = (sum(each) / RERUNS for each in zip(*turns[1:], strict=True))
    return ours, baseline


def reruns(folder: Path) -> None:
    """A rerun is all that follows a change of one number.

    A calculator is also measured drawn whole, as when a tab of its inputs opens, and after a choice, which draws it
    whole and calculates it again.
    """
    os.environ["ROOTPRINT_DATA"] = str(folder)
    room, _secret = rooms.create({"method": "individual"}, demo=True)
    demo.answer(room)
    cases = {page or "start": (page, key, "") for page, key in CHANGED.items()}
    cases["workshop, the wall"] = ("workshop", "", f"room={room.code}")
    cases |= {f"{page}, drawn whole": (page, "", "") for page, key in CHANGED.items() if key}
    cases |= {f"{page}, a choice": (page, key, "") for page, key in CHOSEN.items()}
    with serving(folder) as server, serving(folder, streamlit_run("benchmarks/baseline_page.py")) as bare:
        for (name, case), locale in product(cases.items(), LOCALES):
            runs = [asyncio.run(_run(server, bare, *case, locale)) for _ in range(RUNS)]
            ms, baseline = map(median, zip(*runs, strict=True))
            times = median(ours / theirs for ours, theirs in runs)
            say(
                f"Rerun CPU: {name} ({locale})",
                f"{ms:.1f} ms, {times:.1f} times",
                f"one input, one chart: {baseline:.1f} ms",
                "5 times (aim 2)",
                times <= 5,
            )


async def _visits(server: Server, first: int, last: int) -> float:
    pages = list(CHANGED.items())
    for number in range(first, last):
        page, key = pages[number % len(pages)]
        visit = await Visit.open(server, page)
        for step in range(RERUNS_A_VISIT - 1):
            await _change(visit, key, step)
        await visit.close()
    await asyncio.sleep(1)
    return server.memory_mb


def memory(folder: Path) -> None:
    with serving(folder) as server:
        early, late = asyncio.run(_visits(server, 0, FIRST_VISITS)), asyncio.run(_visits(server, FIRST_VISITS, VISITS))
    figure = f"{late:.0f} MB, {late / early - 1:+.1%}"
    say(
        "Memory after 5,000 reruns in 200 visits",
        figure,
        f"after the first 500: {early:.0f} MB",
        "within 20%",
        late <= 1.2 * early,
    )
