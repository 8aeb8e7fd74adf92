from functools import partial

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from geyserdesigner import Design, simulate
from geyserdesigner.gui.guide.currencies import CURRENCIES
from geyserdesigner.gui.guide.panel import first_start
from geyserdesigner.simulation.costs import known_rate
from geyserdesigner.studies.sizing import first

FEW = {
    "sizing.kinds": "mantle-thermosiphon, heat-pipe-tubes",
    "sizing.counts": 1,
    "sizing.tubes": "15 20",
    "sizing.volumes_l": "250 400",
    "sizing.tilts_deg": 45,
}


@pytest.fixture
def guide(user, monkeypatch):
    search = first.size
    monkeypatch.setattr(first, "size", lambda design, **how: search(design.with_values(FEW), **how))
    user.window.guide = None
    user.menu("File", "Start from three questions")
    yield user.window.guide
    user.window.guide.put_away()


def answer(user, guide, key, text):
    guide.questions.fields[key].editor.setFocus()
    user.press("Ctrl+A")
    user.keys(text)
    user.press("Tab")


def recommend(user, guide):
    QTest.mouseClick(guide.go, Qt.MouseButton.LeftButton)
    user.wait_until(lambda: not guide.worker.busy)


def test_three_answers_end_in_a_system_that_meets_its_aim(user, guide):
    say = partial(answer, user, guide)
    say("climate.place", "Lahore")
    say("demand.people", "5")
    guide.questions.fields["money.present_heater"].editor.setFocus()
    user.keys("LPG")
    say("money.lpg_price", "250")
    assert guide.questions.fields["money.lpg_price"].unit.text() == "PKR/kg"
    assert user.design == Design()
    recommend(user, guide)
    design, pane = user.design, user.window.results
    assert (design.climate.place, design.demand.people) == ("Lahore, PK", 5)
    assert (design.money.currency, design.money.lpg_price, design.backup.fuel) == (
        "PKR",
        250,
        "lpg",
    )
    assert user.result().solar_fraction >= 0.7 and user.window.document.modified
    assert not guide.isVisible() and pane.search.current is not None
    assert pane.views["Sizing"].cards.all[0].use.text() == "In use"


def test_with_power_cuts_the_heater_goes_in_the_tank_and_the_water_stays_hot(user, guide):
    say = partial(answer, user, guide)
    say("climate.place", "Lahore")
    say("demand.people", "5")
    guide.questions.document.apply({"money.present_heater": "electric-inline"})
    say("supply.power_cuts", "6-8, 18-21")
    recommend(user, guide)
    design, pane = user.design, user.window.results
    assert design.supply.power_cuts == ("06:00-08:00", "18:00-21:00")
    assert pane.search.current.field.design.supply == design.supply
    assert design.backup.kind == "element" and user.result().hours_without_hot_water == 0
    in_line = simulate(design.with_values({"backup.kind": "inline"}))
    assert in_line.hours_without_hot_water > 100


def test_a_wrong_answer_is_marked_and_nothing_starts(user, guide):
    answer(user, guide, "climate.place", "Qqqqzz")
    recommend(user, guide)
    town = guide.questions.fields["climate.place"]
    assert town.reason.isVisible() and town.editor.line.hasFocus() and user.design == Design()


def test_enter_in_the_last_field_recommends(user, guide):
    guide.questions.fields["supply.power_cuts"].editor.setFocus()
    user.press("Return")
    user.wait_until(lambda: not guide.worker.busy)
    assert user.window.results.search.current is not None and not guide.isVisible()


def test_a_click_on_the_town_then_typing_replaces_it(user, guide):
    line = guide.questions.fields["climate.place"].editor.line
    user.press("End")
    QTest.mouseClick(line, Qt.MouseButton.LeftButton)
    QApplication.processEvents()
    user.keys("lahore")
    assert guide.questions.answers().climate.place == "Lahore, PK"


def test_a_typed_currency_is_not_replaced_by_the_towns(user, guide):
    answer(user, guide, "money.currency", "EUR")
    answer(user, guide, "climate.place", "Nairobi")
    assert guide.questions.answers().money.currency == "EUR"


def test_it_gives_way_to_the_forms_and_their_edits_are_not_lost(user, guide):
    assert not user.window.forms.isVisible()
    user.type("tank.volume_l", "300")
    assert not guide.isVisible()
    user.press("Ctrl+G")
    user.will_answer("Cancel")
    recommend(user, guide)
    assert user.design.tank.volume_l == 300 and guide.isVisible()
    user.click("Skip", guide)
    assert user.window.forms.isVisible() and user.design.tank.volume_l == 300


def test_only_one_start_is_the_first(settings):
    settings.clear()
    assert [first_start(settings), first_start(settings)] == [True, False]


def test_every_currency_offered_has_a_rate():
    for code in CURRENCIES.values():
        assert known_rate(Design().with_values({"money.currency": code}).money)
