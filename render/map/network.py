"""The old names, until the views have taken the new ones."""

from render.map.lines import Line, lines_of
from render.map.painter import MapPainter as Network

__all__ = ["Line", "Network", "lines_of"]
