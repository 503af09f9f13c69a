import { runInThisContext } from 'node:vm';
import ts from 'typescript';
import * as typefold from 'typefold';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  actualName,
  checkingLines,
  expectedName,
  withValueChecks,
} from '../../playground/practice/checks.js';
import type { Exercise } from '../../playground/practice/exercise.js';
import { exercises } from '../../playground/read-exercises.js';
import { compilers } from '../../scripts/compilers.js';
import { compileEverywhere, compileTimeout } from '../support/compile.js';

/** Each export of the starting code as `type`, with the compiler told to keep quiet. */
function exportsAs(type: string, { start }: Exercise): string {
  const declarations = [...start.matchAll(/^export (\w+) (\w+)(<.+?>)?/gm)].map(
    ([, keyword, name, parameters = '']) =>
      keyword === 'const' ?
        `export declare const ${name}: (x: unknown) => ${type};`
      : `export type ${name}${parameters} = ${type};`,
  );
  return ['// @ts-nocheck', ...declarations].join('\n');
}

const attempts = {
  start: ({ start }: Exercise) => start,
  solution: ({ solution }: Exercise) => solution,
  empty: () => 'export {};',
  any: (exercise: Exercise) => exportsAs('any', exercise),
  never: (exercise: Exercise) => exportsAs('never', exercise),
  undeclared: (exercise: Exercise) => exportsAs('Undeclared', exercise),
};

let errors: Record<string, string[]>;

beforeAll(async () => {
  const files = exercises.flatMap((exercise) =>
    Object.entries(attempts).flatMap(([attempt, codeFor]) => {
      const name = `${exercise.id}.${attempt}`;
      return [
        [`${name}.code.mts`, codeFor(exercise)],
        [`${name}.checks.mts`, checkingLines(exercise, `./${name}.code.mjs`).join('\n')],
      ];
    }),
  );
  errors = await compileEverywhere('', { others: Object.fromEntries(files) });
}, compileTimeout);

describe.each(compilers)('on TypeScript $label', ({ label }) => {
  const errorsIn = (prefix: string) => errors[label].filter((error) => error.startsWith(prefix));
  const failing = (exercise: Exercise, attempt: string) => {
    const first = checkingLines(exercise, '').length - exercise.checks.length + 1;
    return exercise.checks.filter(
      (_, index) => errorsIn(`${exercise.id}.${attempt}.checks.mts(${first + index},`).length > 0,
    );
  };

  test.each(exercises)('the start of $id compiles, and fails a check', (exercise) => {
    expect(errorsIn(`${exercise.id}.start.code`)).toEqual([]);
    expect(failing(exercise, 'start')).not.toEqual([]);
  });

  test.each(exercises)('the solution of $id passes', ({ id }) => {
    expect(errorsIn(`${id}.solution.`)).toEqual([]);
  });

  test.each(['empty', 'any', 'never', 'undeclared'])('no exercise is passed by: %s', (attempt) => {
    expect(exercises.filter((exercise) => failing(exercise, attempt).length === 0)).toEqual([]);
  });
});

test.each(exercises.filter(({ checks }) => checks.some(({ kind }) => kind === 'value')))(
  'the solution of $id gives the right values',
  (exercise) => {
    const indexes = exercise.checks.flatMap(({ kind }, index) => (kind === 'value' ? [index] : []));
    const code = ts.transpile(withValueChecks(exercise, exercise.solution), {
      module: ts.ModuleKind.CommonJS,
      target: ts.ScriptTarget.ES2022,
    });
    const results = `[[${indexes.map(actualName)}], [${indexes.map(expectedName)}]]`;
    const run = runInThisContext(`(require, exports) => { ${code}\nreturn ${results}; }`);
    const [actual, expected] = run(() => typefold, {});
    expect(actual).toStrictEqual(expected);
  },
);

test('no two exercises share the name that progress is stored under', () => {
  expect(new Set(exercises.map(({ id }) => id)).size).toBe(exercises.length);
});
