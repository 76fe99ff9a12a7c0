"""One calculation, the command line, the simulation and the reports."""

import os
import subprocess
import sys
from functools import partial
from pathlib import Path
from statistics import median

from benchmarks.driver import ROOT
from benchmarks.figures import say, seconds
from core.methods import METHOD_IDS
from core.present.export import FORMATS, render
from core.present.report import report_of
from core.scenarios.calculate import calculate
from core.scenarios.examples import example, example_names
from core.scenarios.result import Result
from core.scenarios.scenario import Scenario
from core.whatif.uncertainty import simulate


def _run(*words: str) -> None:
    """With Python's usual cache of compiled modules, which the libraries of the baseline always have."""
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    subprocess.run([sys.executable, *words], cwd=ROOT, env=environment, check=True, capture_output=True)


def _report(result: Result, suffix: str) -> None:
    render(report_of(result), suffix)


def run(_: Path) -> None:
    for method_id in METHOD_IDS:
        scenarios = [example(method_id, name) for name in example_names(method_id)]
        taken, slowest = max(((seconds(partial(calculate, each), 300), each) for each in scenarios), key=lambda t: t[0])
        baseline = f"of which checking the input: {seconds(partial(Scenario.checked, slowest), 300) * 1000:.2f} ms"
        say(f"calculate, slowest example: {method_id}", f"{taken * 1000:.2f} ms", baseline, "1 ms", taken <= 0.001)
    for method_id in METHOD_IDS:
        file = min((ROOT / "examples" / method_id).glob("*.yaml"))
        commands = (("-m", "rootprint", "calc", str(file)), ("-c", "from pydantic import BaseModel; import yaml"))
        turns = [[seconds(partial(_run, *each), 1) for each in commands] for _ in range(5)]
        taken, bare = map(median, zip(*turns, strict=True))
        baseline = f"importing pydantic and PyYAML: {bare:.2f} s"
        say(
            f"rootprint calc: {method_id}",
            f"{taken:.2f} s, {taken / bare:.1f} times",
            baseline,
            "3 times",
            taken <= 3 * bare,
        )
    results = [calculate(example(method_id)) for method_id in METHOD_IDS]
    taken, slowest_result = max(((seconds(partial(simulate, each), 20), each) for each in results), key=lambda t: t[0])
    looped = f"10,000 calls of calculate: {seconds(partial(calculate, slowest_result.scenario), 100) * 10_000:.1f} s"
    say("10,000 draws, slowest method", f"{taken * 1000:.1f} ms", looped, "50 ms", taken <= 0.05)
    described = max(seconds(partial(report_of, each), 3) for each in results)
    for suffix in FORMATS:
        taken = max(seconds(partial(_report, each, suffix), 3) for each in results)
        say(
            f"Report as {suffix}, slowest method",
            f"{taken:.2f} s",
            f"its description alone: {described:.2f} s",
            "2 s",
            taken <= 2,
        )
