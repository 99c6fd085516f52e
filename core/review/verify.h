#pragma once

#include "core/forecast/run.h"
#include "core/project/catalogue.h"
#include "core/review/compare_results.h"

namespace tapcast {

enum class Verdict { Same, Differs, Unchecked };

/// "same", "differs" and "unchecked".
QString verdictName(Verdict verdict);

struct Finding {
    QString part; ///< record, input, result or study.
    Verdict verdict = Verdict::Same;
    Mismatch what;
};

struct Verification {
    std::vector<Finding> findings;

    int count(Verdict verdict) const;
    /// Columns part, status, item, published and found.
    Table toTable() const;
    /// With a catalogue, it names an item in words and not by its keys.
    QString summary(const Catalogue* catalogue = nullptr) const;
};

/// The inputs that are not as they were published. Quick, since nothing is recomputed.
std::vector<Mismatch> changedInputs(const Project& project);

/// Checks that the publication is whole, that the inputs are those published, and that the forecasts, fans
/// and studies follow from them. Nothing if cancelled, or with an error if nothing has been published.
std::optional<Verification> verify(const Project& project, const QString& projectPath, Problems& problems,
                                   const RunOptions& options = {});

} // namespace tapcast
