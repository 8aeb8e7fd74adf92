"""One page of the forms: its basic inputs, then the rest under "Advanced"."""

from collections.abc import Collection

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QApplication, QHBoxLayout, QVBoxLayout, QWidget

from geyserdesigner.design.model import SECTION_TITLES, inputs_of
from geyserdesigner.gui.document import Document
from geyserdesigner.gui.fold import Fold
from geyserdesigner.gui.forms.field import Field
from geyserdesigner.gui.forms.look import link_button, snug
from geyserdesigner.gui.forms.pages import PagePlan
from geyserdesigner.gui.small_screen import Scroller
from geyserdesigner.gui.style import plain_label

_LAYOUT_DEPTH = 5


class Page(Scroller):
    def __init__(self, plan: PagePlan, document: Document) -> None:
        body = QWidget()
        super().__init__(body)
        self.plan = plan
        self.fields: list[Field] = []
        self._document = document
        self._groups: list[tuple[QWidget, list[Field]]] = []
        self._empty = plain_label(plan.if_empty, "note")
        self._body = body
        column = QVBoxLayout(body)
        column.setContentsMargins(12, 4, 12, 10)
        column.setSpacing(4)
        column.addWidget(self._empty)
        self._add_sections(column, basic=True)
        self._add_advanced(column)
        column.addStretch()

    def show_fields(self, also: Collection[str]) -> None:
        """Show the inputs that bear on the design, and those named in `also`."""
        design = self._document.design
        for field in self.fields:
            field.setVisible(field.declared.applies(design) or field.declared.key in also)
        for heading, fields in self._groups:
            heading.setVisible(not all(field.isHidden() for field in fields))
        shown = [field.declared for field in self.fields if not field.isHidden()]
        advanced = [declared for declared in shown if not declared.basic]
        changed = sum(self._document.entry(each.key) != each.default for each in advanced)
        self._empty.setVisible(not shown)
        self.advanced.setVisible(bool(advanced))
        self.advanced.count_changes(changed)

    def reveal(self, field: Field) -> None:
        if not field.declared.basic:
            self.advanced.setChecked(True)
        field.editor.setFocus(Qt.FocusReason.ShortcutFocusReason)
        self.scroll_to(field)

    def scroll_to(self, widget: QWidget) -> None:
        # Rows that were just shown have no place until the layouts have run.
        for _ in range(_LAYOUT_DEPTH):
            QApplication.sendPostedEvents(None, QEvent.Type.LayoutRequest)
        middle = widget.mapTo(self._body, widget.rect().center())
        self.ensureVisible(0, middle.y(), 0, widget.height() // 2 + 40)

    def _add_advanced(self, column: QVBoxLayout) -> None:
        self.advanced = Fold("Advanced")
        self.advanced.setAccessibleName(f"Advanced inputs: {self.plan.title}")
        self.advanced.toggled.connect(self._open_advanced)
        self._more = QWidget()
        more = QVBoxLayout(self._more)
        snug(more)
        column.addSpacing(4)
        column.addWidget(self.advanced)
        column.addWidget(self._more)
        self._add_sections(more, basic=False)
        self._more.hide()

    def _open_advanced(self, opened: bool) -> None:
        self._more.setVisible(opened)
        if opened:
            self.scroll_to(self._more)
            self.scroll_to(self.advanced)

    def _add_sections(self, column: QVBoxLayout, *, basic: bool) -> None:
        for section in self.plan.sections:
            declared = [each for each in inputs_of(section) if each.basic == basic]
            fields = [Field(each, self._document) for each in declared]
            heading = self._heading(section, basic)
            for widget in (heading, *fields):
                column.addWidget(widget)
            self._groups.append((heading, fields))
            self.fields += fields

    def _heading(self, section: str, basic: bool) -> QWidget:
        heading = QWidget()
        if not basic and len(self.plan.sections) == 1:
            return heading
        rule = QWidget()
        rule.setObjectName("rule")
        rule.setFixedHeight(1)
        row = QHBoxLayout(heading)
        row.setContentsMargins(0, 7, 0, 2)
        row.addWidget(plain_label(SECTION_TITLES.get(section, "Design"), "heading", wrap=False))
        row.addWidget(rule, 1)
        if basic and section == self.plan.catalogue:
            button = link_button("Catalogue…", f"Catalogue of {section}s")
            button.clicked.connect(self._pick_from_catalogue)
            row.addWidget(button)
        return heading

    def _pick_from_catalogue(self) -> None:
        from geyserdesigner.gui.catalogue.dialog import pick_from_catalogue

        assert self.plan.catalogue is not None
        if values := pick_from_catalogue(self.window(), self._document.design, self.plan.catalogue):
            self._document.apply(values)
