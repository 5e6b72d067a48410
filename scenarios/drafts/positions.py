"""Where to draw places whose file gives no coordinates, or gives degrees without saying so."""

import numpy as np

from scenarios.distances import Distances
from scenarios.drafts.draft import Draft
from scenarios.drafts.layout import lay_out
from scenarios.options import ReadOptions

SAMPLE_PLACES = 40


def lay_out_places(draft: Draft) -> None:
    draft.schematic = True
    if draft.matrix is not None:
        points = zip(draft.places, lay_out(draft.matrix), strict=True)
        draft.places = [place._replace(x=x, y=y) for place, (x, y) in points]


def take_latitude_first(draft: Draft, options: ReadOptions) -> None:
    """Pairs that the user calls degrees have the latitude first. Others like them get a warning."""
    if options.degrees or options.distances == "geo":
        draft.places = [place._replace(x=place.y, y=place.x) for place in draft.places]
    elif options.distances or not _could_be_degrees(draft):
        return
    elif draft.matrix is not None and _matrix_follows_the_globe(draft):
        draft.warnings.append("the coordinates look like degrees. Give --degrees, so that north is up")
    elif draft.matrix is None and draft.rule == "exact" and _is_a_speck_far_from_zero(draft):
        draft.warnings.append("the coordinates look like degrees. If they are, give --distances geo")


def about_unnamed_degrees(draft: Draft) -> list[str]:
    """For a table's x and y. A GIS puts the longitude under x, and people often put the latitude there."""
    ends = [sorted((abs(place.x), abs(place.y))) for place in draft.places]
    if draft.schematic or not all(less <= 90 and more <= 180 for less, more in ends):
        return []
    if not any(round(more, 2) != more for _, more in ends) or not _is_a_speck_far_from_zero(draft):
        return []
    return [
        "x and y look like degrees. If they are, call them lat and lon; or if x is lon, give --distances geo"
    ]


def _could_be_degrees(draft: Draft) -> bool:
    in_range = all(abs(place.x) <= 90 and abs(place.y) <= 180 for place in draft.places)
    return in_range and any(place.x % 1 or place.y % 1 for place in draft.places)


def _is_a_speck_far_from_zero(draft: Draft) -> bool:
    points = np.array([(place.x, place.y) for place in draft.places])
    return bool(np.ptp(points, axis=0).max() < min(3, np.abs(points).max() / 5))


def _matrix_follows_the_globe(draft: Draft) -> bool:
    """Whether the distances keep in step with great circles better than with straight lines."""
    assert draft.matrix is not None
    nodes = np.arange(min(len(draft.places), SAMPLE_PLACES))
    points = [(float(place.y), float(place.x)) for place in draft.places[:SAMPLE_PLACES]]
    given = draft.matrix[np.ix_(nodes, nodes)]
    flat, globe = (Distances(rule, points, None).among(nodes) for rule in ("exact", "geo"))
    usable = (globe > 0) & (flat > 0) & (given > 0) & np.isfinite(given)
    if usable.sum() < 12:
        return False
    off_flat, off_globe = (np.log(given[usable] / lines[usable]).std() for lines in (flat, globe))
    return bool(off_globe < min(0.9 * off_flat, 0.3))
