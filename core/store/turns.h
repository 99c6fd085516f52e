#pragma once

#include <QFileInfo>
#include <QLockFile>

namespace tapcast {

/// Takes `lock`, waiting long enough for one left on another computer to count as stale.
inline bool waitForTurn(QLockFile& lock) {
    constexpr int patienceMs = 35000;
    // A program killed as it took the lock leaves it empty, with no owner to ask after.
    if (const QFileInfo left(lock.fileName()); left.exists() && left.size() == 0)
        lock.setStaleLockTime(1000);
    return lock.tryLock(patienceMs);
}

} // namespace tapcast
