"""Uses the page for ranked.jsonl through ChromeDriver, and prints a line for each check."""
import json
import os
import re
import shutil
import subprocess
import sys
import urllib.error
import urllib.request
from pathlib import Path
from typing import Any

FLAGS = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
         "--disable-component-update", "--disable-sync", "--disable-dev-shm-usage", "--window-size=1000,500"]


class Browser:
    def __init__(self, port: str) -> None:
        self.url = f"http://127.0.0.1:{port}/session"
        flags = FLAGS + (["--no-sandbox"] if os.geteuid() == 0 else [])
        wanted = {"goog:chromeOptions": {"binary": shutil.which("chromium"), "args": flags},
                  "goog:loggingPrefs": {"browser": "ALL"}}
        self.url += "/" + self.send("", capabilities={"alwaysMatch": wanted})["sessionId"]

    def send(self, path: str, method: str = "POST", **body: Any) -> Any:
        request = urllib.request.Request(self.url + path, json.dumps(body).encode(), method=method)
        try:
            with urllib.request.build_opener(urllib.request.ProxyHandler({})).open(request) as answer:
                return json.load(answer)["value"]
        except urllib.error.HTTPError as refusal:
            sys.exit(json.load(refusal)["value"]["message"])

    def use(self, selector: str, action: str = "click", **body: Any) -> None:
        element, = self.send("/element", using="css selector", value=selector).values()
        self.send(f"/element/{element}/{action}", **body)

    def each(self, selector: str, expression: str) -> Any:
        """The expression for each element e that is displayed, whose rectangle is r."""
        return self.send("/execute/sync", args=[selector], script=f"""
            return [...document.querySelectorAll(arguments[0])].filter(e => e.checkVisibility())
                .map(e => {{ const r = e.getBoundingClientRect(); return {expression}; }})""")

    def in_view(self, selector: str) -> Any:
        return self.each(selector, "e.contains(document.elementFromPoint(r.x + 5, r.y + r.height / 2))")

    def lines(self, selector: str) -> Any:
        return self.each(selector, r"+e.textContent.match(/(\d+):5/)[1]")

    def steps(self, count: int, button: str = "#next") -> Any:
        """The lines that the button leads to; one that is out of view counts as None."""
        lines = []
        for _ in range(count):
            self.use(button)
            lines += self.lines(".current") if self.in_view(".current") == [True] else [None]
        return lines


def check(name: str, expected: Any, actual: Any) -> None:
    print(f"PASS: {name}" if expected == actual else f"expected {expected}, got {actual}\nFAIL: {name}")


def browse(page: Browser) -> None:
    costliest = [600, 300, 500, 200, 400, 100]
    check("the list has the costliest first", costliest, page.lines("#ranking [data-notes]"))
    check("so have the steps, and they go round", [*costliest, 600], page.steps(7))
    check("the controls stay in view", [[True], [True]],
          [page.each("nav", "scrollY > 0"), list(set(page.in_view("nav :is(button, select, label)")))])
    check("a step back", [100, 400], page.steps(2, "#previous"))
    check("the position among the steps", ["5 of 6"], page.each("#progress", "e.value"))
    page.use("#order [value=source]")
    page.use("body", "value", text="nnp")
    check("keys step, in source order if asked", [500], page.lines(".current"))

    page.use("#kind [value=bounds]")
    check("a kind filters the notes", [100, 200, 500, 700], page.lines(".note"))
    check("and the list", [500, 200, 100], page.lines("#ranking [data-notes]"))
    check("and the steps", [100, 200, 500], page.steps(3))
    page.use("#kept")
    check("a state filters too", [100, 700], page.lines(".note"))
    check("and leaves the others' marks", ["hoisted", "gcc"], page.each("mark:not(.off)", "e.className"))
    page.use("#hoisted")
    check("with nothing left there is no step", [True], page.each("#next", "e.disabled"))
    page.use("#kept")
    page.use("nav a")
    page.use("#premises a")
    check("a premise leads to its check", [[500], [True]], [page.lines(".current"), page.in_view(".current")])
    check("the browser has no complaint", [], page.send("/se/log", type="browser"))


with subprocess.Popen(["chromedriver", "--port=0"], stdout=subprocess.PIPE, text=True) as driver:
    try:
        started = (re.search(r"successfully on port (\d+)", line) for line in driver.stdout or ())
        browser = Browser(next(match for match in started if match)[1])
        try:
            browser.send("/url", url=Path(sys.argv[1]).as_uri())
            browse(browser)
        finally:
            browser.send("", "DELETE")
    finally:
        driver.terminate()
