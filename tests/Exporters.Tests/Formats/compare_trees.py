"""compare_trees.py ORIGINALS RESULTS: prints each tree in RESULTS that Storm would refuse or whose time to failure differs, then the count of the others."""

import math
import sys
from pathlib import Path

import dftref
import storm_lint

originals, results = map(Path, sys.argv[1:])
known, agreeing = {}, 0
for path in sorted(results.rglob("*.dft")):
    if path.name not in known:
        known[path.name] = dftref.fingerprint(dftref.load(originals / path.name), 1)
    differs = not all(math.isclose(a, b, rel_tol=1e-9) for a, b in zip(dftref.fingerprint(dftref.load(path), 1), known[path.name]))
    if fault := storm_lint.complaint(path) or differs and "the time to failure changed":
        print(f"{path}: {fault}")
    else:
        agreeing += 1
print(agreeing)
