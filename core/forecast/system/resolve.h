#pragma once

#include "core/forecast/resolve/resolver.h"
#include "core/forecast/system/saved_studies.h"
#include "core/forecast/system/system_inputs.h"

// The steps of resolveSystem().

namespace tapcast {

/// A model in one zone that responds to weather. resolveEnsemble() gives it its uplift.
struct WeatherDriven {
    const SavedWeather* weather = nullptr;
    QString zoneInStudy;
    QString zone;
    QString key;    ///< In the factors table.
    double mlD = 0; ///< In the base year.
    ParameterId* uplift = nullptr;
};

/// Gives each panel zone its model, and every zone its response to price. `study` is filled if it is needed.
void resolveHouseholds(Resolver& resolver, SystemInputs& system, SavedPanel& study,
                       std::vector<WeatherDriven>& driven);
void resolveNonHouseholds(Resolver& resolver, SystemInputs& system, SavedNonResidential& study,
                          std::vector<WeatherDriven>& driven);
void resolveEnsemble(Resolver& resolver, SystemInputs& system, const std::vector<WeatherDriven>& driven);

/// The rows of a table that give one series, by year.
using DatedRows = std::map<int, qsizetype>;
/// By zone, then the text of `column`. The company, and a blank, are the empty zone. An unknown zone is an
/// error.
std::map<QString, std::map<QString, DatedRows>> seriesIn(Resolver& resolver, const QString& tableName,
                                                         const QString& column);
/// For a table whose rows count only in a zone.
void refuseCompanyRows(Resolver& resolver, const QString& tableName,
                       const std::map<QString, std::map<QString, DatedRows>>& series);
/// For each year: straight between the rows, and level before and after them. A blank is 0.
std::vector<double> yearlyValues(const Column& column, const DatedRows& rows, const Inputs& inputs);

/// The study of that kind which a setting names, or for `auto` the first that can give a forecast. Null for
/// none.
const Study* chosenStudy(Resolver& resolver, const QString& key, const QString& kind);

} // namespace tapcast
