"""The package as users get it. `./run python` has built the wheel that these tests run on."""

import doctest
import inspect
import os
import re
import subprocess
import sys
from pathlib import Path

import outerdraw
from outerdraw import strategies

ROOT = Path(__file__).resolve().parents[2]


def example(page, index):
    return re.findall(r"```python\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)[index]


def runs_the_readme(folder, *what):
    clean = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    clean |= {"MPLBACKEND": "Agg", "CMAKE_ARGS": "-DCMAKE_CXX_FLAGS_RELEASE=-O0"}
    python = folder / "fresh/bin/python"
    for command in (
        [sys.executable, "-m", "venv", "--system-site-packages", "fresh"],
        [python, "-m", "pip", "install", "--no-index", "--no-build-isolation", *what],
    ):
        subprocess.run(command, cwd=folder, env=clean, check=True)
    program = example("README.md", 0) + "print(outerdraw.__file__)"
    printed = subprocess.check_output([python, "-c", program], cwd=folder, env=clean, text=True).splitlines()
    assert printed[0] == "True" and Path(printed[1]).is_relative_to(folder)
    assert (Path(printed[1]).parent / "py.typed").exists()


def test_the_wheel(tmp_path):
    runs_the_readme(tmp_path, *ROOT.glob("build/wheel/*.whl"))


def test_a_git_url(tmp_path):
    runs_the_readme(tmp_path, f"git+{ROOT.as_uri()}")


def test_the_manuals_property_finds_a_crossing(tmp_path):
    (tmp_path / "test_spring.py").write_text(example("docs/python.md", -1))
    command = [sys.executable, "-m", "pytest", "--hypothesis-seed=1", "-p", "no:cacheprovider"]
    done = subprocess.run(command, cwd=tmp_path, stdout=subprocess.PIPE, text=True, check=False)
    assert done.returncode == 1 and re.search(r"edges \(\d+, \d+\) and \(\d+, \d+\) cross", done.stdout)


def test_the_manuals_session_prints_what_it_shows():
    failed, attempted = doctest.testfile(str(ROOT / "docs/python.md"), module_relative=False)
    assert failed == 0 < attempted


def test_the_manual_has_the_arguments_of_every_function():
    manual = (ROOT / "docs/python.md").read_text()
    functions = [getattr(outerdraw, name) for name in outerdraw.__all__ if name.islower() and name != "strategies"]
    functions += [strategies.graphs, strategies.shuffled_graphs, strategies.drawings, strategies.graphs_near_boundary]
    for function in filter(callable, functions):
        shown = re.search(rf"`{function.__name__}\((.*?)\)`", manual)[1]
        assert re.findall(r"(?:^|, )(\w+)", shown) == list(inspect.signature(function).parameters)
