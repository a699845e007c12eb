/**
 * `typing` is what the user is waiting to see, the latest first. `idle` is work that may take long, and so waits
 * for a pause in the typing. `background` comes in short slices, and fills whatever time is left.
 */
export type Priority = "typing" | "idle" | "background";

const typingPauseMs = 200;

/** A message takes this many turns of the event loop from the pipe to its handler. */
const turnsToArrive = 4;

/** Decides what the one thread does next. Messages that have arrived always come first, so a burst is one edit. */
export class Scheduler {
  private readonly waiting: Record<Priority, (() => void)[]> = { typing: [], idle: [], background: [] };
  private lastTyped = -Infinity;
  private quietTurns = 0;
  private isTicking = false;
  private alarm: NodeJS.Timeout | undefined;

  /** Resolves when the caller may work, which it does until its next `await`. */
  turn(priority: Priority): Promise<void> {
    return new Promise((resolve) => {
      this.waiting[priority].push(resolve);
      this.wake();
    });
  }

  noteMessage(): void {
    this.quietTurns = 0;
  }

  noteTyping(): void {
    this.lastTyped = performance.now();
  }

  private wake(): void {
    if (this.isTicking) return;
    clearTimeout(this.alarm);
    this.isTicking = true;
    setImmediate(() => this.tick());
  }

  private tick(): void {
    this.isTicking = false;
    if (++this.quietTurns < turnsToArrive) return this.wake();
    const { typing, idle, background } = this.waiting;
    const untilIdle = this.lastTyped + typingPauseMs - performance.now();
    const next = typing.pop() ?? (untilIdle <= 0 ? idle.shift() : undefined) ?? background.shift();
    if (next) {
      this.quietTurns = 0;
      next();
      this.wake();
    } else if (idle.length > 0) this.alarm = setTimeout(() => this.wake(), untilIdle);
  }
}
