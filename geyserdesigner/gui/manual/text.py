"""One page of the manual, set for reading. It loads nothing but the manual's own pictures."""

from collections.abc import Iterator
from itertools import product

from PySide6.QtCore import QEvent, Qt, QUrl
from PySide6.QtGui import (
    QFontDatabase,
    QImage,
    QResizeEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextFormat,
    QTextLength,
    QTextOption,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser, QTextEdit

from geyserdesigner.gui.manual.pages import anchors, file_of, is_outside, resolved

_MARGIN = 22
_LARGER = 1.1
_FEATURES = QTextDocument.MarkdownFeature
_PICTURE = QTextDocument.ResourceType.ImageResource
_KEEP = QTextCursor.MoveMode.KeepAnchor


class _SealedDocument(QTextDocument):
    def loadResource(self, kind: int, name: QUrl | str) -> object:
        """Qt's own would open any path, a network share included. So would its layout, if it were
        given no picture at all."""
        blank = QImage(1, 1, QImage.Format.Format_ARGB32)
        blank.fill(Qt.GlobalColor.transparent)
        return blank


class ManualText(QTextBrowser):
    """A click on a link only emits `anchorClicked`."""

    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.page = ""
        self._markdown = ""
        self._headings: dict[str, QTextBlock] = {}
        self._pictures: list[tuple[QTextCursor, QImage]] = []
        self.setDocument(_SealedDocument(self))
        self.document().setUndoRedoEnabled(False)
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        font = self.font()
        font.setPointSizeF(max(font.pointSizeF(), 9) * _LARGER)
        self.setFont(font)

    def show_page(self, markdown: str, page: str = "") -> None:
        self.page, self._markdown = page, markdown
        document = self.document()
        self.setExtraSelections([])
        document.setMarkdown(markdown, _FEATURES.MarkdownDialectGitHub | _FEATURES.MarkdownNoHTML)
        document.setDocumentMargin(_MARGIN)
        together = QTextCursor(document)
        together.beginEditBlock()
        self._set_blocks()
        self._set_runs()
        for frame in document.rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                self._set_table(frame)
        together.endEditBlock()
        self._fit_pictures()
        self.moveCursor(QTextCursor.MoveOperation.Start)

    def scroll_to(self, anchor: str) -> None:
        heading, top = self._headings.get(anchor), 0.0
        if heading is not None and heading.blockNumber() > 0:
            layout = self.document().documentLayout()
            layout.documentSize()  # Finishes the layout, which is otherwise done bit by bit.
            top = layout.blockBoundingRect(heading).top() - _MARGIN / 2
        self.verticalScrollBar().setValue(round(top))

    def mark(self, words: list[str], anchor: str) -> None:
        """Highlight these words, and bring the first one after a heading into sight."""
        marks, colours = [], QTextCharFormat()
        colours.setBackground(self.palette().highlight())
        colours.setForeground(self.palette().highlightedText())
        for word in words:
            found = QTextCursor()
            while not (found := self.document().find(word, found)).isNull():
                marks.append(mark := QTextEdit.ExtraSelection())
                mark.cursor, mark.format = found, colours
        self.setExtraSelections(marks)
        start = self._headings.get(anchor, self.document().begin()).position()
        if words and not (first := self.document().find(words[0], start)).isNull():
            bar, line = self.verticalScrollBar(), self.cursorRect(first)
            if line.bottom() > self.viewport().height():
                bar.setValue(bar.value() + line.top() - self.viewport().height() // 3)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._fit_pictures()

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self.page:
            scrolled = self.verticalScrollBar().value()
            self.show_page(self._markdown, self.page)
            self.verticalScrollBar().setValue(scrolled)

    def _blocks(self) -> Iterator[QTextBlock]:
        return map(self.document().findBlockByNumber, range(self.document().blockCount()))

    def _set_blocks(self) -> None:
        for block in self._blocks():
            form, cursor = block.blockFormat(), QTextCursor(block)
            if form.headingLevel():
                form.setTopMargin(20 if block.blockNumber() else 0)
                form.setBottomMargin(8)
            elif _is_code(block):
                form.setNonBreakableLines(False)
                form.setBackground(self.palette().alternateBase())
                form.setTopMargin(0 if _is_code(block.previous()) else 8)
                form.setBottomMargin(0 if _is_code(block.next()) else 8)
            elif cursor.currentTable() is None:
                form.setTopMargin(3 if block.textList() else 8)
                form.setBottomMargin(3 if block.textList() else 8)
            cursor.setBlockFormat(form)
        headings = [block for block in self._blocks() if block.blockFormat().headingLevel()]
        self._headings = dict(zip(anchors(each.text() for each in headings), headings, strict=True))

    def _set_runs(self) -> None:
        self._pictures = []
        code = QTextCharFormat()
        code.setFontFamilies(
            [QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont).family()]
        )
        code.setFontPointSize(self.font().pointSizeF() / _LARGER)
        for block in self._blocks():
            for run in block.textFormats():
                cursor = QTextCursor(block)
                cursor.setPosition(block.position() + run.start)
                cursor.setPosition(block.position() + run.start + run.length, _KEEP)
                if run.format.isImageFormat():
                    self._pictures.append((cursor, self._load(run.format.toImageFormat().name())))
                elif _is_code(block) or run.format.fontFixedPitch():
                    cursor.mergeCharFormat(code)

    def _set_table(self, table: QTextTable) -> None:
        form = table.format()
        form.setWidth(QTextLength(QTextLength.Type.PercentageLength, 99))
        form.setBorderCollapse(True)
        form.setBorder(0)
        form.setCellSpacing(0)
        form.setCellPadding(5)
        form.setTopMargin(6)
        form.setBottomMargin(10)
        table.setFormat(form)
        rule = self.palette().text().color()
        rule.setAlpha(45)
        for row, column in product(range(table.rows()), range(table.columns())):
            cell = table.cellAt(row, column)
            ruled = cell.format().toTableCellFormat()
            ruled.setBottomBorder(1)
            ruled.setBottomBorderStyle(form.BorderStyle.BorderStyle_Solid)
            ruled.setBottomBorderBrush(rule)
            if row == 0:
                ruled.setBackground(self.palette().alternateBase())
            cell.setFormat(ruled)

    def _load(self, link: str) -> QImage:
        path = None if is_outside(link) else file_of(resolved(link, self.page))
        return QImage(str(path)) if path else QImage()

    def _fit_pictures(self) -> None:
        """Scaled here, because Qt's own scaling of a picture in text is coarse."""
        room, ratio = max(self.viewport().width() - 2 * _MARGIN - 2, 50), self.devicePixelRatioF()
        for cursor, picture in self._pictures:
            if picture.isNull():
                continue
            form, width = cursor.charFormat().toImageFormat(), min(room, picture.width())
            fitted = picture.scaledToWidth(
                round(width * ratio), Qt.TransformationMode.SmoothTransformation
            )
            fitted.setDevicePixelRatio(ratio)
            self.document().addResource(_PICTURE, QUrl(form.name()), fitted)
            form.setWidth(width)
            form.setHeight(width * picture.height() / picture.width())
            cursor.setCharFormat(form)


def _is_code(block: QTextBlock) -> bool:
    return block.isValid() and block.blockFormat().hasProperty(QTextFormat.Property.BlockCodeFence)
