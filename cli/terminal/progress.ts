import { plain } from './text';

const REDRAW_MS = 100;
const BAR_WIDTH = 20;
const CLEAR_LINE = '\r\x1b[K';

/** One line on stderr that says what is running. It stays silent unless stderr is a terminal. */
export class ProgressLine {
  private drawnAt = 0;
  private label?: string;

  constructor() {
    process.once('exit', () => this.clear());
  }

  show(label: string, fraction?: number): void {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    if (label === this.label && performance.now() - this.drawnAt < REDRAW_MS) return;
    this.label = label;
    this.drawnAt = performance.now();
    const line = fraction === undefined ? `${label}…` : `${bar(fraction)} ${label}`;
    process.stderr.write(CLEAR_LINE + plain(line).slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.label !== undefined) process.stderr.write(CLEAR_LINE);
    this.label = undefined;
  }
}

function bar(fraction: number): string {
  const done = Math.min(1, Math.max(0, fraction));
  const cells = '█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░');
  return `${cells} ${String(Math.floor(done * 100)).padStart(3)}%`;
}
