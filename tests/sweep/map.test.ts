// `map` passes an index and the array after each element. A function has to ignore them, or refuse to be passed.
import { expect, test } from 'vitest';
import { compileTimeout } from '../support/compile.js';
import { errorsIn } from './judge.js';
import { functionName, rowsFor } from './program.js';
import { sampleValue } from './samples.js';
import { functionAt } from './signatures.js';
import { spell } from './spell.js';

function throwsUnderMap(path: string, sample: unknown) {
  try {
    [sample, sample].map(functionAt(path));
    return false;
  } catch {
    return true;
  }
}

test(
  'a function that would throw as the callback of map does not compile there',
  { timeout: compileTimeout },
  async () => {
    const calls = rowsFor('int').flatMap(({ pattern, holes: [first = '*', second = 'index', ...others] }) => {
      const name = /^(?!boost)([\w.]+)<\$1(, \$2)?>$/.exec(pattern)?.[1];
      const takesAnIndex = second === 'index' && others.length === 0;
      if (!name || !takesAnIndex || /\*|=>/.test(first)) return [];
      const [path, sample] = [functionName(name), sampleValue(first)];
      return throwsUnderMap(path, sample) ? [`[${spell(sample)}].map(t.${path});`] : [];
    });
    expect(calls.length).toBeGreaterThan(5);
    const errors = await errorsIn(calls.map((call) => [call, call]));
    for (const label of ['5.4', '6', '7']) {
      const refused = errors
        .filter(({ problem }) => problem.startsWith(`TypeScript ${label}:`))
        .map(({ owner }) => owner);
      expect(calls.filter((call) => !refused.includes(call))).toStrictEqual([]);
    }
  },
);
