#include "core/io/local_authorities.h"

#include "core/base/tr.h"
#include "core/io/reading/sheet_reader.h"
#include "core/project/check_table.h"

namespace tapcast {

using namespace io;

namespace {

const QString householdsSheet = QStringLiteral("406");
const QString peopleSheet = QStringLiteral("426");

/// The first three characters of an ONS code give the kind of area. Empty for one that is held by none.
QStringList kindsThatHold(const QString& code) {
    const QString kind = code.left(3);
    if (kind == "E07" || kind == "E08")
        return {kind == "E07" ? "E10" : "E11", "E12", "E92"};
    if (kind == "E09")
        return {"E13", "E12", "E92"};
    if (kind == "E12")
        return {"E92"};
    return kind == "E92" ? QStringList() : QStringList{"E12", "E92"};
}

/// The ONS lists each area after the one that holds it.
void findParents(std::vector<Area>& areas) {
    for (int index = 0; index < std::ssize(areas); ++index) {
        const QStringList holders = kindsThatHold(areas[index].code);
        for (int above = index - 1; above >= 0 && areas[index].parent < 0; --above) {
            if (holders.contains(areas[above].code.left(3)))
                areas[index].parent = above;
        }
    }
}

class AreaGatherer {
public:
    void add(const Table& table, const QString& code, const QString& name, const QString& values,
             std::map<int, double> Area::*series) {
        const Column& years = table.column("year");
        for (qsizetype row = 0; row < table.rowCount(); ++row) {
            const QString& key = table.column(code).text(row);
            if (!m_indexOf.contains(key)) {
                m_indexOf.insert(key, m_areas.size());
                m_areas.push_back({code == name ? QString() : key, table.column(name).text(row)});
            }
            if (!years.isBlank(row) && !table.column(values).isBlank(row))
                (m_areas[m_indexOf[key]].*series)[static_cast<int>(years.number(row))] =
                    table.column(values).number(row);
        }
    }

    std::vector<Area> take() { return std::move(m_areas); }

private:
    std::vector<Area> m_areas;
    QHash<QString, size_t> m_indexOf;
};

TableSchema onsSheetSchema() {
    return {.name = "projections",
            .columns = {{{"code", ColumnType::Text, "Area code"}},
                        {{"name", ColumnType::Text, "Area name"}},
                        {{"year", ColumnType::Year}},
                        {{"value", ColumnType::Number}, Need::Value, {}, Quantity::Count}}};
}

Table readOne(Document& document, const TableSchema& schema, const ReadOptions& options, const QString& path,
              Problems& problems) {
    Report report(path, options, nullptr);
    const ReadResult result = report.run([&] {
        if (const std::optional<int> sheet = chooseSheet(document, schema, report))
            readSheet(document, *sheet, schema, report);
    });
    problems.add(result.problems);
    return result.ok() ? result.table : Table();
}

void gatherOns(Document& document, const ReadOptions& options, const QString& path, AreaGatherer& gatherer,
               Problems& problems) {
    for (const QString& sheet : {householdsSheet, peopleSheet}) {
        // The end of June lies in the year that starts that April.
        const ReadOptions ofSheet{.sheet = sheet, .yearIs = options.yearIs.value_or(YearIs::Start)};
        const Table table = readOne(document, onsSheetSchema(), ofSheet, path, problems);
        if (!table.isEmpty())
            gatherer.add(table, "code", "name", "value",
                         sheet == peopleSheet ? &Area::population : &Area::households);
    }
}

void gatherTable(Document& document, ReadOptions options, const QString& path, AreaGatherer& gatherer,
                 Problems& problems) {
    options.fields["forecast"].fill = "projection";
    const Table table = readOne(document, *findSchema(tables::growth), options, path, problems);
    if (table.isEmpty())
        return;
    checkTable(table, problems);
    gatherer.add(table, "zone", "zone", "population", &Area::population);
    gatherer.add(table, "zone", "zone", "properties", &Area::households);
}

} // namespace

Table AreaProjections::toTable() const {
    using enum ColumnType;
    Table table("authorities", {{"code", Text, Tr::tr("Code")},
                                {"name", Text, Tr::tr("Area")},
                                {"within", Text, Tr::tr("Within")},
                                {"first_year", Year, Tr::tr("First year")},
                                {"last_year", Year, Tr::tr("Last year")},
                                {"population", Number, Tr::tr("Population in the last year"), 0},
                                {"properties", Number, Tr::tr("Households in the last year"), 0}});
    for (const Area& area : areas) {
        const bool any = !area.households.empty();
        table.appendRow({area.code, area.name, area.parent < 0 ? QString() : areas[area.parent].name,
                         any ? area.households.begin()->first : blank,
                         any ? area.households.rbegin()->first : blank,
                         area.population.empty() ? blank : area.population.rbegin()->second,
                         any ? area.households.rbegin()->second : blank});
    }
    return table;
}

bool areOnsProjections(const QStringList& sheets) {
    return sheets.contains(householdsSheet) && sheets.contains(peopleSheet);
}

std::optional<AreaProjections> readAreaProjections(const QString& path, Problems& problems,
                                                   const ReadOptions& options) {
    Report whole(path, options, nullptr);
    AreaGatherer gatherer;
    const ReadResult result = whole.run([&] {
        const std::unique_ptr<Document> document = openDocument(path, whole);
        if (areOnsProjections(document->sheets()))
            gatherOns(*document, options, path, gatherer, whole.problems());
        else
            gatherTable(*document, options, path, gatherer, whole.problems());
    });
    problems.add(result.problems);
    if (!result.ok())
        return std::nullopt;
    AreaProjections projections{gatherer.take()};
    findParents(projections.areas);
    return projections;
}

} // namespace tapcast
