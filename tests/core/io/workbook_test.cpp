#include "core/io/cells/zip_archive.h"
#include "core/io/input_template.h"
#include "core/io/project_tables.h"
#include "core/project/check.h"
#include "tests/core/io/reading.h"
#include "tests/support/paths.h"

#include <QTemporaryDir>
#include <QtEndian>

#include <zip.h>

using namespace tapcast;
using namespace tapcast::test;

namespace {

QByteArray contentOf(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void putParts(const QString& path, const std::map<std::string, QByteArray>& parts) {
    zip_t* archive = zip_open(qPrintable(path), ZIP_CREATE, nullptr);
    for (const auto& [name, bytes] : parts)
        zip_file_add(archive, name.c_str(), zip_source_buffer(archive, bytes.constData(), bytes.size(), 0),
                     ZIP_FL_OVERWRITE);
    zip_close(archive);
}

/// Style 1 is a date and style 2 a percentage; shared string 0 is "name".
QByteArray xlsx(const QByteArray& sheet, const QByteArray& properties = {}) {
    const QTemporaryDir folder;
    putParts(
        folder.filePath("a.xlsx"),
        {{"_rels/.rels", R"(<R><Relationship Type="a/officeDocument" Target="/xl/book.xml"/></R>)"},
         {"xl/_rels/book.xml.rels", R"(<R><Relationship Id="1" Type="a/worksheet" Target="s.xml"/>
                  <Relationship Type="a/styles" Target="f.xml"/><Relationship Type="a/sharedStrings" Target="t.xml"/></R>)"},
         {"xl/book.xml", "<workbook>" + properties + R"(<sheet name="One" id="1"/></workbook>)"},
         {"xl/f.xml", R"(<s><numFmts><numFmt numFmtId="170" formatCode="[$-809]d\ mmm"/><numFmt numFmtId="171"
                  formatCode="0 &quot;Ml/d&quot;"/></numFmts><cellXfs><xf numFmtId="171"/><xf numFmtId="170"/><xf numFmtId="9"/></cellXfs></s>)"},
         {"xl/t.xml", "<sst><si><t>name</t></si></sst>"},
         {"xl/s.xml", sheet}});
    return contentOf(folder.filePath("a.xlsx"));
}

QByteArray oneCell(const QByteArray& cell) {
    return R"(<w><row><c t="s"><v>0</v></c></row><row>)" + cell + "</row></w>";
}

Project awkwardProject() {
    Project project = stillTown();
    Table growth = project.table(tables::growth);
    for (const char* zone :
         {"=1+1", "<b>x</b>", "<r>x</r>", "_x0041_", "'=1", "'t Zandt", " padded ", "#N/A", "007"})
        growth.appendRow({QString("flat"), QString(zone), 2011.0, 2.345, 1.234});
    project.setTable(growth);
    addRows(project, tables::settings, {"baseline,overlay.x,,,2011-12,-1.234"});
    addRows(project, tables::weather, {"A,2021-04,1.5", "B,1890-01-02,-2", "B,2021-01-02,3"});
    Table metering = project.table(tables::metering);
    metering.addColumn(Column({"Void Homes", ColumnType::Number}));
    metering.appendRow({QString("s"), QString("Town"), 2021.0, 1.0, blank, blank, blank, 2.0});
    project.setTable(metering);
    return project;
}

} // namespace

class WorkbookTest : public QObject {
    Q_OBJECT

private slots:
    void aMergedAmountCountsOnceAndAMergedNameOrShareThroughout() {
        QByteArray sheet = "<w>";
        for (const char* row : {"bundle,option,category,zone,year,yield_ml_d,lower_pct,upper_pct",
                                "b,o,household,7,2030,2000,10,20", ",,,,2031,5,,"}) {
            sheet += "<row>";
            for (const QByteArray& cell : QByteArray(row).split(','))
                sheet += parseNumber(QString(cell)) ? "<c><v>" + cell + "</v></c>"
                                                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>";
            sheet += "</row>";
        }
        for (const char* range : {"A2:A3", "B2:B3", "C2:C3", "D2:D3", "G2:G3", "H2:H3"})
            sheet += "<mergeCell ref='" + QByteArray(range) + "'/>";
        QCOMPARE(rowsOf(readText("options", xlsx(sheet + "</w>"))).section('\n', 1),
                 "b,o,household,7,2031-32,5,10,20");
        const ReadResult twice = readText("options", xlsx(sheet + "<mergeCell ref='F2:F3'/></w>"));
        QVERIFY(twice.table.column("yield_ml_d").isBlank(1));
    }

    void eachKindOfCell() {
        const QByteArray sheet = contentOf(sourcePath("tests/data/io/sheet.xml"));
        const ReadResult result = readText("data", xlsx(sheet, R"(<workbookPr date1904="1"/>)"));
        QCOMPARE(csvOf(result.table), "name,day,x\nA&B,2021-03-31,0.25\nA&B,2021-04-01,\n");
        QCOMPARE(rowsOf(readText("data", xlsx(sheet))), "A&B,2017-03-30,0.25\nA&B,2017-03-31,");
    }

    void formulasWithoutValuesAreReported() {
        const QByteArray zero = oneCell("<c><f>1-1</f><v>0</v></c>");
        QCOMPARE(rowsOf(readText("data", xlsx(zero))), "0");
        for (const QByteArray& book :
             {xlsx(oneCell("<c><f>1+1</f></c>")), xlsx(oneCell("<c><f>1+1</f><v/></c>")),
              xlsx(zero, R"(<calcPr fullCalcOnLoad="1"/>)")})
            VERIFY_MENTIONS(readText("data", book).problems, Error, "sheet One, row 2", "no stored value");
    }

    void oldWorkbooks() {
        const QByteArray book = contentOf(sourcePath("tests/data/io/synthetic.xls"));
        QCOMPARE(rowsOf(readText("growth", book)),
                 "plan,Môn Ω,2011-12,2650,1000\nplan,Môn Ω,2012-13,2712.3456789,1010");
        QCOMPARE(rowsOf(readText("data", book, "sheet long text")), QString(9000, 'x') + "\nlast");
        VERIFY_MENTIONS(readText("data", book, "sheet uncalculated").problems, Error, "row 2",
                        "no stored value");
        QCOMPARE(readText("data", book).questions.at(0).choices.size(), 3U);
        VERIFY_MENTIONS(readText("data", book.left(3000)).problems, Error, "damaged");
    }

    void limits() {
        QByteArray book = xlsx(oneCell("<c><v>1</v></c>"));
        VERIFY_MENTIONS(readText("data", book.chopped(40)).problems, Error, "damaged");
        char* const statedSize = book.data() + book.lastIndexOf("PK\x01\x02") + 24;
        qToLittleEndian<quint32>(2'000'000'000, statedSize);
        VERIFY_MENTIONS(readText("data", book).problems, Error, "Unzipped", "1000 MB");
        qToLittleEndian<quint32>(3, statedSize);
        VERIFY_MENTIONS(readText("data", book).problems, Error, "damaged");
        VERIFY_MENTIONS(readText("data", xlsx("<!DOCTYPE w [<!ENTITY a 'b'>]><w/>")).problems, Error,
                        "damaged");
    }

    void projectsReadBackExactly() {
        const Project project = awkwardProject();
        const QTemporaryDir folder;
        std::vector<Table> sheets;
        for (const TableSchema& schema : projectSchemas())
            sheets.push_back(project.table(schema.name));
        Problems problems;
        QVERIFY(writeProjectFolder(project, folder.filePath("csv"), problems));
        QVERIFY(writeTables(sheets, folder.filePath("a.xlsx"), problems));
        for (const char* name : {"csv", "a.xlsx"}) {
            const Project back = readProjectTables(folder.filePath(name), problems);
            for (const Table& table : sheets)
                QCOMPARE(csvOf(back.table(table.name())), csvOf(table));
        }
        QCOMPARE(describe(problems), "");
        QVERIFY(contentOf(folder.filePath("csv/growth.csv")).contains(",'=1+1,"));

        QVERIFY(writeTables({project.table(tables::growth)}, folder.filePath("b.xlsx"), problems));
        const QByteArray sheet =
            io::ZipArchive(contentOf(folder.filePath("b.xlsx"))).part("xl/worksheets/sheet1.xml");
        QVERIFY(sheet.contains("<t>=1+1</t>") && sheet.contains("<t>2011-12</t>") && !sheet.contains("<f>"));
    }

    void strangersAreNotDroppedInSilence() {
        const QTemporaryDir folder;
        Problems problems;
        Table growth = stillTown().table(tables::growth);
        QVERIFY(writeTables({growth}, folder.filePath("Growth.CSV"), problems));
        QVERIFY(writeTables({growth}, folder.filePath("metring.csv"), problems));
        QCOMPARE(readProjectTables(folder.path(), problems).table(tables::growth), growth);
        VERIFY_MENTIONS(problems, Warning, "metring", "\"metering\"");
        QVERIFY(!writeTables({growth}, folder.filePath("absent/a.xlsx"), problems));
    }

    void theTemplateOpensAsAProject() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("inputs.xlsx");
        Problems problems;
        QVERIFY(writeInputTemplate(path, problems));
        QByteArray row = R"(<row r="2">)";
        for (const char* text : {"Town", "2020-21", "measured", "800", "400", "0.1"})
            row += R"(<c t="inlineStr"><is><t>)" + QByteArray(text) + "</t></is></c>";
        const char* part = "xl/worksheets/sheet2.xml";
        putParts(path, {{part, io::ZipArchive(contentOf(path))
                                   .part(part)
                                   .replace("</sheetData>", row + "</row></sheetData>")}});
        const Project project = readProjectTables(path, problems);
        QCOMPARE(describe(problems) + describe(checkProject(project)), "");
        QCOMPARE(project.table(tables::annualReturn), stillTown().table(tables::annualReturn).selected({0}));
    }
};

QTEST_GUILESS_MAIN(WorkbookTest)
#include <map>

#include "workbook_test.moc"
