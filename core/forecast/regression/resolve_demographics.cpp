#include "core/base/plain_word.h"
#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/regression/resolve.h"
#include "core/project/cohorts.h"
#include "core/project/regression.h"

#include <QSet>

#include <algorithm>

namespace tapcast {
namespace {

/// Shares that were each rounded can add up to a little over 1.
constexpr double mostOfShares = 1.02;

class DemographicsResolver {
public:
    explicit DemographicsResolver(Resolver& resolver)
        : m_resolver(resolver), m_inputs(resolver.inputs),
          m_table(resolver.project.table(tables::demographics)) {
        for (int index = 0; index < m_table.columnCount(); ++index) {
            if (m_table.column(index).type() == ColumnType::Number)
                m_columns.insert(plainWord(m_table.column(index).name()), index);
        }
        for (qsizetype row = 0; row < m_table.rowCount(); ++row) {
            if (!m_table.column("year").isBlank(row))
                m_rows[{m_table.column("zone").text(row), m_table.column("cohort").text(row)}].push_back(row);
        }
        m_firstYear = m_inputs.baseYear;
        for (const double year : resolver.project.table(tables::annualReturn).column("year").numbers())
            m_firstYear = year < m_firstYear ? static_cast<int>(year) : m_firstYear;
    }

    void resolve(ZoneInputs& zone) {
        RegressionInputs& model = *zone.regression;
        model.firstYear = m_firstYear;
        std::map<std::vector<const Rows*>, int> known;
        for (const QString& cohort : std::as_const(m_inputs.cohorts)) {
            const auto [entry, added] =
                known.try_emplace(rowsFor(zone.name, cohort), static_cast<int>(known.size()));
            if (added)
                model.demographics.push_back(demographicsOf(model, zone.name, entry->first));
            model.demographicsOfCohort.push_back(entry->second);
        }
    }

    void report() const {
        for (auto lacking = m_lacking.begin(); lacking != m_lacking.end(); ++lacking)
            m_resolver.problems.error({.table = tables::demographics, .column = lacking.key()},
                                      Tr::tr("The regression model of %1 needs %2, which the demographics do "
                                             "not give for every cohort.")
                                          .arg(listZones(*lacking), lacking.key()),
                                      findSchema(tables::demographics)->key.contains(lacking.key())
                                          ? Tr::tr("That column names the rows, so give the term another "
                                                   "name with the study's driver option.")
                                          : Tr::tr("Fill in a column of that name, with 0 if there is none. "
                                                   "A row without a zone serves every zone."));
        for (auto column = m_columns.begin(); column != m_columns.end(); ++column) {
            const QList<double>& values = m_table.column(*column).numbers();
            if (!m_used.contains(column.key()) && !std::ranges::all_of(values, isBlank))
                m_resolver.problems.note(
                    {.table = tables::demographics, .column = m_table.column(*column).name()},
                    Tr::tr("No coefficient uses this column."));
        }
        reportUnknown("zone", m_resolver.project.zones());
        reportUnknown("cohort", m_inputs.cohorts + QStringList{measuredGroup});
    }

private:
    using Rows = std::vector<qsizetype>;

    /// The narrowest first, in the order of settings.
    std::vector<const Rows*> rowsFor(const QString& zone, const QString& cohort) const {
        std::vector<const Rows*> found;
        for (const QString& homes :
             {cohort, cohort == m_inputs.cohorts[unmeasuredCohort] ? cohort : measuredGroup, QString()}) {
            for (const QString& place : {zone, QString()}) {
                if (const auto rows = m_rows.find({place, homes}); rows != m_rows.end())
                    found.push_back(&rows->second);
            }
        }
        return found;
    }

    std::map<int, double> pointsOf(const QString& driver, const std::vector<const Rows*>& candidates,
                                   bool isShare) {
        std::map<int, double> points;
        m_used.insert(driver);
        for (auto rows = candidates.begin();
             m_columns.contains(driver) && points.empty() && rows != candidates.end(); ++rows) {
            const Column& column = m_table.column(m_columns[driver]);
            for (const qsizetype row : **rows) {
                if (column.isBlank(row))
                    continue;
                points[static_cast<int>(m_table.column("year").number(row))] = column.number(row);
                if (isShare && (column.number(row) < 0 || column.number(row) > 1))
                    m_resolver.problems.error(
                        m_table.place(row, column.name()), Tr::tr("A share must be from 0 to 1."),
                        Tr::tr("Enter a fraction: 0.25 is 25%."), formatNumber(column.number(row)));
            }
        }
        return points;
    }

    std::vector<double> yearly(const QString& driver, const QString& zone,
                               const std::vector<const Rows*>& candidates, bool isShare) {
        const std::map<int, double> points = pointsOf(driver, candidates, isShare);
        std::vector<double> values(m_inputs.horizon - m_firstYear + 1);
        if (points.empty() && !regression::defaultsToZero(driver) && !m_lacking[driver].contains(zone))
            m_lacking[driver] << zone;
        for (int year = m_firstYear; !points.empty() && year <= m_inputs.horizon; ++year) {
            const auto next = points.lower_bound(year);
            const auto& [toYear, to] = next == points.end() ? *points.rbegin() : *next;
            const auto& [fromYear, from] = next == points.begin() ? *next : *std::prev(next);
            values[year - m_firstYear] =
                toYear == fromYear ? to : std::lerp(from, to, double(year - fromYear) / (toYear - fromYear));
        }
        return values;
    }

    Demographics demographicsOf(const RegressionInputs& model, const QString& zone,
                                const std::vector<const Rows*>& candidates) {
        const size_t years = m_inputs.horizon - m_firstYear + 1;
        const size_t terms = model.terms.size();
        Demographics demographics{std::vector<double>(years), std::vector<double>(years * terms)};
        std::vector<double> shares(years * model.categories);
        for (size_t index = 0; index < terms; ++index) {
            const RegressionTerm& term = model.terms[index];
            if (term.kind == RegressionTerm::Adults || term.kind == RegressionTerm::Children)
                demographics.childShare = yearly(childShareColumn, zone, candidates, true);
            if (term.kind != RegressionTerm::Mean)
                continue;
            const std::vector<double> values = yearly(term.driver, zone, candidates, term.category >= 0);
            for (size_t year = 0; year < years; ++year) {
                demographics.means[year * terms + index] = values[year];
                if (term.category >= 0)
                    shares[term.category * years + year] += values[year];
            }
        }
        if (const auto most = std::ranges::max_element(shares); most != shares.end() && *most > mostOfShares)
            m_resolver.problems.error(
                {.table = tables::demographics, .zone = zone},
                Tr::tr("The shares of one category add up to %1 in %2.")
                    .arg(formatRounded(*most, 3),
                         m_inputs.yearText(m_firstYear + static_cast<int>((most - shares.begin()) % years))),
                Tr::tr(
                    "Each is a share of all homes, and a flagged home counts only under its flagged type."));
        return demographics;
    }

    void reportUnknown(const QString& column, const QStringList& known) const {
        for (const QString& name : m_table.column(column).distinct()) {
            if (!known.contains(name))
                m_resolver.problems.error(
                    {.table = tables::demographics, .column = column},
                    Tr::tr("The demographics name \"%1\", which the project does not have.").arg(name),
                    suggest(name, known) + ' ' + Tr::tr("Leave it blank for all."), name);
        }
    }

    Resolver& m_resolver;
    const Inputs& m_inputs;
    const Table& m_table;
    int m_firstYear = 0;
    QMap<QString, int> m_columns;
    std::map<std::pair<QString, QString>, Rows> m_rows; ///< By zone and cohort.
    QMap<QString, QStringList> m_lacking;               ///< Zones, by driver.
    QSet<QString> m_used;
};

} // namespace

void resolveDemographics(Resolver& resolver) {
    DemographicsResolver demographics(resolver);
    for (ZoneInputs& zone : resolver.inputs.zones) {
        if (zone.regression)
            demographics.resolve(zone);
    }
    demographics.report();
}

} // namespace tapcast
