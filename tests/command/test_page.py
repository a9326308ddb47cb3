"""The page of `explain`, driven in headless Chromium."""

import html
import json
import os
import re
import shutil
import unittest

from common import HOSTILE, CommandTest, cycle

# Appended to the page: walks through it with real events, and leaves what it saw in the document.
DRIVER = """<script>
const seen = { errors: [], steps: [] };
addEventListener("error", (event) => seen.errors.push(event.message));
const press = (key) => dispatchEvent(new KeyboardEvent("keydown", { key }));
const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent);
const dot = () => ["cx", "cy"].map((name) => Number(document.querySelector("#stage circle").getAttribute(name)));
for (let last = ""; last !== texts("#counter")[0]; press("ArrowRight")) {
  last = texts("#counter")[0];
  seen.steps.push({ statement: texts("#statement")[0], holds: texts(".holds"), fails: texts(".fails"),
    labels: texts("#stage text"),
    marks: [...document.querySelectorAll(".mark, .wedge")].map((element) => element.getAttribute("class")) });
}
const stage = document.getElementById("stage");
seen.views = [dot()];
for (const act of [
  () => press("+"),
  () => press("0"),
  () => stage.dispatchEvent(new WheelEvent("wheel", { deltaY: -1 })),
  () => {
    press("0");
    stage.dispatchEvent(new PointerEvent("pointerdown", { clientX: 5, clientY: 5 }));
    dispatchEvent(new PointerEvent("pointermove", { clientX: 35, clientY: 15 }));
  },
]) {
  act();
  seen.views.push(dot());
}
seen.counters = ["Home", "ArrowRight", "ArrowLeft", "End", "f"].map((key) => (press(key), texts("#counter")[0]));
seen.injected = document.querySelectorAll("img").length;
seen.requests = performance.getEntriesByType("resource").length;
document.body.appendChild(document.createElement("output")).textContent = JSON.stringify(seen);
</script>"""


class Page(CommandTest):
    def walk(self, graph, *options, status=0):
        page = self.outerdraw("explain", *options, stdin=graph, status=status).stdout
        self.assertNotRegex(page, "https?://")
        path = self.file("page.html", page.replace("</body>", DRIVER + "</body>"))
        flags = [
            "--headless",
            "--disable-gpu",
            "--no-first-run",
            "--disable-background-networking",
            "--disable-component-update",
            "--disable-sync",
            "--disable-quic",
            f"--user-data-dir={self.folder}/profile",
            "--window-size=1200,800",
        ]
        if os.geteuid() == 0:
            flags.append("--no-sandbox")  # Chromium does not start as root without it.
        document = self.call(shutil.which("chromium") or "chromium-browser", *flags, "--dump-dom", path.as_uri()).stdout
        seen = json.loads(html.unescape(re.search("<output>(.*)</output>", document, re.DOTALL)[1]))
        self.assertEqual((seen["errors"], seen["injected"], seen["requests"]), ([], 0, 0))
        return seen

    def test_every_algorithm_shows_its_steps(self):
        for family, options, statement, mark in (
            ("strip", [], "Lemma 7, Step 2", "mark transition"),
            ("fan", ["-a", "outerpath"], "Lemma 9", "mark gate"),
            ("dissection", ["-a", "diameter"], "Lemma 17", "wedge"),
            ("outer-1-path", ["--crossings"], "Corollary 13", "mark removed"),
            ("tree", ["-a", "polygon"], "Beyond the paper", None),
            ("tree", ["--best"], "Beyond the paper", None),
        ):
            steps = self.walk(self.outerdraw("gen", family, "-n", 30).stdout, *options)["steps"]
            self.assertIn(statement, [step["statement"] for step in steps])
            self.assertTrue(mark is None or any(mark in step["marks"] for step in steps))
            self.assertTrue(all(step["holds"] and not step["fails"] for step in steps))

    def test_keys_zoom_pan_and_labels(self):
        ids = [*HOSTILE, 10**30 + 1]
        seen = self.walk(cycle(ids))
        self.assertEqual(seen["steps"][-1]["labels"], [str(i) for i in ids])
        self.assertEqual([counter.split()[1] for counter in seen["counters"]], ["1", "2", "1", "5", "5"])
        start, zoomed, fitted, wheeled, dragged = seen["views"]
        self.assertTrue(start == fitted and start not in (zoomed, wheeled))
        self.assertEqual([round(after - before) for before, after in zip(start, dragged)], [30, 10])

    def test_a_printed_step_shows_where_it_fails(self):
        seen = self.walk(cycle(range(7), [(1, 5), (1, 6), (2, 4), (2, 5)]), "--as-printed", "step3", status=3)
        step = seen["steps"][int(seen["counters"][-1].split()[1]) - 1]
        self.assertEqual((step["statement"], step["fails"][0][:2]), ("Lemma 7, Step 3", "P4"))


if __name__ == "__main__":
    unittest.main()
