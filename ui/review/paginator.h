#pragma once

#include "core/base/table.h"

#include <QFont>
#include <QPicture>

#include <functional>

class QIODevice;

namespace tapcast {

/// Lays text, figures and tables out on numbered A4 pages. All text is plain, and wraps instead of being cut.
class Paginator {
public:
    Paginator(QString header, QString footer);

    void addTitle(const QString& title, const QString& subtitle);
    /// Leaves room for that many headings, which are listed there with their pages.
    void addContents(int headings);
    /// It stays on one page with its first figure, or with the start of its first table.
    void addHeading(const QString& title, bool hasFigure);
    void addParagraph(const QString& text);
    void addFigure(const QPicture& picture, const QString& caption);
    /// Its headings are repeated on each page that it runs on to.
    void addTable(const QString& caption, const Table& table);

    bool writePdf(QIODevice& file) const;

private:
    using Mark = std::function<void(QPainter&)>;

    /// Turns the page unless this much of it is left.
    void needRoom(double height);
    void addText(const QString& text, const QFont& font, const QColor& colour, double spaceAfter);
    void addRow(const QStringList& cells, const Table& table, const std::vector<double>& widths,
                bool isHeading);

    QString m_header;
    QString m_footer;
    std::vector<std::vector<Mark>> m_pages;
    double m_y = 0;
    double m_contentsTop = 0;
    bool m_underHeading = false;
    int m_headings = 0;
    int m_figures = 0;
    int m_tables = 0;
};

} // namespace tapcast
