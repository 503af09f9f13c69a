import * as boost from 'typefold/boost';
import { describe, expect, test } from 'vitest';
import { compileTimeout } from '../support/compile.js';
import { readAnswers } from './answers.js';
import { functionName, wrongTypes, wrongValues } from './compare.js';
import { generate, recordedSeed } from './programs.js';

const answers = readAnswers();
const programs = answers.map(({ program }) => program);

/** Not in MPL, Mp11 or Boost.Algorithm's backward searches, or with no result to compare. */
const notCompared = `
  abs assertExact assign chunk combinations compare dropWhile enumerate fail flatMap forEach groupBy isFailure messageOf
  orElse outer permutations power product protect splitAt takeWhile while_ mirror`
  .trim()
  .split(/\s+/);

/** Fusion's other names for root functions, which entry.test.ts covers. */
const synonyms = `
  fusedFunctionObject invokeFunctionObject makeFused makeFusedFunctionObject makeFusedProcedure makeUnfused
  valueOfData`
  .trim()
  .split(/\s+/);

function unused(functions: string[], prefix: string) {
  const calls = programs.join().match(/[\w.]+(?=<)/g) ?? [];
  const used = new Set(calls.map((name) => name.replace(/\w+$/, functionName)));
  return functions.filter((name) => /^[a-z]/.test(name) && !used.has(prefix + name));
}

describe("Boost's recorded answers", () => {
  test('are our values', () => {
    expect(wrongValues(answers)).toStrictEqual([]);
  });

  test('are our types and declared types', { timeout: compileTimeout }, async () => {
    expect(await wrongTypes(answers)).toStrictEqual([]);
  });

  test('are those of the generated programs (if not: npm run test:boost -- --record)', () => {
    expect(programs).toStrictEqual(generate(recordedSeed).map(({ typefold }) => typefold));
    expect(programs.length).toBeGreaterThanOrEqual(500);
  });

  test.each(['lambda', 'logic', 'number', 'sequence', 'iterator', 'algorithm', 'view'])(
    'cover the %s operations',
    async (area) => {
      const functions = Object.keys(await import(`../../dist/generated/${area}/index.js`));
      expect(unused(functions, '').filter((name) => !notCompared.includes(name))).toStrictEqual([]);
    },
  );

  test('cover typefold/boost, eager and lazy', () => {
    const functions = Object.keys(boost).filter((name) => name !== 'lazy' && !synonyms.includes(name));
    expect(unused(functions, 'boost.')).toStrictEqual([]);
    expect(unused(functions, 'boost.lazy.')).toStrictEqual([]);
  });

  test("cover Fusion's maps and HOF's folds", () => {
    const maps = [
      'makeMap',
      'atKey',
      'hasKey',
      'eraseKey',
      'insertKey',
      'keys',
      'values',
      'keyOf',
      'derefData',
    ];
    expect(unused([...maps, 'makeFold', 'makeReverseFold'], '')).toStrictEqual([]);
  });

  test('cover unnamed placeholders at two levels of one expression', () => {
    expect(programs).toContainEqual(expect.stringMatching(/<_, lazy\.\w+<_,|<lazy\.\w+<_,[^<>]*>, _>/));
  });
});

test('a wrong answer is noticed', () => {
  expect(wrongValues([{ program: 'Plus<1, 2>', answer: '4' }])).toStrictEqual([
    'root.plus(1, 2) is 3, not 4',
  ]);
});
