"""Runs libFuzzer on several cores, and shows how it goes."""

import argparse
import os
import re
import signal
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

from places import KEPT, OUT, SEEDS, decodes, fuzzer

STATUS = re.compile(rb"^#(\d+)\s.*?cov: (\d+)|^stat::number_of_executed_units: *(\d+)", re.MULTILINE)
# libFuzzer's own status when a signal has asked it to stop.
INTERRUPTED = 72
# nohup and a shell's & ignore some on purpose.
ENDING = [
    each
    for each in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGQUIT)
    if signal.getsignal(each) != signal.SIG_IGN
]


@dataclass
class Run:
    target: str
    folder: Path
    started: float = 0
    has_failed: bool = False
    is_whole: bool = False  # It ran for as long as it was asked to.
    inputs: int = 0
    coverage: int = 0
    processor_seconds: float = 0

    @property
    def log(self) -> Path:
        return self.folder / "log.txt"

    @property
    def finding(self) -> Path:
        return self.folder / "input"

    def start(self, asked: argparse.Namespace, number: int) -> subprocess.Popen[bytes]:
        """The jobs of one target share the kept corpus, and each takes up what the others add to it."""
        command = [*fuzzer(self.target), "-max_len=600", "-print_final_stats=1", f"-exact_artifact_path={self.finding}"]
        if not decodes(self.target):
            command.append(f"-dict={OUT / self.target}.dict")
        repeatable = [f"-seed={number}", f"-runs={asked.seconds * 400}"]
        command += repeatable if asked.repeatable else [f"-max_total_time={asked.seconds}"]
        if not asked.empty:
            (KEPT / self.target).mkdir(parents=True, exist_ok=True)
            command += [str(KEPT / self.target), str(SEEDS / self.target)]
        self.folder.mkdir()
        self.started = time.monotonic()
        with self.log.open("wb") as log:
            return subprocess.Popen(command, stdout=log, stderr=log)

    def read_log(self) -> None:
        with self.log.open("rb") as log:
            log.seek(max(self.log.stat().st_size - 100_000, 0))
            for inputs, coverage, total in STATUS.findall(log.read()):
                self.inputs, self.coverage = int(inputs or total), int(coverage or self.coverage)


def show_progress(text: str) -> None:
    if sys.stderr.isatty():
        width = os.get_terminal_size(sys.stderr.fileno()).columns or 80
        print(f"\r\033[K{text[: width - 1]}", end="", file=sys.stderr, flush=True)


def fuzz(asked: argparse.Namespace, scratch: Path) -> tuple[list[Run], bool]:
    """Returns the runs, and whether a signal ended them early."""
    targets, jobs = asked.targets, asked.jobs
    names = [targets[i % len(targets)] for i in range(max(len(targets), jobs))]
    runs = [Run(name, scratch / str(i)) for i, name in enumerate(names)]
    waiting = list(enumerate(runs))
    active: list[tuple[Run, subprocess.Popen[bytes]]] = []
    signals: list[int] = []
    for each in ENDING:
        signal.signal(each, lambda number, _: signals.append(number))
    while active or (waiting and not signals):
        while waiting and len(active) < jobs and not signals:
            index, run = waiting.pop(0)
            active.append((run, run.start(asked, 1 + index // len(targets))))
        time.sleep(0.1)
        for run, process in list(active):
            is_stopped = bool(signals) or any(other.has_failed for other in runs if other.target == run.target)
            if is_stopped:
                os.kill(process.pid, signal.SIGTERM)
            pid, status, usage = os.wait4(process.pid, 0 if is_stopped else os.WNOHANG)
            if pid != 0 or sys.stderr.isatty():
                run.read_log()
            if pid == 0:
                continue
            active.remove((run, process))
            process.returncode = os.waitstatus_to_exitcode(status)
            run.processor_seconds = usage.ru_utime + usage.ru_stime
            was_asked = process.returncode == INTERRUPTED or -process.returncode in (signal.SIGTERM, *ENDING)
            run.has_failed = run.finding.exists() or (process.returncode != 0 and not was_asked)
            done = run.inputs / 400 if asked.repeatable else time.monotonic() - run.started
            run.is_whole = process.returncode == 0 and run.inputs > 0 and done >= asked.seconds
            if was_asked and not is_stopped:
                signals.append(signal.SIGINT)
            show_progress("")
            ending_words = "a finding" if run.has_failed else "nothing found" if run.is_whole else "ended early"
            print(f"{run.target}: {run.inputs} inputs, {ending_words}", file=sys.stderr)
        parts = [f"{run.target}: {run.inputs} inputs, coverage {run.coverage}" for run, _ in active]
        show_progress("; ".join([f"{len(runs) - len(waiting) - len(active)} of {len(runs)} done", *parts]))
    show_progress("")
    return runs, bool(signals)
