"""The Results tab: the figures of the day, before and after a change, and of many days with chance."""

from collections.abc import Sequence
from functools import partial

from pygame import FRect

from assets.theme import BODY, BOLD, SMALL, SMALL_BOLD
from render.content.results import ResultRow, result_rows
from render.kit.canvas import Canvas
from render.kit.controls import bar, button
from render.panels.histogram import draw_histogram
from render.work.background_memo import BackgroundMemo
from render.work.playback import Playback
from render.work.risk import DAYS, RiskStudy
from render.work.ui_state import UiState
from sim.experiments.repeats import RepeatedDay, share_on_time, with_chance, worst

NARROW = 620  # points; below this the text is small


class Results:
    def __init__(self, ui: UiState) -> None:
        self._document = ui.document
        self.study = RiskStudy(ui.document)
        self._rows: BackgroundMemo[list[ResultRow]] = BackgroundMemo(ui.document)

    @property
    def risks(self) -> Sequence[float] | None:
        """By node, the share of the repeated days on which it was served late."""
        self.study.follow()
        return self.study.risks

    def draw(self, canvas: Canvas, rect: FRect, playback: Playback) -> None:
        self.study.follow()
        width = min(0.49 * rect.w, 340)
        gap = 12 if rect.w < NARROW else 28
        self._draw_figures(canvas, FRect(rect.x + 6, rect.y + 4, width - 6, rect.h - 8), rect.w < NARROW)
        canvas.rule(rect.x + width + gap / 2, rect.y + 8, 1, rect.h - 16)
        self._draw_study(
            canvas, FRect(rect.x + width + gap, rect.y + 6, rect.w - width - gap, rect.h - 10), playback
        )

    def _draw_figures(self, canvas: Canvas, rect: FRect, small: bool) -> None:
        theme, words = canvas.theme, canvas.words
        record, before = self._document.current.record, self._document.before
        key = (id(record), record, before, words)
        rows = self._rows.get_exact(key, lambda: result_rows(words, record, before)) or []
        font, bold = (SMALL, SMALL_BOLD) if small else (BODY, BOLD)
        pitch, column = min(rect.h / (len(rows) + 1), 26), 0.25 * rect.w
        compared = any(row.before for row in rows)
        top = rect.y + pitch / 2
        canvas.text(words("results.title"), (rect.x, top), bold, room=rect.w - 2 * column)
        if compared:
            canvas.text(
                words("results.before"), (rect.right - column, top), SMALL, theme.soft, "right", column
            )
            canvas.text(words("results.after"), (rect.right, top), SMALL, theme.soft, "right", column - 4)
        for index, row in enumerate(rows, 1):
            y, colour = top + index * pitch, {-1: theme.good, 0: theme.ink, 1: theme.danger}[row.change]
            now = canvas.text(
                row.now, (rect.right, y), bold, colour, "right", column - 4 if compared else 2 * column
            )
            then = canvas.text(row.before, (rect.right - column, y), font, theme.soft, "right", column)
            canvas.text(
                row.caption, (rect.x, y), font, room=rect.w - 6 - (column + then if compared else now)
            )

    def _draw_study(self, canvas: Canvas, rect: FRect, playback: Playback) -> None:
        words, study, days = canvas.words, self.study, self.study.days
        percent = words.number(100 * (with_chance(self._document.current.fleet).variability or 0), 0)

        def play(day: RepeatedDay) -> None:
            study.replay(day)
            playback.seek(0)
            playback.playing = True

        if not days and not study.running:
            if canvas.interactive:
                button(
                    canvas,
                    "results.run",
                    FRect(rect.topleft, (min(170, rect.w), 30)),
                    study.start,
                    words("results.run", count=DAYS),
                    lit=True,
                )
                area = FRect(rect.x, rect.y + 40, min(rect.w, 460), rect.h - 76)
                canvas.paragraph(words("results.run_help", percent=percent), area, BODY, canvas.theme.soft)
        else:
            canvas.text(self._headline(canvas), (rect.x, rect.y + 10), BOLD, room=rect.w)
            about = words("results.about", count=len(days), percent=percent)
            if study.earlier_share is not None:
                about = words(
                    "results.earlier", about=about, share=words.number(100 * study.earlier_share, 1)
                )
            height = canvas.paragraph(about, FRect(rect.x, rect.y + 22, rect.w, 36), SMALL, canvas.theme.soft)
            if days:
                draw_histogram(
                    canvas, FRect(rect.x, rect.y + 26 + height, rect.w, rect.h - 58 - height), days, play
                )
        line = FRect(rect.x, rect.bottom - 26, min(rect.w / 2 - 3, 170), 26)
        beside = line.move(line.w + 6, 0)
        if study.running:
            button(canvas, "results.stop", line, study.stop, words("progress.stop"), font=SMALL)
            bar(
                canvas,
                FRect(beside.x, beside.centery - 3, beside.w, 6),
                len(days) / DAYS,
                canvas.theme.accent,
            )
            return
        if days:
            button(
                canvas, "results.worst", line, partial(play, worst(days)), words("results.worst"), font=SMALL
            )
        if study.is_replaying:
            button(
                canvas,
                "results.back",
                beside if days else line,
                study.leave_replay,
                words("results.back"),
                font=SMALL,
            )
        elif 0 < len(days) < DAYS:
            button(canvas, "results.run", beside, study.start, words("results.run", count=DAYS), font=SMALL)

    def _headline(self, canvas: Canvas) -> str:
        words, days = canvas.words, self.study.days
        if not days:
            return words("progress.starting")
        if self._document.current.scenario.windows:
            return words("results.on_time", share=words.number(100 * share_on_time(days), 1))
        finishes = sorted(day.finish_time for day in days)
        return words("results.ends_by", time=words.clock(finishes[-(-9 * len(days) // 10) - 1]))
