#pragma once

#include "ui/classroom/lab_view.h"

namespace tapcast {

/// A short lab with things to try, which runs on whatever project is open.
struct Lesson {
    QString name;
    QString title;
    QString idea;
    QStringList steps;
    std::vector<Pin> pins;
    LabChart first;
    LabChart second;
};

const std::vector<Lesson>& lessons();

} // namespace tapcast
