import { limits } from '../limits.js';
import type { Outcome } from '../protocol.js';
import { printValue } from './print-value.js';

/** Sends the console's output to `write`, until there has been too much of it. */
export function redirectConsole(write: (line: Outcome) => void): void {
  let lines = 0;
  let room: number = limits.charactersInLog;
  let isFull = false;

  function log(values: unknown[], failed: boolean): void {
    if (isFull) return;
    const text = values
      .map((value) => (typeof value === 'string' ? value : printValue(value, room)))
      .join(' ');
    isFull = ++lines >= limits.linesInLog || text.length >= room;
    write({ text: text.slice(0, room), failed });
    room -= text.length;
    if (isFull) write({ text: 'The output is full. Nothing more is shown.', failed: true });
  }

  for (const method of ['log', 'info', 'debug', 'dir', 'table', 'warn', 'error'] as const) {
    console[method] = (...values: unknown[]) => log(values, method === 'error');
  }
}
