#include "account.h"
int Account::balance() { return m_balance; }  // expect: method-could-be-const unsafe
int Account::limit() { return m_balance; }
LPSTR Account::owner() const { return m_owner; }  // expect: const-method-leaks-pointer unsafe
void Account::audit() const { const_cast<Account*>(this)->m_audits++; }  // expect: const-cast-instead-of-mutable unsafe
