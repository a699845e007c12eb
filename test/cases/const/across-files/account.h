#pragma once
#include <windows.h>
class Account {
public:
  int balance();
  int limit();
  LPSTR owner() const;
  void audit() const;

private:
  int m_balance;
  int m_audits;
  LPSTR m_owner;
};
