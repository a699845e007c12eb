import fc from "fast-check";
import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { decode, editBytes } from "../../server/src/text/encoding";

const sourceWith = (words) => `// ${words}\r\nconst char* name = "${words}";\nint old_name;`;

const samples = [
  ["utf-8", false, "größer 表 😀"],
  ["utf-8", true, "größer 表 😀"],
  ["utf-16le", true, "größer 表 😀"],
  ["utf-16be", true, "größer 表 😀"],
  ["utf-16le", false, "größer 表 😀"],
  ["utf-16be", false, "一二三 表"],
  ["utf-32le", true, "größer 😀"],
  ["windows-1252", false, "größer © café"],
  ["windows-1252", false, "don’t"],
  ["windows-1252", false, "café\\n"],
  ["windows-1252", false, "Über"],
  ["windows-1251", false, "Привет, мир"],
  ["windows-1251", false, "тест файл"],
  ["shift_jis", false, "一覧表"],
  ["shift_jis", false, "表"],
  ["shift_jis", false, "ソースの機能"],
  ["gbk", false, "初始化窗口"],
  ["gbk", false, "中文注释誠"],
];

describe.for(samples)("%s, mark %s: %s", ([encoding, addBOM, words]) => {
  const text = sourceWith(words);
  const bytes = iconv.encode(text, encoding, { addBOM });

  test("is recognised", () => {
    expect(decode(bytes)).toMatchObject({ text, encoding });
  });

  test("an edit changes its own bytes alone", () => {
    const start = text.indexOf("old");
    const edited = editBytes(bytes, decode(bytes), [{ start, end: start + 3, text: "newer" }]);
    expect(edited).toEqual(iconv.encode(text.replace("old", "newer"), encoding, { addBOM }));
  });

  test("text that a fix moves keeps its bytes", () => {
    const edited = editBytes(bytes, decode(bytes), [{ start: text.length, end: text.length, text: words }]);
    expect(edited).toEqual(iconv.encode(text + words, encoding, { addBOM }));
  });
});

test("one character that was cut in two does not spoil the guess", () => {
  const words = iconv.encode("// ソースの一覧表\n".repeat(10), "shift_jis");
  expect(decode(Buffer.concat([words, Buffer.from("// \x83\n", "latin1")])).encoding).toBe("shift_jis");
});

test("UTF-8 with a stray byte is still UTF-8, and an edit keeps that byte", () => {
  const file = (name) =>
    Buffer.concat([Buffer.from("// 中文注释\n".repeat(10)), Buffer.from(`// caf\xe9\n${name}`, "latin1")]);
  const decoded = decode(file("old"));
  expect(decoded.text).toContain("中文注释");
  const end = decoded.text.length;
  expect(editBytes(file("old"), decoded, [{ start: end - 3, end, text: "fresh" }])).toEqual(file("fresh"));
});

test("a named code page serves only for files that are not Unicode", () => {
  expect(decode(iconv.encode("// żółć", "windows-1250"), "windows-1250").text).toBe("// żółć");
  expect(decode(Buffer.from("// żółć"), "windows-1250").text).toBe("// żółć");
});

test("binary data is no text, but a stray control character is", () => {
  expect(decode(Buffer.from(Array.from({ length: 4096 }, (_, index) => (index * 97) % 256)))).toBeUndefined();
  expect(decode(Buffer.alloc(4096))).toBeUndefined();
  expect(decode(Buffer.from("int a;\f\n\0\x1a")).text).toBe("int a;\f\n\0\x1a");
  expect(decode(Buffer.from('f("8=A\x019=B\x0110=C\x01");')).text).toBe('f("8=A\x019=B\x0110=C\x01");');
  expect(decode(Buffer.alloc(0)).text).toBe("");
});

test("whatever the bytes and however wrong the code page, those outside an edit stay", () => {
  const noise = fc.array(fc.integer({ min: 0x20, max: 0xff }), { maxLength: 30 }).map((it) => Buffer.from(it));
  const codePage = fc.constantFrom(undefined, "utf-8", "shift_jis", "gbk", "big5", "euc-kr", "windows-1252");
  const mark = fc.constantFrom("", "\ufeff");
  const property = fc.property(mark, noise, noise, codePage, (mark, before, after, codePage) => {
    const file = (word) => Buffer.concat([Buffer.from(`${mark}//`), before, Buffer.from(`\n\n\n${word};`), after]);
    const decoded = decode(file("old_name"), codePage);
    const start = decoded.text.indexOf("old_name");
    expect(editBytes(file("old_name"), decoded, [{ start, end: start + 8, text: "x" }])).toEqual(file("x"));
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("an edit that the encoding cannot hold is refused", () => {
  const bytes = iconv.encode("// café", "windows-1252");
  expect(() => editBytes(bytes, decode(bytes), [{ start: 0, end: 0, text: "表" }])).toThrow("windows-1252");
});
