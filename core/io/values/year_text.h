#pragma once

#include "core/io/read_options.h"

namespace tapcast::io {

enum class YearForm {
    Span,   ///< 2021-22, 2021/22, 2021-2022, 21/22.
    Bare,   ///< 2021: the year that starts then, unless told otherwise.
    Fiscal, ///< FY22: the year that ends then, unless told otherwise.
    Date,   ///< Dec-11, which Excel makes of 2011-12; or the first or last day of an April year.
};

struct YearReading {
    int written = 0;
    YearForm form = YearForm::Span;
    bool twoDigits = false; ///< So the century is a guess.

    /// The calendar year in which it starts.
    int start(std::optional<YearIs> yearIs) const;
};

/// Written with two digits, this year and later ones may be a century earlier.
constexpr int firstDoubtfulYear = 2040;

/// Years of two digits run from 2001 to 2100.
std::optional<YearReading> readYear(const QString& text);

} // namespace tapcast::io
