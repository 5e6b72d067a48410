"""A vehicle's statechart, with its present state lit."""

from pygame import FRect

from assets.theme import TINY, TINY_BOLD, Colour
from render.kit.canvas import Canvas
from render.kit.controls import row_of
from sim.spans import Activity
from sim.state import VehicleState

HEIGHT = 76
ROWS = (("queueing", "loading", "driving", "home"), ("broken", "unloading", "waiting", ""))


def draw_statechart(canvas: Canvas, rect: FRect, vehicle: VehicleState, colour: Colour) -> None:
    theme = canvas.theme
    box = {
        state: spot
        for row, states in enumerate(ROWS)
        for state, spot in zip(
            states, row_of(FRect(rect.x, rect.y + 11 + 41 * row, rect.w, 22), 4, 13), strict=True
        )
        if state
    }
    queue, load, drive, home, _, unload, wait = box.values()
    for path in (
        [queue.midright, load.midleft],
        [load.midright, drive.midleft],
        [drive.midright, home.midleft],
        [drive.midbottom, wait.midtop],
        [wait.midleft, unload.midright],
        [(unload.right - 12, unload.top), (drive.x + 12, drive.bottom)],
        [home.midtop, (home.centerx, rect.y), (queue.centerx, rect.y), queue.midtop],
    ):
        canvas.lines(path, theme.idle, arrow=True)
    present = Activity.UNLOADING if vehicle.activity is Activity.STOPPING else vehicle.activity
    for state, spot in box.items():
        lit = state == ("broken" if vehicle.broken else present)
        if lit:
            canvas.box(spot, theme.danger if vehicle.broken else colour, 6)
        else:  # the state that a broken vehicle will go back to keeps its outline
            canvas.box(spot, theme.ground, 6, colour if state == present else theme.rule)
        font, ink = (TINY_BOLD, theme.paper) if lit else (TINY, theme.soft)
        canvas.text(canvas.words(f"state.{state}"), spot.center, font, ink, "centre", spot.w - 4)
