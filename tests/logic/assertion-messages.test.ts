import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/root.js';
import { compileEverywhere, compileTimeout } from '../support/compile.js';

/** Each `@ts-expect-error` quotes the error of the line below it, and no other line has one. */
async function expectQuotedErrors(source: string) {
  const lines = source.split('\n');
  const quotes = lines.map((line) => /^\/\/ @ts-expect-error (.*)/.exec(line)?.[1]);
  const errors = await compileEverywhere(source.replaceAll('@ts-expect-error', ''));
  for (const [label, diagnostics] of Object.entries(errors)) {
    expect
      .soft(
        diagnostics.filter((text) => !text.startsWith('source.mts(')),
        label,
      )
      .toStrictEqual([]);
    for (const [at, line] of lines.entries()) {
      const said = diagnostics.filter((text) => text.startsWith(`source.mts(${at + 1},`)).join('\n');
      const quote = quotes[at - 1];
      if (quote) expect.soft(said, `${label}: ${line}`).toContain(quote);
      else expect.soft(said, label).toBe('');
    }
  }
}

test('the page on testing types quotes the compilers', { timeout: compileTimeout }, async () => {
  const page = readFileSync(join(root, 'docs/testing-types.md'), 'utf8');
  const lines = Array.from(page.matchAll(/^```ts\n([^]*?)^```/gm), ([, code]) => code.split('\n')).flat();
  const imported = lines.flatMap((line) => /^import.*{ (.*) }/.exec(line)?.[1].split(', ') ?? []);
  const imports = `import { ${[...new Set(imported)].join(', ')} } from 'typefold';`;
  await expectQuotedErrors([imports, ...lines.filter((line) => !line.startsWith('import'))].join('\n'));
});

const differences = [
  ['1', '2', '(root)', '1', '2'],
  ['any', '1', '(root)', 'any', '1'],
  ['{ a: 1 }', '{ a: never }', 'a', '1', 'never'],
  ['{ z: 1; ab: 1; aa: 1 }', '{ z: 2; ab: 2; aa: 2 }', 'aa', '1', '2'],
  ['{ a: 1; b: 2 }', '{ a: 1 }', 'b', '2', 'Absent'],
  ['{ a: { b: 1 } }', '{ a: { b?: 1 } }', 'a.b', '{ b: 1; }', '{ b?: 1 | undefined; }'],
  ['{ a?: { b: 1 } | null }', '{ a?: { b: 2 } | null }', 'a.b', '1', '2'],
  ['{ k: 0; v: 1 } | { k: 1 }', '{ k: 0; v: 2 } | { k: 1 }', 'v', '1', '2'],
  ['{ 7: 1 }', '{ 7: 2 }', '7', '1', '2'],
  ['{ a: [1] }', '{ a: readonly [1] }', 'a', '[1]', 'readonly [1]'],
  ['{ id: any }[]', '{ id: 1 }[]', 'number.id', 'any', '1'],
  ['Record<string, [1]>', 'Record<string, [2]>', 'string.0', '1', '2'],
  ['[Date]', '[RegExp]', '0', 'Date', 'RegExp'],
  ['[t.Front<[]>]', '[{ a: 1 }]', '0', 'Failure<"Front: the sequence is empty">', '{ a: 1; }'],
  ['t.RangeC<0, 200>', 't.ReplaceAt<t.ReplaceAt<t.RangeC<0, 200>, 100, 0>, 33, 0>', '33', '33', '0'],
  ['Ring<1>', 'Ring<2>', 'value.x', '1', '2'],
];

test('errors name the first difference', { timeout: compileTimeout }, async () => {
  const cases = differences.flatMap(([a, b, path, actual, expected], at) =>
    ['Same', 'Equivalent'].map(
      (how) => `// @ts-expect-error { differsAt: "${path}"; actual: ${actual}; expected: ${expected}; }
type ${how}${at} = t.Assert${how}<${a}, ${b}>;`,
    ),
  );
  await expectQuotedErrors(`import type * as t from 'typefold';
interface Ring<X> { back: { to: Ring<X> }; next: Ring<X> | null; value: { x: X } }
interface Growing<X> { next: Growing<[X]>; value: X }
${cases.join('\n')}
// @ts-expect-error differsAt
type Endless = t.AssertSame<Growing<1>, Growing<2>>;
// @ts-expect-error too complex
type Never = t.Assert<never>;
// @ts-expect-error too complex
type NeverAgain = t.Assert<never>;
// @ts-expect-error Cannot find name
type Broken = Unknown;
// @ts-expect-error does not satisfy
type BrokenFirst = t.AssertSame<Broken, 1>;
// @ts-expect-error TS2344
type BrokenSecond = t.AssertSame<1, Broken>;
// @ts-expect-error does not satisfy
type BrokenEquivalent = t.AssertEquivalent<Broken, 1>;
// @ts-expect-error does not satisfy
type BrokenExtends = t.AssertExtends<Broken, 1>;
// @ts-expect-error does not satisfy
type BrokenFails = t.AssertFails<Broken>;
declare function filled<S extends [] | t.Value[]>(items: t.Validated<S, t.Front<S>>): S;
// @ts-expect-error Failure<"Front: the sequence is empty">
filled([]);
// @ts-expect-error Type 'Failure<"no">' is not assignable
const raised: number = {} as t.Fail<'no'>;`);
});
