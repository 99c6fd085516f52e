#pragma once

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

#include <memory>
#include <optional>

namespace tapcast {

/// Notices when the open file is also open in another window, or is changed on disk. It polls, because
/// network shares send no notices.
class FileGuard : public QObject {
    Q_OBJECT

public:
    FileGuard();

    /// Takes the file as it is now for the one that was opened or saved. An empty path guards nothing.
    /// Without `claim`, nothing is written beside the file.
    void guard(const QString& path, bool claim = true);

    /// The computer on which another window has the file; nothing if none does.
    const std::optional<QString>& otherWindow() const { return m_otherWindow; }
    bool changedOnDisk() const;
    /// Tells one state of a file from another.
    static QString stampOf(const QString& path);
    const QString& openedStamp() const { return m_opened; }

signals:
    /// Once for each change.
    void changeNoticed();

private:
    QString m_path;
    QString m_opened;
    QString m_noticed;
    std::unique_ptr<QLockFile> m_lock;
    std::optional<QString> m_otherWindow;
    QTimer m_poll;
};

} // namespace tapcast
