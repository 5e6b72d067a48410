"""The selected stop of a plan made by hand: its quantity, and buttons for those who would rather not drag."""

from collections.abc import Callable
from functools import partial

from pygame import FRect

from assets.theme import SMALL
from render.content.faults import customer_title
from render.kit.canvas import Canvas
from render.kit.controls import button, field, heading, row_of, typed_number
from render.kit.target import Action
from render.work.hand_plan import HandPlan, StopAt
from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import Quantum, decimals_of

FIELD_SIZE = (84, 29)


class StopForm:
    def __init__(
        self,
        set_quantity: Callable[[StopAt, int], object],
        move: Callable[[StopAt, StopAt], object],
        remove: Action,
    ) -> None:
        self._set_quantity, self._move, self._remove = set_quantity, move, remove

    def draw(self, canvas: Canvas, rect: FRect, hand: HandPlan, at: StopAt | None) -> None:
        words, scenario = canvas.words, hand.scenario
        if at is None:
            if hand.routes:
                canvas.paragraph(words("hand.choose"), rect, SMALL, canvas.theme.soft)
            return

        def enter(text: str) -> None:
            self._set_quantity(at, _typed_quanta(canvas, scenario.quantum, text))

        stop = hand.stop(at)
        title = words("hand.stop", customer=customer_title(scenario, stop.node, words), route=at.route + 1)
        box = FRect(heading(canvas, rect, title).topleft, FIELD_SIZE)
        quantity = field(canvas, "hand.quantity", box, words.number(stop.quantity_in(scenario)), enter)
        quantity.tip = words("hand.quantity")
        *spots, last = row_of(FRect(box.right + 8, box.y, rect.w - box.w - 8, box.h), 5, 4)
        for (key, (icon, to)), spot in zip(_moves(hand, at).items(), spots, strict=True):
            click = partial(self._move, at, to) if to else None
            button(canvas, f"hand.{key}", spot, click, icon=icon, tip=words(f"hand.{key}"))
        button(canvas, "hand.remove", last, self._remove, icon="close", tip=words("hand.remove"))


def _moves(hand: HandPlan, at: StopAt) -> dict[str, tuple[str, StopAt | None]]:
    """Each button's icon, and where it takes the stop. Below the last route is a new one."""
    last = len(hand.routes[at.route].stops) - 1
    ends = [StopAt(index, len(route.stops)) for index, route in enumerate(hand.routes)]
    new_route = StopAt(len(ends), 0) if last else None
    return {
        "earlier": ("back", at._replace(position=at.position - 1) if at.position else None),
        "later": ("forward", at._replace(position=at.position + 2) if at.position < last else None),
        "previous_route": ("above", ends[at.route - 1] if at.route else None),
        "next_route": ("down", [*ends, new_route][at.route + 1]),
    }


def _typed_quanta(canvas: Canvas, quantum: Quantum, text: str) -> int:
    amount = typed_number(canvas, text, least=0)
    if decimals_of(amount) > quantum.decimals or quantum.quanta(amount) > limits.QUANTA:
        step = canvas.words.number(quantum.amount(1))
        raise InputError(canvas.words("hand.bad_quantity", text=text, step=step))
    return quantum.quanta(amount)
