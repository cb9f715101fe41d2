"""Half a plated beam as finite elements. x runs from the support, y up from the soffit."""

import math
from collections import defaultdict
from itertools import pairwise

import numpy as np

from frpgui.mechanics.bond_slip import Floats, PlateLaw, plate_law, steel_bar_law, tensile_strength
from frpgui.mechanics.fe.concrete import ConcreteProperties
from frpgui.mechanics.fe.elements import CrackingElements, Grid
from frpgui.mechanics.fe.solver import Structure
from frpgui.mechanics.fe.springs import BondSprings, Truss, chain, tributary
from frpgui.members.plated_beam import statics
from frpgui.members.plated_beam.assessment import Assessment
from frpgui.model.bars import Bar
from frpgui.model.materials import Materials, Steel
from frpgui.model.plated_beam import PlatedBeam

PAD = 1 / 3  # the length of the load and support pads, over the depth
HOOK = 15.0  # the bar ends are anchored as by this many more diameters of bond
SCATTER = 0.1  # of the tensile strength, along the beam
SCATTER_SPACING = 1 / 8  # of the depth
# Assumed, since a steel gives only fy: the bars harden at this share of Es, up to this many fy.
HARDENING, OVERSTRENGTH = 0.01, 1.25
SHRINKAGE = 0.0003  # assumed: what creep leaves of it for the bars to restrain
AGGREGATE = 20.0  # mm, assumed
UNIT_WEIGHT = 24e-6  # N/mm³

_EVENLY = (np.arange(200) + 0.5) / 200 - 0.5  # points across a unit length


def concrete_of(beam: PlatedBeam, materials: Materials) -> ConcreteProperties:
    """Return the beam's concrete as the elements take it.

    ft defaults to the bond-slip laws' own. GF is the paper's, from the CEB-FIP Model Code 1990.
    """
    concrete = materials.concrete(beam.section.concrete)
    ft = concrete.ft or concrete.lightweight_factor * tensile_strength(concrete.fc)
    energy = (0.0469 * AGGREGATE**2 - 0.5 * AGGREGATE + 26) / 1e3 * (concrete.fc / 10) ** 0.7
    return ConcreteProperties(concrete.fc, ft, concrete.elastic_modulus, energy)


def weight_moment(beam: PlatedBeam) -> float:
    """Return the midspan moment under the beam's own weight, in N·mm."""
    overhangs = (beam.section.outline.size[0] - beam.web_width) * beam.flange_thickness
    return UNIT_WEIGHT * (beam.web_width * beam.depth + overhangs) * beam.span**2 / 8


def law_of(beam: PlatedBeam, materials: Materials, name: str) -> PlateLaw:
    """Return the plate's bond-slip law, or raise `ValueError` if the concrete is past its range."""
    concrete = concrete_of(beam, materials)
    return plate_law(name, concrete.fc, beam.plate_width, beam.web_width, concrete.modulus)


def bond_length(beam: PlatedBeam, materials: Materials, name: str) -> float:
    """Return the length over which a law's peak stress builds up a long lap joint's strength."""
    assert beam.plate
    law, sheet = law_of(beam, materials, name), materials.sheet(beam.plate.product)
    stiffness = beam.plate.plies * sheet.thickness * sheet.modulus
    return math.sqrt(2 * law.fracture_energy * stiffness) / law.peak_stress


class BondedPlate:
    """The plate's trusses, and the springs that join their nodes, at `x`, to the concrete."""

    def __init__(self, half: "HalfBeam", materials: Materials, law: str) -> None:
        beam, grid, structure = half.beam, half.grid, half.structure
        assert beam.plate
        self.sheet = materials.sheet(beam.plate.product)
        self.law = law_of(beam, materials, law)
        end = (beam.span - beam.plate_length) / 2
        self.first = min(_nearest(grid.x, end), len(grid.x) - 2)
        self.x = grid.x[self.first :]
        dofs = structure.add_dofs(self.x)
        self.truss = Truss(
            chain(dofs),
            np.diff(self.x),
            beam.plate_width * beam.plate.plies * self.sheet.thickness,
            self.sheet.modulus,
            installed=1e6 * beam.installation_moment <= weight_moment(beam),
        )
        areas = beam.plate_width * tributary(self.x)
        shares = _soffit_shares(grid.y, half.cover / 2)
        rows = shares != 0
        concrete = grid.u[self.first :, rows]
        self.interface = BondSprings(dofs, concrete, areas, self.law, shares[rows])
        structure.add(self.truss, self.interface)
        structure.fix(dofs[-1])


class HalfBeam:
    """The mesh from the beam's end to midspan, loaded by a shear force of 1 N."""

    def __init__(
        self, beam: PlatedBeam, materials: Materials, law: str, mesh: float, seed: int = 1
    ) -> None:
        self.beam = beam
        self.structure = Structure()
        self.pad = min(PAD * beam.depth, statics.lever(beam) / 2)
        layers: dict[tuple[float, str], list[Bar]] = defaultdict(list)
        for bar in beam.section.bars:
            layers[bar.y + beam.depth / 2, bar.material].append(bar)
        lowest = min(beam.section.bars, key=lambda bar: bar.y)
        height = min(lowest.y + beam.depth / 2, beam.depth / 3)
        self.cover = max(height - self._diameter(lowest) / 2, height / 2)  # clear, to the bars
        rows = self._rows(mesh, bars_top=2 * height - self.cover)
        self.grid = grid = Grid(self.structure, self._columns(mesh), rows)
        self.support, self.middle = _nearest(grid.x, 0.0), _nearest(grid.y, beam.depth / 2)
        in_web = (grid.y[1:] + grid.y[:-1]) / 2 < beam.depth - beam.flange_thickness
        widths = np.where(in_web, beam.web_width, beam.section.outline.size[0])
        self.concrete = CrackingElements(
            grid, concrete_of(beam, materials), widths, self._scatter(seed)[:, None], mirrored=True
        )
        self.structure.add(self.concrete)
        self.bars = [
            self._add_bars(height, bars, materials.steel(steel))
            for (height, steel), bars in sorted(layers.items())
        ]
        if beam.stirrups and beam.stirrups.ratio > 0:
            self._add_stirrups(beam.stirrups.ratio, materials.steel(beam.stirrups.material))
        if beam.shear_wrap:
            self._add_wrap(Assessment(beam, materials))
        self.plate = BondedPlate(self, materials, law) if beam.plate else None
        self._add_load()

    def deflection(self, displacements: Floats) -> float:
        """Return the downward deflection at midspan, from the mid-depth over the support."""
        middle = self.grid.v[:, self.middle]
        return float(displacements[middle[self.support]] - displacements[middle[-1]])

    def top_strain(self, displacements: Floats) -> float:
        """Return the top face's greatest shortening, over a gauge as long as the beam is deep."""
        size, half = self.grid.x[1] - self.grid.x[0], displacements[self.grid.u[:, -1]]
        whole = np.concatenate([half, -half[-2::-1]])
        count = min(round(self.beam.depth / size), len(half) - 1)
        return float((whole[:-count] - whole[count:]).max() / (count * size))

    def add_weight(self) -> None:
        """Add the weight of the beam between its supports, and the pad's pressure that holds it."""
        grid, weight = self.grid, self.structure.weight
        corners = grid.dofs.reshape(*grid.shape, 8)[self.support :, :, 1::2]
        elements = UNIT_WEIGHT * self.concrete.volumes[self.support :]
        np.add.at(weight, corners, -elements[..., None] / 4)
        weight[grid.v[:, 0]] += elements.sum() * self._pad_shares(0.0)

    def _scatter(self, seed: int) -> Floats:
        """Return a factor on ft for each column, which lets the cracks choose their places.

        It is drawn along the beam and not by element, so that every mesh has the same beam.
        """
        x, spacing = self.grid.x, SCATTER_SPACING * self.beam.depth
        count = math.ceil((x[-1] - x[0]) / spacing) + 1
        factors = 1 + SCATTER * math.sqrt(3) * np.random.default_rng(seed).uniform(-1, 1, count)
        return np.interp(x[-1] - (x[1:] + x[:-1]) / 2, spacing * np.arange(count), factors)

    def _columns(self, mesh: float) -> Floats:
        half = self.beam.span / 2
        count = max(round(half / mesh), 2)
        return np.arange(-math.ceil(self.pad * count / half), count + 1) * half / count

    def _rows(self, mesh: float, bars_top: float) -> Floats:
        """Return lines at the cover and the flange. Rows are taller in the middle of the depth."""
        depth = self.beam.depth
        lines = {0.0, depth - self.beam.flange_thickness, depth}
        top_size = min(mesh, depth / 12)
        fine_below = self.cover + mesh * math.ceil((bars_top - self.cover) / mesh)
        fine_above = depth - top_size * max(round(0.15 * depth / mesh), 2)
        for line in (self.cover, fine_below, fine_above):
            if 0 < line < depth and min(abs(line - other) for other in lines) > top_size / 4:
                lines.add(line)
        rows = []
        for bottom, top in pairwise(sorted(lines)):
            middle = (bottom + top) / 2
            size = top_size if middle > fine_above else mesh
            if fine_below < middle < fine_above:
                size = min(2 * mesh, max(mesh, depth / 10))
            count = max(math.ceil((top - bottom) / size - 0.3), 1)
            rows.append(np.linspace(bottom, top, count + 1)[1:])
        return np.concatenate([[0.0], *rows])

    def _diameter(self, bar: Bar) -> float:
        """A bar given by area may be a whole layer, so it bonds as bars that suit the depth."""
        return bar.diameter or min(2 * bar.radius, max(self.beam.depth / 15, 8.0), 32.0)

    def _add_bars(self, height: float, bars: list[Bar], steel: Steel) -> Truss:
        grid = self.grid
        area = sum(bar.cross_section for bar in bars)
        perimeter = sum(4 * bar.cross_section / self._diameter(bar) for bar in bars)
        dofs = self.structure.add_dofs(grid.x)
        diameter = 4 * area / perimeter
        # The bond spreads over the bars' diameter: on one line it would tear a fine mesh.
        shares = _shares(grid.y, height + diameter * _EVENLY)
        lengths = tributary(grid.x)
        lengths[0] += HOOK * diameter
        law = steel_bar_law(self.concrete.properties.fc)
        truss = Truss(
            chain(dofs), np.diff(grid.x), area, steel.modulus, steel.fy, HARDENING, OVERSTRENGTH,
            free_strain=SHRINKAGE,
        )  # fmt: skip
        rows = shares > 0
        bond = BondSprings(dofs, grid.u[:, rows], perimeter * lengths, law, shares[rows])
        self.structure.add(truss, bond)
        self.structure.fix(dofs[-1])
        return truss

    def _add_stirrups(self, ratio: float, steel: Steel) -> None:
        """Spread the stirrups over every line of nodes, from under the bars to as near the top."""
        beam = self.beam
        top, area = beam.depth - self.cover, ratio * beam.web_width
        self._add_ties(self.cover, top, beam.span / 2, area, steel.modulus, steel.fy)

    def _add_wrap(self, case: Assessment) -> None:
        """Take the shear wrap as stirrups that yield at the guide's Vf, where it is drawn.

        They start at the bars, so they neither hold the cover nor anchor the plate.
        """
        share = case.web.strength.frp
        if share and share.force > 0:
            bottom = self.beam.depth - self.beam.effective_depth
            length = case.web.lengths[0]
            stress = share.sheet.modulus * share.strain
            area = share.force / (stress * share.depth)
            self._add_ties(bottom, bottom + share.depth, length, area, share.sheet.modulus, stress)

    def _add_ties(
        self, bottom: float, top: float, length: float, area: float, modulus: float, strength: float
    ) -> None:
        """Add upright trusses, of `area` for each mm of beam, from its end to x = `length`."""
        grid = self.grid
        low, high = _nearest(grid.y, bottom), _nearest(grid.y, top)
        count = _nearest(grid.x, length) + 1
        if high > low:
            lengths = np.tile(np.diff(grid.y[low : high + 1]), count)
            areas = np.repeat(area * tributary(grid.x[:count]), high - low)
            ends = chain(grid.v[:count, low : high + 1])
            self.structure.add(Truss(ends, lengths, areas, modulus, strength))

    def _add_load(self) -> None:
        """Press evenly on both pads, so that neither restrains the beam's rotation.

        The node over the support is held, and its reaction is its own share of the pressure.
        """
        grid, structure = self.grid, self.structure
        structure.fix(grid.u[-1])
        structure.fix(grid.v[self.support, 0])
        if self.beam.loading == "uniform":
            span = grid.x[self.support :]
            structure.load(grid.v[self.support :, -1], -tributary(span) / span[-1])
        else:
            structure.load(grid.v[:, -1], -self._pad_shares(self.beam.shear_span))
        upward = self._pad_shares(0.0)
        upward[self.support] = 0
        structure.load(grid.v[:, 0], upward)

    def _pad_shares(self, centre: float) -> Floats:
        """Return each node's share of a pad; what lies past midspan is mirrored back."""
        x, points = self.grid.x, centre + self.pad * _EVENLY
        return _shares(x, np.minimum(points, 2 * x[-1] - points))


def _soffit_shares(y: Floats, layer: float) -> Floats:
    """Return each row's share of a force along the soffit, which acts on a `layer` of concrete.

    A bond-slip law includes the shearing of that layer. On the soffit's nodes alone, the first row
    of elements would shear too, and so count it twice. A small opposite force on the rest of the
    lower half keeps the resultant at the soffit.
    """
    half_depth, across = y[-1] / 2, _EVENLY + 0.5
    near, far = _shares(y, layer * across), _shares(y, layer + (half_depth - layer) * across)
    return near + layer / half_depth * (near - far)


def _shares(lines: Floats, points: Floats) -> Floats:
    """Return each line's share of a unit force that the points divide equally."""
    place = np.interp(points, lines, np.arange(len(lines)))
    return np.maximum(1 - np.abs(place - np.arange(len(lines))[:, None]), 0).mean(axis=1)


def _nearest(lines: Floats, place: float) -> int:
    return int(np.argmin(np.abs(lines - place)))
