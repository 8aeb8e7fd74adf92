"""The row that chooses a view: tabs or, where they do not fit, a list and the view's parts."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QComboBox,
    QHBoxLayout,
    QPushButton,
    QSizePolicy,
    QStackedWidget,
    QTabBar,
    QWidget,
)

from geyserdesigner.gui.results.look import MARGIN, NARROW_MARGIN


class Chooser(QWidget):
    """`full_width` holds all the tabs, with room for one to be renamed with a count."""

    def __init__(self, button: QPushButton) -> None:
        super().__init__()
        self.tabs, self.listed = QTabBar(drawBase=False, expanding=False), QComboBox()
        self._switches, self._button = QStackedWidget(), button
        self.full_width = 0
        self.setAttribute(Qt.WidgetAttribute.WA_StyledBackground)
        self.tabs.setObjectName("views")
        self.listed.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self._switches.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        for way in (self.tabs, self.listed):
            way.setAccessibleName("Views of the results")
        self._row = row = QHBoxLayout(self)
        row.addWidget(self.tabs, 1)
        row.addWidget(self.listed)
        row.addWidget(self._switches, 1)
        row.addWidget(button)
        self.tabs.currentChanged.connect(self.listed.setCurrentIndex)
        self.tabs.currentChanged.connect(self._switches.setCurrentIndex)
        self.listed.currentIndexChanged.connect(self.tabs.setCurrentIndex)
        self.fit(narrow=False)

    def add(self, name: str, switch: QTabBar) -> None:
        self._switches.addWidget(switch)
        self.tabs.addTab(name)
        self.listed.addItem(name)
        self.listed.setMaxVisibleItems(self.listed.count())
        spare = self.fontMetrics().horizontalAdvance(" (0)") + 2 * MARGIN
        self.full_width = self.tabs.sizeHint().width() + self._button.sizeHint().width() + spare

    def rename(self, index: int, name: str) -> None:
        self.tabs.setTabText(index, name)
        self.listed.setItemText(index, name)

    def fit(self, *, narrow: bool) -> None:
        self.tabs.setVisible(not narrow)
        self.listed.setVisible(narrow)
        self._switches.setVisible(narrow)
        if narrow:
            self._row.setContentsMargins(NARROW_MARGIN, 3, NARROW_MARGIN, 4)
        else:
            self._row.setContentsMargins(MARGIN - 6, 0, MARGIN, 0)
