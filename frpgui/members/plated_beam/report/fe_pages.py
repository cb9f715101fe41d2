"""The finite-element results as pages: the curve, the load steps, the laws, and the evidence."""

from collections.abc import Sequence

import numpy as np

from frpgui.mechanics.bond_slip import PLATE_LAW_TITLES, Floats, PlateLaw
from frpgui.members.plated_beam.fe.loading import Frame, Run
from frpgui.members.plated_beam.fe.mesh import OVERSTRENGTH, SHRINKAGE, law_of, weight_moment
from frpgui.members.plated_beam.fe.run import Simulation, moment_under
from frpgui.model.plated_beam import PlatedBeam
from frpgui.model.units import Quantity, amount
from frpgui.report.drawing import Drawing, Label, Line, Region, Shading, Shape
from frpgui.report.report import (
    Action,
    Axis,
    Block,
    Cell,
    Chart,
    Figure,
    Figures,
    Heading,
    Note,
    Page,
    Selector,
    Series,
    Table,
)

RUN_FE = Action("fe", "Run finite elements", "Load the beam until it fails")
CHECK_MESH = Action("mesh_check", "Check the mesh", "Run finite elements at two element sizes")
COMPARE_LAWS = Action(
    "laws", "Compare bond laws", "Run finite elements under each of the four laws"
)
HAIRLINE = 0.01  # mm: finer cracks are not drawn

_DEFLECTION = Axis("Midspan deflection", Quantity.LENGTH)
_LOAD = Axis("Total load", Quantity.FORCE)
_ALONG = Axis("Distance from the support", Quantity.LENGTH)
_SLIP = Axis("Slip", Quantity.FINE_LENGTH)
_BOND = Axis("Bond stress", Quantity.STRESS)
_RUN_HEADINGS = (
    Heading("Peak load", Quantity.FORCE),
    Heading("Deflection", Quantity.LENGTH),
    Heading("Failure"),
    Heading("Steps not converged", Quantity.COUNT),
)

_UNFINISHED = {
    "running": "Still running",
    "cancelled": "Cancelled",
    "limit": "None reached",
    "stuck": "Did not converge",
}
_FAILURES = {
    "rupture": "Plate rupture",
    "crushing": "Concrete crushing",
    "shear": "Shear",
    "yielding": "Yielding, to the largest deflection",
}


def outcome(run: Run) -> str:
    """Return the failure mode in words, or why there is none."""
    if run.failure == "debonding":
        return f"Debonding {'in the concrete' if run.through_concrete else 'at the interface'}"
    return _FAILURES[run.failure] if run.failure else _UNFINISHED[run.ending]


def fe_actions(beam: PlatedBeam) -> list[Action]:
    """Return the buttons that suit the beam."""
    if not beam.suits_finite_elements:
        return []
    return [RUN_FE, CHECK_MESH, COMPARE_LAWS] if beam.plate else [RUN_FE, CHECK_MESH]


def fe_verdict(simulation: Simulation) -> str:
    """Return the sentence that the finite elements add to the verdict."""
    peak, moment = simulation.runs[0].strength, simulation.whole_moment
    if simulation.running:
        return "Finite elements are running."
    if peak is None or moment is None:
        return "The finite-element result is partial."
    return (
        f"Finite elements reach {amount(moment, Quantity.MOMENT)}, under a load of "
        f"{amount(peak.load, Quantity.FORCE)} and the beam's own weight."
    )


def fe_figures(simulation: Simulation) -> list[Figure]:
    """Return the first run's main figures. A load is a peak only once the beam has failed."""
    beam, run = simulation.beam, simulation.runs[0]
    deflection, load, _ = run.peak.point if run.peak else (None, None, None)
    note = "No factors" if run.failure else "Partial: not the beam's strength"
    if run.load_range:
        lowest, highest = (amount(each, Quantity.FORCE) for each in run.load_range)
        note += f"; crack patterns give {lowest} to {highest}"
    mode = "In a test it may rupture or crush first" if run.failure == "debonding" else ""
    weight = f"Self-weight adds {amount(weight_moment(beam) / 1e6, Quantity.MOMENT)}"
    return [
        Figure("FE peak load" if run.failure else "FE load so far", load, Quantity.FORCE, note),
        Figure("FE moment of that load", moment_under(beam, load), Quantity.MOMENT, weight),
        Figure("FE deflection at that load", deflection, Quantity.LENGTH),
        Figure("FE failure", outcome(run), note=mode),
        Figure(
            "FE steps not converged",
            run.unconverged,
            Quantity.COUNT,
            f"Of {len(run.points)}; {run.unconverged_before_peak} before the greatest load",
        ),
        Figure(
            "FE energy out of balance",
            _imbalance(run),
            Quantity.PERCENT,
            "Of the work done up to that load",
        ),
        _mesh_figure(simulation),
    ]


def fe_pages(simulation: Simulation) -> list[Page]:
    """Return the result tabs."""
    beam, runs = simulation.beam, simulation.runs
    pages = [
        Page("FE curve", lambda: _curve_blocks(simulation)),
        Page("FE steps", lambda: _step_blocks(beam, runs[0])),
    ]
    if len(runs) > 1:
        laws = [law_of(beam, simulation.materials, run.law) for run in runs]
        pages.append(Page("FE laws", lambda: _comparison_blocks(runs, laws)))
    return [*pages, Page("FE evidence", lambda: _evidence_blocks(simulation))]


def _mesh_figure(simulation: Simulation) -> Figure:
    check, change = simulation.check, simulation.mesh_change
    if check is None:
        return Figure("FE mesh check", "Not run")
    size = amount(check.element_size, Quantity.LENGTH)
    if change is None:
        return Figure("FE mesh check", "Still running" if simulation.running else "No result")
    return Figure("FE mesh check", change, Quantity.PERCENT, f"Change in the peak load at {size}")


def _evidence_blocks(simulation: Simulation) -> list[Block]:
    """Return the meshes and crack patterns side by side, and where the work went."""
    run, check = simulation.runs[0], simulation.check
    meshes = [run, check] if check else [run]
    headings = [
        Heading("Element size", Quantity.LENGTH),
        *_RUN_HEADINGS,
        Heading("Energy error", Quantity.PERCENT),
    ]
    rows = [[each.element_size, *_run_cells(each), _imbalance(each)] for each in meshes]
    note = "" if check else "Check the mesh to repeat the run on elements of half the size."
    blocks: list[Block] = [Table("Mesh and convergence", headings, rows, note=note)]
    if check:
        curves = [
            _curve(r, f"Elements of {amount(r.element_size, Quantity.LENGTH)}") for r in meshes
        ]
        blocks.append(Chart("Load and deflection on each mesh", _DEFLECTION, _LOAD, curves))
    if len(run.patterns) > 1:
        blocks += _pattern_blocks(run.patterns)
    return [*blocks, _energy_chart(run)] if run.frames else blocks


def _pattern_blocks(patterns: Sequence[Run]) -> list[Block]:
    named = {f"Pattern {number}": run for number, run in enumerate(patterns, start=1)}
    rows = [[name, *_run_cells(run)] for name, run in named.items()]
    curves = [_curve(run, name) for name, run in named.items()]
    note = (
        "The concrete's weak spots lie elsewhere in each, as they do in twin test beams. "
        "Every other result is that of the pattern with the median peak load."
    )
    return [
        Table("Crack patterns", [Heading("Crack pattern"), *_RUN_HEADINGS], rows, note=note),
        Chart("Load and deflection with each crack pattern", _DEFLECTION, _LOAD, curves),
    ]


def _energy_chart(run: Run) -> Chart:
    deflections = [frame.point.deflection for frame in run.frames]
    work, *parts = np.array([frame.energy for frame in run.frames]).T
    names = ("Stored", "Lost in the concrete", "Lost in yielding", "Lost in slipping")
    series = [
        Series("Work done", deflections, work, "bold"),
        Series("Stored and lost", deflections, np.sum(parts, axis=0), "dashed"),
        *(Series(name, deflections, part) for name, part in zip(names, parts, strict=True)),
    ]
    note = (
        "Stored and lost energy come from the materials' states, and the work from the loads. "
        "They part where a sudden crack, or the failure itself, releases energy as motion."
    )
    return Chart("Energy balance", _DEFLECTION, Axis("Energy", Quantity.MOMENT), series, note=note)


def _imbalance(run: Run) -> float | None:
    return abs(run.peak.energy.error) if run.peak else None


def _run_cells(run: Run) -> list[Cell]:
    deflection, load, _ = run.strength or (None, None, None)
    return [load, deflection, outcome(run), run.unconverged]


def _curve_blocks(simulation: Simulation) -> list[Block]:
    """Return the load-deflection curve, with the figures that go with it."""
    beam, run = simulation.beam, simulation.runs[0]
    series = [_curve(run, PLATE_LAW_TITLES[run.law] if beam.plate else "Bare beam")]
    if missed := [point for point in run.points if not point.converged]:
        deflections, loads, _ = zip(*missed, strict=True)
        series.append(Series("Not converged", deflections, loads, "points"))
    if peak := run.strength:
        series.append(Series("Peak", [peak.deflection], [peak.load], "points"))
    figures = fe_figures(simulation)
    if run.peak and beam.plate:
        strain = float(run.peak.plate_strain.max())
        figures.append(Figure("Greatest plate strain at that load", strain, Quantity.STRAIN))
    figures += [
        Figure("Elements in half the beam", (len(run.x) - 1) * (len(run.y) - 1), Quantity.COUNT),
        Figure("Element size", run.element_size, Quantity.LENGTH),
    ]
    title = "Load and deflection by finite elements" + ("" if run.failure else " (partial)")
    return [
        Chart(title, _DEFLECTION, _LOAD, series),
        Figures("Finite elements", figures),
        Note(
            "Half the beam in plane stress, loaded as in the elevation on top of its own weight. "
            "The materials have the strengths given, with no factors, and the bars harden to "
            f"{OVERSTRENGTH} fy and restrain a shrinkage of {SHRINKAGE}. This predicts a test, "
            "with a scatter of about 25 %, and is not a design strength."
        ),
    ]


def _step_blocks(beam: PlatedBeam, run: Run) -> list[Block]:
    """Return a slider over the load steps, which starts at the peak."""
    if not run.frames:
        return [Note("No load step has finished.")]
    steps = [frame.step for frame in run.frames]
    return [
        Selector(
            "Load step",
            [_caption(run, frame) for frame in run.frames],
            lambda index: _frame_blocks(beam, run, run.frames[index]),
            default=steps.index(run.peak.step) if run.peak and run.failure else len(steps) - 1,
            slider=True,
        )
    ]


def _comparison_blocks(runs: Sequence[Run], laws: Sequence[PlateLaw]) -> list[Block]:
    """Return the runs of several bond-slip laws side by side."""
    titles = [PLATE_LAW_TITLES[run.law] for run in runs]
    headings = [Heading("Law"), *_RUN_HEADINGS, Heading("Gf", Quantity.FRACTURE_ENERGY)]
    rows = [
        [title, *_run_cells(run), law.fracture_energy]
        for title, run, law in zip(titles, runs, laws, strict=True)
    ]
    slips = 1.5 * max(law.final_slip for law in laws) * np.linspace(0, 1, 300) ** 2
    shapes = [Series(t, slips, law.stress(slips)) for t, law in zip(titles, laws, strict=True)]
    curves = [_curve(run, title) for title, run in zip(titles, runs, strict=True)]
    note = "Where the concrete gives way before the interface, the law matters little."
    return [
        Chart("Load and deflection under each law", _DEFLECTION, _LOAD, curves),
        Table("Bond-slip laws compared", headings, rows, note=note),
        Chart("Bond-slip laws for this plate", _SLIP, _BOND, shapes),
    ]


def _curve(run: Run, name: str) -> Series:
    deflections, loads, _ = zip((0.0, 0.0, True), *run.points, strict=True)
    return Series(name, deflections, loads)


def _caption(run: Run, frame: Frame) -> str:
    deflection, load, converged = frame.point
    mark = ", peak" if frame is run.peak and run.failure else "" if converged else ", not converged"
    return (
        f"{frame.step}: {amount(load, Quantity.FORCE)} at "
        f"{amount(deflection, Quantity.LENGTH)}{mark}"
    )


def _frame_blocks(beam: PlatedBeam, run: Run, frame: Frame) -> list[Block]:
    blocks: list[Block] = [_crack_map(beam, run, frame)]
    if not frame.point.converged:
        blocks.insert(0, Note("This step did not converge: it is not in equilibrium."))
    if beam.plate:
        nodes = run.x[-len(frame.slip) :]
        middles = (nodes[1:] + nodes[:-1]) / 2
        blocks += [
            _along("Plate strain", Axis("Strain", Quantity.STRAIN), middles, frame.plate_strain),
            _along("Interface stress", _BOND, nodes, frame.bond_stress),
            _along("Interface slip", _SLIP, nodes, frame.slip),
        ]
    return blocks


def _along(title: str, axis: Axis, x: Floats, values: Floats) -> Chart:
    return Chart(title, _ALONG, axis, [Series(title, x, values)])


def _crack_map(beam: PlatedBeam, run: Run, frame: Frame) -> Drawing:
    left, right, depth = float(run.x[0]), float(run.x[-1]), beam.depth
    widths = frame.cracks.T.astype(float)
    # One scale for every step, so that cracks are seen to grow.
    widest = max(float((run.peak or frame).cracks.max()), 10 * HAIRLINE)
    shapes: list[Shape] = [
        Region([[(left, 0), (right, 0), (right, depth), (left, depth)]]),
        Shading(
            run.x,
            run.y,
            np.where(widths >= HAIRLINE, widths, np.nan),
            "Crack opening",
            Quantity.FINE_LENGTH,
            (0.0, widest),
        ),
    ]
    for height in sorted({bar.y + depth / 2 for bar in beam.section.bars}):
        shapes.append(Line([(left, height), (right, height)], "steel", 0.7))
    if beam.plate:
        under = -depth / 40
        shapes.append(Line([(float(run.x[-len(frame.slip)]), under), (right, under)], "frp", 2.5))
    size = depth / 5
    loaded = np.linspace(0, right, 12) if beam.loading == "uniform" else [beam.shear_span]
    shapes += [Line([(x, depth + 2 * size), (x, depth)], "load", 2, True) for x in loaded]
    shapes += [
        Region([[(0, 0), (-size / 2, -size), (size / 2, -size)]], "support"),
        Line([(right, -size), (right, depth + size)]),
        Label((right, -size), "Midspan", "left"),
    ]
    return Drawing(f"Cracks at step {_caption(run, frame)}", shapes)
