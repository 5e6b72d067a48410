"""Saving the scenario, and quitting. Unsaved work is never lost without a question."""

from functools import partial
from pathlib import Path

from render.dialogs.files import choose_to_save
from render.dialogs.questions import ask
from render.kit.target import Action
from render.work.titles import title_of
from render.work.ui_state import Notice, UiState


def once_saved(ui: UiState, then: Action) -> None:
    """Go on at once if there is nothing to lose, and otherwise ask."""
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


def _write(ui: UiState, then: Action | None, path: Path) -> None:
    ui.document.save(path)
    ui.notice = Notice(ui.words("notice.saved", name=path.name))
    if then:
        then()
