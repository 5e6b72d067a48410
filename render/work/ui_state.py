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
from render.work.settings import Settings
from scenarios.errors import InputError

Dialog = Callable[[Any], None]  # draws itself on a canvas, over the view


class Notice(NamedTuple):
    """A message at the bottom of the window."""

    text: str
    kind: str = "note"  # or "warning" or "error"
    more: tuple[str, ...] = ()  # further messages, which a button unfolds
    first_line: int | None = None  # of all the messages, once they are unfolded


class UiState:
    def __init__(self, open_plan: OpenPlan, show: ShowOptions) -> None:
        self.document = Document(open_plan, self)
        self.show = show
        self.settings: Settings | None = None  # where changes to `show` are remembered
        self.words = Words(show.lang or system_language())
        self.dialog: Dialog | None = None
        self.focus = ""  # a field to start typing in, once it has been drawn
        self.fleet_page = "day"
        self.notice: Notice | None = None
        self.times_declined = False  # the offer to keep a file's times has been closed
        self.folder = open_plan.source.parent if open_plan.source else Path.cwd()  # where file dialogs open
        self.export: Job | None = None
        self.exported = 0.0  # the share of the export that is done
        self.play_from_start = False  # one view has asked this of the view that it turned to
        self.full_screen = self.quitting = False

    @property
    def theme(self) -> Theme:
        return THEMES[self.show.theme]

    @property
    def shows_work(self) -> bool:
        """Whether a card over the map tells of work in progress."""
        jobs = (self.document.reading, self.export)
        return self.document.busy or self.document.simulator.busy or any(job and job.running for job in jobs)

    def change(self, **options: Any) -> None:
        """Change the view, the language, the theme or the size of the text."""
        self.show = replace(self.show, **options)
        if "lang" in options:
            self.words, self.notice = Words(options["lang"]), None
        if self.settings:
            self.settings.remember(options)

    def open(self, dialog: Dialog, focus: str = "") -> None:
        self.dialog, self.focus = dialog, focus
        if self.notice and self.notice.kind == "note":
            self.dismiss()

    def close(self) -> None:
        self.dialog = None

    def toggle_full_screen(self) -> None:
        self.full_screen = not self.full_screen

    def fail(self, error: InputError) -> None:
        self.notice = Notice(translated(str(error), self.words.lang), "error")

    def warn(self, warnings: Sequence[str], notes: Sequence[str] = ()) -> None:
        if messages := [translated(each, self.words.lang) for each in (*warnings, *notes)]:
            self.notice = Notice(messages[0], "warning" if warnings else "note", tuple(messages[1:]))

    def dismiss(self) -> None:
        self.notice = None

    def changed(self) -> None:
        """After a change, "Saved" and "Not done" are no longer true. A warning about the file still is."""
        if self.notice and self.notice.kind != "warning":
            self.dismiss()

    def opened(self) -> None:
        """No message outlives its scenario."""
        scenario = self.document.history.present
        self.notice, self.times_declined, self.fleet_page = None, False, "day"
        # The window has a button in place of that flag.
        offered = scenario.has_unused_times
        self.warn([each for each in scenario.warnings if not (offered and "--timed" in each)], scenario.notes)
