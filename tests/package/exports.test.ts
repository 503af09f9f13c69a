// A name that was released stays. To add one, run `npx vitest run tests/package/exports --update`.
import { expect, test } from 'vitest';
import { join } from 'node:path';
import { exportsOf } from '../../scripts/exports.js';
import { readText } from '../../scripts/read-text.js';

test.each(['index', 'lazy', 'boost', 'parse', 'declarations'])(
  '%s exports the listed names',
  async (entry) => {
    const { types, values } = exportsOf(entry);
    const names = [...types.map((name) => `type ${name}`), ...values.map((name) => `value ${name}`)].sort();
    const list = join(import.meta.dirname, 'exports', `${entry}.txt`);

    // Checked first, so that updating the list cannot hide a removal.
    const released = readText(list).split('\n').filter(Boolean);
    expect(released.filter((name) => !names.includes(name))).toStrictEqual([]);
    await expect(`${names.join('\n')}\n`).toMatchFileSnapshot(list);
  },
);

test('strict exports nothing', () => {
  expect(exportsOf('strict')).toStrictEqual({ types: [], values: [] });
});
