"""How to open each dialog of the window. The system's own, for files and printers, are not ours."""

from pathlib import Path

from PySide6.QtWidgets import QApplication

from geyserdesigner.catalogue.entry import entry_from
from geyserdesigner.catalogue.ratings import Verdict
from geyserdesigner.design.model import Design
from geyserdesigner.gui import autosave, dialogs
from geyserdesigner.gui.autosave_slots import Work
from geyserdesigner.gui.catalogue.dialog import Picker, pick_from_catalogue
from geyserdesigner.gui.catalogue.review import Review
from geyserdesigner.gui.faults import Faults
from geyserdesigner.gui.question import ask_about_file
from geyserdesigner.tables.questions import AmbiguousInput, Choice, Question

ROWS = (("Date", "GHI", "Air"), *((f"0{day}/02/2021", "512", "19.5") for day in range(1, 9)))
ORDERS = (Choice("day", "Day first"), Choice("month", "Month first"))


def _question(*choices):
    asked = Question("date_order", "Which comes first in its dates?", choices, ROWS)
    doubt = AmbiguousInput("roof.csv: its dates can be read in two ways.", asked)
    return lambda window: ask_about_file(window, doubt)


def _review(window):
    entry = entry_from(Design(), "collector", "Flipped")
    flipped = Verdict(3, "Flipped", entry, ("Its angle coefficient has the wrong sign.",))
    Review(window, [flipped, Verdict(4, "Untested", None, ("It has no test flow.",))], []).exec()


def _name_for_catalogue(window):
    Picker(window, Design(), "tank").save.click()


def _fault(window):
    faults = Faults()
    faults.window = window
    faults.take("A view failed", ZeroDivisionError("float division by zero"), shown=True)
    QApplication.sendPostedEvents(faults)


def _recovery(window):
    slot = autosave.Slot()
    slot.write(Work(Design(), Path.home() / "Documents" / "Quotations" / "Home in Lahore.geyser"))
    slot.release()
    keeper = autosave.Autosave(window.document)
    keeper.offer(window)
    keeper.close(wanted=True)


def _unsaved(window):
    window.document.apply({"tank.volume_l": 333})
    window.files.may_discard()


OPENERS = {
    "About": dialogs.show_about,
    "Collectors": lambda window: pick_from_catalogue(window, Design(), "collector"),
    "Tanks": lambda window: pick_from_catalogue(window, Design(), "tank"),
    "Name": _name_for_catalogue,
    "Review": _review,
    "Choice": _question(*ORDERS),
    "Number": _question(),
    "Details": lambda window: window.exports.edit_details(),
    "Preview": lambda window: window.exports.preview(),
    "Fault": _fault,
    "Recovery": _recovery,
    "Unsaved": _unsaved,
}
