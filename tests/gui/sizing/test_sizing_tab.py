import re

import pytest
from PySide6.QtCore import Qt

from geyserdesigner.common.units import using


def test_one_click_offers_choices_and_using_one_is_a_single_undo(installer, user):
    before = user.design
    view, outcome = installer.size()
    assert view.prices.isVisible() and user.design == before
    cheapest, *_ = cards = view.cards.all
    assert [card.title.text() for card in cards] == ["Cheapest", "Best value", "Most solar"]
    assert [card.badge.text() for card in cards] == ["Recommended", "", ""]
    installer.click(cheapest.use)
    result = user.result()
    assert result.solar_fraction >= 0.7 and cheapest.use.text() == "In use"
    assert cheapest.figures.text() == (
        f"{result.solar_fraction:.0%} sun for PKR {result.money.cost:,.0f}"
    )
    assert user.window.exports.search is outcome
    user.press("Ctrl+Z")
    assert user.design == before and cheapest.use.text() == "Use"


@pytest.mark.parametrize("tab", [0, 1])
def test_a_point_reads_out_and_a_click_adopts_it(installer, user, tab):
    view, outcome = installer.size()
    installer.click(view.switch, view.switch.tabRect(tab).center())
    for number in view.charts[0].figure.numbers.tolist()[:3]:
        read = installer.click_design(view.charts[0], number)
        assert user.design == outcome.field.design_of(number)
        assert read["From the sun"] == f"{user.result().solar_fraction:.1%}"
        assert read["Installed price"] == f"PKR {user.result().money.cost:,.0f}"
        assert installer.pane.search.current is outcome


def test_using_a_design_beyond_the_limits_says_so(installer):
    view, outcome = installer.size()
    installer.click(view.switch, view.switch.tabRect(1).center())
    largest = len(outcome.field) - 2
    assert "overheating" in installer.click_design(view.charts[0], largest)["Ruled out by"]
    assert "ruled out by overheating" in view.notice.message.text()


def test_another_edit_marks_the_search_out_of_date_and_is_kept(installer, user):
    view, outcome = installer.size()
    user.type("demand.people", "7")
    installer.settle()
    assert "Out of date" in view.notice.message.text() and view.cards.isVisible()
    assert user.window.exports.search is None
    installer.click(view.cards.all[2].use)
    most = outcome.field.design_of(outcome.choices[2].number)
    assert user.design == most.with_values({"demand.people": 7})
    user.press("Ctrl+Z")
    user.press("Ctrl+Z")
    assert "Out of date" not in view.notice.message.text()


def test_an_aim_out_of_reach_names_the_limit_and_the_nearest(installer, user):
    view = installer.open("Sizing")
    view.aims.share.combo.setFocus()
    for _ in range(4):
        user.press("Down")
    installer.type(view.aims.limits["sizing.roof_m2"].line, "2.5")
    assert (user.design.sizing.solar_fraction, user.design.sizing.roof_m2) == (0.9, 2.5)
    user.press("F5")
    installer.settle()
    assert "reaches 90%. What binds is the roof's area" in view.notice.message.text()
    (nearest,) = (card for card in view.cards.all if card.isVisible() and card.badge.text())
    assert nearest.badge.text() == "Nearest" and "2.0" in nearest.what.text()
    installer.click(view.notice.links[0])
    assert user.editor("sizing.roof_m2").line.hasFocus()


def test_with_nothing_within_the_limits_the_nearest_is_still_offered(installer, user):
    user.type("sizing.budget", "1")
    view, _ = installer.size()
    assert [card.title.text() for card in view.cards.all if card.isVisible()] == ["Nearest"]
    assert "the budget" in view.notice.message.text() and view.charts[0].figure.table()
    assert not view.charts[0].grab().isNull()


def test_a_wrong_limit_or_no_demand_is_explained(installer, user):
    view = installer.open("Sizing")
    installer.type(view.aims.limits["sizing.budget"].line, "lots")
    assert installer.size()[1] is None and "not a number" in view.notice.message.text()
    user.type("sizing.budget", "")
    user.window.document.apply({"demand.litres_per_day": 0})
    assert installer.size()[1] is None and "nothing to size for" in view.notice.message.text()


def test_cancelling_keeps_the_earlier_search(installer, user):
    view, outcome = installer.size()
    user.window.document.apply({"sizing.tilts_deg": list(range(80))})
    user.qtbot.mouseClick(installer.pane.size_button, Qt.MouseButton.LeftButton)
    assert view.progress.isVisible()
    installer.click(view.cancel)
    assert installer.pane.search.outcome is outcome and not view.progress.isVisible()


def test_a_new_design_clears_the_search(installer, user):
    view, _ = installer.size()
    user.will_answer("Don't save")
    user.menu("File", "New")
    installer.settle()
    assert not view.cards.isVisible() and not view.charts[0].figure.panels


def test_in_us_units_the_tanks_are_those_sold_by_the_gallon(installer):
    user = installer.user
    user.window.document.apply({"sizing.volumes_l": None})
    with using("us"):
        view, outcome = installer.size()
        gallons = {round(litres / 3.785411784, 6) for litres in outcome.field.trials.volume_l}
        assert gallons == {50, 65, 80, 105, 120, 160}  # 0.7 to 3 times the day's 66 gal
        assert re.search(r"tank of \d+\sgal", view.cards.all[0].what.text())
