#pragma once

#include "core/studies/profiling/options.h"

#include <QPointF>

// The register of service connections, with the clients that each one serves.

namespace tapcast::profiling {

enum class Category { Domestic, Commerce, Collective, Public };
inline const QStringList categoryKeys = {"domestic", "commerce", "collective", "public"};

struct Client {
    Category category = Category::Domestic;
    double volume = blank; ///< m³ a year.
};

struct Connection {
    QString name;
    int area = -1; ///< In Network::areas; −1 outside every DMA.
    QString unit;  ///< Of the census.
    QPointF position = {blank, blank};
    double length = blank; ///< m.
    std::vector<Client> clients;

    int domesticClients() const;
    double volume() const;
    /// Domestic above half of its volume, else the largest of the rest; by its clients if it has no volume.
    /// Nothing without clients.
    std::optional<Category> category() const;
};

struct Network {
    QStringList areas;
    std::vector<Connection> connections;
    bool degrees = false; ///< Positions are longitude and latitude.
    bool hasVolumes = false;
    std::vector<std::pair<QString, Category>>
        clientTypes; ///< Each type that the clients have, and the category that it was taken for.
};

/// Whether `data` is a register of connections, and not a table of indexes.
bool isRegister(const Table& data);

/// From connection, dma, [unit, x, y or longitude, latitude, length]. Without a table of clients, each
/// connection has one domestic client. A client type that is neither in `tables.clientTypes` nor recognised
/// is an error.
Network readNetwork(const Table& connections, const SideTables& tables, Problems& problems);

} // namespace tapcast::profiling
