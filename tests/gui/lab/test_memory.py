import json

import pytest

from geyserdesigner.coatings.library import find_coating
from geyserdesigner.coatings.stack import EXAMPLE
from geyserdesigner.gui.lab.pages import PAGES

FILE = "coatings-pages.json"


def start_again(engineer):
    workspaces, old = engineer.workspaces, engineer.lab
    workspaces.stop()
    workspaces.show_design()
    workspaces.removeWidget(old)
    old.deleteLater()
    workspaces.lab = workspaces.bench.surface = None
    workspaces.bench._ticked = []


def held(engineer):
    engineer.workspaces.show_coatings()
    for page in engineer.lab.pages.values():
        page.prepare()
    return {
        title: {name: each.recall() for name, each in page.kept().items()}
        for title, page in engineer.lab.pages.items()
    }


def test_what_was_typed_is_there_at_the_next_start(engineer, user, tmp_path):
    films = engineer.open("Thin films")
    (tmp_path / "alloy.csv").write_text("wavelength (um),n,k\n0.2,3,4\n1,3,4\n100,30,40\n")
    user.will_answer("The base")
    engineer.drop(tmp_path / "alloy.csv")
    (tmp_path / "alloy.csv").unlink()
    engineer.type(films.editor.cards[1].thickness, "47,5")
    engineer.type(films.handover.name, "Batch 7")
    figures = films.solar.figure.text(), films.thermal.figure.text()
    surfaces = engineer.open("Surfaces")
    engineer.type(surfaces.shape.dimension, "1.4")
    engineer.pick(surfaces.form.material.picker, "Copper")
    engineer.type(engineer.open("Fluids").form.lines["depth_mm"].control, "9")
    engineer.workspaces.bench.tick(find_coating("Al-N/Al"))
    ticked = engineer.workspaces.bench.ticked

    start_again(engineer)
    engineer.open("Compare")
    start_again(engineer)  # The other pages were not opened, and must lose nothing by it.
    films = engineer.open("Thin films")
    assert films.editor.stack().films[1].thickness_nm == 47.5
    assert (films.editor.base.currentText(), films.handover.name.text()) == ("alloy", "Batch 7")
    assert (films.solar.figure.text(), films.thermal.figure.text()) == figures
    recipe = engineer.open("Surfaces").study.recipe
    assert (recipe.shape.dimension, recipe.base) == (1.4, "Copper")
    assert engineer.workspaces.bench.surface is None
    assert engineer.open("Fluids").rig().depth_mm == 9
    assert engineer.workspaces.bench.ticked == ticked


@pytest.mark.parametrize(
    "bad", [None, -1e9, float("nan"), "no such\0thing", [[], 5], {"materials": [7], "rows": 1}]
)
def test_a_stored_value_that_is_not_sound_is_passed_over(engineer, tmp_path, bad):
    usual = held(engineer)
    start_again(engineer)
    stored = {title: dict.fromkeys(inputs, bad) for title, inputs in usual.items()}
    (tmp_path / FILE).write_text(json.dumps(stored | {"Library": {"ticked": bad}}))
    assert held(engineer) == usual


@pytest.mark.parametrize(
    "text", ["", "{", "[1]", "7", "[" * 5000, json.dumps(dict.fromkeys(PAGES, 1))], ids=len
)
def test_a_broken_file_is_passed_over(engineer, tmp_path, text):
    (tmp_path / FILE).write_text(text)
    assert engineer.open("Thin films").editor.stack() == EXAMPLE


def test_a_file_that_cannot_be_written_does_not_stop_the_closing(engineer, tmp_path):
    (tmp_path / FILE).mkdir()
    engineer.open("Thin films")
    start_again(engineer)
    assert engineer.open("Thin films").editor.stack() == EXAMPLE
