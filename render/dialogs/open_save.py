"""Opening and saving scenarios and plans. Unsaved work is never lost without a question."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from assets.messages import translated
from render.dialogs.files import choose_to_open, choose_to_save
from render.dialogs.questions import ask, prompt
from render.kit.canvas import Canvas
from render.kit.controls import typed_number
from render.kit.target import Action
from render.work import edits, reading
from render.work.ui_state import Notice, UiState
from scenarios.errors import InputError, MissingOptionError
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from solver.plan import Plan


def once_saved(ui: UiState, then: Action) -> None:
    """Go on at once if there is nothing to lose, and otherwise ask."""
    if ui.document.history.unsaved:
        buttons: list[tuple[str, Action]] = [("discard", then), ("save", partial(save, ui, then))]
        ask(ui, "unsaved", buttons, name=ui.document.history.present.name)
    else:
        then()


def quit_window(ui: UiState) -> None:
    def end() -> None:
        ui.quitting = True

    def when_exported() -> None:
        if ui.export and ui.export.running:
            ask(ui, "exporting", [("quit", end)])
        else:
            end()

    once_saved(ui, when_exported)


def start_blank(ui: UiState) -> None:
    def start() -> None:
        ui.document.open(edits.blank())
        ui.change(view="edit")

    once_saved(ui, start)


def open_builtin(ui: UiState, name: str) -> None:
    once_saved(ui, lambda: ui.document.open(load(name)))


def choose_scenario(ui: UiState) -> None:
    choose_to_open(ui, "file.open_scenario", partial(open_file, ui))


def open_file(ui: UiState, path: Path) -> None:
    # The question comes first, as its answer may be to save into this very file.
    once_saved(ui, partial(_read, ui, path, ReadOptions()))


def _read(ui: UiState, path: Path, given: ReadOptions) -> None:
    """What the file does not say, such as the capacity, is asked for."""
    given_up = ui.document.history.present

    def take(found: list[Scenario]) -> None:
        if ui.document.history.present is not given_up:  # it was edited while the file was being read
            once_saved(ui, partial(_read, ui, path, given))
            return
        ui.warn(found[0].warnings)
        ui.document.open(found[0], path)

    def fail(error: InputError) -> None:
        def accept(canvas: Canvas, text: str) -> None:
            assert isinstance(error, MissingOptionError)
            value = typed_number(canvas, text) if error.option == "capacity" else text
            _read(ui, path, replace(given, **{error.option: value}))  # type: ignore[arg-type]

        if isinstance(error, MissingOptionError):
            # The reader's message lists the columns or the sheets to choose from.
            prompt(
                ui,
                error.option,
                translated(str(error), ui.words.lang) if error.option in ("columns", "sheet") else path.name,
                accept,
            )
        else:
            ui.fail(error)

    ui.document.read(reading.scenario_in, (path, given), take, fail)


def choose_plan(ui: UiState, use: Callable[[Plan], object]) -> None:
    def open_plan(path: Path) -> None:
        scenario = ui.document.history.present

        def take(found: list[tuple[Plan, list[str]]]) -> None:
            plan, warnings = found[0]
            ui.warn(warnings)
            if scenario is ui.document.history.present:
                use(plan)

        ui.document.read(reading.plan_in, (scenario, path), take, ui.fail)

    choose_to_open(ui, "file.open_plan", open_plan)


def save(ui: UiState, then: Action | None = None) -> None:
    """Only a file that this window wrote is saved over with no question. Another may hold comments."""
    if ui.document.history.file:
        _write(ui, then, ui.document.history.file)
    else:
        save_as(ui, then)


def save_as(ui: UiState, then: Action | None = None) -> None:
    choose_to_save(ui, "file.save_scenario", (".toml",), partial(_write, ui, then))


def _write(ui: UiState, then: Action | None, path: Path) -> None:
    ui.document.save(path)
    ui.notice = Notice(ui.words("notice.saved", name=path.name))
    if then:
        then()
