"""Opening scenarios and plans. What a file does not say, such as the capacity, is asked for."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from assets.messages import translated
from render.dialogs.files import choose_to_open
from render.dialogs.questions import ask, prompt
from render.dialogs.saving import once_hand_plan_saved, once_saved
from render.kit.canvas import Canvas
from render.kit.controls import typed_number
from render.work import edits, reading
from render.work.hand_plan import HandPlan
from render.work.open_plan import without_fleet
from render.work.ui_state import UiState
from scenarios.errors import InputError, MissingOptionError
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from solver.check import blocking
from solver.plan import Plan

if TYPE_CHECKING:
    from solver.files.stated import Verdict

SECOND_FILES = ("matrix", "demands")


def start_blank(ui: UiState) -> None:
    def start() -> None:
        ui.document.open(edits.blank())
        ui.change(view="edit")

    once_saved(ui, start)


def open_builtin(ui: UiState, name: str) -> None:
    once_saved(ui, lambda: ui.document.open(load(name)))


def choose_scenario(ui: UiState) -> None:
    choose_to_open(ui, "file.open_scenario", lambda path: open_files(ui, [path]))


def open_files(ui: UiState, paths: Sequence[Path]) -> None:
    """A scenario, or a table of demands with a table of distances or a map, in any order; or a map alone."""
    from scenarios.streets.reading import is_map_file

    maps = [path for path in paths if is_map_file(path)]
    tables = [path for path in paths if path not in maps]
    if len(tables) > 2 or len(maps) > 1:
        raise InputError(ui.words("error.many_files"))
    if not tables:
        _open_map(ui, maps[0])
        return
    given = ReadOptions(matrix=str(tables[1]) if tables[1:] else None, roads=maps[0] if maps else None)
    # The question comes first, as its answer may be to save into this very file.
    once_saved(ui, partial(_read, ui, tables[0], given))


def can_keep_times(ui: UiState) -> bool:
    """Whether the open file holds times that were not used, and can be read again."""
    history = ui.document.history
    return history.present.has_unused_times and bool(ui.document.current.source) and not history.file


def keep_times(ui: UiState) -> None:
    """Read the open file again, as `--timed` does."""
    open_plan, history = ui.document.current, ui.document.history
    if open_plan.source:
        streets = history.present.streets
        given = replace(open_plan.read_options, timed=True, roads=streets.file if streets else None)
        only_edit_is_the_map = streets and len(history.versions) == 2 and not history.versions[0].streets
        once = once_hand_plan_saved if only_edit_is_the_map else once_saved
        once(ui, partial(_read, ui, open_plan.source, given))


def choose_plan(ui: UiState, use: Callable[[Plan], object]) -> None:
    def open_plan(path: Path) -> None:
        problem = ui.document.problem

        def take(found: list["Verdict"]) -> None:
            if problem is not ui.document.problem:
                return
            verdict = found[0]
            if blocking(verdict.violations) or ui.show.view == "plan":
                once_hand_plan_saved(ui, partial(_open_by_hand, ui, verdict, path))
            else:
                use(verdict.plan)
                ui.warn(verdict.warnings)

        ui.document.read(reading.plan_in, (problem, path), take, ui.fail)

    choose_to_open(ui, "file.open_plan", open_plan)


def _open_by_hand(ui: UiState, verdict: "Verdict", path: Path) -> None:
    """A stop at an unknown customer has no place on the map, so it is told in a warning."""
    ui.document.by_hand.add(HandPlan.of(verdict.plan))
    ui.document.by_hand.mark_saved(None)
    ui.change(view="plan")
    ui.dismiss()
    unknown = [each.message for each in verdict.violations if each.kind == "unknown_customer"]
    notes = [ui.words("hand.infeasible", name=path.name)] if blocking(verdict.violations) else []
    ui.warn([*unknown, *verdict.warnings], notes)


def _read(ui: UiState, path: Path, given: ReadOptions) -> None:
    given_up = ui.document.history.present

    def take(found: list[Scenario]) -> None:
        if ui.document.history.present is given_up:
            ui.document.open(found[0], path, given)
        else:  # it was edited while the file was being read
            once_saved(ui, partial(_read, ui, path, given))

    def fail(error: InputError) -> None:
        if not isinstance(error, MissingOptionError):
            ui.fail(error)
        elif error.option in SECOND_FILES:
            _ask_for_file(ui, path, given, error.option)
        else:
            _ask_for_option(ui, path, given, error)

    ui.document.read(reading.scenario_in, (path, given), take, fail)


def _open_map(ui: UiState, path: Path) -> None:
    """The open scenario goes onto the map, as an edit. If its places are not there, a blank one can start."""
    document, scenario = ui.document, ui.document.history.present

    def start_blank_there() -> None:
        def take_blank(found: list[Scenario]) -> None:
            if document.history.present is given_up:
                document.open(found[0])
                ui.change(view="edit")

        given_up = document.history.present
        document.read(reading.scenario_on_map, (None, path), take_blank, ui.fail)

    def take(found: list[Scenario]) -> None:
        if document.history.present is not scenario:  # it was edited while the map was being read
            _open_map(ui, path)
            return
        if document.current.fleet.closures:  # they were on another map
            document.set_fleet(replace(document.current.fleet, closures=()))
        document.edit(found[0])
        ui.warn(found[0].warnings)

    def offer_blank(error: InputError) -> None:
        reason = translated(str(error).replace(str(path), path.name), ui.words.lang)
        ask(ui, "map", [("blank", partial(once_saved, ui, start_blank_there))], reason=reason)

    if scenario.geographic and scenario.customers:
        document.read(reading.scenario_on_map, (without_fleet(scenario), path), take, offer_blank)
    elif document.current.source and scenario.customers:
        offer_blank(InputError(ui.words("error.not_degrees")))
    else:
        once_saved(ui, start_blank_there)


def _ask_for_file(ui: UiState, path: Path, given: ReadOptions, missing: str) -> None:
    def read_both(chosen: Path) -> None:
        demands, matrix = (path, chosen) if missing == "matrix" else (chosen, path)
        _read(ui, demands, replace(given, matrix=str(matrix)))

    ui.folder = path.absolute().parent
    choose = partial(choose_to_open, ui, f"file.open_{missing}", read_both)
    ask(ui, missing, [("choose", choose)], name=path.name)


def _ask_for_option(ui: UiState, path: Path, given: ReadOptions, error: MissingOptionError) -> None:
    def accept(canvas: Canvas, text: str) -> None:
        value: Any = typed_number(canvas, text) if error.option == "capacity" else text
        _read(
            ui, path, replace(given, **{"matrix" if error.option == "matrix_sheet" else error.option: value})
        )

    if f"ask.{error.option}" not in ui.words.entries:
        ui.fail(error)
        return
    # The reader's message lists the columns, the sheets or the sizes to choose from.
    message = translated(str(error).replace(str(path), path.name), ui.words.lang)
    prompt(ui, error.option, _less_its_flag(message), accept)


def _less_its_flag(message: str) -> str:
    """The form takes the place of a last sentence that names a flag, unless that lists the choices."""
    cause, _, remedy = message.rpartition(". ")
    return f"{cause}." if cause and "--" in remedy and "one of" not in remedy else message
