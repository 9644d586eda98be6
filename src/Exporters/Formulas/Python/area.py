def _area(survival):
    """The integral from 0 to infinity, by the trapezoid rule over the logarithm of time, which converges exponentially."""
    samples = {}

    def sample(x):
        if x not in samples:
            samples[x] = math.exp(x) * survival(math.exp(x))
        return samples[x]

    first = last = 0
    while sample(last) > 0:
        last += 1
        if last > 700:
            return math.inf
    while first > -700 and math.exp(first) > 1e-15 * max(samples.values()):
        first -= 1
        sample(first)
    previous, parts = math.nan, 2
    while parts <= 4096:
        area = math.fsum(sample(x / parts) for x in range(first * parts, last * parts)) / parts
        if math.isclose(area, previous, rel_tol=1e-10):
            return area
        previous, parts = area, 2 * parts
    raise ArithmeticError("the integral does not settle")
