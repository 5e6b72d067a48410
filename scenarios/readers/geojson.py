"""GeoJSON points. Their properties are read as a table's columns, and each feature is a row."""

import re

from scenarios import limits
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, listing, naming
from scenarios.options import ReadOptions
from scenarios.readers.json_values import Fields, as_list, as_numbers, as_objects
from scenarios.readers.table import read_sheets
from scenarios.tables.sources.json_sheets import sheet_from

MOST_PROPERTIES = 200
# The 2008 specification let a file name another system than degrees, and QGIS still does.
DEGREE_SYSTEMS = re.compile(r"CRS84|\b4\d{3}\b")
AXIS_NAMES = re.compile(r"(?i)x|y|lat|latitude|lon|long|lng|longitude")


def read(fields: Fields, options: ReadOptions) -> Draft:
    features = as_objects(fields.get("features"), "features") if "features" in fields else [fields]
    points = {n: point for n, each in enumerate(features, 1) for point in _point(each)}
    limits.refuse_above(limits.CUSTOMERS, len(points) - 1, "customers")
    if not points:
        raise InputError("this GeoJSON has no points. Give a point for the depot and for each customer.")
    properties = {n: _properties(features[n - 1]) for n in points}
    keys = list(dict.fromkeys(key for each in properties.values() for key in each))[:MOST_PROPERTIES]
    system = str(fields.get("crs") or "CRS84")
    rows: list[list[object]] = [[] for _ in range(len(features) + 1)]
    rows[0] = [*keys, *(("lon", "lat") if DEGREE_SYSTEMS.search(system) else ("x", "y"))]
    for n, point in points.items():
        with naming(f"row {n}"):
            position = as_numbers(as_list(point, "coordinates")[:2], "coordinates", 2)  # less any height
        rows[n] = [*map(properties[n].get, keys), *position]
    draft = read_sheets([sheet_from("", rows)], options)
    if others := [n for n in range(1, len(features) + 1) if n not in points]:
        draft.warnings.append(f"features that are not points are left out: {listing(others)}")
    return draft


def _point(feature: Fields) -> list[object]:
    """Its coordinates, if it is one point. QGIS may save that as a MultiPoint."""
    match feature.get("geometry"):
        case {"type": "MultiPoint", "coordinates": [only]}:
            return [only]
        case {"type": "Point", **rest}:
            return [rest.get("coordinates")]
    return []


def _properties(feature: Fields) -> Fields:
    """Without copies of the position, which a table that was turned into GeoJSON keeps."""
    (properties,) = as_objects([feature.get("properties") or {}], "properties")
    own_id = {"id": feature["id"]} if "id" in feature and "id" not in map(str.lower, properties) else {}
    return own_id | {key: value for key, value in properties.items() if not AXIS_NAMES.fullmatch(key)}
