# The integrals are tabulated by collocation at 16 Radau points a panel. The panels lie on a logarithmic
# axis, where a density that is infinite at an end is smooth, and are refined until the result settles.
_NODES = [
    0.00564068897251171, 0.029482298647942485, 0.07141295311515884, 0.12983102555359105,
    0.20249275505010406, 0.28660608625752704, 0.37893868864697805, 0.4759423084632349,
    0.5738891609066858, 0.6690151950299599, 0.7576647390313427, 0.8364309606056102,
    0.902286700679378, 0.9527004099058333, 0.9857305452631743, 1.0,
]
_BARYCENTRIC = [1 / math.prod(x - y for y in _NODES if y != x) for x in _NODES]
sys.setrecursionlimit(max(sys.getrecursionlimit(), 20_000))


@functools.cache
def _integration():
    """Row i integrates the polynomial through given values from 0 to node i."""
    nodes, columns = [Fraction(x) for x in _NODES], []
    for x in nodes:
        basis = [Fraction(1)]
        for y in nodes:
            if y != x:
                basis = [(lower - y * same) / (x - y) for lower, same in zip([0, *basis], [*basis, 0])]
        columns.append([float(sum(c * end ** (k + 1) / (k + 1) for k, c in enumerate(basis))) for end in nodes])
    return list(zip(*columns))


def _advance(start, inflow, leak, speed):
    """Solves y' = (inflow - leak y) speed on one panel."""
    flow = [a * b for a, b in zip(inflow, speed)]
    values = [start + sum(map(float.__mul__, row, flow)) for row in _integration()]
    if not leak:
        return values
    rows = [[(i == j) + leak * weight * speed[j] for j, weight in enumerate(row)] + [values[i]] for i, row in enumerate(_integration())]
    for i in range(len(rows)):
        rows[i:] = sorted(rows[i:], key=lambda row: -abs(row[i]))
        pivot = [entry / rows[i][i] for entry in rows[i]]
        rows = [pivot if k == i else [a - row[i] * b for a, b in zip(row, pivot)] for k, row in enumerate(rows)]
    return [row[-1] for row in rows]


class _Instant(float):
    """A time that knows its place on a mesh, and its distance to that mesh's end without cancellation."""

    def __new__(cls, time, mesh=None, panel=0, node=0, to_end=0.0):
        self = super().__new__(cls, time)
        self.mesh, self.panel, self.node, self.to_end, self.before, self.known = mesh, panel, node, to_end, None, {}
        return self

    def until(self, later):
        return 0.0 if later is self else self.to_end + self.mesh.end.until(later)


class _Mesh:
    """Panels in log t or, up to an end, in log (t / (end - t))."""

    def __init__(self, edges, width, slack_at, end=None):
        self.edges, self.width, self.slack_at, self.end, self.panels, self.tables = edges, width, slack_at, end, [], {}

    def panel(self, number):
        while len(self.panels) <= number:
            count = len(self.panels)
            low, size = self.edges[count], self.edges[count + 1] - self.edges[count]
            odds = [exp(max(-700, min(low + size * x, 700))) for x in _NODES]
            shares = [(1, x) if self.end is None else (1 / (1 + x), self.end * (x / (1 + x))) for x in odds]
            points = [_Instant(time, self, count, node, (self.end or 0) * left) for node, (left, time) in enumerate(shares)]
            self.panels.append((points, [size * time * left for left, time in shares]))
        return self.panels[number]

    def look_up(self, t, values_on):
        if t.mesh is self:
            return values_on(t.panel)[t.node]
        if t == 0:
            return 0.0
        z = math.log(t) if self.end is None else min(math.log(t) - math.log(t.until(self.end) or 5e-324), self.edges[-1])
        while self.edges[-1] < z:
            self.edges.append(self.edges[-1] + self.width)
        panel = bisect.bisect_left(self.edges, z) - 1
        if panel < 0:
            return 0.0
        x = (z - self.edges[panel]) / (self.edges[panel + 1] - self.edges[panel])
        weights = [weight / (x - node or 1e-100) for weight, node in zip(_BARYCENTRIC, _NODES)]
        return sum(map(float.__mul__, weights, values_on(panel))) / sum(weights)


def _tail(length, width, widening):
    """Depths at which panels end, ever farther apart."""
    panels = math.ceil(widening * math.asinh(length / widening) / width)
    return [min(widening * math.sinh(panel * width / widening), length + width) for panel in range(panels + 1)]


class _Grid:
    """The meshes of one fineness. Slack, from 0 in a mesh's core to 1 at its far ends, is the share of the digits that do not matter."""

    def __init__(self, scales, band, level):
        self.earliest, self.spread, tail, _ = scales
        self.width, self.tail, core = 2 * self.spread * 0.75**level, tail * (1 + level / 8), self.earliest - 6 * band - 1
        edges = [core - depth for depth in reversed(_tail(self.tail, self.width, 2 * self.spread))]
        self.axis = _Mesh(edges, self.width, lambda z: max(0, core - z) / self.tail)

    def mesh_to(self, end):
        if end.before is None:
            slack = min(1, *map(end.mesh.slack_at, end.mesh.edges[end.panel:end.panel + 2])) if end.mesh else 0
            core, width = 1 + max(0, math.log(end or 1e-300) - self.earliest), self.width * (1 + 4 * slack)
            panels, early, late = math.ceil(core / width), self.tail, max(self.tail, 30)

            def side(length):
                depths = _tail(length * (1.1 - slack), width, 2 * self.spread * (1 + slack))
                return [panel * width for panel in range(1, panels)] + [panels * width + depth for depth in depths]

            edges = [-edge for edge in reversed(side(early))] + [0] + side(late)
            end.before = _Mesh(edges, width, lambda z: slack + max(0, abs(z) - core) / (early if z < 0 else late), end)
        return end.before

    def integral(self, leak=0, density=False):
        """The integral of exp(-leak (t - u)) * integrand(u, *ends) from 0 to t."""

        def decorate(integrand):
            diagonal = {}

            def tabulated(mesh, ends, panel):
                table = mesh.tables.setdefault((integrand, *map(id, ends)), [])
                while len(table) <= panel:
                    points, speed = mesh.panel(len(table))
                    table.append(_advance(table[-1][-1] if table else 0.0, _sampled(integrand, points, ends), leak, speed))
                return table[panel]

            def to_the_end(t, *later):
                mesh = self.mesh_to(t)
                return tabulated(mesh, (t, *later), len(mesh.edges) - 2)[-1]

            def on_axis(panel):
                if panel not in diagonal:
                    diagonal[panel] = _sampled(lambda t: to_the_end(t) * (t if density else 1), self.axis.panel(panel)[0], ())
                return diagonal[panel]

            def value(t, *ends):
                if not ends or ends[0] is not t:
                    mesh = self.mesh_to(ends[0]) if ends else self.axis
                    return mesh.look_up(t, lambda panel: tabulated(mesh, ends, panel))
                if len(ends) > 1:
                    return to_the_end(*ends)
                scaled = self.axis.look_up(t, on_axis)
                return scaled / t if density and scaled else scaled

            return value if integrand.__code__.co_argcount > 1 else _remembered(value)

        return decorate


def _sampled(function, points, ends):
    values = []
    for point in points:
        values.append(function(point, *ends))
        point.before = None
    return values


def _remembered(function):
    def value(t):
        if function not in t.known:
            t.known[function] = function(t)
        return t.known[function]

    return value


@functools.lru_cache(maxsize=4)
def _scales(*parameters):
    """As logarithms: the earliest first quartile, the narrowest spread, the longest early tail, and when all is over."""

    def reaches(holds):
        low, high = -600.0, 600.0
        while high - low > 1e-9:
            middle = (low + high) / 2
            low, high = (low, middle) if holds(exp(middle)) else (middle, high)
        return high

    earliest, spread, tail, latest = 600.0, 2.0, 5.0, 0.0
    for law in events(*parameters).values():
        for F, R in (law.F, law.R), (law.Fd, law.Rd):
            ever, never = F(exp(600)), R(exp(600))
            if ever > F(0):
                first = reaches(lambda t: F(t) >= ever / 4)
                earliest, spread = min(earliest, first), min(spread, reaches(lambda t: F(t) >= ever * 3 / 4) - first)
                tail = max(tail, first - reaches(lambda t: F(t) >= ever * 1e-13))
                latest += exp(reaches(lambda t: R(t) <= never + 1e-300))
    return (earliest, spread, tail, math.log(latest)) if latest else (0.0, spread, tail, 0.0)


@functools.lru_cache(maxsize=32)
def _solved(band, level, *parameters):
    grid = _Grid(_scales(*parameters), band, level)
    return grid, *_model(grid, events(*parameters), *parameters)


def _refined(compute, has_settled):
    coarse = compute(0)
    for level in range(1, 15):
        fine = compute(level)
        if has_settled(coarse, fine):
            return fine
        coarse = fine
    raise ArithmeticError("the integrals do not settle: a distribution is too wide, too narrow or not smooth")


def _banded(t, *parameters):
    earliest, _, tail, latest = _scales(*parameters)
    t = min(t, exp(latest + 1))
    if t and min(math.log(t), earliest) - 0.8 * tail < math.log(1e-120):
        raise ArithmeticError("failures before the time 1e-120 matter, which is below the range of the integration")
    return t, max(0, math.ceil((earliest - math.log(t)) / 6)) if t else 0


def _chances(t, *parameters):
    t, band = _banded(t, *parameters)

    def has_settled(a, b):
        return abs(a[0] - b[0]) <= 1e-9 * b[0] + 1e-290 and abs(a[1] - b[1]) <= 1e-9 * b[1] + 1e-13 and abs(sum(b) - 1) <= 1e-10

    chances = _refined(lambda level: [chance(_Instant(t)) for chance in _solved(band, level, *parameters)[1:3]], has_settled)
    return [min(max(float(chance), 0.0), 1.0) for chance in chances]


def _look_up(t, *parameters):
    """Gives each entry of the model's table, to nine digits or to 1e-14 of the unreliability."""
    floor = 1e-14 * _chances(t, *parameters)[0] + 1e-290
    t, band = _banded(t, *parameters)

    def has_settled(a, b):
        return all(abs(a[key] - b[key]) <= 1e-9 * abs(b[key]) + floor for key in b)

    table = _refined(lambda level: _solved(band, level, *parameters)[3](_Instant(t)), has_settled)
    return lambda key: float(table[key])


def _mean(may_never_fail, *parameters):
    end = exp(_scales(*parameters)[3])
    if _chances(end, *parameters)[1] > 1e-14:
        return math.inf
    if may_never_fail:
        raise ArithmeticError("cannot tell whether the mean is infinite: set these values with galileo formula --set")

    def area(level):
        grid, _, survival = _solved(0, level, *parameters)[:3]
        running, t, total = grid.integral()(survival), exp(grid.earliest), 0.0
        while t < end and survival(_Instant(t)) * (end - t) > 1e-12 * total:
            t *= 2
            total = running(_Instant(t))
        return total

    return _refined(area, lambda a, b: abs(a - b) <= 1e-9 * b)
