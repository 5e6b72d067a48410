"""What a place is called where only a few characters fit."""

from scenarios.scenario import Scenario

LONGEST = 4


def brief_ids(scenario: Scenario) -> list[str]:
    """By node: the ids if they are short, or else what tells them apart, or else the positions."""
    ids = [customer.id for customer in scenario.customers]
    if max(map(len, ids), default=0) <= LONGEST:
        return [scenario.depot.id if len(scenario.depot.id) <= LONGEST else "0", *ids]
    shared = next((n for n, letters in enumerate(zip(*ids, strict=False)) if len(set(letters)) > 1), 0)
    ends = [each[shared:] for each in ids]
    fit = all(0 < len(end) <= LONGEST for end in ends)
    return ["0", *(ends if fit else map(str, range(1, len(ids) + 1)))]
