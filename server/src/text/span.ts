/** A half-open range of a file's text, in UTF-16 units. */
export interface Span {
  start: number;
  end: number;
}

/** A span in a named file. */
export interface Location extends Span {
  path: string;
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}

export function overlaps(first: Span, second: Span): boolean {
  return first.start < second.end && second.start < first.end;
}
