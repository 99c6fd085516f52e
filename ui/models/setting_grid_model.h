#pragma once

#include "ui/document/workspace.h"
#include "ui/models/grid_model.h"

namespace tapcast {

/// Which plain numeric setting each cell of a grid stands for.
struct SettingGridShape {
    struct Target {
        QString key;
        QString cohort;
    };

    QStringList rows;
    QStringList columns;
    std::vector<Target> cells; ///< Row by row.
};

/// Many settings at once, as a spreadsheet. This scenario's values are bold, and defaults grey.
/// Clearing a cell makes it inherit again.
class SettingGridModel : public GridModel, public EditableGrid {
public:
    SettingGridModel(Workspace& workspace, QObject* parent) : GridModel(parent), m_workspace(workspace) {}

    /// Also takes up the document's current values.
    void setShape(const SettingGridShape& shape);
    const SettingGridShape::Target& targetOf(const QModelIndex& index) const;
    QModelIndex indexOf(const QString& key) const;

    void paste(const QModelIndex& corner, const QString& text) override;
    void clear(const QModelIndexList& cells) override;

    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void pasteCells(const QModelIndex& corner, const QString& text);
    const SettingSpec* specOf(const QModelIndex& index) const;
    SettingAddress addressOf(const QModelIndex& index) const;
    bool write(const QString& action, const QList<std::pair<QModelIndex, QString>>& texts);

    Workspace& m_workspace;
    SettingGridShape m_shape;
};

} // namespace tapcast
