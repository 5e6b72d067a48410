"""An experiment as a chart, with one panel for each measure."""

import math
import warnings
from collections import defaultdict
from collections.abc import Sequence
from itertools import cycle
from pathlib import Path
from typing import TYPE_CHECKING

from scenarios.writing import replacing
from sim.experiments.grid import Value, Values, label, shown
from sim.experiments.measures import MEASURES
from sim.experiments.outcome import Outcome

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

SUFFIXES = (".png", ".svg", ".pdf")
PANELS_IN_A_ROW = 3
# Okabe and Ito's colours, which the colour-blind can tell apart. Seven markers make 42 distinct pairs.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9")
MARKERS = "osD^vPX"
MOST_TICKS = 12
MARGIN = 0.05  # of an axis, so that a mark at its end is whole
LEGEND_WIDTH = 140  # characters
STYLE = {
    "text.parse_math": False,  # a $ in a user's text is a dollar
    "svg.fonttype": "none",
    "savefig.dpi": 150,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "axes.axisbelow": True,
    "axes.formatter.useoffset": False,
    "grid.color": "#e4e4e4",
}


def save_chart(outcomes: Sequence[Outcome], title: str, path: Path) -> None:
    from matplotlib import style

    with style.context(["default", STYLE]), warnings.catch_warnings(), replacing(path) as draft:
        warnings.filterwarnings("ignore", "Glyph .* missing")
        chart(outcomes, title).savefig(draft)


def chart(outcomes: Sequence[Outcome], title: str) -> "Figure":
    """The first varied option runs along the axis, and the others make the series.

    With nothing varied, the panels are histograms.
    """
    from matplotlib.figure import Figure

    measures = [name for name in outcomes[0].estimates if any(each.estimates[name] for each in outcomes)]
    rows = -(-len(measures) // PANELS_IN_A_ROW)
    figure = Figure(figsize=(12, 1 + 3.6 * rows), layout="constrained")
    varied = bool(outcomes[0].values)
    for number, measure in enumerate(measures, 1):
        axes = figure.add_subplot(rows, PANELS_IN_A_ROW, number)
        (_comparison if varied else _histogram)(axes, outcomes, measure)
    runs = len(outcomes[0].runs)
    heading = f"{_tidy(title, 70)}: {runs:,} run{'' if runs == 1 else 's'}"
    if varied:
        heading += " of each setting\nMean, its 95% confidence interval, and (pale) 5th to 95th percentile"
    figure.suptitle(heading)
    handles, labels = figure.axes[0].get_legend_handles_labels()
    if len(labels) > 1:
        columns = max(LEGEND_WIDTH // (max(map(len, labels)) + 8), 1)
        figure.legend(handles, labels, loc="outside lower center", ncols=columns, frameon=False)
        figure.set_figheight(figure.get_figheight() + 0.22 * (len(labels) // columns))
    return figure


def _comparison(axes: "Axes", outcomes: Sequence[Outcome], measure: str) -> None:
    title, scale = _axis_title(measure), MEASURES[measure].scale
    levels = list(dict.fromkeys(outcome.values[0][1] for outcome in outcomes))
    numbers = sorted(level for level in levels if not isinstance(level, str))
    numeric = len(numbers) == len(levels) > 1
    place = {level: float(level) if numeric else index for index, level in enumerate(levels)}
    series: dict[Values, list[Outcome]] = defaultdict(list)
    for outcome in sorted(outcomes, key=lambda outcome: place[outcome.values[0][1]]):
        series[outcome.values[1:]].append(outcome)
    gap = (numbers[-1] - numbers[0]) / (len(numbers) - 1) if numeric else 1
    step = gap * min(0.1, 0.6 / len(series))  # series stand side by side, so that none hides another
    for index, ((values, settings), colour, marker) in enumerate(
        zip(series.items(), cycle(COLOURS), cycle(MARKERS))
    ):
        points = [point for point in settings if point.estimates[measure]]
        x = [place[point.values[0][1]] + (index - (len(series) - 1) / 2) * step for point in points]
        found = [each for point in points if (each := point.estimates[measure])]
        low, high = [each.p5 * scale for each in found], [each.p95 * scale for each in found]
        axes.vlines(x, low, high, colors=colour, alpha=0.25, linewidth=6)
        axes.errorbar(
            x,
            [each.mean * scale for each in found],
            [each.margin * scale for each in found],
            color=colour,
            marker=marker,
            markersize=4,
            capsize=4,
            linestyle="-" if numeric else "none",
            label=_tidy(label(values), LEGEND_WIDTH - 20),
        )
    axes.set(xlabel=outcomes[0].values[0][0], ylabel=title)
    axes.set_ylim(_possible(axes.get_ylim(), measure))
    axes.set_xlim(min(place.values()) - gap / 2, max(place.values()) + gap / 2)
    if not numeric or len(levels) <= MOST_TICKS:
        names = [_tick_name(level) for level in levels]
        widest = max(len(line) for name in names for line in name.split("\n"))
        tilt, side = (35, "right") if widest * len(names) > 36 else (0, "center")
        axes.set_xticks(list(place.values()), names, rotation=tilt, ha=side)


def _histogram(axes: "Axes", outcomes: Sequence[Outcome], measure: str) -> None:
    title, scale = _axis_title(measure), MEASURES[measure].scale
    sample = [round(getattr(run, measure) * scale, 6) for run in outcomes[0].runs]
    found = outcomes[0].estimates[measure]
    assert found
    axes.hist(sample, bins=25, color=COLOURS[0], alpha=0.6)
    axes.axvline(found.mean * scale, color=COLOURS[1], label="mean")
    axes.axvline(found.p5 * scale, color="black", linestyle=":", label="5th and 95th percentiles")
    axes.axvline(found.p95 * scale, color="black", linestyle=":")
    axes.set(xlabel=title, ylabel="Runs", xlim=_possible(axes.get_xlim(), measure))


def _possible(limits: tuple[float, float], measure: str) -> tuple[float, float]:
    """An axis with no ticks below 0 or above 100%, such as it gets round a measure that never varies."""
    low, high = max(limits[0], 0), min(limits[1], 100 if MEASURES[measure].unit == "%" else math.inf)
    margin = MARGIN * (high - low)
    return max(limits[0], low - margin), min(limits[1], high + margin)


def _tick_name(level: Value) -> str:
    """A closure's place stands over its time."""
    name = shown(level)
    place, at, time = name.partition("@")
    return f"{_tidy(place, 24)}\n@{_tidy(time, 24)}" if at and "," in place else _tidy(name, 24)


def _axis_title(measure: str) -> str:
    title, unit, _ = MEASURES[measure]
    return title.capitalize() + (f", {unit}" if unit else "")


def _tidy(text: str, width: int) -> str:
    """One line that fits. A control character would make an SVG file invalid."""
    line = "".join(letter if letter.isprintable() else " " for letter in text)
    return line if len(line) <= width else f"{line[: width // 2]}…{line[1 - width // 2 :]}"
