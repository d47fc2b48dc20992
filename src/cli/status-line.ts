const QUIET_START_MS = 500;
const REDRAW_MS = 100;
const ERASE_LINE = '\r\x1b[K';

/** One line of progress on standard error. Shown only on a terminal, and only once the wait is noticeable. */
export class StatusLine {
  private nextDrawAt = Date.now() + QUIET_START_MS;
  private isShown = false;

  constructor(private readonly stream: NodeJS.WriteStream = process.stderr) {}

  /** Cheap to call often. */
  show(text: string): void {
    if (!this.stream.isTTY || process.env.TERM === 'dumb' || Date.now() < this.nextDrawAt) return;
    this.nextDrawAt = Date.now() + REDRAW_MS;
    this.isShown = true;
    this.stream.write(ERASE_LINE + text.slice(0, (this.stream.columns || 80) - 1));
  }

  clear(): void {
    if (this.isShown) this.stream.write(ERASE_LINE);
    this.isShown = false;
  }
}
