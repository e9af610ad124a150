"""ICS 206."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from mayday.records.ics.blocks import block, boxes, top
from mayday.records.paper.document import paragraph, render
from mayday.records.paper.text import SMALL
from mayday.records.source import Source
from mayday.sync.hashes import Json


def make(source: Source) -> bytes:
    return render(source, "ICS 206", _content)


def _content(source: Source) -> Iterator[Flowable]:
    writings = source.incident.all("medical_plan.written")
    plan = {key: value for fact in writings for key, value in fact.data.items()}

    yield from top(source, "MEDICAL PLAN (ICS 206)")
    yield block(
        "3. Medical Aid Stations",
        {"Name": 3, "Location": 4, "Contact Number(s)/Frequency": 3, "Paramedics on Site?": 2},
        [
            [*_where(each, "location"), _yes_or_no(each, "paramedics")]
            for each in plan.get("aid_stations", ())
        ],
        least=3,
    )
    yield block(
        "4. Transportation",
        {"Ambulance Service": 3, "Location": 4, "Contact Number(s)/Frequency": 3, "Level of Service": 2},
        [[*_where(each, "location"), each.get("level", "")] for each in plan.get("transport", ())],
        least=3,
    )
    yield block(
        "5. Hospitals",
        {"Hospital Name": 10, "Address": 10, "Contact Number(s)/ Frequency": 8}
        | {
            "Travel Time, Air": 4.5,
            "Travel Time, Ground": 4.5,
            "Trauma Center": 5,
            "Burn Center": 4,
            "Helipad": 4,
        },
        [_hospital(each) for each in plan.get("hospitals", source.hospitals)],
        least=4,
    )
    yield boxes({"6. Special Medical Emergency Procedures": plan.get("procedures", "") or "\n" * 4})
    yield boxes({"7. Prepared by (Medical Unit Leader)": plan.get("prepared_by", ""), "Signature": ""})
    yield boxes(
        {"8. Approved by (Safety Officer)": plan.get("approved_by", ""), "Signature": "", "Date/Time": ""}
    )

    notes = [
        f"Last written {source.times.full(writings[-1].time_ms)}."
        if writings
        else "No medical plan was entered at this incident."
    ]
    if source.incident.all("medical_plan.obtained"):
        notes.append("The task force obtained the plan that the medical units on scene already had.")
    if source.hospitals and "hospitals" not in plan:
        notes.append("The hospitals are from the department’s list as it is today, and not from the log.")
    yield paragraph(SMALL(" ".join(notes)))


def _where(row: Json, place_key: str) -> list[str]:
    return [row["name"], row.get(place_key, ""), row.get("contact", "")]


def _hospital(row: Json) -> list[str]:
    travel = [f"{row[key]} min" if key in row else "" for key in ("air_min", "ground_min")]
    trauma = f"Yes\n{row['trauma_level']}" if row.get("trauma_level") else ""
    return [
        *_where(row, "address"),
        *travel,
        trauma,
        _yes_or_no(row, "burn_center"),
        _yes_or_no(row, "helipad"),
    ]


def _yes_or_no(row: Json, key: str) -> str:
    return {True: "Yes", False: "No", None: ""}[row.get(key)]
