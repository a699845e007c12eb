/**
 * Editors and compilers put up with a stray control character, with padding at the end, and with literals that hold a
 * protocol's field separator.
 */
export function looksBinary(text: string): boolean {
  const sample = text.slice(0, 4096);
  const body = sample.replace(/\0+$/, "") || sample;
  // eslint-disable-next-line no-control-regex
  const controls = body.match(/[\0-\x08\x0e-\x19\x1c-\x1f]/g) ?? ([] as string[]);
  if (controls.length <= Math.max(2, body.length / 100)) return false;
  return controls.includes("\0") || new Set(controls).size > 2 || controls.length > body.length / 4;
}
