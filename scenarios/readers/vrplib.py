"""VRPLIB and TSPLIB files, as CVRPLIB and LKH hand them out."""

import math
import re

import numpy as np

from scenarios import limits
from scenarios.distances import MATRIX, Floats
from scenarios.drafts.draft import Draft
from scenarios.drafts.positions import lay_out_places, take_latitude_first
from scenarios.errors import InputError, has_pickups, listing
from scenarios.options import ReadOptions
from scenarios.place import Place
from scenarios.readers.vrplib_dialects import standardise
from scenarios.readers.vrplib_parts import Part, Parts, matrix_of, parts_of
from scenarios.readers.vrplib_times import take_vrplib_times
from scenarios.text.numerals import is_numeral, numerals

RULES = {"EUC_2D": "rounded", "EXACT_2D": "exact", "CEIL_2D": "ceil", "ATT": "att", "GEO": "tsplib-geo"}
RULES |= {"EXPLICIT": MATRIX}
PICKUP_WORDS = ("PICKUP", "BACKHAUL", "PDP", "VRPB", "SPD", "MPD")
BEST_LENGTH = re.compile(
    r"(?i)(?:^\(?|\b(?:best|optimal|optimum|bks|value|cost|solution|known)[ :=]+)(\d+\.\d*[1-9]\d*)(?![\w.])"
)
# Keys that are read on the way, or that say nothing about the problem.
HARMLESS = {"NAME", "COMMENT", "TYPE", "VEHICLES", "DISPLAY_DATA_TYPE", "DISPLAY_DATA_SECTION"}
HARMLESS |= {"NODE_COORD_TYPE", "EDGE_WEIGHT_FORMAT", "EDGE_WEIGHT_UNIT_OF_MEASUREMENT", "BEST_KNOWN"}
HARMLESS |= {"NUM_VEHICLES", "TRUCKS"}


def read(text: str, options: ReadOptions) -> Draft:
    parts = parts_of(text)  # each part is taken out as it is read; what is left gets a warning
    size = _size(parts)
    rule = _rule(parts, options)
    if rule == MATRIX and size:
        limits.refuse_large_matrix(size - 1)
    notes = standardise(parts)
    _refuse_other_problems(parts)
    demands = _demands(parts.pop("DEMAND_SECTION"))
    draft = Draft([], [], parts.pop("CAPACITY").number() if "CAPACITY" in parts else None, rule, notes=notes)
    drawn = parts.pop("NODE_COORD_SECTION", None) or parts.get("DISPLAY_DATA_SECTION")
    if drawn is None and rule != MATRIX:
        raise InputError("there is no NODE_COORD_SECTION. Add it, or give an EXPLICIT matrix.")
    draft.places = _places(drawn, demands)
    if "DEPOT_SECTION" in parts:
        _mark_depots(draft, parts.pop("DEPOT_SECTION"), size)
    if not draft.places or size not in (None, len(draft.places)):
        raise InputError(
            f"DIMENSION is {size}, and {len(draft.places)} nodes are listed. Make the two agree."
        )
    if rule == MATRIX:
        draft.matrix = _matrix(parts, draft.places)
        if drawn is None:
            lay_out_places(draft)
        else:
            take_latitude_first(draft, options)
    elif options.distances == "geo" or (rule == "tsplib-geo" and not options.distances):
        _read_as_degrees(draft, with_minutes=not options.distances)
    elif options.degrees and options.matrix:
        take_latitude_first(draft, options)
    take_vrplib_times(draft, parts, options)
    # While its times are ignored, the problem is not the one that the best length belongs to.
    if rule == "rounded" and not (options.distances or options.matrix or draft.unused_times):
        draft.warnings += _about_best_length(parts)
    _take_the_rest(draft, parts)
    return draft


def _size(parts: Parts) -> int | None:
    if "DIMENSION" not in parts:
        return None
    size = parts.pop("DIMENSION").number()
    if not isinstance(size, int) or size < 1:
        raise InputError(f"DIMENSION is {size}. Give the number of nodes, with the depot.")
    limits.refuse_above(limits.CUSTOMERS, size - 1, "customers")
    return size


def _rule(parts: Parts, options: ReadOptions) -> str:
    if "EDGE_WEIGHT_TYPE" not in parts:
        return MATRIX if "EDGE_WEIGHT_SECTION" in parts else "exact"
    declared = parts.pop("EDGE_WEIGHT_TYPE")
    if declared.word not in RULES and not options.distances:
        raise InputError(
            f"line {declared.line}: the EDGE_WEIGHT_TYPE '{declared.word[:40]}' is not supported. "
            f"Use {', '.join(RULES)}, or give --distances."
        )
    return RULES.get(declared.word, "exact")


def _refuse_other_problems(parts: Parts) -> None:
    kind = parts["TYPE"].word if "TYPE" in parts else ""
    for name in (kind, *(key for key in parts if key.endswith("_SECTION"))):
        if any(word in name for word in PICKUP_WORDS):
            raise has_pickups(name)
    if "DEMAND_SECTION" not in parts:
        if kind in ("TSP", "ATSP"):
            raise InputError("this is a travelling salesman file, with no demands. Give a CVRP file.")
        raise InputError(
            "there is no DEMAND_SECTION. Add it, or get the whole file if this one is cut short."
        )


def _demands(section: Part) -> dict[str, float]:
    rows = section.by_node(1, "its demand")
    for node, (_, rest) in rows.items():
        if rest and is_numeral(rest.split()[0]):
            raise InputError(f"node {node} has several demands, and one kind of goods is modelled. Keep one.")
    return {node: demand for node, ((demand,), _) in rows.items()}


def _places(drawn: Part | None, demands: dict[str, float]) -> list[Place]:
    if drawn is None:
        return [Place(node, 0, 0, demand) for node, demand in demands.items()]
    points = drawn.by_node(2, "its two coordinates")
    for section, lacking in (
        ("DEMAND_SECTION", [node for node in points if node not in demands]),
        (drawn.key, [node for node in demands if node not in points]),
    ):
        if lacking:
            raise InputError(f"{section} lacks the nodes {listing(lacking)}. Add a line for each.")
    for node, (_, name) in points.items():
        if is_numeral(name):
            raise InputError(f"node {node} has a third coordinate, and the map is flat. Give two.")
    return [Place(node, x, y, demands[node], name) for node, ((x, y), name) in points.items()]


def _mark_depots(draft: Draft, section: Part, size: int | None) -> None:
    rows = [numerals(*row) for row in section.rows()]
    if rows and len(rows[0]) == 2 and size == len(draft.places) + 1 and draft.rule != MATRIX:
        # The older Golden and Li files list only the customers, and give the depot's coordinates here.
        draft.places.insert(0, Place("0", rows[0][0], rows[0][1]))
        draft.depots = [0]
        return
    index = {place.id: n for n, place in enumerate(draft.places)}
    for node in dict.fromkeys(str(number) for row in rows for number in row if number != -1):
        if node not in index:
            raise InputError(f"line {section.line}: the depot {node} is not a node. Give a node's id.")
        draft.depots.append(index[node])


def _matrix(parts: Parts, places: list[Place]) -> Floats:
    limits.refuse_large_matrix(len(places) - 1)
    if "EDGE_WEIGHT_SECTION" not in parts:
        raise InputError("the distances are EXPLICIT, and there is no EDGE_WEIGHT_SECTION. Add it.")
    layout = parts["EDGE_WEIGHT_FORMAT"].word if "EDGE_WEIGHT_FORMAT" in parts else ""
    matrix = matrix_of(parts.pop("EDGE_WEIGHT_SECTION"), layout, len(places))
    # Where nodes are numbered 1, 2, 3, the matrix follows the numbers and not the order of the lines.
    numbers = np.array([float(place.id) for place in places])
    ranks = numbers - numbers.min()
    if not np.array_equal(np.sort(ranks), np.arange(len(places))):
        return matrix
    reordered: Floats = matrix[np.ix_(ranks.astype(int), ranks.astype(int))]
    return reordered


def _read_as_degrees(draft: Draft, with_minutes: bool) -> None:
    """Latitude comes first. TSPLIB's GEO writes 38°24' as 38.24."""
    could_be_minutes = all(abs(value) % 1 < 0.6 for place in draft.places for value in (place.x, place.y))
    if with_minutes and not could_be_minutes:
        draft.warnings.append(
            "GEO means degrees and minutes, but some minutes here are 60 or more. "
            "Give --distances geo if these are decimal degrees"
        )
    elif not with_minutes and could_be_minutes and draft.rule == "tsplib-geo":
        draft.warnings.append("--distances geo reads decimal degrees, where GEO means degrees and minutes")

    def degrees(value: float) -> float:
        return math.trunc(value) + 5 * (value - math.trunc(value)) / 3 if with_minutes else value

    draft.places = [place._replace(x=degrees(place.y), y=degrees(place.x)) for place in draft.places]


def _about_best_length(parts: Parts) -> list[str]:
    """The CMT, Golden and Li instances declare EUC_2D, yet their published lengths are not rounded."""
    stated = " ".join(parts[key].value for key in ("BEST_KNOWN", "COMMENT") if key in parts)
    if best := BEST_LENGTH.search(stated[:1000]):
        return [
            f"EUC_2D rounds each distance, but the file's own best length, {best[1]}, has decimals. "
            "Give --distances exact to compare with it"
        ]
    return []


def _take_the_rest(draft: Draft, parts: Parts) -> None:
    draft.name = parts["NAME"].value if "NAME" in parts else ""
    draft.about = parts["COMMENT"].value if "COMMENT" in parts else ""
    if "TYPE" in parts and parts["TYPE"].word in ("OVRP", "COVRP"):
        draft.ignored.append("routes that do not return (OVRP)")
    draft.ignored += [key[:40] for key in parts if key not in HARMLESS]
