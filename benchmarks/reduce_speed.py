#!/usr/bin/env python3
"""Measures galileo reduce as whole processes, and prints ratios within this run.

    python3 benchmarks/reduce_speed.py DIR/galileo [--trees FOLDER] [--families wide,chain] [--level merge] [--size 100000]

It compares generated trees of SIZE and of ten times SIZE elements. With --trees, a folder of Galileo files, it also
compares reduce with start-up, with check, and with itself on one core.
"""
import argparse
import os
import pathlib
import subprocess
import tempfile
import time
from typing import NamedTuple

import tree_families


class Cost(NamedTuple):
    wall: float
    cpu: float
    megabytes: float


def measure(command, repeats, one_core=False):
    """The cheapest of several runs. Exit code 2 is allowed for a folder, in which some tree may be refused."""
    costs = []
    for _ in range(repeats):
        start = time.perf_counter()
        process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL,
                                   preexec_fn=(lambda: os.sched_setaffinity(0, [min(os.sched_getaffinity(0))])) if one_core else None)
        _, status, usage = os.wait4(process.pid, 0)
        code = process.returncode = os.waitstatus_to_exitcode(status)
        if code and not (code == 2 and os.path.isdir(command[2])):
            raise SystemExit(f"{' '.join(map(str, command))} exited with {code}")
        costs.append(Cost(time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024))
    return Cost(*map(min, zip(*costs)))


def compare(label, cost, base):
    print(f"{label:<44} wall {cost.wall:7.3f} s / {base.wall:6.3f} s = {cost.wall / base.wall:5.1f}   "
          f"cpu {cost.cpu:7.3f} s / {base.cpu:6.3f} s = {cost.cpu / base.cpu:5.1f}   "
          f"memory {cost.megabytes:4.0f} MB / {base.megabytes:3.0f} MB = {cost.megabytes / base.megabytes:4.1f}", flush=True)


def scaling(options, scratch):
    for family in filter(None, options.families.split(",")):
        costs = []
        for size in (10 * options.size, options.size):
            with open(scratch / "tree.dft", "w", encoding="utf-8") as file:
                tree_families.write(family, size, file)
            costs.append(measure([options.galileo, "reduce", scratch / "tree.dft", "--level", options.level], options.repeats))
        compare(f"{family}: {10 * options.size:,} / {options.size:,} elements", *costs)


def folder(options, scratch):
    reduce = [options.galileo, "reduce", options.trees, "-o", scratch / "out"]
    files = sorted(options.trees.rglob("*.dft"), key=lambda path: (path.stat().st_size, path))
    median = files[len(files) // 2]
    compare(f"merge {median.name} / --version",
            measure([options.galileo, "reduce", median, "--level", "merge"], 20), measure([options.galileo, "--version"], 20))
    compare("merge the folder / check it", measure([*reduce, "--level", "merge"], 5), measure([options.galileo, "check", options.trees], 5))
    compare(f"reduce the folder on 1 core / on {len(os.sched_getaffinity(0))}", measure(reduce, options.repeats, one_core=True), measure(reduce, options.repeats))


def main():
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("galileo")
    parser.add_argument("--trees", type=pathlib.Path)
    parser.add_argument("--families", default=",".join(tree_families.FAMILIES))
    parser.add_argument("--level", default="full")
    parser.add_argument("--size", type=int, default=100_000)
    parser.add_argument("--repeats", type=int, default=2)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        scaling(options, pathlib.Path(scratch))
        if options.trees:
            folder(options, pathlib.Path(scratch))


if __name__ == "__main__":
    main()
