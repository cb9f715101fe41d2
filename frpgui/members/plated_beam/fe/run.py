"""Runs the finite-element analysis of a plated beam: under each law, and on a second mesh."""

import time
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from frpgui.mechanics.bond_slip import PLATE_LAW_TITLES
from frpgui.members.base import CancelledError, Job, finite
from frpgui.members.plated_beam.fe.loading import Loading, Run, median_run
from frpgui.members.plated_beam.fe.mesh import HalfBeam, law_of, weight_moment
from frpgui.members.plated_beam.statics import lever
from frpgui.model.errors import InputError
from frpgui.model.materials import Materials
from frpgui.model.plated_beam import BeamMesh, PlatedBeam
from frpgui.model.units import Quantity, amount

PUBLISH_EVERY = 0.7  # seconds
FEWEST_ROWS = 3
FINER_COST = 4  # of a run on elements of half the size, for the progress bar


@dataclass(frozen=True)
class Simulation:
    """The runs so far, each the median of its crack patterns. The first gives the figures.

    `check` repeats it on another mesh, and `skipped` says why this concrete rules a law out.
    """

    beam: PlatedBeam
    materials: Materials
    runs: tuple[Run, ...]
    check: Run | None = None
    skipped: Mapping[str, str] = field(default_factory=dict)

    @property
    def running(self) -> bool:
        return (self.check or self.runs[-1]).ending == "running"

    @property
    def whole_moment(self) -> float | None:
        """The midspan moment in kN·m at the peak, with that of the beam's own weight."""
        peak = self.runs[0].strength
        applied = moment_under(self.beam, peak.load if peak else None)
        return None if applied is None else applied + weight_moment(self.beam) / 1e6

    @property
    def mesh_change(self) -> float | None:
        """The share by which the mesh check moves the peak load, if both runs reached one."""
        first, second = self.runs[0].strength, self.check.strength if self.check else None
        return second.load / first.load - 1 if first and second else None

    def to_dict(self) -> dict[str, Any]:
        """Return the `fe` result keys. There is a peak only where the beam failed."""
        run = self.runs[0]
        deflection, load, _ = run.strength or (None, None, None)
        check = self.check and {
            "mesh": self.check.element_size,
            "load_peak": self.check.strength and self.check.strength.load,
            "change": self.mesh_change,
        }
        return {
            "load_peak": finite(load),
            "load_range": list(run.load_range) if run.load_range else None,
            "moment_peak": finite(moment_under(self.beam, load)),
            "moment_self_weight": weight_moment(self.beam) / 1e6,
            "deflection_at_peak": finite(deflection),
            "failure": run.failure,
            "steps": len(run.points),
            "unconverged_steps": run.unconverged,
            "energy_error": finite(run.peak.energy.error if run.peak else None),
            "mesh_check": check,
        }


def moment_under(beam: PlatedBeam, load: float | None) -> float | None:
    """Return the midspan moment in kN·m of a whole load in kN."""
    return None if load is None else load / 2 * lever(beam) / 1e3


def validated_size(beam: PlatedBeam) -> float:
    """Return the element size with which beams of this depth were compared with tests."""
    return max(beam.depth / 25, min(beam.depth / 10, 10.0))


def mesh_size(beam: PlatedBeam) -> float:
    """Return the element size that the beam asks for, or else the validated one."""
    return beam.fe.mesh if beam.fe else validated_size(beam)


def simulate(
    beam: PlatedBeam,
    materials: Materials,
    laws: Sequence[str],
    job: Job,
    publish: Callable[[Simulation], None],
    check_mesh: bool = False,
) -> Simulation:
    """Load the beam to failure under each law, the beam's own first, and publish as it goes.

    On cancel it publishes what it has, marked as cancelled, and lets `CancelledError` through.
    """
    mesh = mesh_size(beam)
    _refuse_mesh(beam, mesh)
    names, skipped = _usable_laws(beam, materials, laws)
    plan = [(law, mesh) for law in names]
    if check_mesh:
        plan.append((names[0], _checking_size(beam, mesh)))
    done = Simulation(beam, materials, (), skipped=skipped)
    count = (beam.fe or BeamMesh()).crack_patterns

    def stop_if_cancelled() -> None:
        if job.cancelled.is_set():
            raise CancelledError

    def adding(run: Run) -> Simulation:
        checking = len(done.runs) == len(names)
        return replace(done, check=run) if checking else replace(done, runs=(*done.runs, run))

    for index, (law, size) in enumerate(plan):
        text = f"Finite elements: {PLATE_LAW_TITLES[law]}" if beam.plate else "Finite elements"
        text, cost = (text, 1) if size == mesh else ("Checking the mesh", FINER_COST)
        patterns: list[Run] = []
        for seed in range(1, count + 1):
            loading = Loading(HalfBeam(beam, materials, law, size, seed), law, stop_if_cancelled)
            caption = f"{text}, crack pattern {seed} of {count}" if count > 1 else text
            due = 0.0
            try:
                for share in loading.steps():
                    spent = index + cost * (len(patterns) + share) / count
                    job.progress(spent / (len(names) + check_mesh * FINER_COST), caption)
                    if time.monotonic() >= due:
                        publish(adding(loading.run()))
                        due = time.monotonic() + PUBLISH_EVERY
            except CancelledError:
                loading.ending = "cancelled"
                publish(adding(median_run([*patterns, loading.run()])))
                raise
            patterns.append(loading.run())
        done = adding(median_run(patterns))
    return done


def _checking_size(beam: PlatedBeam, mesh: float) -> float:
    """Return half the element size, or twice it where half would be past the limit on elements."""
    try:
        beam.refuse_fine_mesh(mesh / 2)
    except InputError:
        return 2 * mesh
    return mesh / 2


def _refuse_mesh(beam: PlatedBeam, mesh: float) -> None:
    beam.refuse_fine_mesh(mesh)
    largest = min(beam.depth, beam.span / 2) / FEWEST_ROWS
    if mesh > largest:
        raise InputError(
            f"finite elements of {amount(mesh, Quantity.LENGTH)} are too large for the beam's "
            f"size. Use an element size under {amount(largest, Quantity.LENGTH)}.",
            ("fe", "mesh"),
        )


def _usable_laws(
    beam: PlatedBeam, materials: Materials, laws: Sequence[str]
) -> tuple[list[str], dict[str, str]]:
    """Return the laws to run, and why this concrete rules out each of the others."""
    own = (beam.fe or BeamMesh()).bond_slip
    names = sorted(laws, key=lambda name: name != own)
    if not beam.plate:
        return names[:1], {}
    faults = {}
    for name in names:
        try:
            law_of(beam, materials, name)
        except ValueError as error:
            faults[name] = str(error)
    if len(faults) == len(names):
        raise InputError(faults[names[0]], ("fe", "bond_slip"))
    return [name for name in names if name not in faults], faults
