"""Merges the corpora, chooses the seeds to commit, and reports which lines they reach."""

import hashlib
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from places import KEPT, ROOT, SEEDS, STORE, fuzzer

LLVM = os.environ.get("OUTERDRAW_LLVM", "")  # The suffix of the Clang that ./run has chosen.
MOST_SEEDS = 24
MEASURED = ["reference", "checkers", "graph/formats/read", "graph/formats/write"]


def corpora_of(target: str) -> list[str]:
    return [str(folder / target) for folder in (SEEDS, KEPT) if (folder / target).is_dir()]


def size(target: str) -> int:
    return sum(len(os.listdir(folder)) for folder in corpora_of(target))


def features_by_input(target: str, *options: str) -> dict[Path, set[str]]:
    """From the control file of a merge: its list of inputs, and a line `FT index features` for each that ran.

    libFuzzer hands its own command line to a shell, unquoted, and ignores that it fails. So all names are plain.
    """
    with tempfile.TemporaryDirectory() as scratch:
        program, *settings = fuzzer(target)
        folders = {f"corpus{i}": Path(folder) for i, folder in enumerate(corpora_of(target))}
        for name, place in {target: Path(program), **folders}.items():
            Path(scratch, name).symlink_to(place)
        Path(scratch, "merged").mkdir()
        command = [f"./{target}", *settings, *options, "-merge_control_file=control", "merged", *folders]
        status = subprocess.run(command, cwd=scratch, capture_output=True, check=False).returncode
        text = Path(scratch, "control").read_text() if status == 0 else ""
    names = [name.partition("/") for name in text.splitlines()[2:]]
    rows = re.findall(r"^FT (\d+)(.*)", text, re.MULTILINE)
    features = {folders[names[int(i)][0]] / names[int(i)][2]: set(rest.split()) for i, rest in rows}
    if not any(features.values()):
        sys.exit(f"{target}: libFuzzer measured no input, so the corpus stays as it is")
    return features


def merge(target: str) -> None:
    """Deletes just the inputs that were measured, and that added nothing to those before them."""
    for file, new in features_by_input(target, "-merge=1").items():
        if not new and file.is_relative_to(KEPT):
            file.unlink()


def update_seeds(target: str) -> None:
    """Seeds with names of their own stay. Of the others, the one that adds most coverage is taken, in turn."""
    features = features_by_input(target, "-set_cover_merge=1", "-use_counters=0")
    named = [file for file in (SEEDS / target).iterdir() if not re.fullmatch("[0-9a-f]{12}", file.name)]
    covered = {feature for file in named for feature in features.get(file, ())}
    chosen: dict[Path, bytes] = {}
    while len(chosen) < MOST_SEEDS:
        best = max(features, key=lambda file: (len(features[file] - covered), -file.stat().st_size, file.name))
        if features[best] <= covered:
            break
        covered |= features[best]
        chosen[SEEDS / target / hashlib.sha1(best.read_bytes()).hexdigest()[:12]] = best.read_bytes()
    for file, content in chosen.items():
        file.write_bytes(content)
    for file in set((SEEDS / target).iterdir()) - {*named, *chosen}:
        file.unlink()


def report_coverage(targets: list[str]) -> None:
    work = ROOT / "build/fuzz-coverage"
    flags = {"WORK": str(work), "OUT": str(work / "out"), "CXXFLAGS": "-O1 -fprofile-instr-generate -fcoverage-mapping"}
    subprocess.run([ROOT / "fuzz/build.sh"], env={**os.environ, **flags}, check=True)
    for target in targets:
        environment = {**os.environ, "LLVM_PROFILE_FILE": str(work / f"{target}.raw")}
        command = [str(work / "out" / target), "-runs=0", *corpora_of(target)]
        subprocess.run(command, env=environment, capture_output=True, check=True)
    profile = work / "profile"
    raw = [work / f"{target}.raw" for target in targets]
    subprocess.run([f"llvm-profdata{LLVM}", "merge", *raw, "-o", profile], check=True)
    subject = [str(work / "outerdraw-fuzz"), f"-instr-profile={profile}"]
    print(f"\n{'sources':<20} {'lines':>7} {'reached':>8} {'branches':>9} {'reached':>8}")
    for folder in MEASURED:
        total = subprocess.check_output([f"llvm-cov{LLVM}", "report", *subject, ROOT / folder], text=True).split()
        print(f"{folder:<20} {total[-6]:>7} {total[-4]:>8} {total[-3]:>9} {total[-1]:>8}")
    pages = ["-format=html", f"-output-dir={STORE / 'coverage'}", *(str(ROOT / folder) for folder in MEASURED)]
    subprocess.run([f"llvm-cov{LLVM}", "show", *subject, *pages], check=True)
    print(f"Line by line: {STORE / 'coverage/index.html'}")
