#pragma once

#include "ui/document/document.h"

#include <QDateTime>
#include <QFuture>
#include <QLockFile>
#include <QTimer>

namespace tapcast {

/// Unsaved work that a window left behind when it was killed.
struct Draft {
    QString file;         ///< A project file.
    QString originalPath; ///< Empty for work that was never saved.
    QDateTime time;
    QString originalStamp; ///< Of that file as it was opened. Empty if the work may not be saved over it.

    void discard() const;
};

/// Keeps a draft of a document's unsaved edits in the user's own data folder, a moment behind them.
/// The draft goes when the work is saved or the window closes properly.
class Recovery : public QObject {
public:
    explicit Recovery(Document& document);
    ~Recovery() override;

    void setOriginal(const QString& path, const QString& stamp) { m_origin = stamp + '\n' + path; }
    /// Writes the draft now, if there are unsaved edits, and waits for it.
    void flush();

    /// Those whose window is no longer running, newest first.
    static std::vector<Draft> abandonedDrafts();

private:
    void update();

    Document& m_document;
    QString m_file;
    QString m_origin;
    QLockFile m_lock;
    QTimer m_delay;
    QFuture<void> m_writing;
};

} // namespace tapcast
