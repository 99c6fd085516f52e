#include "core/base/tr.h"
#include "core/io/cells/delimited_reader.h"
#include "core/io/cells/document.h"
#include "core/io/size_limits.h"

namespace tapcast::io {
namespace {

class DelimitedDocument : public Document {
public:
    DelimitedDocument(std::unique_ptr<QIODevice> device, QString encoding, char separator)
        : m_device(std::move(device)), m_encoding(std::move(encoding)) {
        m_sheets << QString();
        // Those who write decimal commas part their cells with semicolons or tabs.
        m_dialect = {.separator = separator, .pointIsDecimal = separator == ',' || separator == ' '};
    }

    std::unique_ptr<RowReader> rows(int /*sheet*/) override {
        return std::make_unique<DelimitedReader>(*m_device, m_encoding, m_dialect.separator);
    }

private:
    std::unique_ptr<QIODevice> m_device;
    QString m_encoding;
};

QByteArray decodedStart(QIODevice& device, const QString& encoding, qint64 size) {
    Utf8Stream stream(device, encoding);
    std::string text;
    while (std::ssize(text) < size && stream.appendTo(text)) {
    }
    return QByteArray::fromStdString(text);
}

QByteArray decodedWhole(QIODevice& device, const QString& encoding) {
    constexpr qint64 limit = 20 * megabyte;
    if (device.size() > limit)
        refuseSize(Tr::tr("The file"), limit);
    return decodedStart(device, encoding, largestTextFile);
}

bool isBinary(const QByteArray& start) {
    const auto isControl = [](char c) { return c > 0 && c < '\t'; };
    return std::ranges::count_if(start, isControl) * 100 > start.size();
}

} // namespace

std::unique_ptr<Document> openText(std::unique_ptr<QIODevice> device, Report& report) {
    // Peeking would copy it twice over.
    const QString encoding = chooseEncoding(device->read(megabyte), report);
    const QByteArray start = decodedStart(*device, encoding, 1);
    const QByteArray opening = start.left(200).trimmed().toLower();
    if (isBinary(start) || opening.startsWith("<!doctype") || opening.startsWith("<html") ||
        opening.startsWith("<?xml") || opening.startsWith("<table")) {
        throw Refusal{Tr::tr("This is neither a table in plain text nor an Excel workbook."),
                      Tr::tr("Open it in a spreadsheet and save it as .xlsx or CSV.")};
    }
    if (opening.startsWith('{'))
        return openBankHolidays(decodedWhole(*device, encoding));
    if (isMetOfficeStation(start))
        return openMetOfficeStation(decodedWhole(*device, encoding), report);
    const char separator = report.options().separator ? *report.options().separator : detectSeparator(start);
    report.inferred().separator = separator;
    return std::make_unique<DelimitedDocument>(std::move(device), encoding, separator);
}

} // namespace tapcast::io
