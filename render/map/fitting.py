"""What a map shows before it is zoomed or moved."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from render.map.camera import Camera
from scenarios.scenario import Scenario

FARTHEST = 3  # customers whose ways there and back are kept in sight
SMALL_TOWN = 1500  # stretches of street
OUTSKIRTS = 1.5  # times the size of the places' own area


def fitted_camera(scenario: Scenario, nodes: Sequence[int] = ()) -> Camera:
    """The places, or just the `nodes` of one route. On streets, also where the trucks are likely to go."""
    camera = Camera.fitting([scenario.places[node] for node in nodes] or scenario.places, scenario.geographic)
    streets = scenario.streets
    if streets is None or not scenario.customers:
        return camera
    if nodes:
        return camera.widened(np.concatenate([streets.leg_shape(*leg) for leg in pairwise([*nodes, 0])]))
    km = streets.km_and_minutes[0]
    farthest = np.argsort(km[0] + km[:, 0])[-FARTHEST:].tolist()
    points = [streets.leg_shape(*leg) for node in farthest for leg in ((0, node), (node, 0))]
    if len(streets.map.stretches) <= SMALL_TOWN:  # any of its streets may become a detour
        corners = streets.map.stretches.boxes.reshape(-1, 2, 2)
        reach = OUTSKIRTS * np.array([camera.width / camera.squeeze, camera.height]) / 2
        points.append(corners[(abs(corners - (camera.x, camera.y)) < reach).all(axis=(1, 2))].reshape(-1, 2))
    return camera.widened(np.concatenate(points))
