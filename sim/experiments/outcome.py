"""An experiment's results, as JSON and as a table of runs."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from scenarios.writing import Cell, write_csv
from sim.experiments.estimates import Estimate, estimate
from sim.experiments.grid import Values
from sim.experiments.measures import PLAIN_MEASURES
from sim.experiments.runs import Run

FORMAT = 1
Estimates = dict[str, Estimate | None]  # by measure; None where one does not apply, as cost with no prices


class Outcome(NamedTuple):
    """The finished runs of one setting, in order, and an estimate of each measure."""

    values: Values
    runs: list[Run]
    estimates: Estimates

    @classmethod
    def of(cls, values: Values, runs: Sequence[Run], measures: Sequence[str] = PLAIN_MEASURES) -> "Outcome":
        samples = {name: [getattr(run, name) for run in runs] for name in measures}
        estimates = {name: None if None in sample else estimate(sample) for name, sample in samples.items()}
        return cls(values, sorted(runs), estimates)

    def difference_from(self, first: "Outcome") -> Estimates:
        """Each measure less that of `first`, run by run. The two share their luck, so much of it cancels."""
        partners = {run.run: run for run in first.runs}
        pairs = [(run, partners[run.run]) for run in self.runs if run.run in partners]
        return {
            name: estimate([getattr(ours, name) - getattr(theirs, name) for ours, theirs in pairs])
            if pairs and self.estimates[name] and first.estimates[name]
            else None
            for name in self.estimates
        }


def document(outcomes: Sequence[Outcome], scenario: str, seed: int, complete: bool) -> dict[str, Any]:
    def as_json(estimates: Estimates) -> dict[str, Any]:
        return {name: each._asdict() if each else None for name, each in estimates.items()}

    settings = [
        {
            "options": dict(each.values),
            "runs": len(each.runs),
            **{name: getattr(each.runs[0], name) for name in ("distance", "routes", "vehicles", "speed")},
            **as_json(each.estimates),
            "difference": as_json(each.difference_from(outcomes[0])) if index else None,
        }
        for index, each in enumerate(outcomes)
    ]
    return {"format": FORMAT, "scenario": scenario, "seed": seed, "complete": complete, "settings": settings}


def save_runs(outcomes: Sequence[Outcome], path: Path, lang: str = "en") -> None:
    varied = list(dict(outcomes[0].values))
    further = [name for name in outcomes[0].estimates if name not in PLAIN_MEASURES]
    columns = ("distance", "routes", "vehicles", *PLAIN_MEASURES, "speed", *further)

    def rows() -> Iterator[Sequence[Cell]]:
        # No two columns share a name. A varied speed may be "default", so the speed itself is still given.
        yield (*varied, "run", "seed", *(f"{name}_used" if name in varied else name for name in columns))
        for values, runs, _ in outcomes:
            for run in runs:
                # As text, a long seed keeps every digit. A negative one would be taken for a formula.
                seed = run.seed if run.seed < 0 else str(run.seed)
                yield (*dict(values).values(), run.run, seed, *(getattr(run, name) for name in columns))

    write_csv(path, rows(), lang)
