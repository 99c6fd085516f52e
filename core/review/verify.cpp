#include "core/review/verify.h"

#include "core/base/tr.h"
#include "core/project/defaults.h"
#include "core/review/fingerprint.h"
#include "core/review/item_words.h"
#include "core/review/publication.h"
#include "core/review/rerun.h"

#include <QCoreApplication>

#include <algorithm>

namespace tapcast {
namespace {

/// One that is not a listing counts as empty, so that every input differs from it.
Table storedListing(const Project& project) {
    const Table listing = project.published("inputs");
    return listing.columnCount() == 2 ? listing : Table();
}

QHash<QString, QString> valuesByItem(const Table& listing) {
    QHash<QString, QString> values;
    for (qsizetype row = 0; row < listing.rowCount(); ++row)
        values.insert(listing.text(row, 0), listing.text(row, 1));
    return values;
}

/// A setting that came with a later release has a default that could not have been published.
bool isLaterDefault(const QString& item, const QStringList& keptKeys) {
    return item.startsWith(tables::defaults + ": ") &&
           !keptKeys.contains(item.section(": ", 1, 1).section(", ", 0, 0));
}

void addFindings(Verification& verification, const QString& part, const std::vector<Mismatch>& mismatches,
                 const Mismatch& ifNone) {
    for (const Mismatch& mismatch : mismatches)
        verification.findings.push_back({part, Verdict::Differs, mismatch});
    if (mismatches.empty())
        verification.findings.push_back({part, Verdict::Same, ifNone});
}

void checkRecord(Verification& verification, const Project& project, const Publication& publication) {
    for (const Mismatch& each :
         {Mismatch{"published_inputs", publication.fingerprint, fingerprintOf(storedListing(project))},
          Mismatch{"results_sha256", publication.resultsDigest, digestOf(publishedResults(project))}})
        verification.findings.push_back(
            {"record", each.published == each.found ? Verdict::Same : Verdict::Differs, each});
}

Mismatch failureOf(const QString& item, const Problems& problems) {
    const Problems tidy = problems.tidied();
    return {item, {}, tidy.empty() ? QString() : describe(tidy.list().front())};
}

Table named(const std::vector<Table>& tables, const QString& name) {
    const auto found = std::ranges::find(tables, name, &Table::name);
    return found == tables.end() ? Table(name, {}) : *found;
}

void checkResults(Verification& verification, const Project& project, const RunOptions& options) {
    Problems problems;
    const std::vector<Table> found = resultsToPublish(project, problems, options);
    if (found.empty())
        return verification.findings.push_back({"result", Verdict::Differs, failureOf("forecast", problems)});
    const std::vector<Table> published = publishedResults(project);
    for (const Table& table : found) {
        if (named(published, table.name()).isEmpty())
            verification.findings.push_back(
                {"result", Verdict::Differs, {table.name(), {}, Tr::tr("%1 rows").arg(table.rowCount())}});
    }
    for (const Table& table : published) {
        const QString size = Tr::tr("%1 rows").arg(table.rowCount());
        addFindings(verification, "result",
                    compareResults(table, named(found, table.name()), Matching::ByNames),
                    {table.name(), size, size});
    }
}

void checkStudy(Verification& verification, const Study& study, const QString& projectPath,
                const RunOptions& options) {
    if (!hasItsFiles(study, projectPath))
        return verification.findings.push_back(
            {"study",
             Verdict::Unchecked,
             {study.name, {}, Tr::tr("Its linked data is missing. Put it beside the project.")}});
    Problems problems;
    const std::vector<Table> found = rerunStudy(study, projectPath, problems, options);
    if (problems.hasErrors())
        return verification.findings.push_back({"study", Verdict::Differs, failureOf(study.name, problems)});
    std::vector<Mismatch> mismatches;
    for (const Table& table : study.results) {
        for (Mismatch mismatch : compareResults(table, named(found, table.name()), Matching::ByPosition)) {
            mismatch.item.prepend(study.name + ": ");
            mismatches.push_back(mismatch);
        }
    }
    const QString size = Tr::tr("%1 tables").arg(study.results.size());
    addFindings(verification, "study", mismatches, {study.name, size, size});
}

} // namespace

QString verdictName(Verdict verdict) {
    return QStringList{"same", "differs", "unchecked"}[static_cast<int>(verdict)];
}

int Verification::count(Verdict verdict) const {
    return static_cast<int>(std::ranges::count(findings, verdict, &Finding::verdict));
}

Table Verification::toTable() const {
    Table table("verify", {{"part", ColumnType::Text, Tr::tr("Part")},
                           {"status", ColumnType::Text, Tr::tr("Status")},
                           {"item", ColumnType::Text, Tr::tr("Item")},
                           {"published", ColumnType::Text, Tr::tr("Published")},
                           {"found", ColumnType::Text, Tr::tr("Found now")}});
    for (const Verdict verdict : {Verdict::Differs, Verdict::Unchecked, Verdict::Same}) {
        for (const Finding& each : findings) {
            if (each.verdict == verdict)
                table.appendRow(
                    {each.part, verdictName(verdict), each.what.item, each.what.published, each.what.found});
        }
    }
    return table;
}

QString Verification::summary(const Catalogue* catalogue) const {
    // An input is named before the record, since it is the likelier cause.
    for (const char* part : {"input", "result", "study", "record"}) {
        for (const Finding& each : findings) {
            if (each.verdict == Verdict::Differs && each.part == part)
                return Tr::tr("This is not what was published. The first difference is in %1.")
                    .arg(catalogue ? itemInWords(each.what.item, *catalogue) : each.what.item);
        }
    }
    return count(Verdict::Unchecked) > 0
               ? Tr::tr(
                     "The inputs are those that were published, and the forecasts follow from them. Studies "
                     "that could not be checked: %1.")
                     .arg(count(Verdict::Unchecked))
               : Tr::tr("The inputs are those that were published, and every result follows from them.");
}

std::vector<Mismatch> changedInputs(const Project& project) {
    const Table published = storedListing(project);
    const Table present = inputListing(project);
    const QHash<QString, QString> was = valuesByItem(published);
    const QHash<QString, QString> is = valuesByItem(present);
    const QStringList keptKeys = project.table(tables::defaults).column("key").distinct();
    std::vector<Mismatch> changes;
    QSet<QString> seen;
    QSet<QString> tablesWithCells;
    for (const Table* listing : {&published, &present}) {
        for (qsizetype row = 0; row < listing->rowCount(); ++row) {
            const QString item = listing->text(row, 0);
            if (was.value(item) == is.value(item) || seen.contains(item) ||
                (!was.contains(item) && isLaterDefault(item, keptKeys)))
                continue;
            seen << item;
            changes.push_back({item, was.value(item), is.value(item)});
            if (item.contains(": "))
                tablesWithCells << item.section(": ", 0, 0);
        }
    }
    // A table's checksum adds nothing once its cells are named.
    std::erase_if(changes, [&](const Mismatch& change) { return tablesWithCells.contains(change.item); });
    return changes;
}

std::optional<Verification> verify(const Project& project, const QString& projectPath, Problems& problems,
                                   const RunOptions& options) {
    const std::optional<Publication> publication = publicationOf(project);
    if (!publication) {
        problems.error({.file = projectPath},
                       Tr::tr("This project has not been published, so there is nothing to verify."),
                       Tr::tr("Its author should publish it, and send it again."));
        return std::nullopt;
    }
    if (publication->engineVersion != QCoreApplication::applicationVersion() ||
        publication->samplerVersion != QString::number(samplerVersion))
        problems.note(
            {.file = projectPath},
            Tr::tr("It was published by Tapcast %1 with sampler %2; this is Tapcast %3 with sampler %4.")
                .arg(publication->engineVersion, publication->samplerVersion,
                     QCoreApplication::applicationVersion(), QString::number(samplerVersion)));
    Verification verification;
    addFindings(verification, "input", changedInputs(project),
                {"fingerprint", publication->fingerprint, publication->fingerprint});
    checkResults(verification, project, options);
    for (const Study& study : project.studies()) {
        if (!study.results.empty())
            checkStudy(verification, study, projectPath, options);
    }
    checkRecord(verification, project, *publication);
    if (options.progress && options.progress->cancelled())
        return std::nullopt;
    return verification;
}

} // namespace tapcast
