"""Pushes the half beam until it fails, keeps what it went through, and names the failure."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from frpgui.mechanics.bond_slip import Floats
from frpgui.mechanics.fe.elements import CrackingElements
from frpgui.mechanics.fe.solver import Solver, SolverError, Step
from frpgui.mechanics.fe.springs import BondSprings, Truss
from frpgui.members.plated_beam.fe.mesh import HalfBeam, weight_moment
from frpgui.members.plated_beam.statics import lever

STEPS_TO_YIELD = 50
MAX_ITERATIONS = 400  # a snap costs as much in one step as spread over many unconverged ones
FRAME_EVERY = 3  # steps
FALLEN = 0.85  # of the peak load
CRACKING_STAGE = 0.4  # of the yield displacement: a beam may recover from a fall before it
LARGEST_DEFLECTION = 1 / 20  # of the span: the geometry is not updated
LARGEST_DUCTILITY = 15.0
WIDE_CRACK = 1.0  # mm
CRUSHED = 0.2  # mm of shortening past the strength: a strain of 0.0035 over a gauge of 150 mm
SUNK = 0.97  # of the peak load, at twice its deflection or at the end
STUCK = 12  # unconverged steps in a row

Failure = Literal["debonding", "rupture", "crushing", "shear", "yielding"]
Ending = Literal["running", "cancelled", "failed", "limit", "stuck"]


class Point(NamedTuple):
    """One step: the midspan deflection in mm, and the whole beam's load in kN.

    Both count from the beam at rest under its own weight, as in a laboratory.
    """

    deflection: float
    load: float
    converged: bool


class Balance(NamedTuple):
    """The whole beam's energy in kN·m: the work done on it, what it stores, and what it lost."""

    work: float
    stored: float
    cracking: float  # and crushing
    yielding: float
    slipping: float

    @property
    def error(self) -> float:
        """The share of the work that is unaccounted for. Sudden cracks release most of it."""
        return 1 - sum(self[1:]) / self.work


@dataclass(frozen=True)
class Frame:
    """The state at one step. Grids are columns × rows; without a plate its arrays are empty.

    `loose` is the length of plate that has let go, and `split` the part of it where the
    concrete beside it has.
    """

    step: int
    point: Point
    cracks: NDArray[np.float16]
    plate_strain: Floats
    bond_stress: Floats
    slip: Floats
    loose: float
    split: float
    end_loose: bool  # whether the plate has come off from its end
    web_crack: float  # the widest inclined crack at mid-depth in the shear span
    crushed: bool  # whether any of the upper half is
    top_strain: float  # the top face's greatest shortening, over a gauge of one depth
    bar_stress: float  # the greatest in the lowest bars, over fy
    energy: Balance


@dataclass(frozen=True)
class Run:
    """One law's analysis, finished or so far. `peak` is the converged step of greatest load.

    A run that stands for several crack patterns has them all, itself too, in `patterns`.
    """

    law: str
    x: Floats
    y: Floats
    points: tuple[Point, ...]
    frames: tuple[Frame, ...]
    peak: Frame | None
    ending: Ending
    failure: Failure | None
    installed: bool  # whether the beam reached the moment at installation
    iterations: int
    patterns: tuple["Run", ...] = ()

    @property
    def strength(self) -> Point | None:
        """The peak, once the beam has failed: until then the greatest load is no strength."""
        return self.peak.point if self.peak and self.failure else None

    @property
    def load_range(self) -> tuple[float, float] | None:
        """The lowest and highest peak load, where several crack patterns reached one."""
        loads = [run.strength.load for run in self.patterns if run.strength]
        return (min(loads), max(loads)) if len(loads) > 1 else None

    @property
    def element_size(self) -> float:
        return float(self.x[1] - self.x[0])

    @property
    def unconverged(self) -> int:
        return sum(not point.converged for point in self.points)

    @property
    def unconverged_before_peak(self) -> int:
        rising = self.points[: self.peak.step] if self.peak else self.points
        return sum(not point.converged for point in rising)

    @property
    def through_concrete(self) -> bool:
        """Whether the concrete gave way. The rest of the interface then tears in the last snap."""
        return self.frames[-1].split > self.frames[-1].loose / 3


def median_run(patterns: Sequence[Run]) -> Run:
    """Return the crack pattern of median strength, the weaker of two, or the last if none failed.

    Where the cracks happen to fall moves the debonding load by several per cent.
    """
    failed = sorted((run.strength.load, at) for at, run in enumerate(patterns) if run.strength)
    _, median = failed[(len(failed) - 1) // 2] if failed else (None, -1)
    return replace(patterns[median], patterns=tuple(patterns))


def yield_displacement(half: HalfBeam) -> float:
    """Estimate the load point's displacement when the bars yield. It only sizes the steps."""
    beam, bars = half.beam, half.bars[0]
    strain, arm = bars.yield_stress / bars.modulus, lever(beam)
    bending = strain / (0.65 * beam.effective_depth) * arm * (3 * beam.span - 4 * arm) / 6
    return max(bending, 2 * strain * arm, strain * beam.depth)


class Loading:
    """A test of one half beam. Iterate over `steps`, and ask for `run` at any time."""

    def __init__(
        self,
        half: HalfBeam,
        law: str,
        cancel: Callable[[], None] | None = None,
        steps_to_yield: float = STEPS_TO_YIELD,
    ) -> None:
        self.half, self.law = half, law
        half.add_weight()
        self.solver = Solver(half.structure, max_iterations=MAX_ITERATIONS, cancel=cancel)
        self._at_rest = half.deflection(self.solver.displacements)
        self.ending: Ending = "running"
        self._yield = yield_displacement(half)
        self._increment = self._yield / steps_to_yield
        self._points: list[Point] = []
        self._frames: list[Frame] = []
        self._peak: Frame | None = None
        self._last: Frame | None = None
        self._failure: Failure | None = None
        self._crest = 0.0  # the greatest load since the cracking stage
        self._greatest_pull = 0.0
        moment = 1e6 * half.beam.installation_moment - weight_moment(half.beam)
        self._installation_shear = moment / lever(half.beam)
        self._good_length = min(half.beam.depth / 2, half.beam.plate_length / 8)

    def steps(self) -> Iterator[float]:
        """Yield, after each step, a guess at the share of the work that is done."""
        try:
            for step in self.solver.run(self._increment, LARGEST_DUCTILITY * self._yield):
                if ending := self._take(step):
                    self.ending = ending
                    break
                yield 1 - 0.4 ** (step.displacement / self._yield)
            else:
                self.ending = "limit"
        except SolverError:
            self.ending = "stuck"
        if self._failure is None and self._peak and self._last:
            # A load that only sinks slowly has peaked too.
            sunk = self._last.point.load < SUNK * self._peak.point.load
            if self.ending == "failed" or (sunk and self._last.point.converged):
                self.ending, self._failure = "failed", self._diagnose(self._peak, self._last)
            elif self.ending == "limit" and not self.half.plate and self._peak.bar_stress >= 1:
                # A bare beam on its plateau has shown its strength; a plate would still add load.
                self.ending, self._failure = "failed", "yielding"

    def run(self) -> Run:
        """Return the history so far."""
        frames = {frame.step: frame for frame in (*self._frames, self._peak, self._last) if frame}
        grid, plate = self.half.grid, self.half.plate
        return Run(
            law=self.law,
            x=grid.x,
            y=grid.y,
            points=tuple(self._points),
            frames=tuple(frames[step] for step in sorted(frames)),
            peak=self._peak,
            ending=self.ending,
            failure=self._failure,
            installed=plate is None or plate.truss.installed,
            iterations=self.solver.iterations,
        )

    def _take(self, step: Step) -> Ending | None:
        """Record a step, and say why the test ends with it, if it does."""
        half, plate = self.half, self.half.plate
        if plate and step.converged and plate.truss.stress.max() >= plate.sheet.strength:
            self._failure = "rupture"  # the plate cannot reach this step, so it is not kept
            return "failed"
        deflection = half.deflection(step.displacements)
        if step.load <= 0 and not self._points:  # it is still cracking under its own weight
            self._at_rest = deflection
            return "limit" if step.displacement > 2 * self._yield else None
        point = Point(deflection - self._at_rest, step.load / 500, step.converged)
        self._points.append(point)
        self._last = frame = self._frame(point)
        if frame.step % FRAME_EVERY == 0:
            self._frames.append(frame)
        if step.converged:
            if self._peak is None or point.load > self._peak.point.load:
                self._peak = frame
            if step.displacement > CRACKING_STAGE * self._yield:
                self._crest = max(self._crest, point.load)
            if plate and plate.truss.installed:
                self._greatest_pull = max(self._greatest_pull, frame.plate_strain.mean())
            elif plate and step.load >= self._installation_shear:
                plate.truss.install()
        if self._has_failed(frame):
            return "failed"
        if len(self._points) >= STUCK and not any(p.converged for p in self._points[-STUCK:]):
            return "stuck"
        return "limit" if point.deflection >= LARGEST_DEFLECTION * half.beam.span else None

    def _has_failed(self, frame: Frame) -> bool:
        if self._peak is None:
            return False
        load, came_off = frame.point.load, self._came_off(self._peak, frame)
        loosened = came_off or frame.loose > self._peak.loose
        if not (loosened or frame.crushed or frame.web_crack > WIDE_CRACK):
            return False  # with light bars the load dips at each new crack, and recovers
        # A fall counts while cracks form, or in an unconverged step, only if the beam is in pieces.
        if came_off or frame.web_crack > WIDE_CRACK or frame.cracks.max() > 5 * WIDE_CRACK:
            if load < FALLEN * (self._crest or self._peak.point.load):
                return True
        elif frame.point.converged and load < FALLEN * self._crest:
            return True
        sunk = frame.point.converged and load < SUNK * self._crest
        if sunk and frame.point.deflection > 2 * max(self._peak.point.deflection, self._yield):
            return True
        # A light plate can come off and take little of the load with it.
        return came_off and self._is_slack(frame)

    def _came_off(self, peak: Frame, frame: Frame) -> bool:
        """Say whether a good length of plate has come loose since the peak, or left it slack."""
        if not self.half.plate or not self.half.plate.truss.installed:
            return False
        already = 0.0 if self._is_slack(frame) else peak.loose
        return frame.end_loose or frame.loose - already > self._good_length

    def _is_slack(self, frame: Frame) -> bool:
        return bool(frame.plate_strain.mean() < self._greatest_pull / 2)

    def _diagnose(self, peak: Frame, last: Frame) -> Failure:
        """Name what gave way between the peak and the end."""
        slid = np.abs(last.slip - peak.slip).max(initial=0.0)
        opened = max(float((last.cracks - peak.cracks).max()), slid)
        if last.web_crack - peak.web_crack > opened / 2:
            return "shear"
        if not self.half.plate:
            return "crushing" if last.crushed or last.bar_stress < 1 else "yielding"
        if not self._came_off(peak, last):
            return "crushing" if last.crushed or last.loose <= peak.loose else "debonding"
        # Crushing may tear the plate off afterwards: in the same snap, or once the load has sunk.
        held = peak.loose < self._good_length and not self._is_slack(last)
        sank_first = any(
            frame.step > peak.step + 2 * FRAME_EVERY
            and frame.point.load < SUNK * peak.point.load
            and frame.loose <= peak.loose
            for frame in self._frames
        )
        crushed_first = peak.crushed and not peak.end_loose and (held or sank_first)
        return "crushing" if crushed_first else "debonding"

    def _frame(self, point: Point) -> Frame:
        half, plate = self.half, self.half.plate
        grid, concrete = half.grid, half.concrete
        cracks = concrete.crack_width()
        inclined = np.abs(concrete.crack_angle()) > np.radians(20)
        in_span = grid.x[1:] <= lever(half.beam) - half.pad / 2
        web_crack = (cracks * inclined)[in_span, half.middle].max(initial=0.0)
        strain = stress = slip = np.zeros(0)
        loose, split, end_loose = 0.0, 0.0, False
        if plate:
            strain = plate.truss.stress / plate.truss.modulus
            stress, slip = plate.interface.stress.copy(), plate.interface.slip.copy()
            # The cover lets go where it has slid or lifted as far as would end the bond.
            rows = int(np.searchsorted(grid.y, half.cover)) + 1
            _, lift, slide = (strains[plate.first :, :rows] for strains in concrete.strains())
            moved = np.hypot(lift.clip(0), slide) @ np.diff(grid.y)[:rows]
            sheared = moved > plate.law.final_slip
            off = sheared | (plate.interface.largest_slip[1:] > plate.law.final_slip)
            size = grid.x[1] - grid.x[0]
            loose, split = size * off.sum(), size * sheared.sum()
            end_loose = bool(off[: math.ceil(self._good_length / size)].all())
        return Frame(
            len(self._points), point, cracks.clip(max=6e4).astype(np.float16),
            strain, stress, slip, float(loose), float(split), end_loose, float(web_crack),
            bool(concrete.crushing()[:, half.middle :].max() > CRUSHED),
            half.top_strain(self.solver.displacements),
            float(half.bars[0].stress.max() / half.bars[0].yield_stress), self._balance(),
        )  # fmt: skip

    def _balance(self) -> Balance:
        energies = [(part, part.energy()) for part in self.half.structure.parts]
        stored = sum(energy.stored for _, energy in energies)
        lost = [
            sum(energy.dissipated for part, energy in energies if isinstance(part, kind))
            for kind in (CrackingElements, Truss, BondSprings)
        ]
        return Balance(*(2 * energy / 1e6 for energy in (self.solver.work, stored, *lost)))
