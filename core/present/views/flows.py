"""A flow through one middle step, as a drawing, since slides have no such kind of chart."""

from ...text import digits
from ..chart import Chart
from ..drawing import Drawing, Label, Outline, Shape, box
from ..lettering import wrapped

WIDTH, HEIGHT, SIDE, NODE, GAP, TOP, TEXT = 1000, 440, 215, 18, 70, 50, 23
CURVE_STEPS, SIDE_LETTERS = 16, 16


def _band(x_from: float, y_from: float, x_to: float, y_to: float, thick: float) -> Outline:
    shares = [step / CURVE_STEPS for step in range(CURVE_STEPS + 1)]
    edge = [(x_from + (x_to - x_from) * t, y_from + (y_to - y_from) * t * t * (3 - 2 * t)) for t in shares]
    return [*edge, *((x, y + thick) for x, y in reversed(edge))]


def flow_drawing(chart: Chart) -> Drawing:
    flows = [(start, end, value or 0) for (start, end), value in zip(chart.links, chart.series[0].values, strict=True)]
    if not flows:
        return Drawing(WIDTH, HEIGHT, [], [], chart.alt())
    middle = flows[0][1]
    whole = sum(value for _, end, value in flows if end == middle)
    tall = HEIGHT - TOP - GAP - 2 * TEXT
    shapes = [Shape([box((WIDTH - NODE) / 2, TOP + GAP / 2, NODE, tall)], middle.colour)]
    labels = [
        Label(WIDTH / 2, TOP - TEXT, middle.label, TEXT),
        Label(WIDTH / 2, TOP + 6, digits.whole(whole), TEXT + 5, bold=True),
    ]
    for inward in (True, False):
        x, reached = SIDE if inward else WIDTH - SIDE, 0.0
        side = [(start if inward else end, value) for start, end, value in flows if (end == middle) == inward]
        for index, (node, value) in enumerate(side):
            thick, colour = tall * value / whole, node.colour
            y = TOP + reached + (index * GAP if len(side) > 1 else GAP / 2)
            shapes += [
                Shape(
                    [_band(x, y, (WIDTH + (-NODE if inward else NODE)) / 2, TOP + GAP / 2 + reached, thick)],
                    colour,
                    opacity=0.35,
                ),
                Shape([box(x - NODE * inward, y, NODE, max(thick, 1))], colour),
            ]
            at, level = x + (NODE + 10) * (-1 if inward else 1), y + thick / 2
            labels += [
                *(
                    Label(at, level - 15 - above * (TEXT + 3), line, TEXT - 2, "end" if inward else "start")
                    for above, line in enumerate(reversed(wrapped(node.label, SIDE_LETTERS)))
                ),
                Label(at, level + 15, digits.whole(value), TEXT + 5, "end" if inward else "start", bold=True),
            ]
            reached += thick
    return Drawing(WIDTH, HEIGHT, shapes, labels, chart.alt())
