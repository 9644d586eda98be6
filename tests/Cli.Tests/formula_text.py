"""Evaluates the text that `galileo formula` writes, at one time, by quadrature of its integrals as they stand."""

import ast
import functools
import math
import re

TIME = 0.25
GAUSS = [(0.1834346424956498, 0.362683783378362), (0.525532409916329, 0.3137066458778873),
         (0.7966664774136267, 0.2223810344533745), (0.9602898564975363, 0.1012285362903763)]
POINTS = 14
ANGLES = [math.pi * (k + 0.5) / POINTS for k in range(POINTS)]


class TooDeep(Exception):
    """The integrals nest too deeply for plain quadrature."""


class Integrands(ast.NodeTransformer):
    """integral(BODY, u, 0, t) becomes integral(lambda u: BODY, t)."""

    def visit_Call(self, node):
        self.generic_visit(node)
        if node.func.id == "integral":
            body, variable, _, upper = node.args
            function = ast.parse(f"lambda {variable.id}: 0", mode="eval").body
            function.body = body
            node.args = [function, upper]
        return node


def symbols_of(name, line):
    """F, R and f of the event on this line of a tree: active, dormant, and activated at a time."""
    given = {key: float(value) for key, value in re.findall(r"(\w+)=([^\s;]+)", line)}
    dormancy, shape, has_two_phases = given.get("dorm", 1), given.get("shape", 1), given.get("phases") == 2
    rate = 1 / given["rate"] if "rate" in given else given.get("lambda", 0)

    def survival(u, v=0):
        hazard = (rate * (dormancy * v + u - v)) ** shape
        return (1 - given.get("prob", 0)) * math.exp(-hazard) * (1 + hazard if has_two_phases else 1)

    def density(u, v=0):
        age = rate * (dormancy * v + u - v)
        return rate * math.exp(-age ** shape) * (age if has_two_phases else shape * age ** (shape - 1))

    return {f"F_{name}": lambda *times: 1 - survival(*times), f"R_{name}": survival, f"f_{name}": density,
            f"Fd_{name}": lambda u: 1 - survival(u, u), f"Rd_{name}": lambda u: survival(u, u),
            f"fd_{name}": lambda u: dormancy * density(u, u)}


def tabulated(function):
    """The function and its derivative, from its Chebyshev series on [0, TIME]."""

    @functools.cache
    def series():
        values = [function(TIME * (1 + math.cos(angle)) / 2) for angle in ANGLES]
        return [sum(v * math.cos(k * a) for v, a in zip(values, ANGLES)) * (2 if k else 1) / POINTS for k in range(POINTS)]

    @functools.cache
    def value(t):
        return function(t) if t == TIME else sum(c * math.cos(k * math.acos(2 * t / TIME - 1)) for k, c in enumerate(series()))

    @functools.cache
    def slope(t):
        angle = math.acos(2 * t / TIME - 1)
        return sum(c * k * math.sin(k * angle) for k, c in enumerate(series())) / math.sin(angle) * 2 / TIME

    return value, slope


def functions_of(section, tree):
    """All that one form defines, by name."""
    work = 0

    def integral(integrand, upper):
        nonlocal work
        if (work := work + 1) > 6000:
            raise TooDeep
        return upper / 2 * sum(weight * integrand(upper * (1 + side * x) / 2) for x, weight in GAUSS for side in (-1, 1))

    scope = {"integral": integral, "exp": math.exp}
    for name, line in re.findall(r'^"(\w+)" ((?:lambda|prob|rate)=.*)', tree, re.MULTILINE):
        scope.update(symbols_of(name, line))
    for name, arguments, body in re.findall(r"^(\w+)\(([^)]*)\) = (.*)", section.replace("\n    ", " "), re.MULTILINE):
        assert name not in scope, f"{name} has two meanings"
        syntax = ast.parse(f"lambda {arguments}: {body.replace('^', '**').replace('|', ',')}", mode="eval")
        scope[name] = eval(compile(ast.fix_missing_locations(Integrands().visit(syntax)), name, "eval"), scope)
        if arguments == "t":
            scope[name], slope = tabulated(scope[name])
            if name.startswith("F_"):
                scope[f"f{name[1:]}"] = slope
    return scope


def forms_of(text, tree):
    """The functions of the general form and, if there is one, of the explicit form."""
    return [functions_of(section, tree) for section in re.split(r"^# For (?:any|the rates).*", text, flags=re.MULTILINE)[1:]]
