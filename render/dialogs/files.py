"""Choosing a file. pygame_gui has such a dialog, but it does not scale, and it can delete files."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from pygame import FRect

from assets.theme import BODY, BUTTON_HEIGHT, ROW_HEIGHT, SMALL
from render.dialogs.folders import contents, typed_path
from render.dialogs.frames import answers, modal
from render.dialogs.questions import ask
from render.kit.canvas import Canvas
from render.kit.controls import Scroll, button, field
from render.kit.target import Target
from render.work.ui_state import UiState
from scenarios.errors import InputError

VISIBLE = 11


def choose_to_open(ui: UiState, title: str, then: Callable[[Path], object]) -> None:
    ui.open(FileDialog(ui, title, then), focus="file.name")


def choose_to_save(ui: UiState, title: str, suffixes: Sequence[str], then: Callable[[Path], object]) -> None:
    """The first suffix is added to a name that has none of them."""
    dialog = FileDialog(ui, title, then, suffixes)
    name = "".join(c if c.isalnum() or c in "-_ " else "-" for c in ui.document.history.present.name)
    source = ui.document.current.source
    dialog.name = (source.stem if source else name[:80]) + suffixes[0]
    ui.open(dialog, focus="file.name")


class FileDialog:
    """A whole path can be typed in place of a name."""

    def __init__(
        self, ui: UiState, title: str, then: Callable[[Path], object], suffixes: Sequence[str] = ()
    ) -> None:
        self._ui, self._title, self._then, self._suffixes = ui, title, then, suffixes
        self._scroll = Scroll()
        self.name = ""
        self._enter(ui.folder if ui.folder.is_dir() else Path.cwd())

    def __call__(self, canvas: Canvas) -> None:
        theme, words = canvas.theme, canvas.words
        area = modal(canvas, self._ui, words(self._title), (620, 484))
        up = FRect(area.topleft, (32, 28))
        button(
            canvas, "file.up", up, partial(self._enter, self._folder.parent), icon="up", tip=words("file.up")
        )
        canvas.text(
            _end_of(canvas, str(self._folder), area.w - 44), (up.right + 10, up.centery), SMALL, theme.soft
        )

        listing = FRect(area.x, area.y + 38, area.w - 12, VISIBLE * ROW_HEIGHT)
        canvas.box(listing.inflate(0, 6), theme.ground, 4)
        for row, index in enumerate(self._scroll.rows(len(self._entries), VISIBLE)):
            is_file, name = self._entries[index]
            line = FRect(listing.x, listing.y + row * ROW_HEIGHT, listing.w, ROW_HEIGHT)
            if canvas.hovered == f"file:{name}" or name == self.name:
                canvas.box(line, theme.highlight, 4)
            icon, colour = ("file", theme.soft) if is_file else ("folder", theme.accent)
            canvas.sprite(icon, (line.x + 16, line.centery), 16, colour)
            canvas.text(name, (line.x + 32, line.centery), BODY, room=line.w - 40)
            click = partial(self._pick, name) if is_file else partial(self._enter, self._folder / name)
            canvas.targets.append(Target(f"file:{name}", line, click, wheel=self._scroll.wheel))
        self._scroll.draw(canvas, "file.scroll", listing, len(self._entries), VISIBLE)

        spot = FRect(area.x, listing.bottom + 16, area.w, BUTTON_HEIGHT)
        field(canvas, "file.name", spot, self.name, self._type, words("file.name")).submit = self._accept
        canvas.text(", ".join(self._suffixes), (area.x, area.bottom - 15), SMALL, theme.soft)
        answers(
            canvas, area, [("cancel", self._ui.close), ("save" if self._suffixes else "open", self._accept)]
        )

    def _enter(self, folder: Path) -> None:
        try:
            self._entries = contents(folder)
        except OSError as error:
            self._ui.fail(InputError(f"{folder}: {error.strerror}"))
            self._entries = []
        self._folder = self._ui.folder = folder
        self._scroll.first = 0

    def _type(self, text: str) -> None:
        self.name = text

    def _pick(self, name: str) -> None:
        """A second click on a file chooses it."""
        if name == self.name:
            self._accept()
        self.name = name

    def _accept(self) -> None:
        ui, source = self._ui, self._ui.document.current.source
        if not self.name.strip():
            return
        try:
            path = typed_path(self._folder, self.name)
            if path.is_dir():
                self.name = ""
                self._enter(path.resolve())
                ui.focus = "file.name"
                return
            if self._suffixes and path.suffix.lower() not in self._suffixes:
                path = path.with_name(path.name + self._suffixes[0])
            replaces = bool(self._suffixes) and path.exists()
            is_source = replaces and source is not None and source.exists() and path.samefile(source)
        except (OSError, RuntimeError, ValueError) as error:
            raise InputError(f"{self.name}: {error}") from error
        if is_source and path.suffix.lower() != ".toml":
            raise InputError(ui.words("error.input", name=path.name))
        ui.close()
        if replaces:
            ask(ui, "replace", [("replace", partial(self._then, path))], name=path.name)
        else:
            self._then(path)


def _end_of(canvas: Canvas, path: str, room: float) -> str:
    """As much of a long path as fits. Its end says the most."""
    ends = (path, *(f"…{path[start:]}" for start in range(4, len(path), 3)))
    return next((end for end in ends if canvas.width(end, SMALL) <= room), "…")
