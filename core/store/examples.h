#pragma once

#include "core/project/project.h"

namespace tapcast {

/// A project that ships inside the programs.
struct Example {
    QString name;
    QString title;
    QString summary;
    std::function<Project()> load;

    /// Markdown: what is published, what is assumed and what is synthetic.
    QString note() const;
};

const std::vector<Example>& examples();
/// Null for an unknown name.
const Example* findExample(const QString& name);
QStringList exampleNames();

} // namespace tapcast
