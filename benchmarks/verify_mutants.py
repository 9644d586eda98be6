#!/usr/bin/env python3
"""Runs `galileo verify` on seeded mutants of random trees, and compares each verdict with the brute-force reference.

    verify_mutants.py EXECUTABLE [--count PAIRS] [--seed N] [--keep FOLDER]

The reference is tests/oracle/dftref.py. The exit code is 1 if any verdict contradicts it.
"""

import argparse
import collections
import json
import random
import re
import subprocess
import sys
import tempfile
from pathlib import Path

ORACLE = Path(__file__).resolve().parent.parent / "tests/oracle"
GATES = ["and", "or", "pand", "por", "wsp"]


def mutate(text: str, rng: random.Random) -> str:
    """One small change to one line. It may leave the meaning as it is, or the tree without any."""
    lines = [line.rstrip(";").split() for line in text.splitlines()]
    outputs = [line[0] for line in lines[1:] if not re.match(r"fdep|pdep|seq|mutex", line[1])]
    line = rng.choice(lines[1:])
    place = rng.randrange(2, len(line)) if len(line) > 2 else 1
    change = rng.randrange(6)
    if re.match(r"lambda|prob", line[1]):
        if change < 3 and line[1].startswith("lambda"):
            line[2] = f"dorm={rng.choice([0, 0.3, 1])}"
        else:
            line[1:] = [rng.choice(["lambda=0", "lambda=1", "lambda=2", "lambda=1.00001", "prob=0.3", "lambda=2 phases=2"]), *line[2:]]
    elif change == 0:
        line[1] = {"fdep": "pdep=0.4", "pdep=0.4": "fdep", "seq": "mutex", "mutex": "seq"}.get(line[1], rng.choice(GATES + ["vot2"]))
    elif change == 1:
        line[2], line[-1] = line[-1], line[2]
    elif change == 2:
        del line[place]
    elif change == 3:
        line[place] = rng.choice(outputs)
    elif change == 4:
        line.insert(place, rng.choice(outputs))
    else:
        lines.append(['"Added"', rng.choice(["fdep", "fdep", "seq", "mutex", "or", "wsp"]), *rng.sample(outputs, 2)])
    return "".join(" ".join(line) + ";\n" for line in lines)


def write_pairs(folder: Path, count: int, seed: int) -> dict[str, bool]:
    """Writes the originals and the mutants, and returns for each name whether the reference finds them the same."""
    import dftref
    import random_trees

    families, same = list(random_trees.FAMILIES), {}
    for side in ("original", "mutant"):
        (folder / side).mkdir(parents=True, exist_ok=True)
    for number in range(count):
        name, rng = f"{families[number % len(families)]}-{number:05}.dft", random.Random(f"{seed}/{number}")
        original = random_trees.generate(families[number % len(families)], f"{seed}/{number}")
        while name not in same:
            mutant = mutate(original, rng)
            try:
                if mutant != original:
                    same[name] = dftref.same(dftref.parse(original), dftref.parse(mutant))
            except (dftref.Unsupported, IndexError, ValueError):
                continue
        (folder / "original" / name).write_text(original)
        (folder / "mutant" / name).write_text(mutant)
    return same


def main() -> int:
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("executable")
    parser.add_argument("--count", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--keep", type=Path, help="a folder for the pairs and the reference's answers, which a later run reuses")
    options = parser.parse_args()
    sys.path.insert(0, str(ORACLE))
    with tempfile.TemporaryDirectory() as scratch:
        folder = (options.keep or Path(scratch)) / f"{options.seed}-{options.count}"
        answers = folder / "same.json"
        if not answers.exists():
            answers.write_text(json.dumps(write_pairs(folder, options.count, options.seed)))
        same = json.loads(answers.read_text())
        run = subprocess.run([options.executable, "verify", folder / "original", folder / "mutant", "--json"], capture_output=True, text=True)
    verdicts = {Path(row["file"]).name: row["verdict"] for row in map(json.loads, run.stdout.splitlines())}
    groups = collections.defaultdict(list)
    for name, is_same in same.items():
        groups["same" if is_same else "different", verdicts.get(name, "refused")].append(name)
    for (reference, verdict), names in sorted(groups.items()):
        is_right = (reference, verdict) in (("same", "equivalent"), ("different", "different"))
        print(f"reference {reference}, verify {verdict}: {len(names)}", *([] if is_right else names[:8]))
    return 1 if groups["same", "different"] or groups["different", "equivalent"] or not verdicts else 0


if __name__ == "__main__":
    sys.exit(main())
