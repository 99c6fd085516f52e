#include "core/base/tr.h"
#include "core/review/item_words.h"
#include "ui/charts/table_chart.h"
#include "ui/pages/page.h"
#include "ui/panels/table_editor.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/result_table.h"

namespace tapcast {
namespace {

class DataPage : public QWidget {
public:
    DataPage(Workspace& workspace, const QString& table)
        : m_editor(new TableEditor(workspace, table)), m_chart(new ChartView),
          m_column(new ChoiceBox([this](const QString&) { plot(); })), m_runner(workspace.jobs()) {
        QWidget* right = inWidget(column(
            {row({fieldLabel(Tr::tr("Plot"), m_column), stretched(m_column)}), stretched(m_chart)}, 4));
        setLayout(row({splitter(Qt::Horizontal, m_editor, right, 60, 40)}));
        connect(m_editor, &TableEditor::filterChanged, this, &DataPage::plot);
        workspace.follow(this, Workspace::Edits, [this] { plot(); });
    }

private:
    void plot() {
        const Table rows = m_editor->visibleRows();
        m_column->setChoices(plottableChoices(rows),
                             rows.indexOf(m_column->word()) >= 0 ? m_column->word() : QString());
        m_column->setEnabled(m_column->count() > 0);
        m_runner.start([rows, index = rows.indexOf(m_column->word())](
                           const Progress&) { return tableChart(rows, index); },
                       [this](Chart chart) { m_chart->setChart(std::move(chart)); });
    }

    TableEditor* m_editor;
    ChartView* m_chart;
    ChoiceBox* m_column;
    JobRunner m_runner;
};

/// Any table, as the project file holds it.
class TablesPage : public QWidget, public Revealer {
public:
    explicit TablesPage(Workspace& workspace)
        : m_workspace(workspace), m_box(new ChoiceBox([this](const QString& name) { open(name); }, 24)),
          m_help(captionLabel({})) {
        setLayout(column({row({fieldLabel(Tr::tr("Table"), m_box), m_box, stretched(m_help)})}));
        open(tables::settings);
    }

    bool reveal(const Place& place) override {
        if (findSchema(place.table))
            open(place.table);
        return m_editor->reveal(place);
    }

private:
    void open(const QString& name) {
        std::vector<SettingWord> choices;
        for (const TableSchema& schema : projectSchemas()) {
            if (schema.name != tables::history)
                choices.push_back({schema.name, schema.title});
        }
        m_box->setChoices(choices, name);
        m_help->setText(findSchema(name)->help);
        delete m_editor;
        m_editor = new TableEditor(m_workspace, name);
        layout()->addWidget(m_editor);
        static_cast<QBoxLayout*>(layout())->setStretchFactor(m_editor, 1);
    }

    Workspace& m_workspace;
    ChoiceBox* m_box;
    QLabel* m_help;
    TableEditor* m_editor = nullptr;
};

QWidget* historyPage(Workspace& workspace) {
    auto* table = new ResultTable(Tr::tr("History"));
    QLabel* hint = plainLabel(Tr::tr("Nothing has been edited yet."), LabelRole::Own);
    workspace.follow(table, Workspace::Edits, [&workspace, table, hint] {
        table->setTable(itemsInWords(workspace.project().table(tables::history), workspace.project()));
        table->scrollToBottom();
        hint->setVisible(table->table().isEmpty());
    });
    return inWidget(column({hint, stretched(table)}));
}

const PageRegistration returnsRegistration([] { return dataPage("returns", tables::annualReturn, 10); });
const PageRegistration growthRegistration([] { return dataPage("growth", tables::growth, 20); });
const PageRegistration planRegistration([] {
    Page page = dataPage("metering-plan", tables::metering, 30);
    page.title = Tr::tr("Metering plan");
    return page;
});
const PageRegistration historyRegistration([] {
    return Page{"history",  Section::Review, 80, Tr::tr("History"), findSchema(tables::history)->help,
                historyPage};
});
const PageRegistration tablesRegistration([] {
    return Page{"tables",
                Section::Review,
                90,
                Tr::tr("All tables"),
                Tr::tr("Everything that you have entered, as the project file holds it."),
                [](Workspace& workspace) { return new TablesPage(workspace); }};
});

} // namespace

Page dataPage(const QString& name, const QString& table, int order) {
    const TableSchema* schema = findSchema(table);
    return {name,         Section::Data,
            order,        schema->title,
            schema->help, [table](Workspace& workspace) { return new DataPage(workspace, table); },
            {table}};
}

} // namespace tapcast
