#include "core/studies/profiling/weights.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"
#include "core/studies/profiling/geometry.h"

#include <algorithm>
#include <map>
#include <numeric>

namespace tapcast::profiling {
namespace {

using Members = std::vector<const Connection*>;

std::optional<std::vector<double>> areaAmounts(const Members& members, const Shape* shape, bool degrees) {
    if (std::ranges::all_of(members,
                            [&](const Connection* member) { return member->area == members.front()->area; }))
        return std::vector<double>(members.size(), 1);
    QList<QPointF> points;
    for (const Connection* member : members)
        points << member->position;
    if (!shape || std::ranges::any_of(points, [](QPointF point) { return isBlank(point.x() + point.y()); }))
        return std::nullopt;
    return thiessenShares(*shape, points, degrees);
}

std::vector<double> billedAmounts(const Members& members, Weighting weighting) {
    std::vector<double> amounts;
    for (const Connection* member : members)
        amounts.push_back(weighting == Weighting::Clients ? member->domesticClients() : member->volume());
    return amounts;
}

std::map<QString, Members> membersByUnit(const Network& network, Problems& problems) {
    std::map<QString, Members> members;
    QStringList unplaced;
    for (const Connection& connection : network.connections) {
        if (connection.domesticClients() == 0)
            continue;
        if (connection.unit.isEmpty())
            unplaced << connection.name;
        else
            members[connection.unit].push_back(&connection);
    }
    if (!unplaced.empty())
        problems.add(
            {members.empty() ? Severity::Error : Severity::Warning,
             {},
             Tr::tr("These domestic connections are in no census unit: %1.").arg(someOf(unplaced)),
             Tr::tr("Give each a unit, or a position in the same coordinates as the map of units.")});
    return members;
}

} // namespace

void placeConnections(Network& network, const std::vector<Shape>& units) {
    if (units.empty())
        return;
    QList<QPointF> points;
    for (const Connection& connection : network.connections)
        points << (connection.unit.isEmpty() ? connection.position : QPointF(blank, blank));
    const std::vector<int> found = locatePoints(units, points);
    for (size_t index = 0; index < found.size(); ++index) {
        if (found[index] >= 0)
            network.connections[index].unit = units[found[index]].name;
    }
}

std::vector<Weight> censusWeights(const Network& network, const std::vector<Shape>& units,
                                  Weighting weighting, Problems& problems) {
    if (weighting == Weighting::Volume ? !network.hasVolumes
                                       : weighting == Weighting::Area && units.empty()) {
        problems.error({},
                       weighting == Weighting::Volume
                           ? Tr::tr("Weighting by volume needs the clients' volumes.")
                           : Tr::tr("Weighting by area needs a map of the census units."),
                       Tr::tr("Add that, or weight by clients."));
        return {};
    }
    QHash<QString, const Shape*> shapes;
    for (const Shape& shape : units)
        shapes[shape.name] = &shape;
    std::vector<Weight> weights;
    QStringList unshared;
    for (const auto& [unit, served] : membersByUnit(network, problems)) {
        Members members = served;
        if (weighting != Weighting::Clients)
            std::erase_if(members,
                          [](const Connection* member) { return member->category() != Category::Domestic; });
        std::vector<double> amounts =
            weighting == Weighting::Area
                ? areaAmounts(members, shapes.value(unit), network.degrees).value_or(std::vector<double>())
                : billedAmounts(members, weighting);
        if (!(std::reduce(amounts.begin(), amounts.end()) > 0)) {
            unshared << unit;
            members = served;
            amounts = billedAmounts(members, Weighting::Clients);
        }
        std::map<int, double> byArea;
        double total = 0;
        for (size_t member = 0; member < members.size(); ++member) {
            byArea[members[member]->area] += amounts[member];
            total += amounts[member];
        }
        for (const auto& [area, amount] : byArea) {
            if (area >= 0)
                weights.push_back({unit, area, amount / total});
        }
    }
    if (!unshared.empty())
        problems.warn({},
                      Tr::tr("These census units were shared by clients instead: %1.").arg(someOf(unshared)),
                      weighting == Weighting::Area
                          ? Tr::tr("Check that each has an outline, and its connections have positions.")
                          : Tr::tr("Check that their clients have volumes."));
    return weights;
}

} // namespace tapcast::profiling
