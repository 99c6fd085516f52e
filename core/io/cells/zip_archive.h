#pragma once

#include <QByteArray>
#include <QString>

#include <memory>

struct zip;

namespace tapcast::io {

/// The parts of an .xlsx. Refuses one that is damaged or would unzip past the limit.
class ZipArchive {
public:
    explicit ZipArchive(QByteArray bytes);

    /// Empty for a part that is absent.
    QByteArray part(const QString& name) const;

private:
    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
};

} // namespace tapcast::io
