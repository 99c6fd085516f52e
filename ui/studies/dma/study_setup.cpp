#include "ui/studies/dma/study_setup.h"

#include "core/base/tr.h"
#include "ui/display.h"
#include "ui/studies/study_files.h"
#include "ui/studies/study_options.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QGridLayout>
#include <QPushButton>
#include <QToolButton>

namespace tapcast {
namespace {

QLayout* optionEditor(StudyHost& host, const StudyOption& option) {
    if (option.valueName.isEmpty()) {
        QWidget* box = switchOption(host, option.name, option.label);
        box->setToolTip(plainTip(option.help));
        return column({spring(), box});
    }
    const QString unset = Tr::tr("Not set");
    if (const std::optional<double> fallback = parseNumber(option.fallback))
        return labelled(option.label,
                        numberOption(
                            host, option.name, [value = *fallback] { return value; }, -1e12),
                        option.help);
    if (option.choices.empty())
        return labelled(option.label,
                        textOption(host, option.name, option.fallback.isEmpty() ? unset : option.fallback),
                        option.help);
    std::vector<SettingWord> choices = choicesOf(option.choices);
    if (option.fallback.isEmpty())
        choices.insert(choices.begin(), {QString(), unset});
    return labelled(option.label, choiceOption(host, option.name, choices), option.help);
}

void loadCensusMap(StudyHost& host, QWidget* parent, const QString& title) {
    const QString path = askOpenPath(parent, title, {Tr::tr("GeoJSON (*.geojson *.json)")});
    if (path.isEmpty())
        return;
    StudyData map;
    waitFor([&, census = host.study().table("census")] {
        map.table = profiling::readUnits(path, census, map.problems);
    });
    if (!map.problems.empty())
        showProblems(parent, title, map.problems);
    if (map.ok())
        host.load(map, false, false);
}

QLayout* inputLine(StudyView& view, const StudyInput& input) {
    StudyHost& host = view.host();
    QLabel* name = plainLabel({});
    QToolButton* load = flatButton(Tr::tr("Load…"), Tr::tr("Load %1").arg(input.label), [&host, input, name] {
        if (input.kind.isEmpty())
            loadCensusMap(host, name, input.label);
        else if (const std::optional<StudyData> data =
                     askForStudyData(name, host.workspace(), input.kind, input.name))
            host.load(*data, false, false);
    });
    QToolButton* save =
        flatButton(Tr::tr("Export…"), Tr::tr("Export %1").arg(input.label), [&host, input, name] {
            exportTables(name, input.name,
                         [table = host.study().table(input.name)] { return std::vector{table}; });
        });
    QToolButton* remove = flatButton(Tr::tr("Remove"), Tr::tr("Remove %1").arg(input.label), [&host, input] {
        host.edit(Tr::tr("Remove %1").arg(input.label), [&](Study& study) { study.removeTable(input.name); });
    });
    view.follow(name, [&host, input, name, load, save, remove] {
        const qsizetype rows = host.study().table(input.name).rowCount();
        const QString state = host.study().isLinked(input.name) ? Tr::tr("linked")
                              : rows > 0 ? Tr::tr("%1 rows").arg(displayNumber(static_cast<double>(rows), 0))
                                         : Tr::tr("none");
        name->setText(input.label + ": " + state);
        load->setEnabled(host.hasData());
        save->setEnabled(rows > 0);
        remove->setEnabled(host.hasData() && host.study().has(input.name));
    });
    return column({row({stretched(name), load, save, remove}, 0), captionLabel(input.help)}, 0);
}

} // namespace

QWidget* studySetup(StudyView& view, const std::vector<StudyOption>& options,
                    const std::vector<StudyInput>& inputs) {
    constexpr int across = 3;
    auto* grid = new QGridLayout;
    grid->setSpacing(10);
    for (int index = 0; index < std::ssize(options); ++index) {
        grid->addLayout(optionEditor(view.host(), options[index]), index / across, index % across);
        grid->setColumnStretch(index % across, 1);
    }
    QBoxLayout* lines = column({headingLabel(Tr::tr("Further tables"))});
    for (const StudyInput& input : inputs)
        lines->addLayout(inputLine(view, input));
    lines->addStretch();
    return scrolling(
        row({stretched(column({headingLabel(Tr::tr("Options")), grid, spring()}), 55), stretched(lines, 45)},
            28));
}

void reviseSideTable(StudyHost& host, const QString& action, const Table& rows,
                     const std::function<bool(const Table&, qsizetype)>& replaces) {
    host.edit(action, [&](Study& study) {
        const Table before = study.table(rows.name());
        Table after = rows.selected({});
        // By way of text, since a table that came from a file may have other headings and types.
        std::vector<Field> fields;
        for (const Column& column : rows.columns())
            fields.push_back(column.name() == "dma" ? dmaField(before) : Field(before, {column.name()}));
        for (qsizetype row = 0; row < before.rowCount(); ++row) {
            std::vector<Cell> cells;
            cells.reserve(fields.size());
            for (int index = 0; index < rows.columnCount(); ++index)
                cells.push_back(rows.column(index).isText() ? Cell(fields[index].text(row))
                                                            : Cell(fields[index].number(row)));
            after.appendRow(cells);
        }
        after = after.filtered([&](qsizetype row) { return !replaces(after, row); });
        after.appendRows(rows);
        study.removeTable(rows.name());
        if (!after.isEmpty())
            study.setTable(after);
    });
}

QLayout* patternExportButtons(StudyView& view) {
    QPushButton* table = pushButton(Tr::tr("Export patterns…"), [&view] {
        exportTables(qobject_cast<QWidget*>(view.host().parent()), "patterns",
                     [patterns = view.result("patterns")] { return std::vector{patterns}; });
    });
    QPushButton* epanet = pushButton(Tr::tr("Export for EPANET…"), [&view, table] {
        const QString title = Tr::tr("Export for EPANET");
        const QString path = askSavePath(table, title, "patterns.inp", {Tr::tr("EPANET input (*.inp)")});
        Problems problems;
        if (!path.isEmpty())
            waitFor(
                [&, patterns = view.result("patterns")] { writeEpanetPatterns(patterns, path, problems); });
        if (!problems.empty())
            showProblems(table, title, problems);
    });
    for (QPushButton* button : {table, epanet})
        view.follow(button, [&view, button] { button->setEnabled(!view.result("patterns").isEmpty()); });
    return row({table, epanet});
}

} // namespace tapcast
