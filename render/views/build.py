"""Build routes: the construction heuristic, one decision a step."""

import math
from dataclasses import replace
from functools import partial

from pygame import FRect

from assets.theme import BUTTON_HEIGHT, SMALL, TINY, Colour
from render.content.colours import route_colours
from render.content.sentences import decision_question, decision_sentence
from render.dialogs.menu import Item, show_menu
from render.kit.canvas import Canvas
from render.kit.controls import button, figures, row_of, switch
from render.kit.layout import Layout
from render.kit.memo import Memo
from render.map.build_map import draw_build_map
from render.map.standing_in import KeptMap, draw_blank
from render.panels.flowchart import draw_flowchart
from render.panels.steps import draw_steps
from render.views.view import View, split_top
from render.work.construction import Construction, paper_options
from render.work.ui_state import UiState
from solver.construction import Decision
from solver.options import NEXT_RULES, START_RULES, THRESHOLD_RULES

CONTROLS = {"start": START_RULES, "threshold": THRESHOLD_RULES, "next": NEXT_RULES}


class Build(View):
    """Step 0 counts the routes, each decision is a step, and the last step orders the stops.

    With `predict` on, each decision is first asked, half a step before it is taken.
    """

    carried = ("predict",)

    def __init__(self, ui: UiState) -> None:
        super().__init__(ui)
        self.predict = False
        self.construction: Construction | None = None
        self._colours: Memo[list[Colour]] = Memo()
        self._marks: Memo[list[float]] = Memo()
        self._map = KeptMap(self.document)

    def follow(self) -> None:
        before, self.construction = self.construction, self.document.constructor.of(self.document.current)
        if before and self.construction and before.plan.scenario is not self.construction.plan.scenario:
            self.viewport.fit()
        if self.construction:
            end, parts = len(self.construction.decisions) + 1, 1 + self.predict
            marks = self._marks.get((end, parts), lambda: [n / parts for n in range(parts * (end - 1) + 1)])
            self.playback.span(end, marks)

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        construction = self.construction
        pickers, rest = split_top(layout.side, 44, 10)
        self._paint_pickers(canvas, pickers)
        if construction is None:
            draw_blank(canvas, layout.map)
            return
        scenario, steps = construction.plan.scenario, construction.decisions
        position = self.playback.position
        asking = self.predict and position % 1 >= 0.5 and position < len(steps)
        step = math.ceil(position) if asking else int(position)
        decision = steps[step - 1] if 1 <= step <= len(steps) else None
        colours = self._colours.get(
            (construction.plan, canvas.theme),
            lambda: route_colours(scenario, construction.plan.routes, canvas.theme.routes),
        )

        sites = self.viewport.sites(scenario, layout.map)
        self._map.draw(
            canvas,
            sites,
            (construction, step, asking),
            lambda own: draw_build_map(own, sites, self.viewport.rings, construction, colours, step, asking),
        )
        self.viewport.target(canvas, layout.map)
        self.viewport.controls(canvas, sites)

        values, rest = split_top(rest, 46, 8)
        chart, foot = split_top(rest, rest.h - 28, 4)
        self._paint_values(canvas, values, construction, step, decision, asking)
        draw_flowchart(canvas, chart, _lit(step, decision, asking))
        switch(
            canvas, "build.predict", foot, self.predict, partial(setattr, self, "predict", not self.predict)
        )

        def colour_of(step: int) -> Colour:
            return colours[steps[step - 1].route - 1] if step <= len(steps) else canvas.theme.ink

        sentence, aside = self._sentences(canvas, construction, step, decision, asking)
        draw_steps(canvas, layout.track, self.playback, sentence, aside, colour_of)

    def _paint_pickers(self, canvas: Canvas, rect: FRect) -> None:
        variant = paper_options(self.document.current).variant
        for control, column in zip(CONTROLS, row_of(rect, 3), strict=True):
            canvas.text(
                canvas.words(f"build.{control}"),
                (column.x, column.y + 5),
                TINY,
                canvas.theme.soft,
                room=column.w,
            )
            spot = FRect(column.x, column.bottom - BUTTON_HEIGHT + 2, column.w, BUTTON_HEIGHT - 2)
            text = canvas.words(f"{control}.{getattr(variant, control)}")
            button(
                canvas,
                f"build.{control}",
                spot,
                partial(self._pick, control, spot),
                text,
                menu=True,
                font=SMALL,
            )

    def _pick(self, control: str, anchor: FRect) -> None:
        options = paper_options(self.document.current)
        items = [
            Item(
                f"{control}.{rule}",
                partial(self.document.solve, replace(options, **{control: rule})),  # type: ignore[arg-type]
                rule == getattr(options, control),
                self.ui.words(f"{control}_note.{rule}"),
            )
            for rule in CONTROLS[control]
        ]
        show_menu(self.ui, anchor, items)

    def _paint_values(
        self,
        canvas: Canvas,
        rect: FRect,
        construction: Construction,
        step: int,
        decision: Decision | None,
        asking: bool,
    ) -> None:
        plan, words = construction.plan, canvas.words
        room = threshold = None
        spare = (plan.max_routes or 0) * plan.scenario.capacity_quanta - plan.scenario.total_quanta
        if decision:
            room, threshold = decision.room if asking else decision.room_after, decision.threshold
            spare = decision.spare - (room if decision.closes and not asking else 0)
        elif step and construction.decisions:
            spare = construction.decisions[-1].spare - construction.decisions[-1].room_after
        values = {"room": room, "threshold_value": threshold, "spare": spare}
        pairs = [
            (
                words(f"build.{name}"),
                "–" if quanta is None else words.number(plan.scenario.quantum.amount(quanta)),
            )
            for name, quanta in values.items()
        ]
        figures(canvas, rect, pairs)

    def _sentences(
        self, canvas: Canvas, construction: Construction, step: int, decision: Decision | None, asking: bool
    ) -> tuple[str, str]:
        """What happens at this step, and a word on why."""
        words, plan = canvas.words, construction.plan
        scenario, variant = plan.scenario, plan.variant
        assert variant

        def amount(quanta: int) -> str:
            return words.number(scenario.quantum.amount(quanta))

        if decision is None and step:
            before = words.length(replace(plan, routes=construction.built).distance)
            after = words.length(plan.distance)
            key = "ordered" if all(route.proved for route in plan.routes) else "improved"
            ordered = words(f"build.{key}" + "_already" * (before == after), before=before, after=after)
            if scenario.has_rules:
                return ordered, words("build.knows_no_rules")
            return ordered, words("build.see_order") if canvas.interactive else ""
        if decision is None:
            allowed = plan.max_routes or 0
            sentence = words(
                "build.count",
                count=scenario.fewest_routes,
                demand=amount(scenario.total_quanta),
                capacity=amount(scenario.capacity_quanta),
                allowed=allowed,
                spare=amount(allowed * scenario.capacity_quanta - scenario.total_quanta),
            )
            if not self.document.current.plan.variant:
                return sentence, words("build.other_plan")
            return sentence, words("build.labels") + f" {words('build.begin')}" * canvas.interactive
        if asking:
            return decision_question(decision, scenario, variant, words), ""
        values = {
            "b": amount(decision.room_after),
            "A": amount(decision.threshold),
            "S": amount(decision.spare),
        }
        if decision.closes:
            aside = words(
                "build.closed" if decision.room_after <= decision.threshold else "build.nobody", **values
            )
        else:
            aside = words("build.open", **values)
        if decision.step == "1":
            aside = f"{words(f'build.why_{variant.threshold}', count=decision.routes_left, **values)} {aside}"
        return decision_sentence(decision, scenario, variant, words), aside


def _lit(step: int, decision: Decision | None, asking: bool) -> set[str]:
    if decision is None:
        return {"order" if step else "0"}
    if asking:
        return {decision.step[0]}
    return {decision.step, "3"} if decision.closes else {decision.step}
