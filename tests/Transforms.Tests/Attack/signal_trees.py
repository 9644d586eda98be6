"""Writes small seeded trees that tempt wrong answers about races.

    signal_trees.py FOLDER FIRST_SEED COUNT

A first line such as "// keep G3" names an element to keep.
"""

import random
import sys
from pathlib import Path

import dftref

MOST_TIMED_EVENTS = 8


class Builder:
    def __init__(self, chance: random.Random) -> None:
        self.chance = chance
        self.lines: list[str] = []
        self.outputs: list[str] = []
        self.timed: list[str] = []
        self.dummies: list[str] = []
        self.spares: list[str] = []

    def add(self, prefix: str, definition: str, inputs: list[str]) -> str:
        name = f"{prefix}{len(self.lines)}"
        self.lines.append(" ".join([name, definition, *inputs]) + ";")
        if prefix in ("E", "G"):
            self.outputs.append(name)
        return name

    def sometimes(self, probability: float) -> bool:
        return self.chance.random() < probability

    def event(self, rates: tuple[float, ...] = (0.5, 1, 2, 3)) -> str:
        phases = " phases=2" if self.sometimes(0.02) else ""
        self.timed.append(self.add("E", f"lambda={self.chance.choice(rates)} dorm={self.chance.choice((0, 0, 0.25, 1))}{phases}", []))
        return self.timed[-1]

    def dummy(self) -> str:
        self.dummies.append(self.add("E", self.chance.choice(["lambda=0 dorm=0"] * 20 + ["lambda=1 dorm=1", "prob=0.3"]), []))
        return self.dummies[-1]

    def gate(self, kinds: str, inputs: list[str]) -> str:
        return self.add("G", self.chance.choice(kinds.split()), inputs)

    def module(self, depth: int) -> str:
        """Mostly an OR of one timed event and dummies, as a translated plant has them."""
        if self.sometimes(0.15):
            return self.event() if self.sometimes(0.5) else self.dummy()
        inputs = [self.dummy() for _ in range(self.chance.choice((0, 1, 1, 2)))]
        inputs += [self.event() for _ in range(self.chance.choice((0, 1, 1, 1, 1, 2)))]
        if depth and self.sometimes(0.4):
            inputs.append(self.spare(depth - 1) if self.sometimes(0.5) else self.module(depth - 1))
        self.chance.shuffle(inputs)
        return self.gate("or or or or and pand pand por", inputs) if inputs else self.dummy()

    def spare(self, depth: int) -> str:
        inputs = [self.module(depth) for _ in range(self.chance.choice((2, 2, 3)))]
        shared = [self.chance.choice(self.spares)] if self.spares and self.sometimes(0.15) else []
        self.spares += inputs[1:]
        return self.gate("wsp", inputs + shared)

    def wire(self) -> None:
        """Gives each dummy a trigger, often the one before, and lays restrictions across."""
        sources = [self.event() for _ in range(self.chance.choice((0, 1, 1, 2)))]
        trigger = self.chance.choice(sources or self.outputs)
        for dummy in self.dummies + self.chance.sample(self.timed, min(len(self.timed), self.chance.choice((0, 0, 1)))):
            if self.sometimes(0.55):
                trigger = self.chance.choice(sources if sources and self.sometimes(0.5) else self.outputs)
            cause = trigger
            if self.sometimes(0.15):
                cause = self.add("E", "lambda=0 dorm=0", [])
                self.add("D", self.chance.choice(("fdep", "fdep", "fdep", "pdep=0.5")), [trigger, cause])
            others = [self.chance.choice(self.dummies)] if self.dummies and self.sometimes(0.15) else []
            self.add("D", self.chance.choice(("fdep", "fdep", "fdep", "pdep=0.4", "pdep=0.7")), [cause, dummy, *others])
        for _ in range(self.chance.choice((0, 0, 0, 1, 1, 2))):
            later = self.chance.choice(self.outputs if self.sometimes(0.5) else self.timed or self.outputs)
            kind = self.chance.choice(("seq", "seq", "mutex"))
            self.add("R", kind, [trigger if self.sometimes(0.3) else self.chance.choice(self.outputs), later])

    def plant(self) -> str:
        parts = [self.spare(1) if self.sometimes(0.6) else self.module(1) for _ in range(self.chance.choice((1, 2, 2)))]
        top = self.gate("or or and and pand", parts + self.chance.sample(self.outputs, self.chance.choice((0, 0, 0, 1))))
        self.wire()
        return top

    def life(self) -> str:
        """A module that a gadget could replace."""
        rates = self.chance.choice(((1,), (0.2, 1, 5), (0.1, 8)))
        inputs = [self.event(rates) for _ in range(self.chance.choice((1, 2, 2, 3)))]
        return inputs[0] if len(inputs) == 1 else self.gate("and and wsp 2of3" if len(inputs) == 3 else "and and wsp pand", inputs)

    def beside_a_race(self) -> str:
        """The order of two dummies chooses between two ways to fail, whose distributions may cross."""
        first, second = self.dummy(), self.dummy()
        self.add("D", "fdep", [self.event((1, 3)), first, second])
        ways = [self.gate("and", [self.gate("pand", order), self.life()]) for order in ([first, second], [second, first])]
        race = self.gate("or", ways if self.sometimes(0.8) else [ways[0], self.event()])
        return self.gate("or or and and pand por wsp", self.chance.sample([race, self.life()], 2))

    def failure_modes(self) -> str:
        pool: list[str] = []
        for _ in range(3):
            modes = [self.event((1, 1, 2)) for _ in range(self.chance.choice((1, 2, 2, 3)))]
            modes = [self.gate("or", [mode]) if self.sometimes(0.4) else mode for mode in modes]
            if len(modes) > 1:
                self.add("R", "mutex", modes + (self.chance.sample(pool, 1) if pool and self.sometimes(0.1) else []))
            pool += modes
        sizes = [self.chance.choice((2, 3)) for _ in range(self.chance.choice((2, 3)))]
        routes = [self.gate("or or and vot2", self.chance.sample(pool, size)) for size in sizes]
        return self.gate("and and or vot2", routes)


def generate(seed: int) -> str:
    chance = random.Random(seed)
    while True:
        builder = Builder(chance)
        top = [builder.plant, builder.plant, builder.plant, builder.beside_a_race, builder.plant, builder.failure_modes][seed % 6]()
        keep = f"// keep {chance.choice(builder.outputs)}\n" if chance.random() < 0.15 else ""
        text = "\n".join([f"{keep}toplevel {top};", *builder.lines, ""])
        if len(builder.timed) <= MOST_TIMED_EVENTS and len(builder.dummies) <= 5 and has_a_meaning(text):
            return text


def has_a_meaning(text: str) -> bool:
    try:
        dftref.Semantics(dftref.parse(text))
    except dftref.Unsupported:
        return False
    return True


def main() -> None:
    folder, first, count = Path(sys.argv[1]), int(sys.argv[2]), int(sys.argv[3])
    folder.mkdir(parents=True, exist_ok=True)
    for seed in range(first, first + count):
        (folder / f"{seed}.dft").write_text(generate(seed), encoding="utf-8")


if __name__ == "__main__":
    main()
