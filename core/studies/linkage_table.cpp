#include "core/studies/linkage_table.h"

#include "core/base/tr.h"
#include "core/studies/fields.h"

namespace tapcast {

Table linkageTable(const QString& name, std::vector<ColumnHeading> keys, const QString& heightTitle) {
    keys.insert(keys.end(),
                {numberHeading("left", Tr::tr("Left"), 0), numberHeading("right", Tr::tr("Right"), 0),
                 numberHeading("height", heightTitle, 3), numberHeading("size", Tr::tr("Size"), 0)});
    return {name, keys};
}

void appendLinkage(Table& table, const std::vector<Cell>& keys, const stats::Linkage& linkage) {
    for (const stats::Merge& merge : linkage) {
        std::vector<Cell> row = keys;
        row.insert(row.end(), {1.0 * merge.left, 1.0 * merge.right, merge.height, 1.0 * merge.size});
        table.appendRow(row);
    }
}

stats::Linkage linkageOf(const Table& table, qsizetype leaves) {
    if (table.rowCount() != leaves - 1)
        return {};
    const Field left(table, {"left"});
    const Field right(table, {"right"});
    const Field height(table, {"height"});
    std::vector<int> unmerged(leaves, 1); // Each node's size, until it is merged.
    const auto take = [&](double node) {
        return node >= 0 && node < std::ssize(unmerged) ? std::exchange(unmerged[static_cast<int>(node)], 0)
                                                        : 0;
    };
    stats::Linkage linkage;
    for (qsizetype row = 0; row < table.rowCount(); ++row) {
        const int first = take(left.number(row));
        const int second = take(right.number(row));
        if (first == 0 || second == 0 || isBlank(height.number(row)))
            return {};
        linkage.push_back({static_cast<int>(left.number(row)), static_cast<int>(right.number(row)),
                           height.number(row), first + second});
        unmerged.push_back(first + second);
    }
    return linkage;
}

} // namespace tapcast
