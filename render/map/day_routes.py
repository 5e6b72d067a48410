"""The routes of a day in motion: pale until they are driven, and then strong. Detours are highlighted."""

from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

from assets.theme import Colour, Theme, blend
from render.content.day import Day
from render.content.detours import changes_of_way
from render.content.poses import Pose
from render.content.roads import RoadLine
from render.content.tracing import is_traced
from render.map.lines import Line, line_width, lines_of, roads_of
from render.map.painter import MapPainter
from render.map.sites import Sites
from sim.spans import ON_THE_ROAD, Activity, Task

DETOUR_WIDTH = 12


def detour_colour(theme: Theme) -> Colour:
    return blend(theme.highlighter, theme.ground, 0.25)


class DayRoutes:
    """Routes and legs are counted from 0. Legs also have an index among those of all routes."""

    def __init__(self, day: Day, sites: Sites) -> None:
        self._day, self._on_streets = day, sites.streets is not None
        self._lines = _driven_lines(day, line_width(sites, len(day.paths)))
        self.firsts = [0, *accumulate(len(path) - 1 for path in day.paths)]  # each route's first index
        self.traced = is_traced(day.paths)
        changes = [(self.firsts[each.route] + each.leg, each) for each in changes_of_way(day.record)]
        others = [
            self._lines[index]._replace(track=track)
            for index, change in changes
            for track in (change.before, change.given_up, change.taken)
        ]
        self.all_roads = roads_of([*self._lines, *others], sites)
        self.roads, rest = self.all_roads[: len(self._lines)], self.all_roads[len(self._lines) :]
        self._detours = list(
            zip((index for index, _ in changes), rest[::3], rest[1::3], rest[2::3], strict=True)
        )
        self._detour_times = [change.time for _, change in changes]

    def road(self, route: int, leg: int) -> RoadLine:
        """As it is driven."""
        return self.roads[self.firsts[route] + leg]

    def detours_by(self, time: float) -> int:
        return bisect_right(self._detour_times, time)

    def draw_planned(self, painter: MapPainter, detours: int) -> None:
        """The ways that the trucks mean to take, once so many `detours` have been chosen."""
        canvas, chosen = painter.canvas, self._detours[:detours]
        for *_, taken in chosen:
            canvas.path(taken.points, detour_colour(canvas.theme), DETOUR_WIDTH, round_joints=True)
        fade = 0.5 if self.traced else 0.62 if len(self._day.paths) < 100 else 0.76
        fade *= 0.8 if self._on_streets else 1  # a line has to be bolder to be told from the streets
        pale = {colour: canvas.theme.pale(colour, fade) for colour in set(self._day.colours)}
        thinner = 0.7 if self._on_streets else 0.6
        lines = [
            Line(a, b, pale[colour], max(thinner * width, 1), self.traced)
            for a, b, colour, width, *_ in self._lines
        ]
        painter.lines(lines, self._intended(detours))
        for index, _, given_up, _ in chosen:
            canvas.path(given_up.points, self._lines[index].colour, 2, dashed=True)

    def driven_by(self, time: float) -> int:
        """How many legs are drawn strong from end to end."""
        return bisect_right(self._finishes, time, key=lambda finish: finish[0])

    def draw_driven(self, painter: MapPainter, legs: slice) -> None:
        """`legs` are counted in the order in which they are finished."""
        for _, index in self._finishes[legs]:
            painter.line(self._lines[index], self.roads[index])

    def draw_trail(self, painter: MapPainter, task: Task, pose: Pose, selected: bool) -> None:
        """The part of its leg that is behind a truck."""
        index = self.firsts[task.route - 1] + task.leg
        line, traced = self._lines[index], self.traced
        if pose.driven > 0 and (task.activity in ON_THE_ROAD or (task.node and not traced)):
            width = line.width + selected if traced or selected else 1
            painter.line(line._replace(width=width, arrow=traced), self.roads[index], pose.driven)

    def draw_selected(self, painter: MapPainter, routes: tuple[int, ...], task: Task, time: float) -> None:
        """A vehicle's `routes`, counted from 1: bold so far, and dashed to the end of the present one."""
        roads = self._intended(self.detours_by(time))
        arrived = task.node > 0 and task.activity not in ON_THE_ROAD
        for route in routes[: routes.index(task.route) + 1] if routes else ():
            for leg, index in enumerate(range(self.firsts[route - 1], self.firsts[route])):
                line = self._lines[index]
                if route != task.route or task.activity is Activity.HOME or leg < task.leg + arrived:
                    painter.line(line._replace(width=line.width + 1), roads[index])
                else:
                    painter.line(line._replace(width=max(line.width, 2), dashed=True), roads[index])

    def _intended(self, detours: int) -> list[RoadLine]:
        """A detour does not show before its truck has chosen it."""
        roads = list(self.roads)
        for index, before, *_ in reversed(self._detours[detours:]):
            roads[index] = before
        return roads

    @cached_property
    def _finishes(self) -> list[tuple[float, int]]:
        ends = self._day.ends if self.traced else {}
        return sorted(
            (end, self.firsts[task.route - 1] + task.leg)
            for task, end in ends.items()
            if task.activity is Activity.DRIVING
        )


def _driven_lines(day: Day, width: float) -> list[Line]:
    lines, tracks = [], day.record.tracks
    for number, (path, colour) in enumerate(zip(day.paths, day.colours, strict=True), 1):
        own = lines_of(path, colour, width)
        if tracks:
            own = [line._replace(track=tracks.of(number, leg)) for leg, line in enumerate(own)]
        lines += own
    return lines
