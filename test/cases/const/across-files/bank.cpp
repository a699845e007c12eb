#include "account.h"
int (Account::*query)() = &Account::limit;
bool isAnonymous(const Account& account) { return account.owner()[0] == 0; }
