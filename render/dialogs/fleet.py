"""The Fleet panel: the settings of the day, the rules and the prices, each applied at once."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from pygame import FRect

from assets.theme import BODY, SMALL
from render.dialogs.fleet_chart import FleetChart
from render.dialogs.frames import popup
from render.kit.canvas import Canvas
from render.kit.controls import button, choice, field, typed_number
from render.work.open_plan import undisturbed
from render.work.ui_state import UiState
from scenarios.fleet import DISPATCH_RULES
from scenarios.prices import Prices


class Range(NamedTuple):
    """What a field takes, and how its two buttons change it."""

    least: float
    step: float  # 0 steps by a tenth of the value
    whole: bool = False


DAY = {
    "vehicles": Range(1, 1, whole=True),
    "docks": Range(1, 1, whole=True),
    "speed": Range(0.000001, 0),
    "load_time": Range(0, 5),
    "unload_time": Range(0, 5),
    "stop_time": Range(0, 1),
    "variability": Range(0, 0.1),
    "seed": Range(0, 1, whole=True),
}
RULES = {
    "shift": Range(0, 30),
    "max_visits": Range(1, 1, whole=True),
    "least_drop": Range(0, 5),
    "margin": Range(0, 5),
}
PRICES = {"vehicle": Range(0, 10), "distance": Range(0, 0.5), "hour": Range(0, 5), "late": Range(0, 1)}
PAGES = ("day", "rules", "prices")
SIZE, ROW, CONTROLS_WIDTH = (400, 566), 34, 180


class FleetPanel:
    """An empty field means the default, which it shows in grey."""

    def __init__(self, ui: UiState, anchor: FRect) -> None:
        self._ui, self._document, self._anchor = ui, ui.document, anchor
        self.chart = FleetChart(ui.document)

    def __call__(self, canvas: Canvas) -> None:
        area = popup(canvas, self._ui, self._anchor, SIZE).inflate(-32, -24)
        page, turn_to = self._ui.fleet_page, partial(setattr, self._ui, "fleet_page")
        choice(canvas, "fleet_page", FRect(area.topleft, (area.w, 26)), PAGES, page, turn_to)
        lines = [FRect(area.x, area.y + 38 + row * ROW, area.w, 28) for row in range(len(DAY) + 1)]
        {"day": self._draw_day, "rules": self._draw_rules, "prices": self._draw_prices}[page](canvas, lines)
        top = lines[-1].bottom + 12
        canvas.rule(area.x, top - 4, area.w)
        self.chart.draw(canvas, FRect(area.x, top, area.w, area.bottom - top))

    def _draw_day(self, canvas: Canvas, lines: list[FRect]) -> None:
        words, document = canvas.words, self._document
        fleet, record = document.current.fleet, document.current.record
        for line, (name, allowed) in zip(lines, DAY.items(), strict=False):
            chosen = document.seed if name == "seed" else getattr(fleet, name)
            used = document.seed if name == "seed" else getattr(record.fleet, name)
            if name == "speed" and document.problem.travel_times and not document.problem.streets:
                canvas.text(words("fleet.no_speed"), line.midleft, SMALL, canvas.theme.soft, room=line.w)
                continue
            steps_from = len(record.names) if used is None else used
            _draw_number(
                canvas, line, f"fleet.{name}", allowed, chosen, used, steps_from, partial(self._set, name)
            )
        line, mishaps = lines[-1], len(record.fleet.breakdowns) + len(record.fleet.closures)
        text = words("fleet.mishaps" if document.problem.streets else "fleet.breakdowns", count=mishaps)
        canvas.text(text, line.midleft, room=line.w - CONTROLS_WIDTH - 8)
        clear = partial(document.set_fleet, undisturbed(fleet)) if fleet != undisturbed(fleet) else None
        spot = FRect(line.right - CONTROLS_WIDTH, line.y, CONTROLS_WIDTH, line.h)
        button(canvas, "fleet.clear", spot, clear, words("fleet.clear"), font=SMALL)

    def _draw_rules(self, canvas: Canvas, lines: list[FRect]) -> None:
        words, scenario, open_plan = canvas.words, self._document.history.present, self._document.current
        depot_closes = scenario.shift_ends if scenario.shift_ends < float("inf") else None
        defaults = {"shift": depot_closes, "max_visits": None, "least_drop": 0, "margin": 0}
        # With no limit yet, the buttons start from about what the open plan does.
        unlimited = {"shift": 30 * round(open_plan.record.finish_time / 30), "max_visits": 2}
        for line, (name, allowed) in zip(lines, RULES.items(), strict=False):
            chosen, used = getattr(scenario.rules, name), defaults[name]
            steps_from = unlimited[name] if used is None else used
            _draw_number(
                canvas, line, f"rule.{name}", allowed, chosen, used, steps_from, partial(self._set_rule, name)
            )
        help_area = lines[4].union(lines[6]).move(0, 4)
        canvas.paragraph(words("rule.help"), help_area, SMALL, canvas.theme.soft)
        canvas.text(words("dispatch.title"), (lines[7].x, lines[7].centery + 4), BODY, room=lines[7].w)
        chosen = open_plan.fleet.dispatch or DISPATCH_RULES[0]
        choice(canvas, "dispatch", lines[8], DISPATCH_RULES, chosen, partial(self._set, "dispatch"))

    def _draw_prices(self, canvas: Canvas, lines: list[FRect]) -> None:
        words, open_plan = canvas.words, self._document.current
        for line, (name, allowed) in zip(lines, PRICES.items(), strict=False):
            chosen = getattr(open_plan.fleet.prices or Prices(), name) or None
            _draw_number(canvas, line, f"price.{name}", allowed, chosen, 0, 0, partial(self._set_price, name))
        canvas.paragraph(words("price.help"), lines[4].union(lines[6]), SMALL, canvas.theme.soft)
        if (cost := open_plan.record.cost) is not None:
            canvas.text(words("price.total", cost=words.number(cost, 2)), lines[8].midleft, room=lines[8].w)

    def _set(self, name: str, value: Any) -> None:
        fleet = self._document.current.fleet
        if name == "seed":
            self._document.set_fleet(fleet, value or 0)
        else:
            self._document.set_fleet(replace(fleet, **{name: value}))

    def _set_rule(self, name: str, value: Any) -> None:
        """Rules belong to the scenario, so this is an edit."""
        scenario = self._document.history.present
        self._document.edit(replace(scenario, rules=replace(scenario.rules, **{name: value or None})))

    def _set_price(self, name: str, value: Any) -> None:
        prices = (self._document.current.fleet.prices or Prices())._replace(**{name: value or 0})
        self._set("prices", prices if any(prices) else None)


def _draw_number(
    canvas: Canvas,
    line: FRect,
    name: str,
    allowed: Range,
    chosen: float | str | None,
    default: float | None,
    steps_from: float,
    apply: Callable[[Any], object],
) -> None:
    """A label, and a field between two buttons. A `default` of None is no limit."""
    words = canvas.words

    def enter(text: str) -> None:
        if allowed.whole and text.strip().isdecimal() and int(text) >= allowed.least:
            apply(int(text))  # a seed can have more digits than a float holds
        elif name == "rule.least_drop" and "%" in text:
            apply(text)
        else:
            apply(typed_number(canvas, text, allowed.least, whole=allowed.whole) if text.strip() else None)

    def step(sign: int) -> None:
        if isinstance(chosen, str):
            apply(f"{min(max(float(chosen.rstrip('%')) + sign * allowed.step, 0), 100)}%")
            return
        value = steps_from if chosen is None else chosen
        value = round(value + sign * allowed.step, 6) if allowed.step else float(f"{value * 1.1**sign:.3g}")
        # A dock for every vehicle is no limit.
        apply(None if name == "fleet.docks" and value >= steps_from else max(value, allowed.least))

    canvas.text(words(name), line.midleft, BODY, room=line.w - CONTROLS_WIDTH - 8)
    less, more = FRect(line.right - CONTROLS_WIDTH, line.y, 28, 28), FRect(line.right - 28, line.y, 28, 28)
    button(canvas, f"{name}.less", less, partial(step, -1), icon="minus")
    button(canvas, f"{name}.more", more, partial(step, 1), icon="plus")
    hint = words("fleet.no_limit") if default is None else words.number(default, 1)
    text = "" if chosen is None else words.number(chosen) if isinstance(chosen, float) else str(chosen)
    field(canvas, name, FRect(less.right + 4, line.y, CONTROLS_WIDTH - 64, 28), text, enter, hint)
