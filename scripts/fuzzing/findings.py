"""Keeps a finding in a folder of its own, with its graph shrunk and drawn."""

import hashlib
import json
import os
import re
import shutil
import subprocess
from pathlib import Path

from places import FINDINGS, ROOT, decodes, fuzzer
from running import Run

OUTERDRAW = str(ROOT / "build/outerdraw")
# What entry.cpp, the sanitizers and libFuzzer print; the last names a timeout, a leak or a signal.
PROPERTY = re.compile(r"^outerdraw: FAILED[^:\n]*: property ([\w-]+): (.*)", re.MULTILINE)
SUMMARY = re.compile(r"^SUMMARY: \w+: (?:\d+ byte\(s\) )?([\w-]+).*", re.MULTILINE)


def output_of(command: list[str], given: str = "", **environment: str) -> str:
    done = subprocess.run(
        command, input=given, env={**os.environ, **environment}, capture_output=True, errors="replace", check=False
    )
    return done.stdout


def draw_somehow(folder: Path) -> None:
    """A graph without coordinates gets its vertices in convex position."""
    graph = json.loads((folder / "counterexample.json").read_text())
    if any("x" not in node for node in graph["nodes"]):
        corners = output_of([OUTERDRAW, "draw", "-a", "polygon"], json.dumps({**graph, "edges": []}))
        graph["nodes"] = json.loads(corners)["nodes"]
    output_of([OUTERDRAW, "check", "--require", "grid", "-o", str(folder / "counterexample.svg")], json.dumps(graph))


def shrink_graph(target: str, folder: Path, failed_property: str | None) -> str:
    """The command shrinks further, but a crash may show only under the sanitizers."""
    shown = output_of([*fuzzer(target), "--show", str(folder / "input")])  # libFuzzer may run an input twice.
    (folder / "original.json").write_text("".join(shown.splitlines(keepends=True)[:1]))
    subprocess.run([ROOT / "run", "build"], check=True)
    small = folder / "counterexample.json"
    if failed_property:
        options = ["--property", failed_property, "--as-printed", os.environ.get("OUTERDRAW_AS_PRINTED") or "none"]
        output_of([OUTERDRAW, "campaign", "--graphs", str(folder / "original.json"), "--save", str(folder), *options])
    if not small.exists():
        output_of([*fuzzer(target), str(folder / "input")], OUTERDRAW_SHRINK=str(small))
        if not small.exists():
            return "it did not show again, so it is not shrunk"
        draw_somehow(folder)
    sizes = (len(json.loads(file.read_text())["nodes"]) for file in (folder / "original.json", small))
    return "shrunk from {} vertices to {}: counterexample.json and counterexample.svg".format(*sizes)


def shrink_file(target: str, folder: Path) -> str:
    small = folder / "smaller-input"
    options = ["-minimize_crash=1", "-max_total_time=10", f"-exact_artifact_path={small}"]
    output_of([*fuzzer(target), *options, str(folder / "input")])
    return f"shrunk to {small.stat().st_size} bytes: smaller-input" if small.exists() else "it does not shrink"


def cause_of(log: Path) -> tuple[str, str, bool]:
    """A name for it, a line on it, and whether the name is a property's."""
    text = log.read_text(errors="replace")
    if failed := PROPERTY.search(text):
        return failed[1], f"{failed[1]}: {failed[2]}", True
    summary = SUMMARY.search(text)
    return (summary[1], summary[0], False) if summary else ("stopped", "the fuzzer stopped; see log.txt", False)


def keep(run: Run) -> Path:
    digest = hashlib.sha1((run.finding if run.finding.exists() else run.log).read_bytes()).hexdigest()
    folder = FINDINGS / f"{run.target}-{cause_of(run.log)[0]}-{digest[:10]}"
    shutil.copytree(run.folder, folder, dirs_exist_ok=True)
    return folder


def described(target: str, folder: Path) -> str:
    """Shrinks a finding that was kept, and returns what to tell the user."""
    name, reason, is_property = cause_of(folder / "log.txt")
    shown = folder.relative_to(ROOT) if folder.is_relative_to(ROOT) else folder
    lines = ["".join(c for c in reason[:300] if c.isprintable()), f"kept in {shown}"]
    if (folder / "input").exists():
        failed_property = name if is_property else None
        lines.append(shrink_graph(target, folder, failed_property) if decodes(target) else shrink_file(target, folder))
        lines.append(f"to run it again: build/fuzz/out/{target} {shown}/input")
    return "\n  ".join(lines)
