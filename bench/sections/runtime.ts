import { deepStrictEqual } from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { root } from '../../scripts/root.js';
import { operations, type Way } from '../operations.js';
import { parserCases, parsers } from '../parsers.js';
import { integer, ratio, table } from '../table.js';
import { range } from '../workloads/inputs.js';
import type { Section } from './section.js';

/** The best of three processes. */
function bestTime(script: string, ...operands: string[]): number {
  const command = ['--import', 'tsx', join(root, 'bench', script), ...operands];
  const once = () => Number(execFileSync(process.execPath, command, { cwd: root, encoding: 'utf8' }));
  return Math.min(once(), once(), once());
}

const timeOf = (name: string, way: Way, size: number) => bestTime('time-call.ts', name, way, String(size));

function parsingTable(): string {
  const body = parserCases.map(({ workload, size }) => {
    const { input, expected } = workload.sample(size);
    const text = String(input);
    for (const parse of Object.values(parsers)) deepStrictEqual(parse(text), expected);
    const share = bestTime('time-parse.ts', 'typefold', text) / bestTime('time-parse.ts', 'parsebox', text);
    return [workload.name, integer(size), ratio(share)];
  });
  return table(['workload', 'size', '`parse`, over ParseBox'], body);
}

/** The functions beside Remeda's, placeholder expressions beside arrow functions, and `parse` beside ParseBox. */
export const runtime: Section = ({ sizes = [10, 1_000_000] }) => {
  const body = operations.flatMap(({ name, plain, remeda, expression }) =>
    sizes.map((size) => {
      for (const other of [remeda, expression]) deepStrictEqual(other(range(size)), plain(range(size)));
      const plainTime = timeOf(name, 'plain', size);
      return [
        name,
        integer(size),
        ratio(plainTime / timeOf(name, 'remeda', size)),
        ratio(timeOf(name, 'expression', size) / plainTime),
      ];
    }),
  );
  return {
    markdown: [
      table(['function', 'elements', 'callback, over Remeda', 'expression, over callback'], body),
      parsingTable(),
    ].join('\n\n'),
  };
};
