"""Runs DFTCalc and DFTRES on a tree, and unfolds the networks of automata that they write into one Markov automaton.

The network is a list of automata and a list of vectors, each naming the labels on which some automata move together.
Such moves take no time and come in any order. Only when none is possible does a delay with a rate end.
"""
import functools
import json
import os
import pathlib
import re
import subprocess
import sys
from collections import defaultdict
from collections.abc import Iterator
from typing import Any

State = tuple[int, ...]
Moves = dict[int, dict[str, list[int]]]  # state, label, next states
Races = tuple[tuple[float, int], ...]  # each rate with the state to which it leads
Vector = tuple[str, list[tuple[int, str]]]  # its name, and each automaton that takes part with its label

FAILED = 0
ERROR = "IMPOSSIBLE"
MOST_SECONDS = 60
EXP_FILE = "output/tree.exp"


class NoValue(Exception):
    """DFTCalc gives the tree no value. The message says why."""


class TooLarge(Exception):
    """The network took more states or time than were allowed."""


def _run(command: list[str], folder: pathlib.Path, environment: dict[str, str], result: str, failure: str) -> str:
    (folder / result).unlink(missing_ok=True)
    try:
        run = subprocess.run(command, cwd=folder, env=os.environ | environment, capture_output=True, timeout=MOST_SECONDS, check=False)
    except subprocess.TimeoutExpired as expiry:
        raise TooLarge from expiry
    if run.returncode != 0 or not (folder / result).exists():
        raise NoValue(failure)
    return (folder / result).read_text(encoding="utf-8")


def compiled(dftcalc: pathlib.Path, dftres: pathlib.Path, text: str, folder: pathlib.Path) -> "Network":
    """What `dftcalc -x` makes of a tree. It keeps its automata below the home folder, so it is given `folder` as that."""
    (folder / "tree.dft").write_text(text, encoding="utf-8")
    environment = {"HOME": str(folder), "DFT2LNTROOT": str(dftcalc), "DFTRES": str(dftres)}
    exp = _run([str(dftcalc / "bin" / "dftcalc"), "-x", "tree.dft"], folder, environment, EXP_FILE, "not compiled")
    vectors, automata = exp.split("label par using\n")[1].split("end par")[0].split("\n\tin\n")
    return Network([_exp_automaton(line) for line in automata.split("||")], [_exp_vector(line) for line in vectors.splitlines()[1:]])


def composed(dftres: pathlib.Path, folder: pathlib.Path, *options: str) -> "Network":
    """What DFTRES makes of the tree that was last compiled: the JANI model that DFTCalc hands to its model checker."""
    command = ["java", "-Xmx1g", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-jar", str(dftres / "DFTRES.jar"),
               *options, "--export-jani", "tree.jani", EXP_FILE]
    model = json.loads(_run(command, folder, {}, "tree.jani", "no model"))
    automata = {automaton["name"]: _jani_automaton(automaton) for automaton in model["automata"]}
    vectors = [sync["synchronise"] for sync in model["system"]["syncs"]]
    return Network([automata[element["automaton"]] for element in model["system"]["elements"]],
                   [("FAIL" if labels[-1] == "mark" else "", [(place, label) for place, label in enumerate(labels) if label])
                    for labels in vectors])


@functools.cache
def _transitions(path: str) -> list[tuple[str, str, str]]:
    return re.findall(r'\((\d+), "(.*)", (\d+)\)', pathlib.Path(path).read_text(encoding="utf-8"))


def _exp_automaton(line: str) -> Moves:
    # Of two renamings of one label, the first counts.
    renamed = dict(reversed(re.findall(r'"([^"]*)" -> "([^"]*)"', line)))
    moves: Moves = defaultdict(dict)
    for source, label, target in _transitions(re.findall(r'"([^"]*)"', line)[-1]):
        moves[int(source)].setdefault(renamed.get(label, label), []).append(int(target))
    return moves


def _exp_vector(line: str) -> Vector:
    labels, name = line.rsplit("->", 1)
    columns = [label.strip().strip('"') for label in labels.split("*")]
    return name.strip(" ,"), [(place, label) for place, label in enumerate(columns) if label != "_"]


def _jani_automaton(automaton: dict[str, Any]) -> Moves:
    names = dict.fromkeys([*automaton["initial-locations"], *(location["name"] for location in automaton["locations"])])
    number = {name: place for place, name in enumerate(names)}
    moves: Moves = defaultdict(dict)
    for edge in automaton["edges"]:
        label = f"rate {edge['rate']['exp']}" if "rate" in edge else edge["action"]
        moves[number[edge["location"]]].setdefault(label, []).append(number[edge["destinations"][0]["location"]])
    return moves


class Network:
    """Each automaton starts in its state 0."""

    def __init__(self, automata: list[Moves], vectors: list[Vector]) -> None:
        self.automata = automata
        self.has_error_state = any(name.startswith(ERROR) for name, _ in vectors)
        # Each vector is listed under the states in which its sender offers it: the automaton whose label is possible least often.
        self.offers: list[dict[int, list[Vector]]] = [defaultdict(list) for _ in automata]
        for vector in vectors:
            sender, label = min(vector[1], key=lambda part: len(self._states_with(*part)) / max(1, len(automata[part[0]])))
            for state in self._states_with(sender, label):
                self.offers[sender][state].append(vector)

    def _states_with(self, place: int, label: str) -> list[int]:
        return [state for state, moves in self.automata[place].items() if label in moves]

    def steps(self, state: State) -> Iterator[tuple[str, State]]:
        for offers, own in zip(self.offers, state):
            for name, parts in offers.get(own, ()):
                results = [state]
                for place, label in parts:
                    targets = self.automata[place][state[place]].get(label, ())
                    results = [(*result[:place], target, *result[place + 1:]) for result in results for target in targets]
                yield from ((name, result) for result in results)

    def delays(self, state: State) -> Iterator[tuple[float, State]]:
        for place, own in enumerate(state):
            for label, targets in self.automata[place][own].items():
                if label.startswith("rate "):
                    yield from ((float(label[5:]), (*state[:place], target, *state[place + 1:])) for target in targets)


class Unfolding:
    """One Markov automaton, laid out as dftref.py lays out its own. State 0 is the failure of the top event.

    States with equal futures become one. Successors precede their sources, except along a delay that closes a cycle.
    """

    def __init__(self, network: Network, most_states: int) -> None:
        self.choices: list[list[list[tuple[float, int]]]] = [[]]
        self.races: list[Races] = [()]
        self.has_cycle = False
        self._network, self._most_states = network, most_states
        self._number: dict[State, int] = {}
        self._waiting: set[State] = set()
        self._known: dict[tuple[tuple[int, ...], Races], int] = {}
        sys.setrecursionlimit(max(sys.getrecursionlimit(), 20_000))
        self.start = self._visit((0,) * len(network.automata), frozenset())

    def _add(self, choices: tuple[int, ...], races: Races) -> int:
        self.choices.append([[(1.0, choice)] for choice in choices])
        self.races.append(races)
        return len(self.races) - 1

    def _shared(self, choices: tuple[int, ...], races: Races) -> int:
        if (choices, races) not in self._known:
            self._known[choices, races] = self._add(choices, races)
        return self._known[choices, races]

    def _visit(self, state: State, since_delay: frozenset[State]) -> int:
        if state in self._number:
            return self._number[state]
        if len(self._number) > self._most_states:
            raise TooLarge
        if state in since_delay:
            raise NoValue("a cycle that takes no time")
        if state in self._waiting:
            self.has_cycle = True
            self._number[state] = self._add((), ())
        elif choices := sorted({self._after(name, after, since_delay | {state}) for name, after in self._network.steps(state)}):
            self._number[state] = choices[0] if len(choices) == 1 else self._shared(tuple(choices), ())
        else:
            self._wait(state)
        return self._number[state]

    def _wait(self, state: State) -> None:
        self._waiting.add(state)
        races = tuple(sorted((rate, self._visit(after, frozenset())) for rate, after in self._network.delays(state) if after != state))
        if state in self._number:
            self.races[self._number[state]] = races
        else:
            self._number[state] = self._shared((), races)

    def _after(self, name: str, state: State, since_delay: frozenset[State]) -> int:
        if name.startswith(ERROR):
            raise NoValue("the error state")
        if name != "FAIL":
            return self._visit(state, since_delay)
        # DFTCalc looks for its error state also after the top event has failed.
        if self._network.has_error_state:
            self._visit(state, since_delay)
        return FAILED
