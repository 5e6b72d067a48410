"""Where things go."""

from typing import NamedTuple

from pygame import FRect

from assets import theme

LEAST_SCALE = 0.9  # a small window gets less room before it gets smaller text than this


class Layout(NamedTuple):
    toolbar: FRect
    map: FRect
    side: FRect  # inside its padding
    transport: FRect
    track: FRect  # the timeline, or what stands for it


def scale_for(size: tuple[int, int], large_text: bool) -> float:
    """Pixels for each point. There is always room for `theme.LEAST_SIZE`."""
    full = min(side / least for side, least in zip(size, theme.FULL_SIZE, strict=True))
    most = min(side / least for side, least in zip(size, theme.LEAST_SIZE, strict=True))
    return most if large_text else max(full, min(LEAST_SCALE, most))


def lay_out(whole: FRect, side_width: float = theme.SIDE_WIDTH) -> Layout:
    top, pad = theme.TOOLBAR_HEIGHT, theme.PADDING
    bottom, side = whole.h - theme.BOTTOM_HEIGHT, whole.w - side_width
    left = theme.TRANSPORT_WIDTH
    return Layout(
        toolbar=FRect(0, 0, whole.w, top),
        map=FRect(0, top, side, bottom - top),
        side=FRect(side + pad, top + 12, side_width - 2 * pad, bottom - top - 20),
        transport=FRect(pad + 4, bottom + 12, left - 2 * pad - 8, theme.BOTTOM_HEIGHT - 24),
        track=FRect(left, bottom + 6, whole.w - left - 22, theme.BOTTOM_HEIGHT - 12),
    )
