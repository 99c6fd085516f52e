#include "core/io/cells/encoding.h"

#include "core/base/tr.h"
#include "core/io/cells/raw_cell.h"

#include <array>

namespace tapcast::io {
namespace {

const QString utf8 = QStringLiteral("UTF-8");
const QString western = QStringLiteral("windows-1252");
constexpr qint64 bytesPerRead = 1 << 17;

/// In UTF-16, Latin letters, digits and separators have a zero for one of their two bytes.
QString unmarkedUtf16(const QByteArray& start) {
    std::array<qsizetype, 2> zeros = {};
    for (qsizetype at = 0; at < start.size(); ++at)
        zeros[at % 2] += start[at] == 0 ? 1 : 0;
    if (std::max(zeros[0], zeros[1]) * 4 <= start.size() || std::min(zeros[0], zeros[1]) * 20 > start.size())
        return {};
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

bool isHigh(char c) {
    return static_cast<unsigned char>(c) >= 0x80;
}

/// Western accents and signs stand alone among plain letters; other scripts come in runs.
bool looksWestern(const QByteArray& start) {
    qsizetype high = 0;
    qsizetype afterHigh = 0;
    for (qsizetype at = 0; at < start.size(); ++at) {
        high += isHigh(start[at]) ? 1 : 0;
        afterHigh += at > 0 && isHigh(start[at]) && isHigh(start[at - 1]) ? 1 : 0;
    }
    return afterHigh * 4 <= high;
}

void askForCodePage(int line, Report& report) {
    report.ask(report.at(line),
               {"encoding",
                {},
                Tr::tr("The text is not all UTF-8, and does not say which encoding it is in."),
                {{western, Tr::tr("Western European")},
                 {"windows-1250", Tr::tr("Central European")},
                 {"windows-1251", Tr::tr("Cyrillic")},
                 {"windows-1253", Tr::tr("Greek")},
                 {"windows-1256", Tr::tr("Arabic")},
                 {"GBK", Tr::tr("Simplified Chinese")},
                 {"Shift_JIS", Tr::tr("Japanese")},
                 {"windows-949", Tr::tr("Korean")}}});
}

QString guessEncoding(const QByteArray& start, Report& report) {
    if (QString wide = unmarkedUtf16(start); !wide.isEmpty())
        return wide;
    // A sample may end part-way through a character.
    const qsizetype lastLineEnd = std::max(start.lastIndexOf('\n'), start.lastIndexOf('\r'));
    const QByteArray whole = QByteArray::fromRawData(
        start.constData(), start.size() > bytesPerRead && lastLineEnd > 0 ? lastLineEnd : start.size());
    if (whole.isValidUtf8())
        return utf8;
    const QString decoded = QString::fromUtf8(whole);
    const auto before = QStringView(decoded).left(decoded.indexOf(QChar::ReplacementCharacter));
    const int line = static_cast<int>(before.count(u'\n')) + 1;
    if (!looksWestern(whole)) {
        askForCodePage(line, report);
        return {};
    }
    report.problems().warn(report.at(line), Tr::tr("The text is not UTF-8, so it was read as windows-1252."),
                           Tr::tr("If accented letters look wrong, name the encoding with --encoding."));
    return western;
}

} // namespace

QString chooseEncoding(const QByteArray& start, Report& report) {
    QString name = report.options().encoding;
    if (const auto marked = QStringConverter::encodingForData(start))
        name = QStringConverter::nameForEncoding(*marked);
    else if (name.isEmpty())
        name = guessEncoding(start, report);
    report.inferred().encoding = name;
    if (name.isEmpty())
        return western; // Any will do for the preview, until the question is answered.
    if (!QStringDecoder(name.toLatin1().constData()).isValid()) {
        throw Refusal{Tr::tr("\"%1\" is not a known encoding.").arg(name),
                      Tr::tr("Give --encoding a name such as UTF-8, UTF-16 or windows-1252.")};
    }
    return name;
}

Utf8Stream::Utf8Stream(QIODevice& device, const QString& encoding) : m_device(device) {
    const QByteArray name = encoding.toLatin1();
    device.seek(0);
    if (QStringConverter::encodingForName(name.constData()) != QStringConverter::Utf8)
        m_decoder.emplace(name.constData());
    else if (device.peek(3) == "\xEF\xBB\xBF")
        device.seek(3);
}

bool Utf8Stream::appendTo(std::string& text) {
    const size_t before = text.size();
    text.resize(before + bytesPerRead);
    const qint64 count = m_device.read(text.data() + before, bytesPerRead);
    if (count < 0) {
        throw Refusal{Tr::tr("The file cannot be read to its end: %1.").arg(m_device.errorString()),
                      Tr::tr("Copy it to a local disk and try again.")};
    }
    text.resize(before + count);
    if (m_decoder) {
        const QString decoded = m_decoder->decode(QByteArrayView(text.data() + before, count));
        text.replace(before, count, decoded.toStdString());
    }
    return count > 0;
}

double Utf8Stream::fractionRead(size_t unused) const {
    return std::max(static_cast<double>(m_device.pos()) - static_cast<double>(unused), 0.0) /
           static_cast<double>(std::max<qint64>(m_device.size(), 1));
}

} // namespace tapcast::io
