"""The state of the window: its document, display settings, open dialog and notice."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from assets.messages import translated
from assets.theme import THEMES, Theme
from assets.words import Words, system_language
from render.options import ShowOptions
from render.work.document import Document
from render.work.jobs import Job
from render.work.open_plan import OpenPlan
from scenarios.errors import InputError

Dialog = Callable[[Any], None]  # draws itself on a canvas, over the view


class Notice(NamedTuple):
    text: str
    kind: str = "note"  # or "warning" or "error"


class UiState:
    def __init__(self, open_plan: OpenPlan, show: ShowOptions) -> None:
        self.document = Document(open_plan, self.fail)
        self.show = show
        self.words = Words(show.lang or system_language())
        self.dialog: Dialog | None = None
        self.focus = ""  # a field to start typing in, once it has been drawn
        self.notice: Notice | None = None
        self.folder = open_plan.source.parent if open_plan.source else Path.cwd()  # where file dialogs open
        self.export: Job | None = None
        self.exported = 0.0  # the share of the export that is done
        self.full_screen = self.quitting = False

    @property
    def theme(self) -> Theme:
        return THEMES[self.show.theme]

    def change(self, **options: Any) -> None:
        """Change the view, the language, the theme or the size of the text."""
        self.show = replace(self.show, **options)
        if "lang" in options:
            self.words = Words(options["lang"])

    def open(self, dialog: Dialog, focus: str = "") -> None:
        self.dialog, self.focus = dialog, focus

    def close(self) -> None:
        self.dialog = None

    def toggle_full_screen(self) -> None:
        self.full_screen = not self.full_screen

    def fail(self, error: InputError) -> None:
        self.notice = Notice(translated(str(error), self.words.lang), "error")

    def warn(self, warnings: Sequence[str]) -> None:
        if warnings:
            self.notice = Notice(". ".join(translated(each, self.words.lang) for each in warnings), "warning")

    def dismiss(self) -> None:
        self.notice = None
