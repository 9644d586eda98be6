"""Small random trees in which any element may be used anywhere, made mostly of what DFTCalc has a keyword for."""
import random

KINDS = ["and", "or", "vot", "pand", "por", "wsp"]
WEIGHTS = [3, 4, 2, 2, 0.5, 7]


def tangled_tree(seed: int) -> str:
    """Many of these trees have no meaning, for instance since their spare modules overlap."""
    rng = random.Random(f"tangled/{seed}")
    lines: list[str] = []
    events: list[str] = []
    outputs: list[str] = []
    unused: list[str] = []
    spares: list[str] = []
    reuse = rng.choice([0.1, 0.25, 0.4])

    def define(prefix: str, text: str, inputs: list[str]) -> str:
        name = f"{prefix}{len(lines)}"
        lines.append(" ".join([f'"{name}"', text, *(f'"{each}"' for each in inputs)]) + ";")
        return name

    def event() -> str:
        delay = f"lambda={rng.choice([0.5, 1, 1, 2, 3])}{' phases=2' if rng.random() < 0.06 else ''} dorm={rng.choice([0, 0, 0.5, 1, 1])}"
        name = define("E", rng.choices([delay, "lambda=0 dorm=1", "prob=0.3 dorm=1"], [50, 3, 1])[0], [])
        if rng.random() < 0.06:
            name = define("G", "and", rng.sample([name, define("E", "prob=0.4 dorm=1", [])], 2))
        else:
            events.append(name)
        outputs.append(name)
        return name

    def some_input(may_be_spare: bool) -> str:
        if may_be_spare and spares and rng.random() < 0.35:
            return rng.choice(spares)
        if outputs and rng.random() < reuse:
            return rng.choice(outputs)
        if unused and rng.random() < 0.5:
            return unused.pop(rng.randrange(len(unused)))
        return event() if len(events) < 7 else rng.choice(outputs)

    def gate(first_inputs: list[str]) -> str:
        kind = rng.choices(KINDS, WEIGHTS)[0]
        count = rng.choice([1, 2, 2, 2, 2, 3, 3])
        inputs = first_inputs + [some_input(kind == "wsp" and place > 0) for place in range(len(first_inputs), count)]
        spares.extend(inputs[1:] if kind == "wsp" else [])
        outputs.append(define("G", f"vot{rng.randint(1, len(inputs))}" if kind == "vot" else kind, inputs))
        return outputs[-1]

    for _ in range(rng.randint(1, 5)):
        unused.append(gate([]))
    top = gate(rng.sample(unused, min(len(unused), rng.choice([1, 2, 3])))) if rng.random() < 0.85 else rng.choice(outputs)
    for _ in range(rng.choice([0, 0, 1, 1, 2]) if events else 0):
        define("D", "fdep", [rng.choice(outputs) if rng.random() < 0.6 else event(), *rng.choices(events, k=rng.choice([1, 1, 2, 3]))])
    if len(outputs) > 1 and rng.random() < 0.04:
        define("R", rng.choice(["seq", "mutex"]), rng.sample(outputs, 2))
    rng.shuffle(lines)
    return "\n".join([f'toplevel "{top}";', *lines, ""])
