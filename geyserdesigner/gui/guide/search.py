"""The search that the guide's answers call for."""

from geyserdesigner.common.progress import Progress
from geyserdesigner.design.model import Design
from geyserdesigner.design.sections.money import present_heater_of
from geyserdesigner.studies.sizing.first import first_search
from geyserdesigner.studies.sizing.outcome import Outcome
from geyserdesigner.studies.sizing.search import size


def search_for(answers: Design, fuel: str, progress: Progress) -> Outcome:
    """`fuel` is the one whose price was asked for. Power cuts take a second search."""
    cuts = answers.supply.power_cuts
    searches = 2 if cuts else 1
    outcome = first_search(
        answers.value("climate.place"),
        answers.demand.people,
        present_heater_of(answers),
        answers.value(f"money.{fuel}_price"),
        answers.money.currency,
        unit=None if fuel == "electricity" else answers.value(f"money.{fuel}_unit"),
        progress=lambda share: progress(share / searches),
    )
    if not cuts:
        return outcome
    values: dict[str, object] = {"supply.power_cuts": cuts}
    if fuel == "electricity":
        # In line it would give cold water through every cut. In the tank it heats beforehand.
        values |= {"backup.kind": "element", "backup.hot_cycle": False}
    with_cuts = outcome.field.design.with_values(values)
    return size(with_cuts, progress=lambda share: progress((1 + share) / searches))
