/** Functions and macros of the platform that end the program or the thread. */
export const terminatingFunctions: ReadonlySet<string> = new Set(
  `abort exit _exit _Exit quick_exit terminate longjmp unreachable __builtin_unreachable __builtin_trap
  ExitProcess ExitThread FatalExit FatalAppExit _endthread _endthreadex AfxEndThread AfxAbort`.split(/\s+/),
);

/** Where a program starts, also under the names that SystemC, SDL and ACE give it when they supply `main` themselves. */
export const entryPoints: ReadonlySet<string> = new Set(
  "main wmain _tmain WinMain wWinMain _tWinMain sc_main SDL_main ACE_TMAIN".split(" "),
);

/** Whether a function or macro of the platform always throws. */
export function alwaysThrows(name: string): boolean {
  return /^(AfxThrow|AtlThrow|_com_issue_error)/.test(name) || otherThrowers.has(name);
}

const otherThrowers = new Set(
  "_com_raise_error rethrow_exception throw_with_nested THROW THROW_LAST BOOST_THROW_EXCEPTION".split(" "),
);

/** Macros of the platform that read their arguments and keep nothing of them. */
export const readingMacros: ReadonlySet<string> = new Set(
  `assert ASSERT VERIFY ATLASSERT ATLVERIFY ATLENSURE ENSURE _ASSERT _ASSERTE ASSERT_VALID TRACE TRACE0 TRACE1 TRACE2 TRACE3
  ATLTRACE ATLTRACE2 FAILED SUCCEEDED HRESULT_FROM_WIN32 LOWORD HIWORD LOBYTE HIBYTE MAKELONG MAKEWORD MAKELPARAM
  MAKEWPARAM RGB min max __min __max abs UNREFERENCED_PARAMETER UNUSED UNUSED_ALWAYS`.split(/\s+/),
);

/** Macros whose argument is not evaluated: they give the length of an array. */
export const arrayLengthMacros: ReadonlySet<string> = new Set(["_countof", "ARRAYSIZE", "_ARRAYSIZE", "RTL_NUMBER_OF"]);

/** Macros of Qt and of Google Mock that take a call only to name its method. */
export const quotingMacros: ReadonlySet<string> = new Set(["SIGNAL", "SLOT", "ON_CALL", "EXPECT_CALL"]);
