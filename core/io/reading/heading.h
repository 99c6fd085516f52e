#pragma once

#include "core/project/schema.h"

namespace tapcast::io {

/// A heading's words and its unit: "DMA 1 (L/s)", "usage_ccf".
struct Label {
    QString stem;
    QString unit; ///< What is in brackets, known or not; else any known unit that it ends in.
};

Label splitLabel(const QString& text);

/// What most of a column's first cells hold.
enum class Content { Nothing, Numbers, Dates, Text };

/// All that stands above one column of a file.
struct Heading {
    int column = 0;
    QString text;    ///< Unique in its table: how options and messages name the column.
    QString own;     ///< From the row of headings.
    QString group;   ///< From a row above, where it may span several columns.
    QString unitRow; ///< From a row of units below.
    Content content = Content::Nothing;

    /// Lower is surer; nothing if it answers to none of `keys`.
    std::optional<int> rankFor(const QStringList& keys) const;
};

/// A heading that names a year, and perhaps something else: "2021-22", "Population 2021", "Pop_1801".
struct YearHeading {
    QString year;
    QString rest;
};

std::optional<YearHeading> splitYear(const QString& text);

} // namespace tapcast::io
