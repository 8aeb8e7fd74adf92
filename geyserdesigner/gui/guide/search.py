"""The search that the guide's answers call for."""

from geyserdesigner.common.progress import Progress
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.money import present_heater_of
from geyserdesigner.studies.sizing.first import first_search
from geyserdesigner.studies.sizing.outcome import Outcome


def search_for(answers: Design, fuel: str, progress: Progress) -> Outcome:
    """`fuel` is the one whose price was asked for."""
    return first_search(
        answers.value("climate.place"),
        answers.demand.people,
        present_heater_of(answers),
        answers.value(f"money.{fuel}_price"),
        answers.money.currency,
        unit=None if fuel == "electricity" else answers.value(f"money.{fuel}_unit"),
        power_cuts=answers.supply.power_cuts,
        progress=progress,
    )
