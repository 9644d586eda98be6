#!/usr/bin/env python3
"""Reduces a folder and tabulates Storm's states before and after, by family.

    python3 benchmarks/states.py galileo examples --plot states.svg

A family is a subfolder. States are counted by `galileo reduce --states`. With --reference, the counts before come from
a table of Storm's own runs (columns file, states and diet_states), which reaches past the limit.
"""
import argparse
import csv
import json
import math
import pathlib
import statistics
import subprocess
import tempfile
from dataclasses import dataclass

from states_plot import plot

MODES = ("auto", "always")
LARGE = 10_000


@dataclass
class Tree:
    """A count is infinite where it passes the limit."""
    name: str
    before: float
    diet: float | None
    after: dict[str, float]

    @property
    def family(self):
        return pathlib.PurePath(self.name).parent.name or "all"


def counted(options, source, scratch, *arguments):
    """Runs reduce, and returns the states before and after for each file that it could reduce."""
    report = scratch / "report.json"
    command = [options.galileo, "reduce", source, "-o", scratch / "counted", "--states", "--max-states", str(options.limit), "--report", report]
    subprocess.run([*command, *arguments], stderr=subprocess.DEVNULL, check=False)
    rows = map(json.loads, report.read_text().splitlines())
    return {str(pathlib.Path(row["file"]).relative_to(source)): [row[side].get("states", math.inf) for side in ("before", "after")] for row in rows}


def measure(options, scratch):
    after = {}
    for mode in MODES:
        reduced = (options.out or scratch) / mode
        subprocess.run([options.galileo, "reduce", options.folder, "-o", reduced, "--collapse", mode], stderr=subprocess.DEVNULL, check=False)
        after[mode] = counted(options, reduced, scratch, "--collapse", mode)
    names = sorted(after[MODES[0]])
    if options.reference:
        with open(options.reference, encoding="utf-8") as file:
            rows = {(options.reference.parent / row["file"]).resolve(): row for row in csv.DictReader(file, delimiter="\t")}
        known = {name: rows.get((options.folder / name).resolve(), {}) for name in names}
        before = {name: (float(row.get("states") or math.inf), float(row["diet_states"]) if row.get("diet_states") else None) for name, row in known.items()}
    else:
        before = {name: (counts[0], None) for name, counts in counted(options, options.folder, scratch).items()}
    return [Tree(name, *before.get(name, (math.inf, None)), {mode: after[mode][name][1] for mode in MODES}) for name in names]


def gain(trees, mode):
    ratios = [tree.before / tree.after[mode] for tree in trees if math.isfinite(tree.before) and math.isfinite(tree.after[mode])]
    return f"{statistics.geometric_mean(ratios):,.1f}" if ratios else ""


def tabulate(trees, limit):
    def shown(count):
        return f"{count:,.0f}" if math.isfinite(count) else "over"

    print(f"| family | trees | counted before | median before | median auto | median always | gain auto | gain always | under {limit:,} after auto |")
    print("| --- |" + " ---: |" * 8)
    for family in sorted({tree.family for tree in trees}):
        members = [tree for tree in trees if tree.family == family]
        known = [tree for tree in members if math.isfinite(tree.before)] or members
        medians = [statistics.median_low(tree.before for tree in known), *(statistics.median_low(tree.after[mode] for tree in known) for mode in MODES)]
        cells = [family, len(members), sum(math.isfinite(tree.before) for tree in members), *map(shown, medians), *(gain(members, mode) for mode in MODES)]
        print("|", " | ".join(map(str, [*cells, sum(tree.after["auto"] < limit for tree in members)])), "|")
    large = [tree for tree in trees if LARGE < tree.before < math.inf]
    print(f"\nGain over the {len(large)} trees with more than {LARGE:,} states:", ", ".join(f"{gain(large, mode)} {mode}" for mode in MODES))
    print("More states than before:", [tree.name for tree in trees if max(tree.after.values()) > tree.before] or "none")
    print("More states than the reference's other reducer:", [tree.name for tree in trees if tree.diet and tree.after["auto"] > tree.diet] or "none")


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("galileo")
    parser.add_argument("folder", type=pathlib.Path)
    parser.add_argument("--limit", type=int, default=50_000, help="the most states to count")
    parser.add_argument("--reference", type=pathlib.Path)
    parser.add_argument("--out", type=pathlib.Path, help="keeps the reduced trees in this folder")
    parser.add_argument("--each", action="store_true", help="also prints a row for each tree")
    parser.add_argument("--plot", type=pathlib.Path)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        trees = measure(options, pathlib.Path(scratch))
    for tree in trees if options.each else []:
        print(tree.name, *(f"{count:.0f}" for count in (tree.before, *tree.after.values())), sep="\t")
    tabulate(trees, options.limit)
    if options.plot:
        options.plot.write_text(plot([(tree.before, *tree.after.values()) for tree in trees]))


if __name__ == "__main__":
    main()
