#!/usr/bin/env python3
"""Writes seeded random trees, on which to try `reduce` and the tools that read its results.

    python3 benchmarks/random_families.py small|trains COUNT FOLDER [--first SEED]

In a `small` tree any element may be used anywhere, so some of them have no meaning and are refused.
A `trains` tree is of middle size, and consists of identical subsystems.
"""
import argparse
import pathlib
import random
from typing import Callable

RATES = ["0.5", "0.5", "1", "1", "2", "3"]
DORMANCIES = ["0", "0.25", "0.5", "1", "1"]
GATES = ["and", "and", "or", "or", "vot", "pand", "por", "wsp", "wsp"]


def line(name: str, keyword: str, inputs: list[str]) -> str:
    return f'"{name}" {keyword} ' + " ".join(f'"{each}"' for each in inputs) + ";"


class SmallTree:
    """Grows a tree from the bottom up. `sharing` is the chance that an input is an element that exists already."""

    def __init__(self, seed: int) -> None:
        self.random = random.Random(f"small {seed}")
        self.sharing = self.random.choice([0.05, 0.15, 0.3, 0.6])
        self.events: dict[str, str] = {}
        self.gates: dict[str, tuple[str, list[str]]] = {}
        self.ties: dict[str, tuple[str, list[str]]] = {}

    def name(self, letter: str) -> str:
        return f"{letter}{len(self.events) + len(self.gates) + len(self.ties)}"

    def new_event(self, attributes: str = "") -> str:
        usual = f"lambda={self.random.choice(RATES)} dorm={self.random.choice(DORMANCIES)}"
        choices = [usual, f"{usual} phases=2", "lambda=0 dorm=1", "prob=1", "prob=0.3"]
        name = self.name("E")
        self.events[name] = attributes or self.random.choices(choices, [85, 4, 4, 3, 4])[0]
        return name

    def twin(self, name: str) -> str:
        """A copy that may share elements with the original, and may list a gate's inputs in another order."""
        if self.random.random() < self.sharing / 2:
            return name
        if name in self.events:
            return self.new_event(self.events[name])
        keyword, inputs = self.gates[name]
        copies = [self.twin(each) for each in inputs]
        if self.random.random() < 0.3:
            self.random.shuffle(copies)
        copy = self.name("G")
        self.gates[copy] = (keyword, copies)
        return copy

    def element(self, depth: int) -> str:
        known = [*self.events, *self.gates]
        if known and self.random.random() < self.sharing:
            return self.random.choice(known)
        return self.new_event() if depth == 0 or len(self.events) > 6 or self.random.random() < 0.4 else self.new_gate(depth)

    def new_gate(self, depth: int) -> str:
        inputs = [self.element(depth - 1) for _ in range(self.random.choice([1, 2, 2, 2, 2, 3, 3]))]
        if len(self.events) < 6 and self.random.random() < 0.15:
            inputs.append(self.twin(self.random.choice(inputs)))
        inputs = list(dict.fromkeys(inputs))
        keyword = self.random.choice(GATES)
        name = self.name("G")
        self.gates[name] = (f"vot{self.random.randint(1, len(inputs))}" if keyword == "vot" else keyword, inputs)
        return name

    def new_dependency(self) -> None:
        trigger = self.new_event() if self.random.random() < 0.3 else self.random.choice([*self.events, *self.gates])
        others = [each for each in self.events if each != trigger]
        if others:
            dependents = self.random.sample(others, min(len(others), self.random.choice([1, 1, 2, 3])))
            self.ties[self.name("D")] = (self.random.choice(["fdep", "fdep", "pdep=0.4"]), [trigger, *dependents])

    def new_restriction(self) -> None:
        if self.random.random() < 0.2:
            self.new_event()
        pool = [*self.events, *(self.gates if self.random.random() < 0.4 else [])]
        if len(pool) > 1:
            inputs = self.random.sample(pool, min(len(pool), self.random.choice([2, 2, 3])))
            self.ties[self.name("R")] = (self.random.choice(["seq", "seq", "mutex"]), inputs)

    def text(self) -> str:
        top = self.new_gate(3)
        if self.random.random() < 0.15:
            self.new_gate(1)
        for _ in range(self.random.choice([0, 0, 1, 1, 2, 3])):
            self.new_dependency()
        for _ in range(self.random.choice([0, 0, 0, 1, 1, 2])):
            self.new_restriction()
        lines = [f'"{name}" {attributes};' for name, attributes in self.events.items()]
        lines += [line(name, keyword, inputs) for name, (keyword, inputs) in (self.gates | self.ties).items()]
        self.random.shuffle(lines)
        return "\n".join([f'toplevel "{top}";', *lines, ""])


def small_tree(seed: int) -> str:
    return SmallTree(seed).text()


def trains_tree(seed: int) -> str:
    """Two to four identical trains, each a series of redundant groups, and perhaps a grid, a common cause or a shared spare."""
    rng = random.Random(f"trains {seed}")
    count = rng.choice([2, 2, 3, 3, 4])
    groups = []
    for _ in range(rng.randint(2, 6 - count)):
        keyword = rng.choice(["and", "and", "vot2", "wsp", "wsp", "pand"])
        size = 3 if keyword == "vot2" else rng.choice([2, 2, 3])
        groups.append((keyword, [rng.randint(1, 40) / 100 for _ in range(size)]))
    trains = [f"Train{number}" for number in range(count)]
    extra = rng.choice(["", "", "", "", "cause", "spare"])
    lines = ['toplevel "Top";', line("Top", "or", ["Trains", "Grid"] if rng.random() < 0.7 else ["Trains"]), '"Grid" lambda=0.01 dorm=1;',
             line("Trains", "and" if count == 2 or rng.random() < 0.6 else f"vot{rng.randint(2, count - 1)}", trains)]
    for train in trains:
        parts = [f"{train}_{number}" for number in range(len(groups))]
        lines.append(line(train, "or", parts + [f"{train}_pump"] * (extra == "spare")))
        for part, (keyword, rates) in zip(parts, groups):
            lines.append(line(part, keyword, [f"{part}_{number}" for number in range(len(rates))]))
            lines += [f'"{part}_{number}" lambda={rate} dorm=0.5;' for number, rate in enumerate(rates)]
        if extra == "spare":
            lines += [line(f"{train}_pump", "wsp", [f"{train}_own", "Pool"]), f'"{train}_own" lambda=0.05 dorm=0.5;']
    if extra == "spare":
        lines.append('"Pool" lambda=0.05 dorm=0.5;')
    if extra == "cause":
        lines += [line("Common", "fdep", ["Cause", *(f"{train}_0_0" for train in trains)]), '"Cause" lambda=0.02 dorm=1;']
    return "\n".join([*lines, ""])


FAMILIES: dict[str, Callable[[int], str]] = {"small": small_tree, "trains": trains_tree}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("family", choices=FAMILIES)
    parser.add_argument("count", type=int)
    parser.add_argument("folder", type=pathlib.Path)
    parser.add_argument("--first", type=int, default=0, help="the seed of the first tree")
    options = parser.parse_args()
    options.folder.mkdir(parents=True, exist_ok=True)
    for seed in range(options.first, options.first + options.count):
        (options.folder / f"{options.family}-{seed:05}.dft").write_text(FAMILIES[options.family](seed), encoding="utf-8")


if __name__ == "__main__":
    main()
