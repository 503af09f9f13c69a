import { compileFunction } from 'node:vm';
import * as typefold from 'typefold';
import * as boost from 'typefold/boost';
import * as lazy from 'typefold/lazy';
import * as parse from 'typefold/parse';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compileEverywhere, compileTimeout } from '../support/compile.js';
import { inComments, inPages, type Snippet } from './snippets.js';

const [ofComments, ofPages] = [inComments(), inPages()];
const snippets = [...ofComments, ...ofPages];
const modules: Record<string, object> = {
  typefold,
  'typefold/lazy': lazy,
  'typefold/parse': parse,
  'typefold/boost': boost,
  'typefold/strict': {},
};

// With none found, the tests below would pass.
test('the examples are found', () => {
  expect(ofComments.length).toBeGreaterThanOrEqual(130);
  expect(ofPages.length).toBeGreaterThanOrEqual(30);
});

test.each(snippets)('$origin runs, and gives the values that it states', ({ lines }) => {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022 };
  const { outputText } = ts.transpileModule(lines.join('\n'), { compilerOptions });
  const expectValue = (actual: unknown, expected: unknown) => expect(actual).toStrictEqual(expected);
  const parameters = {
    require: (name: string) => modules[name],
    exports: {},
    expectValue,
    same() {},
    holds() {},
  };
  compileFunction(outputText, Object.keys(parameters))(...Object.values(parameters));
});

// The import holds for a whole compilation, and other examples show calls that it refuses.
const isStrict = ({ origin, lines }: Snippet) =>
  origin.includes('tutorial.md') || lines.includes("import 'typefold/strict';");

test.each([
  { checks: 'with', chosen: snippets.filter(isStrict) },
  { checks: 'without', chosen: snippets.filter((snippet) => !isStrict(snippet)) },
])(
  'every example $checks the strict checks compiles, and has the types that it states',
  { timeout: compileTimeout },
  async ({ chosen }) => {
    const others = Object.fromEntries(
      chosen.map(({ origin, lines }) => [`${origin.replace(/\W+/g, '-')}.mts`, lines.join('\n')]),
    );
    const globals = `declare global {
    function expectValue(actual: unknown, expected: unknown): void;
    function holds<T, X>(this: 0 extends 1 & T ? never : [X] extends [T] ? unknown : { got: T }): void;
  }`;
    expect(await compileEverywhere(globals, { others })).toStrictEqual({ '5.4': [], 6: [], 7: [] });
  },
);
