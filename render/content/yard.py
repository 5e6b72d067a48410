"""Finding room beside the depot for the line of trucks that wait for a dock."""

import numpy as np

from render.content.label_spots import RoadCover
from render.content.poses import Yard, yard_scale
from render.content.roads import Bounds, Points
from render.content.spacing import GAP
from scenarios.distances import Floats

BEARINGS = np.exp(1j * np.radians(180 + 5 * np.arange(72)))
MOST_SHOWN = 8  # a longer queue ends in a count


def find_yard(
    bounds: Bounds, rings: Points, radii: Floats, roads: RoadCover, size: complex, trucks: int
) -> Yard:
    """The straight lane that holds the most trucks clear of every ring, and then covers the least road.

    The first of the `rings` is the depot.
    """
    scale = yard_scale(size.real)
    pitch = scale * size.real + GAP
    places = np.arange(min(trucks, MOST_SHOWN) + 1)  # one more, for the count
    reaches = radii[0] + GAP + pitch * (places + 0.5)
    spots = rings[0] + BEARINGS[:, None] * reaches
    left, top, width, height = bounds
    offsets = spots - complex(left + width / 2, top + height / 2)
    inside = (abs(offsets.real) < (width - pitch) / 2) & (abs(offsets.imag) < (height - pitch) / 2)
    clear = inside & (abs(spots[..., None] - rings[1:]) > radii[1:] + pitch / 2 + GAP).all(axis=2)
    usable = clear.cumprod(axis=1)
    cover = (roads.within(spots, 0.7 * scale * size.imag * (1 + 1j)) * usable).sum(axis=1)
    best = int((usable.sum(axis=1) * 2 * pitch - cover).argmax())
    count = min(max(usable[best].sum() - 1, 2), trucks)
    return Yard(spots[best, :count].tolist(), complex(-BEARINGS[best]), scale)
