NEVER, ALWAYS = math.inf, 0.0


def time_to_failure(times, while_dormant=()):
    """When the top event occurs.

    times maps each event that fails by itself to its time. No two may be equal, except those of prob= events, at 0.
    while_dormant names the spares among them that fail before they are activated.
    """
    if CAN_RECOVER:
        raise ValueError("under a negation the top event can recover; use is_failed")
    return _evaluate(times, while_dormant, NEVER)


def is_failed(t, times, while_dormant=()):
    """Whether the top event is failed at time t."""
    return _evaluate(times, while_dormant, t) <= t


def _evaluate(times, while_dormant, t):
    return _structure(
        lambda name: times.get(name, NEVER),
        lambda name: times.get(name, NEVER) if name in while_dormant else NEVER,
        lambda name: NEVER if name in while_dormant else times.get(name, NEVER),
        t,
    )


def before(first, second):
    return first if first < second else NEVER


def before_or_with(first, second):
    return first if first <= second else NEVER


def at_least(count, *times):
    return sorted(times)[count - 1]


def holds_not(t, time):
    return ALWAYS if time > t else NEVER


def odd(t, *times):
    return ALWAYS if sum(time <= t for time in times) % 2 else NEVER


def _main(arguments):
    try:
        times = {name: float(time) for name, time in (argument.rsplit("=", 1) for argument in arguments)}
    except ValueError:
        sys.exit("usage: python3 FILE EVENT=TIME...")
    for name in sorted(times.keys() - EVENTS):
        print(f"{name!a} does not occur in the structure function", file=sys.stderr)
    if CAN_RECOVER:
        print(f"is_failed = {is_failed(max(times.values(), default=0.0), times)}")
    else:
        print(f"time_to_failure = {time_to_failure(times)!r}")


if __name__ == "__main__":
    _main(sys.argv[1:])
