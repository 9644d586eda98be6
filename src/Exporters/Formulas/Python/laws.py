class Law:
    """A distribution. A subclass gives failure(t), survival(t) and density(t), which must be smooth for t > 0.

    A spare ages at `dormancy` times the normal speed, and keeps its age when it is activated.
    For any two densities, override Fd, Rd and fd, and R and f with a time of activation.
    """

    def __init__(self, *values, dormancy=1):
        self.values, self.dormancy = values, dormancy

    def F(self, t):
        return self.failure(t)

    def R(self, t, activation=None):
        return self.survival(self._age(t, activation))

    def f(self, t, activation=None):
        age = self._age(t, activation)
        return self.density(age) if age > 1e-120 else 0.0

    def Fd(self, t):
        return self.F(self.dormancy * t)

    def Rd(self, t):
        return self.R(self.dormancy * t)

    def fd(self, t):
        return self.dormancy * self.f(self.dormancy * t)

    def _age(self, t, activation):
        return t if activation is None else self.dormancy * activation + activation.until(t)


class Weibull(Law):
    """Weibull(scale, shape)"""

    def hazard(self, t):
        scale, shape = self.values
        return exp(min(shape * (math.log(t) - math.log(scale)), 700)) if t > 0 else 0.0

    def failure(self, t):
        return -math.expm1(-self.hazard(t))

    def survival(self, t):
        return exp(-self.hazard(t))

    def density(self, t):
        hazard = self.hazard(t)
        return self.values[1] * (hazard * exp(-hazard)) / t


class Exponential(Weibull):
    """Exponential(rate)"""

    def hazard(self, t):
        return self.values[0] * t

    def density(self, t):
        return self.values[0] * self.survival(t)


class Erlang(Law):
    """Erlang(rate, phases)"""

    def _poisson(self, count, t):
        mean = self.values[0] * t
        return exp(count * math.log(mean) - mean - math.lgamma(count + 1)) if mean > 0 else float(count == 0)

    def failure(self, t):
        rate, phases = self.values
        if rate * t > phases:
            return 1 - self.survival(t)
        return math.fsum(self._poisson(count, t) for count in range(phases, 2 * phases + 60))

    def survival(self, t):
        return math.fsum(self._poisson(count, t) for count in range(self.values[1]))

    def density(self, t):
        return self.values[0] * self._poisson(self.values[1] - 1, t)


class LogNormal(Law):
    """LogNormal(mean, deviation), both of the logarithm"""

    def _score(self, t):
        return (math.log(t) - self.values[0]) / (self.values[1] * math.sqrt(2)) if t > 0 else -math.inf

    def failure(self, t):
        return math.erfc(-self._score(t)) / 2

    def survival(self, t):
        return math.erfc(self._score(t)) / 2

    def density(self, t):
        return exp(-self._score(t) ** 2) / (t * self.values[1] * math.sqrt(2 * math.pi))


class AtStart(Law):
    """AtStart(probability): fails at time 0 or never"""

    def failure(self, t):
        return self.values[0]

    def survival(self, t):
        return 1 - self.values[0]


def either(*chances):
    """The chance of any of several independent events, without cancellation."""
    total = 0.0
    for chance in chances:
        total += (1 - total) * chance
    return total
