"""GeoJSON points. Their properties are read as a table's columns, and each feature is a row."""

import math
import re

from scenarios import limits
from scenarios.drafts.draft import Draft
from scenarios.errors import InputError, listing, naming
from scenarios.options import ReadOptions
from scenarios.readers.json_values import Fields, as_list, as_numbers, as_objects
from scenarios.tables.cells import Cell, Grid, Row

MOST_PROPERTIES = 200
# The 2008 specification let a file name another system than degrees, and QGIS still does.
DEGREE_SYSTEMS = re.compile(r"CRS84|\b4\d{3}\b")
AXIS_NAMES = re.compile(r"(?i)x|y|lat|latitude|lon|long|lng|longitude")


def read(fields: Fields, options: ReadOptions) -> Draft:
    from scenarios.readers.table import read_grid

    features = as_objects(fields.get("features"), "features") if "features" in fields else [fields]
    points = {n: each for n, each in enumerate(features, 1) if _shape(each) == "Point"}
    limits.refuse_above(limits.CUSTOMERS, len(points) - 1, "customers")
    if not points:
        raise InputError("this GeoJSON has no points. Give a point for the depot and for each customer.")
    properties = {n: _properties(feature) for n, feature in points.items()}
    keys = list(dict.fromkeys(key for each in properties.values() for key in each))[:MOST_PROPERTIES]
    system = str(fields.get("crs") or "CRS84")
    rows = [Row(0, [*keys, *(("lon", "lat") if DEGREE_SYSTEMS.search(system) else ("x", "y"))])]
    for n, feature in points.items():
        with naming(f"row {n}"):
            position = as_list(feature["geometry"].get("coordinates"), "coordinates")[:2]  # less any height
            cells = [_cell(properties[n].get(key)) for key in keys]
            rows.append(Row(n, [*cells, *as_numbers(position, "coordinates", 2)]))
    draft = read_grid(Grid(rows), options)
    if others := [n for n in range(1, len(features) + 1) if n not in points]:
        draft.warnings.append(f"features that are not points are left out: {listing(others)}")
    return draft


def _shape(feature: Fields) -> object:
    return feature["geometry"].get("type") if isinstance(feature.get("geometry"), dict) else None


def _properties(feature: Fields) -> Fields:
    """Without copies of the position, which a table that was turned into GeoJSON keeps."""
    (properties,) = as_objects([feature.get("properties") or {}], "properties")
    own_id = {"id": feature["id"]} if "id" in feature and "id" not in map(str.lower, properties) else {}
    return own_id | {key: value for key, value in properties.items() if not AXIS_NAMES.fullmatch(key)}


def _cell(value: object) -> Cell:
    if isinstance(value, int | float) and not isinstance(value, bool) and abs(value) <= limits.QUANTA:
        return int(value) if value == math.floor(value) else value
    return "" if value is None else str(value).strip()
