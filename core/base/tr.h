#pragma once

#include <QCoreApplication>

namespace tapcast {

/// The one translation context: every string that a user sees goes through Tr::tr().
struct Tr {
    Q_DECLARE_TR_FUNCTIONS(Tapcast)
};

} // namespace tapcast
