"""Write the invented town of the built-in scenario `riverside`: python docs/riverside.py [FILE]

The town is a bent grid on both banks of a river, inside a ring road. It is laid out in km, east and north.
"""

import math
import random
import sys
from itertools import pairwise
from pathlib import Path

FILE = Path(__file__).resolve().parents[1] / "scenarios/builtin/riverside.osm"
KM = 111.195  # in a degree
SOUTH, WEST = 47.0, -30.0  # in the open Atlantic, so that it is nobody's town
COLUMNS, ROWS = range(-8, 9), range(-5, 6)  # the river takes the place of column 0
BLOCK = 0.36
BRIDGES = {-5: "South Bridge", 0: "Old Bridge", 5: "North Bridge"}
# Each park takes a square of four blocks round a crossing, and the streets that would have met there.
PARKS = [(-5, 2), (3, -2), (6, 3), (-2, -3)]
ONE_WAY_ROWS = {-1: "yes", 1: "-1", 3: "yes", -3: "-1"}
ONE_WAY_COLUMNS = {-3: "-1", -2: "yes", 2: "-1", 3: "yes"}
ROW_NAMES = ["Ring", "Tanner", "Mill", "Cooper", "Market", "High"]
ROW_NAMES += ["Chapel", "Baker", "Orchard", "Weaver", "Ring"]
COLUMN_NAMES = ["Ring", "Ash", "Birch", "Cedar", "Elm", "Hazel", "Holly", "West", "", "East", "Larch"]
COLUMN_NAMES += ["Lime", "Maple", "Oak", "Rowan", "Willow", "Ring"]
ROADS_OUT = [[(-8, 0), (-16, 1)], [(8, 0), (16, -1.5)], [(-4, 5), (-4.6, 11)], [(4, -5), (4.8, -11)]]


def bend(x, y):
    """From the square grid to the town: corners are rounded, and everything follows the river's curve."""
    u, v = min(abs(x) / COLUMNS[-1], 1), min(abs(y) / ROWS[-1], 1)
    east = x * (1 - 0.11 * v**4 * u) + (0.85 * math.sin(0.62 * y) + 0.1 * y) * (1 - 0.8 * u)
    north = y * (1 - 0.2 * u**4) + 0.22 * math.sin(0.55 * x + 1)
    return BLOCK * east, BLOCK * north


def degrees(x, y):
    east, north = bend(x, y)
    return SOUTH + north / KM, WEST + east / KM / math.cos(math.radians(SOUTH))


class Town:
    def __init__(self):
        self.nodes, self.ways = {}, []

    def way(self, corners, parts=3, **tags):
        """Each side gets some nodes in between, so that it bends with the grid."""
        steps = [
            (x1 + (x2 - x1) * n / parts, y1 + (y2 - y1) * n / parts)
            for (x1, y1), (x2, y2) in pairwise(corners)
            for n in range(parts)
        ]
        points = [(round(x, 4), round(y, 4)) for x, y in (*steps, corners[-1])]
        self.ways.append(([self.nodes.setdefault(point, len(self.nodes) + 1) for point in points], tags))

    def lines(self):
        yield '<?xml version="1.0" encoding="UTF-8"?>'
        yield '<osm version="0.6" generator="splitfleet">'
        for point, node in self.nodes.items():
            yield '<node id="{}" lat="{:.6f}" lon="{:.6f}"/>'.format(node, *degrees(*point))
        for way, (nodes, tags) in enumerate(self.ways, 1):
            refs = "".join(f'<nd ref="{node}"/>' for node in nodes)
            pairs = "".join(f'<tag k="{key}" v="{value}"/>' for key, value in tags.items())
            yield f'<way id="{way}">{refs}{pairs}</way>'
        yield "</osm>"


def tags_of(start, end):
    (x, y), across = start, start[1] == end[1]
    name = ROW_NAMES[y - ROWS[0]] if across else COLUMN_NAMES[x - COLUMNS[0]]
    if across and x == -1 and end[0] == 1:
        kind = "primary" if name == "Ring" else "secondary"
        return {"highway": kind, "name": BRIDGES[y], "bridge": "yes"}
    if name == "Ring":
        return {"highway": "primary", "name": "Ring Road"}
    if name in ("West", "East"):
        return {"highway": "tertiary", "name": f"{name} Quay"}
    if name in ("High", "Elm", "Maple"):
        return {"highway": "secondary" if across else "tertiary", "name": f"{name} Street"}
    one_way = ONE_WAY_ROWS.get(y) if across else ONE_WAY_COLUMNS.get(x)
    central = max(abs(x), abs(end[0])) <= 4
    tags = {"highway": "residential", "name": f"{name} {'Street' if across else 'Lane'}"}
    return tags | ({"oneway": one_way} if one_way and central else {})


def build(rng):
    town = Town()
    crossings = [(x, y) for x in COLUMNS for y in ROWS if x and (x, y) not in PARKS]
    for x, y in crossings:
        for end in ((1 if x == -1 else x + 1, y), (x, y + 1)):
            if end in crossings and (x * end[0] > 0 or y in BRIDGES):
                tags = tags_of((x, y), end)
                if tags["highway"] != "residential" or "oneway" in tags or rng.random() > 0.16:
                    town.way([(x, y), end], **tags)
    for road in ROADS_OUT:
        town.way(road, 16, highway="secondary")
    for x, y in PARKS:
        side = 0.92
        corners = [
            (x + side * dx, y + side * dy) for dx, dy in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
        ]
        town.way(corners, 5, leisure="park")
    x, y = PARKS[0]
    pond = [(x + 0.5 * math.cos(n * math.pi / 9), y + 0.33 * math.sin(n * math.pi / 9)) for n in range(19)]
    town.way(pond, 1, natural="water")
    along = [n / 3 for n in range(-48, 49)]
    banks = [[(side * (0.56 + 0.1 * math.sin(y + side)), y) for y in along] for side in (-1, 1)]
    town.way([*banks[0], *reversed(banks[1]), banks[0][0]], 1, natural="water")
    return town


if __name__ == "__main__":
    path = Path(sys.argv[1]) if sys.argv[1:] else FILE
    path.write_text("".join(f"{line}\n" for line in build(random.Random(3)).lines()), "utf-8", newline="\n")
