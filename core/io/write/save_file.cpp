#include "core/io/write/save_file.h"

#include "core/base/tr.h"

#include <QSaveFile>

namespace tapcast::io {

bool saveFile(const QString& path, const std::function<bool(QIODevice&)>& write, Problems& problems) {
    QSaveFile file(path);
    if (file.open(QIODevice::WriteOnly) && write(file) && file.commit())
        return true;
    problems.error({.file = path}, Tr::tr("The file cannot be written: %1.").arg(file.errorString()),
                   Tr::tr("Check that its folder exists and has room, and close it in other programs."));
    return false;
}

} // namespace tapcast::io
