#include "core/base/tr.h"
#include "core/project/regression.h"
#include "core/studies/regression/method_matrix.h"
#include "ui/display.h"
#include "ui/models/grid_model.h"
#include "ui/pages/page.h"
#include "ui/theme.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/grid_view.h"
#include "ui/widgets/labels.h"

#include <QHeaderView>
#include <QPushButton>

#include <algorithm>

namespace tapcast::regression {
namespace {

/// One level of concern: a row for each criterion, and its weight and each method's score across.
class MatrixModel : public GridModel, public EditableGrid {
public:
    MatrixModel(Workspace& workspace, QObject* parent) : GridModel(parent), m_workspace(workspace) {}

    const ScoreSheet& sheet() const { return m_sheet; }

    void show(const QString& concern) {
        const ScoreSheet next =
            sheetOf(completedMatrix(m_workspace.project().table(tables::methodMatrix)), concern);
        replaceContents(static_cast<int>(next.criteria.size()), static_cast<int>(next.methods.size()) + 1,
                        [&] { m_sheet = next; });
    }

    void edit(const QString& action, const std::function<void(ScoreSheet&)>& change) {
        ScoreSheet sheet = m_sheet;
        change(sheet);
        m_workspace.document().edit(action, [&sheet](Project& project) {
            project.setTable(withSheet(project.table(tables::methodMatrix), sheet));
        });
    }

    QVariant data(const QModelIndex& cell, int role) const override {
        const double value = m_sheet.cells[cell.row()][cell.column()];
        const std::array ratings = {Tr::tr("red"), Tr::tr("amber"), Tr::tr("green")};
        const std::array hues = {5, 1, 2};
        const auto rating = static_cast<size_t>(ratingOf(value));
        if (role == Qt::DisplayRole || role == Qt::EditRole || role == ClipboardRole)
            return editableNumber(value);
        if (role == Qt::TextAlignmentRole)
            return Qt::AlignCenter;
        if (role == Qt::BackgroundRole && cell.column() > 0) {
            QColor colour = colours().series(hues.at(rating));
            colour.setAlphaF(rating == 0 ? 0.5F : 0.3F);
            return colour;
        }
        return (role == Qt::ToolTipRole || role == Qt::AccessibleDescriptionRole) && cell.column() > 0
                   ? ratings.at(rating)
                   : QVariant();
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole)
            return {};
        if (orientation == Qt::Vertical)
            return m_sheet.criteria.value(section);
        QString name = m_sheet.methods.value(section - 1, Tr::tr("Weight"));
        return name.contains(' ') ? name.replace(name.lastIndexOf(' '), 1, '\n') : name;
    }

    Qt::ItemFlags flags(const QModelIndex& cell) const override {
        return GridModel::flags(cell) | Qt::ItemIsEditable;
    }
    bool setData(const QModelIndex& cell, const QVariant& value, int /*role*/) override {
        return enter(cell, value.toString());
    }
    void paste(const QModelIndex& corner, const QString& text) override {
        if (text.isEmpty()) {
            emit m_workspace.said(Tr::tr("There is nothing to paste."));
            return;
        }
        const std::optional<QString> cells = withoutOwnHeadings(*this, text);
        enter(cells ? index(0, 0) : corner, cells.value_or(text));
    }

    void clear(const QModelIndexList& cells) override {
        edit(Tr::tr("Clear scores"), [&cells](ScoreSheet& sheet) {
            for (const QModelIndex& cell : cells)
                sheet.cells[cell.row()][cell.column()] = 0;
        });
    }

private:
    bool enter(const QModelIndex& corner, const QString& text) {
        std::vector<std::vector<double>> cells = m_sheet.cells;
        int row = corner.row();
        for (const QString& line : clipboardLines(text)) {
            int column = corner.column();
            for (const QString& field : line.split('\t')) {
                const double value = field.trimmed().isEmpty() ? 0 : typedNumber(field).value_or(blank);
                if (!corner.isValid() || row >= rowCount() || column >= columnCount() ||
                    !(value >= 0 && (column == 0 || value <= 10))) {
                    emit m_workspace.said(
                        Tr::tr("\"%1\" does not fit there. Weights are 0 or more, and scores from 0 to 10.")
                            .arg(field));
                    return false;
                }
                cells[row][column++] = value;
            }
            ++row;
        }
        edit(Tr::tr("Change the method matrix"), [&cells](ScoreSheet& sheet) { sheet.cells = cells; });
        return true;
    }

    Workspace& m_workspace;
    ScoreSheet m_sheet;
};

Chart rankingChart(const ScoreSheet& sheet) {
    Problems problems;
    const Table ranking = rankMethods(withSheet({}, sheet), problems);
    if (problems.hasErrors() || ranking.isEmpty())
        return emptyChart(describe(problems));
    Chart chart{.title = Tr::tr("Weighted scores"),
                .x = {Tr::tr("Method")},
                .y = {Tr::tr("Score"), AxisKind::Number, 0, true},
                .table = ranking};
    Series bars{.mark = Mark::Bars};
    QStringList best;
    for (qsizetype row = 0; row < ranking.rowCount(); ++row) {
        chart.x.names << ranking.column("method").text(row);
        bars.append(static_cast<double>(row), ranking.column("score").number(row));
        if (ranking.column("rank").number(row) == 1)
            best << chart.x.names.back();
    }
    bars.name = Tr::tr("Weight × score, summed");
    chart.series = {bars};
    chart.headline =
        Tr::tr("Best, with %1: %2.").arg(displayNumber(std::ranges::max(bars.y)), best.join(", "));
    return chart;
}

QPushButton* addButton(MatrixModel* model, QWidget* parent, const QString& label,
                       void (ScoreSheet::*add)(const QString&)) {
    return pushButton(label + u'…', [=] {
        const auto objection = [model](const QString& name) {
            const bool taken = (model->sheet().methods + model->sheet().criteria)
                                   .contains(name.trimmed(), Qt::CaseInsensitive);
            return taken || name.trimmed().isEmpty() ? Tr::tr("It needs a name of its own.") : QString();
        };
        if (const std::optional<QString> name = askText(parent, label, Tr::tr("Name"), {}, objection))
            model->edit(label, [&](ScoreSheet& sheet) { (sheet.*add)(name->trimmed()); });
    });
}

QWidget* methodPage(Workspace& workspace) {
    auto* grid = new GridView(Tr::tr("Scores of methods against criteria"));
    auto* model = new MatrixModel(workspace, grid);
    auto* chart = new ChartView;
    grid->setObjectName(tables::methodMatrix);
    grid->setModel(model);
    grid->verticalHeader()->show();
    grid->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    const auto show = [model, chart](const QString& concern) {
        model->show(concern);
        chart->setChart(rankingChart(model->sheet()));
    };
    auto* concerns = new ChoiceBox(show);
    QPushButton* remove = pushButton(Tr::tr("Remove method"), [model, grid] {
        if (const int column = grid->currentIndex().column(); column > 0 && model->columnCount() > 2)
            model->edit(Tr::tr("Remove a method"),
                        [column](ScoreSheet& sheet) { sheet.removeMethod(column - 1); });
    });
    QPushButton* restore = pushButton(Tr::tr("Back to published"), [model] {
        model->edit(Tr::tr("Restore the method matrix"), [](ScoreSheet& sheet) { sheet = {sheet.concern}; });
    });
    QWidget* page = inWidget(
        column({row({fieldLabel(Tr::tr("Level of concern"), concerns), concerns, spring(),
                     addButton(model, grid, Tr::tr("Add criterion"), &ScoreSheet::addCriterion),
                     addButton(model, grid, Tr::tr("Add method"), &ScoreSheet::addMethod), remove, restore}),
                stretched(splitter(Qt::Vertical, grid, chart, 54, 46))}));
    workspace.follow(page, Workspace::Edits, [&workspace, concerns, show] {
        const QStringList levels =
            completedMatrix(workspace.project().table(tables::methodMatrix)).column("concern").distinct();
        concerns->setChoices(choicesOf(levels),
                             levels.contains(concerns->word()) ? concerns->word() : levels.front());
        show(concerns->word());
    });
    return page;
}

const PageRegistration methodRegistration([] {
    return Page{"methods",
                Section::Studies,
                5,
                Tr::tr("Method choice"),
                Tr::tr("Score forecasting methods against weighted criteria. It starts from Thames Water's "
                       "matrices for WRMP19."),
                methodPage,
                {tables::methodMatrix}};
});

} // namespace
} // namespace tapcast::regression
