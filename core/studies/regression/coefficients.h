#pragma once

#include "core/base/regression_terms.h"
#include "core/base/table.h"

#include <QMap>

// A household model as a forecast takes it: PHC = the sum of each estimate times its driver's mean.

namespace tapcast::regression {

struct Model;

struct Coefficient {
    QString driver;
    double estimate = 0; ///< l/home/day for each unit of the driver.
    double standardError = blank;
    QString category;    ///< Where the driver is the share of homes at one level of a category.
    QString term;        ///< As the fit names it.
    double mean = blank; ///< Of the driver, over the rows that were fitted.
};

struct Coefficients {
    std::vector<Coefficient> terms;
    std::vector<double> covariance; ///< Empty where only the standard errors are known.
};

Coefficients publishedCoefficients();

/// The flag is one company's marker, so a share of flagged homes that nobody gives is 0.
bool defaultsToZero(const QString& driver);

/// A term's driver is its column's name, or for a category its level's. `renamed` changes any of those.
/// Nothing if the response is transformed, since a zone's mean cannot then be had from its drivers' means.
std::optional<Coefficients> coefficientsOf(const Model& model, const QMap<QString, QString>& renamed = {});

/// driver, estimate, std_error, category, term, mean; then, if it is known, a column of covariance for each.
Table driversTable(const Coefficients& coefficients);
/// Nothing for a table that driversTable() did not make.
std::optional<Coefficients> coefficientsIn(const Table& table);

} // namespace tapcast::regression
