"""A vehicle's statechart, with its present state lit."""

from pygame import FRect

from assets.theme import TINY, TINY_BOLD, Colour
from render.kit.canvas import Canvas
from render.kit.controls import row_of
from render.kit.target import Point
from sim.spans import Activity
from sim.state import VehicleState

HEIGHT = 80
BOX_HEIGHT, ROW_PITCH, GAP = 21, 43, 14
ROWS = (("queueing", "loading", "driving", "home"), ("broken", "unloading", "waiting", ""))


def draw_statechart(canvas: Canvas, rect: FRect, vehicle: VehicleState, colour: Colour) -> None:
    theme = canvas.theme
    box = {
        state: spot
        for row, states in enumerate(ROWS)
        for state, spot in zip(
            states,
            row_of(FRect(rect.x, rect.y + 14 + ROW_PITCH * row, rect.w, BOX_HEIGHT), 4, GAP),
            strict=True,
        )
        if state
    }
    present = Activity.UNLOADING if vehicle.activity is Activity.STOPPING else vehicle.activity
    for path in transitions(box).values():
        canvas.lines(path, theme.soft, arrow=True)
    # Any state can break down and is then taken up again, so these arrows end at a line round them all.
    for path in _breakdown(canvas, box):
        canvas.lines(path, theme.danger if vehicle.broken else theme.soft, arrow=True)
    for state, spot in box.items():
        lit = state == ("broken" if vehicle.broken else present)
        if lit:
            canvas.box(spot, theme.danger if vehicle.broken else colour, 6)
        else:  # the state that a broken vehicle will go back to keeps its outline
            canvas.box(spot, theme.ground, 6, colour if state == present else theme.rule)
        font, ink = (TINY_BOLD, theme.paper) if lit else (TINY, theme.soft)
        canvas.text(canvas.words(f"state.{state}"), spot.center, font, ink, "centre", spot.w - 4)


def transitions(box: dict[str, FRect]) -> dict[tuple[str, str], list[Point]]:
    """The path of the arrow from one state to another, for every change that a working vehicle makes."""
    queue, load, drive, home = (box[state] for state in ROWS[0])
    unload, wait = box["unloading"], box["waiting"]
    over = queue.y - 10
    return {
        ("queueing", "loading"): [queue.midright, load.midleft],
        ("loading", "driving"): [load.midright, drive.midleft],
        ("driving", "home"): [drive.midright, home.midleft],
        ("driving", "queueing"): [drive.midtop, (drive.centerx, over), (queue.centerx, over), queue.midtop],
        ("driving", "loading"): [(load.centerx, over), load.midtop],
        ("driving", "waiting"): [drive.midbottom, wait.midtop],
        ("waiting", "unloading"): [wait.midleft, unload.midright],
        ("driving", "unloading"): [(drive.x + 20, drive.bottom), (unload.right - 5, unload.y)],
        ("unloading", "driving"): [(unload.right - 22, unload.y), (drive.x + 3, drive.bottom)],
    }


def _breakdown(canvas: Canvas, box: dict[str, FRect]) -> list[list[Point]]:
    """Draws the line round the working states. Returns the arrows from it to Broken, and back."""
    queue, broken, wait = box["queueing"], box["broken"], box["waiting"]
    left, right, top, bottom = queue.x - 4, wait.right + 4, queue.y - 14, wait.bottom + 4
    step_x, step_y = broken.right + GAP / 2, queue.bottom + 5
    outline = [(left, top), (right, top), (right, bottom), (step_x, bottom), (step_x, step_y), (left, step_y)]
    canvas.lines([*outline, outline[0]], canvas.theme.rule)
    down, up = broken.centerx - 9, broken.centerx + 9
    return [[(down, step_y), (down, broken.y)], [(up, broken.y), (up, step_y)]]
