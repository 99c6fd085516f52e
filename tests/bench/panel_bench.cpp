// Writes synthetic panels for panel_bench.py.
//   panel_bench ready FILE PROPERTIES    id, t, y, x1 and x2 over 26 quarters
//   panel_bench reads FOLDER PROPERTIES  meter reads over 26 quarters, with their side tables

#include "core/io/table_writer.h"
#include "core/stats/random.h"
#include "core/studies/panel/synthetic.h"

#include <cstdio>

using namespace tapcast;

namespace {

bool writeReady(const char* path, int properties) {
    std::FILE* file = std::fopen(path, "w");
    if (!file)
        return false;
    std::fputs("id,t,y,x1,x2\n", file);
    stats::Random random(1);
    const auto noise = [&random] { return random.uniform() + random.uniform() - 1; };
    for (int property = 1; property <= properties; ++property) {
        const double own = noise();
        double y = 0;
        for (int quarter = -10; quarter < 26; ++quarter) {
            const double x1 = noise() + 0.5 * own;
            const double x2 = noise();
            y = 0.5 * y + own + 0.3 * x1 - 0.2 * x2 + noise();
            if (quarter >= 0)
                std::fprintf(file, "%d,%d,%.5f,%.5f,%.5f\n", property, 101 + quarter, y, x1, x2);
        }
    }
    return std::fclose(file) == 0;
}

bool writeReads(const char* folder, int properties) {
    const auto [reads, side] = panel::syntheticReads({.properties = properties});
    Problems problems;
    return writeTables({reads, side.properties, side.rules, side.weather, side.prices, side.climate}, folder,
                       problems);
}

} // namespace

int main(int argc, char** argv) {
    if (argc != 4)
        return 2;
    const int properties = QString(argv[3]).toInt();
    return (QString(argv[1]) == u"ready" ? writeReady(argv[2], properties) : writeReads(argv[2], properties))
               ? 0
               : 1;
}
