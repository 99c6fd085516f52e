#include "ui/models/setting_grid_model.h"

#include "core/base/tr.h"
#include "core/project/edit_settings.h"
#include "ui/display.h"
#include "ui/models/setting_text.h"
#include "ui/models/typed_cells.h"
#include "ui/theme.h"

#include <QFont>

#include <algorithm>

namespace tapcast {

void SettingGridModel::setShape(const SettingGridShape& shape) {
    replaceContents(static_cast<int>(shape.rows.size()), static_cast<int>(shape.columns.size()),
                    [&] { m_shape = shape; });
}

const SettingGridShape::Target& SettingGridModel::targetOf(const QModelIndex& index) const {
    return m_shape.cells[index.row() * m_shape.columns.size() + index.column()];
}

QModelIndex SettingGridModel::indexOf(const QString& key) const {
    const auto found = std::ranges::find(m_shape.cells, key, &SettingGridShape::Target::key);
    const auto position = static_cast<int>(found - m_shape.cells.begin());
    return found == m_shape.cells.end() ? QModelIndex()
                                        : index(position / columnCount(), position % columnCount());
}

const SettingSpec* SettingGridModel::specOf(const QModelIndex& index) const {
    return index.isValid() ? m_workspace.document().settings().catalogue().find(targetOf(index).key)
                           : nullptr;
}

SettingAddress SettingGridModel::addressOf(const QModelIndex& index) const {
    return editedAddress(m_workspace, *specOf(index), targetOf(index).cohort);
}

bool SettingGridModel::write(const QString& action, const QList<std::pair<QModelIndex, QString>>& texts) {
    Problems problems;
    Project edited = m_workspace.project();
    for (const auto& [cell, text] : texts) {
        if (text.trimmed().isEmpty())
            revertSetting(edited, addressOf(cell));
        else
            setValue(edited, addressOf(cell), typedSetting(text, edited, *specOf(cell), problems));
    }
    if (problems.hasErrors())
        emit m_workspace.refused(problems);
    else
        m_workspace.document().edit(action, [&edited](Project& project) { project = edited; });
    return !problems.hasErrors();
}

void SettingGridModel::paste(const QModelIndex& corner, const QString& text) {
    if (const std::optional<QString> cells = withoutOwnHeadings(*this, text))
        pasteCells(index(0, 0), *cells);
    else
        pasteCells(corner, text);
}

void SettingGridModel::pasteCells(const QModelIndex& corner, const QString& text) {
    Table grid;
    for (const QString& heading : std::as_const(m_shape.columns))
        grid.addColumn(Column({heading.simplified(), ColumnType::Number}));
    Problems problems;
    const Table block = pastedBlock(text, grid, corner.column(), problems);
    if (corner.row() + block.rowCount() > rowCount())
        problems.error({}, Tr::tr("The copied cells have more rows than there is room for."),
                       Tr::tr("Paste higher up, or copy fewer rows."));
    if (problems.hasErrors()) {
        emit m_workspace.refused(problems);
        return;
    }
    QList<std::pair<QModelIndex, QString>> texts;
    for (int column = 0; column < block.columnCount(); ++column) {
        const int target = grid.indexOf(block.column(column).name());
        for (int row = 0; row < block.rowCount(); ++row) {
            // A value that comes back unchanged stays inherited.
            const QModelIndex cell = index(corner.row() + row, target);
            if (const QString value = editableCell(block, row, column); value != data(cell, Qt::EditRole))
                texts.append({cell, value});
        }
    }
    write(Tr::tr("Paste settings"), texts);
}

void SettingGridModel::clear(const QModelIndexList& cells) {
    QList<std::pair<QModelIndex, QString>> texts;
    for (const QModelIndex& cell : cells)
        texts.append({cell, {}});
    write(Tr::tr("Revert settings"), texts);
}

bool SettingGridModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (!specOf(index) || role != Qt::EditRole)
        return false;
    return value == data(index, Qt::EditRole) ||
           write(Tr::tr("Change %1").arg(specOf(index)->label), {{index, value.toString()}});
}

QVariant SettingGridModel::data(const QModelIndex& index, int role) const {
    const SettingSpec* spec = specOf(index);
    if (!spec)
        return {};
    const Settings& settings = m_workspace.document().settings();
    const Where where = addressOf(index).where;
    const Setting& setting = settings.value(spec->key, where);
    const bool own = setting.scenario == settings.scenario();
    const auto exceptions = [&] { return exceptionsTo(m_workspace.project(), settings, *spec, where); };
    switch (role) {
    case Qt::DisplayRole:
        return editableSetting(*spec, setting.text()) + (exceptions().isEmpty() ? "" : "*");
    case Qt::EditRole:
    case ClipboardRole:
        return editableSetting(*spec, setting.text());
    case Qt::ToolTipRole:
        return plainTip(QStringList{spec->label + " (" + spec->unit + ')', provenance(settings, *spec, where),
                                    exceptions()}
                            .join('\n')
                            .trimmed());
    case Qt::ForegroundRole:
        return own ? colours().accent : setting.isDefault() ? colours().muted : colours().text;
    case Qt::FontRole: {
        QFont font;
        font.setBold(own);
        return font;
    }
    case Qt::TextAlignmentRole:
        return QVariant::fromValue(Qt::AlignVCenter | Qt::AlignRight);
    default:
        return {};
    }
}

QVariant SettingGridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole)
        return {};
    return (orientation == Qt::Horizontal ? m_shape.columns : m_shape.rows).value(section);
}

Qt::ItemFlags SettingGridModel::flags(const QModelIndex& index) const {
    return GridModel::flags(index) | (index.isValid() ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

} // namespace tapcast
