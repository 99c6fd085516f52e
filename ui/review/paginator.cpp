#include "ui/review/paginator.h"

#include "core/base/tr.h"
#include "ui/display.h"
#include "ui/theme.h"

#include <QFontMetricsF>
#include <QGuiApplication>
#include <QPainter>
#include <QPdfWriter>

#include <numeric>
#include <span>

namespace tapcast {
namespace {

// Lengths are in thousandths of the page's width.
constexpr double paperWidth = 1000;
constexpr QRectF textArea(80, 100, 840, 1220);
constexpr double cellPadding = 6;
constexpr double contentsLine = 22;

QFont paperFont(int size, bool bold = false) {
    QFont font = QGuiApplication::font();
    font.setPixelSize(size);
    font.setBold(bold);
    // A ligature would change a fingerprint that is copied out of the PDF.
    font.setStyleStrategy(QFont::PreferNoShaping);
    // Hinted widths would not be those of the PDF.
    font.setHintingPreference(QFont::PreferNoHinting);
    return font;
}

QFont cellFont(bool isHeading) {
    return paperFont(12, isHeading);
}

double naturalWidth(const QString& text, const QFont& font) {
    return QFontMetricsF(font).size(0, text).width() + 2;
}

/// Between words, unless a word is itself too long.
int wrapFlags(const QString& text, const QFont& font, double width) {
    const bool fits =
        QFontMetricsF(font).boundingRect({0, 0, width, 0}, Qt::TextWordWrap, text).width() <= width;
    return fits ? Qt::TextWordWrap : Qt::TextWrapAnywhere;
}

double heightOf(const QString& text, const QFont& font, double width) {
    return QFontMetricsF(font).boundingRect({0, 0, width, 0}, wrapFlags(text, font, width), text).height();
}

void paintText(QPainter& painter, const QRectF& box, const QString& text, const QFont& font,
               const QColor& colour, Qt::Alignment alignment = Qt::AlignLeft) {
    painter.setFont(font);
    painter.setPen(colour);
    painter.drawText(box, static_cast<int>(alignment) | Qt::TextDontClip | wrapFlags(text, font, box.width()),
                     text);
}

const Colours& ink() {
    return coloursOf(Theme::Light);
}

/// Each column takes what it needs. Where that is too much, the widest are narrowed to one width, and wrap.
std::vector<double> columnWidths(const std::vector<QStringList>& rows) {
    std::vector<double> widths(rows.front().size());
    for (const QStringList& cells : rows) {
        for (size_t index = 0; index < widths.size(); ++index)
            widths[index] =
                std::max(widths[index],
                         naturalWidth(cells[index], cellFont(&cells == &rows.front())) + 2 * cellPadding);
    }
    const auto total = [&widths](double cap) {
        return std::accumulate(widths.begin(), widths.end(), 0.0,
                               [cap](double sum, double width) { return sum + std::min(width, cap); });
    };
    double cap = textArea.width();
    while (total(cap) > textArea.width())
        --cap;
    const double stretch = textArea.width() / total(cap);
    for (double& width : widths)
        width = std::min(width, cap) * stretch;
    return widths;
}

double rowHeight(const QStringList& cells, const std::vector<double>& widths, bool isHeading) {
    double height = 0;
    for (size_t index = 0; index < widths.size(); ++index)
        height =
            std::max(height, heightOf(cells[index], cellFont(isHeading), widths[index] - 2 * cellPadding));
    return height + cellPadding;
}

} // namespace

Paginator::Paginator(QString header, QString footer)
    : m_header(std::move(header)), m_footer(std::move(footer)), m_pages(1), m_y(textArea.top()) {}

void Paginator::needRoom(double height) {
    if (m_y + height <= textArea.bottom() || m_y == textArea.top())
        return;
    m_pages.emplace_back();
    m_y = textArea.top();
}

void Paginator::addText(const QString& text, const QFont& font, const QColor& colour, double spaceAfter) {
    const double height = heightOf(text, font, textArea.width());
    needRoom(height);
    const QRectF box(textArea.left(), m_y, textArea.width(), height);
    m_pages.back().emplace_back([=](QPainter& painter) { paintText(painter, box, text, font, colour); });
    m_y += height + spaceAfter;
}

void Paginator::addTitle(const QString& title, const QString& subtitle) {
    addText(title, paperFont(34, true), ink().text, 6);
    addText(subtitle, paperFont(19), ink().muted, 22);
}

void Paginator::addContents(int headings) {
    m_contentsTop = m_y;
    m_y += headings * contentsLine;
}

void Paginator::addHeading(const QString& title, bool hasFigure) {
    m_y += 18;
    needRoom(hasFigure ? 720 : 320);
    m_underHeading = !hasFigure;
    const QRectF entry(textArea.left(), m_contentsTop + m_headings * contentsLine, 360, contentsLine);
    const QString numbered = QString::number(++m_headings) + "  " + title;
    m_pages.front().emplace_back(
        [entry, numbered, page = QString::number(m_pages.size())](QPainter& painter) {
            paintText(painter, entry, numbered, paperFont(15), ink().text);
            paintText(painter, entry, page, paperFont(15), ink().muted, Qt::AlignRight);
        });
    addText(numbered, paperFont(22, true), ink().accent, 10);
}

void Paginator::addParagraph(const QString& text) {
    addText(text, paperFont(15), ink().text, 12);
}

void Paginator::addFigure(const QPicture& picture, const QString& caption) {
    const QString text = Tr::tr("Figure %1.").arg(++m_figures) + ' ' + caption;
    const double scale = textArea.width() / picture.boundingRect().width();
    const double height = scale * picture.boundingRect().height();
    needRoom(height + heightOf(text, paperFont(13), textArea.width()));
    m_pages.back().emplace_back([picture, scale, top = m_y](QPainter& painter) {
        painter.save();
        painter.translate(textArea.left(), top);
        painter.scale(scale, scale);
        painter.drawPicture(0, 0, picture);
        painter.restore();
    });
    m_y += height;
    addText(text, paperFont(13), ink().muted, 16);
}

void Paginator::addRow(const QStringList& cells, const Table& table, const std::vector<double>& widths,
                       bool isHeading) {
    const QRectF band(textArea.left(), m_y, textArea.width(), rowHeight(cells, widths, isHeading));
    m_pages.back().emplace_back([=](QPainter& painter) {
        if (isHeading)
            painter.fillRect(band, ink().wash(ink().accent));
        QRectF cell = band;
        for (int index = 0; index < cells.size(); ++index) {
            cell.setWidth(widths[index]);
            paintText(painter, cell.adjusted(cellPadding, cellPadding / 2, -cellPadding, 0), cells[index],
                      cellFont(isHeading), ink().text,
                      table.column(index).type() == ColumnType::Number ? Qt::AlignRight : Qt::AlignLeft);
            cell.moveLeft(cell.right());
        }
        painter.setPen(QPen(ink().line, 0.7));
        painter.drawLine(band.bottomLeft(), band.bottomRight());
    });
    m_y = band.bottom();
}

void Paginator::addTable(const QString& caption, const Table& table) {
    // A longer cell would be taller than a page. The workbook has all of it.
    constexpr int longestCell = 900;
    std::vector<QStringList> rows(table.rowCount() + 1);
    for (int index = 0; index < table.columnCount(); ++index) {
        rows.front() << table.column(index).heading().label();
        for (qsizetype row = 0; row < table.rowCount(); ++row) {
            const QString text = displayCell(table, row, index).simplified();
            rows[row + 1] << (text.size() > longestCell ? text.left(longestCell) + "…" : text);
        }
    }
    const std::vector<double> widths = columnWidths(rows);
    double whole = 30;
    for (const QStringList& cells : rows)
        whole += rowHeight(cells, widths, &cells == &rows.front());
    needRoom(!std::exchange(m_underHeading, false) && whole < textArea.height() / 2.5 ? whole : 150);
    addText(Tr::tr("Table %1.").arg(++m_tables) + ' ' + caption, paperFont(14, true), ink().text, 6);
    addRow(rows.front(), table, widths, true);
    for (const QStringList& cells : std::span(rows).subspan(1)) {
        needRoom(rowHeight(cells, widths, false));
        if (m_y == textArea.top())
            addRow(rows.front(), table, widths, true);
        addRow(cells, table, widths, false);
    }
    m_y += 22;
}

bool Paginator::writePdf(QIODevice& file) const {
    QPdfWriter pdf(&file);
    pdf.setTitle(m_header);
    pdf.setCreator("Tapcast");
    pdf.setPageSize(QPageSize(QPageSize::A4));
    pdf.setPageMargins({});
    // A picture is played at its own size only on a device of its own resolution.
    pdf.setResolution(QPicture().logicalDpiX());
    QPainter painter(&pdf);
    painter.scale(pdf.width() / paperWidth, pdf.width() / paperWidth);
    const QFont small = paperFont(12);
    for (size_t page = 0; page < m_pages.size(); ++page) {
        if (page > 0) {
            pdf.newPage();
            paintText(painter, {textArea.left(), 56, textArea.width(), 20},
                      QFontMetricsF(small).elidedText(m_header, Qt::ElideRight, textArea.width() - 4), small,
                      ink().muted);
        }
        for (const Mark& mark : m_pages[page])
            mark(painter);
        const QRectF foot(textArea.left(), textArea.bottom() + 26, textArea.width(), 20);
        paintText(painter, foot, m_footer, small, ink().muted);
        paintText(painter, foot, Tr::tr("Page %1 of %2").arg(page + 1).arg(m_pages.size()), small,
                  ink().muted, Qt::AlignRight);
    }
    return painter.end();
}

} // namespace tapcast
