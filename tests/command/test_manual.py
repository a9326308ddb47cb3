"""Runs the `console` blocks of the manual, page by page, with an installed outerdraw. "..." stands for any text."""

import os
import re
import shlex
import shutil
import unittest

from common import BUILD, MANUAL, ROOT, CommandTest

MARK = "--- next command ---\n"


def examples_of(page):
    blocks = re.findall(r"^```console\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL)
    example = re.compile(r"^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)", re.MULTILINE)
    return [found for block in blocks for found in example.findall(block)]


def pattern_of(shown):
    parts = re.split(r"(^\.\.\.\n|\.\.\.)", shown, flags=re.MULTILINE)
    return "".join(".*?" if part.startswith("...") else re.escape(part) for part in parts)


class Manual(CommandTest):
    def test_every_example_prints_what_it_shows(self):
        prefix = self.folder / "prefix"
        self.call("cmake", "--install", BUILD, "--prefix", prefix)
        path = f"{prefix}/bin:/usr/bin:{os.environ['PATH']}"
        environment = {**os.environ, "PATH": path, "CMAKE_PREFIX_PATH": str(prefix)}
        environment.pop("CXXFLAGS", None)
        environment["CXX"] = "clang++" + os.environ.get("OUTERDRAW_LLVM", "")
        count = 0
        for page in MANUAL:
            # A reader goes through all the tutorials in one clone, so none may trip over another's files.
            clone = "tutorials" if page.parent.name == "tutorials" else page.stem
            if not (self.folder / clone).exists():
                shutil.copytree(ROOT / "examples", self.folder / clone / "examples")
                (self.folder / clone / "tests").symlink_to(ROOT / "tests")
            examples = examples_of(page)
            script = f"cd {shlex.quote(clone)}; exec 2>&1\n"
            script += "".join(f"{command}\nprintf -- '{MARK}'\n" for command, _ in examples)
            printed = self.call("bash", "-c", script, env=environment).stdout.split(MARK)[:-1]
            for (command, shown), output in zip(examples, printed):
                count += 1
                with self.subTest(f"{page.name}: {command}"):
                    self.assertTrue(re.fullmatch(pattern_of(shown), output, re.DOTALL), output[-3000:])
        self.assertGreater(count, 10)


if __name__ == "__main__":
    unittest.main()
