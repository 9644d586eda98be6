"""Writes seeded trees whose spare modules share hot elements, and prints the measures of each as a JSON line.

    hot_overlaps.py FOLDER COUNT SEED

The values come from dftref.py's brute force on the file as it stands, with each module taken to be what lies below its root.
"""

import json
import math
import random
import sys
from pathlib import Path

import dftref


class BelowTheRoot(dftref.Semantics):
    """A shared element goes to the first module that has it. It is hot, so any other would do as well."""

    def _spare_modules(self) -> dict[str, str]:
        joining = [name for name in self.gates if self.nodes[name].kind != "spare"]
        awake = {self.top}
        for _ in joining:
            for gate in joining:
                if gate in awake or any(child in awake and child not in self._of_kind("spare") for child in self.nodes[gate].inputs):
                    awake |= {gate, *self.nodes[gate].inputs}
        module_of: dict[str, str] = {}
        for root in (child for spare in self._of_kind("spare") for child in self.nodes[spare].inputs):
            pending = [root]
            while pending:
                name = pending.pop()
                if name not in awake:
                    module_of.setdefault(name, root)
                    pending += self.nodes[name].inputs if name in joining else []
        return module_of


class Generator:
    def __init__(self, seed: int) -> None:
        self.random = random.Random(seed)
        self.lines: list[str] = []
        self.events: list[str] = []

    def add(self, text: str) -> str:
        name = f"N{len(self.lines)}"
        self.lines.append(f'"{name}" {text};')
        return name

    def gate(self, kinds: str, inputs: list[str]) -> str:
        return self.add(" ".join([self.random.choice(kinds.split()), *(f'"{name}"' for name in inputs)]))

    def event(self, dormancies: str) -> str:
        law = self.random.choice(3 * ["lambda=1"] + 2 * ["lambda=2"] + 2 * ["lambda=0.5"] + ["lambda=3 phases=2"])
        self.events.append(self.add(f"{law} dorm={self.random.choice(dormancies.split())}"))
        return self.events[-1]

    def hot(self) -> str:
        roll = self.random.random()
        if roll < 0.1:
            return self.add("prob=0.3 dorm=1")
        return self.event("1") if roll < 0.75 else self.gate("and or pand wsp", [self.event("1"), self.event("1")])

    def module(self, shared: list[str]) -> str:
        own = self.event("0 0 0.5 1") if self.random.random() < 0.9 else self.gate("wsp", [self.event("0 0.5"), self.event("0")])
        if self.random.random() < 0.3:
            return own
        return self.gate("or or or and pand por", self.random.sample([own, self.random.choice(shared)], 2))

    def tree(self) -> str:
        shared = [self.hot() for _ in range(self.random.choice([1, 1, 2]))]
        spare = self.module(shared)
        parts = [self.gate("wsp", [self.module(shared), spare])]
        if self.random.random() < 0.8:
            parts.append(self.gate("wsp", [self.module(shared), spare if self.random.random() < 0.4 else self.module(shared)]))
        if self.random.random() < 0.4:
            self.gate("fdep fdep pdep=0.5 seq", self.random.sample(self.events, 2))
        if self.random.random() < 0.1:
            parts.append(shared[0])
        top = self.gate("and or pand", parts) if len(parts) > 1 else parts[0]
        return "\n".join([f'toplevel "{top}";', *self.lines, ""])


def measures(path: Path) -> dict[str, object]:
    chain = dftref.Chain(dftref.load(str(path)))
    races = any(not math.isclose(chain.laplace(s, min), chain.laplace(s, max), rel_tol=1e-12) for s in (0, 1, 7))
    bounds = [chain.unreliability_bound(1, pick, steps=400) for pick in (min, max)] if races else [chain.unreliability(1)] * 2
    return {"file": str(path), "unreliability": bounds}


def main(folder: Path, count: int, seed: int) -> None:
    setattr(dftref, "Semantics", BelowTheRoot)
    folder.mkdir(parents=True, exist_ok=True)
    for number in range(seed, seed + count):
        path = folder / f"hot{number}.dft"
        path.write_text(Generator(number).tree(), encoding="utf-8")
        print(json.dumps(measures(path)), flush=True)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3]))
