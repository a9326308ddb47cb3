"""Shards, spread with GNU parallel, are together exactly the whole run."""

import re
import unittest

from common import BUILD, CommandTest

CAMPAIGN = BUILD / "outerdraw-campaign"


def totals(output):
    rows = re.findall(r"total: (\d+) graphs, (\d+) drawings, (\d+) steps, (\d+) invariants", output)
    return [sum(map(int, column)) for column in zip(*rows)]


class Campaign(CommandTest):
    def test_shards_add_up(self):
        for options, graphs in ((["--exhaustive", 7], 257), (["--count", 100, "--max-n", 40], 100)):
            whole = totals(self.call(CAMPAIGN, *options, "--jobs", 3).stdout)
            parts = self.call(
                "env", f"HOME={self.folder}", "parallel", CAMPAIGN, *options, "--shard", "{}/5", ":::", *range(5)
            ).stdout
            self.assertEqual((parts.count("total:"), totals(parts), whole[0]), (5, whole, graphs))

    def test_a_time_limit_and_bad_options(self):
        self.assertGreater(totals(self.call(CAMPAIGN, "--seconds", 1, "--jobs", 1).stdout)[0], 0)
        for options in (["--shard", "5/5"], ["--family", "wheel"], ["--exhaustive", 5, "--family", "fan"]):
            self.call(CAMPAIGN, *options, status=2)


if __name__ == "__main__":
    unittest.main()
