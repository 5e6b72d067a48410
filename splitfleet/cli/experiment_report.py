"""An experiment's results, as people read them in a terminal."""

from collections.abc import Iterator, Sequence

from scenarios.quantities import plain
from sim.experiments.estimates import Estimate
from sim.experiments.grid import label, shown
from sim.experiments.measures import MEASURES, PLAIN_MEASURES
from sim.experiments.outcome import Outcome
from splitfleet.cli.day_report import speed_text
from splitfleet.cli.reports import counted
from splitfleet.cli.terminal import say, say_table


def print_outcomes(outcomes: Sequence[Outcome], name: str) -> None:
    first, *others = outcomes
    say(f"{name}: {counted(len(outcomes), 'setting')}")
    _print_plain_measures(outcomes)
    if further := [measure for measure in first.estimates if measure not in PLAIN_MEASURES]:
        rows = [[_mean(each.estimates[measure], measure) for measure in further] for each in outcomes]
        _print_table(outcomes, [MEASURES[measure].title for measure in further], rows)
    say()
    say("Each is the mean ± its 95% confidence interval, then the 5th and 95th percentiles.")
    in_per_cent = "utilisation and days on time are" if "on_time" in further else "utilisation is"
    say(f"Times are in minutes, and {in_per_cent} in per cent.")
    if others:
        say()
        say(f"The difference from {label(first.values)}, run by run on the same luck:")
        differences = [each.difference_from(first) for each in others]
        rows = [[_mean(found, measure, "+") for measure, found in each.items()] for each in differences]
        _print_table(others, [MEASURES[measure].title for measure in first.estimates], rows)


def _print_plain_measures(outcomes: Sequence[Outcome]) -> None:
    def cells(outcome: Outcome) -> Iterator[str]:
        yield from (str(len(outcome.runs)), plain(outcome.runs[0].distance, 1))
        for measure in PLAIN_MEASURES:
            found, scale = outcome.estimates[measure], MEASURES[measure].scale
            assert found
            yield from (_mean(found, measure), f"{found.p5 * scale:.1f}", f"{found.p95 * scale:.1f}")
        speed = outcome.runs[0].speed
        yield "-" if speed is None else speed_text(speed)

    titles = [title for measure in PLAIN_MEASURES for title in (MEASURES[measure].title, "5th", "95th")]
    _print_table(outcomes, ["runs", "distance", *titles, "speed"], [list(cells(each)) for each in outcomes])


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
