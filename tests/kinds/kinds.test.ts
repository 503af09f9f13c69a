import * as root from 'typefold';
import * as kinds from './kinds.js';
import { join } from 'node:path';
import { compileFunction } from 'node:vm';
import { forEach, type Sequence } from 'typefold';
import { expect, test } from 'vitest';
import { compiles, compileTimeout, sameType } from '../support/compile.js';
import { asType, asValue } from '../boost/compare.js';
import { forAnyElements, forNumbers } from './algorithms.js';

const groups = [
  {
    name: 'ofNumbers',
    all: [3, 1, 2],
    numberOf: (x: string) => x,
    algorithms: { ...forAnyElements, ...forNumbers },
  },
  {
    name: 'ofPairs',
    all: [
      [3, 0],
      [1, 0],
      [2, 0],
    ],
    numberOf: (x: string) => `lazy.First<${x}>`,
    algorithms: forAnyElements,
  },
] as const;

const cases = groups.flatMap(({ name, all: [a, b, c], numberOf, algorithms }) =>
  Object.keys(kinds[name]).flatMap((kind) =>
    Object.entries(algorithms).map(([pattern, expected]) => {
      const program = pattern
        .replaceAll('$N', numberOf('_1'))
        .replaceAll('$M', numberOf('_2'))
        .replaceAll('$B', JSON.stringify(b));
      return {
        type: asType(
          program.replaceAll('$S', `typeof kinds.${name}.${kind}`).replaceAll('lazy.push', 'lazy.Push'),
        ),
        call: asValue(program.replaceAll('$S', `kinds.${name}.${kind}`)),
        expected: expected(a, b, c),
      };
    }),
  ),
);

test('every algorithm gives the same value on every kind of sequence', () => {
  for (const { call, expected } of cases) {
    expect(compileFunction(`return ${call}`, ['root', 'kinds'])(root, kinds), call).toStrictEqual(expected);
  }
});

test('and the same type and declared type', { timeout: compileTimeout }, async () => {
  await compiles([
    "import * as root from 'typefold';",
    `import * as kinds from ${JSON.stringify(join(import.meta.dirname, 'kinds.js'))};`,
    'declare function exact<X extends root.Value>(x: X): X;',
    ...cases.flatMap(({ type, call, expected }) => [
      sameType(type, JSON.stringify(expected)),
      `{ const value = exact(${call}); ${sameType('typeof value', JSON.stringify(expected))} }`,
    ]),
  ]);
});

test('no algorithm is left out', async () => {
  const patterns = Object.keys({ ...forAnyElements, ...forNumbers }).join();
  const readNoSequence = ['inserter', 'rangeC', 'repeat', 'withIndex'];
  const names = ['algorithm', 'keyed', 'sequence'].map(async (area) =>
    Object.keys(await import(`../../dist/generated/${area}/index.js`)),
  );
  const missing = (await Promise.all(names))
    .flat()
    .filter((name) => !asValue(patterns).includes(`root.${name}(`));
  expect(missing.filter((name) => !readNoSequence.includes(name))).toStrictEqual(['forEach']);
});

test.each(Object.entries(kinds.ofNumbers))('forEach visits the elements of %s', (_, sequence: Sequence) => {
  const seen: unknown[] = [];
  forEach(sequence, (x) => seen.push(x));
  expect(seen).toStrictEqual([3, 1, 2]);
});
