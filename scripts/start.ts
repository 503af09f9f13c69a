// Runs the examples, and prints each result twice: as the compiler computed it, and as Node did.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { computedTypes } from './computed-types.js';
import { examples } from './examples.js';
import { resultsOf } from './results.js';

/** The first line of the file's leading comment. */
function titleOf(file: string): string {
  const firstLine = /^\s*(?:\/\/+|\/\*+)[\s*]*(.*?)\s*(?:\*\/)?$/my.exec(readFileSync(file, 'utf8'));
  return firstLine?.[1] ?? basename(file);
}

const exportsOf = computedTypes(examples);

for (const file of examples) {
  const title = titleOf(file);
  console.log(`${title}\n${'='.repeat(title.length)}\n`);

  for (const { name, type, value } of await resultsOf(file, exportsOf(file))) {
    console.log(`${name}\n  type   ${type}\n${value === undefined ? '' : `  value  ${value}\n`}`);
  }
}
