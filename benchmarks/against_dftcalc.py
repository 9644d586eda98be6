#!/usr/bin/env python3
"""Compares the value that DFTCalc gives to what `convert --to dftcalc` writes with the reference's value for the original.

    python3 benchmarks/against_dftcalc.py DIR/galileo DFTCALC DFTRES [--count N] [--route ROUTE ...] [FILE.dft ...]

DFTCALC is the folder in which DFTCalc is installed, and DFTRES the folder of DFTRES.jar. The trees are the given files, and N
from each generator. The last step, which DFTCalc leaves to a model checker, is taken by tests/oracle/dftref.py. It solves one
model for each route:

    network   the automata that `dftcalc -x` writes, which CADP would compose
    dftres    what DFTRES makes of them with its defaults, as in a DFTCalc without CADP
    plain     what DFTRES makes of them with --compose none

Both bounds are compared: of the unreliability at two times, and in a model without a cycle of the MTTF and four Laplace transforms.
A tree that is refused goes to DFTCalc as it stands, to count the refusals that were not needed.
Each result is also read back with `--dialect dftcalc`. The exit code is 1 if anything is wrong without a warning,
for which on the routes through DFTRES the note about it may stand.
"""
import argparse
import importlib
import math
import pathlib
import re
import subprocess
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

from dftcalc_network import Network, NoValue, TooLarge, Unfolding, compiled, composed
from dftcalc_trees import tangled_tree
from random_families import small_tree

ORACLE = pathlib.Path(__file__).resolve().parent.parent / "tests/oracle"
ROUTES: dict[str, list[str] | None] = {"network": None, "dftres": [], "plain": ["--compose", "none"]}
RIGHT = "right"
TOO_LARGE = "too large"
WRONG = "WRONG"


class Measures(NamedTuple):
    integrated: list[float]
    exact: list[float]

    def agree(self, other: "Measures") -> bool:
        return (all(math.isclose(*pair, abs_tol=1e-5) for pair in zip(self.integrated, other.integrated))
                and all(math.isclose(*pair, rel_tol=1e-9) for pair in zip(self.exact, other.exact)))


class Reference:
    """dftref.py, with the time scale and the values of one tree."""

    def __init__(self, text: str) -> None:
        self.dftref: Any = importlib.import_module("dftref")
        self.rate = float(max(node.rate for node in self.dftref.parse(text).nodes.values()) or 1)
        self.expected = self._of_tree(text)

    def agrees_with_tree(self, text: str) -> bool:
        return self.expected.agree(self._of_tree(text))

    def agrees_with_model(self, model: Unfolding) -> bool:
        chain = object.__new__(self.dftref.Chain)
        chain.choices, chain.races, chain.start = model.choices, model.races, model.start
        return self.expected.agree(self._measures(chain, model.has_cycle))

    def _of_tree(self, text: str) -> Measures:
        return self._measures(self.dftref.Chain(self.dftref.parse(text)), has_cycle=False)

    def _measures(self, chain: Any, has_cycle: bool) -> Measures:
        integrated = [chain.unreliability_bound(time / self.rate, pick, steps=20) for pick in (min, max) for time in (0.5, 2)]
        if has_cycle:
            return Measures(integrated, [])
        transforms = [chain.laplace(s * self.rate, pick) for pick in (min, max) for s in (0, 0.1, 1, 7)]
        return Measures(integrated, [chain.mttf(min), chain.mttf(max), *transforms])


def as_it_stands(text: str) -> str:
    """The tree with no other change than DFTCalc's spelling of voting gates and of events that never fail."""
    text = re.sub(r"\bvot(\d+)([^;]*)", lambda vote: f"{vote[1]}of{len(vote[2].split())}{vote[2]}", text)
    return re.sub(r"\bprob=0(?=[ ;])", "lambda=0", text)


def trees(options: argparse.Namespace) -> Iterator[tuple[str, str]]:
    families: Any = importlib.import_module("random_trees")
    for number, path in enumerate(options.files):
        yield f"file{number}-{path.stem}", path.read_text(encoding="utf-8")
    for seed in range(options.seed, options.seed + options.count):
        family = list(families.FAMILIES)[seed % len(families.FAMILIES)]
        yield f"{family}-{seed}", families.generate(family, str(seed))
        yield f"tangled-{seed}", tangled_tree(seed)
        yield f"small-{seed}", small_tree(seed)


class Comparison:
    def __init__(self, options: argparse.Namespace, folder: pathlib.Path) -> None:
        self.options, self.folder = options, folder
        self.names = []
        (folder / "original").mkdir()
        for name, text in trees(options):
            self.names.append(name)
            (folder / "original" / f"{name}.dft").write_text(text, encoding="utf-8")
        self._convert("original", "valid", "--to", "galileo")
        messages = self._convert("original", "written", "--to", "dftcalc")
        self.remarks = dict(re.findall(r"([^/\n]*)\.dft[:\d]*: ((?:error|warning GAL12).*)", messages))
        self.noted = set(re.findall(r"([^/\n]*)\.dft: note: .*DFTRES", messages))
        self._convert("written", "back", "--to", "galileo", "--dialect", "dftcalc")

    def _convert(self, source: str, target: str, *arguments: str) -> str:
        command = [self.options.galileo, "convert", self.folder / source, "-o", self.folder / target, *arguments]
        return subprocess.run(command, capture_output=True, text=True, check=False).stderr

    def _text(self, stage: str, name: str) -> str | None:
        path = self.folder / stage / f"{name}.dft"
        return path.read_text(encoding="utf-8") if path.exists() else None

    def _outcomes(self, text: str, reference: Reference) -> dict[str, str]:
        try:
            network = compiled(self.options.dftcalc.resolve(), self.options.dftres.resolve(), text, self.folder)
        except (NoValue, TooLarge) as reason:
            return dict.fromkeys(self.options.route, str(reason) or TOO_LARGE)
        return {route: self._outcome(route, network, reference) for route in self.options.route}

    def _outcome(self, route: str, network: Network, reference: Reference) -> str:
        try:
            if (options := ROUTES[route]) is not None:
                network = composed(self.options.dftres.resolve(), self.folder, *options)
            return RIGHT if reference.agrees_with_model(Unfolding(network, self.options.max_states)) else "another value"
        except (NoValue, TooLarge) as reason:
            return str(reason) or TOO_LARGE

    def verdicts(self, name: str) -> dict[str, str]:
        """One for each route, and one for reading back."""
        original, written, back = (self._text(stage, name) for stage in ("original", "written", "back"))
        if original is None or self._text("valid", name) is None:
            return {"skipped": "no valid tree"}
        try:
            reference = Reference(original)
        except importlib.import_module("dftref").Unsupported:
            return {"skipped": "no value from the reference"}
        outcomes = self._outcomes(written or as_it_stands(original), reference)
        remark = "refused" if written is None else "warned" if name in self.remarks else None
        note = "noted" if name in self.noted else None
        verdicts = {route: judged(outcome, remark or (None if route == "network" else note)) for route, outcome in outcomes.items()}
        if written is not None:
            verdicts["read back"] = RIGHT if back is not None and reference.agrees_with_tree(back) else WRONG
        return verdicts


def judged(outcome: str, remark: str | None) -> str:
    if outcome == TOO_LARGE:
        return outcome
    if remark:
        return f"{remark} needlessly" if outcome == RIGHT else f"{remark} with cause"
    return outcome if outcome == RIGHT else f"{WRONG}: {outcome}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("galileo")
    for folder in ("dftcalc", "dftres"):
        parser.add_argument(folder, type=pathlib.Path)
    parser.add_argument("files", type=pathlib.Path, nargs="*")
    parser.add_argument("--route", choices=ROUTES, action="append", help="by default all")
    parser.add_argument("--count", type=int, default=500, help="trees from each generator")
    parser.add_argument("--seed", type=int, default=0, help="the first seed")
    parser.add_argument("--max-states", type=int, default=200_000, help="of one model")
    options = parser.parse_intermixed_args()
    options.route = options.route or list(ROUTES)
    sys.path.insert(0, str(ORACLE))
    counts: Counter[tuple[str, str]] = Counter()
    with tempfile.TemporaryDirectory() as folder:
        comparison = Comparison(options, pathlib.Path(folder))
        for name in comparison.names:
            for route, verdict in comparison.verdicts(name).items():
                counts[route, verdict] += 1
                if verdict.startswith(WRONG) or verdict in ("refused needlessly", "warned needlessly"):
                    print(f"{name}, {route}: {verdict}. {comparison.remarks.get(name, '')}", flush=True)
    for (route, verdict), count in sorted(counts.items()):
        print(f"{count:>6} {route}: {verdict}")
    return int(any(verdict.startswith(WRONG) for _, verdict in counts))


if __name__ == "__main__":
    sys.exit(main())
