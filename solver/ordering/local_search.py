"""2-opt and Or-opt over near neighbours: a good first tour, and all that a very long route gets."""

from collections import deque
from collections.abc import Callable, Sequence
from itertools import pairwise

from solver.ordering.tour import Tour

NEIGHBOURS = 8
LONGEST_MOVED = 3
LEAST_GAIN = 1e-12  # as a share of the edges removed; less is rounding noise, and could go round for ever


def improved(
    tour: Sequence[int], cost: Callable[[int, int], float], neighbours: list[list[int]], symmetric: bool
) -> Tour:
    """Apply moves that shorten the tour until no place has one."""
    cycle = _Cycle(list(tour), cost, symmetric)
    waiting, queued = deque(tour), set(tour)
    while waiting:
        place = waiting.popleft()
        queued.remove(place)
        touched = cycle.two_opt(place, neighbours[place]) or cycle.or_opt(place, neighbours[place])
        waiting.extend(other for other in dict.fromkeys(touched) if other not in queued)
        queued.update(touched)
    depot = cycle.position[0]
    return (*cycle.order[depot:], *cycle.order[:depot])


class _Cycle:
    """A tour being changed. Each move returns the places whose edges it changed, or nothing."""

    def __init__(self, order: list[int], cost: Callable[[int, int], float], symmetric: bool) -> None:
        self.order, self.cost, self.symmetric = order, cost, symmetric
        self.position = {place: index for index, place in enumerate(order)}

    def beside(self, place: int, steps: int) -> int:
        return self.order[(self.position[place] + steps) % len(self.order)]

    def two_opt(self, place: int, neighbours: list[int]) -> tuple[int, ...]:
        """Replace a-b and c-d with a-c and b-d, which reverses the stretch from b to c."""
        cost = self.cost
        for other in neighbours:
            for shift in (0, -1):
                a, c = self.beside(place, shift), self.beside(other, shift)
                low, high = sorted((self.position[a], self.position[c]))
                a, b, c = self.order[low], self.order[low + 1], self.order[high]
                d = self.beside(c, 1)
                removed = cost(a, b) + cost(c, d)
                gain = removed * (1 - LEAST_GAIN) - cost(a, c) - cost(b, d)
                if gain <= 0 or b == c:
                    continue
                stretch = self.order[low + 1 : high + 1]
                if self.symmetric or gain > sum(cost(y, x) - cost(x, y) for x, y in pairwise(stretch)):
                    self._put(low + 1, stretch[::-1])
                    return a, b, c, d
        return ()

    def or_opt(self, first: int, neighbours: list[int]) -> tuple[int, ...]:
        """Move a few places in a row, from `first` on, to the side of one of its neighbours."""
        cost, start = self.cost, self.position[first]
        for end in range(start + 1, min(start + LONGEST_MOVED, len(self.order)) + 1):
            stretch = self.order[start:end]
            last = stretch[-1]
            before, after = self.beside(first, -1), self.beside(last, 1)
            removed, bridge = cost(before, first) + cost(last, after), cost(before, after)
            for other in neighbours:
                places = [(other, self.beside(other, 1), stretch)]
                places.append((self.beside(other, -1), other, stretch[::-1] if self.symmetric else stretch))
                for a, b, moved in places:
                    if a in stretch or b in stretch:
                        continue
                    added = bridge + cost(a, moved[0]) + cost(moved[-1], b)
                    if added < (removed + cost(a, b)) * (1 - LEAST_GAIN):
                        gap = self.position[a] + 1
                        if gap < start:
                            self._put(gap, moved + self.order[gap:start])
                        else:
                            self._put(start, self.order[end:gap] + moved)
                        return first, last, before, after, a, b
        return ()

    def _put(self, start: int, places: list[int]) -> None:
        self.order[start : start + len(places)] = places
        self.position.update(zip(places, range(start, start + len(places)), strict=True))
