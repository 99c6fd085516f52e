#include "ui/window/about.h"

#include "core/base/tr.h"
#include "core/store/examples.h"
#include "ui/widgets/layouts.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QMessageBox>
#include <QTextBrowser>

namespace tapcast {

void showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, Tr::tr("About Tapcast"),
        Tr::tr("Tapcast %1 forecasts water demand to 2100.\n\n"
               "It is built on Qt, Qt Charts and QCustomPlot. The last two are licensed under the GNU "
               "General Public License, version 3, and so is this program. It comes with no warranty.\n\n"
               "The Welsh and Portuguese translations are model-made and unreviewed.")
            .arg(QCoreApplication::applicationVersion()));
}

void showExampleNote(QWidget* parent, const Example& example) {
    QDialog dialog(parent);
    dialog.setWindowTitle(example.title);
    auto* text = new QTextBrowser;
    text->setMarkdown(example.note());
    text->document()->setDocumentMargin(12);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    dialog.setLayout(column({text, buttons}));
    dialog.layout()->setContentsMargins(12, 12, 12, 12);
    dialog.resize(640, 460);
    dialog.exec();
}

} // namespace tapcast
