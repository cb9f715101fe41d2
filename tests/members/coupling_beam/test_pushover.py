"""The whole curve: equilibrium, refinement, and the laboratory tests."""

import numpy as np
import pytest

from frpgui import Hardening
from frpgui.mechanics.compression_field import half_beam as hb
from frpgui.members.coupling_beam.response import LAYERS, STEPS, respond
from frpgui.members.coupling_beam.validation import studies
from tests.members.coupling_beam.coupling_samples import CASES, practical_beam, solved, specimen


def peak(name, **changes):
    return respond(*specimen(name, **changes)).peak.shear


def concrete_stress(strain, other, fc, yield_strain):
    """The paper's laws, written again without the kernel."""
    modulus, n, fct = 3320 * fc**0.5 + 6900, 0.8 + fc / 17, 0.4 * fc**0.5
    x = np.abs(strain) / (fc / modulus * n / (n - 1))
    k = np.where(x > 1, max(0.67 + fc / 62, 1), 1)
    beta = 1 / np.maximum(0.85 + 0.27 * other / np.abs(strain), 1)
    crushing = beta * min(0.85, 0.6 + 10 / fc) * fc * x * n / (n - 1 + x ** (n * k))
    pulling = np.interp(strain, [0, fct / modulus, yield_strain], [0, fct, 0])
    return np.where(strain < 0, -crushing, pulling)


def elastic_plastic(strains, modulus, fy, hardening=0.0):
    """Stresses along a history: an elastic spring beside an elastic-plastic one."""
    stress, history = np.zeros_like(strains[0]), []
    for change in np.diff(strains, axis=0, prepend=0):
        stress = np.clip(stress + modulus * change, -fy, fy)
        history.append(stress)
    return (1 - hardening) * np.array(history) + hardening * modulus * strains


def assert_in_equilibrium(member, materials):
    """Rebuild every step's forces from its strains alone."""
    response = respond(
        member.replace(hardening=Hardening(slope=0.002, strength_ratio=2)), materials
    )
    run, y, span = response.run, response.heights, member.span
    fc, stirrup = materials.concrete("concrete").fc, materials.steel("stirrup")
    strain, curvature, gamma, opening, rotation = run.unknowns[1:].T[:, :, None]
    along, across = strain - curvature * y, run.layers[1:, :, hb.ACROSS]
    radius, angle = np.hypot(across - along, gamma) / 2, np.arctan2(gamma, across - along) / 2
    e_r, e_d = (along + across) / 2 + radius, (along + across) / 2 - radius
    s_r = concrete_stress(e_r, e_d, fc, stirrup.yield_strain)
    s_d = concrete_stress(e_d, e_r, fc, stirrup.yield_strain)
    sin, cos = np.sin(angle), np.cos(angle)
    steel = member.stirrups.ratio * elastic_plastic(across, stirrup.modulus, stirrup.fy, 0.002)
    assert np.abs(s_d * sin**2 + s_r * cos**2 + steel).max() < 1e-6

    area = member.section.outline.area / len(y)
    shear, compression = 1e3 * response.shear[1:], 1e3 * response.axial_force[1:]
    slack = 1e-6 * shear.max()
    assert area * ((s_r - s_d) * sin * cos).sum(axis=1) == pytest.approx(shear, abs=slack)
    heights, areas, fy, modulus, anchorage = run.beam.bars.T
    bars = elastic_plastic(strain - curvature * heights, modulus, fy, 0.002)
    anchors = elastic_plastic((opening - rotation * heights) / anchorage, modulus, fy, 0.1)
    closing = np.maximum(rotation * y - opening, 0) / run.beam.bearing_slip
    most = np.maximum.accumulate(closing)
    bearing = -0.85 * fc * np.maximum(closing - 0.99 * np.maximum(most - 1, 0), 0)
    for layers, rows, arm in (
        (s_d * cos**2 + s_r * sin**2, bars, span / 3),
        (bearing, anchors, span / 2),
    ):
        assert area * layers.sum(axis=1) + rows @ areas == pytest.approx(-compression, abs=slack)
        moment = -area * layers @ y - rows @ (areas * heights)
        assert moment / arm == pytest.approx(shear, abs=slack)

    elongation = (strain * span + 2 * opening).ravel()
    if member.restraint == "rigid":
        assert np.abs(elongation).max() < 1e-6
    else:
        assert 1e3 * member.restraint * elongation == pytest.approx(compression, abs=10 * slack)
    displacement = (gamma * span + curvature * span**2 / 4 + rotation * span).ravel()
    assert displacement == pytest.approx(response.displacement[1:])
    assert (np.diff(response.displacement) > 0).all()


@pytest.mark.parametrize("name", CASES)
def test_every_step_of_a_tested_beam_is_in_equilibrium(name):
    assert_in_equilibrium(*specimen(name))


@pytest.mark.parametrize("seed", range(40))
def test_every_step_of_a_practical_beam_is_in_equilibrium(seed):
    assert_in_equilibrium(*practical_beam(seed))


@pytest.mark.parametrize("seed", range(60))
def test_a_practical_beam_reaches_a_peak_that_refinement_does_not_move(seed):
    beam = practical_beam(seed)
    shear = respond(*beam).peak.shear
    assert respond(*beam, layers=2 * LAYERS).peak.shear == pytest.approx(shear, rel=0.01)
    assert respond(*beam, steps=2 * STEPS).peak.shear == pytest.approx(shear, rel=0.01)


def test_the_24_tests_and_the_papers_own_predictions():
    (study,) = studies()
    ours = np.array([study.predict(solved(case.name)) for case in study.cases])
    ratios = [case.measured for case in study.cases] / ours
    assert len(ratios) == 24
    assert 1.00 <= ratios.mean() <= 1.05
    assert ratios.std(ddof=1) <= 0.105
    assert ours == pytest.approx([case.published for case in study.cases], rel=0.07)


def test_restraint_strengthens_s3_and_makes_it_less_ductile():
    free, rod, rigid = (
        respond(*specimen("S3", restraint=k, hardening=Hardening(slope=0))).peak
        for k in (0, 52, "rigid")
    )
    assert (free.shear, rod.shear) == pytest.approx((198, 231), rel=0.05)
    assert rigid.shear > rod.shear
    assert rigid.displacement < free.displacement


def test_rigid_s3_is_designed_for_no_more_than_the_papers_strength():
    assert solved("S3", restraint="rigid").values()["design_shear"] <= 0.75 * 286


def test_a_spring_runs_from_free_to_rigid():
    assert peak("S3", restraint=1e-6) == pytest.approx(peak("S3"), rel=1e-3)
    assert peak("S3", restraint=1e9) == pytest.approx(peak("S3", restraint="rigid"), rel=1e-3)


def test_hardening_adds_no_more_than_its_strength_ratio_and_nothing_to_the_design_shear():
    plain, usual = solved("S3", hardening=Hardening(slope=0)).values(), solved("S3").values()
    assert peak("S3", hardening=Hardening()) == usual["shear_peak"]
    assert 1.01 * plain["shear_peak"] < usual["shear_peak"] < 1.25 * plain["shear_peak"]
    assert usual["design_shear"] == plain["design_shear"]


def test_a_beam_twice_the_size_carries_four_times_the_shear():
    member, materials = specimen("S4", development_length=500)
    bars = [bar.replace(y=2 * bar.y, area=4 * bar.area) for bar in member.section.bars]
    outline = member.section.outline.replace(width=300, depth=1000)
    section = member.section.replace(outline=outline, bars=bars)
    large = member.replace(section=section, span=1200, restraint=104, development_length=1000)
    small, large = respond(member, materials).peak, respond(large, materials).peak
    assert large.shear == pytest.approx(4 * small.shear, rel=1e-4)
    assert large.displacement == pytest.approx(2 * small.displacement, rel=1e-3)
