"""Which of the construction's rules win for small, middling and large demands. Writes docs/study.md.

python benchmarks/study.py    (a minute or two; the result is the same on any machine)
"""

import textwrap
from itertools import product
from pathlib import Path
from statistics import fmean

from scenarios.generate import generate
from solver.options import NEXT_RULES, START_RULES, THRESHOLD_RULES, SolveOptions, Variant
from solver.solve import solve

PAGE = Path(__file__).resolve().parents[1] / "docs" / "study.md"
BANDS = {"small": (1, 10), "middling": (10, 50), "large": (50, 90)}  # at a capacity of 100
LAYOUTS, SIZES, SEEDS = ("random", "clusters"), (50, 100), range(10)
CONTROLS = {"start": START_RULES, "threshold": THRESHOLD_RULES, "next": NEXT_RULES}
VARIANTS = [Variant(*rules) for rules in product(*CONTROLS.values())]


def excesses(band):
    """For each scenario, by what share each variant's plan is longer than the shortest of the 72."""
    runs = []
    for layout, size, seed in product(LAYOUTS, SIZES, SEEDS):
        plan = solve(generate(layout, size, 100, band, seed), SolveOptions(method="variants"))
        runs.append({entry.variant: entry.distance / plan.distance - 1 for entry in plan.ranking})
    return runs


def mean(runs, variants):
    return fmean(run[variant] for run in runs for variant in variants)


def winner(runs):
    return min(VARIANTS, key=lambda variant: mean(runs, [variant]))


def using(control, rule):
    return [variant for variant in VARIANTS if getattr(variant, control) == rule]


def table(heads, rows):
    return "\n".join(f"| {' | '.join(row)} |" for row in (heads, ["---"] * len(heads), *rows))


def rules_table(results, control):
    rules = CONTROLS[control]
    columns = []
    for runs in results.values():
        means = [mean(runs, using(control, rule)) for rule in rules]
        columns.append([f"**{share:.1%}**" if share == min(means) else f"{share:.1%}" for share in means])
    return table([f"`--{control}`", *results], zip((f"`{rule}`" for rule in rules), *columns, strict=True))


def winners_table(results):
    rows = []
    for name, runs in results.items():
        best = winner(runs)
        wins, beats = sum(run[best] == 0 for run in runs), sum(run[best] < run[Variant()] for run in runs)
        shares = (f"{mean(runs, [variant]):.1%}" for variant in (best, Variant()))
        rows.append([name, f"`{best}`", *shares, f"{beats} of {len(runs)}", f"{wins} of {len(runs)}"])
    heads = [
        "demands",
        "best variant",
        "its excess",
        "the paper's",
        "beats the paper's in",
        "shortest of all in",
    ]
    return table(heads, rows)


def recommendation(results):
    everything = [run for runs in results.values() for run in runs]
    best = winner(everything)
    flags = " ".join(f"--{control} {rule}" for control, rule in best._asdict().items())
    spread = {}
    for control, rules in CONTROLS.items():
        means = [mean(everything, using(control, rule)) for rule in rules]
        spread[control] = max(means) - min(means)
    gains = {name: mean(runs, [Variant()]) for name, runs in results.items()}
    most, least = max(gains, key=gains.get), min(gains, key=gains.get)
    points = [
        f"For one run of the construction, use `{flags}`. Over all {len(everything)} scenarios its excess is "
        f"{mean(everything, [best]):.1%}, and that of the paper's `{Variant()}` is "
        f"{mean(everything, [Variant()]):.1%}.",
        "If you know the size of the demands, use "
        + ", ".join(f"`{winner(runs)}` for {name} ones" for name, runs in results.items())
        + ".",
        f"Choose `--{max(spread, key=spread.get)}` with the most care. The best and the worst rule lie "
        + ", ".join(f"{100 * gap:.1f} points apart for `--{control}`" for control, gap in spread.items())
        + ".",
        f"With a few seconds to spare, use `--method variants`. It gains most with {most} demands, "
        f"and least with {least} ones.",
        "Where length matters more than following the paper, use `--method search`, which goes on to "
        "improve the routes that the construction builds.",
    ]
    return "\n".join(wrapped(f"{number}. {point}", "   ") for number, point in enumerate(points, 1))


def wrapped(text, indent=""):
    return textwrap.fill(text, 120, subsequent_indent=indent, break_on_hyphens=False)


def page(results):
    bands = ", ".join(f"{name} ({low} to {high})" for name, (low, high) in BANDS.items())
    sections = [
        "# Which variant wins",
        wrapped(
            "The paper ends by asking for a study of its heuristic's variants. [The method](method.md) "
            "defines the 72 compared here. `python benchmarks/study.py` writes this page."
        ),
        wrapped(
            f"Each runs on generated scenarios with a capacity of 100 and three bands of demand: {bands}. A "
            f"band has {len(SEEDS)} seeds for each layout ({' and '.join(LAYOUTS)}) and size "
            f"({' and '.join(map(str, SIZES))} customers), with rounded distances and the fewest routes. A "
            "variant's *excess* is how much longer its plan is than the shortest of the 72 on that scenario."
        ),
        "## The rules",
        "Mean excess of all the variants that use a rule. The least is in bold.",
        *(rules_table(results, control) for control in CONTROLS),
        "## The variants",
        wrapped(
            "The variant with the least mean excess, as start/threshold/next. It is chosen on the same "
            "scenarios that it is scored on, so a small lead may be chance."
        ),
        winners_table(results),
        "## Recommendation",
        recommendation(results),
    ]
    return "\n\n".join(sections) + "\n"


if __name__ == "__main__":
    text = page({name: excesses(band) for name, band in BANDS.items()})
    PAGE.write_text(text, encoding="utf-8", newline="\n")
    print(text)
