"""Encodings, and inputs that are past a limit."""

import gzip
import os
import resource
import unittest

from common import CommandTest, limited


class Input(CommandTest):
    def test_encodings_and_extensions(self):
        texts = {
            "CSV": "source,target\r\nZoë,€b\r\n",
            "GV": 'graph {\r\n"Zoë" -- "€b"\r\n}',
            "Json": '{"edges":\r\n[["Zoë", "€b"]]}',
            "jsonl": '{"edges": [["Zoë", "€b"]]}\r\n',
            "GML": 'graph [ node [ id 0 label "Zoë" ] node [ id 1 label "€b" ] edge [ source 0 target 1 ] ]',
            "graphml": '<graphml><graph><node id="Zoë"/><node id="€b"/>'
            '<edge source="Zoë" target="€b"/></graph></graphml>',
        }
        clean = self.json("draw", stdin="Zoë €b")
        for extension, text in texts.items():
            for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"):
                for name in (f"graph.{extension}", "unnamed"):
                    self.assertEqual(self.json("draw", self.file(name, text.encode(encoding))), clean, (name, encoding))

    def test_bombs_are_refused_in_little_memory(self):
        entities = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(12))
        clique = "{" + " ".join(f"v{i}" for i in range(30000)) + "}"
        bombs = {
            "many.s6": (":~~_?????\n", "limit"),
            "many.g6": ("~~_?????\n", "limit"),
            "short.g6": ("~~??~~~~\n", "needs"),
            "laughs.graphml": (f'<!DOCTYPE g [<!ENTITY e0 "x">{entities}]><graphml>&e12;</graphml>', "entity"),
            "deep.graphml": (
                "<graphml>" + "<graph><node id='a'>" + "<a>" * 10**6 + "</a>" * 10**6 + "</node></graph></graphml>",
                "nesting",
            ),
            "deep.json": ('{"other": ' + "[" * 10**6, "nesting"),
            "deep.gml": ("graph [ " + "a [ " * 10**6, "nesting"),
            "deep.dot": ("graph " + "{" * 10**6, "nesting"),
            "product.dot": (f"graph {{ {clique} -- {clique} }}", "limit"),
            "reopened.dot": (f"graph {{ subgraph s{clique} subgraph s{{}} -- SubGraph \"s\"{{}} }}", "limit"),
            "filled-later.dot": (f"graph {{ subgraph s{{}} -- subgraph s{{}} subgraph s{clique} }}", "limit"),
            "attributes.dot": (f"graph {{ {clique} x [{' '.join(f'a{i}=1' for i in range(30000))}] }}", "limit"),
            "product.dot.gz": (gzip.compress(f"graph {{ {clique} -- {clique} }}".encode()), "limit"),
            "zeros.gz": (gzip.compress(bytes(10**7)), "NUL"),
            "cut.gz": (gzip.compress(b"0 1\n" * 99)[:-9], "ends early"),
            "many.col": ("p edge 99999999999 0\n", "limit"),
            "power.json": ('{"nodes": [{"id": 0, "x": 1e999999999, "y": 0}], "edges": []}', "limit"),
        }
        for name, (text, words) in bombs.items():
            errors = self.outerdraw(
                "check", self.file(name, text), status=2, preexec_fn=limited(resource.RLIMIT_AS, 2**28)
            ).stderr
            self.assertIn(f"{name}:1: ", errors)
            self.assertIn(words, errors)
        self.refused("NUL", "draw", "/dev/zero")
        self.refused("directory", "draw", self.folder)
        os.truncate(self.file("huge.edges", ""), 2**33)
        self.refused("limit", "draw", "huge.edges")

    def test_running_out_of_memory_is_a_refusal(self):
        nodes = ", ".join(f'{{"x": {i}e1000, "y": 1e-1000}}' for i in range(150000))
        halves = ["{" + " ".join(f"{side}{i}" for i in range(990)) + "}" for side in "ab"]
        for name, text in (
            ("numbers.json", f'{{"nodes": [{nodes}], "edges": []}}'),
            ("edges.dot", f"graph {{ {halves[0]} -- {halves[1]} }}"),
            ("blanks.gz", gzip.compress(b" " * 10**7) * 30),
        ):
            self.refused("out of memory", "check", self.file(name, text), preexec_fn=limited(resource.RLIMIT_AS, 2**27))


if __name__ == "__main__":
    unittest.main()
