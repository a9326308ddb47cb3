"""Plants small faults, one at a time, and checks that each is caught.

By default the faults are a fixed, pseudo-random choice from reference/ and checkers/, and the tests
must catch them. With --formulas, every constant in the proved formulas is changed, and the proofs must.
"""

import argparse
import hashlib
import os
import re
import resource
import shutil
import subprocess
import sys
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
TEST_ORDER = [
    "checkers",
    "stability",
    "errata",
    "sweep",
    "constructions",
    "bounds",
    "best",
    "recognition",
    "generators",
    "all-graphs",
]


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


def limit_memory() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (2**32, 2**32))


class Workshop:
    """A copy of the project, so that the checkout is never changed."""

    def __init__(self, formulas: bool) -> None:
        self.formulas = formulas
        self.source = ROOT / "build" / ("mutated-formulas" if formulas else "mutated")
        shutil.rmtree(self.source, ignore_errors=True)
        shutil.copytree(ROOT, self.source, ignore=shutil.ignore_patterns("build", ".git"))
        options = ["-DOUTERDRAW_TESTS=ON", "-DCMAKE_CXX_COMPILER_LAUNCHER=ccache"]
        options.append("-DCMAKE_CXX_FLAGS_RELEASE=" + ("-O0" if formulas else "-O1 -D_GLIBCXX_ASSERTIONS"))
        if not self.passes("cmake", "--preset", "release", *options) or not self.builds():
            sys.exit("the project does not build")
        if any(self.catcher(path) for path in (FORMULAS if formulas else [""])):
            sys.exit("the project fails without any fault")

    def passes(self, *command: str, seconds: int = 3600) -> bool:
        environment = {**os.environ, "RC_PARAMS": "seed=1 noshrink=1"}
        try:
            done = subprocess.run(
                command,
                cwd=self.source,
                env=environment,
                timeout=seconds,
                check=False,
                stdout=subprocess.DEVNULL,
                stderr=subprocess.DEVNULL,
                preexec_fn=limit_memory,
            )
        except subprocess.TimeoutExpired:
            return False
        return done.returncode == 0

    def builds(self) -> bool:
        target = "outerdraw-proofs" if self.formulas else "outerdraw-tests"
        return self.passes("cmake", "--build", "build", "--parallel", str(os.cpu_count()), "--target", target)

    def catcher(self, path: str) -> str | None:
        if self.formulas:
            return None if self.passes("build/outerdraw-proofs", FORMULAS[path]) else f"proofs.{FORMULAS[path]}"
        failing = (tag for tag in TEST_ORDER if not self.passes("build/outerdraw-tests", "-a", f"[{tag}]", seconds=90))
        return next(failing, None)

    def verdict(self, mutant: Mutant) -> str | None:
        """Who catches the fault: "" if nobody, and None if it does not compile."""
        file = self.source / mutant.path
        original = file.read_text()
        lines = original.splitlines()
        lines[mutant.row] = mutant.after
        file.write_text("\n".join(lines) + "\n")
        try:
            return (self.catcher(mutant.path) or "") if self.builds() else None
        finally:
            file.write_text(original)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--formulas", action="store_true")
    parser.add_argument("--count", type=int, default=64, help="how many faults (default 64)")
    parser.add_argument("--only", nargs="+", metavar="KEY", help="repeat the faults with these keys")
    arguments = parser.parse_args()
    layers = [file for layer in ("reference", "checkers") for file in (ROOT / layer).rglob("*.?pp")]
    paths = list(FORMULAS) if arguments.formulas else [str(file.relative_to(ROOT)) for file in layers]
    mutants = [mutant for path in paths for mutant in mutants_of(path, arguments.formulas)]
    if not arguments.formulas:
        mutants.sort(key=Mutant.key)
    explained = (ROOT / "scripts/equivalent-mutants.txt").read_text()
    workshop = Workshop(arguments.formulas)
    outcomes: list[str] = []
    for mutant in mutants:
        if len(outcomes) == arguments.count and not arguments.formulas:
            break
        catcher = workshop.verdict(mutant) if mutant.key() in (arguments.only or [mutant.key()]) else None
        if catcher is None:
            continue
        outcomes.append("caught" if catcher else "equivalent" if mutant.key() in explained else "SURVIVED")
        print(
            f"{outcomes[-1]} {mutant.key()} {mutant.path}:{mutant.row + 1} {catcher}: {mutant.after.strip()}",
            flush=True,
        )
    print(", ".join(f"{outcomes.count(kind)} {kind}" for kind in ("caught", "equivalent", "SURVIVED")))
    return 1 if "SURVIVED" in outcomes or not outcomes else 0


if __name__ == "__main__":
    sys.exit(main())
