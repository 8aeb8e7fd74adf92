"""The installer's name, contact details and logo, and the paper that reports are set on."""

from PySide6.QtCore import QLocale, QSettings, QSize, Qt
from PySide6.QtGui import QPixmap
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QFormLayout,
    QHBoxLayout,
    QLineEdit,
    QPlainTextEdit,
    QPushButton,
    QWidget,
)

from geyserdesigner.common.errors import InputError
from geyserdesigner.gui.dialogs import button_row, tell
from geyserdesigner.gui.file_dialogs import ask_which
from geyserdesigner.gui.style import plain_label
from geyserdesigner.report.choices import PAPERS
from geyserdesigner.report.installer import Installer, remember, remembered
from geyserdesigner.report.logo import read_logo

_USE_LETTER = ("US", "CA", "MX", "PH", "CL", "CO", "VE", "CR", "GT", "PR")
_LOGO = QSize(180, 60)


def paper_of(settings: QSettings) -> str:
    usual = "letter" if QLocale.territoryToCode(QLocale().territory()) in _USE_LETTER else "a4"
    stored = str(settings.value("report/paper"))
    return stored if stored in PAPERS else usual


def combo_of(options: dict[str, str], chosen: str, name: str) -> QComboBox:
    combo = QComboBox()
    combo.setAccessibleName(name)
    for key, label in options.items():
        combo.addItem(label, key)
    combo.setCurrentIndex(combo.findData(chosen))
    return combo


def edit_details(parent: QWidget, settings: QSettings) -> bool:
    try:
        installer = remembered()
    except InputError as error:
        tell(parent, str(error))
        installer = Installer()
    dialog = DetailsDialog(parent, installer, settings)
    dialog.exec()
    dialog.deleteLater()
    return dialog.result() == QDialog.DialogCode.Accepted


class DetailsDialog(QDialog):
    def __init__(self, parent: QWidget, installer: Installer, settings: QSettings) -> None:
        super().__init__(parent)
        self.setWindowTitle("Installer's details and paper")
        self._settings = settings
        self.name, self.contact = QLineEdit(installer.name), QPlainTextEdit(installer.contact)
        self.contact.setPlaceholderText("Address, telephone and email, a line each")
        self.contact.setTabChangesFocus(True)
        self.contact.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.contact.setFixedHeight(96)
        self.paper = combo_of(PAPERS, paper_of(settings), "Paper")
        self._picture = plain_label()
        self._picture.setFixedSize(_LOGO + QSize(0, 4))
        self._picture.setAlignment(Qt.AlignmentFlag.AlignTop)
        self._picture.setContentsMargins(0, 4, 0, 0)
        choose, self._remove = QPushButton("Choose…"), QPushButton("Remove")
        logo = QHBoxLayout()
        logo.addWidget(self._picture, 1, Qt.AlignmentFlag.AlignLeft)
        for button in (choose, self._remove):
            button.setAutoDefault(False)
            button.setAccessibleName(f"{button.text().rstrip('…')} the logo")
            logo.addWidget(button, 0, Qt.AlignmentFlag.AlignTop)
        buttons, _ = button_row(self, "Save", self._save)
        form = QFormLayout(self)
        form.addRow(plain_label("These head every report, whichever design is open."))
        form.addRow("&Firm's name", self.name)
        form.addRow("C&ontact", self.contact)
        form.addRow("Logo", logo)
        form.addRow("&Paper", self.paper)
        form.addRow(buttons)
        self.setMinimumWidth(480)
        self._show_logo(installer.logo)
        choose.clicked.connect(self._choose_logo)
        self._remove.clicked.connect(lambda: self._show_logo(b""))

    def _choose_logo(self) -> None:
        pictures = "Pictures (*.png *.jpg *.jpeg *.svg *.bmp *.gif *.webp)"
        if path := ask_which(self, "Choose a logo", pictures):
            try:
                self._show_logo(read_logo(str(path)))
            except InputError as error:
                tell(self, str(error))

    def _show_logo(self, png: bytes) -> None:
        self._logo, picture = png, QPixmap()
        self._remove.setEnabled(bool(png))
        if not picture.loadFromData(png):
            self._picture.setText("Damaged" if png else "None")
            return
        ratio, smooth = self.devicePixelRatioF(), Qt.TransformationMode.SmoothTransformation
        picture = picture.scaled(_LOGO * ratio, Qt.AspectRatioMode.KeepAspectRatio, smooth)
        picture.setDevicePixelRatio(ratio)
        self._picture.setPixmap(picture)

    def _save(self) -> None:
        try:
            remember(Installer(self.name.text(), self.contact.toPlainText(), self._logo))
        except InputError as error:
            tell(self, str(error))
            return
        self._settings.setValue("report/paper", self.paper.currentData())
        self.accept()
