"""Where a fuzzing campaign has its programs and its files."""

import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
SEEDS = ROOT / "fuzz/corpus"
OUT = ROOT / "build/fuzz/out"
STORE = Path(os.environ.get("OUTERDRAW_FUZZ_STORE") or ROOT / "build/fuzz").resolve()
KEPT = STORE / "corpus"
FINDINGS = STORE / "findings"


def decodes(target: str) -> bool:
    """Else it is a reader, whose input is a file. Just those have a dictionary."""
    return not (OUT / f"{target}.dict").exists()


def fuzzer(target: str) -> list[str]:
    return [str(OUT / target), "-timeout=60", "-print_funcs=0"]
