"""`splitfleet mark`"""

from argparse import Namespace
from collections import defaultdict
from dataclasses import replace
from pathlib import Path

from scenarios import limits
from scenarios.catalogue import source_path
from scenarios.errors import InputError
from scenarios.quantities import plain, require_number
from scenarios.scenario import Scenario
from scenarios.writing import Cell, write_csv, write_workbook
from solver.claims import counted
from solver.marking import Answer, Marks, ranked, read_answers
from solver.options import SolveOptions
from splitfleet.cli import reports, terminal
from splitfleet.cli.answers import find_answers
from splitfleet.cli.stages import INPUT_FLAGS, check_output, options_of, plan_of, scenario_of

FORMAT = 1
COLUMNS = ("rank", "file", "feasible", "distance", "gap", "same_as", "fault")


def run(args: Namespace) -> int:
    check_output(args.output, (".csv", ".xlsx"), args)
    require_number("--best", args.best, 0, limits.QUANTA * limits.ROUTES)
    scenario = scenario_of(args)
    if args.output and _is_an_answer(args.output, scenario):
        raise InputError(f"{args.output}: this is an answer, and would be overwritten. Choose another name.")
    others = [source_path(given) for name in (*INPUT_FLAGS, "output") if (given := getattr(args, name, None))]
    files = find_answers(args.paths, others)
    answers = read_answers(scenario, files, options_of(SolveOptions, args).max_routes)
    target = _searched_length(scenario, args) if args.best is None else args.best
    marks = ranked(answers, target)
    try:
        if args.output:
            _save(marks, args.output, args.lang or "en")
    finally:  # marks that cannot be saved are still not lost
        if args.json:
            terminal.say_json({"format": FORMAT, "best": marks.best, "answers": [*map(_json, marks.answers)]})
        else:
            reports.print_scenario(scenario)
            _print(marks, target, "the search" if args.best is None else "--best")
    return 0


def _is_an_answer(path: Path, scenario: Scenario) -> bool:
    return path.exists() and not read_answers(scenario, {path.name: path})[0].error


def _searched_length(scenario: Scenario, args: Namespace) -> float:
    """With no margin, as the answers are held to the true windows."""
    true_windows = replace(scenario, rules=replace(scenario.rules, margin=None))
    return plan_of(args, stopped=lambda _: None, scenario=true_windows).distance


def _json(answer: Answer) -> dict[str, object]:
    return answer._asdict() | {"violations": [violation._asdict() for violation in answer.violations]}


def _save(marks: Marks, path: Path, lang: str) -> None:
    rows: list[tuple[Cell, ...]] = [COLUMNS]
    rows += [
        (a.rank, a.file, "yes" if a.feasible else "no", a.distance, a.gap, a.same_as, a.first_fault)
        for a in marks.answers
    ]
    if path.suffix.lower() == ".xlsx":
        write_workbook(path, rows, "Marks")
    else:
        write_csv(path, rows, lang)


def _print(marks: Marks, target: float, source: str) -> None:
    rows = [
        (
            answer.rank or "-",
            answer.file,
            "-" if answer.distance is None else plain(answer.distance, 3),
            "-" if answer.gap is None else f"{answer.gap:.2f}",
            answer.first_fault or "",
        )
        for answer in marks.answers
    ]
    terminal.say()
    terminal.say_table(("rank", "file", "distance", "gap %", "first fault"), rows, (1, 4))
    terminal.say()
    if plain(marks.best, 3) != plain(target, 3):
        source = f"{marks.answers[0].file}, which beats the {plain(target, 3)} of {source}"
    feasible = sum(answer.feasible for answer in marks.answers)
    terminal.say(
        f"{counted(len(rows), 'answer')}, {feasible} feasible. "
        f"The best is {plain(marks.best, 3)}, from {source}."
    )
    copies = defaultdict(list)
    for answer in marks.answers:
        copies[answer.same_as or answer.file].append(answer.file)
    for files in copies.values():
        if len(files) > 1:
            terminal.say(f"Identical plans: {', '.join(files)}.")
