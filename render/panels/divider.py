"""The top edge of the lower panel, which can be dragged."""

from collections.abc import Callable

from pygame import FRect

from assets.theme import LEAST_MAP_HEIGHT, LOWER_HEIGHT
from render.kit.canvas import Canvas
from render.kit.layout import Layout
from render.kit.target import Point, Target

NAME = "divider"
GRIP = (44, 5)


def draw_divider(canvas: Canvas, layout: Layout, resize: Callable[[float], object]) -> None:
    """Dragging calls `resize` with the panel's new height. A click goes to the most or the least."""
    y, whole = layout.map.bottom, canvas.rect
    most = max(whole.h - layout.map.y - LEAST_MAP_HEIGHT, LOWER_HEIGHT)

    def drag(_: Point, point: Point) -> None:
        resize(min(max(whole.h - point[1], LOWER_HEIGHT), most))

    def toggle() -> None:
        resize(LOWER_HEIGHT if whole.h - y > LOWER_HEIGHT + 1 else most)

    colour = canvas.theme.accent if canvas.hovered.startswith(NAME) else canvas.theme.idle
    grip = FRect((0, 0), GRIP).move_to(center=(whole.centerx, y - 0.5))
    canvas.box(grip, colour, 2)
    canvas.targets.append(Target(f"{NAME}.edge", FRect(0, y - 3, layout.lower_width, 7), drag=drag))
    canvas.targets.append(
        Target(NAME, grip.inflate(16, 9), toggle, drag=drag, tip=canvas.words("track.resize"))
    )
