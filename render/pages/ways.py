"""The way of every leg on streets, small enough for a page.

Ten thousand ways share a few thousand pieces of street. So each piece is written once, with the pieces that
ever follow it, and a way is its first piece and one character for each choice that it makes.
"""

from collections import defaultdict
from itertools import pairwise

from render.pages.frame import Json
from render.pages.projection import Projection, flat
from scenarios.streets.streets import Streets

NO_PIECE = -1  # what follows the last piece of a way


def ways_data(streets: Streets, projection: Projection) -> Json:
    ways = [streets.ways_from(origin) for origin in range(len(projection.places))]
    pieces = dict.fromkeys(piece for row in ways for way in row for piece in way)
    numbers = {piece: number for number, piece in enumerate(pieces)}
    chains = [[[*(numbers[piece] for piece in way), NO_PIECE] for way in row] for row in ways]
    choices: dict[int, dict[int, int]] = defaultdict(dict)  # by piece: the number of each that follows it
    for piece, following in (pair for row in chains for chain in row for pair in pairwise(chain)):
        choices[piece].setdefault(following, len(choices[piece]))

    def turns(chain: list[int]) -> str:
        return "".join(chr(ord("0") + choices[a][b]) for a, b in pairwise(chain) if len(choices[a]) > 1)

    return {
        "shapes": [flat(projection.of(streets.shape((piece,)))) for piece in pieces],
        "next": [list(choices[number]) for number in range(len(pieces))],
        "legs": [[[chain[0], turns(chain)] for chain in row] for row in chains],
    }
