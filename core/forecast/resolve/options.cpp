#include "core/base/suggest.h"
#include "core/base/tr.h"
#include "core/forecast/resolve/resolver.h"
#include "core/project/option_presets.h"

#include <algorithm>

namespace tapcast {
namespace {

/// One option's rows for one zone, by year.
using DatedYields = std::map<int, Yield>;

class OptionReader {
public:
    explicit OptionReader(Resolver& resolver)
        : m_table(resolver.project.table(tables::options)), m_problems(resolver.problems) {
        for (const ZoneInputs& zone : resolver.inputs.zones)
            m_zones << zone.name;
    }

    /// Empty for the whole company.
    QString zoneOf(qsizetype row) const {
        const QString& zone = m_table.column("zone").text(row);
        if (zone.isEmpty() || zone.compare(companyName, Qt::CaseInsensitive) == 0)
            return {};
        if (!m_zones.contains(zone))
            m_problems.error(m_table.place(row, "zone"), Tr::tr("There is no zone \"%1\".").arg(zone),
                             suggest(zone, m_zones) + ' ' + Tr::tr("Leave it blank for the whole company."),
                             zone);
        return zone;
    }

    Yield yieldOf(qsizetype row) {
        const QString& text = m_table.column("category").text(row);
        const std::optional<OptionCategory> category = parseOptionCategory(text);
        if (!category && !text.isEmpty())
            m_problems.error(m_table.place(row, "category"), Tr::tr("\"%1\" is not a category.").arg(text),
                             Tr::tr("Use one of: %1.").arg("household, non-household"), text);
        const double lower = percent(row, "lower_pct", &OptionPreset::lowerPercent);
        if (lower > 100)
            m_problems.error(m_table.place(row, "lower_pct"),
                             Tr::tr("A yield cannot fall short by more than 100%."),
                             Tr::tr("Enter a percentage from 0 to 100."), formatNumber(lower));
        const double mlD = m_table.column("yield_ml_d").number(row);
        const bool household = category == OptionCategory::Household;
        return {household ? mlD : 0, household ? 0 : mlD, mlD * lower / 100,
                mlD * percent(row, "upper_pct", &OptionPreset::upperPercent) / 100};
    }

private:
    double percent(qsizetype row, const QString& column, double OptionPreset::*preset) {
        if (!m_table.column(column).isBlank(row))
            return m_table.column(column).number(row);
        const QString& option = m_table.column("option").text(row);
        if (const OptionPreset* found = findOptionPreset(option))
            return found->*preset;
        if (!m_withoutRange.contains(option)) {
            m_withoutRange << option;
            m_problems.warn(m_table.place(row, column),
                            Tr::tr("Option \"%1\" has a blank percentage, which is taken as 0.").arg(option),
                            Tr::tr("Enter how far its yield may miss, or name it after a preset."));
        }
        return 0;
    }

    const Table& m_table;
    Problems& m_problems;
    QStringList m_zones;
    QStringList m_withoutRange;
};

/// The base year is the annual return, so nothing comes off it.
std::vector<Yield> yearlyYields(const DatedYields& given, const Inputs& inputs) {
    std::vector<Yield> yields(inputs.yearCount());
    for (int year = std::max(inputs.baseYear + 1, given.begin()->first); year <= inputs.horizon; ++year) {
        const auto next = given.upper_bound(year);
        const auto last = std::prev(next);
        const double part =
            next == given.end() ? 0 : double(year - last->first) / (next->first - last->first);
        Yield& yield = yields[year - inputs.baseYear];
        yield.add(last->second, 1 - part);
        if (part > 0)
            yield.add(next->second, part);
    }
    return yields;
}

void addOption(Resolver& resolver, const QString& name, const QString& zoneName, const DatedYields& given) {
    Inputs& inputs = resolver.inputs;
    const DemandOption& option =
        inputs.options.options.emplace_back(DemandOption{name, zoneName, yearlyYields(given, inputs)});
    const auto zone = std::ranges::find(inputs.zones, zoneName, &ZoneInputs::name);
    std::vector<Yield>& sums = zone == inputs.zones.end() ? inputs.options.companyYields : zone->yields;
    sums.resize(option.yields.size());
    for (size_t step = 0; step < sums.size(); ++step)
        sums[step].add(option.yields[step]);
    if (given.begin()->first <= inputs.baseYear && given.begin()->second.central() > 0)
        resolver.problems.warn(
            resolver.project.table(tables::options).place(),
            Tr::tr("Option \"%1\" has a yield by the base year. It counts only from %2, but there in full.")
                .arg(name, inputs.yearText(inputs.baseYear + 1)),
            Tr::tr("Give only the saving beyond what the annual return already shows."));
}

} // namespace

void resolveOptions(Resolver& resolver) {
    const Table& table = resolver.project.table(tables::options);
    const QString bundle = resolver.settings.text("options");
    if (bundle != noneWord)
        resolver.inputs.options.bundle = bundle;
    OptionReader reader(resolver);
    std::map<std::pair<QString, QString>, DatedYields> byOptionAndZone;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        if (table.column("year").isBlank(row))
            continue;
        const QString zone = reader.zoneOf(row);
        const Yield yield = reader.yieldOf(row);
        if (table.column("bundle").text(row) != resolver.inputs.options.bundle)
            continue;
        const auto year = static_cast<int>(table.column("year").number(row));
        if (!byOptionAndZone[{table.column("option").text(row), zone}].emplace(year, yield).second)
            resolver.problems.error(table.place(row),
                                    Tr::tr("This option already has a yield for that year."),
                                    Tr::tr("Remove one of the two."));
    }
    for (const auto& [names, given] : byOptionAndZone)
        addOption(resolver, names.first, names.second, given);
}

} // namespace tapcast
