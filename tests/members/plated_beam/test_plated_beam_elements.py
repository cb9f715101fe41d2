"""The finite-element beam, on coarse meshes: one beam to failure, statics, and the warnings."""

import json
from dataclasses import replace

import numpy as np
import pytest
from scipy.integrate import trapezoid

from frpgui import InputError
from frpgui.mechanics.fe.solver import Solver
from frpgui.members.base import CancelledError, Job
from frpgui.members.plated_beam import analyse
from frpgui.members.plated_beam.fe import loading as fe_loading
from frpgui.members.plated_beam.fe.mesh import HalfBeam, bond_length, concrete_of
from frpgui.members.plated_beam.fe.run import moment_under, simulate
from frpgui.members.plated_beam.report.fe_pages import fe_figures, fe_pages
from frpgui.members.plated_beam.validation import studies
from frpgui.model.materials import Concrete, Materials
from frpgui.model.units import Quantity, amount
from frpgui.report.report import Chart, printed
from tests.members.plated_beam.fe_specimens import said, simulated, specimen


@pytest.fixture(scope="module")
def woo():
    return simulated(*specimen("M0-III", 30))


def test_a_laboratory_beam_debonds_near_its_test_load(woo):
    result = json.loads(json.dumps(woo.to_dict()))
    assert result["failure"] == "debonding"
    assert result["load_peak"] == pytest.approx(89.5, rel=0.1)
    assert result["moment_peak"] == pytest.approx(0.6 * result["load_peak"])
    assert result["unconverged_steps"] < 0.1 * result["steps"]
    assert fe_figures(woo)[3].value == "Debonding at the interface"
    assert said(woo, "mesh is coarser")


def test_the_energy_balances_up_to_the_peak(woo):
    run = woo.runs[0]
    deflections, loads, _ = zip((0, 0, True), *run.points[: run.peak.step], strict=True)
    # The load points move less than midspan, and the weight does a little work too.
    assert run.peak.energy.work == pytest.approx(trapezoid(loads, deflections) / 1e3, rel=0.08)
    assert abs(woo.to_dict()["energy_error"]) < 0.02
    assert min(run.peak.energy) > 0
    assert run.frames[-1].energy.error > 0.03  # the plate comes off with a bang


def test_the_beams_own_weight_is_carried_before_the_load(woo):
    weight = 24 * 0.4 * 0.22 * 3**2 / 8
    result = woo.to_dict()
    assert result["moment_self_weight"] == pytest.approx(weight)
    assert woo.whole_moment == pytest.approx(result["moment_peak"] + weight)
    table = {"area_bottom": 1, "area_top": 0}
    half = HalfBeam(*specimen("M0-III", 20, table, plate=None), "lu_bilinear", 20)
    half.add_weight()
    sag = 5 * weight * 1e6 * 3000**2 / (48 * 25300 * 400 * 220**3 / 12)
    assert half.deflection(Solver(half.structure).displacements) == pytest.approx(sag, rel=0.02)


def test_a_beam_that_falls_under_its_own_weight_is_reported():
    table = {"span": 6000, "shear_span": 2000, "area_bottom": 60}
    result = simulated(*specimen("S1m", 34, table, plate=None))
    assert result.to_dict()["load_peak"] is None
    assert said(result, "cannot carry its own weight")
    assert all(printed(page.blocks) for page in fe_pages(result))


def test_the_mesh_check_repeats_the_run_on_half_the_size(woo):
    assert woo.to_dict()["mesh_check"] is None and fe_figures(woo)[-1].value == "Not run"
    checked = simulated(*specimen("M0-III", 60), check_mesh=True)
    result = json.loads(json.dumps(checked.to_dict()))
    finer = woo.to_dict()["load_peak"]
    change = finer / result["load_peak"] - 1
    assert result["mesh_check"] == pytest.approx({"mesh": 30, "load_peak": finer, "change": change})
    assert said(checked, "depends on the mesh") == (abs(change) > 0.05)
    assert [row[1] for row in fe_pages(checked)[-1].blocks[0].rows] == [result["load_peak"], finer]


def test_the_median_of_the_crack_patterns_is_reported():
    result = simulated(*specimen("S1m", 30, patterns=3))
    table = next(b for b in fe_pages(result)[-1].blocks if b.title == "Crack patterns")
    lowest, median, highest = sorted(row[1] for row in table.rows)
    values = json.loads(json.dumps(result.to_dict()))
    assert lowest < values["load_peak"] == median < highest
    assert values["load_range"] == [lowest, highest]
    assert "crack patterns give" in fe_figures(result)[0].note


def test_crack_patterns_that_disagree_are_warned_of(woo):
    run = woo.runs[0]

    def pattern(load, failure="debonding"):
        peak = replace(run.peak, point=run.peak.point._replace(load=load))
        return replace(run, peak=peak, failure=failure, ending="failed" if failure else "stuck")

    def result(*patterns):
        return replace(woo, runs=(fe_loading.median_run(patterns),))

    assert said(result(pattern(100), pattern(94), pattern(101)), "fail between")
    assert not said(result(pattern(100), pattern(96), pattern(120)), "fail between")
    assert said(result(pattern(100), pattern(99, "shear"), pattern(101)), "shear in another")
    unfinished = result(pattern(100), pattern(50, None), pattern(90))
    assert unfinished.to_dict()["load_peak"] == 90 and said(unfinished, "in 1 of 3 crack patterns")
    assert result(pattern(50, None), pattern(60, None)).to_dict()["load_peak"] is None
    assert woo.to_dict()["load_range"] is None


def test_cancel_keeps_the_crack_patterns_that_are_finished():
    published, fractions = [], []

    def progress(fraction, text):
        fractions.append(fraction)
        if "pattern 2 of 3" in text:
            job.cancelled.set()

    job = Job(on_progress=progress)
    with pytest.raises(CancelledError):
        simulate(*specimen("S1m", 30, patterns=3), ["lu_bilinear"], job, published.append)
    alone = simulated(*specimen("S1m", 30))
    assert published[-1].to_dict() == alone.to_dict()
    assert said(published[-1], "no failure in 1 of 2 crack patterns")
    assert fractions == sorted(fractions) and 1 / 3 < fractions[-1] < 0.4


@pytest.mark.parametrize(("depth", "size"), [(80, 8), (220, 10), (600, 24)])
def test_a_mesh_coarser_than_the_validated_one_is_warned_of(woo, depth, size):
    beam, _ = specimen("M0-III", 30, {"depth": depth, "effective_depth": 0.75 * depth})

    def warned(element):
        run = replace(woo.runs[0], x=element * np.arange(3))
        return said(replace(woo, beam=beam, runs=(run,)), "mesh is coarser")

    assert warned(1.1 * size) and not warned(1.02 * size)


def test_a_slab_that_loses_its_plate_in_one_snap_is_not_said_to_crush():
    # Seim's slabs debonded. One element over the widest crack passes twice its peak strain first.
    table = {"fc": 25.9, "concrete_modulus": 23900, "effective_depth": 81, "plate_thickness": 1.2}
    run = simulated(*specimen("S1m", 10, table | {"plate_length": 2030}, patterns=2)).runs[0]
    assert [pattern.failure for pattern in run.patterns] == ["debonding"] * 2


def test_a_dip_at_a_new_crack_is_not_taken_for_crushing():
    # 1.25 As fy = 41.3 kN on a lever of 217 mm, less 578 N·m of the beam's weight.
    table = {"fc": 70, "concrete_modulus": 39300, "area_bottom": 60, "area_top": 1}
    result = simulated(*specimen("S2", 26, table, plate=None)).to_dict()
    assert result["failure"] == "yielding"
    assert result["load_peak"] == pytest.approx(2 * (41.3 * 217 - 578) / 700, rel=0.04)


def test_poor_evidence_is_warned_of(woo):
    run = woo.runs[0]
    weaker = replace(run.peak, point=run.peak.point._replace(load=0.9 * run.peak.point.load))
    assert said(replace(woo, check=replace(run, peak=weaker)), "depends on the mesh")
    assert said(replace(woo, check=replace(run, failure=None, ending="cancelled")), "shows nothing")
    leaky = replace(run.peak, energy=fe_loading.Balance(1.0, 0.3, 0.2, 0.2, 0.2))
    assert said(replace(woo, runs=(replace(run, peak=leaky),)), "out of energy balance")
    assert not said(replace(woo, check=run), "depends on") and not said(woo, "energy")


def test_elements_longer_than_half_the_bond_length_are_warned_of(woo):
    # √(2 × 0.782 × 231,000)/5.04 is 119 mm, and a plate of 0.2 mm has 45 mm.
    assert bond_length(woo.beam, woo.materials, "lu_bilinear") == pytest.approx(119, abs=1)
    _, thin = specimen("M0-III", 30, {"plate_thickness": 0.2})
    assert said(replace(woo, materials=thin), "too long") and not said(woo, "too long")


def test_elements_too_large_for_a_crack_run_and_are_warned_of(woo):
    # 25,300 × 0.0686/(1.36 × 2.70²) is 175 mm. Released projects may have larger elements.
    table = {"depth": 700, "effective_depth": 640, "span": 6000, "shear_span": 2400}
    deep = simulated(*specimen("M0-III", 200, table | {"plate_length": 5600}))
    assert concrete_of(deep.beam, deep.materials).largest_band == pytest.approx(175, abs=1)
    assert said(deep, "too large for a crack")
    assert not said(woo, "too large for a crack")


@pytest.mark.parametrize("mesh", [4, 10, 30, 85])
def test_the_plate_follows_the_soffit_of_a_plane_section(mesh):
    half = HalfBeam(*specimen("S2", mesh), "lu_bilinear", mesh)
    moved, forces = np.zeros((2, len(half.structure.pattern)))
    moved[half.grid.u] = 0.01 - 0.003 * half.grid.y
    half.plate.interface.add_forces(moved, forces)
    assert half.plate.interface.slip == pytest.approx(-0.01)


def test_the_bond_of_a_wide_plate_does_not_shear_off_the_first_row():
    # Pham and Al-Mahaidi's S2 debonded from a crack by the load. Between the loads, the concrete
    # over the plate has only upright cracks.
    run = simulated(*specimen("S2", 10)).runs[0]
    assert (run.failure, run.through_concrete) == ("debonding", False)
    first, second = (run.peak.cracks[run.x[1:] > 750, :2] > 0.02).sum(axis=0)
    assert first < 1.3 * second


def test_the_bars_restrain_shrinkage_as_in_a_transformed_section():
    table = {"area_bottom": 600, "area_top": 600}
    half = HalfBeam(*specimen("M0-III", 20, table, plate=None), "lu_bilinear", 20)
    solver = Solver(half.structure, tolerance=1e-6)
    solver.advance(1e-6)
    stress = 0.0003 * 200000 / (1 + 200000 / 25300 * 1200 / (400 * 220))
    assert [-bars.stress[-1] for bars in half.bars] == pytest.approx([stress] * 2, rel=0.01)
    stored = sum(part.energy().stored for part in half.structure.parts)
    assert solver.work == pytest.approx(stored, rel=0.005)


@pytest.mark.parametrize("mesh", [10, 70])
def test_the_top_strain_is_a_mean_over_one_depth(mesh):
    half = HalfBeam(*specimen("M0-III", mesh), "lu_bilinear", mesh)
    moved = np.zeros(len(half.structure.pattern))
    moved[half.grid.u[:, -1]] = 0.33 * np.minimum((1500 - half.grid.x) / 35, 1)  # all by midspan
    assert half.top_strain(moved) == pytest.approx(0.66 / 220, rel=0.04)


def test_a_top_face_past_its_crushing_strain_is_warned_of(woo):
    run = woo.runs[0]
    frames = [replace(f, top_strain=0.0035 * f.point.load / 60) for f in run.frames]
    strained = replace(run, frames=frames, peak=replace(run.peak, top_strain=0.005))
    below = max(f.point.load for f in frames if f.step < run.peak.step and f.point.load <= 60)
    assert said(
        replace(woo, runs=(strained,)), f"past 0.0035 above {amount(below, Quantity.FORCE)}"
    )
    assert not said(replace(woo, runs=(replace(strained, failure="crushing"),)), "may crush")
    assert 0.001 < run.peak.top_strain < 0.0035 and not said(woo, "may crush")


@pytest.mark.parametrize("flange", [3, 39, 130, 225])
@pytest.mark.parametrize("mesh", [7, 30, 85])
def test_rows_meet_the_flange_and_none_is_a_sliver(flange, mesh):
    beam, materials = specimen("S2", mesh)
    tee = {"shape": "tee", "flange_width": 400, "flange_thickness": flange, "web_width": 140}
    beam = beam.replace(section=beam.section.replace(outline=tee | {"depth": 260}))
    half = HalfBeam(beam, materials, "lu_bilinear", mesh)
    area = half.concrete.volumes[0].sum() / (half.grid.x[1] - half.grid.x[0])
    assert area == pytest.approx(140 * 260 + 260 * flange)
    assert min(flange, mesh / 4, 5) <= np.diff(half.grid.y).min()
    assert np.diff(half.grid.y).max() <= 2.6 * mesh


def test_the_button_and_the_file_both_ask_for_the_mesh_check():
    beam, materials = specimen("M0-III", 70)
    asking = beam.replace(fe={"mesh": 70, "crack_patterns": 1, "check_mesh": True})
    for member, job in ((beam, Job(frozenset({"mesh_check"}))), (asking, Job())):
        assert analyse(member, materials, job).values()["fe"]["mesh_check"]["load_peak"] > 0


def test_the_concretes_defaults():
    beam, _ = specimen("S2", 30)
    light = {"name": "Concrete", "fc": 32, "lightweight_factor": 0.75}
    concrete = concrete_of(beam, Materials([Concrete(**light)]))
    assert concrete == pytest.approx((32, 0.75 * 3.004, 26587, 0.03476 * 3.2**0.7), rel=1e-3)


def test_cracks_are_separate_and_the_plate_strain_peaks_at_them(woo):
    frame = next(frame for frame in woo.runs[0].frames if frame.point.load > 70)
    cracked = frame.cracks[-len(frame.plate_strain) :, 0] > 0.05
    assert 4 <= np.sum(cracked[1:] & ~cracked[:-1]) <= 15
    assert cracked[frame.plate_strain.argmax()]


def test_bond_stresses_add_up_to_the_plates_force(woo):
    run = woo.runs[0]
    stress, size = run.peak.bond_stress, run.x[1] - run.x[0]
    bonded = 50 * size * (stress.sum() - stress[0] / 2 - stress[-1])
    assert bonded == pytest.approx(run.peak.plate_strain[-1] * 165000 * 70, rel=0.02)


def test_the_slider_starts_at_the_peak_and_builds_every_step(woo):
    (slider,) = fe_pages(woo)[1].blocks
    assert slider.choices[slider.default].endswith("peak")
    for index in range(len(slider.choices)):
        charts = [block for block in slider.build(index) if isinstance(block, Chart)]
        assert [len(c.series[0].x) == len(c.series[0].y) for c in charts] == [True] * 3


def test_uncracked_beam_follows_beam_theory():
    table = {"area_bottom": 1, "area_top": 0}
    half = HalfBeam(*specimen("M0-III", 20, table, plate=None), "lu_bilinear", 20)
    step = Solver(half.structure).advance(0.1)
    bending = 1200 * (3 * 3000**2 - 4 * 1200**2) / (24 * 25300 * 400 * 220**3 / 12)
    shear = 1.2 * 1200 / (25300 / 2.4 * 400 * 220)
    assert half.deflection(step.displacements) == pytest.approx(
        step.load * (bending + shear), rel=0.015
    )


def test_reactions_balance_the_load_on_a_cracked_tee():
    beam, materials = specimen("S2", 30)
    tee = {"shape": "tee", "flange_width": 400, "flange_thickness": 70, "web_width": 140}
    beam = beam.replace(section=beam.section.replace(outline=tee | {"depth": 260}))
    half = HalfBeam(beam, materials, "lu_bilinear", 30)
    *_, step = Solver(half.structure, tolerance=1e-4, max_iterations=200).run(0.25, 4.0)
    assert step.converged and half.concrete.crack_width().max() > 0.05
    grid, forces = half.grid, step.reactions + step.load * half.structure.pattern
    assert forces[grid.v[:, 0]].sum() == pytest.approx(step.load, rel=2e-3)
    bars = [truss.dofs[-1, 1] for truss in (*half.bars, half.plate.truss)]
    at_midspan = np.append(forces[grid.u[-1]], forces[bars])
    assert at_midspan.sum() == pytest.approx(0, abs=5e-3 * step.load)
    assert -at_midspan @ [*grid.y, 40, 220, 0] == pytest.approx(700 * step.load, rel=5e-3)


def test_a_uniform_load_bends_the_beam_as_beam_theory_says():
    table = {"area_bottom": 1, "area_top": 0}
    beam, materials = specimen("M0-III", 20, table, plate=None, loading="uniform")
    half = HalfBeam(beam, materials, "lu_bilinear", 20)
    step = Solver(half.structure).advance(0.1)
    bending = 5 * 3000**3 / (384 * 25300 * 400 * 220**3 / 12)
    shear = 1.2 * 3000 / (8 * 25300 / 2.4 * 400 * 220)
    assert half.deflection(step.displacements) == pytest.approx(
        2 * step.load * (bending + shear), rel=0.015
    )
    assert moment_under(beam, 80) == pytest.approx(80 * 3 / 8)


def test_the_shear_wrap_yields_at_the_guides_strain_where_it_is_drawn():
    wrap = {"product": "CFRP", "scheme": "full_wrap", "width": 50, "spacing": 100}
    half = HalfBeam(*specimen("S2", 20, shear_wrap=wrap, shear=300), "lu_bilinear", 20)
    (ties,) = [p for p in half.structure.parts if getattr(p, "yield_stress", 0) == 0.004 * 209000]
    stretched, forces = np.zeros((2, len(half.structure.pattern)))
    stretched[half.grid.v] = 0.01 * half.grid.y
    ties.add_forces(stretched, forces)
    in_span = (half.grid.x > 0) & (half.grid.x < 600)
    size = half.grid.x[1] - half.grid.x[0]
    assert forces[half.grid.v[in_span, -1]] / size == pytest.approx(2 * 0.352 * 0.5 * 836)
    assert not forces[half.grid.v[half.grid.x > 720]].any()


def test_the_plate_is_idle_until_the_moment_at_installation():
    run = simulated(*specimen("M0-III", 40, installation_moment=24)).runs[
        0
    ]  # 36 kN, and the weight
    rising = [frame for frame in run.frames if frame.step <= run.peak.step]
    assert max(f.plate_strain.max() for f in rising if f.point.load < 36) < 1e-7
    assert min(f.plate_strain.max() for f in rising if f.point.load > 41) > 1e-5


def test_a_moment_at_installation_that_the_beam_cannot_carry_is_reported():
    assert said(simulated(*specimen("M0-III", 55, installation_moment=90)), "carried nothing")


def test_the_laws_are_compared_with_the_beams_own_first():
    beam, materials = specimen("M0-III", 55)
    beam = beam.replace(fe={"mesh": 55, "crack_patterns": 1, "bond_slip": "nakaba"})
    result = simulated(beam, materials, ["lu_bilinear", "nakaba"])
    loads = {row[0]: row[1] for row in fe_pages(result)[2].blocks[1].rows}
    assert list(loads) == ["Nakaba", "Lu bilinear"]
    assert result.to_dict()["load_peak"] == loads["Nakaba"] > loads["Lu bilinear"]
    assert said(result, "Nakaba law overestimates")


def test_cancel_keeps_the_steps_so_far_and_claims_no_peak():
    published, fractions = [], []

    def progress(fraction, text):
        fractions.append(fraction)
        if len(fractions) == 12:
            job.cancelled.set()

    job = Job(on_progress=progress)
    with pytest.raises(CancelledError):
        simulate(*specimen("M0-III", 40), ["lu_bilinear"], job, published.append)
    first, last = published[0], published[-1]
    assert (first.to_dict()["steps"], last.to_dict()["steps"]) == (1, 12)
    assert said(first, "still running") and said(last, "cancelled")
    assert last.to_dict()["load_peak"] is None
    assert "partial" in fe_pages(last)[0].blocks[0].title
    assert fractions == sorted(fractions)


def test_cancel_before_the_first_step_still_gives_pages():
    job, published = Job(), []
    job.cancelled.set()
    with pytest.raises(CancelledError):
        simulate(*specimen("M0-III", 40), ["lu_bilinear"], job, published.append)
    assert all(printed(page.blocks) for page in fe_pages(published[0]))
    assert fe_figures(published[0])[0].value is None


def test_a_run_that_stops_converging_claims_no_peak(monkeypatch):
    def stubborn(structure, **options):
        return Solver(structure, tolerance=1e-9, max_iterations=1)

    monkeypatch.setattr(fe_loading, "Solver", stubborn)
    result = simulated(*specimen("M0-III", 55))
    assert result.to_dict()["load_peak"] is None
    assert said(result, "stopped converging") and said(result, "did not converge in")


@pytest.mark.parametrize(
    ("mesh", "table", "message"),
    [
        (100, {}, "too large for the beam"),
        (10, {"fc": 200, "concrete_modulus": 50000}, "no falling branch"),
    ],
)
def test_what_cannot_be_analysed_is_refused(mesh, table, message):
    with pytest.raises(InputError, match=message):
        simulated(*specimen("M0-III", mesh, table))


def test_the_validation_study_holds_the_four_beams():
    (study,) = studies()
    assert study.finite_elements
    assert [case.measured for case in study.cases] == [89.5, 160.8, 68.5, 41.8]
