#include "ui/studies/reading_dialog.h"

#include "core/base/tr.h"
#include "core/io/unit.h"
#include "ui/display.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QProgressBar>
#include <QPushButton>

#include <numeric>

namespace tapcast {
namespace {

Table previewOf(const ReadResult& result) {
    Table table("file", {{"line", ColumnType::Number, Tr::tr("Line"), 0}});
    for (const PreviewRow& row : result.preview) {
        while (table.columnCount() <= row.cells.size())
            table.addColumn(Column({'#' + QString::number(table.columnCount())}, table.rowCount()));
        std::vector<Cell> cells = {static_cast<double>(row.line)};
        cells.insert(cells.end(), row.cells.begin(), row.cells.end());
        table.appendRow(cells);
    }
    return table;
}

Table firstRowsOf(const Table& table) {
    QList<qsizetype> rows(std::min<qsizetype>(table.rowCount(), 100));
    std::iota(rows.begin(), rows.end(), 0);
    return table.selected(rows);
}

template <class Enum>
QString wordOf(const std::optional<Enum>& value, const QStringList& words) {
    return value ? words[static_cast<int>(*value)] : QString();
}

class ReadingDialog : public QDialog {
public:
    ReadingDialog(QWidget* parent, JobMonitor& jobs, QString kind, QString path)
        : QDialog(parent), m_kind(std::move(kind)), m_path(std::move(path)), m_form(new QFormLayout),
          m_file(new ResultTable(Tr::tr("The file"))), m_understood(new ResultTable(Tr::tr("As understood"))),
          m_size(headingLabel(Tr::tr("As understood"))), m_problems(new QPlainTextEdit),
          m_bar(new QProgressBar), m_runner(jobs) {
        setWindowTitle(Tr::tr("Load %1").arg(QFileInfo(m_path).fileName()));
        resize(1000, 600);
        m_problems->setReadOnly(true);
        m_problems->setTabChangesFocus(true);
        m_problems->setAccessibleName(Tr::tr("Problems"));
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
        m_load = buttons->addButton(Tr::tr("Load"), QDialogButtonBox::AcceptRole);
        QBoxLayout* tables = column({headingLabel(Tr::tr("The file")), stretched(m_file, 3), m_size,
                                     stretched(m_understood, 3), stretched(m_problems, 2)},
                                    4);
        setLayout(column({stretched(splitter(Qt::Horizontal, scrolling(m_form), inWidget(tables), 34, 66)),
                          row({m_bar, stretched(buttons)})}));
        layout()->setContentsMargins(14, 14, 14, 14);
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(&jobs, &JobMonitor::progressed, m_bar,
                [this](double fraction) { m_bar->setValue(qRound(100 * fraction)); });
        read();
    }

    ReadResult takeResult() { return std::move(m_result); }

private:
    void read() {
        m_load->setEnabled(false);
        m_bar->setValue(0);
        m_bar->show();
        // Two copies of a large table might not fit.
        m_result.table = {};
        const auto work = [kind = m_kind, path = m_path, options = m_options](const Progress& progress) {
            return readTable(kind, path, options, &progress);
        };
        m_runner.start(work, [this](ReadResult result) {
            m_result = std::move(result);
            showResult();
        });
    }

    void showResult() {
        m_bar->hide();
        m_load->setEnabled(m_result.ok() && !m_result.table.isEmpty());
        m_file->setTable(previewOf(m_result));
        m_understood->setTable(firstRowsOf(m_result.table));
        m_size->setText(Tr::tr("As understood: %1 rows")
                            .arg(displayNumber(static_cast<double>(m_result.table.rowCount()), 0)));
        QStringList lines;
        for (Problem problem : m_result.problems.tidied()) {
            problem.place = {.row = problem.place.row, .column = problem.place.column};
            lines << describe(problem);
        }
        m_problems->setPlainText(lines.join('\n'));
        showChoices();
    }

    void showChoices() {
        const QString focused = focusWidget() ? focusWidget()->accessibleName() : QString();
        while (m_form->rowCount() > 0)
            m_form->removeRow(0);
        addQuestions();
        if (m_result.sheets.size() > 1)
            addChoice(Tr::tr("Sheet"), "sheet", {}, choicesOf(m_result.sheets), m_result.inferred.sheet);
        for (const ColumnSchema& field : schemaOfKind(m_kind)->columns)
            addField(field);
        addUnit();
        addChoice(Tr::tr("Decimal mark"), "decimal", {},
                  {{"point", Tr::tr("Point: 1.5")}, {"comma", Tr::tr("Comma: 1,5")}},
                  wordOf(m_options.all.decimal, {"point", "comma"}));
        addChoice(Tr::tr("Dates"), "date-order", {},
                  {{"dmy", Tr::tr("Day first")}, {"mdy", Tr::tr("Month first")}},
                  wordOf(m_options.all.dateOrder, {"dmy", "mdy"}));
        addChoice(Tr::tr("Encoding"), "encoding", {}, choicesOf({"UTF-8", "windows-1252", "UTF-16LE"}),
                  m_result.inferred.encoding);
        std::vector<SettingWord> lines = {{"0", Tr::tr("None")}};
        for (const PreviewRow& each : m_result.preview)
            lines.push_back({QString::number(each.line), Tr::tr("Line %1").arg(each.line)});
        const std::optional<int> header = m_result.inferred.headerRow;
        addChoice(Tr::tr("Headings"), "header-row", {}, lines, header ? QString::number(*header) : QString());
        for (QComboBox* box : findChildren<QComboBox*>()) {
            if (box->accessibleName() == focused)
                box->setFocus();
        }
    }

    void addQuestions() {
        for (const Question& question : m_result.questions) {
            // A field's column has a list of its own below.
            if (question.option == "column")
                continue;
            std::vector<SettingWord> choices;
            for (const Choice& choice : question.choices)
                choices.push_back({choice.value, choice.label});
            m_form->addRow(plainLabel(question.text, LabelRole::Error));
            addChoice(Tr::tr("Answer"), question.option, {}, choices, {}, Tr::tr("Choose…"));
        }
    }

    void addField(const ColumnSchema& field) {
        const QString& name = field.heading.name;
        const bool optional = field.need == Need::Optional;
        std::vector<SettingWord> choices = choicesOf(m_result.headings);
        if (optional)
            choices.insert(choices.begin(), {{}, Tr::tr("None")});
        const QString current = m_result.inferred.fields.value(name).heading.value_or(QString());
        addChoice(field.heading.label(), "column", name + '=', choices, current,
                  optional ? QString() : Tr::tr("Choose…"));
    }

    void addUnit() {
        if (m_kind != kinds::billing && m_kind != kinds::flows)
            return;
        const bool billing = m_kind == kinds::billing;
        const QStringList units =
            (billing ? usualUnits(Dimension::Volume) : QStringList()) + usualUnits(Dimension::Flow);
        const QString found = m_result.inferred.fields.value(billing ? "use" : "flow").unit;
        addChoice(Tr::tr("Unit"), "unit", billing ? "use=" : "", choicesOf(units),
                  found.isEmpty() ? m_options.all.unit : found,
                  billing ? Tr::tr("Daily use, unit not stated") : Tr::tr("As the headings say"));
    }

    /// `unset` stands first while there is no `current` value.
    void addChoice(const QString& label, const QString& option, const QString& prefix,
                   std::vector<SettingWord> choices, const QString& current,
                   const QString& unset = Tr::tr("Work it out")) {
        const bool offersUnset = current.isEmpty() && !unset.isEmpty();
        if (offersUnset)
            choices.insert(choices.begin(), {{}, unset});
        auto* box = new ChoiceBox([this, option, prefix, offersUnset](const QString& word) {
            if (offersUnset && word.isEmpty())
                return;
            m_options.set(option, prefix + word);
            read();
        });
        box->setChoices(std::move(choices), current);
        m_form->addRow(fieldLabel(label, box), box);
        box->show();
    }

    QString m_kind;
    QString m_path;
    ReadOptions m_options;
    ReadResult m_result;
    QFormLayout* m_form;
    ResultTable* m_file;
    ResultTable* m_understood;
    QLabel* m_size;
    QPlainTextEdit* m_problems;
    QProgressBar* m_bar;
    QPushButton* m_load;
    JobRunner m_runner;
};

} // namespace

std::optional<ReadResult> askToRead(QWidget* parent, JobMonitor& jobs, const QString& kind,
                                    const QString& path) {
    ReadingDialog dialog(parent, jobs, kind, path);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.takeResult()) : std::nullopt;
}

} // namespace tapcast
