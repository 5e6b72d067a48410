import math
import statistics

import pytest

from scenarios.fleet import Fleet
from sim.chance import stretch
from sim.experiments.estimates import estimate
from sim.model import simulate
from sim.spans import HANDLING, Activity
from tests.making import plan_of, scenario_of


def durations(day):
    """The minutes of work, by task."""
    return {
        (span.task.route, span.task.leg, span.task.activity): span.end - span.start
        for spans in day.spans
        for span in spans
        if span.task.activity in (Activity.DRIVING, *HANDLING)
    }


def test_the_factor_is_lognormal_with_a_mean_of_1():
    sample = [stretch(0.5, seed, "leg", 1, 0) for seed in range(20_000)]
    assert statistics.fmean(sample) == pytest.approx(1, abs=0.01)
    assert statistics.stdev(sample) == pytest.approx(0.5, abs=0.015)
    assert statistics.median(sample) == pytest.approx(1 / math.sqrt(1.25), abs=0.01)


def test_the_default_ignores_the_seed(intro_day):
    assert intro_day(seed=1).events == intro_day(seed=2).events


def test_a_seed_gives_one_day(intro_day):
    days = [intro_day(variability=0.2, seed=seed) for seed in (1, 1, -1, 2)]
    assert days[0] == days[1]
    assert len({day.finish_time for day in days}) == 3


def test_each_loading_leg_and_stop_has_its_own_luck(intro_day):
    usual, lucky = durations(intro_day(stop_time=5)), durations(intro_day(stop_time=5, variability=0.3))
    factors = {round(lucky[task] / usual[task], 9) for task in usual}
    assert 1 not in factors and len(factors) == 2 + 6 + 4  # a stop's two parts share one


@pytest.mark.parametrize("changes", [{"vehicles": 1}, {"docks": 1}, {"vehicles": 5}])
def test_settings_are_compared_on_the_same_luck(intro_day, changes):
    changed, usual = (intro_day(variability=0.4, seed=7, **each) for each in (changes, {}))
    assert durations(changed) == pytest.approx(durations(usual))


def test_one_route_finishes_on_average_when_it_does_without_chance():
    plan = plan_of(scenario_of(10, [(0, 30, 4), (40, 30, 6)]), [(1, 4), (2, 6)])
    fleet = Fleet(speed=60, variability=0.3)
    found = estimate([simulate(plan, fleet, seed).finish_time for seed in range(3000)])
    assert found.ci_low < 15 + 120 + 2 * 5 + 30 < found.ci_high
    assert found.margin < 1
