#pragma once

#include "ui/window/session.h"

#include <QWidget>

namespace tapcast {

/// Banners across the top of the window, for what the user must know about their file: it is under
/// review, open elsewhere or changed on disk, or a crash left work to recover.
class Notices : public QWidget {
public:
    Notices(Session& session, Document& document);

private:
    using Button = std::pair<QString, std::function<void()>>;

    void refresh();
    void add(const QString& text, const std::vector<Button>& buttons = {});
    void offerDraft(const Draft& draft);

    Session& m_session;
    Document& m_document;
    std::vector<Draft> m_drafts;
};

} // namespace tapcast
