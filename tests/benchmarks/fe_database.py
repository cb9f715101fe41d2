"""Test over predicted load by finite elements, on beams drawn from a public database.

    python -m tests.benchmarks.fe_database [scoring] [development] [mesh] [development-mesh]

The screened, unanchored beams of `plated_database` are shuffled with a fixed seed. The first 36 are
the development set, on which the laws and settings were chosen. The scoring set takes the next 24
intermediate-crack failures and the next 12 of each other mode, passing over any beam with a twin in
the development set, and the paper's own. `mesh` halves the elements of every sixth scoring beam,
and `development-mesh` those of every third development beam.

The sheet gives neither stirrups nor plate lengths: every beam gets the stirrups of the four
laboratory beams, and a plate over the whole span. The mesh is the one that the window chooses.
"""

import random
import statistics
import sys
from collections import defaultdict
from functools import cache

from frpgui import analyse
from frpgui.members.plated_beam.fe.run import mesh_size
from frpgui.members.plated_beam.validation import STIRRUP_RATIO
from tests.benchmarks.fe_beams import load_to_failure
from tests.benchmarks.plated_database import DATABASE, FAILURES, print_statistics, read

SEED, DEVELOPMENT = 1, 36
SCORING = {"IC": 24, "PE": 12, "FR": 12, "CC": 12}
PAPERS_ROWS = (127, 170)  # S1m and b6
MODES = {"IC": "debonding", "PE": "debonding", "FR": "rupture", "CC": "crushing"}


def drawn():
    """Return the development set and the scoring set."""
    eligible = [specimen for specimen in read()[0] if not specimen.anchored]
    random.Random(SEED).shuffle(eligible)
    development = eligible[:DEVELOPMENT]
    seen = [specimen.project for specimen in development]
    rest = [s for s in eligible if s.project not in seen and s.row not in PAPERS_ROWS]
    by_mode = ([s for s in rest if s.failure == mode][:count] for mode, count in SCORING.items())
    return development, [specimen for group in by_mode for specimen in group]


@cache
def run_of(specimen, refinement=1):
    beam = specimen.project.members[0]
    beam = beam.replace(stirrups={"ratio": STIRRUP_RATIO, "material": "Bottom"})
    mesh = mesh_size(beam) / refinement
    run, line = load_to_failure(specimen.project.replace(members=(beam,)), mesh=mesh)
    ratio = specimen.load / run.peak.point.load
    print(f"row {specimen.row:3} {specimen.failure} {ratio:.3f} {mesh:4.1f} mm {line}", flush=True)
    return run


def score(specimens):
    groups, right = defaultdict(list), 0
    for specimen in specimens:
        run = run_of(specimen)
        nominal = analyse(specimen.project).to_dict()["members"][0]["moment_nominal"]
        for title in ("all", FAILURES[specimen.failure]):
            groups[f"Elements, {title}"].append(specimen.load / run.peak.point.load)
            groups[f"Section, {title}"].append(specimen.moment / nominal)
        right += run.failure == MODES[specimen.failure]
    for title, ratios in groups.items():
        print_statistics(title, ratios)
    print(f"Failure mode as observed: {right} of {len(specimens)}")


def refine(specimens):
    changes = [abs(run_of(s, 2).peak.point.load / run_of(s).peak.point.load - 1) for s in specimens]
    print(f"Half the element size: mean {statistics.mean(changes):.1%}, most {max(changes):.1%}")


def main(studies):
    if not DATABASE.exists():
        print(f"Skipped: {DATABASE} is absent.")
        return
    development, scoring = drawn()
    if "scoring" in studies:
        score(scoring)
    if "development" in studies:
        score(development)
    if "mesh" in studies:
        refine(scoring[::6])
    if "development-mesh" in studies:
        refine(development[::3])


if __name__ == "__main__":
    main(sys.argv[1:] or ["scoring"])
