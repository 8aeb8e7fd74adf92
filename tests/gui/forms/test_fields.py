import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit

from geyserdesigner.design.kinds import Number
from geyserdesigner.design.model import INPUTS, SECTION_TITLES, Design
from geyserdesigner.gui.forms.pages import page_plans
from geyserdesigner.gui.forms.stepping import stepped


def test_every_input_has_a_named_field_with_help_that_fits_its_page(user):
    forms = user.window.forms
    assert set(forms.fields) == set(INPUTS)
    assert all(field.toolTip() for field in forms.fields.values())
    controls = [*forms.findChildren(QLineEdit), *forms.findChildren(QComboBox)]
    assert all(control.accessibleName() for control in controls)
    for number, page in enumerate(forms.pages):
        forms.open_page(number)
        page.advanced.setChecked(True)
        QApplication.processEvents()
        assert page.widget().minimumSizeHint().width() <= page.viewport().width(), page.plan.title


def test_a_new_section_gets_a_place(monkeypatch):
    monkeypatch.setitem(SECTION_TITLES, "garden", "Garden")
    assert "garden" in page_plans()[-1].sections


def test_a_wrong_value_is_marked_while_the_last_results_stay(user):
    before = user.result()
    line = user.type("tank.volume_l", "5")
    assert user.reason("tank.volume_l") == "5 is out of range. Use 20 to 20000 L."
    user.go_to("demand.people")
    assert (line.text(), line.property("wrong"), user.result()) == ("5", True, before)
    user.click("Show", user.window.forms.problem)
    user.press("Esc")
    assert (line.text(), user.window.forms.problem.isVisible()) == ("200", False)


def test_a_broken_rule_is_marked_until_either_field_mends_it(user):
    user.type("backup.setpoint_c", "98")
    user.type("backup.setpoint_c", "90")
    user.type("tank.max_c", "8")
    user.keys("0")
    assert "above the tank's limit" in user.reason("tank.max_c")
    user.type("backup.setpoint_c", "70")
    assert (user.result().design.tank.max_c, user.window.forms.problem.isVisible()) == (80, False)


def test_text_is_left_alone_while_typed_and_tidied_on_leaving(user):
    line = user.type("collector.length_m", "1,50")
    assert (user.result().design.collector.length_m, line.text()) == (1.5, "1,50")
    user.press("Tab")
    assert line.text() == "1.5"


def test_a_left_out_input_shows_what_was_assumed_and_arrows_start_from_it(user):
    line = user.go_to("collector.tilt_deg")
    tilt_deg = round(user.result().assumed["collector.tilt_deg"], 1)
    assert line.placeholderText() == f"auto: {tilt_deg:g}"
    assert "From 0 to 90" in user.window.forms.help.text()
    for key in ("Up", "Up", "Up", "Down"):
        user.press(key)
    assert user.design.collector.tilt_deg == pytest.approx(tilt_deg + 2)
    user.type("collector.tilt_deg", "")
    assert user.design == Design()


def test_the_assumed_cold_water_is_shown_as_a_range(user):
    mains_c = user.result().mains_c_by_month
    shown = user.editor("climate.mains_c").line.placeholderText()
    assert shown == f"auto: {min(mains_c):.0f} to {max(mains_c):.0f}"


def test_only_inputs_that_apply_are_shown(user):
    user.pick("collector.kind", "Tubes, water in glass")
    assert user.field("collector.tubes").isVisible()
    assert not user.field("collector.width_m").isVisible()
    assert not user.field("collector.tube_pitch_mm").isVisible()
    user.click("Advanced", user.window.forms)
    assert user.field("collector.tube_pitch_mm").isVisible()


def test_a_tick_box_follows_the_keyboard_and_undo(user):
    box = user.go_to("demand.mixing_valve")
    user.press("Space")
    assert not user.design.demand.mixing_valve
    user.press("Ctrl+Z")
    assert box.isChecked()


@pytest.mark.parametrize("key", ["collector.kind", "collector.count"])
def test_the_wheel_changes_no_field(user, key):
    at, down = QPoint(5, 5), QPoint(0, -120)
    no_keys = (Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier)
    event = QWheelEvent(at, at, QPoint(), down, *no_keys, Qt.ScrollPhase.NoScrollPhase, False)
    QApplication.sendEvent(user.go_to(key), event)
    assert user.design == Design()


def test_a_coating_is_picked_from_the_library_and_shows_its_source(user):
    user.window.document.apply({"coating.name": "Soot"})
    user.go_to("coating.name")
    assert "not in the library" in user.reason("coating.name")
    user.pick("coating.name", "TiNOX")
    user.result()
    assert "Alberghini" in user.field("coating.name").note.text()
    assert user.editor("coating.emittance").line.placeholderText() == "auto: 0.04"
    assert not user.field("coating.name").reason.isVisible()


def test_several_choices_are_ticked(user):
    user.go_to("sizing.kinds")
    user.press("Tab")
    user.press("Space")
    assert user.design.sizing.kinds == (list(user.editor("sizing.kinds").boxes)[1],)
    user.press("Space")
    assert user.design == Design()


def test_a_tank_from_the_catalogue_is_one_step(user):
    def use_first(picker):
        picker.listing.setCurrentItem(picker.listing.rows[0])
        user.click("Use", picker)

    user.go_to("tank.volume_l")
    user.will_answer(use_first)
    user.click("Catalogue…", user.window.forms)
    assert user.result().design.tank != Design().tank
    user.press("Ctrl+Z")
    assert user.design == Design()


@given(st.integers(11, 99), st.integers(-3, 3))
def test_down_undoes_up(digits, power):
    kind, value = Number(0, 1e6), float(f"{digits}e{power}")
    assert stepped(kind, stepped(kind, value, +1), -1) == value


def test_a_share_is_read_back_as_a_percentage_and_can_be_typed_as_one(user):
    key = "money.discount_rate"
    beside = user.field(key).unit
    assert beside.text() == "= 5%"
    line = user.type(key, "12,5")
    assert user.reason(key).endswith("For a percentage, type 12,5%.") and beside.text() == ""
    user.keys("%")
    user.press("Tab")
    assert (user.design.money.discount_rate, line.text()) == (0.125, "0.125")
    assert beside.text() == "= 12.5%"
    assert user.field("coating.absorptance").unit.text() == "= 95%"
    assert user.field("money.lifetime_years").unit.text() == "years"
