import { window, type Disposable } from "vscode";

let shown: Disposable | undefined;

/** Tells the outcome of a command in the status bar, where it interrupts no one. */
export function say(message: string): void {
  shown?.dispose();
  shown = window.setStatusBarMessage(`C++ Gotchas: ${message}`, 60_000);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
