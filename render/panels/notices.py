"""What floats over a view: work in progress, a notice, and the tip of the control under the mouse."""

from functools import partial

from pygame import FRect

from assets.theme import BODY, CORNER, SMALL, TOOLBAR_HEIGHT
from render.kit.canvas import LINE_SPACING, Canvas
from render.kit.controls import button
from render.kit.target import Target
from render.panels.progress import CARD, draw_card, draw_solving
from render.work.ui_state import UiState

NOTICE_WIDTH = 600
MOST_LINES = 18


def draw_work(canvas: Canvas, ui: UiState) -> None:
    x, y = 10.0, TOOLBAR_HEIGHT + 10.0
    if (solving := ui.document.solving) and ui.document.busy:
        stop = solving.stop if ui.document.planner.can_stop else None
        if ui.show.view == "edit":  # each edit may start a search, whose card must not cover a customer
            corner = canvas.rect.w - CARD[0] - 10, canvas.rect.h - CARD[1] - 6
            draw_solving(canvas, "solving", corner, solving, stop, curve=False)
        else:
            y += draw_solving(canvas, "solving", (x, y), solving, stop) + 6
    if ui.document.reading and ui.document.reading.running:
        text = canvas.words("progress.reading")
        draw_card(canvas, "reading", FRect((x, y), CARD), text, 0, ui.document.reading.cancel)
        y += CARD[1] + 6
    if ui.document.simulator.busy and not ui.document.busy:
        draw_card(canvas, "simulating", FRect((x, y), CARD), canvas.words("progress.simulating"), 0, None)
        y += CARD[1] + 6
    if ui.export and ui.export.running:
        text = canvas.words("progress.exporting")
        draw_card(canvas, "exporting", FRect((x, y), CARD), text, ui.exported, ui.export.cancel)


def draw_notice(canvas: Canvas, ui: UiState) -> None:
    """One message, and a button that unfolds any others into a list."""
    if (notice := ui.notice) is None:
        return
    theme, words, pitch = canvas.theme, canvas.words, BODY.size * LINE_SPACING
    folded = notice.first_line is None
    messages = [words(f"notice.{notice.kind}", text=notice.text), *(() if folded else notice.more)]
    room = NOTICE_WIDTH if notice.more else min(canvas.width(messages[0]) + 2, NOTICE_WIDTH)
    lines = [line for text in messages for line in ("", *canvas.wrapped(text, BODY, room))][1:]
    first = max(min(notice.first_line or 0, len(lines) - MOST_LINES), 0)
    shown, has_button = (
        lines[first : first + MOST_LINES],
        bool(notice.more and folded) or len(lines) > MOST_LINES,
    )
    card = FRect(0, 0, room + 66, len(shown) * pitch + 22 + 32 * has_button)
    card.midbottom = (canvas.rect.centerx, canvas.rect.bottom - 14)

    def scroll_to(line: float) -> None:
        ui.notice = notice._replace(first_line=round(line))

    canvas.box(
        card, {"note": theme.good, "warning": theme.warning, "error": theme.danger}[notice.kind], CORNER
    )
    canvas.box(FRect(card.x + 6, card.y + 1, card.w - 7, card.h - 2), theme.paper, CORNER - 1)
    for row, line in enumerate(shown):
        canvas.text(line, (card.x + 18, card.y + 11 + (row + 0.5) * pitch), room=room)
    click = None if has_button else ui.dismiss
    canvas.targets.append(
        Target("notice", card, click, wheel=lambda _, notches: scroll_to(first - 2 * notches))
    )
    button(canvas, "notice.close", FRect(card.right - 34, card.y + 8, 26, 26), ui.dismiss, icon="close")
    if has_button:
        unfolds, at_end = folded and notice.more, first + MOST_LINES >= len(lines)
        text = (
            words("notice.more", count=len(notice.more))
            if unfolds
            else words("notice.top" if at_end else "notice.next")
        )
        spot = FRect(card.x + 18, card.bottom - 36, canvas.width(text, SMALL) + 24, 26)
        line_wanted = 0 if unfolds or at_end else first + MOST_LINES - 1
        button(canvas, "notice.more", spot, partial(scroll_to, line_wanted), text, font=SMALL)


def draw_tip(canvas: Canvas, target: Target) -> None:
    if target.tip:
        tip = FRect(0, 0, min(canvas.width(target.tip, SMALL) + 17, canvas.rect.w - 8), 24)
        above = target.rect.bottom + 34 > canvas.rect.bottom
        tip.midtop = (target.rect.centerx, target.rect.y - 29 if above else target.rect.bottom + 5)
        tip.clamp_ip(canvas.rect.inflate(-8, -8))
        canvas.box(tip, canvas.theme.ink, 4)
        canvas.text(target.tip, tip.center, SMALL, canvas.theme.paper, "centre", tip.w - 16)
