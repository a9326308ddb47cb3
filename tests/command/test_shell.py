"""Outputs that fail, and the states in which a shell may start the command."""

import fcntl
import json
import os
import resource
import shutil
import signal
import subprocess
import termios
import time
import unittest

from common import OUTERDRAW, ROOT, CommandTest, cycle, limited

NOBODY = 65534


class Output(CommandTest):
    def test_a_failure_leaves_the_old_file(self):
        old = self.file("out.json", "old")
        graph = cycle(range(5000))
        self.refused("cannot write to", "draw", "-o", old, stdin=graph, preexec_fn=limited(resource.RLIMIT_FSIZE, 1000))
        self.outerdraw("draw", "-o", old, stdin="C~\n", status=1)
        self.outerdraw("draw", "-o", old, stdin="{", status=2)
        self.assertEqual([(path.name, path.read_text()) for path in self.folder.iterdir()], [("out.json", "old")])

    def test_a_signal_leaves_no_file(self):
        with subprocess.Popen(
            [OUTERDRAW, "gen", "dissection", "-n", "16", "--all", "-o", self.folder / "all.g6"]
        ) as process:
            while not any(path.stat().st_size for path in self.folder.iterdir()):
                time.sleep(0.01)
            process.send_signal(signal.SIGTERM)
        self.assertEqual(list(self.folder.iterdir()), [])

    def test_links_and_modes_are_kept(self):
        target = self.file("target.json", "old")
        target.chmod(0o640)
        (self.folder / "link.json").symlink_to(target)
        self.outerdraw("draw", "-o", "link.json", stdin="a b")
        self.assertEqual((target.read_text()[0], target.stat().st_mode & 0o777), ("{", 0o640))

    def test_a_full_disk_and_a_closed_pipe(self):
        self.refused("No space left", "draw", "-o", "/dev/full", stdin="a b")
        self.refused("No such file", "draw", "-o", "absent/out.json", stdin="a b")
        reading, writing = os.pipe()
        os.close(reading)
        for words in (["draw"], ["recognize"], ["gen", "fan", "-n", "5"], ["explain"], ["--help"]):
            self.refused("cannot write to standard output", *words, stdin="a b", stdout=writing)
        os.close(writing)

    def test_a_dangling_link_and_a_hard_link_are_written_through(self):
        (self.folder / "link.json").symlink_to("absent.json")
        self.outerdraw("draw", "-o", "link.json", stdin="a b")
        self.assertTrue((self.folder / "link.json").is_symlink() and (self.folder / "absent.json").exists())
        os.link(self.file("one.json", "old" * 999), self.folder / "two.json")
        self.refused(
            "too large",
            "draw",
            "-o",
            "one.json",
            stdin=cycle(range(500)),
            preexec_fn=limited(resource.RLIMIT_FSIZE, 4000),
        )
        self.assertEqual((self.folder / "two.json").read_text(), "old" * 999)
        self.outerdraw("draw", "-o", "one.json", stdin="a b")
        self.assertEqual(json.loads((self.folder / "two.json").read_text())["area"], 2)

    @unittest.skipUnless(os.geteuid() == 0, "only root can give a file away")
    def test_the_owner_is_kept(self):
        old = self.file("out.json", "old")
        os.chown(old, NOBODY, NOBODY)
        self.outerdraw("draw", "-o", old, stdin="a b")
        self.assertEqual((old.stat().st_uid, old.stat().st_gid, old.read_text()[0]), (NOBODY, NOBODY, "{"))

    def test_a_writable_file_in_an_unwritable_folder(self):
        command = shutil.copy(OUTERDRAW, self.folder)
        old = self.file("out.json", "old")
        old.chmod(0o666)
        self.folder.chmod(0o555)
        self.addCleanup(self.folder.chmod, 0o755)
        user = {"user": NOBODY} if os.geteuid() == 0 else {}
        self.call(command, "draw", "-o", old, stdin="{", status=2, **user)
        self.assertEqual(old.read_text(), "old")
        self.call(command, "draw", "-o", old, stdin="a b", **user)
        self.assertEqual(json.loads(old.read_text())["area"], 2)


class Shell(CommandTest):
    def bash(self, script, **options):
        return self.call("bash", "-c", script, OUTERDRAW, **options)

    def test_closed_streams(self):
        self.bash('"$0" draw -o out.json 2>&-', stdin="a b\na b\n")
        self.assertEqual(json.loads((self.folder / "out.json").read_text())["area"], 2)
        self.assertIn("cannot write", self.bash('"$0" draw >&-', stdin="a b", status=2).stderr)
        self.assertIn("cannot be read", self.bash('"$0" draw -o out.json <&-', status=2).stderr)

    def test_a_descriptor_by_any_name_is_not_replaced(self):
        (self.folder / "link").symlink_to("/dev/stdout")
        for name in ("/proc/self/fd/1", "/dev/fd/1", "/dev/stdout", "link", "/proc/$$/fd/1"):
            log = self.file("log", "first\n")
            self.bash(f'exec >>log; "$0" draw -o {name}; echo last', stdin="a b")
            self.assertEqual([line[0] for line in log.read_text().splitlines()], ["f", "{", "l"], name)

    def test_pipes_that_do_not_block(self):
        their_input, our_output = os.pipe()
        our_input, their_output = os.pipe()
        os.set_blocking(their_input, False)
        os.set_blocking(their_output, False)
        with subprocess.Popen([OUTERDRAW, "draw"], stdin=their_input, stdout=their_output) as process:
            os.close(their_input)
            os.close(their_output)
            with open(our_output, "w") as sink:
                sink.write("".join(f"{i} {i + 1}\n" for i in range(50000)))
            while process.poll() is None and not any(fcntl.ioctl(our_input, termios.FIONREAD, bytes(4))):
                time.sleep(0.01)
            with open(our_input) as source:
                self.assertEqual(len(json.load(source)["nodes"]), 50001)

    def run_with_tools(self, *words, status, **tools):
        for name, body in {"id": "echo 1000", "sudo": "exit 1", "dpkg-query": "exit 1", **tools}.items():
            self.file(name, f"#!/bin/sh\n{body}\n").chmod(0o755)
        return self.call(ROOT / "run", *words, env={"PATH": f"{self.folder}:/usr/bin:/bin"}, status=status).stderr

    def test_run_without_root_uses_what_is_there_or_says_what_is_missing(self):
        tools = {"apt-get": "exit 1", "cmake": "echo cmake version 3.25.1"}
        self.assertEqual(self.run_with_tools("build", status=0, **tools), "cmake version 3.25.1\n")
        tools["cmake"] += '; [ "$1" = --version ]'
        advice = self.run_with_tools("build", status=2, **tools)
        self.assertRegex(advice, "neither root nor sudo.*\n  apt-get install g\\+\\+ cmake .* zlib1g-dev\n.*\n.*conda")

    def test_run_names_a_cmake_that_is_too_old(self):
        said = self.run_with_tools("demo", status=2, cmake="echo cmake version 3.22.1")
        self.assertRegex(said, "CMake 3.22.1 is too old.*3.25.*\n.*\n.*environment.yml")

    def test_run_drops_the_tests_from_a_cache_that_no_longer_configures(self):
        only_without = 'echo cmake version 4.0.0; case "$*" in --preset*-U*) ;; --preset*) exit 1 ;; esac'
        self.run_with_tools("build", status=0, cmake=only_without)

    def test_the_newest_clang_that_will_do_is_taken(self):
        for version, works in ((37, 0), (38, 0), (39, 1)):
            script = f'#!/bin/sh\n[ "$1" = -dumpversion ] && echo {version}.1.0 || exit {works}\n'
            self.file(f"clang++-{version}", script).chmod(0o755)
        words = ["bash", "-c", f'source "{ROOT}/scripts/packages.sh"; find_clang; echo "$llvm"']
        self.assertEqual(self.call(*words, env={"PATH": f"{self.folder}:/usr/bin:/bin"}).stdout, "-38\n")

    def test_crosscheck_ends_only_its_own_descendants(self):
        script = 'mkfifo done; (exec "$0" crosscheck --cases 20 -- "$0" draw > >(tee r.txt; echo >done)); read <done'
        self.bash(script)
        self.assertIn("20 cases passed", (self.folder / "r.txt").read_text())
        self.bash('sleep 1 & exec "$0" crosscheck --cases 20 -- false', status=1)

    def test_crosscheck_under_signals_that_are_ignored(self):
        hangs_up = ["sh", "-c", 'kill -HUP $PPID; exec "$0" draw', OUTERDRAW]
        for ignored, command in ((signal.SIGHUP, hangs_up), (signal.SIGCHLD, [OUTERDRAW, "draw"])):
            self.outerdraw(
                "crosscheck",
                "--cases",
                20,
                "--",
                *command,
                preexec_fn=lambda s=ignored: signal.signal(s, signal.SIG_IGN),
            )


if __name__ == "__main__":
    unittest.main()
