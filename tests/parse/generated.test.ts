import { expect, test } from 'vitest';
import { compileTimeout } from '../support/compile.js';
import { isExhaustive } from '../support/thoroughness.js';
import { faultsIn, grammarLines } from './agreement.js';
import { compareWithJsonParse, jsonLines, jsonTexts } from './json-texts.js';

const seed = 1759;

test('the JSON grammar accepts what JSON.parse does, and gives the same value', () => {
  const verdicts = jsonTexts(seed, 1000).map(compareWithJsonParse);
  expect(verdicts.filter((isValid, at) => at % 4 === 0 && !isValid)).toStrictEqual([]);
  expect(verdicts.filter((isValid) => !isValid).length).toBeGreaterThan(1000);
});

test(
  'random grammars and JSON give the same result or the same failure in both worlds',
  async () => {
    const tally = { results: 0, failures: 0 };
    const lines = [...grammarLines(seed, 150, tally), ...jsonLines(jsonTexts(seed, 15), tally)];
    expect(Math.min(tally.results, tally.failures)).toBeGreaterThan(150);
    expect(await faultsIn(lines, { sampled: !isExhaustive })).toStrictEqual([]);
  },
  compileTimeout,
);
