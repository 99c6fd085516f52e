#include "core/base/tr.h"
#include "core/io/cells/document.h"

#include <QRegularExpression>

namespace tapcast::io {
namespace {

const QRegularExpression headingLine(R"((*ANYCRLF)^ *yyyy +mm +tmax\b)", QRegularExpression::MultilineOption);

/// The first line names the station, sometimes with a remark or a later site after it.
QString stationName(const QStringList& lines) {
    static const QRegularExpression remark(R"([(/,]|\bLocation\b)");
    return lines.front().contains(headingLine) ? QString() : lines.front().section(remark, 0, 0).trimmed();
}

/// A Met Office historic station file: a preamble, then months in right-aligned columns. A value may be
/// marked * (estimated), # or $ (the kind or site of the sensor), and remarks may follow the last.
class StationFile : public GridDocument {
public:
    StationFile(const QByteArray& text, Report& report) {
        m_sheets << QString();
        m_dialect = {.pointIsDecimal = true, .fixedColumns = true};
        static const QRegularExpression lineEnd("\r\n|\n|\r");
        const QStringList lines = QString::fromUtf8(text).split(lineEnd);
        m_station = m_grid.keep(stationName(lines));
        for (int line = 1; line <= lines.size(); ++line) {
            if (!m_rightEdges.isEmpty())
                readMonth(lines[line - 1], line, report);
            else if (lines[line - 1].contains(headingLine))
                readHeadings(lines[line - 1], line);
        }
        if (m_estimated + m_provisional > 0) {
            report.problems().note(
                report.at(),
                Tr::tr("Estimated values (%1) and provisional months (%2) were read like the rest.")
                    .arg(m_estimated)
                    .arg(m_provisional));
        }
    }

private:
    Grid load(int /*sheet*/) override { return std::move(m_grid); }

    /// The station and the date take the places of yyyy and mm.
    void readHeadings(const QString& text, int line) {
        static const QRegularExpression word(R"(\S+)");
        for (const QRegularExpressionMatch& heading : word.globalMatch(text)) {
            m_grid.set(line, static_cast<int>(m_rightEdges.size()), m_grid.keep(heading.captured()));
            m_rightEdges << heading.capturedEnd();
        }
        m_grid.set(line, 0, {"station"});
        m_grid.set(line, 1, {"date"});
    }

    void readMonth(const QString& text, int line, Report& report) {
        static const QRegularExpression month(R"(^\s*(\d{4})\s+(\d\d?)\b)");
        static const QRegularExpression digit(R"(\d)");
        const QRegularExpressionMatch start = month.match(text);
        if (!start.hasMatch()) {
            if (text.contains(digit)) {
                report.problems().warn(report.at(line), Tr::tr("The line is no month, and was left out."),
                                       Tr::tr("If it holds readings, start it with the year and month."),
                                       text);
            }
            return;
        }
        m_grid.set(line, 0, m_station);
        m_grid.set(line, 1, m_grid.keep(start.captured(1) + '-' + start.captured(2)));
        m_provisional += text.contains("provisional", Qt::CaseInsensitive) ? 1 : 0;
        readValues(text, start.capturedEnd(), line);
    }

    void readValues(const QString& text, qsizetype from, int line) {
        static const QRegularExpression remark(R"([A-Za-z]{3}.*)");
        static const QRegularExpression value(R"(([^\s*#$]+)([*#$]*))");
        QList<QRegularExpressionMatch> values;
        for (const QRegularExpressionMatch& each : value.globalMatch(QString(text).remove(remark), from))
            values << each;
        qsizetype gaps = m_rightEdges.size() - 2 - values.size();
        int column = 2;
        for (const QRegularExpressionMatch& each : values) {
            // A missing value may be left as spaces, so that only position tells which it was.
            for (; gaps > 0 && each.capturedStart() > m_rightEdges[column]; --gaps)
                ++column;
            if (column < m_rightEdges.size())
                m_grid.set(line, column++, m_grid.keep(each.captured(1)));
            m_estimated += each.captured(2).contains('*') ? 1 : 0;
        }
    }

    Grid m_grid;
    RawCell m_station;
    QList<qsizetype> m_rightEdges;
    int m_estimated = 0;
    int m_provisional = 0;
};

} // namespace

bool isMetOfficeStation(const QByteArray& start) {
    return QString::fromUtf8(start.left(4096)).contains(headingLine);
}

std::unique_ptr<Document> openMetOfficeStation(const QByteArray& text, Report& report) {
    return std::make_unique<StationFile>(text, report);
}

} // namespace tapcast::io
