"""Elements that carry one force: trusses, and the bond-slip springs that tie them to concrete."""

import math

import numpy as np
from numpy.typing import ArrayLike

from frpgui.mechanics.bond_slip import BondLaw, Floats
from frpgui.mechanics.compiling import compiled
from frpgui.mechanics.fe.solver import Energy, Indices

# The shares of elastic or secant stiffness that steer the iterations where the true slope is
# zero or negative. They do not enter the forces.
YIELDED_STIFFNESS = 0.01
SOFTENED_STIFFNESS = 0.1
# Power laws start infinitely steep; they are drawn straight up to this share of the peak slip.
STRAIGHT_START = 0.005
SLACK = 1e-6  # the stiffness share of a truss that is not installed yet
# A bond law is tabulated at slips that grow as the square of the row, so a look-up needs no search.
ROWS_TO_PEAK, ROWS = 100, 2000

_compiled = compiled(error_model="numpy")


def chain(dofs: Indices) -> Indices:
    """Return each unknown paired with the next, along the last axis: the ends of trusses."""
    return np.stack([dofs[..., :-1], dofs[..., 1:]], axis=-1).reshape(-1, 2)


def tributary(x: Floats) -> Floats:
    """Return the length that belongs to each node of a line."""
    return np.diff(np.concatenate([x[:1], (x[1:] + x[:-1]) / 2, x[-1:]]))


class _Links:
    """Elements whose one deformation is a weighted sum of unknowns. `size` is a volume or area."""

    def __init__(self, dofs: Indices, weights: Floats, size: ArrayLike) -> None:
        self.dofs = np.ascontiguousarray(dofs, dtype=np.int64)
        self._weights = weights
        self._size = np.full(len(dofs), size, dtype=float)
        self._unit = self._size[:, None, None] * weights[:, :, None] * weights[:, None, :]
        self._deformation, self.stress, self._slope = np.zeros((3, len(dofs)))

    def add_forces(self, displacements: Floats, forces: Floats) -> None:
        """Add the nodal forces with which the elements resist the displacements."""
        _gather(self.dofs, self._weights, displacements, self._deformation)
        self._respond()
        _spread(self.dofs, self._weights, self._size, self.stress, forces)

    def matrices(self) -> Floats:
        """Return each element's stiffness matrix."""
        return self._unit * self._slope[:, None, None]

    def _respond(self) -> None:
        """Fill in the stress and the slope at the deformation."""
        raise NotImplementedError


class Truss(_Links):
    """Elastic-plastic bars between pairs of unknowns, `ends`, along one axis.

    Past yield the stress rises at `hardening` times the modulus, up to `overstrength` times the
    yield stress. They never break: watch `stress` for rupture. With `installed=False` they follow
    the structure without force until `install` is called. They are free of stress at `free_strain`.
    """

    def __init__(
        self,
        ends: Indices,
        length: ArrayLike,
        area: ArrayLike,
        modulus: float,
        yield_stress: float = math.inf,
        hardening: float = 0.0,
        overstrength: float = 1.0,
        installed: bool = True,
        free_strain: float = 0.0,
    ) -> None:
        lengths = np.broadcast_to(np.asarray(length, dtype=float), len(ends))
        super().__init__(ends, np.array([-1.0, 1.0]) / lengths[:, None], lengths * np.asarray(area))
        self.modulus, self.yield_stress, self.installed = modulus, yield_stress, installed
        self._hardening, self._strength = float(hardening), float(overstrength * yield_stress)
        self._unstressed, self._last_stress = np.full(len(ends), free_strain), np.zeros(len(ends))
        self._dissipated = 0.0

    def install(self) -> None:
        """Start to carry load from the present strain."""
        self._unstressed, self.installed = self._deformation.copy(), True

    def commit(self) -> None:
        """Accept the last displacements as history."""
        unstressed, stress = self._deformation - self.stress / self._stiffness, np.abs(self.stress)
        flow = np.abs(unstressed - self._unstressed)
        gained = self.modulus * flow * self._hardening / (1 - self._hardening)
        began = np.maximum(stress - gained, self._last_stress)
        self._dissipated += float(self._size @ (flow * (began + stress) / 2))
        self._unstressed, self._last_stress = unstressed, stress

    def energy(self) -> Energy:
        """Return the energy stored, and that lost in yielding."""
        return Energy(float(self._size @ self.stress**2) / (2 * self._stiffness), self._dissipated)

    @property
    def _stiffness(self) -> float:
        return self.modulus * (1.0 if self.installed else SLACK)

    def _respond(self) -> None:
        _yield(
            self._stiffness, float(self.yield_stress), self._hardening, self._strength,
            self._deformation, self._unstressed, self.stress, self._slope,
        )  # fmt: skip


class BondSprings(_Links):
    """Springs of bonded `area` between the unknowns of a bar and those of the concrete.

    `slip` is the bar's displacement less the concrete's. A bar that spans several rows of nodes
    gives `concrete` a column for each, and `shares` their weights. Springs unload to the origin.
    """

    def __init__(
        self,
        bar: Indices,
        concrete: Indices,
        area: ArrayLike,
        law: BondLaw,
        shares: ArrayLike = 1.0,
    ) -> None:
        weights = np.tile(np.append(1.0, np.negative(shares)), (len(bar), 1))
        super().__init__(np.column_stack([bar, concrete]), weights, area)
        self.law, self.slip = law, self._deformation
        self.largest_slip = np.full(len(bar), STRAIGHT_START * law.peak_slip)
        self._slips = slips = law.peak_slip * (np.arange(ROWS) / ROWS_TO_PEAK) ** 2
        self._stresses = stresses = law.stress(slips)
        # The area between the curve and its secant.
        slivers = (stresses[:-1] * slips[1:] - stresses[1:] * slips[:-1]) / 2
        self._losses = np.append(0, np.cumsum(slivers))
        self._losses -= np.interp(self.largest_slip[0], slips, self._losses)

    def commit(self) -> None:
        """Accept the last displacements as history."""
        self.largest_slip = np.maximum(np.abs(self.slip), self.largest_slip)

    def energy(self) -> Energy:
        """Return the energy stored, and that lost in slipping."""
        lost = np.interp(self.largest_slip, self._slips, self._losses)
        return Energy(float(self._size @ (self.stress * self.slip)) / 2, float(self._size @ lost))

    def _respond(self) -> None:
        _slip(self._slips, self._stresses, self.slip, self.largest_slip, self.stress, self._slope)


@_compiled
def _gather(dofs: Indices, weights: Floats, displacements: Floats, deformation: Floats) -> None:
    for e in range(len(dofs)):
        total = 0.0
        for n in range(dofs.shape[1]):
            total += weights[e, n] * displacements[dofs[e, n]]
        deformation[e] = total


@_compiled
def _spread(dofs: Indices, weights: Floats, size: Floats, stress: Floats, forces: Floats) -> None:
    for e in range(len(dofs)):
        for n in range(dofs.shape[1]):
            forces[dofs[e, n]] += weights[e, n] * size[e] * stress[e]


@_compiled
def _yield(
    modulus: float, yield_stress: float, hardening: float, strength: float,
    strain: Floats, unstressed: Floats, stress: Floats, slope: Floats,
) -> None:  # fmt: skip
    """Fill `stress` and `slope`. The hardening is kinematic."""
    half_range = (1 - hardening) * yield_stress
    for e in range(len(strain)):
        elastic, centre = modulus * (strain[e] - unstressed[e]), hardening * modulus * strain[e]
        hardened = min(max(elastic, centre - half_range), centre + half_range)
        stress[e] = min(max(hardened, -strength), strength)
        slope[e] = modulus * (1.0 if stress[e] == elastic else YIELDED_STIFFNESS)


@_compiled
def _slip(
    slips: Floats, stresses: Floats, slip: Floats, largest: Floats, stress: Floats, slope: Floats
) -> None:
    """Fill `stress` and `slope` from a tabulated law."""
    # A plate that has come off altogether must not leave the matrix singular.
    least = 1e-5 * stresses[ROWS_TO_PEAK] / slips[ROWS_TO_PEAK]
    for e in range(len(slip)):
        greatest = max(largest[e], abs(slip[e]))
        tabulated = greatest if greatest < slips[-1] else slips[-1]
        row = min(int(ROWS_TO_PEAK * math.sqrt(tabulated / slips[ROWS_TO_PEAK])), ROWS - 2)
        rise = (stresses[row + 1] - stresses[row]) / (slips[row + 1] - slips[row])
        secant = (stresses[row] + rise * (tabulated - slips[row])) / greatest
        stress[e] = secant * slip[e]
        loading = abs(slip[e]) >= largest[e]
        slope[e] = max(max(rise, SOFTENED_STIFFNESS * secant) if loading else secant, least)
