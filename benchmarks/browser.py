"""How long a changed number takes to show in a real browser."""

import shutil
from itertools import product
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, expect, sync_playwright

from benchmarks.driver import BROWSERS, QUIET, serving, streamlit_run
from benchmarks.figures import say
from benchmarks.pages import CHANGED, LOCALES

VISITS, CHANGES = 5, 3
HEADLINE, CHART = "[data-testid=stMetricValue]", ".js-plotly-plot"
# From the press of Enter to the frame in which an element shows other text, in milliseconds.
WATCH = """(selector) => {
  const text = () => document.querySelector(selector)?.textContent, before = text()
  window.taken = 0
  addEventListener("keydown", ({ timeStamp }) => {
    const look = () => {
      if (!text() || text() === before) requestAnimationFrame(look)
      else window.taken = performance.now() - timeStamp
    }
    look()
  }, { once: true, capture: true })
}"""


def _seconds(browser: Browser, address: str, key: str, watched: str, locale: str = "en") -> list[float]:
    """A number rises by a third and falls back: enough to move a rounded headline, and too little to be a slip."""
    page = browser.new_page(viewport={"width": 1366, "height": 768}, locale=locale)
    page.goto(address)
    page.wait_for_selector(f"{CHART} svg")
    field = page.locator(f'[class*="{key.replace(".", "-")} "] input').first
    expect(field).not_to_have_value("")  # A field is drawn a moment before its value.
    start, taken = max(3, int(float(field.input_value()))), []
    for turn in range(CHANGES):
        field.fill(str(start if turn % 2 else start * 4 // 3))
        page.wait_for_timeout(300)
        page.evaluate(WATCH, watched)
        page.keyboard.press("Enter")
        page.wait_for_timeout(1000)  # Looking at the page any sooner would slow it.
        taken.append(page.wait_for_function("window.taken").json_value() / 1000)
    page.close()
    return taken


def run(folder: Path) -> None:
    """The first change of a visit meets a browser that has not yet warmed up, so it is given apart."""
    if not (path := next(filter(None, map(shutil.which, BROWSERS)), None)):
        say("A changed number shows", "not measured", "Chromium is not installed")
        return
    typed = {name: key for name, key in CHANGED.items() if key.startswith("inputs.")}
    bare_page = streamlit_run("benchmarks/baseline_page.py")
    with serving(folder) as server, serving(folder, bare_page) as bare, sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=path, args=QUIET)
        for (name, key), locale in product(typed.items(), LOCALES):
            visits = [_seconds(browser, f"{server.url}/{name}", key, HEADLINE, locale) for _ in range(VISITS)]
            first, later = median(each[0] for each in visits), median(taken for each in visits for taken in each[1:])
            baseline = median(_seconds(browser, bare.url, "value", CHART))
            say(
                f"A changed number shows: {name} ({locale})",
                f"{later:.2f} s; first {first:.2f} s",
                f"one input, one chart: {baseline:.2f} s",
                "0.3 s",
                max(first, later) <= 0.3,
            )
