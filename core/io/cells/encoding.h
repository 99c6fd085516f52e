#pragma once

#include "core/io/reading/report.h"

#include <QIODevice>
#include <QStringDecoder>

#include <string>

namespace tapcast::io {

/// The encoding that a byte-order mark declares, else the one given, else the one that `start` suggests.
/// Western text that is not UTF-8 is taken as windows-1252 with a warning; other code pages are asked for.
QString chooseEncoding(const QByteArray& start, Report& report);

/// A device's text from its beginning, as UTF-8 without a byte-order mark, a piece at a time.
class Utf8Stream {
public:
    Utf8Stream(QIODevice& device, const QString& encoding);

    /// False once there is no more.
    bool appendTo(std::string& text);
    /// Less the `unused` bytes at the end of the text.
    double fractionRead(size_t unused) const;

private:
    QIODevice& m_device;
    std::optional<QStringDecoder> m_decoder; ///< None where the bytes are UTF-8 already.
};

} // namespace tapcast::io
