"""Where things go."""

from typing import NamedTuple

from pygame import FRect

from assets import theme

LEAST_SCALE = 0.9  # a small window gets less room before it gets smaller text than this
LEAST_SIDE_HEIGHT = theme.LEAST_SIZE[1] - theme.TOOLBAR_HEIGHT - theme.LOWER_HEIGHT
TRACK_MARGIN = 22
CLOCK_WIDTH = 150  # what is left of the transport bar without its buttons
CLOCK_STRIP = 48  # under a map that is shown alone


class Layout(NamedTuple):
    toolbar: FRect
    map: FRect
    side: FRect  # inside its padding
    transport: FRect
    track: FRect  # the timeline, or what stands for it

    @property
    def lower_width(self) -> float:
        return self.track.right + TRACK_MARGIN


def scale_for(size: tuple[int, int], large_text: bool, density: float = 1) -> float:
    """Pixels for each point, on a screen of that `density`. There is always room for `theme.LEAST_SIZE`."""
    full = min(side / least for side, least in zip(size, theme.FULL_SIZE, strict=True))
    most = min(side / least for side, least in zip(size, theme.LEAST_SIZE, strict=True))
    return most if large_text else max(full, min(LEAST_SCALE * density, most))


def lay_out(
    whole: FRect,
    side_width: float = theme.SIDE_WIDTH,
    lower_height: float = theme.LOWER_HEIGHT,
    interactive: bool = True,
) -> Layout:
    """A frame that is not `interactive` has no toolbar, and only the clock of the transport bar."""
    top, left = (theme.TOOLBAR_HEIGHT, theme.TRANSPORT_WIDTH) if interactive else (0, CLOCK_WIDTH)
    lower_height = min(lower_height, whole.h - top - theme.LEAST_MAP_HEIGHT)
    bottom, side, pad = whole.h - lower_height, whole.w - side_width, theme.PADDING
    # A side panel that would get too short runs down beside the lower panel instead.
    beside = bottom - top < LEAST_SIDE_HEIGHT - 0.1
    return Layout(
        toolbar=FRect(0, 0, whole.w, top),
        map=FRect(0, top, side, bottom - top),
        side=FRect(side + pad, top + 12, side_width - 2 * pad, (whole.h if beside else bottom) - top - 20),
        transport=FRect(pad + 4, bottom + 12, left - 2 * pad - 8, lower_height - 24),
        track=FRect(left, bottom + 6, (side if beside else whole.w) - left - TRACK_MARGIN, lower_height - 12),
    )


def lay_out_map_only(whole: FRect, side_width: float) -> Layout:
    """The map over a strip for the clock. The panels lie outside the frame, so no view has to know."""
    usual, height = lay_out(whole, side_width, interactive=False), whole.h - CLOCK_STRIP
    return usual._replace(
        map=FRect(0, 0, whole.w, height),
        side=usual.side.move(whole.w, 0),
        transport=FRect(theme.PADDING + 4, height, whole.w - 2 * theme.PADDING - 8, CLOCK_STRIP),
        track=usual.track.move(0, whole.h),
    )
