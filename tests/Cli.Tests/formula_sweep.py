"""Checks the Python that `galileo formula` writes for seeded random trees, and prints how many trees each check covered.

    formula_sweep.py GALILEO FOLDER COUNT FORM FAMILY...

FORM is auto or general, whose values must agree with `galileo analyze`; symbolic, the same with each rate a parameter;
or structure, which must agree with dftref.py on random failure orders.
"""

import json
import math
import random
import re
import subprocess
import sys
from pathlib import Path

import dftref
import random_trees

TIMES = [1e-4, 0.3, 2.0]
galileo, folder, count, form, *families = sys.argv[1:]
trees, programs, numeric = (Path(folder, name) for name in ("trees", "programs", "numeric"))
RATES = {"a": 0.5, "b": 1.0, "c": 2.0, "d": 3.0}


def with_parameters(text):
    names = {f"{value:g}": name for name, value in RATES.items()}
    return "".join(f"param {name};\n" for name in RATES) + re.sub(r"lambda=(\S+)", lambda match: f"lambda={names.get(match[1], match[1])}", text)


def check_values(program, expected):
    rates = RATES if form == "symbolic" else {}
    for point in expected["unreliability"]:
        value = program["unreliability"](point["time"], **rates)
        assert all(math.isclose(value, point[bound], rel_tol=1e-8) for bound in ("min", "max")), (point, value)
    value = program["mttf"](**rates)
    assert math.isclose(value, float(expected["mttf"]["min"]), rel_tol=1e-8), (expected["mttf"], value)


def check_structure(program, text, rng):
    semantics = dftref.Semantics(dftref.parse(text))
    for _ in range(30):
        state, now, times, dormant, failure = semantics.initial(), 0, {}, set(), math.inf
        while semantics.top not in state.failed:
            if choices := semantics.choices(state):
                state = rng.choice(choices)[0][1]
                continue
            active = {event: semantics._is_active(event, state.active) for event in semantics.events if event not in state.failed}
            possible = [event for event, is_active in active.items()
                        if semantics.nodes[event].rate and (is_active or semantics.nodes[event].dormancy) and semantics.fail(state, event)]
            if not possible:
                break
            event, now = rng.choice(possible), now + 1
            times[event], state = now, semantics.fail(state, event)
            dormant |= set() if active[event] else {event}
        else:
            failure = now
        assert program["time_to_failure"](times, dormant) == failure, (times, dormant, failure)


for path in trees, numeric:
    path.mkdir(parents=True)
texts = {f"{number:04}": random_trees.generate(families[number % len(families)], f"formula/{number}") for number in range(int(count))}
for name, text in texts.items():
    (numeric / f"{name}.dft").write_text(text)
    (trees / f"{name}.dft").write_text(with_parameters(text) if form == "symbolic" else text)
options = {"structure": ["--structure"], "general": ["--form", "general"]}.get(form, [])
written = subprocess.run([galileo, "formula", trees, "-o", programs, "--syntax", "python", *options], capture_output=True, text=True)
errors = [line for line in written.stderr.splitlines() if " error" in line]
assert all(" race: " in line for line in errors), errors
if form != "structure":
    analysed = subprocess.run([galileo, "analyze", numeric, "--json", "--mttf", "--time", *map(str, TIMES)], capture_output=True, text=True)
    results = {Path(entry["file"]).stem: entry for entry in map(json.loads, analysed.stdout.splitlines())}
checked = 0
for path in sorted(programs.iterdir()):
    program = {"__name__": path.stem}
    exec(compile(path.read_text(), path, "exec"), program)
    try:
        if form == "structure":
            check_structure(program, texts[path.stem], random.Random(path.stem))
        else:
            check_values(program, results[path.stem])
    except (AssertionError, ArithmeticError) as error:
        sys.exit(f"{path}: {error!r}\n{texts[path.stem]}")
    checked += 1
assert checked + len(errors) == len(texts), written.stderr
print(f"{checked} agree, {len(errors)} race")
