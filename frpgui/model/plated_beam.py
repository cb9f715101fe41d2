"""One span of a beam or one-way slab, with FRP on its soffit, over its supports or on its web."""

import math
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from frpgui.model.base import Advanced, Count, Flag, Length, Model, OnLoadsTab, Ratio, Titles
from frpgui.model.beam import LOADINGS, Beam, Sagging
from frpgui.model.beam_frp import NearSurfaceBars, Plate, ShearWrap
from frpgui.model.beam_loads import BeamService, Hogging, Shear, SpanLoads
from frpgui.model.errors import InputError, Path
from frpgui.model.materials import Materials
from frpgui.model.member import Exposure, Stirrups, require_steel_bars
from frpgui.model.outline import Rectangle, Tee
from frpgui.model.units import Quantity, amount

MAX_ELEMENTS = 100_000

BASES = {"aci440.2r": "ACI 440.2R design", "nominal": "Nominal, no factors"}
_BOND_SLIP = {"lu_bilinear": "Lu bilinear", "lu_simplified": "Lu simplified"}
_INNER = {"auto": "Wherever it hogs", "left": "The left", "right": "The right", "none": "Neither"}
_SLAB_SUPPORTS = {"two_sides": "Two sides", "four_sides": "Four sides", "columns": "Columns"}


class Slab(Model, title="One-way slab"):
    """The section is a strip of the slab, usually a metre wide, and the loads are those on it."""

    breadth: Length | None = Field(
        default=None,
        description="Of the whole panel, across the span, for costs. Leave empty for the strip's",
    )
    supports: Annotated[Literal["two_sides", "four_sides", "columns"], Titles(_SLAB_SUPPORTS)] = (
        Field(default="two_sides", title="Carried on", description="It must span one way")
    )


class BeamMesh(Model, title="Finite elements"):
    """The settings of the debonding analysis."""

    bond_slip: Annotated[
        Literal["lu_bilinear", "lu_simplified", "monti", "nakaba"], Titles(_BOND_SLIP)
    ] = Field(default="lu_bilinear", title="Bond-slip law", description="Of the plate's interface")
    mesh: Length = Field(
        default=10,
        title="Element size",
        description="A 25th of the depth suits most beams. Half the size takes 4 times as long",
    )
    crack_patterns: Count = Field(
        default=5,
        ge=1,
        le=15,
        title="Crack patterns",
        description="Each is a run with its weak spots elsewhere. The median is reported",
    )
    check_mesh: Flag = Field(
        default=False,
        title="Check the mesh",
        description="From the command line, run again with half the element size",
    )


class PlatedBeam(Beam, title="Beam with bonded FRP"):
    """A span to check, and to find the cheapest plates, near-surface bars and shear wrap for."""

    kind: Literal["plated_beam"] = "plated_beam"
    loading: Annotated[Literal["points", "uniform"], Titles(LOADINGS), OnLoadsTab()] = Field(
        default="points",
        description="Shapes the moment and shear diagrams, and loads the finite elements",
    )
    moment: Annotated[Sagging | None, OnLoadsTab()] = Field(
        default=None, title="Required moment Mu", description="Factored, at midspan"
    )
    hogging_moment: Annotated[Hogging | None, OnLoadsTab()] = Field(
        default=None,
        title="Hogging moment",
        description="Factored and positive, over an inner support",
    )
    shear: Annotated[Shear | None, OnLoadsTab()] = Field(
        default=None, title="Required shear Vu", description="Factored, at the critical section"
    )
    installation_moment: Annotated[Sagging, OnLoadsTab()] = Field(
        default=0, description="Unfactored, at midspan, while the plate is bonded"
    )
    installation_hogging: Annotated[Hogging, OnLoadsTab()] = Field(
        default=0, description="Unfactored, over the support, while the top FRP is bonded"
    )
    service: Annotated[BeamService | None, OnLoadsTab()] = Field(
        default=None,
        title="Service loads",
        description="Check the strengthening limit, service stresses, deflection and fire",
    )
    span_loads: Annotated[SpanLoads | None, OnLoadsTab()] = Field(
        default=None,
        title="Loads along the span",
        description="In place of the required moments and shear",
    )
    inner_supports: Annotated[Literal["auto", "left", "right", "none"], Titles(_INNER)] = Field(
        default="auto", description="Those that the beam runs on past, so that FRP can lie on top"
    )
    basis: Annotated[Literal["aci440.2r", "nominal"], Titles(BASES), Advanced()] = Field(
        default="aci440.2r", description="Nominal drops CE, ψf and φ, to compare with a test"
    )
    exposure: Exposure = "interior"
    max_plies: Annotated[Count, Advanced()] = Field(
        default=5, ge=1, le=20, title="Maximum plies", description="Where the search stops"
    )
    dc_limit: Annotated[Ratio, Advanced()] = Field(
        default=1, ge=0.1, le=2, title="D/C limit", description="For the required moment and shear"
    )
    prestressed: Annotated[Flag, Advanced()] = Field(
        default=False, description="A prestressed member is not covered"
    )
    slab: Slab | None = Field(default=None, description="The section is a strip of a slab")
    plate: Plate | None = Field(default=None, description="The FRP on the soffit to check")
    nsm: NearSurfaceBars | None = Field(
        default=None, title="Near-surface bars", description="In the soffit, in place of a plate"
    )
    top_plate: Plate | None = Field(default=None, description="Centred on each inner support")
    top_nsm: NearSurfaceBars | None = Field(
        default=None, title="Top near-surface bars", description="In place of a top plate"
    )
    stirrups: Stirrups | None = Field(default=None, description="The existing steel stirrups")
    shear_wrap: ShearWrap | None = Field(default=None, description="The FRP on the web to check")
    fe: Annotated[BeamMesh | None, Advanced()] = Field(
        default=None,
        title="Finite elements",
        description="Settings for the debonding analysis, which the command line then runs too",
    )

    @property
    def flange_thickness(self) -> float:
        outline = self.section.outline
        return outline.flange_thickness if isinstance(outline, Tee) else 0.0

    @property
    def soffit_width(self) -> float:
        """The flat part of the underside."""
        outline = self.section.outline
        return self.web_width - (2 * outline.radius if isinstance(outline, Rectangle) else 0)

    @property
    def top_width(self) -> float:
        """The flat part of the top."""
        return self.section.outline.size[0] if self.flange_thickness else self.soffit_width

    @property
    def plate_width(self) -> float:
        """The width of plate on the section's soffit; zero without a plate."""
        return self.covered_by(self.plate, self.soffit_width) if self.plate else 0.0

    @property
    def plate_length(self) -> float:
        """The soffit plate's length, with its default filled in; zero without a plate."""
        return (self.plate.length or self.span - (self.plate.start or 0)) if self.plate else 0.0

    @property
    def hogs(self) -> bool:
        """Whether any input speaks of hogging."""
        loads, service = self.span_loads, self.service
        return bool(
            self.hogging_moment
            or (self.hogging_moment is not None and self._has_top_bars)
            or self.installation_hogging
            or self.top_plate
            or self.top_nsm
            or (loads and loads.hogs)
            or (service and service.dead_hogging + service.live_hogging)
        )

    @property
    def suits_finite_elements(self) -> bool:
        """They take half of a simple span, with any plate centred on its soffit."""
        return not (self.hogs or self.nsm or (self.plate and self.plate.start is not None))

    @property
    def _has_top_bars(self) -> bool:
        return any(bar.y > 0 for bar in self.section.bars)

    def covered_by(self, plate: Plate, room: float) -> float:
        """Return how much of the section's width a plate covers, where `room` is its default."""
        width = plate.width or room
        return width * self.web_width / plate.spacing if plate.spacing else width

    def web_height(self, scheme: str) -> float:
        """Return the greatest dfv of a wrap. Only a full wrap passes through a flange."""
        return self.effective_depth - (0 if scheme == "full_wrap" else self.flange_thickness)

    def refuse_fine_mesh(self, size: float) -> None:
        """Raise an `InputError` if half the beam needs too many elements of this size."""
        area = (self.span / 2 + self.depth / 3) * self.depth  # it runs on past the support
        if (count := math.ceil(area / size**2)) > MAX_ELEMENTS:
            least = math.ceil(math.sqrt(area / MAX_ELEMENTS))
            raise InputError(
                f"it gives {count:,} elements, past the limit of {MAX_ELEMENTS:,}. "
                f"Use a size of at least {amount(least, Quantity.LENGTH)}.",
                ("fe", "mesh"),
            )

    @model_validator(mode="after")
    def _fits_together(self) -> Self:
        if self.soffit_width < 1:
            path = ("section", "outline", "corner_radius")
            raise InputError("it leaves no flat soffit. Make it smaller.", path)
        self._refuse_what_is_not_covered()
        self._check_soffit()
        self._check_top()
        self._check_web()
        for table in ("points", "stations"):
            for index, row in enumerate(getattr(self.span_loads, table, ())):
                _at_most(row.place, self.span, "the span", ("span_loads", table, index, "place"))
        if self.fe:
            self.refuse_fine_mesh(self.fe.mesh)
        return self

    def _refuse_what_is_not_covered(self) -> None:
        if self.prestressed:
            raise InputError("a prestressed beam or slab is not covered.", ("prestressed",))
        if self.fe and not self.suits_finite_elements:
            raise InputError(
                "the finite elements do not cover hogging, near-surface bars or a plate that is "
                "off centre. Turn them off.",
                ("fe",),
            )
        if not (slab := self.slab):
            return
        if slab.supports == "columns":
            raise InputError(
                "a flat slab spans two ways and can fail by punching. Neither is covered.",
                ("slab", "supports"),
            )
        if slab.supports == "four_sides" and (slab.breadth or 0) < 2 * self.span:
            raise InputError(
                "on four sides, a panel whose breadth is under twice its span is a two-way slab, "
                "which is not covered.",
                ("slab", "supports"),
            )
        if self.flange_thickness:
            raise InputError("a slab is a rectangle. Check a rib as a beam.", ("slab",))
        for field in ("stirrups", "shear_wrap"):
            if getattr(self, field):
                raise InputError("a slab's concrete carries its shear alone. Remove it.", (field,))

    def _check_soffit(self) -> None:
        self._check_face("plate", "nsm", self.soffit_width, "the soffit's width")
        if design := self.plate or self.nsm:
            field, start = "plate" if self.plate else "nsm", design.start or 0
            _at_most(start, self.span / 2, "half the span", (field, "start"))
            what = "the rest of the span" if start else "the span"
            _at_most(design.length or 0, self.span - start, what, (field, "length"))
        if self.nsm and self.nsm.depth is not None:
            _at_most(self.nsm.depth, self.depth, "the section's depth", ("nsm", "depth"))
            if self.nsm.depth <= self.depth / 2:
                raise InputError("it is measured from the top, not the soffit.", ("nsm", "depth"))

    def _check_top(self) -> None:
        if self.hogs and not self._has_top_bars:
            raise InputError(
                "the beam hogs but has no top bars. Add those over the support, with y above 0.",
                ("section", "bars"),
            )
        self._check_face("top_plate", "top_nsm", self.top_width, "the top's width")
        if design := self.top_plate or self.top_nsm:
            field = "top_plate" if self.top_plate else "top_nsm"
            if self.inner_supports == "none":
                raise InputError(
                    "FRP on top at an end support cannot be developed, and is not covered.",
                    (field,),
                )
            if design.start is not None:
                raise InputError("it is centred on the support. Leave it empty.", (field, "start"))
            _at_most(design.length or 0, 2 * self.span, "two spans", (field, "length"))
        if self.top_nsm and self.top_nsm.depth is not None:
            _at_most(self.top_nsm.depth, self.depth / 2, "half the depth", ("top_nsm", "depth"))

    def _check_face(self, plate_field: str, bars_field: str, width: float, what: str) -> None:
        if not (plate := getattr(self, plate_field)):
            return
        if getattr(self, bars_field):
            raise InputError(
                "a plate and near-surface bars on one face are not covered. Remove the plate.",
                (bars_field,),
            )
        if plate.spacing is None:
            _at_most(plate.width or 0, width, what, (plate_field, "width"))
        elif not self.slab:
            raise InputError("only a slab's strips have a pitch.", (plate_field, "spacing"))

    def _check_web(self) -> None:
        if wrap := self.shear_wrap:
            web = self.web_height(wrap.scheme)
            if web <= 0:
                raise InputError("the tension bars lie in the flange. Remove it.", ("shear_wrap",))
            _at_most(wrap.depth or 0, web, "the web above the bars", ("shear_wrap", "depth"))

    def check(self, materials: Materials) -> None:
        require_steel_bars(self.section, materials, "beam with bonded FRP")
        for field, bars in (("nsm", self.nsm), ("top_nsm", self.top_nsm)):
            if bars and bars.area is None and materials.frp_bar(bars.product).area is None:
                raise InputError(f"{bars.product} has no area. Give one bar's.", (field, "area"))


def _at_most(value: float, most: float, what: str, path: Path) -> None:
    # Lengths typed in inches or centimetres come back with rounding.
    if value > most * (1 + 1e-9):
        raise InputError(
            f"{amount(value, Quantity.LENGTH)} is more than {what}. "
            f"Use at most {amount(most, Quantity.LENGTH)}.",
            path,
        )
