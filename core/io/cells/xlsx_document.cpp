#include "core/base/tr.h"
#include "core/io/cells/document.h"
#include "core/io/cells/xlsx_sheet.h"
#include "core/io/cells/zip_archive.h"

#include <QDir>

namespace tapcast::io {
namespace {

/// By local name, since the prefix of r:id is the writer's choice.
QString attribute(const QXmlStreamReader& xml, QStringView name) {
    const QXmlStreamAttributes all = xml.attributes();
    const auto found = std::ranges::find(all, name, &QXmlStreamAttribute::name);
    return found == all.end() ? QString() : found->value().toString();
}

bool isSet(const QXmlStreamReader& xml, QStringView name) {
    return attribute(xml, name) == "1" || attribute(xml, name) == "true";
}

struct Relationship {
    QString id;
    QString type; ///< The last word of its address: "worksheet".
    QString part;
};

class XlsxDocument : public GridDocument {
public:
    XlsxDocument(const QByteArray& bytes, const Report& report) : m_archive(bytes), m_report(report) {
        const QString workbook = partOfType(relationshipsOf({}), "officeDocument");
        if (!workbook.endsWith(".xml")) {
            throw Refusal{Tr::tr("This is a zip file, but not an .xlsx workbook."),
                          Tr::tr("Unzip it, or if it is an .ods or .xlsb, save it as .xlsx.")};
        }
        const std::vector<Relationship> related = relationshipsOf(workbook);
        readWorkbook(workbook, related);
        readStyles(partOfType(related, "styles"));
        forEachElement(m_archive.part(partOfType(related, "sharedStrings")), [this](QXmlStreamReader& xml) {
            if (xml.name() == u"si")
                m_shared.strings.push_back(readRichText(xml).toStdString());
        });
        m_dialect.epoch = m_shared.epoch;
    }

private:
    Grid load(int sheet) override {
        const QByteArray part = m_archive.part(m_parts.at(sheet));
        if (part.isEmpty())
            refuseDamagedWorkbook();
        return readXlsxSheet(part, m_shared, m_report);
    }

    static QString partOfType(const std::vector<Relationship>& all, const QString& type) {
        const auto found = std::ranges::find(all, type, &Relationship::type);
        return found == all.end() ? QString() : found->part;
    }

    std::vector<Relationship> relationshipsOf(const QString& part) const {
        const QString folder = part.left(part.lastIndexOf('/') + 1);
        std::vector<Relationship> all;
        const auto add = [&](const QXmlStreamReader& xml) {
            const QString target = attribute(xml, u"Target");
            all.push_back({attribute(xml, u"Id"), attribute(xml, u"Type").section('/', -1),
                           target.startsWith('/') ? target.mid(1) : QDir::cleanPath(folder + target)});
        };
        forEachElement(m_archive.part(folder + "_rels/" + part.mid(folder.size()) + ".rels"), add);
        return all;
    }

    void readWorkbook(const QString& part, const std::vector<Relationship>& related) {
        forEachElement(m_archive.part(part), [&](const QXmlStreamReader& xml) {
            if (xml.name() == u"workbookPr" && isSet(xml, u"date1904"))
                m_shared.epoch = serialOf1970From1904;
            if (xml.name() == u"calcPr")
                m_shared.awaitsCalculation = isSet(xml, u"fullCalcOnLoad");
            if (xml.name() != u"sheet")
                return;
            const auto found = std::ranges::find(related, attribute(xml, u"id"), &Relationship::id);
            if (found != related.end() && found->type == "worksheet") {
                m_sheets << attribute(xml, u"name");
                m_parts << found->part;
            }
        });
        if (m_sheets.isEmpty())
            refuseDamagedWorkbook();
    }

    void readStyles(const QString& part) {
        forEachElement(m_archive.part(part), [this](QXmlStreamReader& xml) {
            const bool formats = xml.name() == u"numFmts";
            if (!formats && xml.name() != u"cellXfs")
                return;
            for (; xml.readNextStartElement(); xml.skipCurrentElement()) {
                const int id = attribute(xml, u"numFmtId").toInt();
                if (formats)
                    m_shared.styles.addFormat(id, attribute(xml, u"formatCode"));
                else
                    m_shared.styles.addStyle(id);
            }
        });
    }

    ZipArchive m_archive;
    const Report& m_report;
    XlsxShared m_shared;
    QStringList m_parts;
};

} // namespace

std::unique_ptr<Document> openXlsx(const QByteArray& bytes, const Report& report) {
    return std::make_unique<XlsxDocument>(bytes, report);
}

} // namespace tapcast::io
