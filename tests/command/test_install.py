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
READS_DOT = """#include <iostream>
#include <outerdraw/formats.hpp>
int main() try {
  outerdraw::read(R"({"edges": [[0, 1]]})");
  outerdraw::read("graph { a -- b }");
} catch (const outerdraw::InputError& error) {
  std::cout << error.what();
}
"""


class Install(CommandTest):
    def build_and_run(self, finder, *options, program=ROOT / "examples/draw.cpp", prints='"algorithm": "convex"'):
        self.file("CMakeLists.txt", PROJECT.format(finder))
        shutil.copy(program, self.folder / "draw.cpp")
        self.call("cmake", "-G", "Ninja", "-B", "out", *options)
        self.call("cmake", "--build", "out", "--parallel", os.cpu_count())
        self.assertIn(prints, self.call("out/user").stdout)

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
        program = self.file("dot.cpp", READS_DOT)
        self.build_and_run(finder, "-DOUTERDRAW_GRAPHVIZ=OFF", program=program, prints="built without Graphviz")
        self.assertNotIn("cgraph", self.call("ldd", "out/user").stdout)

    def test_the_light_core_needs_none_of_the_parsers(self):
        for header in ("simdjson.h", "pugixml.hpp", "zlib.h", "utf8proc.h", "graphviz/cgraph.h", "tsl/robin_map.h"):
            (self.folder / "hidden" / header).parent.mkdir(parents=True, exist_ok=True)
            self.file(f"hidden/{header}", "#error not installed")
        names = ("simdjson", "pugixml", "ZLIB", "tsl-robin-map", "CLI11")
        hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in names]
        hidden += [f"-DCMAKE_CXX_FLAGS=-I{self.folder}/hidden -Wl,--no-as-needed", "-DCMAKE_BUILD_TYPE=None"]
        self.call("cmake", "-G", "Ninja", "-S", ROOT, "-B", "core", "-DOUTERDRAW_FORMATS=OFF", *hidden)
        self.call("cmake", "--build", "core", "--parallel", os.cpu_count())
        self.call("cmake", "--install", "core", "--prefix", "prefix")
        hidden.append(f"-DCMAKE_PREFIX_PATH={self.folder}/prefix")
        self.build_and_run("find_package(outerdraw REQUIRED)", *hidden, program=ROOT / "examples/core.cpp", prints="35")
        self.assertNotRegex((self.folder / "out/CMakeCache.txt").read_text(), "cgraph|utf8proc")
        self.assertNotRegex(self.call("ldd", "out/user").stdout, "cgraph|utf8proc|simdjson|pugixml|libz")


if __name__ == "__main__":
    unittest.main()
