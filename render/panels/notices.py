"""What floats over a view: work in progress, a notice, and the tip of the control under the mouse."""

from pygame import FRect

from assets.theme import BODY, CORNER, SMALL, TOOLBAR_HEIGHT
from render.kit.canvas import LINE_SPACING, Canvas
from render.kit.controls import button
from render.kit.target import Target
from render.panels.progress import CARD, draw_card, draw_solving
from render.work.ui_state import UiState

NOTICE_WIDTH = 600
MOST_LINES = 8


def draw_work(canvas: Canvas, ui: UiState) -> None:
    x, y = 10.0, TOOLBAR_HEIGHT + 10.0
    if ui.document.solving and ui.document.busy:
        y += (
            draw_solving(
                canvas,
                "solving",
                (x, y),
                ui.document.solving,
                ui.document.stop if ui.document.can_stop else None,
            )
            + 6
        )
    if ui.document.reading and ui.document.reading.running:
        text = canvas.words("progress.reading")
        draw_card(canvas, "reading", FRect((x, y), CARD), text, 0, ui.document.reading.cancel)
        y += CARD[1] + 6
    if ui.export and ui.export.running:
        text = canvas.words("progress.exporting")
        draw_card(canvas, "exporting", FRect((x, y), CARD), text, ui.exported, ui.export.cancel)


def draw_notice(canvas: Canvas, ui: UiState) -> None:
    if ui.notice is None:
        return
    theme, (text, kind) = canvas.theme, ui.notice
    colour = {"note": theme.good, "warning": theme.warning, "error": theme.danger}[kind]
    text = canvas.words(f"notice.{kind}", text=text)
    room = min(canvas.width(text) + 2, NOTICE_WIDTH)
    height = min(len(canvas.wrapped(text, BODY, room)), MOST_LINES) * BODY.size * LINE_SPACING
    card = FRect(0, 0, room + 66, height + 22).move_to(
        midbottom=(canvas.rect.centerx, canvas.rect.bottom - 14)
    )
    canvas.box(card, colour, CORNER)
    canvas.box(FRect(card.x + 6, card.y + 1, card.w - 7, card.h - 2), theme.paper, CORNER - 1)
    canvas.paragraph(text, FRect(card.x + 18, card.y + 11, room, height + 1))
    canvas.targets.append(Target("notice", card, ui.dismiss))
    button(canvas, "notice.close", FRect(card.right - 34, card.y + 8, 26, 26), ui.dismiss, icon="close")


def draw_tip(canvas: Canvas, target: Target) -> None:
    if target.tip:
        tip = FRect(0, 0, min(canvas.width(target.tip, SMALL) + 17, canvas.rect.w - 8), 24)
        above = target.rect.bottom + 34 > canvas.rect.bottom
        tip.midtop = (target.rect.centerx, target.rect.y - 29 if above else target.rect.bottom + 5)
        tip.clamp_ip(canvas.rect.inflate(-8, -8))
        canvas.box(tip, canvas.theme.ink, 4)
        canvas.text(target.tip, tip.center, SMALL, canvas.theme.paper, "centre", tip.w - 16)
