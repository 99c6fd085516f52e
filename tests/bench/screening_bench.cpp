// screening_bench                            precision and recall on planted outliers, as a Markdown table
// screening_bench FILE LOCATIONS [ORDER]     writes ten years of synthetic bills for screening_bench.py;
//                                            ORDER is location (the default), month or shuffled

#include "core/io/table_writer.h"
#include "core/stats/random.h"
#include "core/studies/screening/months.h"
#include "core/studies/screening/screening.h"
#include "core/studies/screening/synthetic_bills.h"

#include <QTextStream>

#include <algorithm>
#include <numeric>

namespace {

using namespace tapcast;
using namespace tapcast::screening;

constexpr qsizetype billsEach = 120;

void score(const QString& method, const std::vector<qsizetype>& rows, const SyntheticBills& bills) {
    const auto found =
        static_cast<double>(std::ranges::count_if(rows, [&](qsizetype row) { return bills.planted[row]; }));
    const double precision = found / static_cast<double>(rows.size());
    const double recall = found / static_cast<double>(std::ranges::count(bills.planted, true));
    QTextStream(stdout) << "| " << method << " | " << rows.size() << " | " << formatRounded(precision, 2)
                        << " | " << formatRounded(recall, 2) << " | "
                        << formatRounded(2 * precision * recall / (precision + recall), 2) << " |\n";
}

std::vector<qsizetype> flaggedRows(const Table& bills, const Options& options) {
    const int firstMonth = monthOf(bills.column("month").number(0));
    std::vector<qsizetype> rows;
    for (const Finding& flag : screen(Ledger(bills), options).value_or(Summary()).flags)
        rows.push_back((flag.location - 1) * billsEach + flag.month - firstMonth);
    return rows;
}

std::vector<qsizetype> highestRows(const Table& bills, int perHome) {
    const Column& use = bills.column("use");
    std::vector<qsizetype> rows;
    std::vector<qsizetype> own(billsEach);
    for (qsizetype first = 0; first < bills.rowCount(); first += billsEach) {
        std::iota(own.begin(), own.end(), first);
        std::ranges::stable_sort(own, std::greater(), [&use](qsizetype row) { return use.number(row); });
        rows.insert(rows.end(), own.begin(), own.begin() + perHome);
    }
    return rows;
}

void compareRules() {
    const SyntheticBills bills = syntheticBills({.locations = 20000, .months = billsEach});
    QTextStream(stdout) << std::ranges::count(bills.planted, true) << " planted in " << bills.table.rowCount()
                        << " bills\n\n| rule | flags | precision | recall | F1 |\n|---|---|---|---|---|\n";
    score("fixed threshold, 2,000 gal/d", flaggedRows(bills.table, {.rule = Rule::Threshold}), bills);
    score("each home's top 1% (1 bill)", highestRows(bills.table, 1), bills);
    score("each home's top 2.5% (3 bills)", highestRows(bills.table, 3), bills);
    score("each home's top 5% (6 bills)", highestRows(bills.table, 6), bills);
    for (const auto& [flags, options] : std::vector<std::pair<QString, Options>>{
             {"--rule and", {}},
             {"--rule and --cook 8", {.cook = 8}},
             {"--rule or", {.rule = Rule::Or}},
             {"--rule cook", {.rule = Rule::Cook}},
             {"--rule cook --all", {.rule = Rule::Cook, .all = true}},
             {"--rule cook --all --cook 8", {.cook = 8, .rule = Rule::Cook, .all = true}},
             {"--rule cook --all --cook 16", {.cook = 16, .rule = Rule::Cook, .all = true}}})
        score('`' + flags + '`', flaggedRows(bills.table, options), bills);
}

bool writeBills(const QString& path, int locations, const QString& order) {
    Table bills = syntheticBills({.locations = locations, .months = billsEach}).table;
    if (order == "month" || order == "shuffled") {
        QList<qsizetype> rows(bills.rowCount());
        for (qsizetype row = 0; row < rows.size(); ++row)
            rows[row] = row % locations * billsEach + row / locations;
        if (order == "shuffled")
            stats::Random(1).shuffle(std::span(rows.data(), rows.size()));
        bills = bills.selected(rows);
    }
    Problems problems;
    const bool written = writeTables({bills}, path, problems);
    QTextStream(stderr) << describe(problems);
    return written;
}

} // namespace

int main(int argc, char** argv) {
    if (argc > 2)
        return writeBills(argv[1], QString(argv[2]).toInt(), argc > 3 ? argv[3] : "") ? 0 : 1;
    compareRules();
    return 0;
}
