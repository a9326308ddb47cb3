"""Keeps a finding in a folder of its own. The target itself shrinks it, draws it and tells what it is."""

import hashlib
import json
import os
import shutil
import subprocess
from pathlib import Path

from places import FINDINGS, ROOT, fuzzer
from running import Run


def keep(run: Run) -> Path:
    digest = hashlib.sha1((run.finding if run.finding.exists() else run.log).read_bytes()).hexdigest()
    return Path(shutil.copytree(run.folder, FINDINGS / f"{run.target}-unshrunk-{digest[:10]}", dirs_exist_ok=True))


def described(target: str, kept: Path) -> str:
    """Shrinks a finding that was kept, renames its folder by its kind, and returns what to tell the user."""
    settings = {**os.environ, "OUTERDRAW_SAVE": str(kept), "OUTERDRAW_REPORT": "json", "OUTERDRAW_SHRINK": ""}
    if (kept / "input").exists():
        subprocess.run([*fuzzer(target), kept / "input"], env=settings, cwd=ROOT, capture_output=True, check=False)
    if not (kept / "finding.json").exists():
        return f"the fuzzer stopped, and the fault did not show again\n  kept in {kept}; see log.txt there"
    found = json.loads((kept / "finding.json").read_text())
    folder = kept.with_name(kept.name.replace("unshrunk", found["kind"]))
    shutil.copytree(kept, folder, dirs_exist_ok=True)
    shutil.rmtree(kept)
    shown = folder.relative_to(ROOT) if folder.is_relative_to(ROOT) else folder
    smaller = (
        f"vertices to {len(found['graph']['nodes'])}: counterexample.json and counterexample.svg"
        if "graph" in found
        else f"bytes to {(folder / 'counterexample.bytes').stat().st_size}: counterexample.bytes"
    )
    reason = "".join(c for c in found["message"][:300] if c.isprintable())
    lines = [f"{found['kind']}: {reason}", f"kept in {shown}", f"shrunk from {found['original_n']} {smaller}"]
    return "\n  ".join([*lines, f"to run it again: {shown}/replay.sh"])
