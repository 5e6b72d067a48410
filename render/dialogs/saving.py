"""Saving the scenario or a plan made by hand, and quitting. Unsaved work is never lost without a question."""

from functools import partial
from pathlib import Path

from render.dialogs.files import choose_to_save
from render.dialogs.questions import ask
from render.kit.target import Action
from render.work.titles import title_of
from render.work.ui_state import Notice, UiState


def once_saved(ui: UiState, then: Action) -> None:
    """Go on at once if there is nothing to lose, and otherwise ask."""
    once_hand_plan_saved(ui, partial(_once_scenario_saved, ui, then))


def once_hand_plan_saved(ui: UiState, then: Action) -> None:
    if ui.document.by_hand.unsaved:
        buttons: list[tuple[str, Action]] = [("discard", then), ("save", partial(save_hand_plan, ui, then))]
        ask(ui, "unsaved_plan", buttons, name=title_of(ui.document.history.present, ui.words))
    else:
        then()


def _once_scenario_saved(ui: UiState, then: Action) -> None:
    if ui.document.history.unsaved:
        buttons: list[tuple[str, Action]] = [("discard", then), ("save", partial(save, ui, then))]
        ask(ui, "unsaved", buttons, name=title_of(ui.document.history.present, ui.words))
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


def save(ui: UiState, then: Action | None = None) -> None:
    """Only a file that this window wrote is saved over with no question. Another may hold comments."""
    if ui.document.history.file:
        _write(ui, then, ui.document.history.file)
    else:
        save_as(ui, then)


def save_as(ui: UiState, then: Action | None = None) -> None:
    choose_to_save(ui, "file.save_scenario", (".toml",), partial(_write, ui, then))


def save_hand_plan(ui: UiState, then: Action | None = None) -> None:
    if ui.document.by_hand.file:
        _write_hand_plan(ui, then, ui.document.by_hand.file)
    else:
        save_hand_plan_as(ui, then)


def save_hand_plan_as(ui: UiState, then: Action | None = None) -> None:
    """It need not be finished. GeoJSON is not offered, as it could not be opened again."""
    from solver.files.plan_file import SUFFIXES

    suffixes = [suffix for suffix in SUFFIXES if suffix != ".geojson"]
    choose_to_save(ui, "file.save_plan", suffixes, partial(_write_hand_plan, ui, then))


def _write(ui: UiState, then: Action | None, path: Path) -> None:
    ui.document.save(path)
    _go_on(ui, then, path)


def _write_hand_plan(ui: UiState, then: Action | None, path: Path) -> None:
    from solver.files.plan_file import save_plan

    document = ui.document
    save_plan(document.by_hand.present(document.problem).as_plan(), path, ui.words.lang)
    document.by_hand.mark_saved(path)
    _go_on(ui, then, path)


def _go_on(ui: UiState, then: Action | None, path: Path) -> None:
    ui.notice = Notice(ui.words("notice.saved", name=path.name))
    if then:
        then()
