"""proved=True. `./run python` runs these tests with outerdraw-coq, once `./run build-coq` has built that."""

import os

import outerdraw
import pytest

SQUARE = [("a", "b"), ("b", "c"), ("c", "d"), ("d", "a")]
DENTED = {"a": (0, 0), "b": (4, 0), "c": (1, 1), "d": (0, 4)}
with_coq = pytest.mark.skipif("OUTERDRAW_COQ" not in os.environ, reason="OUTERDRAW_COQ does not name outerdraw-coq")


@with_coq
def test_a_pass_is_proved():
    report = outerdraw.check(SQUARE, DENTED, require="planar,outerplanar", proved=True)
    assert (report.ok, report.proved, report.not_proved) == (True, ["planar", "outerplanar"], None)
    assert outerdraw.layout(SQUARE, proved=True) == outerdraw.layout(SQUARE)


@with_coq
def test_a_failure_is_disproved():
    report = outerdraw.check(SQUARE, DENTED, proved=True)
    assert (report.ok, report.proved, report.disproved) == (False, [], ["internally-convex"])


@with_coq
def test_a_pass_without_a_proof_is_none():
    report = outerdraw.check(SQUARE, {**DENTED, "c": (0.5, 0.5)}, require="planar", proved=True)
    assert not report and not report.violations and report.not_proved


def test_nothing_passes_without_the_program(monkeypatch):
    monkeypatch.setenv("OUTERDRAW_COQ", "absent")
    with pytest.raises(outerdraw.InputError, match="build-coq"):
        outerdraw.check(SQUARE, DENTED, require="planar", proved=True)
    with pytest.raises(outerdraw.InputError, match="build-coq"):
        outerdraw.layout(SQUARE, proved=True)
