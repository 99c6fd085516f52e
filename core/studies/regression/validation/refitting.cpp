#include "core/studies/regression/validation/refitting.h"

#include "core/base/parallel.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/stats/descriptive.h"
#include "core/stats/random.h"
#include "core/stats/refits.h"

#include <algorithm>
#include <array>
#include <numeric>

namespace tapcast::regression {
namespace {

constexpr double holdoutFraction = 0.1;

/// Those that the fit did not drop.
std::vector<stats::Regressor> fittedColumns(const Model& model) {
    std::vector<stats::Regressor> columns;
    for (size_t column = 0; column < model.design.columns.size(); ++column) {
        if (!isBlank(model.fit.estimates[column]))
            columns.push_back(model.design.columns[column]);
    }
    return columns;
}

std::vector<int> sampleOf(size_t rows, size_t size, stats::Random random) {
    std::vector<int> all(rows);
    std::iota(all.begin(), all.end(), 0);
    for (size_t place = 0; place < size; ++place)
        std::swap(all[place], all[place + random.below(rows - place)]);
    all.resize(size);
    return all;
}

size_t sampleSize(size_t rows, double fraction) {
    return static_cast<size_t>(std::round(fraction * static_cast<double>(rows)));
}

struct Predictions {
    std::vector<double> observed;
    std::vector<double> modelled;
    qsizetype unpredicted = 0;
};

class Predictor {
public:
    explicit Predictor(const Model& model)
        : m_response(model.design.response), m_columns(fittedColumns(model)),
          m_refitter(m_columns, m_response, model.fit) {}

    Predictions operator()(const std::vector<int>& train, const std::vector<int>& test) const {
        const stats::PartialFit fit = m_refitter.fit(train);
        Predictions result;
        std::vector<double> values(m_columns.size());
        for (const int row : test) {
            std::ranges::transform(m_columns, values.begin(),
                                   [row](const auto& column) { return column.values[row]; });
            const double modelled = fit.predict(values);
            if (isBlank(modelled)) {
                ++result.unpredicted;
                continue;
            }
            result.observed.push_back(m_response[row]);
            result.modelled.push_back(modelled);
        }
        return result;
    }

private:
    const std::vector<double>& m_response;
    std::vector<stats::Regressor> m_columns;
    stats::RowRefitter m_refitter;
};

double percentOff(double modelled, double observed) {
    return 100 * (modelled - observed) / observed;
}

std::vector<ColumnHeading> withMeans(std::vector<ColumnHeading> first,
                                     const std::vector<ColumnHeading>& last) {
    first.insert(first.end(), {numberHeading("observed", Tr::tr("Observed mean"), 2),
                               numberHeading("modelled", Tr::tr("Modelled mean"), 2)});
    first.insert(first.end(), last.begin(), last.end());
    return first;
}

/// The groups of the fitted rows, of which there must be two or more.
std::optional<Groups> fittedGroups(const Model& model, const QString& name, const QString& option,
                                   Problems& problems) {
    const Column* column = findColumn(model.data, name, option, problems);
    if (!column)
        return std::nullopt;
    Groups groups = groupsOf(model.data, column->selected(model.design.rows));
    if (groups.names.size() >= 2)
        return groups;
    problems.error(placeOf(model.data, name),
                   Tr::tr("The rows that are fitted have fewer than two values of %1.").arg(name),
                   Tr::tr("This validation fits some and predicts the rest, so it needs at least two."));
    return std::nullopt;
}

std::pair<std::vector<int>, std::vector<int>> parted(const Groups& groups,
                                                     const std::function<bool(int)>& trains) {
    std::pair<std::vector<int>, std::vector<int>> parts;
    for (int row = 0; row < std::ssize(groups.ofRow); ++row) {
        if (groups.ofRow[row] >= 0)
            (trains(groups.ofRow[row]) ? parts.first : parts.second).push_back(row);
    }
    return parts;
}

std::optional<QList<int>> trainingGroups(const Groups& years, const QStringList& chosen, Problems& problems) {
    QList<int> groups;
    for (const QString& name : chosen.isEmpty() ? years.names.first(years.names.size() / 2) : chosen) {
        const auto found = std::ranges::find_if(years.names, [&name](const QString& year) {
            return year == name || (parseYear(name) && parseYear(year) == parseYear(name));
        });
        if (found == years.names.end()) {
            problems.error({.key = "train-years"}, Tr::tr("No row that is fitted is in %1.").arg(name),
                           suggest(name, years.names), name);
            return std::nullopt;
        }
        groups << static_cast<int>(found - years.names.begin());
    }
    return groups;
}

Table holdoutSummary(const Predictions& all, qsizetype trained, const Table& samples) {
    QList<double> errors = samples.column("error_pct").numbers();
    errors.removeIf(isBlank);
    std::ranges::sort(errors);
    const auto within = std::ranges::count_if(errors, [](double error) { return std::abs(error) <= 5; });
    Table table("holdout",
                {textHeading("statistic", Tr::tr("Statistic")), numberHeading("value", Tr::tr("Value"))});
    table.appendRow({"train_rows", countCell(trained)});
    table.appendRow({"test_rows", countCell(std::ssize(all.observed))});
    table.appendRow({"unpredicted", countCell(all.unpredicted)});
    table.appendRow({"error_pct", percentOff(stats::mean(all.modelled), stats::mean(all.observed))});
    table.appendRow({"samples", countCell(errors.size())});
    table.appendRow({"mean_pct", stats::mean(errors)});
    table.appendRow({"sd_pct", std::sqrt(stats::variance(errors))});
    table.appendRow({"min_pct", stats::quantileOfSorted(errors, 0)});
    table.appendRow({"median_pct", stats::quantileOfSorted(errors, 0.5)});
    table.appendRow({"max_pct", stats::quantileOfSorted(errors, 1)});
    table.appendRow({"share_within_5_pct", static_cast<double>(within) / static_cast<double>(errors.size())});
    return table;
}

} // namespace

std::optional<Table> resampleCoefficients(const Model& model, const QList<double>& fractions,
                                          const SamplingOptions& options, Problems& problems,
                                          const Progress* progress) {
    const std::vector<stats::Regressor> columns = fittedColumns(model);
    const stats::RowRefitter refitter(columns, model.design.response, model.fit);
    const size_t rows = model.design.response.size();
    Table table("resampling", {textHeading("term", Tr::tr("Term")), numberHeading("median", Tr::tr("Median")),
                               numberHeading("mean", Tr::tr("Mean")), numberHeading("sd", Tr::tr("SD")),
                               numberHeading("n", Tr::tr("Samples"), 0)});
    if (fractions.size() > 1)
        table.addColumn(Column(numberHeading("fraction", Tr::tr("Share of rows"))));
    for (const double fraction : fractions) {
        const size_t size = sampleSize(rows, fraction);
        if (size < columns.size()) {
            problems.error({.key = "fraction"},
                           Tr::tr("A sample of %1 of the rows has fewer rows (%2) than there are terms (%3).")
                               .arg(fraction)
                               .arg(size)
                               .arg(columns.size()),
                           Tr::tr("Use a larger fraction."));
            return std::nullopt;
        }
        std::vector<std::vector<double>> estimates(columns.size(), std::vector<double>(options.samples));
        parallelFor(options.samples, options.threads, [&](int sample, int) {
            if (progress && progress->cancelled())
                return;
            const stats::PartialFit fit =
                refitter.fit(sampleOf(rows, size, stats::Random(options.seed, sample)));
            for (size_t term = 0; term < columns.size(); ++term)
                estimates[term][sample] = fit.estimate(term);
        });
        for (size_t term = 0; term < columns.size(); ++term) {
            std::vector<double>& values = estimates[term];
            std::erase_if(values, isBlank);
            std::ranges::sort(values);
            table.appendRow({columns[term].name, stats::quantileOfSorted(values, 0.5), stats::mean(values),
                             std::sqrt(stats::variance(values)), countCell(std::ssize(values)), fraction});
        }
    }
    return progress && progress->cancelled() ? std::nullopt : std::optional(table);
}

std::optional<Holdout> holdOutYears(const Model& model, const Roles& roles, const QStringList& trainYears,
                                    const SamplingOptions& options, Problems& problems) {
    const std::optional<Groups> years = fittedGroups(model, roles.year, "year-column", problems);
    const std::optional<QList<int>> training =
        years ? trainingGroups(*years, trainYears, problems) : std::nullopt;
    if (!training)
        return std::nullopt;
    const auto [train, test] = parted(*years, [&training](int year) { return training->contains(year); });
    const Predictions all = Predictor(model)(train, test);
    if (all.observed.empty()) {
        problems.error({.key = "train-years"},
                       Tr::tr("No row of another year can be predicted from these years."),
                       Tr::tr("Leave some years out, and keep the year out of the formula's categories."));
        return std::nullopt;
    }
    Table samples("holdout_samples", withMeans({numberHeading("sample", Tr::tr("Sample"), 0)},
                                               {numberHeading("error_pct", Tr::tr("Error (%)"), 2)}));
    const size_t size = std::max<size_t>(sampleSize(all.observed.size(), holdoutFraction), 1);
    for (int sample = 0; sample < options.samples; ++sample) {
        double observed = 0;
        double modelled = 0;
        for (const int row : sampleOf(all.observed.size(), size, stats::Random(options.seed, sample))) {
            observed += all.observed[row] / static_cast<double>(size);
            modelled += all.modelled[row] / static_cast<double>(size);
        }
        samples.appendRow({countCell(sample + 1), observed, modelled, percentOff(modelled, observed)});
    }
    return Holdout{holdoutSummary(all, std::ssize(train), samples), samples};
}

std::optional<Table> leaveOneZoneOut(const Model& model, const Roles& roles, Problems& problems) {
    const std::optional<Groups> zones = fittedGroups(model, roles.zone, "zone-column", problems);
    if (!zones)
        return std::nullopt;
    Table table("zones",
                withMeans({textHeading("zone", Tr::tr("Zone")), numberHeading("n", Tr::tr("Rows"), 0)},
                          {numberHeading("error", Tr::tr("Error"), 2),
                           numberHeading("error_pct", Tr::tr("Error (%)"), 2),
                           numberHeading("unpredicted", Tr::tr("Rows not predicted"), 0)}));
    const Predictor predict(model);
    for (int zone = 0; zone < zones->names.size(); ++zone) {
        const auto [train, test] = parted(*zones, [zone](int other) { return other != zone; });
        const Predictions left = predict(train, test);
        const double observed = stats::mean(left.observed);
        const double modelled = stats::mean(left.modelled);
        table.appendRow({zones->names[zone], countCell(std::ssize(left.observed)), observed, modelled,
                         modelled - observed, percentOff(modelled, observed), countCell(left.unpredicted)});
    }
    return table;
}

std::optional<Table> fitSeasons(const Model& model, const Roles& roles, Problems& problems) {
    const Expression& response = model.design.formula.response;
    if (response.kind != Expression::Name) {
        problems.error({.key = "formula"},
                       Tr::tr("Seasons cannot be compared for %1.").arg(response.toText()),
                       Tr::tr("Fit the use itself, in litres."));
        return std::nullopt;
    }
    std::vector<stats::Regressor> columns = fittedColumns(model);
    const size_t terms = columns.size();
    for (const auto& [name, option] :
         {std::pair(roles.summer, "summer-column"), {roles.winter, "winter-column"}}) {
        const Column* column = findColumn(model.data, name, option, problems);
        const std::optional<QList<double>> values =
            column ? numbersOf(model.data, *column, problems) : std::nullopt;
        if (!values)
            return std::nullopt;
        columns.push_back({name});
        for (const qsizetype row : model.design.rows)
            columns.back().values.push_back(values->at(row));
    }
    columns.push_back({{}, model.design.response});
    std::vector<bool> whole;
    for (size_t row = 0; row < model.design.response.size(); ++row)
        whole.push_back(!isBlank(columns[terms].values[row] + columns[terms + 1].values[row]));
    if (const auto partial = std::ranges::count(whole, false); partial > 0)
        problems.note(model.data.place(),
                      Tr::tr("Rows left out of the seasons' fits for lacking one: %1.").arg(partial));
    for (stats::Regressor& column : columns) {
        for (size_t row = 0; row < whole.size(); ++row) // A row of zeros changes no estimate.
            column.values[row] = whole[row] ? column.values[row] : 0;
    }
    columns = stats::compressed(columns);

    const auto estimatesOf = [&](size_t place) {
        const auto fit =
            stats::leastSquares(std::span(columns).first(terms), columns[place].values, {false, false});
        return fit ? fit->estimates : std::vector<double>(terms, blank);
    };
    const std::array fits = {estimatesOf(terms), estimatesOf(terms + 1), estimatesOf(terms + 2)};
    Table table("seasons",
                {textHeading("term", Tr::tr("Term")), numberHeading("summer", Tr::tr("Summer")),
                 numberHeading("winter", Tr::tr("Winter")), numberHeading("mean", Tr::tr("Their mean")),
                 numberHeading("annual", Tr::tr("Whole year")),
                 numberHeading("difference", Tr::tr("Difference"), 3)});
    for (size_t term = 0; term < terms; ++term) {
        const double mean = (fits[0][term] + fits[1][term]) / 2;
        table.appendRow(
            {columns[term].name, fits[0][term], fits[1][term], mean, fits[2][term], mean - fits[2][term]});
    }
    return table;
}

} // namespace tapcast::regression
