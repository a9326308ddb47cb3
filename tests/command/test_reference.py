"""The manual's reference agrees with --help and the man page, and its links lead somewhere."""

import re
import unittest

from common import MANUAL, ROOT, CommandTest

SHARED = "command.md#input-and-output"
SEARCH = "findings.md#options"
# Where each subcommand's options are described. The first place is its own.
PLACES = {
    "draw": ["command.md#draw", SHARED],
    "check": ["command.md#check", SHARED],
    "recognize": ["command.md#recognize", SHARED],
    "gen": ["command.md#gen", SHARED],
    "explain": ["trace.md#explain", "command.md#draw", SHARED],
    "campaign": ["campaigns.md#options", SEARCH],
    "crosscheck": ["crosscheck.md#options", SEARCH],
    "worst": ["worst.md#options", "crosscheck.md#options", SEARCH],
}


def prose_of(page):
    return re.sub(r"^```.*?^```", "", page.read_text(), flags=re.MULTILINE | re.DOTALL)


def sections_of(page):
    parts = re.split(r"^#+ (.*)\n", prose_of(page), flags=re.MULTILINE)
    anchors = [re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in parts[1::2]]
    return dict(zip(anchors, parts[2::2]))


def options_in(text):
    return set(re.findall(r"(?<![\w-])--?[a-zA-Z][\w-]*", text))


def options_at(place):
    page, anchor = place.split("#")
    return options_in(" ".join(re.findall(r"^\| `.*?` \|", sections_of(ROOT / "docs" / page)[anchor], re.MULTILINE)))


class Reference(CommandTest):
    def test_help_the_man_page_and_the_manual_have_the_same_options(self):
        self.assertRegex(self.outerdraw("--version").stdout, r"^outerdraw \d+\.\d+\.\d+\n$")
        man_page = options_in(self.outerdraw("--man-page").stdout.replace("\\-", "-").replace("\\fB", " "))
        for command, places in PLACES.items():
            with self.subTest(command):
                text = self.outerdraw(command, "--help").stdout
                self.assertIn("Example", text)
                offered = options_in(" ".join(re.findall(r"^ {2,10}(-[\w-]+(?:, *--[\w-]+)?)", text, re.MULTILINE)))
                offered -= {"-h", "--help"}
                self.assertGreater(len(offered), 5)
                self.assertEqual(offered - man_page, set())
                self.assertEqual(offered.difference(*map(options_at, places)), set())
                self.assertEqual(options_at(places[0]) - offered, set())

    def test_every_link_leads_somewhere(self):
        for page in MANUAL:
            for file, anchor in re.findall(r"\]\(([^)#:]*)(?:#([^)]*))?\)", prose_of(page)):
                target = page.parent / file if file else page
                with self.subTest(f"{page.name}: {file}#{anchor}"):
                    self.assertTrue(target.exists())
                    self.assertTrue(not anchor or anchor in sections_of(target))

    def test_the_readme_lists_every_page(self):
        table = sections_of(ROOT / "README.md")["the-manual"]
        self.assertEqual([page.name for page in MANUAL[1:] if f"({page.relative_to(ROOT)})" not in table], [])


if __name__ == "__main__":
    unittest.main()
