"""Static equilibrium under displacement control, by quasi-Newton iterations on a banded matrix.

One pattern of forces is scaled by the load, on top of a constant weight. Each step prescribes the
displacement that does work on that pattern, so the load may fall. The matrix is symmetric and
positive even where the structure softens: the iterations then run downhill in energy, through a
snap to a stable state.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike, NDArray

from frpgui.mechanics.bond_slip import Floats
from frpgui.mechanics.compiling import compiled
from frpgui.mechanics.fe import banded

Indices = NDArray[np.int64]

REFRESH = 12  # iterations on one factorised matrix
SHORTEST_STEP = 1 / 8  # of the increment
SEARCH_TOLERANCE = 0.8  # a line search ends when the energy's slope has fallen to this share
SMOOTH_STEP = 16  # a step that takes more iterations is taken to hold a snap


class SolverError(ArithmeticError):
    """The structure is a mechanism, or its equations have no finite answer."""


class Energy(NamedTuple):
    """What a part has taken up, in N·mm. It comes from its state and its law, not from its path."""

    stored: float
    dissipated: float


class Part(Protocol):
    """A set of like elements; `dofs` has a row of unknowns for each."""

    dofs: Indices

    def add_forces(self, displacements: Floats, forces: Floats) -> None:
        """Move from the committed state to the displacements, and add the resisting forces."""

    def matrices(self) -> Floats:
        """Return each element's symmetric positive stiffness at the last displacements."""

    def commit(self) -> None:
        """Accept the last displacements as history."""

    def energy(self) -> Energy:
        """Return the energy in the committed state."""


class Structure:
    """Unknowns, the parts that join them, the supports, the pattern of forces and the weight."""

    def __init__(self) -> None:
        self.parts: list[Part] = []
        self.positions = np.zeros(0)
        self.fixed = np.zeros(0, dtype=bool)
        self.pattern = np.zeros(0)
        self.weight = np.zeros(0)

    def add_dofs(self, x: ArrayLike) -> Indices:
        """Return a new unknown for each x. Equations are ordered by x, for a narrow band."""
        first, count = len(self.positions), np.size(x)
        self.positions = np.append(self.positions, x)
        self.fixed = np.append(self.fixed, np.zeros(count, dtype=bool))
        self.pattern = np.append(self.pattern, np.zeros(count))
        self.weight = np.append(self.weight, np.zeros(count))
        return np.arange(first, first + count, dtype=np.int64)

    def add(self, *parts: Part) -> None:
        """Add sets of elements."""
        self.parts.extend(parts)

    def fix(self, dofs: ArrayLike) -> None:
        """Hold unknowns at zero."""
        self.fixed[np.asarray(dofs)] = True

    def load(self, dofs: ArrayLike, forces: ArrayLike) -> None:
        """Add the forces that a load of 1 puts on some unknowns."""
        np.add.at(self.pattern, np.asarray(dofs), np.asarray(forces))


@dataclass(frozen=True)
class Step:
    """One load step. `residual` is the norm of the unbalanced forces over the greatest load yet."""

    displacement: float
    load: float
    converged: bool
    residual: float
    iterations: int
    displacements: Floats
    reactions: Floats


class Solver:
    """Pushes a structure, and counts its `steps`, `unconverged` steps and `iterations`.

    A step converges when its residual is within `tolerance`. One that does not within
    `max_iterations` is kept and marked, and the next takes over its unbalanced forces.
    `cancel` is called at every iteration, and stops the run by raising. It starts from the elastic
    `displacements` under the weight and any prestress; `work` is theirs and the load's so far.
    """

    def __init__(
        self,
        structure: Structure,
        tolerance: float = 0.005,
        max_iterations: int = 40,
        cancel: Callable[[], None] | None = None,
    ) -> None:
        self.structure, self.tolerance, self.max_iterations = structure, tolerance, max_iterations
        self.steps = self.unconverged = self.iterations = 0
        self.displacement = self._load = self._greatest_load = 0.0
        self._cancel = cancel
        order = np.argsort(structure.positions, kind="stable")
        self._free = order[~structure.fixed[order]]
        numbers = np.full(len(order), -1, dtype=np.int64)
        numbers[self._free] = np.arange(len(self._free))
        self._equations = [numbers[part.dofs] for part in structure.parts]
        width = max(
            (rows.max(axis=1) - np.where(rows < 0, len(order), rows).min(axis=1)).max()
            for rows in self._equations
        )
        self._band = np.zeros((len(self._free), banded.padded(width + 1)))
        self._factor = np.zeros(self._band.shape, dtype=np.float32)
        self._pattern, self._weight = structure.pattern[self._free], structure.weight[self._free]
        self.displacements, self._forces = np.zeros(len(order)), np.zeros(len(order))
        self._trend: Floats | None = None
        self._least_scale = max(float(np.abs(self._weight).sum()) / 2, 1e-30)
        unbalanced = -self._resist(np.zeros(len(self._free)))
        prestress = sum(part.energy().stored for part in structure.parts)
        self._factorise()
        self._u = self._solve(unbalanced)
        self.displacements[self._free] = self._u
        self.work = prestress + float((self._weight - unbalanced / 2) @ self._u)

    def run(self, increment: float, limit: float) -> Iterator[Step]:
        """Yield each step up to a displacement of `limit`; steps shorten after a hard one."""
        share = 1.0
        while self.displacement < limit * (1 - 1e-9):
            step = self.advance(min(share * increment, limit - self.displacement))
            share = min(2 * share, 1.0) if step.converged else SHORTEST_STEP
            yield step

    def advance(self, increment: float) -> Step:
        """Add `increment` to the displacement, find equilibrium, and commit it."""
        start = self._u
        self._u = start + increment * (self._mode if self._trend is None else self._trend)
        resisting = self._resist(self._u)
        memory: list[tuple[Floats, Floats, float]] = []
        for iteration in range(self.max_iterations + 1):
            if self._cancel:
                self._cancel()
            load = float(self._mode @ resisting)
            scale = max(self._greatest_load, abs(load), self._least_scale)
            residual = float(np.linalg.norm(self._unbalanced(resisting))) / scale
            if not np.isfinite(residual):
                raise SolverError("The finite-element equations have no finite solution.")
            if (iteration and residual <= self.tolerance) or iteration == self.max_iterations:
                break
            if iteration % REFRESH == 0:
                self._factorise()
                memory.clear()
            resisting = self._iterate(resisting, memory)
        converged = residual <= self.tolerance
        for part in self.structure.parts:
            part.commit()
        # The last step foretells the next, unless it held a snap.
        smooth = converged and iteration <= SMOOTH_STEP and increment != 0
        self._trend = (self._u - start) / increment if smooth else None
        self.displacement += increment
        self.work += (self._load + load) / 2 * increment + float(self._weight @ (self._u - start))
        self._load, self._greatest_load = load, scale
        self.steps += 1
        self.unconverged += not converged
        self.iterations += iteration
        reactions = np.where(self.structure.fixed, self._forces - load * self.structure.pattern, 0)
        return Step(
            self.displacement, load, converged, residual, iteration,
            self.displacements.copy(), reactions,
        )  # fmt: skip

    def _resist(self, u: Floats) -> Floats:
        """Return the resisting forces, less the weight, at `u`, in the order of the equations."""
        self.displacements[self._free] = u
        np.negative(self.structure.weight, out=self._forces)
        for part in self.structure.parts:
            part.add_forces(self.displacements, self._forces)
        return self._forces[self._free]

    def _factorise(self) -> None:
        """Renew the matrix, and the shape that a unit displacement gives the structure."""
        self._band[:] = 0
        for part, equations in zip(self.structure.parts, self._equations, strict=True):
            _scatter(equations, part.matrices(), self._band)
        if not banded.factorise(self._band, self._factor):
            raise SolverError("The finite-element model is a mechanism: a part of it is not held.")
        shape = self._solve(self._pattern)
        self._mode = shape / (shape @ self._pattern)

    def _iterate(self, resisting: Floats, memory: list[tuple[Floats, Floats, float]]) -> Floats:
        """Take one BFGS iteration with a line search, and return the new resisting forces."""
        unbalanced = self._unbalanced(resisting)
        direction = self._direction(unbalanced, memory)
        slope = float(direction @ unbalanced)
        length, short, long = 1.0, (0.0, slope), None
        for attempt in range(5):
            resisting = self._resist(self._u + length * direction)
            remaining = -float(direction @ resisting)  # the direction does no work on the load
            if abs(remaining) <= SEARCH_TOLERANCE * slope or attempt == 4 or slope <= 1e-18:
                break
            if remaining > 0:
                short = (length, remaining)
            else:
                long = (length, remaining)
            if long is None:
                if attempt == 2:
                    break
                length *= 2.5
            else:
                share = short[1] / (short[1] - long[1])
                length = short[0] + min(max(share, 0.15), 0.85) * (long[0] - short[0])
        move, change = length * direction, unbalanced - self._unbalanced(resisting)
        self._u = self._u + move
        curvature = float(move @ change)
        if curvature > 0.05 * length * abs(slope):
            memory.append((move, change, curvature))
        return resisting

    def _direction(self, unbalanced: Floats, memory: list[tuple[Floats, Floats, float]]) -> Floats:
        """Apply the inverse matrix, as corrected by the remembered moves (Nocedal, 1980)."""
        weights = []
        for move, change, curvature in reversed(memory):
            weights.append(move @ unbalanced / curvature)
            unbalanced = unbalanced - weights[-1] * change
        direction = self._solve(unbalanced)
        for (move, change, curvature), weight in zip(memory, reversed(weights), strict=True):
            direction += (weight - change @ direction / curvature) * move
        return direction - (direction @ self._pattern) * self._mode

    def _unbalanced(self, resisting: Floats) -> Floats:
        """Return the forces left over, with the load found by virtual work on the unit shape."""
        return (self._mode @ resisting) * self._pattern - resisting

    def _solve(self, forces: Floats) -> Floats:
        return banded.solve(self._factor, forces)


@compiled()
def _scatter(equations: Indices, matrices: Floats, band: Floats) -> None:
    for e in range(equations.shape[0]):
        for a in range(equations.shape[1]):
            column = equations[e, a]
            if column >= 0:
                for b in range(equations.shape[1]):
                    if equations[e, b] >= column:
                        band[column, equations[e, b] - column] += matrices[e, a, b]
