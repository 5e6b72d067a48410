"""An experiment's results, as JSON and as a table of runs."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from scenarios.writing import Cell, write_csv
from sim.experiments.estimates import Estimate, estimate
from sim.experiments.grid import Values
from sim.experiments.runs import Run

FORMAT = 1
MEASURES = ("finish_time", "waiting", "utilisation")


class Outcome(NamedTuple):
    """The finished runs of one setting, in order, and an estimate of each of `MEASURES`."""

    values: Values
    runs: list[Run]
    estimates: dict[str, Estimate]

    @classmethod
    def of(cls, values: Values, runs: Sequence[Run]) -> "Outcome":
        estimates = {name: estimate([getattr(run, name) for run in runs]) for name in MEASURES}
        return cls(values, sorted(runs), estimates)


def document(outcomes: Sequence[Outcome], scenario: str, seed: int, complete: bool) -> dict[str, Any]:
    settings = [
        {
            "options": dict(values),
            "runs": len(runs),
            **{name: getattr(runs[0], name) for name in ("distance", "routes", "vehicles")},
            **{name: each._asdict() for name, each in estimates.items()},
        }
        for values, runs, estimates in outcomes
    ]
    return {"format": FORMAT, "scenario": scenario, "seed": seed, "complete": complete, "settings": settings}


def save_runs(outcomes: Sequence[Outcome], path: Path, lang: str = "en") -> None:
    def rows() -> Iterator[Sequence[Cell]]:
        yield (*dict(outcomes[0].values), *Run._fields)
        for values, runs, _ in outcomes:
            for number, seed, *rest in runs:
                # As text, a long seed keeps every digit. A negative one would be taken for a formula.
                yield (*dict(values).values(), number, seed if seed < 0 else str(seed), *rest)

    write_csv(path, rows(), lang)
