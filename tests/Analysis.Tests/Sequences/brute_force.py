"""Prints seeded random trees, one JSON line each, with their minimal cut sequences by trying every order.

    brute_force.py COUNT FAMILY...
"""

import functools
import json
import sys

import dftref
import random_trees


def minimal_sequences(text, semantics=None):
    semantics = semantics or dftref.Semantics(dftref.parse(text))
    chances = [name for name in semantics.dependencies if name.endswith("<prob>")]
    nodes, found = semantics.nodes, set()

    @functools.cache
    def all_moves(state):
        return list(moves(state))

    def moves(state):
        """Each next state, after the name of the event that failed by itself, if one did."""
        if choices := semantics.choices(state):
            for _, after in (outcome for choice in choices for outcome in choice):
                drawn = [name for name in chances if name in after.fired - state.fired and nodes[name].inputs[1] in after.failed]
                yield tuple(nodes[name].inputs[1] for name in drawn), after
            return
        for event in semantics.events:
            rate = nodes[event].rate * (1 if semantics._is_active(event, state.active) else nodes[event].dormancy)
            if rate and event not in state.failed and (after := semantics.fail(state, event)):
                yield (event,), after

    @functools.cache
    def holds_shorter(word, size):
        """Whether a subsequence is among the first `size` sequences found."""
        return word in found or any(holds_shorter(word[:place] + word[place + 1:], size) for place in range(len(word)))

    level = {((), semantics.initial())}
    while level:
        longer, cuts, pending = set(), set(), list(level)
        while pending:
            word, state = pending.pop()
            if semantics.top in state.failed:
                cuts.add(word)
                continue
            for event, after in all_moves(state):
                if event:
                    longer.add((word + event, after))
                elif (word, after) not in level:
                    level.add((word, after))
                    pending.append((word, after))
        found |= cuts
        level = {(word, state) for word, state in longer if not holds_shorter(word, len(found))}
    return sorted(" ".join(word) for word in found)


if __name__ == "__main__":
    count, *families = sys.argv[1:]
    for number in range(int(count)):
        tree = random_trees.generate(families[number % len(families)], f"sequences/{number}")
        print(json.dumps({"tree": tree, "sequences": minimal_sequences(tree)}))
