"""An experiment's results, as people read them in a terminal."""

from collections.abc import Iterable, Iterator, Sequence

from scenarios.quantities import plain
from sim.experiments.estimates import Estimate, unseen_risk
from sim.experiments.grid import Setting, label, shown
from sim.experiments.measures import MEASURES, PLAIN_MEASURES
from sim.experiments.outcome import Estimates, Outcome
from solver.claims import counted
from splitfleet.cli.day_report import closure_lines, speed_to_state
from splitfleet.cli.terminal import say, say_table


def print_outcomes(outcomes: Sequence[Outcome], settings: Sequence[Setting]) -> None:
    """There is a setting for each outcome."""
    first, *others = outcomes
    say(f"{settings[0].source.scenario.name}: {counted(len(outcomes), 'setting')}")
    for line in _closures(settings):
        say(line)
    _print_plain_measures(outcomes, settings)
    further = [measure for measure in first.estimates if measure not in PLAIN_MEASURES]
    _print_means(outcomes, [each.estimates for each in outcomes], further)
    say()
    say("Each is the mean ± its 95% confidence interval, then the 5th and 95th percentiles.")
    in_per_cent = "utilisation and days on time are" if "on_time" in further else "utilisation is"
    say(f"Times are in minutes, and {in_per_cent} in per cent.")
    for line in _risk(outcomes):
        say(line)
    if others:
        say()
        say(f"The difference from {label(first.values)}, run by run on the same luck:")
        differences = [each.difference_from(first) for each in others]
        for measures in (PLAIN_MEASURES, further):
            _print_means(others, differences, measures, sign="+")


def _closures(settings: Sequence[Setting]) -> Iterable[str]:
    scenarios = {
        closure: source.scenario
        for _, source, fleet in settings
        for closure in fleet.closures or source.scenario.fleet.closures
    }
    return (
        f"{closure}: {line}"
        for closure, where in scenarios.items()
        for line in closure_lines(where, [closure])
    )


def _risk(outcomes: Sequence[Outcome]) -> Iterator[str]:
    """How likely a late delivery is, in words. Student's interval is empty where no run was late."""
    by_chance = [
        each.runs
        for each in outcomes
        if each.estimates.get("on_time") and len({run.finish_time for run in each.runs}) > 1
    ]
    late_days = [sum(not run.on_time for run in runs) for runs in by_chance]
    if by_chance and len(outcomes) == 1:
        yield f"A delivery was late on {late_days[0]:,} of {len(by_chance[0]):,} days."
    if 0 in late_days:
        count = len(by_chance[late_days.index(0)])
        risk = unseen_risk(count)
        yield f"100% on time is no promise: {count:,} runs can miss a risk of up to {risk:.1%} a day."


def _print_plain_measures(outcomes: Sequence[Outcome], settings: Sequence[Setting]) -> None:
    def cells(outcome: Outcome) -> Iterator[str]:
        yield from (str(len(outcome.runs)), plain(outcome.runs[0].distance, 1))
        for measure in PLAIN_MEASURES:
            found, scale = outcome.estimates[measure], MEASURES[measure].scale
            assert found
            yield from (_mean(found, measure), f"{found.p5 * scale:.1f}", f"{found.p95 * scale:.1f}")

    titles = [title for measure in PLAIN_MEASURES for title in (MEASURES[measure].title, "5th", "95th")]
    rows = [list(cells(each)) for each in outcomes]
    speeds = [
        speed_to_state(outcome.runs[0].speed, setting.source.scenario)
        for outcome, setting in zip(outcomes, settings, strict=True)
    ]
    if any(speeds):
        titles.append("speed")
        rows = [[*row, speed or "-"] for row, speed in zip(rows, speeds, strict=True)]
    _print_table(outcomes, ["runs", "distance", *titles], rows)


def _print_means(
    outcomes: Sequence[Outcome], estimates: Sequence[Estimates], measures: Sequence[str], sign: str = ""
) -> None:
    if measures:
        rows = [[_mean(each[measure], measure, sign) for measure in measures] for each in estimates]
        _print_table(outcomes, [MEASURES[measure].title for measure in measures], rows)


def _print_table(outcomes: Sequence[Outcome], titles: list[str], rows: list[list[str]]) -> None:
    """Each row starts with its setting's values."""
    varied = list(dict(outcomes[0].values))
    values = [[shown(value) for _, value in each.values] for each in outcomes]
    say()
    say_table(varied + titles, [a + b for a, b in zip(values, rows, strict=True)], range(len(varied)))


def _mean(found: Estimate | None, measure: str, sign: str = "") -> str:
    if found is None:
        return "-"
    scale = MEASURES[measure].scale
    margin = "" if found.ci_high is None else f" ± {found.margin * scale:.1f}"
    return f"{found.mean * scale:{sign}z.1f}{margin}"
