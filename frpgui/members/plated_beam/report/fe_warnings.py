"""What a reader must know before trusting the finite elements."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import takewhile

from frpgui.mechanics.bond_slip import PLATE_LAW_TITLES
from frpgui.members.plated_beam.fe.loading import WIDE_CRACK, Run
from frpgui.members.plated_beam.fe.mesh import bond_length, concrete_of
from frpgui.members.plated_beam.fe.run import Simulation, validated_size
from frpgui.members.plated_beam.statics import lever
from frpgui.model.units import Quantity, amount

FIRST_CRACK = 0.03  # mm
USUAL_HARDENING = 1.15  # of fy: some bars break below this
TOP_STRAIN = 0.0035  # a typical beam crushes here; the design value of 0.003 is a lower bound
LOAD_TOLERANCE = 0.05  # of the peak load, between meshes or crack patterns
COARSE = 1.05  # of the validated element size, which is rounded to fit the span
ENERGY_TOLERANCE = 0.05  # of the work done up to the peak

_PARTIAL = {
    "running": "are still running",
    "cancelled": "were cancelled",
    "limit": "stopped at their largest deflection before the beam failed",
    "stuck": "stopped converging before the beam was seen to fail",
}


def fe_warnings(simulation: Simulation) -> list[str]:
    """Return the warnings on the runs, on their evidence, and on the model of this beam."""
    runs, laws_by_text = simulation.runs, defaultdict(list)
    for run in runs:
        for text in (*_run_warnings(run), *_pattern_warnings(run)):
            laws_by_text[text].append(PLATE_LAW_TITLES[run.law])
    found = []
    for text, laws in laws_by_text.items():
        which = f" ({', '.join(laws)})" if len(laws) < len(runs) else ""
        found.append(f"The finite elements{which} {text}")
    found += [*_unconverged(runs), *_mesh(simulation), *simulation.skipped.values()]
    return [*found, *_cautions(simulation)]


def _mesh(simulation: Simulation) -> Iterator[str]:
    run, check, change = simulation.runs[0], simulation.check, simulation.mesh_change
    beam = simulation.beam
    if run.element_size > COARSE * validated_size(beam):
        yield (
            "The mesh is coarser than was compared with tests, so its peak load may be too high "
            "or too low. Use an element size of at most "
            f"{amount(validated_size(beam), Quantity.LENGTH)}."
        )
    if run.element_size > (band := concrete_of(beam, simulation.materials).largest_band):
        yield (
            "The elements are too large for a crack in this concrete, which then takes too much "
            f"energy. Use an element size under {amount(band, Quantity.LENGTH)}."
        )
    size = bond_length(beam, simulation.materials, run.law) / 2 if beam.plate else math.inf
    if run.element_size > size:
        yield (
            "The elements are too long to follow the bond of so thin a plate, which may then hold "
            f"too well. Use an element size under {amount(size, Quantity.LENGTH)}."
        )
    if check is None:
        if run.failure == "debonding" and run.through_concrete:
            yield (
                "The finite elements lost the plate in the concrete beside it, where the load can "
                "depend on the element size. Check the mesh."
            )
    elif change is None:
        if not simulation.running:
            yield "The mesh check shows nothing, since one of its two runs reached no failure."
    elif abs(change) > LOAD_TOLERANCE:
        yield (
            f"The peak load moves by {amount(change, Quantity.PERCENT)} with elements of "
            f"{amount(check.element_size, Quantity.LENGTH)}, so it depends on the mesh. "
            "Take the lower of the two loads."
        )


def _cautions(simulation: Simulation) -> Iterator[str]:
    """Yield what the model leaves out of this beam."""
    beam, law = simulation.beam, simulation.runs[0].law
    concrete = simulation.materials.concrete(beam.section.concrete)
    if beam.plate and law in ("monti", "nakaba"):
        yield (
            f"The {PLATE_LAW_TITLES[law]} law overestimates most laboratory lap joints, so "
            "the finite elements may debond too late. Lu's laws are safer."
        )
    if concrete.compression != "hognestad" or concrete.tension not in ("linear", "none"):
        yield "The finite elements use ordinary concrete of this strength, not the curves given."
    if concrete.lightweight_factor < 1:
        yield (
            "The finite elements are not validated for lightweight concrete: they lower its "
            "tensile strength by λ, but keep the bond laws and weight of ordinary concrete."
        )
    if not 15 <= concrete.fc <= 80:
        yield (
            "The finite elements' concrete and bond laws are extrapolated outside fc of "
            f"{amount(15, Quantity.STRESS)} to {amount(80, Quantity.STRESS)}."
        )
    if lever(beam) < 2 * beam.depth:
        yield "The finite elements are not validated for a shear span under twice the depth."
    if beam.loading != "points":
        yield "The finite elements are validated under point loads only."
    if beam.shear_wrap:
        yield "The finite elements take the shear wrap as stirrups that yield: it never peels."
    if beam.plate and beam.plate.anchored:
        yield "The finite elements leave out the plate's anchors."
    if not beam.stirrups:
        yield "No stirrups are given, so the finite-element beam has none."


def _unconverged(runs: Sequence[Run]) -> Iterator[str]:
    ended = [run for run in runs if run.ending != "running"]
    if missed := sum(run.unconverged for run in ended):
        early = sum(run.unconverged_before_peak for run in ended)
        yield (
            f"The finite elements did not converge in {missed} of "
            f"{sum(len(run.points) for run in ended)} steps, {early or 'none'} of them before the "
            "greatest load. That load is taken from a converged step."
        )


def _pattern_warnings(run: Run) -> Iterator[str]:
    if not run.strength:
        return
    if unfinished := sum(not pattern.strength for pattern in run.patterns):
        yield (
            f"reached no failure in {unfinished} of {len(run.patterns)} crack patterns. "
            "The peak load is that of the rest."
        )
    if run.load_range and run.load_range[0] < (1 - LOAD_TOLERANCE) * run.strength.load:
        lowest, highest = (amount(load, Quantity.FORCE) for load in run.load_range)
        yield f"fail between {lowest} and {highest}, depending on where the cracks form."
    if run.failure != "shear" and any(pattern.failure == "shear" for pattern in run.patterns):
        yield "failed in shear in another crack pattern. Rely on the shear check."


def _load_before_crushing(run: Run) -> float | None:
    """Return the greatest load with the top face sound, if another failure came after that."""
    if run.failure in (None, "crushing") or not run.peak or run.peak.top_strain <= TOP_STRAIN:
        return None
    sound = takewhile(lambda frame: frame.top_strain <= TOP_STRAIN, run.frames)
    return max((frame.point.load for frame in sound if frame.point.converged), default=None)


def _run_warnings(run: Run) -> Iterator[str]:
    if not run.points and run.ending == "limit":
        yield "found that the beam cannot carry its own weight."
    elif not run.failure:
        yield f"{_PARTIAL[run.ending]}: the result is partial, and its load is not the strength."
    if not run.installed and run.ending not in ("running", "cancelled"):
        yield "never reached the moment at installation, so the plate carried nothing."
    if run.peak and run.peak.end_loose:
        first = next(frame for frame in run.frames if frame.end_loose)
        load = max(point.load for point in run.points[: first.step])
        yield (
            f"lost the plate's end by {amount(load, Quantity.FORCE)}. "
            "The greatest load came after that, and does not show that the plate holds."
        )
    if run.failure and run.peak and run.peak.cracks.max() < FIRST_CRACK:
        yield "carried their greatest load as the concrete first cracked: the beam is brittle."
    if run.failure and run.peak and run.peak.bar_stress > USUAL_HARDENING:
        yield (
            f"harden the bars to {run.peak.bar_stress:.2f} fy at the peak. "
            "If the bars' tensile strength is lower, so is the load."
        )
    if sound := _load_before_crushing(run):
        yield (
            f"strain the top face past {TOP_STRAIN} above {amount(sound, Quantity.FORCE)}, "
            "so the beam may crush before their peak."
        )
    if run.failure == "shear":
        yield "failed in shear, a mode in which they are not validated. Rely on the shear check."
    elif run.failure and run.peak and run.peak.web_crack > WIDE_CRACK:
        width = amount(run.peak.web_crack, Quantity.FINE_LENGTH)
        yield f"had a shear crack {width} wide at the peak, so the beam may fail in shear first."
    if run.failure and run.peak and abs(run.peak.energy.error) > ENERGY_TOLERANCE:
        error = amount(abs(run.peak.energy.error), Quantity.PERCENT)
        yield f"are {error} out of energy balance at the peak, so that load is uncertain."
