"""What every view has: a map with its camera, a playback, and the transport bar."""

from typing import Any

from pygame import FRect

from assets.theme import LOWER_HEIGHT, SIDE_WIDTH
from render.kit.canvas import Canvas
from render.kit.layout import Layout, lay_out, lay_out_map_only
from render.map.viewport import Viewport
from render.panels.divider import draw_divider
from render.panels.transport import draw_clock_strip, draw_transport
from render.work.playback import Playback
from render.work.ui_state import UiState

STEPS_A_SECOND, SLOWEST_STEPS = 0.5, 0.1
FILMED_LOWER_HEIGHT = 136


class View:
    timed = False  # its playback is in minutes, and not in steps
    side_width = SIDE_WIDTH
    least_lower_height = 0  # for a lower panel that needs more than the usual
    carried: tuple[str, ...] = ()  # the attributes that an export takes over from the window

    def __init__(self, ui: UiState) -> None:
        self.ui, self.document = ui, ui.document
        self.viewport = Viewport()
        self.playback = Playback() if self.timed else Playback(SLOWEST_STEPS, STEPS_A_SECOND)
        self._history = self.document.history

    def update(self) -> None:
        """Catch up with the document. Called before each frame, and before each key."""
        if self._history is not self.document.history:
            self._history = self.document.history
            self.viewport.fit()
            self.playback.restart()
            self.opened()
        self.follow()

    def draw(self, canvas: Canvas) -> None:
        if self.ui.show.map_only:
            layout = lay_out_map_only(canvas.rect, self.side_width)
            self.paint(canvas, layout)
            canvas.box(FRect(layout.map.bottomleft, canvas.rect.size), canvas.theme.ground)
            draw_clock_strip(canvas, layout.transport, self.playback, self.timed)
            return
        # With no buttons to hold, the lower panel can leave more to the map.
        usual = LOWER_HEIGHT if canvas.interactive or not self.timed else FILMED_LOWER_HEIGHT
        lower_height = max(self.ui.show.lower_height or usual, self.least_lower_height)
        layout = lay_out(canvas.rect, self.side_width, lower_height, canvas.interactive)
        self.paint(canvas, layout)
        canvas.rule(layout.map.right, layout.map.y, 1, layout.side.h + 20)
        canvas.rule(0, layout.map.bottom, layout.lower_width)
        draw_transport(canvas, layout.transport, self.playback, self.timed)
        if canvas.interactive:
            draw_divider(canvas, layout, lambda height: self.ui.change(lower_height=height))

    def setup(self) -> dict[str, Any]:
        return {"camera": self.viewport.camera} | {name: getattr(self, name) for name in self.carried}

    def restore(self, setup: dict[str, Any]) -> None:
        for name in self.carried:
            setattr(self, name, setup[name])
        self.update()
        self.viewport.camera = setup["camera"]

    def opened(self) -> None:
        """Another scenario has been opened."""

    def follow(self) -> None:
        """Take in a changed plan or record."""

    def paint(self, canvas: Canvas, layout: Layout) -> None:
        raise NotImplementedError

    def key(self, name: str) -> None:
        """A key that is not common to all views."""


def split_top(rect: FRect, height: float, gap: float = 0) -> tuple[FRect, FRect]:
    """The top `height` of a rectangle, and what is left below it."""
    rest = FRect(rect.x, rect.y + height + gap, rect.w, rect.h - height - gap)
    return FRect(rect.topleft, (rect.w, height)), rest
