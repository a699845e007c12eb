import iconv from "iconv-lite";
import { guessCodePage } from "./code-page";
import { applyEdits, type TextEdit } from "./edit";
import { looksBinary } from "./binary";

export interface DecodedText {
  /** Without the byte-order mark. */
  text: string;
  encoding: string;
  markLength: number;
}

const marks = [
  { encoding: "utf-32le", bytes: [0xff, 0xfe, 0, 0] },
  { encoding: "utf-32be", bytes: [0, 0, 0xfe, 0xff] },
  { encoding: "utf-8", bytes: [0xef, 0xbb, 0xbf] },
  { encoding: "utf-16le", bytes: [0xff, 0xfe] },
  { encoding: "utf-16be", bytes: [0xfe, 0xff] },
];

const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const replacementCharacter = "\ufffd";
const sampleLength = 8192;

/** Decodes a file, or gives undefined for binary data. The code page serves only for a file that is not Unicode. */
export function decode(bytes: Buffer, codePage?: string): DecodedText | undefined {
  const mark = marks.find((each) => each.bytes.every((byte, index) => bytes[index] === byte));
  const markLength = mark?.bytes.length ?? 0;
  const content = bytes.subarray(markLength);
  const unicode = mark?.encoding ?? unmarkedUtf16(content);
  const { text, encoding } = unicode
    ? { text: decodeAs(content, unicode), encoding: unicode }
    : decodeUnmarked(content, codePage);
  return looksBinary(text) ? undefined : { text, encoding, markLength };
}

export function isKnownEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !["base64", "hex"].includes(name.toLowerCase());
}

/** Applies edits of the decoded text to the bytes, so that every byte outside them stays as it was. */
export function editBytes(bytes: Buffer, decoded: DecodedText, edits: readonly TextEdit[]): Buffer {
  const { text, encoding, markLength } = decoded;
  let rest = bytes.subarray(markLength);
  let done = 0;
  const takeUpTo = (offset: number): Buffer => {
    const taken = rest.subarray(0, byteLengthOf(text.slice(done, offset), rest, encoding));
    [rest, done] = [rest.subarray(taken.length), offset];
    return taken;
  };
  const parts = [bytes.subarray(0, markLength)];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    parts.push(takeUpTo(edit.start), encodeAs(edit.text, encoding));
    takeUpTo(edit.end);
  }
  const result = Buffer.concat([...parts, rest]);
  // A replacement character in new text was copied from bytes that could not be decoded.
  const losesBytes = edits.some((edit) => edit.text.includes(replacementCharacter));
  if (losesBytes || decodeAs(result.subarray(markLength), encoding) !== applyEdits(text, edits)) {
    throw new Error(`the fixed text cannot be written as ${encoding}; name the right code page with 'encoding'`);
  }
  return result;
}

function decodeUnmarked(bytes: Buffer, codePage: string | undefined): Omit<DecodedText, "markLength"> {
  try {
    return { text: strictUtf8.decode(bytes), encoding: "utf-8" };
  } catch {
    if (codePage) return { text: decodeAs(bytes, codePage), encoding: codePage };
  }
  const encoding = guessCodePage(bytes);
  const text = decodeAs(bytes, encoding);
  // Latin-1 gives every byte a character of its own, so a fix that moves text loses nothing.
  const isLossy = encoding.startsWith("windows-") && text.includes(replacementCharacter);
  return isLossy ? { text: decodeAs(bytes, "latin1"), encoding: "latin1" } : { text, encoding };
}

function decodeAs(bytes: Buffer, encoding: string): string {
  return iconv.decode(bytes, encoding, { stripBOM: false });
}

function encodeAs(text: string, encoding: string): Buffer {
  return iconv.encode(text, encoding, { addBOM: false });
}

/** Source code is largely ASCII, which in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, sampleLength);
  if (!sample.includes(0)) return undefined;
  let little = 0;
  let big = 0;
  for (let index = 0; index + 1 < sample.length; index += 2) {
    if (sample[index] !== 0 && sample[index + 1] === 0) little++;
    if (sample[index] === 0 && sample[index + 1] !== 0) big++;
  }
  const [fewer, more] = [Math.min(little, big), Math.max(little, big)];
  if (more < Math.max(sample.length / 16, 2) || fewer * 2 > more) return undefined;
  return little > big ? "utf-16le" : "utf-16be";
}

/** How many of the bytes decode to the text, which they start with. */
function byteLengthOf(text: string, bytes: Buffer, encoding: string): number {
  const encoded = encodeAs(text, encoding);
  if (encoded.equals(bytes.subarray(0, encoded.length))) return encoded.length;
  // Broken sequences and second spellings of a character do not encode back, so search.
  let low = 0;
  let high = Math.min(bytes.length, text.length * 4);
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (decodeAs(bytes.subarray(0, middle), encoding).length <= text.length) low = middle;
    else high = middle - 1;
  }
  return low;
}
