import { setOf } from "./words";

/** Macros that only tools other than a compiler define, in upper case. */
export const toolSwitches = setOf("DOXYGEN DOXYGEN_ONLY __DOXYGEN__ __INTELLISENSE__ Q_MOC_RUN Q_QDOC SWIG");

/** Whether a macro's name says that the code under it is unfinished or retired, and so is no choice of a build. */
export function isShelvingName(macro: string): boolean {
  return /^_*(never|not_?def(ined)?|not_?used|not_?yet|unused|todo|later|maybe|future|obsolete|dead)(_|$)|_implemented$/i.test(
    macro,
  );
}
