#pragma once

#include <QDir>
#include <QString>

namespace tapcast::test {

/// A file in the source tree, such as "tests/data/format-1.tapcast".
inline QString sourcePath(const QString& relative) {
    return QDir(TAPCAST_SOURCE_DIR).filePath(relative);
}

/// A real public file, kept beside the checkout because most state no licence.
inline QString realDataPath(const QString& relative) {
    return sourcePath("../shared/data/" + relative);
}

} // namespace tapcast::test

#define SKIP_WITHOUT_REAL_DATA()                                                                             \
    if (!QDir(tapcast::test::realDataPath("")).exists())                                                     \
    QSKIP("The real data folder ../shared/data is absent")
