def exp(exponent):
    return exponent.exp()


def _precisely(formula, *arguments):
    """The formula's value as a float. The precision doubles until that no longer changes."""
    exact = [D(repr(float(argument))) for argument in arguments]
    try:
        return _settled(formula, exact)
    except (ZeroDivisionError, decimal.InvalidOperation):
        # Two rates coincide, and the formula's limit is meant. Moving each by a different hair gives it.
        with decimal.localcontext(decimal.Context(prec=120)):
            hairs = [D(place + 2).ln().sqrt().scaleb(-40) for place in range(len(exact))]
            moved = [value * (1 - hair) if value else hair.scaleb(-400) for value, hair in zip(exact, hairs)]
        return _settled(formula, moved)


def _look_up(table, *arguments):
    """Gives each entry of a table of formulas as _precisely does. The table is computed once for each precision."""
    known = {}

    def entry(key, exact):
        state = decimal.getcontext().prec, exact
        if state not in known:
            known[state] = table(*exact)
        return known[state][key]

    return lambda key: _precisely(lambda *exact: entry(key, exact), *arguments)


def _settled(formula, arguments):
    previous, digits = None, 80
    while digits < 100_000:
        with decimal.localcontext(decimal.Context(prec=digits, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX)):
            value = float(formula(*arguments))
        # A tiny value may be what is left of terms that cancelled, so it needs more digits to count.
        if previous is not None and math.isclose(value, previous, rel_tol=1e-15):
            if digits > 5000 or 0 < abs(value) < math.inf and -math.log10(abs(value)) < digits / 2 - 30 or digits > 600 and value == 0:
                return value + 0.0
        previous, digits = value, 2 * digits
    raise ArithmeticError("the formula does not settle")
