// Two copies of the package in one program work together, in both worlds.
import { beforeAll, describe, expect, test } from 'vitest';
import { compile } from '../../scripts/compilers.js';
import { newest, oldest } from './ends.js';
import { installed } from './installed.js';
import { calls, prelude, types, values } from './mixed-cases.js';

const evaluated = [...calls, ...values];

const lines = [
  "import * as a from 'typefold';",
  "import { b } from 'other';",
  'type Same<A, B> = (<T>() => T extends [A] ? 1 : 0) extends <T>() => T extends [B] ? 1 : 0 ? true : false;',
  'function same<A, B>(this: Same<A, B> extends true ? unknown : { got: A }) {}',
  ...prelude.split('\n'),
  'export const areTwo = (a.fold as unknown) !== b.fold;',
  'export const cases = [',
  ...calls.map(
    ([code, result]) =>
      `() => { const value = ${code}; same<typeof value, ${JSON.stringify(result)}>(); return value; },`,
  ),
  ...values.map(([code]) => `() => ${code},`),
  '];',
  ...types.map(([code, result]) => `same<${code}, ${JSON.stringify(result)}>();`),
];

const runner = `
import { areTwo, cases } from './out/mixed.js';
const results = cases.map((compute) => { try { return compute(); } catch (error) { return String(error); } });
console.log(JSON.stringify({ areTwo, results }));`;

const withItsLine = (diagnostic: string) =>
  `${diagnostic}\n  in: ${lines[Number(/\((\d+),/.exec(diagnostic)?.[1]) - 1]}`;

describe.each([
  { name: 'a copy of another version', type: 'module', isNested: true },
  { name: 'a CommonJS copy', type: 'commonjs', isNested: false },
])('with $name', ({ type, isNested }) => {
  const project = installed();

  beforeAll(() => {
    const reexport = "export * as b from 'typefold';";
    project.write('node_modules/other/package.json', JSON.stringify({ type, exports: './index.js' }));
    project.write('node_modules/other/index.d.ts', reexport);
    project.write(
      'node_modules/other/index.js',
      type === 'module' ? reexport : "exports.b = require('typefold');",
    );
    if (isNested) project.nestOtherVersion('node_modules/other');
    project.write('mixed.ts', lines.join('\n'));
  });

  test('the compiler reads two sets of declarations', () => {
    const files = project.node(newest.path, '-p', project.tsconfig(['mixed.ts'], {}), '--listFilesOnly');
    expect(files.match(/typefold\/dist\/(cjs\/)?index\.d\.ts/g)).toHaveLength(2);
  });

  test.each([oldest, newest])('the types are exact on TypeScript $label', async (compiler) => {
    const { diagnostics } = await compile(compiler, project.tsconfig(['mixed.ts'], { skipLibCheck: true }));
    expect(diagnostics.map(withItsLine)).toEqual([]);
  });

  test('the values are right', () => {
    project.build(newest, ['mixed.ts'], { noCheck: true, outDir: 'out' });
    const { areTwo, results } = JSON.parse(project.node(project.write('runner.js', runner)));
    expect(areTwo).toBe(true);
    expect(evaluated.map(([code], at) => [code, results[at]])).toStrictEqual(evaluated);
  });
});
