#pragma once

class QWidget;

namespace tapcast {

struct Example;

void showAbout(QWidget* parent);
/// What in the example is published, assumed or synthetic.
void showExampleNote(QWidget* parent, const Example& example);

} // namespace tapcast
