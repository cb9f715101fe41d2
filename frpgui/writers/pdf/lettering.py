"""Measures, wraps and paints text. Lengths are in tenths of a point."""

from functools import cached_property

from PySide6.QtCore import QPointF
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter

from frpgui.writers.painters.fonts import print_font
from frpgui.writers.painters.palette import ACCENT, LIGHT
from frpgui.writers.painters.reading_order import each_whole, in_reading_order
from frpgui.writers.painters.wrapping import wrapped

RESOLUTION = 720


class Face:
    """A font at a size in points, with a colour."""

    def __init__(self, size: float, bold: bool = False, colour: str = LIGHT.text) -> None:
        self.size, self.bold, self.colour = size, bold, colour
        self.leading = 13.5 * size
        self._widths: dict[str, float] = {}

    @cached_property
    def font(self) -> QFont:
        return print_font(round(10 * self.size), self.bold)

    @cached_property
    def _metrics(self) -> QFontMetricsF:
        return QFontMetricsF(self.font)

    def width(self, text: str) -> float:
        if text not in self._widths:
            self._widths[text] = self._metrics.horizontalAdvance(text)
        return self._widths[text]

    def wrap(self, text: str, width: float) -> list[str]:
        return each_whole(wrapped(text, width + 1, self.width))

    def shortened(self, text: str, width: float) -> str:
        return text if self.width(text) <= width else f"{self.wrap(text, width - 100)[0]}…"

    def paint(
        self, painter: QPainter, x: float, top: float, text: str, align: float = 0, colour: str = ""
    ) -> None:
        """Paint one line. `align` is 0 where x is its left end, and 1 where x is its right."""
        painter.setFont(self.font)
        painter.setPen(QColor(colour or self.colour))
        left, base = x - align * self.width(text) if align else x, top + 0.76 * self.leading
        if painter.transform().determinant() > 0:
            painter.drawText(QPointF(left, base), in_reading_order(text))
            return
        painter.save()  # the page is mirrored, and its letters must not be
        painter.scale(-1, 1)
        painter.drawText(QPointF(-left - self.width(text), base), in_reading_order(text, True))
        painter.restore()


class Faces:
    """One document's type. Qt's fonts belong to the thread that made them, so none is shared."""

    def __init__(self) -> None:
        self.title = Face(24, True, ACCENT)
        self.chapter = Face(14, True, ACCENT)
        self.part = Face(11.5, True, ACCENT)
        self.verdict = Face(10.5, True)
        self.caption = Face(9.5, True)
        self.body = Face(9)
        self.cell = Face(8.5)
        self.strong = Face(8.5, True)
        self.small = Face(7.5)
        self.quiet = Face(7.5, colour=LIGHT.muted)
