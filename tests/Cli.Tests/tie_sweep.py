"""Holds the commands to dftref.py on seeded random trees with `before` and `simult`, and prints how many cases each check compared.

    tie_sweep.py GALILEO FOLDER COUNT storm|simultaneous [SEED]
"""

import collections
import functools
import json
import math
import random
import re
import subprocess
import sys
from pathlib import Path

import dftref
import random_trees

sys.path.append(str(Path(__file__).parents[1] / "Analysis.Tests" / "Sequences"))
import brute_force  # noqa: E402

TIE_GATE = re.compile(r'" (before|simult) ')
FEATURES = [set(), {"fdep"}, {"fdep"}, {"constants"}, {"spares", "fdep"}, {"restrictions", "fdep"}, {"constants", "fdep", "pdep"},
            {"constants", "fdep", "pdep", "spares", "restrictions"}]
REDUCTIONS = ["--level logic", "--level merge", "", "--collapse always", "--extended", "--extended --collapse always"]
SWAPS = [("before", "por"), ("por", "before"), ("simult", "and"), ("simult", "pand"), ("before", "simult"), ("or", "and")]

galileo, folder, count, reading, *seed = sys.argv[1:]
is_simultaneous = reading == "simultaneous"
compared = collections.Counter()


class Tangler(random_trees.Builder):
    """Gives the inputs of many order gates a common cause, and lists some twice."""

    def gate(self, depth, scope, in_spare):
        rng = self.rng
        if rng.random() < 0.5:
            return super().gate(depth, scope, in_spare)
        inputs = [self.element(depth - 1, scope, in_spare) for _ in range(rng.choice([2, 2, 2, 3]))]
        if rng.random() < 0.6:
            cause = self.element(0, scope, in_spare)
            inputs = [self.add("G", rng.choice(["or", "or", "and"]), [each, cause]) if rng.random() < 0.85 else each for each in inputs]
        return self.add("G", rng.choice(["before", "before", "simult", "simult", "pand"]), inputs)


def parse(text, simultaneous=is_simultaneous):
    tree = dftref.parse(text)
    tree.simultaneous = simultaneous
    return tree


def below(tree, names):
    return set(names).union(*(below(tree, tree.nodes[name].inputs) for name in names))


def has_meaning(tree):
    """A dependent cannot both fail with its trigger and wait for a restriction."""
    held = below(tree, [name for name, node in tree.nodes.items() if node.kind in ("seq", "mutex")])
    links = [node.inputs for node in tree.nodes.values() if node.kind == "dep" and node.inputs[0] != dftref.START]
    return not (tree.simultaneous and any(held.intersection(inputs[1:]) for inputs in links))


@functools.cache
def fingerprint(text, simultaneous=is_simultaneous):
    return dftref.fingerprint(parse(text, simultaneous), 1.0)


def agree(first, second):
    return all(math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-14) for a, b in zip(first, second, strict=True))


def generate(number):
    """Most of the trees can fail, since one that cannot hides every mistake below its top."""
    rng = random.Random(f"ties/{seed}/{number}")
    while True:
        builder = Tangler(rng, random_trees.STATIC + ["before", "simult", "por"], FEATURES[number % len(FEATURES)])
        text = builder.tree()
        try:
            if 3 <= len(builder.events) <= 6 and TIE_GATE.search(text) and has_meaning(parse(text)):
                if any(fingerprint(text)[1::5]) or rng.random() < 0.1:
                    return text
        except dftref.Unsupported:
            pass


def mutated(text, rng):
    old, new = rng.choice([swap for swap in SWAPS if f'" {swap[0]} ' in text])
    place = rng.choice([match.start() for match in re.finditer(f'" {old} ', text)])
    return text[:place] + text[place:].replace(old, new, 1)


def write(name, texts):
    path = Path(folder, name)
    path.mkdir(parents=True)
    for stem, text in texts.items():
        (path / f"{stem}.dft").write_text(text)
    return path


def run(*arguments, refusals="$^"):
    """The results by file. Each error must match `refusals`."""
    done = subprocess.run([galileo, *arguments, "--fdep", reading], capture_output=True, text=True)
    errors = [line for line in done.stderr.splitlines() if re.search(": error|Exception", line) and not re.search(refusals, line)]
    assert not errors, (arguments, errors)
    entries = map(json.loads, done.stdout.splitlines() if "--json" in arguments else [])
    return {Path(entry["file"]).stem: entry for entry in entries if "error" not in entry}


def meaningful(name, texts):
    """Writes those of the trees that the reader does not refuse for a tie for a spare, or a gate that defeats itself."""
    report = subprocess.run([galileo, "check", write(f"all-{name}", texts), "--fdep", reading], capture_output=True, text=True).stdout
    refused = re.findall(r"(\d+)\.dft:\S* error (GAL\d+)", report)
    assert all(code in ("GAL0503", "GAL0504", "GAL0506") for _, code in refused), refused
    kept = {stem: text for stem, text in texts.items() if stem not in dict(refused)}
    return kept, write(name, kept)


def check(what, stem, holds, *details):
    if not holds:
        sys.exit(f"{what} is wrong on {stem}: {details}\n{texts[stem]}")
    compared[what] += 1


@functools.cache
def measures(text):
    chain, values = dftref.Chain(parse(text)), fingerprint(text)
    bounds = [chain.unreliability(1)] * 2 if agree(values[:5], values[5:]) else [chain.unreliability_bound(1, p, 200) for p in (min, max)]
    return bounds + [values[0], values[5]]


def check_analysis(*options):
    results = run("analyze", trees, "--time", "1", "--mttf", "--json", *options)
    for stem, text in texts.items():
        found = [float(measure[end]) for measure in (results[stem]["unreliability"][0], results[stem]["mttf"]) for end in ("min", "max")]
        check("analyze", stem, all(math.isclose(a, b, abs_tol=1e-5) for a, b in zip(found, measures(text))), found, measures(text))


def check_writer(number, command, *options):
    """What is written for Storm must hold in Storm's reading, and have neither gate."""
    target, is_extended = Path(folder, f"written{number}"), "--extended" in options
    run(command, trees, "-o", target, *options, refusals="$^" if is_extended else "may fail in one step|and not with it")
    for path in sorted(target.glob("*.dft")):
        text = path.read_text()
        is_right = agree(fingerprint(texts[path.stem]), fingerprint(text, is_simultaneous and is_extended))
        check("extended" if is_extended else command, path.stem, is_right and (is_extended or not TIE_GATE.search(text)), options, text)
    return target


def check_verdicts(others, other_folder):
    subset = write(f"{other_folder.name}-partners", {stem: texts[stem] for stem in others})
    for stem, result in run("verify", subset, other_folder, "--json").items():
        expected = "equivalent" if agree(fingerprint(texts[stem]), fingerprint(others[stem])) else "different"
        if result["verdict"] != "unknown" or "fault" in result["method"]:
            check(expected, stem, result["verdict"] == expected, result, others[stem])


def check_cuts():
    results = run("cuts", trees, "--json")
    for stem, text in texts.items():
        found = sorted(" ".join(cut["events"]) for cut in results[stem]["cuts"])
        if "sequences" in results[stem]["kind"]:
            expected = brute_force.minimal_sequences(text, dftref.semantics_of(parse(text)))
            check("cuts", stem, found == expected, found, expected)


def programs(name, *options):
    run("formula", trees, "-o", Path(folder, name), "--syntax", "python", *options, refusals=" race: |by chance")
    for path in sorted(Path(folder, name).glob("*.py")):
        program = {"__name__": path.stem}
        exec(compile(path.read_text(), path, "exec"), program)
        yield path.stem, program


def random_history(semantics, rng):
    """The time of each event that fails by itself, those that do so while dormant, and the time of the top event."""
    state, now, times, dormant = semantics.initial(), 0, {}, set()
    while True:
        while choices := semantics.choices(state):
            state = rng.choice(rng.choice(choices))[1]
        if now == 0:
            times = {event: 0 for event in semantics.events if event in state.failed and f"{event}<prob>" in semantics.nodes}
        if semantics.top in state.failed:
            return times, dormant, now
        asleep = {event for event in semantics.events if not semantics._is_active(event, state.active)}
        possible = [event for event in semantics.events if event not in state.failed and semantics.nodes[event].rate
                    and (event not in asleep or semantics.nodes[event].dormancy) and semantics.fail(state, event)]
        if not possible:
            return times, dormant, math.inf
        event, now = rng.choice(possible), now + 1
        times[event], state = now, semantics.fail(state, event)
        dormant |= asleep & {event}


def check_formulas():
    for form in "auto", "general":
        for stem, program in programs(form, "--form", form):
            value = program["unreliability"](1)
            check("formula", stem, math.isclose(value, measures(texts[stem])[0], abs_tol=1e-7), value, measures(texts[stem]))
    for stem, program in programs("structure", "--structure"):
        if not re.search(" seq | mutex | pdep", texts[stem]):
            semantics, rng = dftref.semantics_of(parse(texts[stem])), random.Random(stem)
            histories = [random_history(semantics, rng) for _ in range(20)]
            wrong = [history for history in histories if program["time_to_failure"](*history[:2]) != history[2]]
            check("structure", stem, not wrong, wrong[:1])


texts, trees = meaningful("trees", {f"{number:04}": generate(number) for number in range(int(count))})
check_analysis()
check_analysis("--no-reduce")
check_writer("-converted", "convert", "--to", "storm")
for number, options in enumerate(REDUCTIONS):
    written = check_writer(number, "reduce", *options.split())
check_verdicts({path.stem: path.read_text() for path in written.glob("*.dft")}, written)
check_verdicts(*meaningful("mutants", {stem: mutated(text, random.Random(stem)) for stem, text in texts.items()}))
check_cuts()
check_formulas()
print(json.dumps(compared))
