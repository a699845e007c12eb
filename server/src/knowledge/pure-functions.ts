/** Functions and macros of the platform that give the same result for the same arguments and change nothing. */
export const pureFunctions: ReadonlySet<string> = new Set(
  `make_pair make_tuple tie get to_string to_wstring min max abs begin end cbegin cend size addressof
  strlen wcslen _tcslen atoi tolower toupper towlower towupper
  LOWORD HIWORD LOBYTE HIBYTE MAKELONG MAKEWORD MAKELPARAM MAKEWPARAM RGB __uuidof`.split(/\s+/),
);

/** Macros whose value differs from one use to the next. */
export const countingMacros: ReadonlySet<string> = new Set(["__COUNTER__", "__LINE__"]);

/** Functions and methods during which another thread may take a lock that this one held. */
export const unlockingFunctions: ReadonlySet<string> = new Set(
  `unlock Unlock UnLock unlock_shared Leave wait wait_for wait_until LeaveCriticalSection ReleaseMutex
  ReleaseSRWLockExclusive ReleaseSRWLockShared SleepConditionVariableCS SleepConditionVariableSRW
  pthread_mutex_unlock pthread_cond_wait`.split(/\s+/),
);
