"""Plans as lines of text: DIMACS route lines, and CVRPLIB's .sol. A number is a customer's position."""

import re
from collections.abc import Iterator

from scenarios import limits
from scenarios.errors import InputError, naming
from scenarios.quantities import plain
from scenarios.tables.cells import doubtful_mark, is_number, measure_in, number_in
from scenarios.text.decoding import numbered_lines
from scenarios.text.numerals import MINUS_SIGNS, is_numeral
from solver.files.stated import StatedPlan, StatedStop
from solver.plan import Plan

DEPOT = StatedStop("0", None)
LABELLED = re.compile(
    r"(?:route|маршрут)\s*(?:[#№]?\s*\d+\s*[:.)=]|[#№]?\s*\d+\s(?=\s*\d)|:)(.*)", re.IGNORECASE
)
NEXT_ROUTE = re.compile(
    r"(?:(?<=[\d)])|(?<=depot|склад))[\s.,;|]*+(?=(?:route|маршрут)\s*+[#№]?\s*+\d++\s*+:)", re.IGNORECASE
)
# A list after a short label: `R1[1, 4]`, `Vehicle 2: [0, 2, 3, 0]`.
BRACKETED = re.compile(
    r"(?:r|v|t|route|vehicle|truck|tour|trip|маршрут|машина|рейс)[\s_#№]*\d+\s*+[:=]?\s*+(\[[\d\s,;]*\]),?",
    re.IGNORECASE,
)
LINK = r"[-=>→⟶➔➝⇒,;\s]"
# With any other label or none, a route is known by leaving the depot along a dash or an arrow.
UNLABELLED = re.compile(r"(?:[^:]*:)?\s*(0\s*(?:\(\s*0\s*\)\s*)?(?:[-=→⟶➔➝⇒]|\s\d+\s*\().*)")
STOP = re.compile(rf"{LINK}*+(\d{{1,9}})(?![\d.])\s*+(?:[(\[]([^()\[\]]*)[)\]])?")
# By hand, stops may go by name. A dash inside a name parts nothing on a line that has wider links.
WIDE_LINK = r"\s*(?:-*>|=>|[→⟶➔➝⇒])\s*|\s+-+\s+|(?<=\))\s*[-,;]\s*"
NARROW_LINK = r"\s*[-,;]\s*(?![^()]{0,20}\))"
NAMED_STOP = re.compile(r"([^()]*[^()\s])\s*(?:\(([^()]*)\))?")
TRIP = re.compile(r"(?:route|truck|vehicle|trip|маршрут|машина|рейс)[^:]{0,20}:(.*)", re.IGNORECASE)
LENGTH = re.compile(r"(?<=[-\s>→]0)\s*=\s*\d[^-]*$")  # as in "... - 0 = 117"
LONGEST_NAMED_LINE = 5_000
REMARK = re.compile(r"\s*[|,;(\[#]?\s*[^\W\d]")  # such as "| load 10", after the return to the depot
COST = re.compile(
    r"(total|общая|общее)?[ _]*(?:cost|distance|length|objective(?: value)?|стоимость|длина|расстояние)"
    r"[\s:=]*+(\d[\d.,]*+(?:e[-+]?\d+)?)[^\d]*",
    re.IGNORECASE,
)


def read(text: str) -> StatedPlan:
    routes: list[list[StatedStop]] = []
    costs: dict[str, list[str]] = {"total": [], "labelled": [], "bare": []}
    for number, line in _lines(text):
        with naming(f"line {number}"):
            if named := _named_stops(line):
                routes.append(named)
            elif route := LABELLED.fullmatch(line) or UNLABELLED.fullmatch(line) or BRACKETED.fullmatch(line):
                routes.append(_stops(route[1]))
            elif cost := COST.fullmatch(line):
                costs["total" if cost[1] else "labelled"].append(cost[2].rstrip(".,"))
            elif is_numeral(line):
                costs["bare"].append(line)  # the challenge's form: the cost, the machine, the time
            elif re.search(rf"\d\s*\(\s*[\d.]+\s*\){LINK}+\d", line):
                raise InputError("this is part of a route. Put each route on one line, from 0 to 0.")
        limits.refuse_above(limits.ROUTES, len(routes), "routes or more")
    if len(costs["labelled"]) == len(routes) > 1:  # each route's own
        costs["labelled"].clear()
    stated = next(iter(costs["total"][-1:] + costs["labelled"][-1:] + costs["bare"]), None)
    if not routes and stated != "0":
        raise InputError(
            "there are no routes here. Give lines such as 'Route 1: 0 - 3 (6) - 1 (4) - 0', a CVRPLIB .sol, "
            "a table with columns route, customer and quantity, or splitfleet's JSON."
        )
    with naming("the cost"):
        return StatedPlan(routes, None if stated is None else number_in(stated, "."), by_position=True)


def _lines(text: str) -> Iterator[tuple[int, str]]:
    """Without the comments. A form's one-line field runs the routes together, so they are parted again."""
    for number, padded in numbered_lines(text):
        line = padded.strip().translate(MINUS_SIGNS)
        if not line.startswith("#"):
            for part in NEXT_ROUTE.split(line) if LABELLED.match(line) else [line]:
                yield number, part


def _named_stops(line: str) -> list[StatedStop]:
    """A route such as `Truck 1: Depot - Mill (6) - Depot`, or none if the line is anything else."""
    trip = TRIP.fullmatch(line) if len(line) < LONGEST_NAMED_LINE else None
    if trip is None:
        return []
    text = " ".join(trip[1].split()).strip(" .")
    link = WIDE_LINK if re.search(r"[>→⟶➔➝⇒]| - |\), ", text) else NARROW_LINK
    stops = [NAMED_STOP.fullmatch(part) for part in re.split(link, text)]
    named = [(stop[1], stop[2]) for stop in stops if stop and stop[1] != "0"]
    worded = all(re.search(r"[^\W\d]", name) and not re.match(r"0\s|\d+ ?\[", name) for name, _ in named)
    loaded = any(is_number(text) or measure_in(text) for text in ((q or "").strip() for _, q in named))
    if not (all(stops) and worded and loaded):
        return []
    return [StatedStop(name, _quantity(quantity)) for name, quantity in named]


def _stops(text: str) -> list[StatedStop]:
    text = LENGTH.sub("", text.strip())
    if text.startswith("[") and text.endswith("]"):  # a list, as Python prints it
        text = text[1:-1]
    stops: list[StatedStop] = []
    position = 0
    while match := STOP.match(text, position):
        customer, position = str(int(match[1])), match.end()
        stops.append(DEPOT if customer == "0" else StatedStop(customer, _quantity(match[2])))
    rest = text[position:].strip(" \t.,;-=>→")
    home = len(stops) > 1 and stops[-1] == DEPOT
    if rest and not (home and REMARK.match(rest)):
        raise InputError(f"'{rest[:20]}' is not a stop. Write a route as 0 - 3 (6) - 1 (4) - 0.")
    if DEPOT in stops[1:-1]:
        raise InputError("the route returns to the depot on its way. Give each trip a line of its own.")
    return [stop for stop in stops if stop != DEPOT]


def _quantity(text: str | None) -> float | None:
    if text is None or not text.strip():
        return None
    text = (measure_in(text.strip()) or (text,))[0]
    if doubtful_mark(text.strip()) == ",":
        raise InputError(f"'{text.strip()}' is ambiguous. Leave the comma out, or use a point.")
    return number_in(text.strip(), ".")


def text_of(plan: Plan) -> str:
    quantity = plan.scenario.quantum.text
    lines = [
        " - ".join([f"Route {number}: 0", *(f"{node} ({quantity(q)})" for node, q in route.stops), "0"])
        for number, route in enumerate(plan.routes, 1)
    ]
    return "\n".join([*lines, f"Total cost: {plain(plan.distance)}", ""])
