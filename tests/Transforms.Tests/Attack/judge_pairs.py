"""Has dftref.py compare trees before and after a reduction, at the top event and at each kept element.

Reads one JSON object a line from the file given: {"label", "before", "after", "keep"}. Prints what differs, then a count.
"""

import functools
import json
import math
import sys

import dftref

POINTS = (0, 0.3, 2, 11)
dftref.STATE_LIMIT = 30_000
Semantics = dftref.Semantics


@functools.lru_cache(maxsize=64)
def measures(text, observed):
    """The best and worst case for one element. The spare modules stay those of the tree's own top event."""
    def observing(tree):
        semantics = Semantics(tree)
        semantics.top = observed or tree.top
        return semantics

    dftref.Semantics = observing
    chain = dftref.Chain(dftref.parse(text))
    return [value for pick in (min, max) for value in (chain.mttf(pick), *(chain.laplace(point, pick) for point in POINTS))]


def main():
    compared = too_large = 0
    with open(sys.argv[1], encoding="utf-8") as lines:
        for pair in map(json.loads, lines):
            try:
                for observed in (None, *pair["keep"]):
                    values = zip(measures(pair["before"], observed), measures(pair["after"], observed))
                    if not all(math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-14) for a, b in values):
                        print(f"{pair['label']}: {observed or 'the top event'} changed\n{pair['before']}became\n{pair['after']}")
                        break
                compared += 1
            except dftref.TooLarge:
                too_large += 1
    print(f"{compared} compared, {too_large} too large")


main()
