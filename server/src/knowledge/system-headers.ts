const cHeaders = `assert complex ctype errno fenv float inttypes iso646 limits locale math setjmp signal stdalign stdarg
  stdatomic stdbool stddef stdint stdio stdlib string tgmath threads time uchar wchar wctype`;

const platformHeaders = `conio direct dirent dlfcn error fcntl io malloc memory poll process pthread search semaphore
  share strings tchar unistd windows winsock winsock2 winbase windef winerror winnt winuser objbase ole2 version`;

const systemHeaders = new Set(`${cHeaders} ${platformHeaders}`.split(/\s+/).map((stem) => `${stem}.h`));

/** Whether `<name>` means the platform's header, even if the project holds a file such as `util/time.h`. */
export function isSystemHeader(name: string): boolean {
  return !name.includes(".") || name.startsWith("sys/") || systemHeaders.has(name.toLowerCase());
}

/** What Visual Studio's wizards call a precompiled header. */
export const precompiledHeaderNames = ["stdafx.h", "pch.h", "precomp.h", "precompiled.h", "stdinc.h", "stdwx.h"];
