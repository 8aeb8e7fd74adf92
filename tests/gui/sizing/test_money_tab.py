import pytest

from geyserdesigner.studies.uncertainty import uncertainty_of


def test_the_figures_the_chart_and_the_range_are_the_engines(installer, user):
    view, result = installer.open("Money"), user.result()
    money, said = result.money, {name: tile.figure.text() for name, tile in view.tiles.items()}
    assert said["Installed price"] == f"PKR {money.cost:,.0f}"
    assert said["Payback"] == f"{money.payback_years:.1f} years"
    balance, discounted, _ = view.charts[0].figure.panels[0].traces
    assert balance.values[0] == -money.outlay
    assert discounted.values[-1] == pytest.approx(money.net_present_value)
    assert all(item.name in view.bill.toPlainText() for item in money.materials)
    likely = uncertainty_of(result)
    low, _, high = likely.solar_fraction
    assert f"{low:.0%} to {high:.0%}" in view.likely.toPlainText()
    assert likely.influences[0].label in view.likely.toPlainText()


def test_the_placeholder_note_leads_to_the_prices_and_then_goes(installer, user):
    view = installer.open("Money")
    assert "placeholders" in view.notice.message.text()
    for text in ("60", "250000"):
        installer.click([link for link in view.notice.links if link.isVisible()][text != "60"])
        user.keys(text)
        installer.settle()
    assert (user.design.money.electricity_price, user.design.prices.all_in) == (60, 250_000)
    assert not view.notice.isVisible()
    assert view.tiles["Installed price"].figure.text() == "PKR 250,000"


def test_prices_carry_the_currency_as_plain_text(installer, user):
    user.window.document.apply({"money.present_heater": "gas", "money.gas_unit": "m3"})
    keys = ("money.gas_price", "prices.tank_l", "sizing.budget", "tank.volume_l")
    assert [user.field(key).unit.text() for key in keys] == ["PKR/m³", "PKR/L", "PKR", "L"]
    user.type("money.currency", "<i>")
    view = installer.open("Money")
    assert "<i>" in view.bill.toPlainText() and "No rate is known" in view.notice.message.text()


def test_a_long_sum_is_set_smaller_and_not_cut(installer, user):
    user.window.document.apply({"money.currency": "IDR", "money.electricity_price": 9000})
    view = installer.open("Money")
    money, figure = user.result().money, view.tiles["Net present value"].figure
    assert money.net_present_value > 1e8
    assert figure.text() == money.text(money.net_present_value)
    assert figure.fontMetrics().horizontalAdvance(figure.text()) <= figure.width()
