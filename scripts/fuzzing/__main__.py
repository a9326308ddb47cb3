"""Runs the fuzz targets that fuzz/build.sh has built, and keeps what they find. docs/fuzzing.md is the manual."""

import argparse
import os
import signal
import sys
import tempfile
from pathlib import Path

import corpora
import findings
import running
from places import FINDINGS, SEEDS, decodes


def chosen_targets(names: str) -> list[str]:
    every = sorted(folder.name for folder in SEEDS.iterdir())
    groups = {
        "all": every,
        "paper": [name for name in every if decodes(name)],
        "readers": [name for name in every if not decodes(name)],
        **{name: [name] for name in every},
    }
    if unknown := [name for name in names.split(",") if name not in groups]:
        raise argparse.ArgumentTypeError(f"there is no target {unknown[0]!r}; there are: {' '.join(groups)}")
    return list(dict.fromkeys(target for name in names.split(",") for target in groups[name]))


def positive(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive integer")
    return int(text)


def print_table(runs: list[running.Run], found: dict[str, list[str]]) -> None:
    row = "{:<12} {:>11} {:>9} {:>9} {:>9} {:>7} {:>9}".format
    print(row("target", "inputs", "seconds", "a second", "coverage", "corpus", "findings"))
    for target in dict.fromkeys(run.target for run in runs):
        own = [run for run in runs if run.target == target and run.started]
        inputs, seconds = sum(run.inputs for run in own), sum(run.processor_seconds for run in own)
        coverage = max((run.coverage for run in own), default=0)
        rate = round(inputs / seconds) if seconds else 0
        print(row(target, inputs, round(seconds), rate, coverage, corpora.size(target), len(found.get(target, []))))
    print("Seconds are the processor's, over all jobs. Coverage counts the edges of the code that were taken.")


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run fuzz", description=__doc__)
    add = parser.add_argument
    add("targets", nargs="?", default="all", type=chosen_targets, help="NAME,..., or all (default), paper or readers")
    add("seconds", nargs="?", default=60, type=positive, help="for each target; default 60")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    add("-j", "--jobs", default=cores, type=positive, help="default: all cores that it may use")
    add("--repeatable", action="store_true", help="a fixed seed, and 400 inputs in place of each second")
    add("--empty", action="store_true", help="start without the seeds and the kept corpus, and keep none")
    add("--merge", action="store_true", help="afterwards, drop the kept inputs that add no coverage")
    add("--update-seeds", action="store_true", help="afterwards, put the few inputs that cover most in fuzz/corpus")
    add("--coverage", action="store_true", help="afterwards, report which lines of the sources the corpora reach")
    arguments = parser.parse_args()

    found: dict[str, list[str]] = {}
    with tempfile.TemporaryDirectory() as scratch:
        runs, is_interrupted = running.fuzz(arguments, Path(scratch))
        kept = [(run, findings.keep(run)) for run in runs if run.has_failed]
    for each in running.ENDING:
        signal.signal(each, signal.default_int_handler)  # subprocess.run() then ends its child.
    for run, finding in {finding: (run, finding) for run, finding in kept}.values():
        if (report := findings.described(run.target, finding)) not in found.setdefault(run.target, []):
            found[run.target].append(report)
    for target in [] if is_interrupted else arguments.targets:
        if arguments.merge:
            corpora.merge(target)
        if arguments.update_seeds:
            corpora.update_seeds(target)
    print_table(runs, found)
    for target, reports in found.items():
        print(*(f"\n{target}: FAILED: {report}" for report in reports), sep="\n")
    cut_short = sorted({run.target for run in runs if not run.is_whole} - set(found))
    if cut_short:
        print(f"NO PASS: not fuzzed for as long as was asked: {', '.join(cut_short)}")
    if arguments.coverage and not is_interrupted:
        corpora.report_coverage(arguments.targets)
    return 130 if is_interrupted and not found else 1 if found or cut_short else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except KeyboardInterrupt:
        print(f"interrupted; any finding is in {FINDINGS}", file=sys.stderr)
        sys.exit(130)
