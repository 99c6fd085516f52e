#include "ui/widgets/dialogs.h"

#include "core/base/tr.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QApplication>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFutureWatcher>
#include <QLineEdit>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>
#include <QtConcurrentRun>

namespace tapcast {
namespace {

QString chosenPath(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QSettings().setValue("folder", dialog.directory().absolutePath());
    return dialog.selectedFiles().value(0);
}

QString lastFolder() {
    return QSettings().value("folder").toString();
}

} // namespace

QString askSavePath(QWidget* parent, const QString& title, const QString& name, const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder(), filters.join(";;"));
    const auto takeEnding = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", 1, 1).remove(')'));
    };
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, takeEnding);
    takeEnding(filters.front());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.selectFile(name);
    return chosenPath(dialog);
}

QString askOpenPath(QWidget* parent, const QString& title, const QStringList& filters) {
    QFileDialog dialog(parent, title, lastFolder(),
                       (filters + QStringList{Tr::tr("All files (*)")}).join(";;"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return chosenPath(dialog);
}

QString askFolder(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title, lastFolder());
    dialog.setFileMode(QFileDialog::Directory);
    return chosenPath(dialog);
}

std::optional<QString> askText(QWidget* parent, const QString& title, const QString& label,
                               const QString& text, const std::function<QString(const QString&)>& objection) {
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    dialog.setMinimumWidth(420);
    auto* field = new QLineEdit(text);
    QLabel* reason = plainLabel({}, LabelRole::Error);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    dialog.setLayout(column({fieldLabel(label, field), field, reason, buttons}));
    dialog.layout()->setContentsMargins(14, 14, 14, 14);

    const auto judge = [&] {
        const QString found = objection ? objection(field->text().trimmed()) : QString();
        reason->setText(field->isModified() ? found : QString());
        buttons->button(QDialogButtonBox::Ok)->setEnabled(found.isEmpty());
        if (dialog.isVisible())
            dialog.resize(dialog.width(), std::max(dialog.height(), dialog.heightForWidth(dialog.width())));
    };
    QObject::connect(field, &QLineEdit::textChanged, &dialog, judge);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    judge();
    field->selectAll();
    return dialog.exec() == QDialog::Accepted ? std::optional(field->text().trimmed()) : std::nullopt;
}

std::optional<int> askChoice(QWidget* parent, const QString& title, const QString& question,
                             const QStringList& buttons) {
    QMessageBox box(QMessageBox::Question, title, question, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QPushButton*> offered;
    for (const QString& text : buttons)
        offered << box.addButton(text,
                                 offered.isEmpty() ? QMessageBox::AcceptRole : QMessageBox::DestructiveRole);
    box.setDefaultButton(offered.front());
    box.exec();
    const qsizetype index = offered.indexOf(box.clickedButton());
    return index < 0 ? std::nullopt : std::optional(static_cast<int>(index));
}

void showProblems(QWidget* parent, const QString& title, const Problems& problems) {
    constexpr qsizetype mostShown = 5;
    QStringList paragraphs;
    for (const Problem& problem : problems.tidied())
        paragraphs
            << QStringList{describe(problem.place), problem.message, problem.remedy}.join('\n').trimmed();
    QMessageBox box(QMessageBox::Warning, title, paragraphs.mid(0, mostShown).join("\n\n"), QMessageBox::Ok,
                    parent);
    box.setTextFormat(Qt::PlainText);
    if (paragraphs.size() > mostShown)
        box.setDetailedText(paragraphs.join("\n\n"));
    box.exec();
}

void waitFor(const std::function<void()>& work) {
    QEventLoop loop;
    QFutureWatcher<void> watcher;
    QObject::connect(&watcher, &QFutureWatcher<void>::finished, &loop, &QEventLoop::quit);
    watcher.setFuture(QtConcurrent::run(work));
    QApplication::setOverrideCursor(Qt::WaitCursor);
    loop.exec(QEventLoop::ExcludeUserInputEvents);
    QApplication::restoreOverrideCursor();
    watcher.waitForFinished();
}

} // namespace tapcast
