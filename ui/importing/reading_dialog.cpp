#include "ui/importing/reading_dialog.h"

#include "core/base/tr.h"
#include "core/io/import.h"
#include "ui/charts/chart_view.h"
#include "ui/charts/table_chart.h"
#include "ui/display.h"
#include "ui/importing/reading_form.h"
#include "ui/widgets/choice_box.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"
#include "ui/widgets/result_table.h"
#include "ui/widgets/tabs.h"

#include <QCryptographicHash>
#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>

#include <algorithm>

namespace tapcast {
namespace {

Table rawPreview(const ReadResult& result) {
    Table table("file", {{"row", ColumnType::Number, Tr::tr("Row"), 0}});
    for (const PreviewRow& row : result.preview) {
        while (table.columnCount() <= row.cells.size())
            table.addColumn(Column({'#' + QString::number(table.columnCount())}, table.rowCount()));
        std::vector<Cell> cells = {static_cast<double>(row.line)};
        cells.insert(cells.end(), row.cells.begin(), row.cells.end());
        table.appendRow(cells);
    }
    return table;
}

QString memoryKeyOf(const QString& kind, const ReadResult& firstRead) {
    const QByteArray layout = (firstRead.headings + firstRead.sheets).join('\n').toUtf8();
    return "mappings/" + kind + '/' +
           QCryptographicHash::hash(layout, QCryptographicHash::Sha256).toHex().left(24);
}

/// The form settles what the command line's options would, so remedies that name those are left out.
QString problemLines(const Problems& problems) {
    constexpr qsizetype mostLines = 200;
    QStringList lines;
    for (Problem problem : problems.tidied()) {
        problem.place = {.row = problem.place.row, .column = problem.place.column};
        if (problem.remedy.contains(" --") || problem.remedy.startsWith("--"))
            problem.remedy = Tr::tr("The lists on the left can change this.");
        if (lines.size() < mostLines)
            lines << describe(problem);
    }
    return lines.isEmpty() ? Tr::tr("The checks found nothing wrong.") : lines.join('\n');
}

} // namespace

QString ReadingSource::name() const {
    return path.isEmpty() ? Tr::tr("the clipboard") : QFileInfo(path).fileName();
}

ReadResult ReadingSource::read(const QString& kind, const ReadOptions& options,
                               const Progress& progress) const {
    return path.isEmpty() ? readClipboard(kind, copied, options, &progress)
                          : readTable(kind, path, options, &progress);
}

ReadingDialog::ReadingDialog(QWidget* parent, JobMonitor& jobs, ReadingSource source, const QString& kind)
    : QDialog(parent), m_source(std::move(source)), m_above(column({})), m_beside(row({})),
      m_form(new ReadingForm([this](const ReadOptions& options) { read(options); })),
      m_file(new ResultTable(Tr::tr("The file"))), m_understood(new ResultTable(Tr::tr("As understood"))),
      m_plotted(new ChoiceBox([this](const QString&) { plot(); })), m_chart(new ChartView),
      m_problems(new QPlainTextEdit), m_status(headingLabel({})), m_effect(plainLabel({})),
      m_forget(pushButton(Tr::tr("Forget my choices"), [this] { read({}); })), m_reader(jobs),
      m_plotter(jobs) {
    setWindowTitle(Tr::tr("Import from %1").arg(m_source.name()));
    resize(1180, 660);
    m_effect->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_problems->setReadOnly(true);
    m_problems->setTabChangesFocus(true);
    m_problems->setAccessibleName(Tr::tr("Checks"));
    m_forget->setAutoDefault(false);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_accept = buttons->addButton(Tr::tr("Import"), QDialogButtonBox::AcceptRole);
    m_accept->setDefault(true);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    QWidget* plotted = inWidget(
        column({row({fieldLabel(Tr::tr("Plot"), m_plotted), stretched(m_plotted)}), stretched(m_chart)}, 4));
    QWidget* lower = tabbed({{Tr::tr("Plot"), plotted}, {Tr::tr("The file as it is"), m_file}});
    QWidget* right = inWidget(
        column({m_status, stretched(splitter(Qt::Vertical, m_understood, lower, 32, 68)), m_problems}, 4));
    m_problems->setFixedHeight(fontMetrics().height() * 5);
    setLayout(column(
        {stretched(splitter(Qt::Horizontal, scrolling(column({m_above, m_form, spring()})), right, 37, 63)),
         row({m_forget, stretched(m_effect), m_beside, buttons})}));
    layout()->setContentsMargins(14, 12, 14, 12);
    setKind(kind);
}

void ReadingDialog::addAbove(QLayout* layout) {
    m_above->addLayout(layout);
}

void ReadingDialog::addBeside(QWidget* widget) {
    m_beside->addWidget(widget);
}

void ReadingDialog::setKind(const QString& kind) {
    m_kind = kind;
    m_memoryKey.clear();
    read({});
}

void ReadingDialog::setCheck(Check check) {
    m_check = std::move(check);
    read(m_options);
}

void ReadingDialog::read(const ReadOptions& options) {
    m_options = options;
    m_accept->setEnabled(false);
    m_status->setText(Tr::tr("Reading…"));
    // Two copies of a large table might not fit.
    m_result.table = {};
    m_understood->setTable({});
    const auto work = [source = m_source, kind = m_kind, check = m_check, options](const Progress& progress) {
        ReadResult result = source.read(kind, options, progress);
        if (result.ok())
            check(result.table, result.problems);
        return result;
    };
    m_reader.start(work, [this](ReadResult result) {
        m_result = std::move(result);
        if (m_memoryKey.isEmpty()) {
            m_memoryKey = memoryKeyOf(m_kind, m_result);
            const std::optional<ReadOptions> remembered =
                ReadOptions::fromText(QSettings().value(m_memoryKey).toString());
            if (remembered && *remembered != ReadOptions())
                return read(*remembered);
        }
        display();
    });
}

void ReadingDialog::display() {
    const Table& table = m_result.table;
    const bool ready = m_result.ok() && !table.isEmpty();
    const bool remembered =
        m_options != ReadOptions() && m_options.toText() == QSettings().value(m_memoryKey).toString();
    QString status =
        ready ? Tr::tr("Rows understood: %1").arg(displayNumber(static_cast<double>(table.rowCount()), 0))
              : Tr::tr("This cannot be imported yet: see the checks below");
    m_status->setText(remembered ? Tr::tr("%1, with your choices for the last file like it").arg(status)
                                 : status);
    // What the import would do to the project belongs to no place in the file.
    const auto effect = std::ranges::find(m_result.problems, Place(), &Problem::place);
    const bool foreseen = ready && effect != m_result.problems.end();
    m_effect->setText(foreseen ? effect->message : QString());
    setRole(m_effect,
            foreseen && effect->severity == Severity::Warning ? LabelRole::Error : LabelRole::Muted);
    m_accept->setEnabled(ready);
    m_forget->setEnabled(m_options != ReadOptions());
    m_form->display(m_kind, m_options, m_result);
    m_file->setTable(rawPreview(m_result));
    constexpr qsizetype mostShown = 100000;
    const Table shown = table.filtered([](qsizetype row) { return row < mostShown; });
    // Until its columns are known, the file itself is what the user needs to see.
    m_understood->setTable(table.columnCount() > 0 ? shown : m_file->table());
    m_problems->setPlainText(problemLines(m_result.problems));
    plot();
}

void ReadingDialog::plot() {
    const Table& table = m_understood->table();
    m_plotted->setChoices(plottableChoices(table),
                          table.indexOf(m_plotted->word()) >= 0 ? m_plotted->word() : QString());
    m_plotter.start([table, index = table.indexOf(m_plotted->word())](
                        const Progress&) { return tableChart(table, index); },
                    [this](Chart chart) { m_chart->setChart(std::move(chart)); });
}

void ReadingDialog::accept() {
    if (m_options == ReadOptions())
        QSettings().remove(m_memoryKey);
    else
        QSettings().setValue(m_memoryKey, m_options.toText());
    QDialog::accept();
}

std::optional<ReadResult> askToRead(QWidget* parent, JobMonitor& jobs, const QString& kind,
                                    const QString& path) {
    ReadingDialog dialog(parent, jobs, {path}, kind);
    return dialog.exec() == QDialog::Accepted ? std::optional(dialog.takeResult()) : std::nullopt;
}

} // namespace tapcast
