"""Runs the built command as a user would."""

import json
import os
import resource
import shutil
import signal
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("OUTERDRAW_BUILD", ROOT / "build"))
OUTERDRAW = str(BUILD / "outerdraw")
SHARED = ROOT.parent / "shared"
MANUAL = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
SKIPPED = 77

# In the background or under nohup these are ignored, and the commands that the tests interrupt would inherit that.
for number in (signal.SIGINT, signal.SIGQUIT, signal.SIGHUP):
    if signal.getsignal(number) == signal.SIG_IGN:
        signal.signal(number, lambda *_: None)

K4 = "a b\nb c\nc d\nd a\na c\nb d\n"
HOSTILE = ["</text><script>", "\\input{x}", '"];', "</script><img src=x>", "50% $a_1$ & #{", "end\\", "Zoë"]


def cycle(ids, chords=()):
    pairs = [*zip(ids, [*ids[1:], ids[0]]), *chords]
    edges = [{"source": u, "target": v} for u, v in pairs]
    return json.dumps({"nodes": [{"id": i} for i in ids], "edges": edges, "outer_order": list(ids)})


def limited(kind, amount):
    return lambda: resource.setrlimit(kind, (amount, amount))


class CommandTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def file(self, name, content):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def needs(self, tool):
        """Where ./run could not install the tools, a test that lacks one is skipped. Elsewhere it fails."""
        if "OUTERDRAW_MAY_LACK_TOOLS" in os.environ and not shutil.which(tool):
            print(f"\nSKIPPED {self.id()}: there is no {tool}", file=sys.stderr)
            self.skipTest(f"there is no {tool}")

    def call(self, *words, stdin="", status=0, **options):
        if str(words[0]).startswith("nauty-") and not shutil.which(words[0]):
            words = (words[0].removeprefix("nauty-"), *words[1:])  # The prefix is Debian's.
        if "/" not in str(words[0]):
            self.needs(words[0])
        options.setdefault("stdout", subprocess.PIPE)
        done = subprocess.run(
            [str(word) for word in words],
            input=stdin,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
            cwd=self.folder,
            timeout=800,
            check=False,
            **options,
        )
        if status is not None:
            self.assertEqual(done.returncode, status, f"{words}\n{(done.stdout or '')[-2000:]}\n{done.stderr[-2000:]}")
        return done

    def outerdraw(self, *words, **options):
        return self.call(OUTERDRAW, *words, **options)

    def json(self, *words, **options):
        return json.loads(self.outerdraw(*words, **options).stdout)

    def lines(self, *words, **options):
        return [json.loads(line) for line in self.outerdraw(*words, **options).stdout.splitlines()]

    def refused(self, words, *arguments, status=2, **options):
        self.assertIn(words, self.outerdraw(*arguments, status=status, **options).stderr)
