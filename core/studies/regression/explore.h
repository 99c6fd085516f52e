#pragma once

#include "core/studies/regression/columns.h"

// A first look at any table. Each result has the name that `regress --table` gives it.

namespace tapcast::regression {

/// column, type, n, missing, distinct, zeros, mean, sd, min, q1, median, q3, max.
Table summariseColumns(const Table& table);

/// row, repeats, kind: each row that repeats an earlier one whole ("row"), or has its property, survey, year
/// and status ("key"). Rows count from 1.
Table findDuplicates(const Table& table, const Roles& roles);

/// column, level, from, to, rows: a histogram of each column of numbers and the levels of each category.
Table distributionsOf(const Table& table, const Roles& roles);

/// column, year, n, missing, mean, sd, zero_share, for numbers and for yes and no. A year in which a survey
/// wrote zero for "not asked" stands out.
std::optional<Table> meansByYear(const Table& table, const Roles& roles, Problems& problems);

/// first, second, n, r: Pearson's correlation of each pair of number columns, on the rows that have both.
Table correlationsOf(const Table& table, const Roles& roles);

/// first, second, n, chi_square, df, p, cramers_v, least_expected: Pearson's test of independence, without
/// continuity correction, for each pair of categories. Numbers with at most ten values count as categories.
Table associationsOf(const Table& table, const Roles& roles);

} // namespace tapcast::regression
