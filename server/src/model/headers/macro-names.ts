import { guardWords, switchWords } from "../../knowledge/header-conventions";
import { isSystemHeader } from "../../knowledge/system-headers";
import { stemOf } from "../../text/paths";

/** Whether the language keeps the name for the compiler and its library. */
export function isReservedName(name: string): boolean {
  return /^_[A-Z]|__/.test(name);
}

export function holdsGuid(name: string): boolean {
  return /[0-9A-F]{8}(_[0-9A-F]{4}){3}_[0-9A-F]{12}/i.test(name);
}

/** A date and a time of day, as in `20240131_120000`. */
export function holdsTimestamp(name: string): boolean {
  return /(19|20)\d{6}_?\d{4}/.test(name);
}

/** Whether a macro's name reads as the include guard of this header, and not as a switch or a system header's guard. */
export function looksLikeGuard(name: string, path: string): boolean {
  const parts = partsOf(name.toUpperCase());
  const stem = lettersOf(stemOf(path));
  if (lettersOf(name) === stem || lettersOf(name) === `${stem}H`) return true;
  if (!parts.some((part) => guardWords.has(part))) return false;
  if (isNamedAfter(name, path) && !parts.some((part) => switchWords.has(part) && !stem.includes(part))) return true;
  const subject = parts.filter((part) => !guardWords.has(part)).join("_");
  return !parts.some((part) => switchWords.has(part)) && !isSystemHeader(`${subject}.h`);
}

/** Whether a macro is the header's name with a mark of a guard at one end, as `NET_SOCKET_H` and `INC_SOCKET` are. */
export function spellsFileName(name: string, path: string): boolean {
  const parts = partsOf(name.toUpperCase());
  const isMarked = [parts[0], parts.at(-1)].some((part) => guardWords.has(part ?? ""));
  return lettersOf(name) === `${lettersOf(stemOf(path))}H` || (isMarked && isNamedAfter(name, path));
}

/** Whether two macros read as settings of the build: one has a word such as `USE`, or only their numbers differ. */
export function areSwitches(first: string, second: string): boolean {
  const hasSwitchWord = partsOf(`${first} ${second}`.toUpperCase()).some((part) => switchWords.has(part));
  return hasSwitchWord || first.replace(/\d+/g, "0") === second.replace(/\d+/g, "0");
}

export function isNamedAfter(name: string, path: string): boolean {
  const stem = lettersOf(stemOf(path));
  const parts = partsOf(name.toUpperCase());
  return stem !== "" && parts.some((_, index) => parts.slice(index).join("").startsWith(stem));
}

/** The runs of ASCII letters and digits in a name. */
export function partsOf(name: string): string[] {
  return name.match(/[A-Za-z0-9]+/g) ?? [];
}

function lettersOf(name: string): string {
  return partsOf(name).join("").toUpperCase();
}
