"""The routes of a day in motion: pale until they are driven, and then strong."""

from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

from render.content.day import Day
from render.content.poses import Pose
from render.content.roads import RoadLine
from render.map.lines import line_width, lines_of, roads_of
from render.map.painter import MapPainter
from render.map.sites import Sites
from sim.spans import Activity, Task

# Past either of these, only the leg that a truck is on is drawn strong.
MOST_TRACED_ROUTES, MOST_TRACED_LEGS = 20, 400


class DayRoutes:
    """Routes and legs are counted from 0."""

    def __init__(self, day: Day, sites: Sites) -> None:
        self._day, self._on_streets, width = day, sites.streets is not None, line_width(sites, len(day.paths))
        self._lines = [
            line
            for path, colour in zip(day.paths, day.colours, strict=True)
            for line in lines_of(path, colour, width)
        ]
        self.firsts = [
            0,
            *accumulate(len(path) - 1 for path in day.paths),
        ]  # each route's first leg among all
        self.roads = roads_of(self._lines, sites)
        self.traced = len(day.paths) <= MOST_TRACED_ROUTES and len(self._lines) <= MOST_TRACED_LEGS

    def road(self, route: int, leg: int) -> RoadLine:
        return self.roads[self.firsts[route] + leg]

    def draw_planned(self, painter: MapPainter) -> None:
        fade = 0.5 if self.traced else 0.62 if len(self._day.paths) < 100 else 0.76
        # Among streets, a line has to be bolder to be told from them.
        fade, thinner = (fade, 0.7) if self._on_streets else (fade, 0.6)
        pale = {colour: painter.canvas.theme.pale(colour, fade) for colour in set(self._day.colours)}
        for line, road in zip(self._lines, self.roads, strict=True):
            width = max(thinner * line.width, 1)
            painter.line(line._replace(colour=pale[line.colour], width=width, arrow=self.traced), road)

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
        if pose.driven > 0 and (task.activity is Activity.DRIVING or (task.node and not traced)):
            width = line.width + selected if traced or selected else 1
            painter.line(line._replace(width=width, arrow=traced), self.roads[index], pose.driven)

    def draw_selected(self, painter: MapPainter, routes: tuple[int, ...], task: Task) -> None:
        """A vehicle's `routes`, counted from 1: bold so far, and dashed to the end of the present one."""
        for route in routes[: routes.index(task.route) + 1] if routes else ():
            for leg, index in enumerate(range(self.firsts[route - 1], self.firsts[route])):
                line, arrived = self._lines[index], task.node > 0 and task.activity is not Activity.DRIVING
                if route != task.route or task.activity is Activity.HOME or leg < task.leg + arrived:
                    painter.line(line._replace(width=line.width + 1), self.roads[index])
                else:
                    painter.line(line._replace(width=max(line.width, 2), dashed=True), self.roads[index])

    @cached_property
    def _finishes(self) -> list[tuple[float, int]]:
        ends = self._day.ends if self.traced else {}
        return sorted(
            (end, self.firsts[task.route - 1] + task.leg)
            for task, end in ends.items()
            if task.activity is Activity.DRIVING
        )
