#!/usr/bin/env python3
"""Runs an installed Storm on trees and on what `reduce` writes for them, and checks its answers and its time.

    python3 benchmarks/through_storm.py DIR/galileo DIR/storm-dft TREES... [--collapse auto always] [--table runs.tsv]

TREES are folders or files. Storm runs with its defaults, for the MTTF and for the unreliability at --time, and for
both bounds where it sees a race. The right values are those of `galileo analyze --no-reduce` on the original.
Seconds are CPU seconds of the whole process. The exit code is 1 if any tree is listed as a fault.
"""
import argparse
import concurrent.futures
import dataclasses
import json
import math
import pathlib
import re
import statistics
import sys
import tempfile
from typing import Optional

from storm_runs import Run, Storm, run_capped

STORM_WARNING = re.compile(r"warning GAL13\d\d")
SLOWER_FACTOR, SLOWER_SECONDS = 1.2, 0.03
REPEATS = 4


@dataclasses.dataclass(frozen=True)
class Outcome:
    """`verdict` is "right", "wrong", "unchecked" (no right value is known), or the ending of a run that has no value."""

    verdict: str
    run: Run


@dataclasses.dataclass(frozen=True)
class Row:
    tree: pathlib.Path
    collapse: str
    before: Outcome
    after: Outcome
    is_warned: bool
    reduce_seconds: float

    def faults(self) -> list[str]:
        # Storm's defaults take no open parameter, no Weibull event and no repair, however the tree is spelled.
        is_bad = self.after.verdict in ("wrong", "aborted") or (self.after.verdict == "refused" and self.before.verdict != "refused")
        conditions = {
            f"right before, {self.after.verdict} after": is_bad and self.before.verdict == "right",
            f"{self.after.verdict} without a warning": is_bad and not self.is_warned,
            "slower": self.collapse == "auto" and is_slower(self.before.run, self.after.run),
        }
        return [fault for fault, holds in conditions.items() if holds]


def is_slower(before: Run, after: Run) -> bool:
    return before.ending == "solved" and after.seconds > SLOWER_FACTOR * before.seconds + SLOWER_SECONDS


class Trial:
    def __init__(self, options: argparse.Namespace) -> None:
        self.options = options
        self.storm = Storm(options.storm, options.cap, options.cache)
        self.flags = ["-mttf"] + ([] if options.mttf_only else ["--timebound", options.time])

    def right_values(self, tree: pathlib.Path) -> Optional[dict[str, list[float]]]:
        command = [self.options.galileo, "analyze", str(tree), "--no-reduce", "--mttf", "--time", self.options.time, "--json"]
        status, output, _ = run_capped(command, self.options.cap)
        if status != 0:
            return None
        result = json.loads(next(line for line in output.splitlines() if line.startswith("{")))
        return {bound: [float(result["mttf"][bound]), float(result["unreliability"][0][bound])] for bound in ("min", "max")}

    def judge(self, tree: pathlib.Path, right: Optional[dict[str, list[float]]]) -> Outcome:
        least = self.storm.run(tree, self.flags)
        greatest = self.storm.run(tree, [*self.flags, "--max"]) if least.has_choices else least
        for run in (least, greatest):
            if run.ending != "solved":
                return Outcome(run.ending, least)
        if right is None:
            return Outcome("unchecked", least)
        pairs = [*zip(least.values, right["min"]), *zip(greatest.values, right["max"])]
        # Storm's default precision is 1e-6, and for the unreliability it is absolute.
        return Outcome("right" if all(math.isclose(*pair, rel_tol=1e-5, abs_tol=2e-6) for pair in pairs) else "wrong", least)

    def rows(self, tree: pathlib.Path) -> list[Row]:
        """None for a tree that `reduce` refuses."""
        rows = []
        right = self.right_values(tree)
        with tempfile.TemporaryDirectory() as folder:
            result = pathlib.Path(folder, "result.dft")
            for collapse in self.options.collapse:
                command = [self.options.galileo, "reduce", str(tree), "-o", str(result), "--collapse", collapse]
                status, output, seconds = run_capped(command, 60)
                if status == 2:
                    continue
                if status != 0:
                    raise RuntimeError(f"reduce ended with {status} on {tree}: {output}")
                row = Row(tree, collapse, self.judge(tree, right), self.judge(result, right), bool(STORM_WARNING.search(output)), seconds)
                # One run that is slower may be noise, so both are timed again and the best of each counts.
                for _ in range(REPEATS):
                    if "slower" in row.faults():
                        self.storm.run(tree, self.flags, again=True)
                        self.storm.run(result, self.flags, again=True)
                        row = dataclasses.replace(row, before=self.judge(tree, right), after=self.judge(result, right))
                rows.append(row)
        return rows


def summarise(collapse: str, rows: list[Row]) -> None:
    print(f"--collapse {collapse}: {len(rows)} trees, reduce takes at most {max(row.reduce_seconds for row in rows):.2f} s")
    for side, outcomes in (("before", [row.before for row in rows]), ("after", [row.after for row in rows])):
        verdicts = [outcome.verdict for outcome in outcomes]
        print(f"  {side}: " + ", ".join(f"{verdicts.count(verdict)} {verdict}" for verdict in sorted(set(verdicts))))
    print(f"  warned although right: {sum(row.is_warned and row.after.verdict == 'right' for row in rows)}")
    for least in (0, 1):
        both = [row for row in rows if row.before.run.ending == row.after.run.ending == "solved" and row.before.run.seconds >= least]
        if both:
            gain = statistics.geometric_mean(row.before.run.seconds / max(row.after.run.seconds, 1e-3) for row in both)
            print(f"  Storm is {gain:.2f} times faster, in geometric mean over {len(both)} that it solved in {least} s or more before")


def write_table(path: pathlib.Path, rows: list[Row]) -> None:
    lines = ["tree\tcollapse\tbefore\tstates_before\tseconds_before\tafter\tstates_after\tseconds_after\twarned\treduce_seconds"]
    for row in rows:
        sides = [f"{side.verdict}\t{side.run.states}\t{side.run.seconds:.4f}" for side in (row.before, row.after)]
        lines.append("\t".join([str(row.tree), row.collapse, *sides, str(row.is_warned), f"{row.reduce_seconds:.3f}"]))
    path.write_text("\n".join([*lines, ""]), encoding="utf-8")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("galileo")
    parser.add_argument("storm")
    parser.add_argument("trees", type=pathlib.Path, nargs="+")
    parser.add_argument("--collapse", nargs="+", default=["auto"], choices=["auto", "always", "never"])
    parser.add_argument("--time", default="1")
    parser.add_argument("--mttf-only", action="store_true", help="ask Storm for no unreliability")
    parser.add_argument("--cap", type=float, default=8, help="seconds after which Storm is stopped")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--cache", type=pathlib.Path, help="a file that keeps Storm's runs from one call to the next")
    parser.add_argument("--table", type=pathlib.Path, help="a file for one line on each tree")
    options = parser.parse_args()
    trees = sorted(file for path in options.trees for file in [path, *path.rglob("*")] if file.suffix in (".dft", ".json"))
    with concurrent.futures.ThreadPoolExecutor(options.jobs) as pool:
        rows = [row for found in pool.map(Trial(options).rows, trees) for row in found]
    if not rows:
        parser.error("reduce wrote no result")
    faults = [f"{row.tree} ({row.collapse}): {fault}" for row in rows for fault in row.faults()]
    for collapse in options.collapse:
        summarise(collapse, [row for row in rows if row.collapse == collapse])
    print("\n".join([*faults, f"{len(faults)} faults"]))
    if options.table:
        write_table(options.table, rows)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
