#!/usr/bin/env python3
"""Times `reduce` and `analyze` as whole processes, and prints Storm's recorded seconds over theirs.

    python3 benchmarks/against_storm.py DIR/galileo CORPUS

CORPUS holds REFERENCE.tsv and the trees that it lists. The comparison is on the benchmark trees that took Storm over a
second, for the same work: the unreliability at one time and the MTTF. With --families, it also counts the trees of the
scalable families for which `analyze` gives each of the two within the cap.
"""
import argparse
import csv
import pathlib
import statistics

from against_scram import measure, run_once

FAMILIES = ["hecs", "mcs", "rc", "sf"]


def compare(rows, options):
    print(f"{'tree':<24}{'storm s':>9}{'reduce s':>10}{'ratio':>8}{'analyze s':>11}{'ratio':>8}")
    ratios = {"reduce": [], "analyze": []}
    for row in rows:
        tree, storm = options.corpus / row["file"], float(row["seconds"])
        line = f"{tree.name:<24}{storm:>9.2f}"
        for task, arguments, width in (("reduce", [], 10), ("analyze", ["--time", row["time"], "--mttf"], 11)):
            run = measure([options.galileo, task, str(tree), *arguments], options.cap)
            seconds = run[options.clock] if run["done"] else options.cap
            ratios[task].append(storm / seconds)
            line += f"{seconds:>{width}.3f}{storm / seconds:>8.1f}{'' if run['done'] else ' (no result)'}"
        print(line, flush=True)
    for task, values in ratios.items():
        print(f"{task}: {statistics.geometric_mean(values):.1f} times in geometric mean over {len(values)} trees, at least {min(values):.1f}")


def count_solved(rows, options):
    print(f"\n{'family':<8}{'trees':>7}{'solved':>8}{'slowest s':>11}")
    for family in FAMILIES:
        trees = [row for row in rows if row["file"].split("/")[1] == family]
        runs = [[run_once([options.galileo, "analyze", str(options.corpus / row["file"]), *arguments], options.cap)
                 for arguments in (["--time", row["time"] or "1"], ["--mttf"])] for row in trees]
        solved = sum(all(run["done"] for run in pair) for pair in runs)
        print(f"{family:<8}{len(trees):>7}{solved:>8}{max(run[options.clock] for pair in runs for run in pair):>11.3f}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("galileo")
    parser.add_argument("corpus", type=pathlib.Path)
    parser.add_argument("--cap", type=float, default=10, help="seconds after which a run is stopped")
    parser.add_argument("--clock", choices=["wall", "cpu"], default="wall", help="cpu suits a busy machine")
    parser.add_argument("--families", action="store_true")
    options = parser.parse_args()
    with open(options.corpus / "REFERENCE.tsv", encoding="utf-8") as table:
        rows = [row for row in csv.DictReader(table, delimiter="\t") if row["file"].startswith("benchmarks/")]
    compare([row for row in rows if row["storm"] == "solved" and float(row["seconds"]) > 1], options)
    if options.families:
        count_solved(rows, options)


if __name__ == "__main__":
    main()
