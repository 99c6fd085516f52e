#include "core/studies/profiling/network.h"

#include "core/base/plain_word.h"
#include "core/base/tr.h"
#include "core/studies/fields.h"

#include <QRegularExpression>

#include <algorithm>
#include <array>
#include <numeric>

namespace tapcast::profiling {
namespace {

Field connectionField(const Table& table) {
    return {table, {"connection", "service_connection"}};
}

/// Only the whole name counts, since a public house is not public nor a family restaurant a family.
std::optional<Category> recognisedCategory(const QString& type) {
    static const std::vector<std::pair<QRegularExpression, Category>> rules = [] {
        const auto whole = [](const QString& names) {
            return QRegularExpression("^(" + names +
                                      ")(e?s)?( "
                                      "(use|client|customer|user|consumption|tariff|premise|property|"
                                      "properties|(un)?metered|(un)?measured|single|multi|family)s?)*$");
        };
        return std::vector<std::pair<QRegularExpression, Category>>{
            {whole("(public |private "
                   ")?(institution(al)?|administration)|municipal|non.?profit|collective|school|hospital"),
             Category::Collective},
            {whole("(non|not).?(domestic|household|residential)|(commerc(e|ial)|industr(y|ial))( (and )?"
                   "(commerc(e|ial)|industr(y|ial)))?|"
                   "works|factory|agricultur(e|al)|business|shop"),
             Category::Commerce},
            {whole("(un)?(metered |measured )?(domestic|household|residential)|habitation|apartment|"
                   "(single|multi|large).?famil(y|ies)( residential)?|social|low resources"),
             Category::Domestic},
            {whole("public|autarchy|fire( fighting)?|irrigation|(public )?garden|general services"),
             Category::Public}};
    }();
    for (const auto& [words, category] : rules) {
        if (words.match(plainWord(type).replace('_', ' ')).hasMatch())
            return category;
    }
    return std::nullopt;
}

QHash<QString, Category> givenCategories(const Table& table, Problems& problems) {
    const Field type(table, {"type"});
    const Field category(table, {"category"});
    QHash<QString, Category> categories;
    for (qsizetype row = 0; row < table.rowCount() && type.require(problems) && category.require(problems);
         ++row) {
        const qsizetype index = categoryKeys.indexOf(category.text(row).toLower());
        if (index < 0)
            problems.error(category.place(row), Tr::tr("This is no category of client."),
                           Tr::tr("Give one of: %1.").arg(categoryKeys.join(", ")), category.text(row));
        else
            categories[type.text(row).toLower()] = static_cast<Category>(index);
    }
    return categories;
}

void addClients(const SideTables& tables, const QHash<QString, size_t>& positions, Network& network,
                Problems& problems) {
    const Field connection = connectionField(tables.clients);
    const Field type(tables.clients, {"type", "category", "class"});
    const Field volume(tables.clients, {"volume", "consumption", "use"});
    if (!connection.require(problems) || !type.require(problems) ||
        !volume.requireAmounts({"m3/year", "m3/yr", "m3/y", "m3/a", "m3ayear", "m3"}, problems))
        return;
    network.hasVolumes = volume.exists();
    const QHash<QString, Category> given = givenCategories(tables.clientTypes, problems);
    QHash<QString, std::optional<Category>> categories;
    QStringList strays;
    for (qsizetype row = 0; row < tables.clients.rowCount(); ++row) {
        const QString key = type.text(row).toLower();
        if (!categories.contains(key)) {
            const std::optional<Category> found = categories[key] =
                given.contains(key) ? given[key] : recognisedCategory(key);
            if (found)
                network.clientTypes.emplace_back(type.text(row), *found);
            else
                problems.error(type.place(row),
                               Tr::tr("The client type \"%1\" is not known.").arg(type.text(row)),
                               Tr::tr("Give it a category (%1) in the client-types table.")
                                   .arg(categoryKeys.join(", ")));
        }
        if (const auto position = positions.find(connection.text(row)); position != positions.end())
            network.connections[*position].clients.push_back(
                {categories[key].value_or(Category::Domestic), volume.number(row)});
        else
            strays << connection.text(row);
    }
    if (!strays.empty())
        problems.warn(tables.clients.place(),
                      Tr::tr("Clients of connections that are not in the register were left out: %1.")
                          .arg(someOf(strays)),
                      Tr::tr("Check that both tables spell the connections alike."));
}

} // namespace

int Connection::domesticClients() const {
    return static_cast<int>(std::ranges::count(clients, Category::Domestic, &Client::category));
}

double Connection::volume() const {
    double sum = 0;
    for (const Client& client : clients)
        sum += isBlank(client.volume) ? 0 : client.volume;
    return sum;
}

std::optional<Category> Connection::category() const {
    if (clients.empty())
        return std::nullopt;
    const bool billed = volume() > 0;
    std::array<double, 4> amounts = {};
    for (const Client& client : clients)
        amounts[static_cast<int>(client.category)] += billed ? std::fmax(client.volume, 0) : 1;
    if (2 * amounts.front() > std::reduce(amounts.begin(), amounts.end()))
        return Category::Domestic;
    return static_cast<Category>(std::max_element(amounts.begin() + 1, amounts.end()) - amounts.begin());
}

bool isRegister(const Table& data) {
    return connectionField(data).exists();
}

Network readNetwork(const Table& connections, const SideTables& tables, Problems& problems) {
    const Field name = connectionField(connections);
    const Field dma = dmaField(connections);
    const Field unit(connections, {"unit", "census_unit"});
    const Field longitude(connections, {"longitude", "lon"});
    const Field x = longitude.exists() ? longitude : Field(connections, {"x", "easting"});
    const Field y(connections, {"latitude", "lat", "y", "northing"});
    const Field length(connections, {"length"});
    Network network{.degrees = longitude.exists()};
    if (!dma.require(problems) || !length.requireAmounts({"m"}, problems))
        return network;
    QHash<QString, size_t> positions;
    QHash<QString, int> areas = {{QString(), -1}};
    for (qsizetype row = 0; row < connections.rowCount(); ++row) {
        if (positions.contains(name.text(row)))
            problems.error(name.place(row), Tr::tr("This connection is listed twice."),
                           Tr::tr("Keep one row for each connection."), name.text(row));
        if (!areas.contains(dma.text(row))) {
            areas[dma.text(row)] = static_cast<int>(network.areas.size());
            network.areas << dma.text(row);
        }
        positions[name.text(row)] = network.connections.size();
        network.connections.push_back({name.text(row),
                                       areas[dma.text(row)],
                                       unit.text(row),
                                       {x.number(row), y.number(row)},
                                       length.number(row)});
        if (tables.clients.columnCount() == 0)
            network.connections.back().clients.emplace_back();
    }
    addClients(tables, positions, network, problems);
    return network;
}

} // namespace tapcast::profiling
