// rules: unchecked-dynamic-cast virtual-call-in-constructor
// does-not-compile: Qt's headers are out of sight
#include <QStandardItemModel>

struct Row : QStandardItem { int line; };

int lineAt(QStandardItemModel* model, int index) { return dynamic_cast<Row*>(model->item(index))->line; }
int lineOf(QStandardItem* item) { return dynamic_cast<Row*>(item)->line; }

struct Service : QObject {
  Service(QObject* button) { connect(button, SIGNAL(clicked()), this, SLOT(start())); }
  virtual void start() = 0;
};
