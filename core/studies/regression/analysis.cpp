#include "core/studies/regression/analysis.h"

#include "core/base/tr.h"
#include "core/studies/regression/explore.h"
#include "core/studies/regression/fit_tables.h"
#include "core/studies/regression/validation/metering.h"
#include "core/studies/regression/validation/subzones.h"

#include <algorithm>

namespace tapcast::regression {
namespace {

using Tables = std::vector<Table>;

/// What the results are made from.
struct Basis {
    const StudyInputs& inputs;
    StudyOptions options;
    const Progress* progress = nullptr;
    std::optional<Prepared> prepared;
    std::optional<Model> model;

    const Table& data() const { return prepared ? prepared->homes : inputs.monitor.readings; }
    const Roles& roles() const { return options.model.gaps.roles; }
};

Tables listOf(const std::optional<Table>& table) {
    return table ? Tables{*table} : Tables();
}

Tables lacking(Problems& problems, const QString& option, const QString& message, const QString& remedy) {
    problems.error({.key = option}, message, remedy);
    return {};
}

Tables preparation(const Basis& basis, Problems& problems) {
    if (basis.prepared)
        return {basis.prepared->homes, basis.prepared->removed, basis.prepared->flags};
    return lacking(problems, "daily", Tr::tr("The data is not daily readings, so nothing was prepared."),
                   Tr::tr("Add surveys or property records, or say that the data is daily."));
}

Tables selectionPath(const Basis& basis, Problems& problems) {
    if (basis.model->path.columnCount() > 0)
        return {basis.model->path};
    return lacking(problems, "select", Tr::tr("The terms were not selected, so there is no path."),
                   Tr::tr("Select by AIC or BIC."));
}

std::optional<Coefficients> forecastCoefficients(const Basis& basis, Problems& problems) {
    std::optional<Coefficients> coefficients = coefficientsOf(*basis.model, basis.options.driverNames);
    if (!coefficients)
        lacking(problems, "formula",
                Tr::tr("A model of %1 cannot be applied to an area's means.")
                    .arg(basis.model->design.formula.response.toText()),
                Tr::tr("Fit the use itself, in litres."));
    return coefficients;
}

Tables driverList(const Basis& basis, Problems& problems) {
    const std::optional<Coefficients> coefficients = forecastCoefficients(basis, problems);
    return coefficients ? Tables{driversTable(*coefficients)} : Tables();
}

Tables subzoneResiduals(const Basis& basis, Problems& problems) {
    if (basis.inputs.subzones.isEmpty())
        return lacking(
            problems, "subzones", Tr::tr("There are no sub-zones."),
            Tr::tr("Add a table of subzone, zone, status, properties, phc and each driver's mean."));
    const std::optional<Coefficients> coefficients = forecastCoefficients(basis, problems);
    return coefficients
               ? listOf(validateSubzones(basis.inputs.subzones, *coefficients, basis.options.meter, problems))
               : Tables();
}

Tables heldOutYears(const Basis& basis, Problems& problems) {
    const std::optional<Holdout> holdout =
        holdOutYears(*basis.model, basis.roles(), basis.options.trainYears, basis.options.sampling, problems);
    return holdout ? Tables{holdout->summary, holdout->samples} : Tables();
}

/// A fit that fails is left out, with a warning.
void addFit(std::vector<NamedModel>& fits, const QString& name, const ModelOptions& options,
            const Basis& basis, Problems& problems) {
    Problems own;
    if (std::optional<Model> model = fitModel(basis.data(), options, own, basis.progress))
        fits.push_back({name, std::move(*model)});
    for (const Problem& problem : own) {
        if (problem.severity == Severity::Error)
            problems.warn(problem.place,
                          Tr::tr("\"%1\" is left out of the comparison. %2").arg(name, problem.message),
                          problem.remedy);
    }
}

Tables comparedFits(const Basis& basis, Problems& problems) {
    std::vector<NamedModel> fits = {{"current", *basis.model}};
    for (const QString& name : keptFitNames(basis.inputs.keptFits))
        addFit(fits, name,
               readOptions(withKeptFit(basis.inputs.options, basis.inputs.keptFits, name), problems).model,
               basis, problems);
    ModelOptions options = basis.options.model;
    options.selection = {};
    for (const QString& formula : basis.options.compared) {
        options.formula = formula;
        addFit(fits, formula, options, basis, problems);
    }
    if (std::ranges::any_of(
            fits, [&](const NamedModel& fit) { return fit.model.design.rows != basis.model->design.rows; }))
        problems.note(
            {.key = "compare"},
            Tr::tr("The fits that are compared use different rows, so their AIC and BIC do not compare."));
    return {comparisonTable("comparison", fits)};
}

/// The chosen model under each method in turn. Means are taken within the model's first complete category.
Tables comparedFills(const Basis& basis, Problems& problems) {
    ModelOptions options = basis.options.model;
    options.formula = basis.model->design.formula.toText();
    options.selection = {};
    options.gaps.fills.clear();
    const Table erased = fillGaps(basis.data(), options.gaps, {}, problems).value_or(basis.data());
    std::vector<Column> gappy;
    QString group;
    for (const QString& name : basis.model->design.formula.columns()) {
        if (erased.indexOf(name) < 0)
            continue;
        const Column& column = erased.column(name);
        if (std::ranges::any_of(allRows(erased), [&column](qsizetype row) { return column.isBlank(row); }))
            gappy.push_back(column);
        else if (isCategory(column) && (group.isEmpty() || yesOrNo(erased.column(group))))
            group = name;
    }
    if (gappy.empty())
        return lacking(problems, "gaps", Tr::tr("The model's columns have no gaps."),
                       Tr::tr("There is nothing to fill."));
    std::vector<NamedModel> fits;
    for (int index = 0; index < fillWords.size(); ++index) {
        const auto method = static_cast<FillMethod>(index);
        const bool byProperty = method == FillMethod::Interpolate || method == FillMethod::Maximum;
        if ((byProperty && erased.indexOf(basis.roles().property) < 0) ||
            (method == FillMethod::Interpolate && erased.indexOf(basis.roles().year) < 0))
            continue;
        options.gaps.fills.clear();
        for (const Column& column : gappy) {
            if (method != FillMethod::Maximum || !isCategory(column))
                options.gaps.fills.push_back({column.name(), method, group});
        }
        addFit(fits,
               fillWords[index] + (method == FillMethod::Mean && !group.isEmpty() ? ':' + group : QString()),
               options, basis, problems);
    }
    return {comparisonTable("gaps", fits)};
}

struct Maker {
    QStringList names;
    bool needsModel = true;
    std::function<Tables(const Basis&, Problems&)> make;
};

Maker ofFit(const QString& name, Table (*make)(const Model&)) {
    return {{name}, true, [make](const Basis& basis, Problems&) { return Tables{make(*basis.model)}; }};
}

Maker ofValidation(const QString& name, std::optional<Table> (*make)(const Model&, const Roles&, Problems&)) {
    return {{name}, true, [make](const Basis& basis, Problems& problems) {
                return listOf(make(*basis.model, basis.roles(), problems));
            }};
}

Maker ofData(const QString& name, Table (*make)(const Table&, const Roles&)) {
    return {{name}, false, [make](const Basis& basis, Problems&) {
                return Tables{make(basis.data(), basis.roles())};
            }};
}

std::vector<Maker> makers() {
    return {ofFit("coefficients", coefficientsTable),
            ofFit("fit", fitTable),
            ofFit("dropped", droppedTable),
            ofFit("covariance", covarianceTable),
            ofFit("vif", inflationTable),
            ofFit("diagnostics", diagnosticsTable),
            {{"path"}, true, selectionPath},
            {{"comparison"}, true, comparedFits},
            {{"gaps"}, true, comparedFills},
            {{"drivers"}, true, driverList},
            {{"resampling"},
             true,
             [](const Basis& basis, Problems& problems) {
                 return listOf(resampleCoefficients(*basis.model, basis.options.fractions,
                                                    basis.options.sampling, problems, basis.progress));
             }},
            {{"holdout", "holdout_samples"}, true, heldOutYears},
            ofValidation("zones", leaveOneZoneOut),
            ofValidation("seasons", fitSeasons),
            ofValidation("switchers", boxesAroundMetering),
            ofValidation("meter", estimateMeterCoefficient),
            {{"subzones"}, true, subzoneResiduals},
            {{"homes", "removed", "flags"}, false, preparation},
            ofData("columns", [](const Table& table, const Roles&) { return summariseColumns(table); }),
            ofData("duplicates", findDuplicates),
            ofData("distributions", distributionsOf),
            {{"by_year"},
             false,
             [](const Basis& basis, Problems& problems) {
                 return listOf(meansByYear(basis.data(), basis.roles(), problems));
             }},
            ofData("correlations", correlationsOf),
            ofData("associations", associationsOf)};
}

bool asksFor(const QStringList& names, const Maker& maker) {
    return std::ranges::any_of(maker.names, [&names](const QString& name) { return names.contains(name); });
}

Problems asWarnings(const Problems& problems) {
    Problems milder;
    for (Problem problem : problems) {
        problem.severity = std::min(problem.severity, Severity::Warning);
        milder.add(problem);
    }
    return milder;
}

void recordUnavailable(Table& unavailable, const Maker& maker, const Problems& reasons) {
    const auto error = std::ranges::find(reasons, Severity::Error, &Problem::severity);
    for (const QString& name : maker.names) {
        if (error != reasons.end())
            unavailable.appendRow({name, error->message + ' ' + error->remedy});
    }
}

} // namespace

QStringList resultNames() {
    QStringList names;
    for (const Maker& maker : makers())
        names << maker.names;
    return names;
}

std::vector<Table> analyse(const StudyInputs& inputs, const Request& request, Problems& problems) {
    const int errors = problems.count(Severity::Error);
    Basis basis{inputs, readOptions(inputs.options, problems), request.progress};
    basis.options.sampling.threads = request.threads;
    if (problems.count(Severity::Error) > errors)
        return {};
    const Monitor& monitor = inputs.monitor;
    if (basis.options.daily || monitor.surveys.columnCount() > 0 || monitor.properties.columnCount() > 0) {
        basis.prepared = prepareMonitor(monitor, basis.options.prepare, problems, request.progress);
        if (!basis.prepared)
            return {};
    }
    std::vector<Maker> wanted = makers();
    std::erase_if(wanted,
                  [&](const Maker& maker) { return !asksFor(request.demanded + request.welcome, maker); });
    Problems ofFit;
    if (basis.options.model.formula.isEmpty())
        lacking(ofFit, "formula", Tr::tr("There is no formula."),
                Tr::tr("Give one such as phc ~ adults + children."));
    else if (std::ranges::any_of(wanted, &Maker::needsModel))
        basis.model = fitModel(basis.data(), basis.options.model, ofFit, request.progress);
    const bool fitDemanded = std::ranges::any_of(
        wanted, [&](const Maker& maker) { return maker.needsModel && asksFor(request.demanded, maker); });
    if (fitDemanded || !basis.options.model.formula.isEmpty())
        problems.add(fitDemanded ? ofFit : asWarnings(ofFit));

    Tables results;
    Table unavailable(unavailableName,
                      {textHeading("table", Tr::tr("Table")), textHeading("reason", Tr::tr("Reason"))});
    for (const Maker& maker : wanted) {
        if (request.progress && request.progress->cancelled())
            return {};
        if (request.progress)
            request.progress->report(static_cast<double>(&maker - wanted.data()) /
                                     static_cast<double>(wanted.size()));
        Problems own;
        if (!maker.needsModel || basis.model)
            std::ranges::copy(maker.make(basis, own), std::back_inserter(results));
        else
            recordUnavailable(unavailable, maker, ofFit);
        if (asksFor(request.demanded, maker) || !own.hasErrors())
            problems.add(own);
        else
            recordUnavailable(unavailable, maker, own);
    }
    if (!request.welcome.isEmpty())
        results.push_back(unavailable);
    return results;
}

} // namespace tapcast::regression
