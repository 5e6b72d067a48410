"""The time axis that the timeline and the charts share, with its playhead."""

from pygame import FRect

from assets.theme import SMALL
from render.kit.canvas import Canvas
from render.kit.controls import scrubber
from render.kit.target import Target
from render.work.playback import Playback

AXIS_HEIGHT = 24
LEGEND_HEIGHT = 17
GUTTER = 34
TICKS = (1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, 1440)


class TimeAxis:
    def __init__(self, track: FRect, end: float) -> None:
        self.track, self.end = track, end or 1
        self.plot = FRect(track.x + GUTTER, track.y + AXIS_HEIGHT, track.w - GUTTER, track.h - AXIS_HEIGHT)

    def x(self, minutes: float) -> float:
        return self.plot.x + self.plot.w * minutes / self.end

    def draw(self, canvas: Canvas) -> None:
        """Clears the track, and draws the ticks."""
        canvas.box(self.track, canvas.theme.paper)
        room = canvas.width(canvas.words.clock(self.end), SMALL) + 44
        least = self.end * room / self.plot.w
        tick = next((tick for tick in TICKS if tick >= least), 1440 * (int(least / 1440) + 1))
        for minutes in range(0, int(self.end) + 1, tick):
            x, text = self.x(minutes), canvas.words.clock(minutes)
            canvas.rule(x, self.plot.y - 3, 1, self.plot.h + 3)
            if x + canvas.width(text, SMALL) / 2 <= self.track.right:
                canvas.text(text, (x, self.track.y + 8), SMALL, canvas.theme.soft, "centre")

    def charts(self, count: int) -> list[FRect]:
        """The plot cut into charts, one above another, with room over each for its legend."""
        height = self.plot.h / count
        top, left = self.plot.y + LEGEND_HEIGHT + 2, self.plot.x
        return [FRect(left, top + n * height, self.plot.w, height - LEGEND_HEIGHT - 5) for n in range(count)]

    def playhead(self, canvas: Canvas, playback: Playback, charts: int = 0) -> Target:
        """Dragging anywhere on the plot moves it. It skips the legends of that many `charts`."""
        x, ink = self.x(playback.position), canvas.theme.ink
        for part in self.charts(charts) if charts else [self.plot]:
            canvas.box(FRect(x - 1, part.y - 2, 2, part.h + 2), ink)
        canvas.arrowhead((x, self.track.y), (x, self.plot.y + 2), ink, 10)
        area = FRect(self.plot.x, self.track.y, self.plot.w, self.track.h)
        return scrubber(canvas, "timeline", area, lambda share: playback.pause_at(share * playback.end))
