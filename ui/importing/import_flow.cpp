#include "ui/importing/import_flow.h"

#include "core/base/tr.h"
#include "core/io/import.h"
#include "core/io/input_template.h"
#include "ui/charts/table_chart.h"
#include "ui/importing/areas_dialog.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QCheckBox>
#include <QFileInfo>

#include <algorithm>

namespace tapcast {
namespace {

std::vector<SettingWord> importableTables() {
    std::vector<SettingWord> choices;
    for (const TableSchema& schema : projectSchemas()) {
        if (schema.role != TableRole::Record)
            choices.push_back({schema.name, schema.title});
    }
    return choices;
}

/// The table that the file is named for, or that takes most of its columns. Only the usual ones are tried: a
/// read can be slow.
QString likeliestTable(const ReadingSource& source) {
    if (const TableSchema* named = findSchema(QFileInfo(source.path).completeBaseName().toLower());
        named && named->role != TableRole::Record)
        return named->name;
    QString best = tables::annualReturn;
    qsizetype most = 0;
    for (const QString& name :
         {tables::annualReturn, tables::growth, tables::metering, tables::distributionInput, tables::weather,
          tables::options, tables::settings}) {
        const ReadResult read = source.read(name, {}, Progress());
        const auto isMapped = [](const FieldOptions& field) {
            return !field.heading.value_or(QString()).isEmpty();
        };
        const qsizetype mapped = std::ranges::count_if(read.inferred.fields, isMapped);
        const bool hasValues =
            !read.table.isEmpty() && (name == tables::settings || !plottableChoices(read.table).empty());
        const qsizetype lacking =
            std::ranges::count_if(findSchema(name)->columns, [&](const ColumnSchema& column) {
                return column.need != Need::Optional &&
                       !isMapped(read.inferred.fields.value(column.heading.name));
            });
        const qsizetype score = 2 * mapped + (hasValues ? 6 : -std::max<qsizetype>(lacking, 1));
        if (score > most) {
            most = score;
            best = name;
        }
    }
    return best;
}

/// Says beforehand what an import would do.
ReadingDialog::Check previewOfImport(const Project& project, ImportMode mode) {
    return [project, mode](const Table& table, Problems& problems) {
        const std::optional<ImportSummary> summary = importTable(project, table, mode, problems);
        if (summary && summary->removed > 0 && mode == ImportMode::Merge)
            problems.warn(
                {}, summary->toText(),
                Tr::tr("A series is replaced whole for its zone, so give the file every year to keep."));
        else if (summary)
            problems.note({}, summary->toText());
    };
}

void mergeIntoProject(QWidget* parent, Workspace& workspace, const Table& table, ImportMode mode,
                      const QString& sourceName) {
    Problems problems;
    std::optional<ImportSummary> summary;
    waitFor([&, project = workspace.project()] { summary = importTable(project, table, mode, problems); });
    const QString& title = findSchema(table.name())->title;
    if (!summary)
        return showProblems(parent, Tr::tr("Nothing was imported"), problems);
    workspace.document().edit(Tr::tr("Import %1 from %2").arg(title.toLower(), sourceName),
                              [&summary](Project& project) { project = summary->project; });
    emit workspace.placeWanted({.table = table.name(), .row = 1});
    emit workspace.said(summary->toText());
}

QString askForTableFile(QWidget* parent, const QString& title) {
    return askOpenPath(parent, title, {Tr::tr("Tables (*.csv *.tsv *.txt *.xlsx *.xls)")});
}

} // namespace

void importTable(QWidget* parent, Workspace& workspace, const ReadingSource& source, const QString& table) {
    QString kind = table;
    bool projections = false;
    waitFor([&] {
        const bool workbook = source.path.endsWith(".xlsx", Qt::CaseInsensitive) ||
                              source.path.endsWith(".xls", Qt::CaseInsensitive);
        projections = workbook && areOnsProjections(source.read(kinds::shares, {}, Progress()).sheets);
        if (kind.isEmpty() && !projections)
            kind = likeliestTable(source);
    });
    if (projections)
        return importAreas(parent, workspace, source.path);

    ReadingDialog dialog(parent, workspace.jobs(), source, kind);
    auto* into = new ChoiceBox([&dialog](const QString& name) { dialog.setKind(name); });
    into->setChoices(importableTables(), kind);
    dialog.addAbove(row({fieldLabel(Tr::tr("Into the table"), into), stretched(into)}));
    auto* replace = new QCheckBox(Tr::tr("Replace the whole table"));
    dialog.addBeside(replace);
    const auto mode = [replace] { return replace->isChecked() ? ImportMode::Replace : ImportMode::Merge; };
    const auto preview = [&] { dialog.setCheck(previewOfImport(workspace.project(), mode())); };
    QObject::connect(replace, &QCheckBox::toggled, &dialog, preview);
    preview();
    if (dialog.exec() == QDialog::Accepted)
        mergeIntoProject(parent, workspace, dialog.takeResult().table, mode(), source.name());
}

void askToImport(QWidget* parent, Workspace& workspace, const QString& table) {
    if (const QString path = askForTableFile(parent, Tr::tr("Import")); !path.isEmpty())
        importTable(parent, workspace, {path}, table);
}

void importAreas(QWidget* parent, Workspace& workspace, QString path) {
    const QString title =
        Tr::tr("The ONS household projections, or a table of area, year, population and properties");
    path = path.isEmpty() ? askForTableFile(parent, title) : path;
    if (path.isEmpty())
        return;
    Problems problems;
    std::optional<AreaProjections> projections;
    waitFor([&] { projections = readAreaProjections(path, problems); });
    if (!projections || problems.hasErrors())
        return showProblems(parent, Tr::tr("Nothing was imported"), problems);
    if (const std::optional<Table> growth =
            askForGrowthOfAreas(parent, *projections, workspace.project().zones()))
        mergeIntoProject(parent, workspace, *growth, ImportMode::Merge, ReadingSource{path}.name());
}

void askToWriteTemplate(QWidget* parent) {
    const QString title = Tr::tr("Save a blank input workbook");
    const QString path = askSavePath(parent, title, "inputs.xlsx", {Tr::tr("Workbook (*.xlsx)")});
    if (Problems problems; !path.isEmpty() && !writeInputTemplate(path, problems))
        showProblems(parent, title, problems);
}

} // namespace tapcast
