"""Plants small faults, one at a time, and checks that each is caught.

By default the faults are a fixed, pseudo-random choice from the theorems' folders and from checkers/. The tests must
catch them without the stored fingerprints and without Coq, either of which would notice any change at all.
With --formulas, every constant in the proved formulas is changed, and Z3's proofs must catch that.
"""

from __future__ import annotations

import argparse
import hashlib
import os
import re
import resource
import shutil
import subprocess
import sys
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONSTANT = r"(?<![\w.'])\d+(?![\w.'])"
SWAPS = {
    " < ": " <= ", " <= ": " < ", " > ": " >= ", " >= ": " > ", " == ": " != ", " != ": " == ",
    " && ": " || ", " || ": " && ", " + ": " - ", " - ": " + ", "std::max(": "std::min(", "std::min(": "std::max(",
}  # fmt: skip
# The proved formulas, and the group of proofs that speaks of each.
FORMULAS = {
    "reference/theorem2/thresholds.hpp": "theorem2",
    "reference/theorem12/lemma9_slanted_face.hpp": "theorem12",
    "reference/theorem12/lemma10_gate_face.hpp": "theorem12",
    "reference/theorem15/faces.hpp": "theorem15",
    "checkers/regions.hpp": "theorem15",
    "checkers/kernel.hpp": "kernel",
}
PARTS = {"theorems": "reference/theorem*/*.?pp", "checkers": "checkers/*.?pp"}
# The tags of the unit tests, in the order in which they get their chance.
CATCHERS = {
    "theorems": ["invariants", "errata", "bounds", "verdicts", "constructions", "claims"],
    "checkers": ["checkers", "verdicts", "sweep", "errata", "bounds", "invariants", "constructions", "recognition"],
}


@dataclass(frozen=True)
class Mutant:
    path: str
    row: int
    before: str
    after: str

    def key(self) -> str:
        """Stays the same when other lines move."""
        return hashlib.sha256(f"{self.path}{self.before.strip()}{self.after.strip()}".encode()).hexdigest()[:10]


def mutants_of(path: str, only_formulas: bool) -> Iterator[Mutant]:
    in_template = False
    for row, line in enumerate((ROOT / path).read_text().splitlines()):
        in_template = line.startswith("template") or (in_template and line != "")
        code = re.sub(r'"(\\.|[^"\\])*"', lambda text: "_" * len(text[0]), line).split("//")[0]
        if code.startswith("#") or ".reserve(" in code or (only_formulas and not in_template):
            continue
        changes = [(found, str(int(found[0]) + 1)) for found in re.finditer(CONSTANT, code)]
        if not only_formulas:
            changes += [(found, new) for old, new in SWAPS.items() for found in re.finditer(re.escape(old), code)]
        for found, new in changes:
            yield Mutant(path, row, line, line[: found.start()] + new + line[found.end() :])


def limit_resources() -> None:
    """Processor time, so that a busy machine does not pass for a caught fault."""
    resource.setrlimit(resource.RLIMIT_AS, (2**32, 2**32))
    resource.setrlimit(resource.RLIMIT_CPU, (120, 120))


class Workshop:
    """A copy of the project, so that the checkout is never changed."""

    def __init__(self, formulas: bool) -> None:
        self.formulas = formulas
        self.source = ROOT / "build" / ("mutated-formulas" if formulas else "mutated")
        shutil.rmtree(self.source, ignore_errors=True)
        shutil.copytree(ROOT, self.source, ignore=shutil.ignore_patterns("build", ".git"))
        options = ["-DOUTERDRAW_TESTS=ON", "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache", "-DOUTERDRAW_UNITY=OFF"]
        options.append("-DCMAKE_CXX_FLAGS_RELEASE=" + ("-O0" if formulas else "-O1 -D_GLIBCXX_ASSERTIONS"))
        if self.output("cmake", "--preset", "release", *options) is None or not self.builds():
            sys.exit("the project does not build")
        if any(self.catcher(part) for part in (set(FORMULAS.values()) if formulas else PARTS)):
            sys.exit("the project fails without any fault")
        self.right_drawings = None if formulas else self.drawings()

    def output(self, *command: str) -> bytes | None:
        """None if the command fails."""
        environment = {**os.environ, "RC_PARAMS": "seed=1 noshrink=1"}
        done = subprocess.run(
            command, cwd=self.source, env=environment, check=False, capture_output=True, preexec_fn=limit_resources
        )
        return done.stdout if done.returncode == 0 else None

    def builds(self) -> bool:
        target = "outerdraw-proofs" if self.formulas else "outerdraw-tests"
        return self.output("cmake", "--build", "build", f"-j{os.cpu_count()}", "--target", target) is not None

    def drawings(self) -> bytes | None:
        return self.output("build/outerdraw-tests", "[digest]")

    def catcher(self, part: str) -> str | None:
        if self.formulas:
            return "Z3" if self.output("build/outerdraw-proofs", part) is None else None
        failing = (tag for tag in CATCHERS[part] if self.output("build/outerdraw-tests", "-a", f"[{tag}]") is None)
        return next(failing, None)

    def verdict(self, mutant: Mutant, part: str) -> str | None:
        """None if the fault does not compile."""
        file = self.source / mutant.path
        original = file.read_text()
        lines = original.splitlines()
        lines[mutant.row] = mutant.after
        file.write_text("\n".join(lines) + "\n")
        try:
            if not self.builds():
                return None
            if catcher := self.catcher(part):
                return f"caught by {catcher}"
            if part == "theorems" and self.drawings() != self.right_drawings:
                return "another valid drawing"
        finally:
            file.write_text(original)
        return "equivalent" if mutant.key() in (ROOT / "scripts/equivalent-mutants.txt").read_text() else "SURVIVED"


def mutants_by_part(formulas: bool) -> dict[str, list[Mutant]]:
    parts: dict[str, list[Mutant]] = {}
    if formulas:
        for path, part in FORMULAS.items():
            parts.setdefault(part, []).extend(mutants_of(path, True))
        return parts
    for part, pattern in PARTS.items():
        paths = [str(file.relative_to(ROOT)) for file in sorted(ROOT.glob(pattern))]
        parts[part] = sorted((mutant for path in paths for mutant in mutants_of(path, False)), key=Mutant.key)
    return parts


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--formulas", action="store_true")
    parser.add_argument("--count", type=int, default=50, help="how many faults in each part (default 50)")
    parser.add_argument("--part", choices=list(PARTS), help="only this part")
    parser.add_argument("--only", nargs="+", metavar="KEY", help="repeat the faults with these keys")
    arguments = parser.parse_args()
    workshop = Workshop(arguments.formulas)
    everything: Counter[str] = Counter()
    for part, mutants in mutants_by_part(arguments.formulas).items():
        if arguments.part not in (None, part):
            continue
        verdicts: Counter[str] = Counter()
        for mutant in mutants:
            if verdicts.total() == arguments.count and not arguments.formulas:
                break
            if mutant.key() in (arguments.only or [mutant.key()]) and (verdict := workshop.verdict(mutant, part)):
                verdicts[verdict] += 1
                print(f"{verdict}: {mutant.key()} {mutant.path}:{mutant.row + 1}: {mutant.after.strip()}", flush=True)
        print(f"{part}, of {len(mutants)}:", ", ".join(f"{count} {kind}" for kind, count in verdicts.most_common()))
        everything += verdicts
    return 1 if everything["SURVIVED"] or not everything else 0


if __name__ == "__main__":
    sys.exit(main())
