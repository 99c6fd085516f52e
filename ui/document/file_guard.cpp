#include "ui/document/file_guard.h"

#include <QDir>

namespace tapcast {

FileGuard::FileGuard() {
    m_poll.setInterval(1500);
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (const QString now = stampOf(m_path); std::exchange(m_noticed, now) != now)
            emit changeNoticed();
    });
}

void FileGuard::guard(const QString& path, bool claim) {
    m_path = path;
    m_opened = m_noticed = stampOf(m_path);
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
    return stampOf(m_path) != m_opened;
}

QString FileGuard::stampOf(const QString& path) {
    const QFileInfo file(path);
    return file.exists() ? QString("%1 %2").arg(file.lastModified().toMSecsSinceEpoch()).arg(file.size())
                         : QString();
}

} // namespace tapcast
