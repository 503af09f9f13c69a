import { join } from 'node:path';
import { expect, test } from 'vitest';
import { symbolsOf } from '../../scripts/exports.js';
import { readText } from '../../scripts/read-text.js';
import { root } from '../../scripts/root.js';

const exported = new Set(symbolsOf('index').symbols.keys());

/** The words that stand for an operand, or belong to the language. */
const others = new Set(
  [
    'A A1 A2 Args B C Constraint Entry F From G Handler Key Keys N O Op Pattern Pred S State To U X',
    'a b f g o op pred s state x',
    'arg1 result record text bigint boolean null number string undefined',
  ].flatMap((line) => line.split(' ')),
);

/** The names in the code of the second column of each table. */
function ourNamesIn(page: string): string[] {
  const rows = readText(join(root, 'docs', page)).match(/^\|.*/gm) ?? [];
  return rows
    .flatMap((row) => row.split(/(?<!\\)\|/)[2].match(/`.*?`/g) ?? [])
    .flatMap((code) => code.replace(/'.*?'/g, '').match(/\b[a-z_][\w.]*/gi) ?? []);
}

test.each(['from-type-fest.md', 'from-hotscript.md'])('each typefold name in %s is exported', (page) => {
  const names = ourNamesIn(page);
  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name) => !exported.has(name) && !others.has(name))).toStrictEqual([]);
});
