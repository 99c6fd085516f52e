#pragma once

#include "ui/models/setting_grid_model.h"
#include "ui/panels/revealer.h"

#include <QWidget>

namespace tapcast {

class GridView;
class SettingEditor;

/// A spreadsheet of settings, above a full editor for the cell that is selected.
class SettingGrid : public QWidget, public Revealer {
public:
    /// `shape` is asked again after every edit.
    SettingGrid(Workspace& workspace, const QString& name, std::function<SettingGridShape()> shape);

    void refresh();
    bool reveal(const Place& place) override;

private:
    void followSelection();

    std::function<SettingGridShape()> m_shape;
    SettingGridModel* m_model;
    GridView* m_view;
    SettingEditor* m_editor;
};

} // namespace tapcast
