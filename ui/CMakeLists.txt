find_package(QCustomPlotQt6 REQUIRED)

set(headers ${TAPCAST_CORE_HEADERS}
    <QAbstractTableModel> <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QDialog> <QFormLayout>
    <QHeaderView> <QLabel> <QLineEdit> <QPainter> <QPushButton> <QSplitter> <QTableView> <QToolButton> <QUndoStack>)
set(TAPCAST_UI_HEADERS ${headers} PARENT_SCOPE)
tapcast_precompiled(pch_ui USES Qt6::Widgets HEADERS ${headers})

tapcast_layer(ui PCH pch_ui
    USES tapcast_review Qt6::Widgets
    PRIVATE Qt6::Charts Qt6::Concurrent Qt6::Svg Qt6::PrintSupport QCustomPlotQt6::QCustomPlotQt6)
set_target_properties(tapcast_ui PROPERTIES AUTOMOC ON)
qt_add_resources(tapcast_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/tapcast.svg)
file(GLOB_RECURSE manual CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/*.png)
qt_add_resources(tapcast_ui manual PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${manual})

# Widget code waits on Qt, not on its own loops, and -O2 doubles its build time.
if(NOT MSVC)
    foreach(target pch_ui tapcast_ui)
        target_compile_options(${target} PRIVATE -O1)
    endforeach()
endif()

# Pages register themselves and nothing names them, so the linker must be told to keep them all.
add_library(tapcast_window INTERFACE)
target_link_libraries(tapcast_window INTERFACE $<LINK_LIBRARY:WHOLE_ARCHIVE,tapcast_ui>)
