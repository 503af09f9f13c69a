import { deepStrictEqual } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';
import { operations, type Way } from '../operations.js';
import { parserCases, parsers } from '../parsers.js';
import { integer, marked, ratio, table } from '../table.js';
import { range } from '../workloads/inputs.js';
import type { Section } from './section.js';

const TARGETS = { remeda: 1, expression: 3, parsebox: 1 };

/** The best of three processes. */
function bestTime(script: string, ...operands: string[]): number {
  const command = ['--import', 'tsx', join(root, 'bench', script), ...operands];
  const once = () => Number(execFileSync(process.execPath, command, { cwd: root, encoding: 'utf8' }));
  return Math.min(once(), once(), once());
}

const timeOf = (name: string, way: Way, size: number) => bestTime('time-call.ts', name, way, String(size));

function parsingTable(misses: string[]): string {
  const body = parserCases.map(({ workload, size }) => {
    const { input, expected } = workload.sample(size);
    const text = String(input);
    for (const parse of Object.values(parsers)) deepStrictEqual(parse(text), expected);
    const share = bestTime('time-parse.ts', 'typefold', text) / bestTime('time-parse.ts', 'parsebox', text);
    const missed = !(share <= TARGETS.parsebox);
    if (missed)
      misses.push(`${workload.name} of ${size} at run time: ${ratio(share)}, over ${TARGETS.parsebox}`);
    return [workload.name, integer(size), marked(ratio(share), missed)];
  });
  return table(['workload', 'size', '`parse`, over ParseBox'], body);
}

/** The functions beside Remeda's, placeholder expressions beside arrow functions, and `parse` beside ParseBox. */
export const runtime: Section = ({ sizes = [10, 1_000_000] }) => {
  const misses: string[] = [];
  const body = operations.flatMap(({ name, plain, remeda, expression }) =>
    sizes.map((size) => {
      for (const other of [remeda, expression]) deepStrictEqual(other(range(size)), plain(range(size)));
      const cell = (against: keyof typeof TARGETS, share: number) => {
        const missed = !(share <= TARGETS[against]);
        if (missed)
          misses.push(
            `${name} of ${size} at run time, ${against}: ${ratio(share)}, over ${TARGETS[against]}`,
          );
        return marked(ratio(share), missed);
      };
      const plainTime = timeOf(name, 'plain', size);
      return [
        name,
        integer(size),
        cell('remeda', plainTime / timeOf(name, 'remeda', size)),
        cell('expression', timeOf(name, 'expression', size) / plainTime),
      ];
    }),
  );
  return {
    markdown: [
      table(['function', 'elements', 'callback, over Remeda', 'expression, over callback'], body),
      parsingTable(misses),
    ].join('\n\n'),
    misses,
  };
};
