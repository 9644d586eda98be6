#!/usr/bin/env python3
"""Has dftlib read what `convert --to json` writes for each tree in a folder, and compares what it has read with the file.

    python3 benchmarks/against_dftlib.py DIR/galileo DFTLIB FOLDER

DFTLIB is the folder that holds the Python package dftlib. The exit code is 1 if it refuses or misreads a file without a warning.
"""
import argparse
import fractions
import importlib
import json
import math
import pathlib
import re
import subprocess
import sys
import tempfile
from collections import Counter
from typing import Any

WRONG = "WRONG"
NUMBERS = ["rate", "dorm", "prob", "probability", "repair", "shape", "mean", "stddev", "phases", "voting"]


def is_same_number(written: str, read: str) -> bool:
    """An expression with parameters must stay the same text."""
    try:
        return math.isclose(fractions.Fraction(written), fractions.Fraction(read), rel_tol=1e-15)
    except ValueError:
        return written == read


def is_same_node(written: dict[str, Any], read: dict[str, Any]) -> bool:
    # dftlib keeps a dorm only where Storm gives it a meaning.
    keys = [key for key in NUMBERS if key in written and (key != "dorm" or written["distribution"] not in ("weibull", "lognormal"))]
    meant = written | written.get("exact", {})
    return (all(written.get(key) == read.get(key) for key in ("name", "type", "children", "distribution", "inclusive", "transient"))
            and all(key in read and is_same_number(str(meant[key]), str(read[key])) for key in keys))


def fault_of_dftlib(path: pathlib.Path) -> str | None:
    try:
        read = importlib.import_module("dftlib.io.parser").parse_dft_json_file(str(path)).json()
    except (AssertionError, KeyError, RecursionError, ValueError) as error:
        return f"refused with {type(error).__name__}"
    written = json.loads(path.read_text(encoding="utf-8"))
    nodes = {node["data"]["id"]: node["data"] for node in read["nodes"]}
    has_same_nodes = all(is_same_node(node["data"], nodes[node["data"]["id"]]) for node in written["nodes"])
    return None if has_same_nodes and written["toplevel"] == read["toplevel"] else "misread"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    for argument in ("galileo", "dftlib", "folder"):
        parser.add_argument(argument)
    options = parser.parse_args()
    sys.path.insert(0, options.dftlib)
    verdicts: Counter[str] = Counter()
    with tempfile.TemporaryDirectory() as results:
        command = [options.galileo, "convert", options.folder, "--to", "json", "-o", results]
        messages = subprocess.run(command, capture_output=True, text=True, check=False).stderr
        warned = set(re.findall(r"([^/\n]*)\.\w+[:\d]*: warning GAL1209", messages))
        for path in sorted(pathlib.Path(results).rglob("*.json")):
            fault = fault_of_dftlib(path)
            verdict = f"{fault or 'right'}, with a warning" if path.stem in warned else f"{WRONG}: {fault}" if fault else "right"
            verdicts[verdict] += 1
            if verdict != "right":
                print(f"{path.relative_to(results)}: {verdict}")
    for verdict, count in sorted(verdicts.items()):
        print(f"{count:>6} {verdict}")
    return int(any(verdict.startswith(WRONG) for verdict in verdicts))


if __name__ == "__main__":
    sys.exit(main())
