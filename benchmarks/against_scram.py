#!/usr/bin/env python3
"""Times galileo and SCRAM side by side on Open-PSA trees, as whole processes, and prints SCRAM's time over galileo's.

    python3 benchmarks/against_scram.py DIR/galileo TREES --cap 10

TREES is a folder of .xml files, such as the Aralia set. A run that passes the cap is stopped. Where only SCRAM was
stopped, the ratio is a lower bound, and so is each mean that includes it. A tree that galileo does not finish is left
out of the means and counted as a loss if SCRAM finishes it.
"""
import argparse
import json
import os
import pathlib
import resource
import signal
import statistics
import time

# For each task, the arguments of galileo and of SCRAM. Both write everything, into /dev/null.
TASKS = {
    "probability": (["analyze", "--time", "1"], ["--bdd", "--probability", "true", "--limit-order", "1"]),
    "cuts": (["cuts"], ["--bdd"]),
}
MEMORY = 6 << 30
SECONDS_OF_REPEATS = 0.3


def run_once(command, cap):
    """The wall and CPU seconds of one run, and whether it succeeded. A fork of Python would cost more than a small tree."""
    silence = [(os.POSIX_SPAWN_OPEN, stream, os.devnull, os.O_WRONLY, 0) for stream in (1, 2)]
    start = time.perf_counter()
    process = os.posix_spawnp(command[0], command, os.environ, file_actions=silence)
    resource.prlimit(process, resource.RLIMIT_DATA, (MEMORY, MEMORY))
    signal.signal(signal.SIGALRM, lambda *_: os.kill(process, signal.SIGKILL))
    signal.setitimer(signal.ITIMER_REAL, cap)
    _, status, usage = os.wait4(process, 0)
    wall = time.perf_counter() - start
    signal.setitimer(signal.ITIMER_REAL, 0)
    return {"wall": wall, "cpu": usage.ru_utime + usage.ru_stime, "done": status == 0}


def measure(command, cap):
    """The best of as many runs as fit in a moment."""
    runs = [run_once(command, cap)]
    while runs[-1]["done"] and sum(run["wall"] for run in runs) < SECONDS_OF_REPEATS:
        runs.append(run_once(command, cap))
    return {"wall": min(run["wall"] for run in runs), "cpu": min(run["cpu"] for run in runs), "done": runs[-1]["done"]}


def compare(task, trees, options, cache):
    ours, theirs = TASKS[task]
    print(f"\n{task:<12}{'scram s':>10}{'galileo s':>11}{'ratio':>9}")
    rows, losses = [], []
    for tree in trees:
        key = f"{task} {tree.name}"
        if key not in cache:
            cache[key] = measure(["scram", *theirs, str(tree)], options.cap)
            if options.cache:
                options.cache.write_text(json.dumps(cache, indent=1))
        scram, galileo = cache[key], measure([options.galileo, *ours, str(tree)], options.cap)
        ratio = scram[options.clock] / max(galileo[options.clock], 1e-4)
        shown = [f"{'' if run['done'] else '>'}{run[options.clock]:.3f}" for run in (scram, galileo)]
        shown.append(f"{'' if scram['done'] else '>'}{ratio:.1f}" if galileo["done"] else "-")
        print(f"{tree.stem:<12}{shown[0]:>10}{shown[1]:>11}{shown[2]:>9}", flush=True)
        if galileo["done"]:
            rows.append((scram[options.clock], ratio, scram["done"]))
        if scram["done"] and (ratio <= 1 or not galileo["done"]):
            losses.append(tree.stem)
    finished = sorted(row for row in rows if row[2])
    for label, chosen in (("all that galileo finishes", rows), ("all that both finish", finished), ("SCRAM's slowest of those", finished[-5:])):
        if chosen:
            print(f"geometric mean, {label} ({len(chosen)}): {statistics.geometric_mean(row[1] for row in chosen):.1f}")
    print(f"slower than SCRAM on: {', '.join(losses) or 'none'}")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("galileo", help="the native executable")
    parser.add_argument("trees", type=pathlib.Path, help="a folder of Open-PSA files")
    parser.add_argument("--task", choices=TASKS, action="append", help="default: both")
    parser.add_argument("--only", nargs="+", metavar="NAME", help="only these trees")
    parser.add_argument("--skip", nargs="+", metavar="NAME", default=[], help="all but these trees")
    parser.add_argument("--cap", type=float, default=10, metavar="SECONDS", help="the longest that one run may take")
    parser.add_argument("--clock", choices=("wall", "cpu"), default="wall", help="cpu suits a busy machine")
    parser.add_argument("--cache", type=pathlib.Path, metavar="FILE", help="keeps SCRAM's times between runs of this script")
    options = parser.parse_args()
    trees = [tree for tree in sorted(options.trees.glob("*.xml")) if tree.stem in (options.only or [tree.stem]) and tree.stem not in options.skip]
    if not trees:
        parser.error(f"no such trees in {options.trees}")
    cache = json.loads(options.cache.read_text()) if options.cache and options.cache.exists() else {}
    for task in options.task or TASKS:
        compare(task, trees, options, cache)


if __name__ == "__main__":
    main()
