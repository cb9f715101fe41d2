"""Four laboratory beams that failed by debonding, against the finite elements."""

from collections.abc import Mapping, Sequence
from typing import Any

from frpgui.members.base import Case, Study
from frpgui.model.project import Project
from frpgui.model.resources import validation_rows
from frpgui.model.units import Quantity

STIRRUP_RATIO = 0.005  # assumed: the table gives none


def laboratory_beams() -> list[dict[str, str]]:
    """Return the rows of the table."""
    return validation_rows("plated_beams")


def project_of(row: Mapping[str, str]) -> Project:
    """Return a row as a project. The top bars take the bottom bars' cover, and a slab has none."""

    def number(key: str) -> float:
        return float(row[key])

    level = number("effective_depth") - number("depth") / 2
    bars = [
        {"x": 0, "y": y, "area": area, "material": "Steel"}
        for y, area in ((-level, number("area_bottom")), (level, number("area_top")))
        if area
    ]
    outline = {"shape": "rectangle", "width": number("width"), "depth": number("depth")}
    beam = {
        "kind": "plated_beam",
        "name": row["id"],
        "basis": "nominal",
        "span": number("span"),
        "shear_span": number("shear_span"),
        "section": {"outline": outline, "concrete": "Concrete", "bars": bars},
        "stirrups": {"ratio": STIRRUP_RATIO if number("area_top") else 0, "material": "Steel"},
        "plate": {
            "product": "CFRP",
            "width": number("plate_width"),
            "length": number("plate_length"),
        },
        "fe": {"bond_slip": "lu_bilinear", "mesh": 10},
    }
    concrete = {"fc": number("fc"), "modulus": number("concrete_modulus")}
    steel = {"fy": number("fy"), "modulus": number("steel_modulus")}
    sheet = {
        "thickness": number("plate_thickness"),
        "modulus": number("frp_modulus"),
        "strength": number("frp_strength"),
    }
    materials = [
        {"kind": "concrete", "name": "Concrete", **concrete},
        {"kind": "steel", "name": "Steel", **steel},
        {"kind": "frp_sheet", "name": "CFRP", "fibre": "carbon", **sheet},
    ]
    return Project.model_validate({"name": row["id"], "materials": materials, "members": [beam]})


def studies() -> Sequence[Study]:
    """Return the peak loads under the Lu bilinear law."""

    def peak_load(result: Any) -> float | None:
        return (result.values()["fe"] or {}).get("load_peak")

    cases = [
        Case(
            row["id"],
            project_of(row),
            float(row["test_kN"]),
            float(row["lu_bilinear_kN"]),
            f"{row['source']}; {row['note']}",
        )
        for row in laboratory_beams()
    ]
    return [
        Study(
            "Plated beams: peak load by finite elements",
            "SadeghAmal Nikraftar and Dehestani (2022), model-transcribed",
            Quantity.FORCE,
            cases,
            peak_load,
            finite_elements=True,
            note=f"Lu bilinear law and a 10 mm mesh. Stirrups of {STIRRUP_RATIO:.1%} are assumed, "
            "and none in the slab. So are the bars' hardening and the shrinkage. The model's "
            "settings were chosen on these beams and a development set; none is set for one beam.",
        )
    ]
