"""Run every benchmark, or those named: `python -m benchmarks browser files`."""

import os
import platform
import sys
import tempfile
from pathlib import Path

from benchmarks import browser, calculation, events, figures, files, pages, workshop

PARTS = {
    "browser": browser.run,
    "calculation": calculation.run,
    "files": files.run,
    "events": events.run,
    "memory": pages.memory,
    "workshop": workshop.run,
}

if unknown := set(sys.argv[1:]) - set(PARTS):
    sys.exit(f"Not known: {', '.join(unknown)}. The parts are {', '.join(PARTS)}.")
print(f"Python {platform.python_version()} on {platform.system()} {platform.machine()}, {os.cpu_count()} cores")
figures.say("What", "Figure", "Baseline, from this run", "Must reach")
for name in sys.argv[1:] or PARTS:
    with tempfile.TemporaryDirectory() as folder:
        PARTS[name](Path(folder))
sys.exit(f"Missed: {'; '.join(figures.missed)}" if figures.missed else 0)
