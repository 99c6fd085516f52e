#include "core/store/study_tables.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace tapcast {
namespace {

/// In the order of ColumnType. A year is stored as the year it starts in, so its style is part of its type.
const QStringList typeNames = {"text", "number", "year", "date", "time", "calendar_year"};
constexpr int calendarYearType = 5;
const QString inputRole = QStringLiteral("input");
const QString resultRole = QStringLiteral("result");
const QString publishedRole = QStringLiteral("published");

Table textTable(const QString& name, const QStringList& columns) {
    Table table(name, {});
    for (const QString& column : columns)
        table.addColumn(Column({column}));
    return table;
}

struct Listing {
    Table studies = textTable("studies", {"study", "kind"});
    Table options = textTable("study_options", {"study", "option", "value"});
    Table sources = textTable("study_sources", {"study", "table", "kind", "path", "sha256", "read_options"});
    Table columns = textTable("study_columns",
                              {"study", "role", "table", "stored_as", "column", "type", "title", "decimals"});
};

/// `wanted`, lengthened until neither SQL nor a file system would mistake it for one of `taken`.
QString claimName(QString wanted, QStringList& taken) {
    while (wanted.isEmpty() || taken.contains(wanted, Qt::CaseInsensitive))
        wanted += '_';
    taken << wanted;
    return wanted;
}

/// Lists `table`'s columns, and returns it under `storedAs`.
Table listed(const Study& study, const QString& role, const Table& table, const QString& storedAs,
             Table& columns) {
    Table stored = table;
    stored.setName(storedAs);
    QStringList taken;
    for (int index = 0; index < table.columnCount(); ++index) {
        const ColumnHeading& heading = table.column(index).heading();
        const bool calendar = heading.type == ColumnType::Year && table.yearStyle() == YearStyle::Calendar;
        columns.appendRow({study.name, role, table.name(), storedAs, heading.name,
                           typeNames[calendar ? calendarYearType : static_cast<int>(heading.type)],
                           heading.title,
                           heading.decimals < 0 ? QString() : QString::number(heading.decimals)});
        stored.setHeading(index, {claimName(heading.name, taken), heading.type});
    }
    return stored;
}

/// Rebuilds the studies from their listing, row by row.
class StudyAssembler {
public:
    StudyAssembler(const StoredTableReader& read, Problems& problems) : m_read(read), m_problems(problems) {}

    void assemble(Project& project) {
        const Listing shapes;
        const std::optional<Table> studies = m_read(shapes.studies);
        if (!studies)
            return;
        addStudies(*studies);
        addOptions(required(shapes.options));
        addSources(required(shapes.sources));
        addTables(required(shapes.columns));
        for (const Study& study : m_studies)
            project.setStudy(study);
        project.setPublished(m_publication.tables);
    }

private:
    Table required(const Table& shape) {
        const std::optional<Table> table = m_read(shape);
        if (!table)
            m_problems.error({.table = shape.name()}, Tr::tr("This table of the studies is missing."),
                             Tr::tr("Open a copy from before it was removed."));
        return table.value_or(shape);
    }

    Study* owner(const Table& table, qsizetype row) {
        const QString& name = table.column("study").text(row);
        const qsizetype index = m_names.indexOf(name);
        if (index < 0)
            m_problems.error(table.place(row, "study"), Tr::tr("There is no study \"%1\".").arg(name),
                             suggest(name, m_names), name);
        return index < 0 ? nullptr : &m_studies[index];
    }

    void addStudies(const Table& table) {
        for (qsizetype row = 0; row < table.rowCount(); ++row) {
            const QString name = table.text(row, 0);
            if (name.isEmpty() || m_names.contains(name, Qt::CaseInsensitive)) {
                m_problems.error(table.place(row, "study"), Tr::tr("This study has no name of its own."),
                                 Tr::tr("Give each study a different name."), name);
                continue;
            }
            m_names << name;
            m_studies.push_back({name, table.text(row, 1)});
        }
    }

    void addOptions(const Table& table) {
        for (qsizetype row = 0; row < table.rowCount(); ++row) {
            if (Study* study = owner(table, row))
                study->options.insert(table.text(row, 1), table.text(row, 2));
        }
    }

    void addSources(const Table& table) {
        for (qsizetype row = 0; row < table.rowCount(); ++row) {
            const auto cell = [&](int column) { return table.text(row, column); };
            if (Study* study = owner(table, row))
                study->sources.append({cell(1), cell(2), cell(3), cell(4), cell(5)});
        }
    }

    Table shapeOf(const Table& columns, const QString& storedAs) {
        constexpr int mostDecimals = 17;
        Table shape(storedAs, {});
        for (qsizetype row = 0; row < columns.rowCount(); ++row) {
            const auto cell = [&](const QString& name) { return columns.column(name).text(row); };
            if (cell("stored_as") != storedAs)
                continue;
            const qsizetype type = typeNames.indexOf(cell("type"));
            if (type < 0)
                m_problems.error(columns.place(row, "type"),
                                 Tr::tr("\"%1\" is not known here.").arg(cell("type")),
                                 suggest(cell("type"), typeNames), cell("type"));
            if (type == calendarYearType)
                shape.setYearStyle(YearStyle::Calendar);
            const int decimals =
                cell("decimals").isEmpty() ? -1 : std::min(cell("decimals").toInt(), mostDecimals);
            shape.addColumn(
                Column({cell("column"),
                        type == calendarYearType ? ColumnType::Year
                                                 : static_cast<ColumnType>(std::max<qsizetype>(type, 0)),
                        cell("title"), decimals}));
        }
        return shape;
    }

    void addTables(const Table& columns) {
        QStringList seen;
        for (qsizetype row = 0; row < columns.rowCount(); ++row) {
            const QString& storedAs = columns.column("stored_as").text(row);
            if (seen.contains(storedAs))
                continue;
            Study* study =
                columns.column("role").text(row) == publishedRole ? &m_publication : owner(columns, row);
            if (!study)
                continue;
            seen << storedAs;
            Table table = required(shapeOf(columns, storedAs));
            table.setName(columns.column("table").text(row));
            (columns.column("role").text(row) == resultRole ? study->results : study->tables)
                .push_back(table);
        }
    }

    const StoredTableReader& m_read;
    Problems& m_problems;
    QStringList m_names;
    std::vector<Study> m_studies;
    Study m_publication;
};

} // namespace

std::vector<Table> storedStudyTables(const Project& project) {
    if (project.studies().isEmpty() && project.published().empty())
        return {};
    static const QRegularExpression unsafe("[^A-Za-z0-9]+");
    Listing listing;
    std::vector<Table> stored;
    QStringList taken;
    for (const Study& study : project.studies()) {
        listing.studies.appendRow({study.name, study.kind});
        for (auto option = study.options.begin(); option != study.options.end(); ++option)
            listing.options.appendRow({study.name, option.key(), option.value()});
        for (const StudySource& source : study.sources)
            listing.sources.appendRow(
                {study.name, source.table, source.kind, source.path, source.sha256, source.readOptions});
        const auto store = [&](const QString& role, const Table& table) {
            const QString name = QString("study_%1_").arg(listing.studies.rowCount()) +
                                 table.name().left(60).replace(unsafe, "_");
            stored.push_back(listed(study, role, table, claimName(name, taken), listing.columns));
        };
        for (const Table& table : study.tables)
            store(inputRole, table);
        for (const Table& table : study.results)
            store(resultRole, table);
    }
    for (const Table& table : project.published()) {
        const QString name = "published_" + table.name().left(60).replace(unsafe, "_");
        stored.push_back(listed({}, publishedRole, table, claimName(name, taken), listing.columns));
    }
    stored.insert(stored.begin(), {listing.studies, listing.options, listing.sources, listing.columns});
    return stored;
}

void addStoredStudies(Project& project, const StoredTableReader& read, Problems& problems) {
    StudyAssembler(read, problems).assemble(project);
}

} // namespace tapcast
