"""Evaluates the text and the Python that `galileo formula` writes for seeded random trees, and prints how many values agree.

    formula_forms.py GALILEO FOLDER COUNT FORM FAMILY...

FORM is auto or inclusion-exclusion, held to `galileo analyze` and dftref.py, or importance, held to `galileo importance`.
FAMILY is one of random_trees.py, or tangled or negations; a suffix :ageing gives it Weibull events, and :phases Erlang events.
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
from formula_text import TIME, TooDeep, forms_of

MEASURES = {"birnbaum": "Birnbaum", "fussellVesely": "FV", "raw": "RAW", "rrw": "RRW"}
galileo, folder, count, form, *families = sys.argv[1:]


def tangled(seed, kinds):
    """A static tree that shares many events, and has some constant ones."""
    rng = random.Random(seed)
    laws = ["lambda=0.5", "lambda=1", "lambda=2", "lambda=3", "prob=0.3"] * 4 + ["prob=0", "prob=1", "lambda=0"]
    lines = {f"E{number}": f"{rng.choice(laws)} dorm=1" for number in range(7)}
    for number in range(6):
        inputs = ["G3", "G4"] if number == 5 else rng.sample(sorted(lines), rng.choice([2, 2, 3]))
        lines[f"G{number}"] = " ".join([rng.choice(kinds), *inputs])
    return 'toplevel "G5";\n' + "".join(f'"{name}" {line};\n' for name, line in lines.items())


def generate(family, seed):
    if family.endswith(":ageing"):
        return re.sub(r"lambda=(?!0 )(\S+)", lambda match: f"rate={1 / float(match[1]):.2f} shape=2", generate(family[:-7], seed))
    if family.endswith(":phases"):
        return generate(family[:-7], seed).replace("lambda=2 ", "lambda=2 phases=2 ")
    kinds = {"tangled": ["and", "or", "or", "vot2"], "negations": ["and", "or", "xor", "nand", "nor"]}
    return tangled(seed, kinds[family]) if family in kinds else random_trees.generate(family, seed)


def run(command, *options):
    return subprocess.run([galileo, command, Path(folder, "trees"), *options], capture_output=True, text=True)


def written(name, *options):
    """The output for each tree that has one. Any other must have been refused for a reason that the docs give."""
    wanted = ["--importance"] if form == "importance" else ["--form", form]
    errors = [line for line in run("formula", "-o", Path(folder, name), *options, *wanted).stderr.splitlines() if " error" in line]
    assert all(re.search(" race: |has no formula|doubles with each", line) for line in errors), errors
    outputs = {path.stem: path.read_text() for path in Path(folder, name).iterdir()}
    assert len(outputs) + len(errors) == len(trees), errors
    return outputs


def loaded(source):
    program = {"__name__": "formula"}
    exec(compile(source, "formula", "exec"), program)
    return program


def probabilities(name, expected):
    """Triples of a label, a value of the formula and what it should be."""
    value = expected["unreliability"][0]["min"]
    if re.search("shape|xor|nand|nor", trees[name]) is None and len((chain := dftref.Chain(dftref.parse(trees[name]))).races) < 16:
        yield "brute force", value, chain.unreliability_range(TIME)[0]
    yield "python", loaded(programs[0][name])["unreliability"](TIME), value
    for functions in reversed(forms_of(texts[name], trees[name])):
        yield "text", functions["Q"](TIME), value


def importances(name, expected):
    defined = [(event["name"], key, float(event[key])) for event in expected["events"] for key in MEASURES if event[key] is not None]
    for sources in programs[:1] if "wsp" in trees[name] else programs:  # The general form of a spare takes seconds.
        program = loaded(sources[name])
        measures = program["importance"](TIME)
        assert {*measures, *program["LEFT_OUT"]} == {event["name"] for event in expected["events"]}
        assert not program["LEFT_OUT"] or re.search("wsp|seq|mutex|pand|por|dep", trees[name])
        yield from (("python", measures[event][key], value) for event, key, value in defined if event in measures)
    for functions in reversed(forms_of(texts[name], trees[name])):
        for event, key, value in defined:
            if event in measures and math.isfinite(value) and expected["probability"] > 1e-6:
                yield "text", functions[f"{MEASURES[key]}_{event}"](TIME), value


Path(folder, "trees").mkdir(parents=True)
trees = {f"{number:04}": generate(families[number % len(families)], f"forms/{number}") for number in range(int(count))}
for name, text in trees.items():
    Path(folder, "trees", f"{name}.dft").write_text(text)
texts = written("text")
programs = [written("python", "--syntax", "python")]
if form == "importance":
    programs.append(written("general", "--syntax", "python", "--form", "general"))
reference = run("importance" if form == "importance" else "analyze", "--json", "--time", str(TIME))
results = {Path(entry["file"]).stem: entry for entry in map(json.loads, reference.stdout.splitlines())}
agree = {"text": 0, "python": 0, "brute force": 0}
for name in sorted(texts.keys() & {name for name, entry in results.items() if "events" in entry or "unreliability" in entry}):
    try:
        for label, value, expected in (importances if form == "importance" else probabilities)(name, results[name]):
            relative, absolute = (1e-5, 1e-6 if form == "importance" else 1e-10) if label == "text" else (1e-7, 1e-10)
            assert math.isclose(value, expected, rel_tol=relative, abs_tol=absolute), (label, value, expected)
            agree[label] += 1
    except TooDeep:
        continue
    except (AssertionError, ArithmeticError, NameError) as error:
        sys.exit(f"{name}: {error!r}\n{trees[name]}\n{texts[name]}")
print(json.dumps(agree))
