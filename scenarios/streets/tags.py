"""What OpenStreetMap's tags mean: the rules of the road for cars, and what is worth drawing."""

import re
from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

Tags = Mapping[str, str]


class RoadClass(IntEnum):
    """How large a street is drawn, from the smallest up."""

    SERVICE = 0
    MINOR = 1
    MEDIUM = 2
    MAJOR = 3
    MOTORWAY = 4


class Cover(IntEnum):
    """What an area or a line of the scenery is."""

    LAND = 0  # an island, or a hole in another area
    WATER = 1
    PARK = 2
    RAIL = 3


HIGHWAYS = {  # km/h
    "motorway": (80, RoadClass.MOTORWAY),
    "trunk": (60, RoadClass.MAJOR),
    "primary": (50, RoadClass.MAJOR),
    "secondary": (40, RoadClass.MEDIUM),
    "tertiary": (35, RoadClass.MEDIUM),
    "motorway_link": (45, RoadClass.MEDIUM),
    "trunk_link": (40, RoadClass.MEDIUM),
    "primary_link": (30, RoadClass.MEDIUM),
    "secondary_link": (25, RoadClass.MINOR),
    "tertiary_link": (20, RoadClass.MINOR),
    "unclassified": (25, RoadClass.MINOR),
    "residential": (25, RoadClass.MINOR),
    "road": (20, RoadClass.MINOR),
    "service": (15, RoadClass.SERVICE),
    "living_street": (10, RoadClass.MINOR),
}
TOP_SPEED = max(speed for speed, _ in HIGHWAYS.values())
ACCESS_KEYS = ("motorcar", "motor_vehicle", "vehicle", "access")  # the first that is tagged decides
NO_ACCESS = {"no", "private", "permit", "restricted", "agricultural", "forestry", "emergency", "military"}
SHUT_BARRIERS = {"bollard", "block", "fence", "jersey_barrier", "bus_trap", "cycle_barrier", "stile"}
SHUT_BARRIERS |= {"turnstile", "kissing_gate"}
SPEED_LIMIT = re.compile(r"(\d{1,3}(?:\.\d+)?) *(mph|knots)?")
KM_IN = {"mph": 1.609344, "knots": 1.852, None: 1}

AREAS = {
    "natural": {"water": Cover.WATER, "wood": Cover.PARK},
    "waterway": {"riverbank": Cover.WATER, "dock": Cover.WATER},
    "leisure": dict.fromkeys(("park", "garden", "golf_course", "nature_reserve"), Cover.PARK),
    "landuse": dict.fromkeys(("forest", "grass", "cemetery", "recreation_ground", "meadow"), Cover.PARK)
    | {"reservoir": Cover.WATER, "basin": Cover.WATER},
}
LINES = {"waterway": {"river": Cover.WATER, "canal": Cover.WATER}, "railway": {"rail": Cover.RAIL}}


class Road(NamedTuple):
    """What the tags say of a street that a truck may use."""

    forward: float  # km/h as the street is drawn; 0 where that is against a one-way street
    backward: float
    road_class: RoadClass
    can_stop: bool  # not on a motorway, nor in a tunnel
    name: str


def road_of(tags: Tags) -> Road | None:
    highway, one_way = tags.get("highway", ""), tags.get("oneway")
    left_out = tags.get("area") == "yes" or one_way == "reversible"
    if highway not in HIGHWAYS or left_out or tags.get("service") == "emergency_access" or _shut(tags):
        return None
    if one_way is None and (highway == "motorway" or tags.get("junction") in ("roundabout", "circular")):
        one_way = "yes"
    speed, road_class = HIGHWAYS[highway]
    return Road(
        forward=0 if one_way in ("-1", "reverse") else min(speed, _speed_limit(tags, "forward")),
        backward=0 if one_way in ("yes", "true", "1") else min(speed, _speed_limit(tags, "backward")),
        road_class=road_class,
        can_stop=not highway.startswith("motorway") and not _in_tunnel(tags),
        name=tags.get("name", ""),
    )


def blocks_the_way(barrier: Tags) -> bool:
    shut = _shut(barrier)
    return barrier.get("barrier") in SHUT_BARRIERS if shut is None else shut


def restriction_of(tags: Tags) -> str:
    """Such as `no_left_turn` or `only_straight_on`. It is empty if the relation does not bind cars."""
    excepted = {word.strip() for word in tags.get("except", "").split(";")}
    if not excepted.isdisjoint(ACCESS_KEYS):
        return ""
    keys = ("restriction:motorcar", "restriction:motor_vehicle", "restriction")
    return next((tags[key] for key in keys if tags.get(key, "").startswith(("no_", "only_"))), "")


def cover_of(tags: Tags, kinds: dict[str, dict[str, Cover]]) -> Cover | None:
    """`kinds` is `AREAS` or `LINES`."""
    found = (covers[tags[key]] for key, covers in kinds.items() if tags.get(key) in covers)
    return None if _in_tunnel(tags) else next(found, None)


def _in_tunnel(tags: Tags) -> bool:
    return tags.get("tunnel", "no") != "no"


def _shut(tags: Tags) -> bool | None:
    """None where no tag speaks of access."""
    for key in ACCESS_KEYS:
        if key in tags:
            return all(word.strip() in NO_ACCESS for word in tags[key].split(";"))
    return None


def _speed_limit(tags: Tags, direction: str) -> float:
    match = SPEED_LIMIT.match(tags.get(f"maxspeed:{direction}") or tags.get("maxspeed", ""))
    return max(float(match[1]) * KM_IN[match[2]], 1) if match and float(match[1]) else TOP_SPEED
