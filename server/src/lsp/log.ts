import type { RemoteConsole } from "vscode-languageserver";

const rememberedMessages = 200;

/** The editor's log. A problem comes up again on every keystroke, so each is told once. */
export class Log {
  private readonly told = new Set<string>();

  constructor(private readonly console: RemoteConsole) {}

  info(message: string): void {
    this.console.info(message);
  }

  warn(message: string): void {
    if (this.isNews(message)) this.console.warn(message);
  }

  failure(what: string, error: unknown): void {
    const message = `${what} failed: ${error instanceof Error ? error.stack : String(error)}`;
    if (this.isNews(message)) this.console.error(message);
  }

  /** Runs work whose failure must cost no more than its own result. */
  attempt<Result>(what: string, work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.failure(what, error);
      return undefined;
    }
  }

  private isNews(message: string): boolean {
    if (this.told.has(message)) return false;
    if (this.told.size >= rememberedMessages) this.told.clear();
    this.told.add(message);
    return true;
  }
}
