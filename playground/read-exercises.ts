// Reads the files in the folder `exercises`, for the build and for the tests.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readText } from '../scripts/read-text.js';
import { root } from '../scripts/root.js';
import type { Check, Exercise } from './practice/exercise.js';

const folder = join(root, 'playground/exercises');

const layout = new RegExp(
  [
    '^# (?<title>[^\n]+)',
    '(?<task>.+)',
    '## Start',
    '```ts\n(?<start>.+)```',
    '## Checks',
    '```text\n(?<checks>.+)\n```',
    '## Hint',
    '(?<hint>.+)',
    '## Solution',
    '```ts\n(?<solution>.+)```\n$',
  ].join('\n\n'),
  's',
);

const isImport = (line: string) => line.startsWith('import ');

function checkIn(line: string): Check {
  const [expression, expected] = line.split(' // ');
  if (!expected) throw new Error(`A check is written "expression // result", but this is not: ${line}`);
  return { kind: /^[a-z]/.test(expression) ? 'value' : 'type', expression, expected };
}

function exerciseIn(file: string): Exercise {
  const parts = layout.exec(readText(join(folder, file)))?.groups;
  if (!parts) throw new Error(`${file} needs a title, a task, and then Start, Checks, Hint and Solution.`);
  const { title, task, hint, start, solution } = parts;
  const lines = parts.checks.split('\n');
  return {
    id: file.replace(/^\d+-|\.md$/g, ''),
    title,
    task,
    hint,
    start,
    solution,
    imports: lines.filter(isImport),
    checks: lines.filter((line) => !isImport(line)).map(checkIn),
  };
}

export const exercises: Exercise[] = readdirSync(folder)
  .filter((file) => file.endsWith('.md'))
  .sort()
  .map(exerciseIn);
