#include "core/io/project_tables.h"

#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/io/input_template.h"
#include "core/io/reading/kinds.h"
#include "core/io/reading/sheet_reader.h"
#include "core/io/table_writer.h"

#include <QDir>

#include <array>

namespace tapcast {

using namespace io;

namespace {

/// Gathers a project's tables from files or sheets, by their names.
class ProjectGatherer {
public:
    explicit ProjectGatherer(Problems& problems) : m_problems(problems) {}

    /// Null, with a warning or error, for a name that is no table's or is a second one for its table.
    const TableSchema* claim(const QString& name, const Place& place) {
        const auto named = [&name](const TableSchema& each) { return namesTable(name, each); };
        const auto schema = std::ranges::find_if(projectSchemas(), named);
        if (schema == projectSchemas().end()) {
            QStringList names;
            for (const TableSchema& each : projectSchemas())
                names << each.name;
            m_problems.warn(place, Tr::tr("No table is called \"%1\", so this was left out.").arg(name),
                            suggest(name, names));
            return nullptr;
        }
        if (m_claimed.contains(schema->name)) {
            m_problems.error(place, Tr::tr("This is a second %1 table.").arg(schema->name),
                             Tr::tr("Remove or rename one of the two."));
            return nullptr;
        }
        m_claimed << schema->name;
        return &*schema;
    }

    void add(const ReadResult& result) {
        m_found.add(result.problems);
        if (result.table.columnCount() > 0)
            m_project.setTable(result.table);
    }

    Project finish() {
        for (const Problem& problem : m_found) {
            // Where years are calendar years, a bare one has only one meaning.
            const bool moot = m_project.yearStyle() == YearStyle::Calendar &&
                              problem.severity == Severity::Note && problem.value.size() == 4 &&
                              parseYear(problem.value);
            if (!moot)
                m_problems.add(problem);
        }
        return m_project;
    }

private:
    Problems& m_problems;
    Problems m_found;
    Project m_project;
    QStringList m_claimed;
};

QFileInfoList tableFilesIn(const QString& folder) {
    return QDir(folder).entryInfoList({"*.csv", "*.tsv", "*.txt", "*.xlsx", "*.xls"}, QDir::Files,
                                      QDir::Name);
}

void gatherFolder(const QString& path, const ReadOptions& options, ProjectGatherer& gatherer) {
    for (const QFileInfo& file : tableFilesIn(path)) {
        const QString name = file.completeBaseName();
        // Excel keeps a lock file beside each workbook that it has open.
        if (name.startsWith("~$") || name.compare("readme", Qt::CaseInsensitive) == 0)
            continue;
        if (const TableSchema* schema = gatherer.claim(name, {.file = file.filePath()}))
            gatherer.add(readTable(schema->name, file.filePath(), options));
    }
}

void gatherWorkbook(const QString& path, const ReadOptions& options, ProjectGatherer& gatherer) {
    Report whole(path, options, nullptr);
    gatherer.add(whole.run([&] {
        const std::unique_ptr<Document> document = openDocument(path, whole);
        if (document->sheets() == QStringList{QString()}) {
            throw Refusal{Tr::tr("This is one table, not a project."),
                          Tr::tr("Name its folder, or a workbook with a sheet for each table.")};
        }
        for (int sheet = 0; sheet < document->sheets().size(); ++sheet) {
            const QString& name = document->sheets()[sheet];
            if (name == guideSheet || name == settingKeysSheet || !document->rows(sheet)->next())
                continue;
            if (const TableSchema* schema = gatherer.claim(name, {.file = path, .sheet = name})) {
                Report report(path, options, nullptr);
                gatherer.add(report.run([&] { readSheet(*document, sheet, *schema, report); }));
            }
        }
    }));
}

} // namespace

Project readProjectTables(const QString& path, Problems& problems, const ReadOptions& options) {
    ReadOptions shared;
    shared.encoding = options.encoding;
    shared.separator = options.separator;
    shared.yearIs = options.yearIs;
    shared.all = {.decimal = options.all.decimal, .dateOrder = options.all.dateOrder};
    ProjectGatherer gatherer(problems);
    (QFileInfo(path).isDir() ? gatherFolder : gatherWorkbook)(path, shared, gatherer);
    return gatherer.finish();
}

bool holdsProject(const QString& path) {
    QStringList names;
    if (QFileInfo(path).isDir()) {
        for (const QFileInfo& file : tableFilesIn(path))
            names << file.completeBaseName();
    } else if (QFileInfo(path).isFile() && path.endsWith(".xlsx", Qt::CaseInsensitive)) {
        Report report(path, {}, nullptr);
        report.run([&] { names = openDocument(path, report)->sheets(); });
    }
    return std::ranges::all_of(std::array{tables::annualReturn, tables::growth},
                               [&names](const QString& table) {
                                   return std::ranges::any_of(names, [&table](const QString& name) {
                                       return namesTable(name, *findSchema(table));
                                   });
                               });
}

bool writeProjectFolder(const Project& project, const QString& folder, Problems& problems) {
    std::vector<Table> filled;
    for (const TableSchema& schema : projectSchemas()) {
        // A table that is now empty must not leave its old rows behind.
        if (!project.table(schema.name).isEmpty() || QDir(folder).exists(schema.name + ".csv"))
            filled.push_back(project.table(schema.name));
    }
    return writeCsvFolder(filled, folder, problems);
}

} // namespace tapcast
