"""The rings and labels of a page's map, laid out by the window's rules at each of some zooms."""

import unicodedata
from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from assets.theme import SMALL, Font, Theme, hex_of
from assets.words import Words
from render.content import label_text, ring_sizes
from render.content.ids import brief_ids
from render.content.label_spots import LabelSpots, RoadCover
from render.content.label_text import (
    BRIEF,
    CROWD,
    CROWDED_MARGIN,
    FULL,
    LEADING,
    MARGIN,
    NAME,
    WIDEST,
    Label,
    Row,
)
from render.content.opening import window_text
from render.content.roads import Bounds, Points
from render.pages.frame import Json
from render.pages.projection import Projection, flat, rounded
from scenarios.distances import Floats
from scenarios.scenario import Scenario

# A page uses what was laid out for the nearest of these below its own zoom.
ZOOMS = (0.2, 0.28, 0.34, 0.42, 0.52, 0.65, 0.8, 0.95, 1.2, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32, 64)
MOST_ROAD_ZOOM = 4  # closer in, counting the road under every spot would take too much memory
NO_POINTS = np.empty(0, complex)
FAR_AWAY = np.array([1e9 + 0j])


class Layouts:
    def __init__(
        self, scenario: Scenario, projection: Projection, words: Words, theme: Theme, labels: Sequence[Label]
    ) -> None:
        """`labels` are by node."""
        self._scenario, self._projection, self._labels = scenario, projection, labels
        self.ids = brief_ids(scenario)
        self.margin = CROWDED_MARGIN if len(scenario.places) > CROWD else MARGIN
        self._rows: list[dict[str, list[Row]]] = [{}]
        for node, label in enumerate(labels[1:], 1):
            name = _shortened(label_text.label_name(scenario, node, self.ids, words.lang))
            hours = window_text(words, scenario.window(node))
            forms = (FULL, NAME, BRIEF)
            self._rows.append(
                {each: label_text.label_rows(theme, name, label, hours, each) for each in forms}
            )

    def label_forms(self, node: int) -> Json:
        """The rows of each form of a label."""
        return {
            form: [[text, font.size, font.bold, hex_of(colour)] for text, font, colour in rows]
            for form, rows in self._rows[node].items()
        }

    def at_each_zoom(self, lines: Sequence[Points]) -> list[Json]:
        """Labels keep off the `lines`. It stops where zooming changes no more."""
        starts = np.concatenate([NO_POINTS, *(line[:-1] for line in lines)])
        ends = np.concatenate([NO_POINTS, *(line[1:] for line in lines)])
        layouts = []
        for zoom in ZOOMS:
            layouts.append(layout := self._at(zoom, starts, ends))
            all_in_full = sum(form == FULL for _, form, *_ in layout["labels"]) == len(self._rows) - 1
            if zoom >= 1.5 and all_in_full and not layout["nudges"]:
                break
        return layouts

    def _at(self, zoom: float, starts: Points, ends: Points) -> Json:
        size, rings = self._projection.size * zoom, self._projection.places * zoom
        size += 2 * min(self.margin, max(size.real, size.imag) / 6) * (1 + 1j)
        box = (-size.real / 2, -size.imag / 2, size.real, size.imag)
        points = np.column_stack([rings.real, rings.imag])
        radius = ring_sizes.usual_radius(points, box, on_streets=self._scenario.streets is not None)
        radii, spots, labels = ring_sizes.ring_radii(self._scenario, radius), rings, []
        if radius >= ring_sizes.NUMBERED:
            spots = _nudged(rings, radii, box)
            if zoom <= MOST_ROAD_ZOOM:
                roads = RoadCover(box, starts * zoom, ends * zoom)
            else:
                roads = RoadCover((0, 0, 1, 1), FAR_AWAY, FAR_AWAY)
            roomy = radius >= ring_sizes.ROOMY or len(rings) - 1 <= label_text.FEW
            labels = self._placed(LabelSpots(box, spots, radii, roads, ()), spots, roomy)
        moved = np.flatnonzero(abs(spots - rings) > 0.5).tolist()
        return {
            "zoom": zoom,
            "radius": radius,
            "radii": rounded(radii, 1),
            "numbered": radius >= ring_sizes.NUMBERED,
            "roomy": radius >= ring_sizes.ROOMY,
            "nudges": [[node, *flat((spots - rings)[[node]], 1)] for node in moved],
            "labels": labels,
        }

    def _placed(self, spots: LabelSpots, rings: Points, roomy: bool) -> list[list[object]]:
        """Each label's node, its form, and the way from its ring to the middle of its top edge."""
        waiting = sorted(range(1, len(rings)), key=lambda node: not self._labels[node].strong)
        placed: list[list[object]] = []
        for form, worst in label_text.CHOICES if roomy else label_text.CROWDED_CHOICES:
            if not waiting:
                break
            sizes = np.array([_size(rows.get(form, [])) for rows in self._rows])
            boxes = spots.candidates(sizes, label_text.GAPS if roomy else label_text.CROWDED_GAPS, worst)
            for node in list(waiting):
                if self._rows[node][form] and (free := spots.free(boxes[node])):
                    spots.take(free[0])
                    waiting.remove(node)
                    left, top, width, _ = free[0]
                    offset = complex(left + width / 2, top) - rings[node]
                    placed.append([node, form, round(offset.real), round(offset.imag)])
        return placed


def _nudged(rings: Points, radii: Floats, box: Bounds) -> Points:
    """Only rings that nearly touch another are looked at, as a page lays out all that may come in sight."""
    close = abs(rings[:, None] - rings) < 1.5 * (radii[:, None] + radii)
    crowded = np.flatnonzero(close.sum(axis=1) > 1)
    spots = rings.copy()
    if 1 < len(crowded) <= ring_sizes.MOST_NUDGED:
        points = np.column_stack([rings.real, rings.imag])[crowded]
        spots[crowded] = ring_sizes.nudged_apart(points, radii[crowded], box) @ np.array([1, 1j])
    return spots


def _size(rows: list[Row]) -> complex:
    width = max((_width(text, font) for text, font, _ in rows), default=0)
    return complex(width + 2, sum(font.size + LEADING for _, font, _ in rows))


def _width(text: str, font: Font) -> float:
    """An estimate on the wide side, as the font is the reader's."""
    return sum(map(_ems, text)) * font.size * (1.06 if font.bold else 1)


def _ems(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1
    return 0.3 if letter in " .,:il" else 0.72 if letter.isupper() else 0.59


def _shortened(name: str) -> str:
    fitting = sum(SMALL.size * ems <= WIDEST for ems in accumulate(map(_ems, name[:WIDEST])))
    return name if fitting == len(name) else name[: fitting - 1] + "…"
