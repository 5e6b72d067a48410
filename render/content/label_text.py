"""What a customer's label says, in the window and on a web page."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from assets.theme import SMALL, SMALL_BOLD, TINY, TINY_BOLD, Colour, Font, Theme
from assets.words import Words
from render.content.label_spots import ON_A_ROAD
from render.content.names import place_name
from render.content.shares import Share
from scenarios.scenario import Scenario

# Round the places of a map, for their labels:
MARGIN, CROWDED_MARGIN, CROWD = 62, 40, 60  # a crowd has no labels to leave room for
WIDEST = 140
FEW = 30  # so few customers have full labels, however small their rings
GAPS, CROWDED_GAPS = (6, 13), (3.5,)  # between a ring and its label
MOST_LISTED = 4  # deliveries named in one label
LEADING = 3  # between the rows of a label
FULL, NAME, BRIEF = "full", "name", "brief"
# The forms that are tried in turn, each with the cost that its spot has to stay under.
CHOICES = ((FULL, ON_A_ROAD), (NAME, ON_A_ROAD), (FULL, math.inf), (BRIEF, math.inf))
CROWDED_CHOICES = ((BRIEF, ON_A_ROAD),)  # there, no label is better than one on a road
Row = tuple[str, Font, Colour]


class Label(NamedTuple):
    """What to say of a customer where there is room, and where there is little."""

    detail: str
    brief: str = ""
    strong: bool = False  # placed first, and in bold
    alarming: bool = False


def split_label(
    words: Words, scenario: Scenario, shares: Sequence[Share], names: Sequence[str] = ()
) -> Label:
    """`60`, or for a split `40 C + 20 E`, with the `names` of the routes' vehicles if they are known."""
    amounts = [words.number(scenario.quantum.amount(share.quanta)) for share in shares]
    if len(shares) < 2:
        return Label(amounts[0] if amounts else "0")
    if len(shares) > MOST_LISTED:
        total = words.number(scenario.quantum.amount(sum(share.quanta for share in shares)))
        return Label(words("map.loads", total=total, count=len(shares)), total, True)
    named = [f"{amount} {names[share.route]}" for amount, share in zip(amounts, shares, strict=True) if names]
    return Label(" + ".join(named or amounts), "+".join(amounts), True)


def label_name(scenario: Scenario, node: int, ring_ids: Sequence[str], lang: str) -> str:
    """The place's name, or else an id that is too long for its ring."""
    place = scenario.places[node]
    return place_name(scenario, place, lang) or ("" if place.id == ring_ids[node] else place.id)


def label_rows(theme: Theme, name: str, label: Label, hours: str, form: str) -> list[Row]:
    colour = theme.danger if label.alarming else theme.ink if label.strong else theme.soft
    rows = [
        (name, SMALL, theme.ink),
        (label.detail, SMALL_BOLD if label.strong else SMALL, colour),
        (hours, TINY, theme.soft),
    ]
    if form == NAME:
        rows = [] if label.strong else rows[:1]
    elif form == BRIEF:
        rows = [(label.brief, TINY_BOLD if label.strong else TINY, colour)]
    return [row for row in rows if row[0]]
