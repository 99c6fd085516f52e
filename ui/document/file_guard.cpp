#include "ui/document/file_guard.h"

#include <QDir>

namespace tapcast {

FileGuard::FileGuard() {
    m_poll.setInterval(1500);
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (const Stamp now = stampNow(); std::exchange(m_noticed, now) != now)
            emit changeNoticed();
    });
}

void FileGuard::guard(const QString& path, bool claim) {
    m_path = path;
    m_opened = m_noticed = stampNow();
    m_lock.reset();
    m_otherWindow.reset();
    if (path.isEmpty())
        return m_poll.stop();
    m_poll.start();
    if (!claim)
        return;

    const QFileInfo file(QFileInfo(path).canonicalFilePath());
    m_lock = std::make_unique<QLockFile>(file.dir().filePath('.' + file.fileName() + ".open.lock"));
    m_lock->setStaleLockTime(0); // A window can stay open for days; only a dead one loses its claim.
    QString computer;
    if (!m_lock->tryLock(0) && m_lock->getLockInfo(nullptr, &computer, nullptr))
        m_otherWindow = computer;
}

bool FileGuard::changedOnDisk() const {
    return stampNow() != m_opened;
}

FileGuard::Stamp FileGuard::stampNow() const {
    const QFileInfo file(m_path);
    return {file.lastModified(), file.size()};
}

} // namespace tapcast
