"""Writes seeded random trees into a folder, and prints dftref.py's measures for each as a JSON line.

    reference_values.py FOLDER COUNT_PER_FAMILY SEED
"""

import json
import math
import sys
from pathlib import Path

import dftref
import random_trees


def measures(path: Path) -> dict:
    chain = dftref.Chain(dftref.load(str(path)))
    # Integrating the choices is slow, and needed only where they change the distribution.
    races = any(not math.isclose(chain.laplace(s, min), chain.laplace(s, max), rel_tol=1e-12) for s in (0, 1, 7))
    bounds = [chain.unreliability_bound(1, pick, steps=400) for pick in (min, max)] if races else [chain.unreliability(1)] * 2
    means = ["Infinity" if math.isinf(mean) else mean for mean in (chain.mttf(min), chain.mttf(max))]
    return {"file": str(path), "unreliability": [{"min": bounds[0], "max": bounds[1]}], "mttf": {"min": means[0], "max": means[1]}}


folder = Path(sys.argv[1])
random_trees.write(folder, int(sys.argv[2]), int(sys.argv[3]))
for file in sorted(folder.glob("*.dft")):
    print(json.dumps(measures(file)), flush=True)
