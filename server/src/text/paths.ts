// The core names a file by an absolute path with forward slashes: "/src/a.h", "C:/src/a.h" or "//host/share/a.h".

export function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf("/"), 0));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The extension in lower case, without its dot. */
export function extensionOf(path: string): string {
  const name = fileNameOf(path);
  const dot = name.lastIndexOf(".");
  return dot <= 0 ? "" : name.slice(dot + 1).toLowerCase();
}

/** The file's name without its extension. */
export function stemOf(path: string): string {
  const name = fileNameOf(path);
  const dot = name.lastIndexOf(".");
  return dot <= 0 ? name : name.slice(0, dot);
}

/** Resolves a path that may use either slash against a folder. */
export function resolvePath(folder: string, written: string): string {
  const slashed = written.replaceAll("\\", "/");
  const whole = /^([a-z]:)?\//i.test(slashed) ? slashed : `${folder}/${slashed}`;
  const root = /^(\/\/(?=[^/])|[^/]*\/)/.exec(whole)?.[0] ?? "";
  const parts: string[] = [];
  for (const part of whole.slice(root.length).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return root + parts.join("/");
}

/** The same for all spellings of a name: Windows ignores case, and macOS stores accents apart from their letters. */
export function foldedPath(path: string): string {
  return path.normalize().toLowerCase();
}

export function isInside(folder: string, path: string): boolean {
  return path.startsWith(folder.endsWith("/") ? folder : `${folder}/`);
}

/** The path that leads from a folder to a file. */
export function relativePath(folder: string, path: string): string {
  const from = folder.replace(/\/$/, "").split("/");
  const to = path.split("/");
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  if (shared === 0) return path; // Another drive.
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}
