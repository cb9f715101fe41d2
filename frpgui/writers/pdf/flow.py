"""Stacks strips down pages. Nothing is painted until all pages are counted."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QPainter

from frpgui.writers.pdf.lettering import Face


class Mark(NamedTuple):
    """A place that gets a bookmark. Those of depth 0 are in the contents too."""

    title: str
    depth: int = 0


@dataclass(frozen=True)
class Strip:
    """A band across the page that is never cut. It paints itself from its own top left."""

    height: float
    paint: Callable[[QPainter], None] | None = None
    joined: bool = False  # stays on the page of the next strip
    heading: "Strip | None" = None  # goes above this strip if it starts a page
    mark: Mark | None = None


@dataclass
class Leaf:
    """One page: its running title, and each strip with its distance from the top."""

    title: str
    strips: list[tuple[float, Strip]] = field(default_factory=list)


def paged(strips: Sequence[Strip], title: str, height: float) -> list[Leaf]:
    leaves, used = [Leaf(title)], 0.0
    for index, strip in enumerate(strips):
        need = strip.height
        if index == 0 or not strips[index - 1].joined:
            last = index
            while strips[last].joined and last + 1 < len(strips):
                last += 1
            group = sum(member.height for member in strips[index : last + 1])
            need = group if group <= height else need
        if used and used + need > height:
            if strip.paint is None:  # a gap ends with its page
                continue
            leaves.append(Leaf(title))
            used = 0.0
            if strip.heading:
                leaves[-1].strips.append((0, strip.heading))
                used = strip.heading.height
        leaves[-1].strips.append((used, strip))
        used += strip.height
    return leaves


def paint_strips(painter: QPainter, strips: Sequence[tuple[float, Strip]], left: float = 0) -> None:
    for top, strip in strips:
        if strip.paint:
            painter.save()
            painter.translate(left, top)
            strip.paint(painter)
            painter.restore()


def height_of(strips: Sequence[Strip]) -> float:
    return sum(strip.height for strip in strips)


def side_by_side(left: Sequence[Strip], right: Sequence[Strip], split: float) -> Strip:
    def paint(painter: QPainter) -> None:
        for strips, x in ((left, 0), (right, split)):
            paint_strips(painter, paged(strips, "", float("inf"))[0].strips, x)

    return Strip(max(height_of(left), height_of(right)), paint)


def scaled(strip: Strip, scale: float) -> Strip:
    def paint(painter: QPainter) -> None:
        painter.scale(scale, scale)
        paint_strips(painter, [(0, strip)])

    return replace(strip, height=strip.height * scale, paint=strip.paint and paint, heading=None)


def mirror(painter: QPainter, width: float) -> None:
    """Swap left and right. A page that reads from the right is painted so, but for its letters."""
    painter.translate(width, 0)
    painter.scale(-1, 1)


def from_the_left(strip: Strip, width: float) -> Strip:
    """Return a strip that is the same on a mirrored page, as a picture or a formula must be."""

    def paint(painter: QPainter) -> None:
        if painter.transform().determinant() < 0:
            mirror(painter, width)
        paint_strips(painter, [(0, strip)])

    return replace(strip, paint=paint)


def paragraph(text: str, face: Face, width: float, joined: bool = False) -> list[Strip]:
    """Return a strip for each line, and none for no text."""

    def line(words: str) -> Strip:
        return Strip(face.leading, lambda painter: face.paint(painter, 0, 0, words), joined)

    return [line(words) for words in face.wrap(text, width)] if text else []


def rule(painter: QPainter, y: float, width: float, colour: str, weight: float = 4) -> None:
    painter.fillRect(QRectF(0, y - weight, width, weight), QColor(colour))
