"""A log-log scatter plot of states after against states before, as SVG."""
import math

LEFT, TOP, WIDTH, HEIGHT = 80, 20, 520, 400
BLUE, ORANGE = "#1f5fa8", "#d9730d"


def plot(rows):
    """Each row holds a tree's states before, after the default reduction, and after collapsing always."""
    rows = [row for row in rows if all(map(math.isfinite, row))]
    decades = math.ceil(math.log10(max([10, *(max(row) for row in rows)])))

    def x(states):
        return round(LEFT + WIDTH * math.log10(states) / decades, 1)

    def y(states):
        return round(TOP + HEIGHT * (1 - math.log10(states) / decades), 1)

    def text(left, top, words, anchor="middle", more=""):
        return f'<text x="{left}" y="{top}" text-anchor="{anchor}"{more}>{words}</text>'

    def ring(left, top):
        return f'<circle cx="{left}" cy="{top}" r="4.5" fill="none" stroke="{BLUE}" stroke-width="1.3"/>'

    def dot(left, top):
        return f'<circle cx="{left}" cy="{top}" r="2.5" fill="{ORANGE}"/>'

    most = 10 ** decades
    parts = ['<svg xmlns="http://www.w3.org/2000/svg" width="640" height="480" viewBox="0 0 640 480" font-family="sans-serif" font-size="13">',
             '<rect width="640" height="480" fill="white"/>']
    for tick in (10 ** power for power in range(decades + 1)):
        parts += [f'<path d="M{x(tick)} {TOP}v{HEIGHT}M{LEFT} {y(tick)}h{WIDTH}" stroke="#e3e3e3"/>',
                  text(x(tick), TOP + HEIGHT + 18, f"{tick:,}"), text(LEFT - 6, y(tick) + 4, f"{tick:,}", "end")]
    parts += [f'<path d="M{x(1)} {y(1)}L{x(most)} {y(most)}" stroke="#777" stroke-dasharray="5 4"/>',
              text(x(most) - 50, TOP + 28, "no gain", "end", ' fill="#555"'),
              text(LEFT + WIDTH / 2, TOP + HEIGHT + 44, "states before"),
              text(0, 0, "states after", more=f' transform="translate(18 {TOP + HEIGHT / 2}) rotate(-90)"'),
              ring(LEFT + 20, TOP + 24), text(LEFT + 32, TOP + 28, "galileo reduce", "start"),
              dot(LEFT + 20, TOP + 46), text(LEFT + 32, TOP + 50, "with --collapse always", "start")]
    parts += [ring(x(before), y(auto)) + dot(x(before), y(always)) for before, auto, always in rows]
    return "\n".join([*parts, "</svg>", ""])
