#!/usr/bin/env python3
"""Brute-force reference for the meaning of a small Galileo tree (see docs/semantics.md).

It enumerates every state, only ignoring events that can no longer reach the top in any way, so it
suits trees of up to about 14 basic events. It shares nothing with the product, which is what makes it a useful check.

    dftref.py measure TREE.dft [TIME...]   print the tree's measures as JSON
    dftref.py same A.dft B.dft             exit 0 if both have the same time to failure
"""

import itertools
import json
import math
import re
import sys
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

GATES = {"and", "or", "vot", "pand", "por", "before", "simult", "spare"}
SPELLINGS = {"wsp": "spare", "csp": "spare", "hsp": "spare", "pand-incl": "pand", "pand<=": "pand",
             "por-incl": "por", "por<=": "por", "fdep": "dep"}
STATE_LIMIT = 400_000


class Unsupported(Exception):
    """The tree is outside what this reference, or Storm's Markov analysis, gives a meaning."""


class TooLarge(Unsupported):
    """The tree has more than STATE_LIMIT states."""


@dataclass
class Node:
    kind: str  # "be", one of GATES, "dep", "seq" or "mutex"
    inputs: list[str] = field(default_factory=list)
    threshold: int = 0
    probability: float = 1.0  # of a dependency firing
    rate: float = 0.0
    dormancy: float = 1.0


@dataclass
class Tree:
    top: str
    nodes: dict[str, Node]
    simultaneous: bool = False  # dependents fail in the same step as their trigger


START = "<start>"  # an event that has failed at time zero and triggers the `prob=` events


def parse(text: str) -> Tree:
    """Reads the strict, Storm-accepted spelling only."""
    nodes: dict[str, Node] = {}
    top = ""
    for statement in re.sub(r"/\*.*?\*/|//[^\n]*", "", text, flags=re.S).split(";"):
        words = [word.strip('"') for word in re.sub(r"(?<=[a-z])\s*=\s*", "=", statement).split()]
        if not words:
            continue
        if words[0] == "toplevel":
            top = words[1]
        elif words[0] == "param":
            raise Unsupported("parameters")
        elif words[0] in nodes:
            raise Unsupported(f"{words[0]} is defined twice")
        elif "=" in words[1] and not words[1].startswith(("pdep", "pand", "por")):
            _add_event(nodes, words[0], dict(word.split("=") for word in words[1:]))
        else:
            nodes[words[0]] = _gate(words[1], words[2:])
    missing = {top, *(name for node in nodes.values() for name in node.inputs)} - nodes.keys()
    if missing:
        raise Unsupported(f"undefined: {sorted(missing)}")
    for node in nodes.values():
        if node.kind in GATES:
            node.inputs = [name for name in node.inputs if nodes[name].kind in GATES | {"be"}]
    return Tree(top, nodes)


def _number(text: str) -> float:
    return float(Fraction(text))


def _gate(word: str, inputs: list[str]) -> Node:
    if vote := re.fullmatch(r"vot(\d+)|(\d+)of\d+", word):
        threshold = int(vote[1] or vote[2])
        return Node("and", inputs) if threshold == len(inputs) else Node("vot", inputs, threshold=threshold)
    if word.startswith("pdep="):
        return Node("dep", inputs, probability=_number(word[5:]))
    kind = SPELLINGS.get(word, word)
    if kind not in GATES | {"dep", "seq", "mutex"}:
        raise Unsupported(f"gate type {word}")
    return Node(kind, inputs)


def _add_event(nodes: dict[str, Node], name: str, attributes: dict[str, str]) -> None:
    if attributes.keys() - {"lambda", "dorm", "prob", "phases", "cov", "res", "interval"}:
        raise Unsupported(f"attributes of {name}")
    rate, dormancy = _number(attributes.get("lambda", "0")), _number(attributes.get("dorm", "1"))
    nodes[name] = Node("be", rate=rate, dormancy=dormancy)
    if chance := _number(attributes.get("prob", "0")):
        nodes[START] = Node("be")
        nodes[f"{name}<prob>"] = Node("dep", [START, name], probability=chance)
    if phases := [f"{name}<phase {i}>" for i in range(1, int(attributes.get("phases", 1)))]:
        nodes.update({phase: Node("be", rate=rate, dormancy=dormancy) for phase in phases})
        nodes[f"{name}<phases>"] = Node("seq", [*phases, name])


class State(NamedTuple):
    failed: frozenset[str]
    disabled: frozenset[str]  # priority gates that saw the wrong order
    uses: tuple[tuple[str, str], ...]  # (spare gate, the input it is using)
    active: frozenset[str]  # inputs of spare gates whose module has been activated
    fired: frozenset[str]  # dependencies that have had their turn


class Semantics:
    def __init__(self, tree: Tree) -> None:
        self.top, self.nodes = tree.top, _with_binary_dependencies(tree.nodes)
        self.gates = self._gates_bottom_up()
        self.events = self._of_kind("be")
        self.dependencies = self._of_kind("dep")
        self.restrictions = self._of_kind("seq") + self._of_kind("mutex")
        self.module_of = self._spare_modules()
        self.waits_for: dict[str, list[str]] = {}
        for inputs in (self.nodes[name].inputs for name in self._of_kind("seq")):
            for before, after in zip(inputs, inputs[1:]):
                self.waits_for.setdefault(after, []).append(before)
        self.influences = self._influences()

    def _of_kind(self, kind: str) -> list[str]:
        return [name for name, node in self.nodes.items() if node.kind == kind]

    def _gates_bottom_up(self) -> list[str]:
        order: dict[str, None] = {}

        def visit(name: str, path: frozenset[str]) -> None:
            if name in path:
                raise Unsupported("cycle")
            if name not in order and self.nodes[name].kind in GATES:
                for child in self.nodes[name].inputs:
                    visit(child, path | {name})
                order[name] = None

        for name in self.nodes:
            visit(name, frozenset())
        return list(order)

    def _spare_modules(self) -> dict[str, str]:
        """Maps each element to the spare-gate input whose module holds it; the rest are always active."""
        neighbours: dict[str, list[str]] = {name: [] for name in self.nodes}
        for gate in self.gates:
            if self.nodes[gate].kind != "spare":
                for child in self.nodes[gate].inputs:
                    neighbours[gate].append(child)
                    neighbours[child].append(gate)
        spares = self._of_kind("spare")
        primaries = [self.nodes[spare].inputs[0] for spare in spares]
        if len(set(primaries)) < len(primaries):
            raise Unsupported("a shared primary")

        def component(root: str) -> set[str]:
            found, pending = set(), [root]
            while pending:
                name = pending.pop()
                if name not in found and self.nodes[name].kind != "spare":
                    pending += neighbours[name]
                found.add(name)
            return found

        always_active = component(self.top)
        module_of: dict[str, str] = {}
        for root in dict.fromkeys(child for spare in spares for child in self.nodes[spare].inputs):
            for name in component(root) - always_active:
                if module_of.setdefault(name, root) != root:
                    raise Unsupported("overlapping spare modules")
        return module_of

    def _influences(self) -> dict[str, set[str]]:
        """For each element, the elements whose failure may directly change when it fails."""
        result = {name: set(node.inputs) if node.kind in GATES else set() for name, node in self.nodes.items()}
        below = {event: {event} for event in self.events}
        for gate in self.gates:
            below[gate] = set().union(*(below[child] for child in self.nodes[gate].inputs))
        for trigger, dependent in (self.nodes[name].inputs for name in self.dependencies):
            result[dependent].add(trigger)
        for inputs in (self.nodes[name].inputs for name in self.restrictions):
            for event in set().union(*(below[child] for child in inputs)):
                result[event].update(inputs)
        for spare in self._of_kind("spare"):
            for name in self.nodes:
                if {name, self.module_of.get(name)} & set(self.nodes[spare].inputs):
                    result[name].add(spare)
        return result

    def _mattering(self, state: State) -> set[str]:
        found, pending = set(), [self.top]
        while pending:
            name = pending.pop()
            if name not in found and name not in state.failed:
                found.add(name)
                # A priority gate that can no longer fail is still a spare that rivals can claim.
                pending += [other for other in self.influences[name]
                            if name not in state.disabled or self.nodes[other].kind == "spare" and name in self.nodes[other].inputs]
        return found

    def initial(self) -> State:
        uses = {spare: self.nodes[spare].inputs[0] for spare in self._of_kind("spare")}
        return State(frozenset({START} & self.nodes.keys()), frozenset(), tuple(uses.items()),
                     self._activate(frozenset(), uses, set()), frozenset())

    def _activate(self, active: frozenset[str], uses: dict[str, str], failed: set[str]) -> frozenset[str]:
        while woken := {child for spare, child in uses.items()
                        if child not in active and spare not in failed and self._is_active(spare, active)}:
            active |= woken
        return active

    def _is_active(self, name: str, active: frozenset[str]) -> bool:
        return name not in self.module_of or self.module_of[name] in active

    def fail(self, state: State, event: str) -> State | None:
        """The state after one basic event fails, or None where a restriction forbids it."""
        if any(before not in state.failed for before in self.waits_for.get(event, ())):
            return None
        return self._allowed(state, *self._step(state, event))

    def _step(self, state: State, event: str):
        return self._settle(state, {event})

    def _settle(self, state: State, events: set[str], tied=None):
        """Settles the gates once these events have failed in one step. `tied` overrides which `before` gates see a later input failed."""
        failed, disabled, uses = {*state.failed, *events}, set(state.disabled), dict(state.uses)
        for gate in self.gates:
            if gate in failed or gate in disabled:
                continue
            node = self.nodes[gate]
            down = [child in failed for child in node.inputs]
            if node.kind == "spare":
                fails = uses[gate] in failed and not self._claim(gate, uses, failed)
            elif node.kind == "por":
                fails = down[0]
            elif node.kind == "before":
                fails = down[0] and not (any(down[1:]) if tied is None else gate in tied)
            elif node.kind == "simult":
                fails = all(down)
            else:
                fails = sum(down) >= {"or": 1, "vot": node.threshold}.get(node.kind, len(down))
            if fails:
                failed.add(gate)
            elif node.kind in ("pand", "por") and _out_of_order(down):
                disabled.add(gate)
            elif node.kind in ("before", "simult") and any(down):
                disabled.add(gate)
        return failed, disabled, uses

    def _allowed(self, state: State, failed: set[str], disabled: set[str], uses: dict[str, str]) -> State | None:
        for name in self.restrictions:
            down = [child in failed for child in self.nodes[name].inputs]
            if _out_of_order(down) if self.nodes[name].kind == "seq" else sum(down) > 1:
                return None
        return State(frozenset(failed), frozenset(disabled), tuple(uses.items()),
                     self._activate(state.active, uses, failed), state.fired)

    def _claim(self, gate: str, uses: dict[str, str], failed: set[str]) -> bool:
        inputs = self.nodes[gate].inputs
        for child in inputs[inputs.index(uses[gate]) + 1:]:
            if child not in failed and child not in uses.values():
                uses[gate] = child
                return True
        return False

    def choices(self, state: State) -> list[list[tuple[float, State]]]:
        """One distribution over next states for each dependency that may fire now."""
        result = []
        for name in self.dependencies:
            node = self.nodes[name]
            trigger, dependent = node.inputs
            if name in state.fired or trigger not in state.failed or dependent in state.failed:
                continue
            missed = state._replace(fired=state.fired | {name}) if node.probability < 1 else state
            if hit := self.fail(missed, dependent):
                result.append([(p, s) for p, s in ((node.probability, hit), (1 - node.probability, missed)) if p])
        return result

    def races(self, state: State) -> list[tuple[float, State]]:
        """The rate and next state of each basic event that may fail by itself."""
        result, mattering = [], self._mattering(state)
        for event in self.events:
            node = self.nodes[event]
            rate = node.rate * (1 if self._is_active(event, state.active) else node.dormancy)
            if rate and event in mattering and (after := self.fail(state, event)):
                result.append((rate, after))
        return result


class Simultaneous(Semantics):
    """Dependents fail in the step of their trigger. `prob=` events still fail one at a time, after each PDEP has tossed its coin."""

    def __init__(self, tree: Tree) -> None:
        super().__init__(tree)
        self.links = [name for name in self.dependencies if self.nodes[name].inputs[0] != START]
        self.dependencies = [name for name in self.dependencies if name not in self.links]

    def choices(self, state: State) -> list[list[tuple[float, State]]]:
        for name in self.links:
            chance = self.nodes[name].probability
            if chance < 1 and not {name, f"{name}<missed>"} & state.fired:
                outcomes = (chance, name), (1 - chance, f"{name}<missed>")
                return [[(p, state._replace(fired=state.fired | {mark})) for p, mark in outcomes if p]]
        return super().choices(state)

    def _step(self, state: State, event: str):
        """Tries every set of `before` gates as the tied ones. Exactly one must lead to a step in which just those are tied."""
        gates = [gate for gate in self._of_kind("before") if gate not in state.failed | state.disabled]
        steps = []
        for tied in (set(some) for size in range(len(gates) + 1) for some in itertools.combinations(gates, size)):
            step = self._spread(state, {event}, tied)
            if tied == {gate for gate in gates if step[0].intersection(self.nodes[gate].inputs[1:])}:
                steps.append(step)
        if len(steps) != 1:
            raise Unsupported("a before gate decides its own tie")
        return steps[0]

    def _spread(self, state: State, events: set[str], tied: set[str]):
        step = self._settle(state, events, tied)
        links = (self.nodes[name].inputs for name in self.links if f"{name}<missed>" not in state.fired)
        more = {dependent for trigger, dependent in links if trigger in step[0]} - step[0]
        return self._spread(state, events | more, tied) if more else step


def semantics_of(tree: Tree) -> Semantics:
    return Simultaneous(tree) if tree.simultaneous else Semantics(tree)


def _out_of_order(down: list[bool]) -> bool:
    return any(right and not left for left, right in zip(down, down[1:]))


def _with_binary_dependencies(nodes: dict[str, Node]) -> dict[str, Node]:
    """One coin decides for all dependents of a PDEP; they then fail one at a time."""
    result = {name: node for name, node in nodes.items() if node.kind != "dep" or len(node.inputs) == 2}
    for name in sorted(nodes.keys() - result.keys()):
        trigger, *dependents = nodes[name].inputs
        if nodes[name].probability < 1:
            result[f"{name}<coin>"] = Node("be")
            result[name] = Node("dep", [trigger, f"{name}<coin>"], probability=nodes[name].probability)
            trigger = f"{name}<coin>"
        result.update({f"{name}<{i}>": Node("dep", [trigger, child]) for i, child in enumerate(dependents)})
    return result


class Chain:
    """The acyclic Markov automaton of a tree. State 0 is failure; successors precede their sources."""

    def __init__(self, tree: Tree) -> None:
        semantics = semantics_of(tree)
        self.choices: list[list[list[tuple[float, int]]]] = [[]]
        self.races: list[list[tuple[float, int]]] = [[]]
        index: dict[State, int] = {}

        def visit(state: State) -> int:
            if semantics.top in state.failed:
                return 0
            if state not in index:
                if len(index) > STATE_LIMIT:
                    raise TooLarge("too many states")
                choices = [[(p, visit(s)) for p, s in choice] for choice in semantics.choices(state)]
                races = [] if choices else [(rate, visit(s)) for rate, s in semantics.races(state)]
                index[state] = len(self.races)
                self.choices.append(choices)
                self.races.append(races)
            return index[state]

        self.start = visit(semantics.initial())

    def _solve(self, at_failure: float, timed, pick) -> list[float]:
        values = [at_failure]
        for choices, races in zip(self.choices[1:], self.races[1:]):
            if choices:
                values.append(pick(sum(p * values[s] for p, s in choice) for choice in choices))
            else:
                values.append(timed(sum(r * values[s] for r, s in races), sum(r for r, _ in races)))
        return values

    def laplace(self, s: float, pick) -> float:
        """E[exp(-s T)] for the time to failure T; at s = 0, the probability of ever failing."""
        return self._solve(1.0, lambda flow, total: flow / (total + s) if total else 0.0, pick)[self.start]

    def mttf(self, pick) -> float:
        return self._solve(0.0, lambda flow, total: (1 + flow) / total if total else math.inf, pick)[self.start]

    def unreliability(self, time: float) -> float:
        """By uniformization, taking the first choice wherever dependencies race: a value between the bounds."""
        fastest = max(sum(rate for rate, _ in races) for races in self.races) or 1.0
        mean = fastest * time
        reached, total, step = [1.0] + [0.0] * (len(self.races) - 1), 0.0, 0
        while step < mean + 10 * math.sqrt(mean) + 40:
            for state, choices in enumerate(self.choices):
                if choices:
                    reached[state] = sum(p * reached[s] for p, s in choices[0])
            weight = math.exp(step * math.log(mean) - mean - math.lgamma(step + 1)) if mean else float(step == 0)
            total += weight * reached[self.start]
            reached = [own + sum(rate * (reached[s] - own) for rate, s in races) / fastest
                       for own, races in zip(reached, self.races)]
            step += 1
        return total

    def unreliability_bound(self, time: float, pick, steps: int = 2000) -> float:
        """The best or worst case when each choice may depend on the time that is left, by Runge-Kutta."""
        def settled(values: list[float]) -> list[float]:
            for state, choices in enumerate(self.choices):
                if choices:
                    values[state] = pick(sum(p * values[s] for p, s in choice) for choice in choices)
            return values

        def slope(values: list[float]) -> list[float]:
            return [sum(rate * (values[s] - own) for rate, s in races) for own, races in zip(values, self.races)]

        def moved(values: list[float], by: list[float], step: float) -> list[float]:
            return settled([value + step * change for value, change in zip(values, by)])

        steps = max(steps, int(20 * time * max(sum(rate for rate, _ in races) for races in self.races)))
        values, step = settled([1.0] + [0.0] * (len(self.races) - 1)), time / steps
        for _ in range(steps):
            first = slope(values)
            second = slope(moved(values, first, step / 2))
            third = slope(moved(values, second, step / 2))
            fourth = slope(moved(values, third, step))
            values = moved(values, [a + 2 * b + 2 * c + d for a, b, c, d in zip(first, second, third, fourth)], step / 6)
        return values[self.start]

    def unreliability_range(self, time: float) -> list[float]:
        if all(len(choices) < 2 for choices in self.choices):
            return [self.unreliability(time)] * 2
        return [self.unreliability_bound(time, pick) for pick in (min, max)]


def fingerprint(tree: Tree, scale: float) -> list[float]:
    """Best and worst case of several transforms of the time to failure. `scale` is a typical rate."""
    chain = Chain(tree)
    return [value for pick in (min, max)
            for value in (chain.mttf(pick), *(chain.laplace(s * scale, pick) for s in (0, 0.1, 1, 7)))]


def same(first: Tree, second: Tree) -> bool:
    scale = max(node.rate for node in first.nodes.values()) or 1.0
    return all(math.isclose(a, b, rel_tol=1e-9) for a, b in zip(fingerprint(first, scale), fingerprint(second, scale)))


def load(path: str) -> Tree:
    with open(path, encoding="utf-8") as file:
        return parse(file.read())


def main(arguments: list[str]) -> int:
    match arguments:
        case ["measure", path, *times]:
            chain = Chain(load(path))
            print(json.dumps({"states": len(chain.races),
                              "mttf": [chain.mttf(min), chain.mttf(max)],
                              "ever_fails": [chain.laplace(0, min), chain.laplace(0, max)],
                              "unreliability": {time: chain.unreliability_range(float(time)) for time in times}}))
            return 0
        case ["same", first, second]:
            equal = same(load(first), load(second))
            print("same" if equal else "different")
            return 0 if equal else 1
    print(__doc__, file=sys.stderr)
    return 2


if __name__ == "__main__":
    try:
        sys.exit(main(sys.argv[1:]))
    except Unsupported as reason:
        print(f"not supported: {reason}", file=sys.stderr)
        sys.exit(2)
