from xml.etree import ElementTree

import pytest

from sim.experiments.chart import chart, save_chart
from sim.experiments.outcome import Outcome
from sim.experiments.runs import Run


def outcome(finish_time, **values):
    runs = [Run(n, n, 234, 2, 2, finish_time + n, 2, 0.5) for n in (-1, 0, 1)]
    return Outcome.of(tuple(values.items()), runs)


def test_the_first_option_is_the_axis_and_the_others_are_series():
    outcomes = [
        outcome(100 * docks + fleet, fleet=fleet, docks=docks) for fleet in (4, 2) for docks in (1, 2)
    ]
    figure = chart(outcomes, "town")
    finish, _, utilisation = figure.axes
    assert (finish.get_xlabel(), finish.get_ylabel()) == ("fleet", "Finish time, min")
    assert [list(series.lines[0].get_ydata()) for series in finish.containers] == [[102, 104], [202, 204]]
    assert list(utilisation.containers[0].lines[0].get_ydata()) == [50, 50]
    assert [text.get_text() for text in figure.legends[0].texts] == ["docks=1", "docks=2"]


def test_with_nothing_varied_every_run_is_in_a_histogram():
    figure = chart([outcome(100)], "town")
    assert [sum(bar.get_height() for bar in axes.patches) for axes in figure.axes] == [3, 3, 3]


@pytest.mark.filterwarnings("error")
def test_a_users_text_stays_text(tmp_path):
    outcomes = [outcome(1, plan=r"$\no$.json", sheet=sheet) for sheet in ("$a_$", "<b>")]
    save_chart(outcomes, "$5 and $^ \x07配送", tmp_path / "chart.svg")
    text = "\n".join(ElementTree.parse(tmp_path / "chart.svg").getroot().itertext())
    assert all(each in text for each in (r"$\no$.json", "sheet=$a_$", "sheet=<b>", "$5 and $^  配送"))


@pytest.mark.parametrize("values", [(), (("close", "39.28498,-76.5832@0+90"),)])
def test_no_axis_has_a_tick_that_its_measure_cannot_reach(values):
    runs = [Run(n, n, 234, 2, 2, 100, 0, 1, late_stops=0, lateness=0) for n in (1, 2)]
    on_time, lateness = chart([Outcome.of(values, runs, ("on_time", "lateness"))], "town").axes

    def ticks(axes):
        axis = axes.yaxis if values else axes.xaxis
        low, high = axis.get_view_interval()
        return [tick for tick in axis.get_ticklocs() if low <= tick <= high]

    assert (max(ticks(on_time)), min(ticks(lateness))) == pytest.approx((100, 0))
    if values:
        assert [name.get_text() for name in on_time.get_xticklabels()] == ["39.28498,-76.5832\n@0+90"]
