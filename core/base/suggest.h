#pragma once

#include <QStringList>

namespace tapcast {

/// Insertions, deletions and substitutions between two words, without regard to case.
int editDistance(const QString& first, const QString& second);

/// The candidate nearest to a mistyped word; empty when there are none.
QString nearest(const QString& word, const QStringList& candidates);

/// A remedy for an unknown name: the likely one if there is one, else the choices.
QString suggest(const QString& word, const QStringList& candidates);

} // namespace tapcast
