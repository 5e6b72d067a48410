"""The toolbar: a tab for each view, and the menus."""

from functools import partial

from pygame import FRect

from assets.theme import BUTTON_HEIGHT, CORNER, CREDIT_HEIGHT, TAB, TITLE
from render.dialogs.fleet import FleetPanel
from render.dialogs.help import show_help
from render.dialogs.menus import display_menu, method_menu, scenario_menu, scenario_name
from render.dialogs.opening import can_keep_times, keep_times
from render.kit.canvas import Canvas
from render.kit.controls import button
from render.kit.target import Target
from render.options import VIEWS
from render.views.view import View
from render.window.export_menu import export_menu
from render.work.titles import plan_name
from render.work.ui_state import UiState

GAP = 6


def draw_toolbar(canvas: Canvas, rect: FRect, ui: UiState, view: View) -> None:
    words, theme = canvas.words, canvas.theme
    canvas.rule(rect.x, rect.bottom - 1, rect.w)
    padding = 24 if rect.w > 1200 else 15
    x = 20 + canvas.text("splitfleet", (20, rect.centery), TITLE) + padding
    for name in VIEWS:
        text, present = words(f"view.{name}"), name == ui.show.view
        font = TAB if rect.w > 1100 else TAB._replace(size=13.5)
        tab = FRect(x, rect.y, canvas.width(text, font._replace(bold=True)), rect.h)
        ink = theme.ink if present or canvas.hovered == f"view.{name}" else theme.soft
        canvas.text(text, tab.center, font._replace(bold=present), ink, "centre")
        if present:
            canvas.box(FRect(tab.x, tab.bottom - 3, tab.w, 3), theme.accent)
        canvas.targets.append(Target(f"view.{name}", tab.inflate(padding, 0), partial(ui.change, view=name)))
        x = tab.right + padding
    _draw_menus(
        canvas, FRect(x, rect.centery - BUTTON_HEIGHT / 2, rect.right - x - 16, BUTTON_HEIGHT), ui, view
    )
    if can_keep_times(ui) and not ui.times_declined and ui.show.view in ("deliveries", "edit"):
        top = rect.bottom + (CREDIT_HEIGHT + 6 if ui.document.problem.streets else 10)
        _offer_times(canvas, (canvas.rect.w - view.side_width - 10, top), ui)


def _offer_times(canvas: Canvas, top_right: tuple[float, float], ui: UiState) -> None:
    text, answer = canvas.words("file.has_times"), canvas.words("file.keep_them")
    card = FRect(0, 0, canvas.width(text) + canvas.width(answer) + 88, 42).move_to(topright=top_right)
    canvas.box(card, canvas.theme.paper, CORNER, canvas.theme.accent)
    canvas.targets.append(Target("times", card))
    x = card.x + 22 + canvas.text(text, (card.x + 12, card.centery))
    spot = FRect(x, card.y + 7, card.right - 38 - x, 28)
    button(canvas, "times.keep", spot, partial(keep_times, ui), answer, lit=True)
    decline = partial(setattr, ui, "times_declined", True)
    button(canvas, "times.decline", FRect(card.right - 33, card.y + 8, 26, 26), decline, icon="close")


def _draw_menus(canvas: Canvas, rect: FRect, ui: UiState, view: View) -> None:
    """From the right. The two that name things get shorter where room is short."""
    words, document, right = canvas.words, ui.document, rect.right

    def spot(width: float) -> FRect:
        nonlocal right
        right -= width + GAP
        return FRect(right + GAP, rect.y, width, rect.h)

    button(canvas, "toolbar.help", spot(32), partial(show_help, ui), "?", tip=words("help.title"))
    anchor, tip = spot(32), words("toolbar.display")
    button(canvas, "toolbar.display", anchor, partial(display_menu, ui, anchor), icon="settings", tip=tip)
    anchor = spot(canvas.width(words("toolbar.export")) + 22)
    button(canvas, "toolbar.export", anchor, partial(export_menu, ui, anchor, view), words("toolbar.export"))
    under_fleet = spot(canvas.width(words("toolbar.fleet")) + 22)
    button(
        canvas,
        "toolbar.fleet",
        under_fleet,
        lambda: ui.open(FleetPanel(ui, under_fleet)),
        words("toolbar.fleet"),
    )

    names = [plan_name(words, document.current), scenario_name(ui)]
    texts = [words("toolbar.method", name=names[0]), words("toolbar.scenario", name=names[1])]
    room = right - rect.x - GAP
    shown = texts if sum(canvas.width(text) + 30 for text in texts) <= room else names
    widths = [canvas.width(text) + 30 for text in shown]
    widths[0] = min(widths[0], max(room / 2, room - widths[1]))
    widths[1] = min(widths[1], room - widths[0])
    for index, (name, menu) in enumerate((("method", method_menu), ("scenario", scenario_menu))):
        anchor, tip = spot(widths[index]), "" if shown is texts else texts[index]
        button(canvas, f"toolbar.{name}", anchor, partial(menu, ui, anchor), shown[index], menu=True, tip=tip)
