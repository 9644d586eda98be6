#!/usr/bin/env python3
"""Writes a Galileo tree of about the given number of elements to standard output.

    python3 benchmarks/tree_families.py FAMILY ELEMENTS
"""
import random
import sys


def event(name, number, dormancy=1):
    return f'"{name}" lambda={1 + number % 97}e-5 dorm={dormancy};'


def gate(name, kind, inputs):
    return f'"{name}" {kind} ' + " ".join(f'"{each}"' for each in inputs) + ";"


def wide(size):
    """One OR over small subsystems, each with events to merge and a gate to flatten."""
    count = size // 6
    yield gate("g0", "or", (f"s{i}" for i in range(count)))
    for i in range(count):
        yield gate(f"s{i}", "or", [f"a{i}", f"p{i}", f"b{i}"])
        yield gate(f"p{i}", "and", [f"c{i}", f"d{i}"])
        yield from (event(f"{letter}{i}", i + place) for place, letter in enumerate("abcd"))


def chain(size):
    """Each gate is the only parent of the next. Runs of ANDs and of ORs alternate."""
    count = size // 2
    for i in range(count):
        yield gate(f"g{i}", "and" if i // 3 % 2 else "or", [f"e{i}", f"g{i + 1}"])
        yield event(f"e{i}", i)
    yield event(f"g{count}", count)


def shared(size):
    """A tree of gates in which every gate also lists an event from a common pool, and every other one a gate from far below."""
    rng, count = random.Random(1), size * 9 // 10
    pool = size - count
    for i in range(count):
        below = [f"g{j}" for j in (2 * i + 1, 2 * i + 2) if j < count] or [f"e{rng.randrange(pool)}" for _ in range(2)]
        if i % 2 and 2 * i < count:
            below.append(f"g{rng.randrange(count // 2 + 1, count)}")
        hub = [f"e{rng.randrange(10)}"] if i > count // 2 and i % 5 == 0 else []
        yield gate(f"g{i}", "and" if (i + 1).bit_length() % 2 else "or", dict.fromkeys([*below, f"e{rng.randrange(pool)}", *hub]))
    yield from (event(f"e{i}", i) for i in range(pool))


def dynamic(size):
    """A vote over subsystems with spares, priority gates, a local trigger and a common power supply."""
    count = size // 12
    yield gate("g0", "vot2", (f"s{i}" for i in range(count)))
    yield gate("outage", "fdep", ["power", *(f"a{i}" for i in range(count))])
    yield event("power", 0)
    for i in range(count):
        yield gate(f"s{i}", "or", [f"a{i}", f"w{i}", f"p{i}", f"h{i}"])
        yield gate(f"w{i}", "wsp", [f"b{i}", f"c{i}"])
        yield gate(f"p{i}", "pand", [f"d{i}", f"b{i}"])
        yield gate(f"h{i}", "wsp", [f"x{i}", f"y{i}"])
        yield gate(f"f{i}", "fdep", [f"t{i}", f"b{i}", f"c{i}"])
        yield from (event(f"{letter}{i}", i + place, 0.5 if letter == "c" else 1) for place, letter in enumerate("abcdtxy"))


FAMILIES = {family.__name__: family for family in (wide, chain, shared, dynamic)}


def write(family, size, file):
    file.write('toplevel "g0";\n')
    file.writelines(f"{line}\n" for line in FAMILIES[family](size))


if __name__ == "__main__":
    if len(sys.argv) != 3 or sys.argv[1] not in FAMILIES:
        sys.exit(f"{__doc__}\nFAMILY is one of {', '.join(FAMILIES)}.")
    write(sys.argv[1], int(sys.argv[2]), sys.stdout)
