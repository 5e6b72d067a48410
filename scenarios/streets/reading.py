"""From a map file to the `StreetMap` round some places."""

import hashlib
import math
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from scenarios import limits
from scenarios.errors import InputError
from scenarios.quantities import plain
from scenarios.streets.cache import Arrays, cached, key_of
from scenarios.streets.geometry import Box
from scenarios.streets.street_map import StreetMap

MAP_SUFFIXES = (".osm", ".osm.gz", ".osm.bz2", ".osm.pbf", ".pbf")
SIGNATURES = {
    "pbf": rb"(?s).{6}OSMHeader",
    "osm.gz": rb"\x1f\x8b",
    "osm.bz2": rb"BZh\d",
    "osm": rb"(?s).{0,2000}<osm[\s>]",
}
LEAST_MARGIN_KM = 12  # room for a way round, such as to the next bridge
GRID = 10  # the part that is kept ends at tenths of a degree, so that similar tables share it in the cache
WORLD = Box(-180, -90, 180, 90)


def is_map_file(path: Path) -> bool:
    """By its name, so that the window can tell a dropped file at once."""
    return path.name.lower().endswith(MAP_SUFFIXES)


def read_map(path: Path, points: Sequence[tuple[float, float]]) -> StreetMap:
    """With no points, the whole map is kept."""
    osm_format, digest = _identify(path)
    box = _around(points) if points else WORLD
    key = key_of(digest, box)
    return StreetMap.of_arrays(cached(key, lambda: _read(path, osm_format, box, key, points)))


def far_from_map(points: Sequence[tuple[float, float]], street: tuple[float, float]) -> InputError:
    """The error for places that are all far away. `street` is a point on the map."""
    x, y = np.median(points, axis=0).tolist()
    where = f"{plain(y, 3)}, {plain(x, 3)}", f"{plain(street[1], 3)}, {plain(street[0], 3)}"
    if math.dist((y, x), street) < min(math.dist((x, y), street) / 2, 5):
        return InputError(
            f"latitude and longitude seem to be swapped, as the places are near {where[0]} and the map is "
            f"near {where[1]}. Swap the two columns or their headers."
        )
    return InputError(
        f"the places are outside the map, as they are near {where[0]} and it is near {where[1]}. "
        "Give a map that covers them."
    )


def _identify(path: Path) -> tuple[str, str]:
    """The file's format as osmium names it, and a digest of its content."""
    try:
        limits.refuse_above(limits.STREET_FILE_BYTES, path.stat().st_size, "bytes", "Use a smaller extract.")
        if not path.is_file():
            raise InputError("this is not a file. Give an OpenStreetMap extract.")
        with path.open("rb") as file:
            head = file.read(4096)
            for osm_format, signature in SIGNATURES.items():
                if re.match(signature, head):
                    file.seek(0)
                    return osm_format, hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise InputError(f"{error.strerror}. Give an OpenStreetMap extract.") from error
    raise InputError(
        "this is not an OpenStreetMap extract. Give an .osm, .osm.gz, .osm.bz2 or .osm.pbf file."
    )


def _around(points: Sequence[tuple[float, float]]) -> Box:
    box = Box.round(points)
    west, south, east, north = (GRID * edge for edge in box.grown(max(LEAST_MARGIN_KM, box.diagonal_km / 4)))
    return Box(
        *(edge / GRID for edge in (math.floor(west), math.floor(south), math.ceil(east), math.ceil(north)))
    )


def _read(path: Path, osm_format: str, box: Box, key: str, points: Sequence[tuple[float, float]]) -> Arrays:
    from scenarios.streets.extract import read_extract
    from scenarios.streets.network import street_map_of

    extract = read_extract(path, osm_format, box)
    if extract.any_street and not extract.streets:
        raise far_from_map(points, extract.any_street)
    street_map = street_map_of(extract, key) if extract.streets else None
    if street_map is None or (street_map.districts < 0).all():
        raise InputError("the map has no streets that a truck can drive and stop on. Use another extract.")
    return street_map.arrays()
