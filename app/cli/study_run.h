#pragma once

#include "app/cli/command.h"
#include "core/store/study_data.h"

namespace tapcast::cli {

/// One run of a study, from files or from a project.
struct StudyRun {
    Invocation& invocation;
    /// With the options typed laid over those saved. The command sets its `results`, which --save keeps.
    Study study;
    Table data;
    QStringList chosen; ///< The tables asked for.
    QString projectPath;

    bool isSaving() const { return invocation.has("save"); }

    /// A further table, such as holidays: read from the file that the option of that name gives and
    /// attached to the study, or else the study's own. No columns if there is none, or after an error.
    Table input(const QString& name, const QString& kind, const ReadOptions& options = {});
};

/// What a study's command has of its own. The rest is the same for all of them:
///
///     COMMAND FILE… [options] [--save PROJECT [--name NAME] [--link]]
///     COMMAND PROJECT [--study NAME] [options] [--unset OPTION] [--save PROJECT [--name NAME]]
struct StudyCommand {
    QString kind;     ///< The command's name.
    QString dataKind; ///< What its files are read as.
    /// Those that are saved with the study. One whose value's name ends in … may be repeated, and its
    /// values are joined by commas.
    Options saved;
    QStringList tables; ///< The first is the default.
    /// Returns at least the chosen tables, under their names; anything, after reporting an error.
    std::function<std::vector<Table>(StudyRun&)> analyse;
    /// If set, called before the data is read, to throw UsageError for a bad option.
    std::function<void(const Study&)> checkOptions;

    /// `saved`, and the options for reading, saving, --table, --out, --threads and --force.
    Options options() const;
    /// Where a linked file is missing or changed and no option was changed, gives the saved results.
    ExitStatus run(Invocation& invocation) const;
};

} // namespace tapcast::cli
