#pragma once

#include "ui/charts/chart.h"
#include "ui/theme.h"

#include <QFont>
#include <QPen>

class QPainter;

namespace tapcast {

QPen penOf(const Series& series, const Colours& colours);
/// Translucent, so that nested bands deepen towards the middle.
QColor bandColour(const Series& series, const Colours& colours);
void paintSwatch(QPainter& painter, const QRectF& box, const Chart& chart, const Series& series,
                 const Colours& colours);

/// The named series in rows that wrap. Names are drawn as plain text.
class Legend {
public:
    Legend(const Chart& chart, const QFont& font, int width);

    int height() const { return m_height; }
    void paint(QPainter& painter, QPoint topLeft, const Colours& colours) const;

private:
    struct Entry {
        const Series* series;
        QString text;
        QRect box;
    };

    const Chart& m_chart;
    QFont m_font;
    std::vector<Entry> m_entries;
    int m_height = 0;
};

} // namespace tapcast
