#include "core/stats/ward.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace tapcast::stats {
namespace {

struct WardCluster {
    std::vector<double> centre;
    double size = 1; ///< 0 once it has been merged into another.
};

double wardHeight(const WardCluster& first, const WardCluster& second) {
    double squares = 0;
    for (size_t axis = 0; axis < first.centre.size(); ++axis) {
        const double apart = first.centre[axis] - second.centre[axis];
        squares += apart * apart;
    }
    return std::sqrt(2 * first.size * second.size / (first.size + second.size) * squares);
}

/// The nearest-neighbour chain (Murtagh, 1983). Each merge names one leaf of either side.
Linkage chainMerges(std::vector<WardCluster> clusters) {
    const int count = static_cast<int>(clusters.size());
    Linkage merges;
    std::vector<int> chain;
    while (std::ssize(merges) < count - 1) {
        for (int index = 0; chain.empty(); ++index) {
            if (clusters[index].size > 0)
                chain.push_back(index);
        }
        const int tip = chain.back();
        const int previous = chain.size() > 1 ? chain[chain.size() - 2] : -1;
        int nearest = previous; // It wins a tie, or the chain could go round for ever.
        double height = previous < 0 ? 0 : wardHeight(clusters[tip], clusters[previous]);
        for (int other = 0; other < count; ++other) {
            if (other == tip || clusters[other].size == 0)
                continue;
            const double candidate = wardHeight(clusters[tip], clusters[other]);
            if (nearest < 0 || candidate < height)
                std::tie(nearest, height) = std::pair(other, candidate);
        }
        if (nearest != previous) {
            chain.push_back(nearest);
            continue;
        }
        chain.resize(chain.size() - 2);
        WardCluster& gone = clusters[std::min(tip, nearest)];
        WardCluster& kept = clusters[std::max(tip, nearest)];
        kept.size += gone.size;
        for (size_t axis = 0; axis < kept.centre.size(); ++axis)
            kept.centre[axis] += (gone.centre[axis] - kept.centre[axis]) * gone.size / kept.size;
        gone.size = 0;
        merges.push_back({tip, nearest, height, static_cast<int>(kept.size)});
    }
    return merges;
}

int topOf(const std::vector<int>& parents, int node) {
    while (parents[node] >= 0)
        node = parents[node];
    return node;
}

} // namespace

Linkage ward(std::span<const std::vector<double>> points) {
    std::vector<WardCluster> clusters;
    for (const std::vector<double>& point : points)
        clusters.push_back({point});
    Linkage linkage = chainMerges(std::move(clusters));
    std::ranges::stable_sort(linkage, {}, &Merge::height);
    std::vector<int> parents(2 * points.size(), -1);
    std::vector<int> sizes(points.size(), 1);
    for (Merge& merge : linkage) {
        const int first = topOf(parents, merge.left);
        const int second = topOf(parents, merge.right);
        merge = {std::min(first, second), std::max(first, second), merge.height,
                 sizes[first] + sizes[second]};
        parents[first] = parents[second] = static_cast<int>(sizes.size());
        sizes.push_back(merge.size);
    }
    return linkage;
}

std::vector<int> cutTree(const Linkage& linkage, double height) {
    const int leaves = static_cast<int>(linkage.size()) + 1;
    std::vector<int> parents(2 * linkage.size() + 1, -1);
    for (int step = 0; step < leaves - 1 && linkage[step].height <= height; ++step)
        parents[linkage[step].left] = parents[linkage[step].right] = leaves + step;
    std::vector<int> numbers(parents.size(), -1);
    std::vector<int> clusters(leaves);
    for (int leaf = 0, next = 0; leaf < leaves; ++leaf) {
        int& number = numbers[topOf(parents, leaf)];
        if (number < 0)
            number = next++;
        clusters[leaf] = number;
    }
    return clusters;
}

double heightForClusters(const Linkage& linkage, int clusters) {
    if (linkage.empty())
        return 0;
    const int merges = static_cast<int>(linkage.size());
    const int made = std::clamp(merges + 1 - clusters, 0, merges);
    if (made == merges)
        return linkage.back().height;
    return std::midpoint(made == 0 ? 0 : linkage[made - 1].height, linkage[made].height);
}

std::vector<int> leafOrder(const Linkage& linkage) {
    const int leaves = static_cast<int>(linkage.size()) + 1;
    std::vector<int> order;
    for (std::vector<int> pending = {2 * leaves - 2}; !pending.empty();) {
        const int node = pending.back();
        pending.pop_back();
        if (node < leaves)
            order.push_back(node);
        else
            pending.insert(pending.end(), {linkage[node - leaves].right, linkage[node - leaves].left});
    }
    return order;
}

} // namespace tapcast::stats
