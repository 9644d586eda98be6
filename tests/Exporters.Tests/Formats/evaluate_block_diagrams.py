"""Checks block diagrams against their trees: evaluate_block_diagrams.py TREES DIAGRAMS

For each NAME.rbd.json in DIAGRAMS, sums over all states of the diagram's independent blocks, and compares the result
with the brute-force unreliability of NAME.dft in TREES. Prints each that differs, then the count that agree.
"""

import itertools
import json
import math
import sys
from pathlib import Path

import dftref

TIME = 0.7


def unreliability(text):
    """One value, or None where dependencies race."""
    tree = dftref.parse(text)
    chain = dftref.Chain(tree)
    return chain.unreliability(TIME) if math.isclose(chain.laplace(1, min), chain.laplace(1, max), rel_tol=1e-12) else None


def as_tree(blocks, root):
    """A component or a standby block, back in Galileo."""
    lines, pending = {}, [root]
    while pending:
        block = blocks[pending.pop()]
        parts = block.get("parts", [])
        pending += parts
        if block["type"] == "component":
            words = [f"{'lambda' if key == 'rate' else key}={block[key]}" for key in ("rate", "prob", "phases", "dorm") if key in block]
        else:
            keyword = {"series": "or", "parallel": "and", "standby": "wsp"}.get(block["type"]) or f"vot{len(parts) - block['k'] + 1}"
            words = [keyword, *(f"b{part}" for part in parts)]
        lines[block["id"]] = " ".join([f"b{block['id']}", *words])
    return ";\n".join([f"toplevel b{root}", *lines.values(), ""])


def works(blocks, index, leaves):
    block = blocks[index]
    if index in leaves:
        return leaves[index]
    working = sum(works(blocks, part, leaves) for part in block["parts"])
    return working >= {"series": len(block["parts"]), "parallel": 1}.get(block["type"], block.get("k"))


def reliability(diagram):
    blocks, failure, pending = diagram["blocks"], {}, [diagram["root"]]
    while pending:
        block = blocks[pending.pop()]
        if block["type"] in ("component", "standby", "dynamic"):
            failure[block["id"]] = unreliability(block.get("tree") or as_tree(blocks, block["id"]))
        else:
            pending += block["parts"]
    if None in failure.values():
        return None
    return sum(math.prod(1 - q if up else q for up, q in zip(state, failure.values()))
               for state in itertools.product([True, False], repeat=len(failure))
               if works(blocks, diagram["root"], dict(zip(failure, state))))


trees, diagrams = map(Path, sys.argv[1:])
agreeing = 0
for path in sorted(diagrams.glob("*.rbd.json")):
    expected = unreliability((trees / path.name.replace(".rbd.json", ".dft")).read_text())
    found = reliability(json.loads(path.read_text()))
    if expected is not None and (found is None or abs(1 - found - expected) > 1e-9):
        print(f"{path.name}: the diagram works with probability {found}, the tree fails with {expected}")
    else:
        agreeing += expected is not None
print(agreeing)
