"""Deliveries: the simulated day, played."""

from functools import partial

from pygame import FRect

from assets.theme import ROW_HEIGHT
from render.content.captions import delivered_caption, distance_caption
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.controls import Scroll, choice, figures
from render.kit.kept_picture import KeptPicture
from render.kit.layout import Layout
from render.kit.target import Point
from render.map.day_map import Selection
from render.map.map_key import draw_key, key_area
from render.map.prepared_day import PreparedDay
from render.map.standing_in import draw_blank
from render.panels.charts import draw_day_charts
from render.panels.closing import CARD, StreetCloser
from render.panels.events import draw_events
from render.panels.inspector import Inspector
from render.panels.results import Results
from render.panels.time_axis import TimeAxis
from render.panels.timeline import Timeline
from render.panels.vehicles import draw_vehicles
from render.views.view import View, split_top
from render.work.ui_state import UiState

TRACKS = ("timeline", "charts", "results")
RESULTS_HEIGHT = 224
SECTION_GAP = 12
LEAST_EVENTS_HEIGHT = 27 + 3 * 23


class Deliveries(View):
    timed = True
    carried = ("selected", "track")

    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.selected: Selection | None = None
        self.track = "timeline"
        self._prepared = PreparedDay(self.document, self.viewport.rings)
        self._charts: KeptPicture[Day] = KeptPicture(self.document)
        self._vehicle_scroll, self.timeline = Scroll(), Timeline()
        self._inspector = Inspector(self.document, self.playback)
        self.results, self._closer = Results(ui), StreetCloser(ui, self.playback)
        self._places = self.document.current.scenario.places

    @property
    def day(self) -> Day | None:
        """None until the first day of a large scenario has been indexed."""
        return self._prepared.day(self.document.current.record, self.ui.theme)

    def opened(self) -> None:
        self.selected = None
        self.playback.playing = True

    def follow(self) -> None:
        day = self.day
        if day is None:
            self.playback.span(0, ())
            return
        self.playback.span(day.record.finish_time, day.marks)
        self.least_lower_height = RESULTS_HEIGHT if self.track == "results" else 0
        if self._places is not day.scenario.places and self._places != day.scenario.places:
            self.selected = None
            self.viewport.fit()
        self._places = day.scenario.places
        if (
            self.selected
            and self.selected.kind == "vehicle"
            and self.selected.number >= len(day.record.names)
        ):
            self.selected = None

    def key(self, name: str) -> None:
        self._closer.key(name)
        if name == "escape":
            self.selected = None

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        day = self.day
        if day is None:
            draw_blank(canvas, layout.map)
            return
        vehicle = self.selected.number if self.selected and self.selected.kind == "vehicle" else None
        self._paint_map(canvas, layout.map, day)
        self._paint_side(canvas, layout.side, day, vehicle)
        if self.track == "timeline":
            self.timeline.draw(canvas, layout.track, day, self.playback, vehicle, self._select_vehicle)
        elif self.track == "results":
            self.results.draw(canvas, layout.track, self.playback)
        else:
            axis = TimeAxis(layout.track, self.playback.end)
            self._charts.draw(canvas, day, layout.track, lambda own: draw_day_charts(own, axis, day))
            axis.playhead(canvas, self.playback, charts=2)

    def _paint_map(self, canvas: Canvas, rect: FRect, day: Day) -> None:
        sites = self.viewport.sites(day.scenario, rect)
        risks = self.results.risks if self.track == "results" else None
        tabs, key = FRect(6, rect.bottom - 29, 88 * len(TRACKS), 23), key_area(canvas, rect, day)
        card = FRect((rect.x + 6, key.bottom - 4), CARD)  # where a closure is set, and else a hint on that
        hint = FRect(card.x, card.y + 8, card.w, 24 * (sites.streets is not None))
        taken = [area for area in ((key, tabs, hint) if canvas.interactive else (key,)) if area]
        day_map = self._prepared.draw_map(
            canvas, day, sites, self.playback.position, self.selected, taken, risks
        )

        def tap(point: Point) -> None:
            selection = (
                day_map.selection_at(self.viewport.point_on(day_map.sites, point)) if day_map else None
            )
            if selection is None and self.selected is None and self.viewport.camera:
                self._closer.tap(point, self.viewport.camera, rect)
            self._select(selection)

        self.viewport.target(canvas, rect).tap = tap
        self.viewport.controls(canvas, sites)
        if not self.ui.shows_work:  # whose card has the same corner
            draw_key(canvas, key, day)
        self._closer.draw(canvas, card)
        choice(canvas, "track", tabs, TRACKS, self.track, partial(setattr, self, "track"))

    def _paint_side(self, canvas: Canvas, side: FRect, day: Day, vehicle: int | None) -> None:
        words, state = canvas.words, day.at(self.playback.position)
        headline, rest = split_top(side, 46, 6)
        total = words.number(day.scenario.total_demand)
        pairs = [
            (distance_caption(words, day.scenario), words.length(day.driven)),
            (delivered_caption(words, day.scenario), f"{words.number(state.delivered)} / {total}"),
            (words("plan.split"), str(day.plan.splits)),
        ]
        widest = "0" * len(str(day.scenario.total_quanta)) + "." * bool(day.scenario.quantum.decimals)
        figures(canvas, headline, pairs, widest=["", f"{widest} / {total}", ""])

        inspecting = self._inspector.height(canvas, day, self.selected)
        spare = rest.h - inspecting - 2 * SECTION_GAP - 27
        rows = min(
            len(day.record.names), max(int(min(spare - LEAST_EVENTS_HEIGHT, rest.h / 2) / ROW_HEIGHT), 2)
        )
        listing, rest = split_top(rest, 27 + rows * ROW_HEIGHT + 0.1, SECTION_GAP)
        draw_vehicles(canvas, listing, self._vehicle_scroll, day, state, vehicle, self._select_vehicle)
        if inspecting:
            inspector, rest = split_top(rest, inspecting, SECTION_GAP)
            canvas.rule(inspector.x, inspector.y - SECTION_GAP / 2, inspector.w)
            self._inspector.draw(canvas, inspector, day, state, self.selected)
        if rest.h >= 27 + 23:
            canvas.rule(rest.x, rest.y - SECTION_GAP / 2, rest.w)
            draw_events(canvas, rest, day, self.playback)

    def _select_vehicle(self, index: int) -> None:
        selection = Selection("vehicle", index)
        self._select(None if selection == self.selected else selection)

    def _select(self, selection: Selection | None) -> None:
        self.selected = selection
        if selection and selection.kind == "vehicle" and (day := self.day):
            self._vehicle_scroll.wanted = selection.number
            self.timeline.show(day, selection.number)
