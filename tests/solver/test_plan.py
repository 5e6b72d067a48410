from tests.making import plan_of, scenario_of

SCENARIO = scenario_of(1, [(3, 0, 0.5), (3, 4, 1.2)])
PLAN = plan_of(SCENARIO, [(1, 5), (2, 5)], [(1, 0), (2, 7)])


def test_lengths():
    assert (PLAN.legs[0], PLAN.lengths, PLAN.distance) == ((3, 4, 5), [12, 12], 24)


def test_driving_through_is_no_split():
    assert PLAN.splits == 1


def test_deliveries_are_in_the_files_own_units():
    assert PLAN.deliveries[2:] == [(2, 1, "1", "", 0), (2, 2, "2", "", 0.7)]
