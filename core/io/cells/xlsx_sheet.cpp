#include "core/io/cells/xlsx_sheet.h"

#include "core/io/size_limits.h"

#include <QBuffer>
#include <QRegularExpression>

namespace tapcast::io {
namespace {

/// Characters that XML cannot hold are written as _x000D_.
QString unescaped(QString text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    if (!text.contains(u"_x"))
        return text;
    QString plain;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        plain +=
            text.mid(copied, match.capturedStart() - copied) + QChar(match.captured(1).toUShort(nullptr, 16));
        copied = match.capturedEnd();
    }
    return plain + text.mid(copied);
}

struct Address {
    int line = 0;
    int column = -1;
};

Address parseAddress(QStringView text) {
    int column = 0;
    for (; !text.isEmpty() && text.front() >= u'A' && text.front() <= u'Z'; text = text.mid(1))
        column = std::min(column * 26 + (text.front().unicode() - 'A' + 1), mostColumns + 1);
    return {text.toInt(), column - 1};
}

class SheetParser {
public:
    explicit SheetParser(const XlsxShared& shared) : m_shared(shared) {}

    void visit(QXmlStreamReader& xml) {
        if (xml.name() == u"c") {
            readCell(xml);
        } else if (xml.name() == u"row") {
            const int stated = xml.attributes().value("r").toInt();
            if (m_at.line > lastLine || (stated != 0 && stated <= m_at.line))
                refuseDamagedWorkbook();
            m_at = {stated > 0 ? stated : m_at.line + 1};
        } else if (xml.name() == u"mergeCell") {
            const QString range = xml.attributes().value("ref").toString();
            const Address first = parseAddress(range.section(':', 0, 0));
            const Address last = parseAddress(range.section(':', 1));
            m_grid.fillMerged({first.line, last.line, first.column, last.column});
        }
    }

    Grid finish() {
        // Libraries that cannot calculate store 0 for every formula.
        if (m_shared.awaitsCalculation && !m_anyCalculated) {
            for (const Address& at : m_zeroFormulas)
                m_grid.set(at.line, at.column, {.kind = CellKind::Uncalculated});
        }
        return std::move(m_grid);
    }

private:
    static constexpr int lastLine = 1 << 24;

    void readCell(QXmlStreamReader& xml) {
        const QXmlStreamAttributes attributes = xml.attributes();
        const QStringView address = attributes.value(QLatin1String("r"));
        m_at.column = address.isEmpty() ? m_at.column + 1 : parseAddress(address).column;
        const QStringView type = attributes.value(QLatin1String("t"));
        bool formula = false;
        std::optional<QString> value;
        while (xml.readNextStartElement()) {
            formula |= xml.name() == u"f";
            if (xml.name() == u"v")
                value = xml.readElementText();
            else if (xml.name() == u"is")
                value = readRichText(xml);
            else
                xml.skipCurrentElement();
        }
        RawCell cell;
        if (value && !value->isEmpty())
            cell = stored(*value, type, attributes.value(QLatin1String("s")).toInt());
        else if (formula && !(value && type == u"str"))
            cell.kind = CellKind::Uncalculated;
        if (formula && value == "0")
            m_zeroFormulas.push_back(m_at);
        else if (formula && cell.kind != CellKind::Uncalculated)
            m_anyCalculated = true;
        m_grid.set(m_at.line, m_at.column, cell);
    }

    RawCell stored(const QString& value, QStringView type, int style) {
        if (type == u"s") {
            bool whole = false;
            const size_t index = value.toUInt(&whole);
            if (!whole || index >= m_shared.strings.size())
                refuseDamagedWorkbook();
            return {trimCell(m_shared.strings[index])};
        }
        const bool numeric = type.isEmpty() || type == u"n" || type == u"b";
        if (const std::optional<double> number = numeric ? parseNumber(value) : std::nullopt)
            return m_shared.styles.cell(*number, style, m_shared.epoch);
        return m_grid.keep(type == u"str" ? unescaped(value) : value);
    }

    const XlsxShared& m_shared;
    Grid m_grid;
    Address m_at;
    std::vector<Address> m_zeroFormulas;
    bool m_anyCalculated = false;
};

} // namespace

void forEachElement(const QByteArray& part, const std::function<void(QXmlStreamReader&)>& visit) {
    // Through a device the reader decodes a piece at a time, not the whole part at once.
    QBuffer buffer;
    buffer.setData(part);
    buffer.open(QIODevice::ReadOnly);
    QXmlStreamReader xml(&buffer);
    while (!part.isEmpty() && !xml.atEnd()) {
        if (xml.readNext() == QXmlStreamReader::StartElement)
            visit(xml);
        if (xml.isDTD() || xml.hasError())
            refuseDamagedWorkbook();
    }
}

QString readRichText(QXmlStreamReader& xml) {
    QString text;
    for (int depth = 1; depth > 0;) {
        if (!xml.readNextStartElement())
            --depth;
        else if (xml.name() == u"t")
            text += xml.readElementText();
        else if (xml.name() == u"r")
            ++depth;
        else
            xml.skipCurrentElement();
    }
    return unescaped(text);
}

Grid readXlsxSheet(const QByteArray& part, const XlsxShared& shared, const Report& report) {
    constexpr int elementsPerReport = 1 << 14;
    SheetParser parser(shared);
    qint64 elements = 0;
    forEachElement(part, [&](QXmlStreamReader& xml) {
        if (++elements % elementsPerReport == 0)
            report.advance(static_cast<double>(xml.device()->pos()) / static_cast<double>(part.size()));
        parser.visit(xml);
    });
    return parser.finish();
}

} // namespace tapcast::io
