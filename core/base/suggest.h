#pragma once

#include "core/base/problem.h"

#include <QStringList>

namespace tapcast {

/// Insertions, deletions and substitutions between two words, without regard to case.
int editDistance(const QString& first, const QString& second);

/// The candidate nearest to a mistyped word; empty when there are none.
QString nearest(const QString& word, const QStringList& candidates);

/// A remedy for an unknown name: the likely one if there is one, else the choices.
QString suggest(const QString& word, const QStringList& candidates);

/// Two names that differ only in case are two things, which is seldom what was meant.
void warnOfCaseTwins(const QStringList& names, const Place& place, Problems& problems);

} // namespace tapcast
