"""Opening and saving scenarios and plans. Unsaved work is never lost without a question."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from assets.messages import translated
from render.desk import Desk, Notice
from render.dialogs.files import choose_to_open, choose_to_save
from render.dialogs.questions import ask, prompt
from render.kit.canvas import Canvas
from render.kit.controls import typed_number
from render.kit.target import Action
from render.work import edits, reading
from scenarios.errors import InputError, MissingOptionError
from scenarios.load import load
from scenarios.options import ReadOptions
from scenarios.scenario import Scenario
from solver.plan import Plan


def once_saved(desk: Desk, then: Action) -> None:
    """Go on at once if there is nothing to lose, and otherwise ask."""
    if desk.bench.history.unsaved:
        buttons: list[tuple[str, Action]] = [("discard", then), ("save", partial(save, desk, then))]
        ask(desk, "unsaved", buttons, name=desk.bench.history.present.name)
    else:
        then()


def quit_window(desk: Desk) -> None:
    def end() -> None:
        desk.quitting = True

    def when_exported() -> None:
        if desk.export and desk.export.running:
            ask(desk, "exporting", [("quit", end)])
        else:
            end()

    once_saved(desk, when_exported)


def start_blank(desk: Desk) -> None:
    def start() -> None:
        desk.bench.open(edits.blank())
        desk.change(view="edit")

    once_saved(desk, start)


def open_builtin(desk: Desk, name: str) -> None:
    once_saved(desk, lambda: desk.bench.open(load(name)))


def choose_scenario(desk: Desk) -> None:
    choose_to_open(desk, "file.open_scenario", partial(open_file, desk))


def open_file(desk: Desk, path: Path) -> None:
    # The question comes first, as its answer may be to save into this very file.
    once_saved(desk, partial(_read, desk, path, ReadOptions()))


def _read(desk: Desk, path: Path, given: ReadOptions) -> None:
    """What the file does not say, such as the capacity, is asked for."""
    given_up = desk.bench.history.present

    def take(found: list[Scenario]) -> None:
        if desk.bench.history.present is not given_up:  # it was edited while the file was being read
            once_saved(desk, partial(_read, desk, path, given))
            return
        desk.warn(found[0].warnings)
        desk.bench.open(found[0], path)

    def fail(error: InputError) -> None:
        def accept(canvas: Canvas, text: str) -> None:
            assert isinstance(error, MissingOptionError)
            value = typed_number(canvas, text) if error.option == "capacity" else text
            _read(desk, path, replace(given, **{error.option: value}))  # type: ignore[arg-type]

        if isinstance(error, MissingOptionError):
            # The reader's message lists the columns or the sheets to choose from.
            prompt(
                desk,
                error.option,
                translated(str(error), desk.words.lang)
                if error.option in ("columns", "sheet")
                else path.name,
                accept,
            )
        else:
            desk.fail(error)

    desk.bench.read(reading.scenario_in, (path, given), take, fail)


def choose_plan(desk: Desk, use: Callable[[Plan], object]) -> None:
    def open_plan(path: Path) -> None:
        scenario = desk.bench.history.present

        def take(found: list[tuple[Plan, list[str]]]) -> None:
            plan, warnings = found[0]
            desk.warn(warnings)
            if scenario is desk.bench.history.present:
                use(plan)

        desk.bench.read(reading.plan_in, (scenario, path), take, desk.fail)

    choose_to_open(desk, "file.open_plan", open_plan)


def save(desk: Desk, then: Action | None = None) -> None:
    """Only a file that this window wrote is saved over with no question. Another may hold comments."""
    if desk.bench.history.file:
        _write(desk, then, desk.bench.history.file)
    else:
        save_as(desk, then)


def save_as(desk: Desk, then: Action | None = None) -> None:
    choose_to_save(desk, "file.save_scenario", (".toml",), partial(_write, desk, then))


def _write(desk: Desk, then: Action | None, path: Path) -> None:
    desk.bench.save(path)
    desk.notice = Notice(desk.words("notice.saved", name=path.name))
    if then:
        then()
