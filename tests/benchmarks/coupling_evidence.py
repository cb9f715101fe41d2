"""Prints the coupling beam's evidence. An argument sets the number of random beams."""

import sys
from collections import Counter
from functools import partial
from unittest import mock

import numpy as np

from frpgui import Hardening
from frpgui.mechanics.compression_field import half_beam as hb
from frpgui.members.coupling_beam.response import LAYERS, STEPS, respond
from tests.members.coupling_beam.coupling_samples import CASES, practical_beam, solved, specimen

PUBLISHED = Hardening(slope=0)


def peak(name, **changes):
    return solved(name, **changes).values()["shear_peak"]


def laboratory_tests():
    print("| Beam | Test | Paper | frpgui | Test / paper | Test / frpgui | Mode |")
    ratios = []
    for name, case in CASES.items():
        values = solved(name).values()
        ours, test, paper = values["shear_peak"], case.measured, case.published
        ratios.append((test / paper, test / ours, ours / paper, test / values["design_shear"]))
        print(
            f"| {name}{' †' * bool(case.note)} | {test:.0f} | {paper:.0f} | {ours:.0f} | "
            f"{test / paper:.2f} | {test / ours:.2f} | {values['failure']} |"
        )
    titles = "test / paper", "test / frpgui", "frpgui / paper", "test / design shear"
    for title, column in zip(titles, np.array(ratios).T, strict=True):
        print(
            f"{title}: mean {column.mean():.3f}, standard deviation {column.std(ddof=1):.3f}, "
            f"{column.min():.2f} to {column.max():.2f}"
        )


def without_hardening():
    ratios = [case.measured / peak(name, hardening=PUBLISHED) for name, case in CASES.items()]
    print(f"Without hardening: {np.mean(ratios):.3f}, {np.std(ratios, ddof=1):.3f}")


def rigid_case():
    """Trace S3 by the paper's own laws, for which it gives 198, 231 and 286 kN."""
    print("\n| Restraint, kN/mm | V | N | εc L | 2 u | V, with u taken h/4 off centre |")
    for restraint in (0, 52, 330, "rigid"):
        beam = specimen("S3", restraint=restraint, hardening=PUBLISHED)
        response = respond(*beam)
        step = response.peak.step
        strain, _, _, opening, _ = response.run.unknowns[step]
        with mock.patch.object(hb, "conditions", partial(off_centre, hb.conditions)):
            moved = respond(*beam).peak.shear
        print(
            f"| {restraint} | {response.peak.shear:.0f} | {response.axial_force[step]:.0f} | "
            f"{strain * response.beam.span:.2f} | {2 * opening:.2f} | {moved:.0f} |"
        )
    print(f"Rigid, with the usual hardening: {peak('S3', restraint='rigid'):.0f}")


def off_centre(conditions, beam):
    """Take the end springs' opening at the middle of the compressed half, not at mid-depth."""
    equations = conditions(beam)
    lengthening = equations[1, 3]
    lengthening[hb.ROTATION] = -beam.depth / 4 * lengthening[hb.OPENING]
    return equations


def held_off_centre(count):
    """Show what that reading does to the design run of other beams."""
    gains, pulled = [], 0
    for member, materials in map(practical_beam, range(count)):
        free = respond(member.replace(restraint=0), materials, for_design=True)
        with mock.patch.object(hb, "conditions", partial(off_centre, hb.conditions)):
            held = respond(member.replace(restraint="rigid"), materials, for_design=True)
        gains.append(held.shear.max() / free.shear.max())
        pulled += held.axial_force[held.shear.argmax()] < 0
    print(f"Off centre: {pulled} of {count} are in tension; held over free from {min(gains):.2f}")


def refinement(title, beams):
    endings, moves = Counter(), []
    for beam in beams:
        runs = [
            respond(*beam, *n) for n in ((LAYERS, STEPS), (2 * LAYERS, STEPS), (LAYERS, 2 * STEPS))
        ]
        endings[runs[0].run.ending.name, "peak" if runs[0].peak else "no peak"] += 1
        moves.append([abs(run.shear.max() / runs[0].shear.max() - 1) for run in runs[1:]])
    layers, steps = np.max(moves, axis=0)
    print(f"\n{title}: {dict(endings)}")
    print(f"The peak moves by at most {layers:.3%} with twice the layers, {steps:.3%} the steps")


if __name__ == "__main__":
    laboratory_tests()
    without_hardening()
    rigid_case()
    refinement("The tests", map(specimen, CASES))
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 200
    held_off_centre(count)
    refinement("Random beams", map(practical_beam, range(count)))
