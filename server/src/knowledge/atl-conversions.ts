export type Width = "narrow" | "wide" | "tchar";

export type Build = "ANSI" | "Unicode";

export const builds: readonly Build[] = ["ANSI", "Unicode"];

/** What a macro or a converter class does, as its name spells it: `T2CA` goes from `TCHAR` to `const char`. */
export interface Conversion {
  name: string;
  from: Width;
  to: Width;
  isConst: boolean;
}

export interface ConversionMacro extends Conversion {
  /** The ATL 7.0 class that replaces it. Undefined where it converts in no build. */
  converter: Conversion | undefined;
  argumentCount: number;
}

const widths: Record<string, Width> = { A: "narrow", W: "wide", OLE: "wide", T: "tchar" };

/** The ATL 7.0 classes, without `EX`. Putting `C` before a macro's name often gives one that does not exist. */
export const converters: ReadonlyMap<string, Conversion> = new Map(
  `CA2W CW2A CA2A CW2W CA2CA CW2CW CA2T CA2CT CT2A CT2CA CT2W CT2CW CW2T CW2CT CT2OLE CT2COLE COLE2T COLE2CT`
    .split(" ")
    .map((name) => [name, { ...spelledBy(name.slice(1)), name }]),
);

export const converterNames: readonly string[] = [...converters.keys()].flatMap((name) => [name, `${name}EX`]);

/** The ATL 3.0 macros. */
export const conversionMacros: ReadonlyMap<string, ConversionMacro> = new Map([
  ...macros("A2W A2CW A2OLE A2COLE A2W_CP A2CW_CP", () => "CA2W"),
  ...macros("W2A W2CA OLE2A OLE2CA W2A_CP W2CA_CP", () => "CW2A"),
  ...macros("A2T A2CT T2A T2CA T2W T2CW T2OLE T2COLE W2T W2CT OLE2T OLE2CT", (name) => `C${name}`),
  ...macros("W2OLE W2COLE OLE2W OLE2CW", () => ""),
]);

/** The builds in which the two sides differ. In the others a macro hands back its argument. */
export function convertingBuildsOf({ from, to }: Conversion): Build[] {
  return builds.filter((build) => widthIn(build, from) !== widthIn(build, to));
}

/** The builds in which a converter holds text of its own. In the others it borrows its argument. */
export function owningBuildsOf(converter: Conversion): readonly Build[] {
  return converter.isConst ? convertingBuildsOf(converter) : builds;
}

export function widthIn(build: Build, width: Width): "narrow" | "wide" {
  return width !== "tchar" ? width : build === "ANSI" ? "narrow" : "wide";
}

export function pointerTypeName(width: Width, isConst: boolean): string {
  return `LP${isConst ? "C" : ""}${{ narrow: "", wide: "W", tchar: "T" }[width]}STR`;
}

/** Whether a word is one of the variables that `USES_CONVERSION` declares, or a macro that may use them. */
export function needsUsesConversion(word: string): boolean {
  return (
    conversionMacros.get(word)?.converter !== undefined ||
    /^(_convert|_acp|_lpw|_lpa|(DEVMODE|TEXTMETRIC)(A|W|T|OLE)2\w+|(A|W|T|OLE)2C?(A|W|T|OLE)_(EX|CP)\w*)$/.test(word)
  );
}

/** The headers in which ATL and MFC define the macros. */
export const conversionHeaders: readonly string[] = ["atlconv.h", "afxconv.h"];

/** `atlbase.h`, which says `using namespace ATL`, and the ATL headers that include or demand it. */
export function opensAtlNamespace(header: string): boolean {
  return /^atl(base|str|com|win|ctl|host|app|file|path|safe|dbcli)\.h$/.test(header);
}

function macros(names: string, converterOf: (name: string) => string): [string, ConversionMacro][] {
  return names.split(" ").map((name) => {
    const converter = converters.get(converterOf(name));
    return [name, { ...spelledBy(name), converter, argumentCount: name.endsWith("_CP") ? 2 : 1 }];
  });
}

function spelledBy(name: string): Conversion {
  const [, from, constness, to] = /^(A|W|T|OLE)2(C?)(A|W|T|OLE)/.exec(name)!;
  return { name, from: widths[from!]!, to: widths[to!]!, isConst: constness === "C" };
}
