"""What must hold on all the pages, with files loaded."""

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QComboBox,
    QLineEdit,
    QSlider,
)

from geyserdesigner.common.units import us_unit
from geyserdesigner.gui.lab.fields import NumberField
from tests.gui.walking import in_sight


def test_every_field_takes_a_decimal_comma_and_us_units(loaded, user):
    fields = [each for each in loaded.lab.findChildren(NumberField) if not each.kind.whole]
    user.menu("View", "Units", "US")
    try:
        for field in fields:
            field.blockSignals(True)
            kind = field.kind
            wanted, other = kind.low + 0.37 * (kind.high - kind.low), us_unit(kind.unit)
            field.selectAll()
            QTest.keyClicks(field, f"{other.of(wanted) if other else wanted:.6f}".replace(".", ","))
            assert field.value() == pytest.approx(wanted, rel=1e-5), field.accessibleName()
    finally:
        user.menu("View", "Units", "Metric")
    assert sum(bool(us_unit(field.kind.unit)) for field in fields) > 20


def test_the_wheel_changes_nothing_that_it_passes_over(loaded, user):
    window, turned = user.window, 0
    for title, page in loaded.lab.pages.items():
        loaded.open(title)
        for kind, read in ((QComboBox, "currentIndex"), (QSlider, "value"), (QLineEdit, "text")):
            for control in in_sight(page, kind):
                before = getattr(control, read)()
                for turn in (120, -120):
                    place = control.mapTo(window, control.rect().center())
                    QTest.wheelEvent(window.windowHandle(), place.toPointF(), QPoint(0, turn))
                    assert getattr(control, read)() == before, control.accessibleName()
                turned += 1
    assert turned > 40
