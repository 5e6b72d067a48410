"""A vehicle's statechart, with its present state lit."""

from pygame import FRect

from assets.theme import TINY, TINY_BOLD, blend
from render.content.day import Day
from render.kit.canvas import Canvas
from render.kit.controls import row_of
from render.kit.target import Point
from sim.spans import Activity
from sim.state import VehicleState

HEIGHT = 88
BOX_HEIGHT, ROW_PITCH, GAP = 20, 42, 14
ROWS = (("queueing", "loading", "driving", "home"), ("broken", "unloading", "waiting", "early"))
SHOWN_AS = {Activity.STOPPING: "unloading", Activity.BLOCKED: "waiting"}


def draw_statechart(canvas: Canvas, rect: FRect, vehicle: VehicleState, day: Day) -> None:
    """Only a day with windows has the state Early, and only one with closures drives on after a wait."""
    theme, present, colour = canvas.theme, state_of(vehicle), day.colour(vehicle.task.route)
    box = {
        state: spot
        for row, states in enumerate(ROWS)
        for state, spot in zip(
            states,
            row_of(FRect(rect.x, rect.y + 15 + ROW_PITCH * row, rect.w, BOX_HEIGHT), 4, GAP),
            strict=True,
        )
        if day.scenario.windows or state != "early"
    }
    # Any working state can break down and is then taken up again, so those arrows end at a frame round them.
    for path in _draw_frame(canvas, box):
        canvas.lines(path, theme.danger if vehicle.broken else theme.soft, arrow=True)
    for path in transitions(box, bool(day.record.closed)).values():
        canvas.lines(path, theme.soft, arrow=True)
    for state, spot in box.items():
        lit = state == ("broken" if vehicle.broken else present)
        if lit:
            canvas.box(spot, theme.danger if vehicle.broken else colour, 6)
        else:  # the state that a broken vehicle will go back to keeps its outline
            canvas.box(spot, theme.paper, 6, colour if state == present else theme.idle)
        font, ink = (TINY_BOLD, theme.paper) if lit else (TINY, theme.soft)
        canvas.text(canvas.words(f"state.{state}"), spot.center, font, ink, "centre", spot.w - 4)


def state_of(vehicle: VehicleState) -> str:
    """The box that stands for what it does."""
    if vehicle.activity is Activity.EARLY and not vehicle.task.node:
        return "queueing"  # for the depot to open
    return SHOWN_AS.get(vehicle.activity, vehicle.activity)


def transitions(box: dict[str, FRect], closures: bool = False) -> dict[tuple[str, str], list[Point]]:
    """The path of the arrow from one state to another, for every change that a working vehicle makes."""
    queue, load, drive, home = (box[state] for state in ROWS[0])
    unload, wait = box["unloading"], box["waiting"]
    over, under = queue.y - 10, wait.bottom + 8
    paths = {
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
    if closures:
        paths["waiting", "driving"] = [(wait.centerx + 9, wait.y), (drive.centerx + 9, drive.bottom)]
    if early := box.get("early"):
        paths["driving", "early"] = [(drive.right - 10, drive.bottom), (early.x + 14, early.y)]
        paths["early", "waiting"] = [early.midleft, wait.midright]
        paths["early", "unloading"] = [
            early.midbottom,
            (early.centerx, under),
            (unload.centerx, under),
            unload.midbottom,
        ]
    return paths


def _draw_frame(canvas: Canvas, box: dict[str, FRect]) -> list[list[Point]]:
    """Shades the working states. Returns the arrows from them to Broken, and back."""
    queue, drive, broken, unload = (box[state] for state in ("queueing", "driving", "broken", "unloading"))
    shade = blend(canvas.theme.paper, canvas.theme.rule, 0.55)
    upper = FRect(queue.x - 4, queue.y - 14, drive.right - queue.x + 9, queue.h + 19)
    right = box.get("early", drive).right + 5
    lower = FRect(
        unload.x - 5,
        upper.bottom,
        right - unload.x + 5,
        unload.bottom - upper.bottom + (12 if "early" in box else 5),
    )
    for part in (upper, lower, FRect(lower.x, upper.bottom - 6, upper.right - lower.x, 12)):
        canvas.box(part, shade, 5 * (part.h > 12))
    down, up = broken.centerx - 9, broken.centerx + 9
    return [[(down, upper.bottom), (down, broken.y)], [(up, broken.y), (up, upper.bottom)]]
