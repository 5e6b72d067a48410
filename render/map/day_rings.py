"""The rings of a day in motion: they open, fill as the goods come, and are marked if they come late."""

import math
from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import chain

from render.content.day import Day
from render.content.opening import LATE, SHUT, standing_at
from render.content.ring_sizes import NUMBERED, ROOMY
from render.map.painter import Blit, MapPainter
from render.map.rings import Ring, Slice
from render.map.sites import Sites
from render.map.window_signs import window_sign

RISK_BAND = 5  # the width of the band round a ring that shows its risk


class DayRings:
    """Small rings are too many to stamp in every frame. They change in steps, on a picture that is kept."""

    def __init__(self, day: Day, sites: Sites) -> None:
        self._day, self._sites = day, sites
        self.small = sites.radius < NUMBERED
        self._settled: dict[tuple[int, bool, bool], Blit] = {}
        self._changed: list[list[Blit]] = []  # what each change stamps, as far as the day has been shown
        self._turn = -1
        self._blits: dict[int, Blit] = {}  # by node
        self._filling: list[int] = []

    def draw(self, painter: MapPainter, time: float) -> None:
        """From one turn of events to the next, only the rings of customers being served change."""
        nodes, turn = self._sites.customers, bisect_right(self._turns, time)
        if turn != self._turn:
            self._turn, self._blits = turn, {node: self._blit(painter, node, time) for node in nodes}
            self._filling = [node for node in nodes if self._is_filling(node, time)]
        self._blits.update((node, self._blit(painter, node, time)) for node in self._filling)
        painter.canvas.surface.fblits(list(self._blits.values()))

    def draw_signs(self, painter: MapPainter, time: float) -> None:
        for node in self._sites.customers if self._day.scenario.windows and not self.small else ():
            if standing := standing_at(self._day, node, time):
                painter.canvas.surface.blit(*window_sign(painter.canvas, self._sites, node, standing))

    def draw_risks(self, painter: MapPainter, risks: Sequence[float] | None) -> None:
        """A band that goes as far round a ring as the share of days on which its customer is served late."""
        theme, band = painter.canvas.theme, min(RISK_BAND, 0.7 * self._sites.radius)
        for node in self._sites.customers if risks else ():
            if risks and (risk := math.ceil(50 * risks[node]) / 50):
                ring = (Slice(theme.danger, risk, 1), Slice(theme.rule, 1 - risk, 1))
                painter.canvas.surface.blit(*painter.ring(node, ring[: 1 + (risk < 1)], wider=band))

    def changes_by(self, time: float) -> int:
        return bisect_right(self._changes, (time, math.inf))

    def draw_changes(self, painter: MapPainter, changes: slice) -> None:
        for time, node in self._changes[len(self._changed) : changes.stop]:
            blits = [self._blit(painter, node, time)]
            if self._day.scenario.windows and standing_at(self._day, node, time) == LATE:
                blits.append(window_sign(painter.canvas, self._sites, node, LATE))
            self._changed.append(blits)
        painter.canvas.surface.fblits(chain.from_iterable(self._changed[changes]))

    @cached_property
    def _changes(self) -> list[tuple[float, int]]:
        """When each small ring changes, in order."""
        nodes, visits, windows = self._sites.customers, self._day.visits, self._day.scenario.windows
        changes = [(visit.end, node) for node in nodes for visit in visits[node]]
        if windows:
            changes += [(windows[node].opens, node) for node in nodes if windows[node].opens]
            changes += [(visit.arrives, node) for node in nodes for visit in visits[node] if visit.late]
        return sorted(changes)

    @cached_property
    def _turns(self) -> list[float]:
        """When any customer opens, or starts or ends being served."""
        visits = [visits for visits in self._day.visits if visits]
        opening = [window.opens for window in self._day.scenario.windows]
        return sorted([*opening, *(each[0].start for each in visits), *(each[-1].end for each in visits)])

    def _is_filling(self, node: int, time: float) -> bool:
        visits = self._day.visits[node]
        return bool(visits) and visits[0].start <= time < visits[-1].end

    def _blit(self, painter: MapPainter, node: int, time: float) -> Blit:
        visits = self._day.visits[node]
        shut = bool(self._day.scenario.windows) and standing_at(self._day, node, time) == SHUT
        if self._is_filling(node, time):
            return painter.ring(node, self._slices(node, time))
        # Most rings are wholly pale or wholly full at any one time.
        key = (node, shut, bool(visits) and time >= visits[-1].end)
        if key not in self._settled:
            self._settled[key] = painter.ring(node, self._slices(node, time), shut)
        return self._settled[key]

    def _slices(self, node: int, time: float) -> Ring:
        """A small ring fills in fewer steps, so that fewer have to be painted."""
        day, radius = self._day, self._sites.radius
        if self.small:
            return tuple(
                Slice(day.colours[visit.route], visit.quanta, time >= visit.end) for visit in day.visits[node]
            )
        steps = 120 if radius >= ROOMY else 24
        return tuple(
            Slice(
                day.colours[visit.route], visit.quanta, int(day.share_unloaded(visit, time) * steps) / steps
            )
            for visit in day.visits[node]
        )
