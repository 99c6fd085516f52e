#include "ui/window/notices.h"

#include "core/base/tr.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/labels.h"
#include "ui/widgets/layouts.h"

#include <QFileInfo>
#include <QPushButton>

namespace tapcast {

Notices::Notices(Session& session, Document& document)
    : m_session(session), m_document(document), m_drafts(Recovery::abandonedDrafts()) {
    setLayout(column({}, 0));
    connect(&session, &Session::changed, this, &Notices::refresh);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, [this] {
        if (m_session.isReadOnly())
            refresh();
    });
    refresh();
}

void Notices::add(const QString& text, const std::vector<Button>& buttons) {
    QBoxLayout* line = row({stretched(plainLabel(text))});
    for (const auto& [label, onClick] : buttons)
        line->addWidget(pushButton(label, onClick));
    line->setContentsMargins(14, 5, 10, 5);
    auto* banner = new QFrame;
    banner->setObjectName("banner");
    banner->setLayout(line);
    layout()->addWidget(banner);
}

void Notices::offerDraft(const Draft& draft) {
    const auto settle = [this, draft](bool recover) {
        Problems problems;
        if (recover && !m_session.confirmLeaving())
            return;
        if (!recover)
            draft.discard();
        else if (!m_session.recover(draft, problems))
            showProblems(this, Tr::tr("Recover"), problems);
        m_drafts = Recovery::abandonedDrafts();
        refresh();
    };
    // Run after the click has finished, since its banner is replaced meanwhile.
    const auto later = [this, settle](bool recover) {
        return [this, settle, recover] {
            QMetaObject::invokeMethod(
                this, [=] { settle(recover); }, Qt::QueuedConnection);
        };
    };
    const QString name =
        draft.originalPath.isEmpty() ? Tr::tr("a new project") : QFileInfo(draft.originalPath).fileName();
    add(Tr::tr("Tapcast closed unexpectedly with unsaved changes to %1, last made %2.")
            .arg(name, QLocale().toString(draft.time, QLocale::ShortFormat)),
        {{Tr::tr("Recover them"), later(true)}, {Tr::tr("Discard them"), later(false)}});
}

void Notices::refresh() {
    while (const QLayoutItem* item = layout()->takeAt(0)) {
        item->widget()->hide();
        item->widget()->deleteLater();
        delete item;
    }
    if (!m_drafts.empty())
        offerDraft(m_drafts.front());
    if (m_session.isReadOnly() && m_session.hasProject())
        add(m_document.undoStack().index() > 0
                ? Tr::tr("Review, with what-if changes: these are no longer the file's numbers. Undo to "
                         "return to them, or save a copy.")
                : Tr::tr("Review: the file is never written. You can try changes, and save them as a copy."));
    if (const std::optional<QString>& computer = m_session.guard().otherWindow())
        add(Tr::tr("This project is also open in another window, on %1. You will be asked before saving over "
                   "its changes.")
                .arg(*computer));
    if (m_session.guard().changedOnDisk()) {
        const auto reload = [this] {
            QMetaObject::invokeMethod(
                this, [this] { m_session.askToOpen(QString(m_session.path())); }, Qt::QueuedConnection);
        };
        add(Tr::tr("The file has changed on disk since you opened it."), {{Tr::tr("Open it again"), reload}});
    }
}

} // namespace tapcast
