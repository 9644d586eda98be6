def _time(t):
    if not 0 <= t < math.inf:
        raise ValueError("a time must be finite and not negative")
    return t


def _main(arguments):
    usage = "usage: python3 FILE TIME..." + "".join(f" {name}=VALUE" for name in PARAMETERS)
    try:
        times = [_time(float(argument)) for argument in arguments if "=" not in argument]
        values = {name: float(value) for name, value in (argument.split("=") for argument in arguments if "=" in argument)}
    except ValueError as error:
        sys.exit(f"{error}\n{usage}")
    if values.keys() != set(PARAMETERS):
        sys.exit(usage)
    for t in times:
        print(f"unreliability({t!r}) = {unreliability(t, **values)!r}")
        if "importance" in globals():
            for event, measures in importance(t, **values).items():
                print(f"importance({t!r})[{event!a}] = {measures}")
    if "mttf" in globals():
        print(f"mttf = {mttf(**values)!r}")


if __name__ == "__main__":
    _main(sys.argv[1:])
