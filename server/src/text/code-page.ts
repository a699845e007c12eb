/** An old editor may have cut a character in two, so a broken one only weighs as much as this many sound ones. */
const weightOfBrokenCharacter = 20;

/**
 * Guesses the code page of source code that is not Unicode. What matters most is whether characters take two
 * bytes, because the second may be a backslash, which would swallow a quote or the next line.
 */
export function guessCodePage(bytes: Uint8Array): string {
  if (isNearlyUtf8(bytes)) return "utf-8";
  const japanese = shareOfCommonPairs(bytes, shiftJis);
  const chinese = shareOfCommonPairs(bytes, gbk);
  if (Math.max(japanese, chinese) >= 0.5) return japanese >= chinese ? "shift_jis" : "gbk";
  if (isCyrillic(bytes)) return "windows-1251";
  return "windows-1252";
}

/** As when someone with another editor has added a word. Text in a code page is seldom valid UTF-8 by chance. */
function isNearlyUtf8(bytes: Uint8Array): boolean {
  const text = new TextDecoder().decode(bytes);
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) balance += code === 0xfffd ? -weightOfBrokenCharacter : 1;
  }
  return balance > 0;
}

interface DoubleByteCode {
  isSingle(byte: number): boolean;
  isPair(lead: number, trail: number): boolean;
  /** Whether everyday text has the pair, and text in other code pages seldom does. */
  isCommon(lead: number, trail: number): boolean;
}

const shiftJis: DoubleByteCode = {
  isSingle: (byte) => byte >= 0xa1 && byte <= 0xdf,
  isPair: (lead, trail) => lead > 0x80 && lead <= 0xfc && lead !== 0xa0 && isTrail(trail) && trail <= 0xfc,
  isCommon: (lead) => lead <= 0x83 || (lead >= 0x88 && lead <= 0x98),
};

const gbk: DoubleByteCode = {
  isSingle: (byte) => byte === 0x80,
  isPair: (lead, trail) => lead < 0xff && isTrail(trail),
  isCommon: (lead, trail) => (trail >= 0xa1 ? lead >= 0xa1 && lead <= 0xd7 : lead < 0xc0 || trail === 0x5c),
};

function shareOfCommonPairs(bytes: Uint8Array, code: DoubleByteCode): number {
  let count = 0;
  let common = 0;
  let previousEnd = -1;
  for (let index = 0; index < bytes.length; index++) {
    const lead = bytes[index]!;
    if (lead < 0x80) continue;
    count++;
    if (code.isSingle(lead)) continue;
    const trail = bytes[index + 1] ?? 0;
    if (!code.isPair(lead, trail)) {
      count += weightOfBrokenCharacter;
      continue;
    }
    // An accent or a curly apostrophe in a Western word also forms a valid pair with the next letter.
    const isInWesternWord = previousEnd !== index && trail < 0x80 && isLetter(bytes[index - 1]);
    if (code.isCommon(lead, trail) && !isInWesternWord) common++;
    previousEnd = ++index + 1;
  }
  return count === 0 ? 0 : common / count;
}

/** Cyrillic words consist of high bytes alone, while Western words mix them with ASCII. */
function isCyrillic(bytes: Uint8Array): boolean {
  let balance = 0;
  for (let index = 0; index < bytes.length; index++) {
    if (bytes[index]! < 0xc0) continue;
    if (isLetter(bytes[index - 1]) || isLetter(bytes[index + 1])) balance--;
    else if ((bytes[index + 1] ?? 0) >= 0xc0) balance++;
  }
  return balance > 0;
}

function isTrail(byte: number): boolean {
  return byte >= 0x40 && byte !== 0x7f && byte !== 0xff;
}

function isLetter(byte = 0): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}
