"""The package, find_package and FetchContent, all outside the checkout."""

import os
import shutil
import unittest

from common import BUILD, ROOT, CommandTest

PROJECT = """cmake_minimum_required(VERSION 3.25)
project(user CXX)
{}
add_executable(user draw.cpp)
target_link_libraries(user PRIVATE outerdraw::outerdraw)
"""


class Install(CommandTest):
    def build_and_run(self, finder, *options):
        self.file("CMakeLists.txt", PROJECT.format(finder))
        shutil.copy(ROOT / "examples/draw.cpp", self.folder)
        self.call("cmake", "-G", "Ninja", "-B", "out", *options)
        self.call("cmake", "--build", "out", "--parallel", os.cpu_count())
        self.assertIn('"algorithm": "convex"', self.call("out/user").stdout)

    def test_the_debian_package(self):
        self.call("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", self.folder)
        (package,) = self.folder.glob("*.deb")
        self.assertIn("libgmp10", self.call("dpkg-deb", "--field", package, "Depends").stdout)
        self.call("dpkg-deb", "--extract", package, "root")
        self.assertIn("</svg>", self.call("root/usr/bin/outerdraw", "draw", "-T", "svg", stdin="a b\n").stdout)
        self.assertIn("crosscheck", self.call("man", "--warnings", "-l", "root/usr/share/man/man1/outerdraw.1").stdout)
        self.assertNotIn("z3", self.call("ldd", "root/usr/bin/outerdraw").stdout)

    def test_find_package(self):
        self.call("cmake", "--install", BUILD, "--prefix", self.folder / "prefix")
        self.build_and_run("find_package(outerdraw 0.1 REQUIRED)", f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")

    def test_fetch_content_needs_no_test_dependency(self):
        commit = self.call("git", "-C", ROOT, "rev-parse", "HEAD").stdout.strip()
        finder = f"""include(FetchContent)
FetchContent_Declare(outerdraw GIT_REPOSITORY {ROOT.as_uri()} GIT_TAG {commit})
FetchContent_MakeAvailable(outerdraw)"""
        hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("Catch2", "rapidcheck", "CLI11", "benchmark")]
        self.build_and_run(finder, *hidden)


if __name__ == "__main__":
    unittest.main()
