"""Has CMake build the module, on the light core. pyproject.toml has the rest."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pybind11
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent


class BuildWithCMake(build_ext):  # type: ignore[misc]
    def build_extension(self, extension: Extension) -> None:
        target = Path(self.get_ext_fullpath(extension.name)).resolve()
        settings = {
            "OUTERDRAW_BINDINGS": "ON",
            "OUTERDRAW_FORMATS": "OFF",
            "CMAKE_BUILD_TYPE": "Release",
            "CMAKE_CXX_FLAGS_RELEASE": "-O2 -DNDEBUG",
            "CMAKE_LIBRARY_OUTPUT_DIRECTORY": target.parent,
            "Python_EXECUTABLE": sys.executable,
            "pybind11_DIR": pybind11.get_cmake_dir(),
        }
        options = [f"-D{name}={value}" for name, value in settings.items()]
        options += shlex.split(os.environ.get("CMAKE_ARGS", ""))
        jobs = os.environ.get("CMAKE_BUILD_PARALLEL_LEVEL", str(os.cpu_count() or 1))
        if subprocess.run(["cmake", "-S", str(ROOT), "-B", self.build_temp, *options], check=False).returncode != 0:
            raise SystemExit("outerdraw needs a C++20 compiler and the headers of Python, Boost, GMP and fmt")
        subprocess.run(["cmake", "--build", self.build_temp, "--target", "_core", "--parallel", jobs], check=True)


setup(
    version=re.findall(r"project\(outerdraw VERSION (\S+)", (ROOT / "CMakeLists.txt").read_text())[0],
    ext_modules=[Extension("outerdraw._core", sources=[])],
    cmdclass={"build_ext": BuildWithCMake},
)
