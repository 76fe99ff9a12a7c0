"""Every command and example in the manual is run.

Those that would never return or would need the internet are run up to that point: a server up to listening,
`make` and `pip` as dry runs. test_install.py and the browser tests do the rest for real.
"""

import json
import os
import re
import shlex
import shutil
import subprocess
import sys
from unittest import mock

import pytest

from benchmarks import weighed_trees
from benchmarks.driver import serving
from core.methods import METHOD_IDS, method
from core.worksheet.fields import Inputs, attributes, inner_model
from tests.support import ROOT, program, run

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCKS = [block for page in PAGES for block in re.findall(r"```(\w*)\n(.*?)```", page.read_text("utf-8"), re.DOTALL)]
COMMANDS = [line for kind, text in BLOCKS if kind in ("sh", "bat") for line in text.splitlines()]


@pytest.fixture
def folder(tmp_path, monkeypatch):
    for name in ("examples", "docs"):
        shutil.copytree(ROOT / name, tmp_path / name)
    (tmp_path / "retreat.yaml").write_text(*(text for kind, text in BLOCKS if kind == "yaml"), "utf-8")
    monkeypatch.chdir(tmp_path)
    return tmp_path


def output(*words, cwd=ROOT):
    return subprocess.run(words, cwd=cwd, check=True, capture_output=True, text=True).stdout


@pytest.mark.parametrize("line", COMMANDS)
def test_command(line, folder):
    tool, *words = shlex.split(re.sub(r"^(py|python) -m ", "", line), comments=True)
    if tool == "rootprint":
        if words[:1] == ["restore"]:
            run("backup", words[1])
        with (
            mock.patch.dict(os.environ),
            mock.patch("streamlit_app.app") as app,
            mock.patch("rootprint.server._open_when_listening"),
            mock.patch("rootprint.server._check_free"),
            mock.patch("core.workshop.addresses.lan_address", return_value="127.0.0.1"),
        ):
            ran = run(*words)
        assert ran.code == 0, ran.err
        assert ran.out or app.run.called
    elif tool == "curl":
        with serving(folder) as server:
            reply = json.loads(
                output(
                    program("curl"), "--noproxy", "*", *(w.replace("http://localhost:8501", server.url) for w in words)
                )
            )
        assert (reply.get("data") or reply["result"])["ghgEmissionsTCO2eq"] > 0
    elif tool == "streamlit":
        with serving(
            folder,
            (
                sys.executable,
                "-m",
                tool,
                *words,
                "--server.headless=true",
                "--server.address=127.0.0.1",
                "--server.port",
            ),
        ) as server:
            assert server.process.is_running()
    elif tool == "make":
        assert ".venv/bin/" in output(program("make"), "--dry-run", *words)
    elif tool == "pip":
        assert "satisfied" in output(
            sys.executable, "-m", "pip", *words, "--dry-run", "--no-index", "--no-build-isolation"
        )
    elif line == r".venv\Scripts\activate":
        assert COMMANDS[COMMANDS.index(line) + 1].endswith("-e ."), "the next step must install the command"
    elif tool == "venv":
        output(sys.executable, "-m", "venv", "--without-pip", *words, cwd=folder)
        assert (folder / ".venv" / "pyvenv.cfg").exists()
    elif tool in ("benchmarks.fit_stands", "benchmarks.planted_stands"):
        rows = (f"{n},tropical,Tectona,{n},{300 * (1 - 0.9**n) ** 2 * (0.8 + n % 5 / 10)}" for n in range(1, 61))
        (folder / words[0]).write_text("\n".join(["site,domain,genus,age_years,agb_t_per_ha", *rows]))
        ran = subprocess.run([sys.executable, "-m", tool, folder / words[0]], cwd=ROOT, capture_output=True, text=True)
        assert "Tectona" in ran.stdout, ran.stderr
    else:
        assert tool == "benchmarks.weighed_trees"
        (data := folder / words[0]).mkdir()
        # Jenkins's mixed hardwood gives 142.6 kg at 20 cm; one tree in ten is far from it.
        (data / "weighed_made_up.csv").write_text(
            "genus,dbh_cm,above_ground_dry_kg\n" + "Ginkgo,20,140\n" * 9 + "Ginkgo,20,280\n"
        )
        assert weighed_trees.main([data]) == 0


def test_python_examples(folder):
    examples = [text for kind, text in BLOCKS if kind == "python"]
    assert examples and {kind for kind, _ in BLOCKS} <= {"sh", "bat", "yaml", "python", "text"}
    for text in examples:
        exec(text, {})


def test_links_lead_somewhere():
    for page in PAGES:
        for target in re.findall(r"\]\(([^):]+)\)", page.read_text("utf-8")):
            assert (page.parent / target).exists(), f"{page.name}: {target}"


@pytest.mark.parametrize("method_id", METHOD_IDS)
def test_every_input_is_documented(method_id):
    def keys(model):
        for key in attributes(model):
            yield key
            inner = inner_model(model, key)
            if isinstance(inner, type) and issubclass(inner, Inputs):
                yield from keys(inner)

    (row,) = re.findall(rf"^\| `{method_id}` \|.*", (ROOT / "docs" / "scenarios.md").read_text("utf-8"), re.MULTILINE)
    assert [key for key in keys(method(method_id).inputs) if f"`{key}`" not in row] == []
