from typing import Callable


def _ratio(dividend: float, divisor: float) -> float:
    """Infinite where only the divisor is 0, and not a number where both are."""
    return dividend / divisor + 0.0 if divisor else dividend * float("inf")


def _measures(value: Callable[[tuple[str, str]], float], is_dynamic: dict[str, bool]) -> dict[str, dict[str, float]]:
    """Each event's measures. They follow from Q = p Q1 + (1 - p) Q0."""
    q, measures = value(("Q", "")), {}
    for event in is_dynamic:
        p, q0 = value(("p", event)), value(("Q0", event))
        if is_dynamic[event]:
            reduction = value(("Q - Q0", event))
            birnbaum = reduction / p if p else float("nan")
            q1 = q0 + birnbaum
        else:
            q1, birnbaum = value(("Q1", event)), value(("Q1 - Q0", event))
            reduction = p * birnbaum
        share = _ratio(reduction, q)
        measures[event] = {
            "q1": q1, "q0": q0, "birnbaum": birnbaum, "criticality": share, "fussellVesely": share,
            "raw": _ratio(q1, q), "rrw": _ratio(q, q0),
        }
    return measures
