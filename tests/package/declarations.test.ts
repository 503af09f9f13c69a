// A library built on this one can emit declarations for its inferred types, and they mean what its source meant.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, compilers } from '../../scripts/compilers.js';
import { shareOf } from '../support/thoroughness.js';
import { generics } from '../sweep/generic.js';
import { asJavaScript, imports } from '../sweep/program.js';
import { installed } from './installed.js';

const project = installed();

/** What the table of operations leaves out. */
const others = [
  't._',
  't._1',
  't.lazy.record.create',
  't.lazy.record.create([t._2, t._1])',
  't.unfusedTyped<[number]>()',
  't.lazy.apply',
  't.lazy.apply(t.lazy.negate, t._1)',
  't.outer(t._1)',
  't.protect(t.lazy.negate)',
  't.always(1)',
  't.compose([t.lazy.negate, t.lazy.abs])',
  't.bindFront(t.lazy.plus, [1])',
  't.bindBack(t.lazy.plus, [1])',
  't.mirror<Box>((x) => [x])',
  't.fused(t.lazy.plus)',
  't.fusedProcedure(t.lazy.plus)',
  't.unfused(t.lazy.size)',
  't.unfusedTyped<[number]>()(t.lazy.size)',
  't.makeFold(t.lazy.plus)',
  't.makeReverseFold(t.lazy.plus, 0)',
  "t.field('x')",
  "t.method('getTime')",
  't.construct(Error)',
  "t.adaptStruct<Point>()('x')",
  "t.adaptStruct<Point>()('x')(point)",
  "t.adaptStructNamed<Point>()('Named', 'x')(point)",
  "t.adaptAssocStruct<Point>()(['x', 1])(point)",
  "t.adaptAssocStructNamed<Point>()('Named', ['x', 1])(point)",
  "t.adaptAdt<Date>()(['getTime', 'setTime'])(new Date())",
  "t.adaptAssocAdt<Date>()(['getTime', 'setTime', 1])(new Date())",
  't.popFront(t.makeList([1, 2]))',
  't.next(t.begin(t.makeList([1, 2])))',
  't.begin(t.reverseView([1, 2]))',
  't.transformView([1, 2], (x) => x * 2)',
  't.filterView([1, 2], (x) => x > 1)',
  't.lazy.transform(t._1, () => 1)',
  't.fold([1] as number[], [2], t.lazy.reverseView(t._1))',
];

const values = [
  ...generics.map(({ literal }) => asJavaScript(literal)),
  ...generics
    .filter(({ row }) => row.lazily)
    .flatMap(({ literal }) => {
      const form = asJavaScript({ ...literal, lazy: true });
      return [form, form.slice(0, form.indexOf('('))];
    }),
  ...others,
];

const entries = [
  ...[...new Set(values)].map((value) => ({ value, use: '', relayed: (name: string) => `[${name}][0]` })),
  ...generics.flatMap(({ row, signature, names, value, applied, typeArguments, samples }) =>
    (row.lazily ? [value, applied] : [value]).map((body) => ({
      value: `${signature} => ${body}`,
      relayed: (name: string) => `${signature} => ${name}(${names})`,
      use: typeArguments + samples,
    })),
  ),
];

type Entry = (typeof entries)[number];

const lines = (some: Entry[], line: (entry: Entry, name: string) => string) =>
  some.map((entry, at) => line(entry, `entry${at}`)).join('\n');

const source = (some: Entry[]) => `${lines(some, ({ value }, name) => `export const ${name} = ${value};`)}
${imports}
export interface Box extends t.Fn { result: [this['arg1']] }
export interface Point { x: number }
declare const point: Point;`;

/** The hardest place to name a type: this module does not import the package. */
const relay = (
  some: Entry[],
) => `${lines(some, ({ relayed }, name) => `export const ${name} = ${relayed(`source.${name}`)};`)}
import * as source from './source.js';`;

const comparison = (
  some: Entry[],
) => `${lines(some, ({ use }, name) => `same(source.${name}${use})(emitted.${name}${use})(true);`)}
import * as source from './source.js';
import * as emitted from './emitted.js';
type Same<A, B> = (<T>() => T extends [A] ? 1 : 0) extends <T>() => T extends [B] ? 1 : 0 ? true : false;
declare function same<A>(a: A): <B>(b: B) => (verdict: Same<A, B>) => void;`;

const withItsEntry = (some: Entry[]) => (diagnostic: string) =>
  `${diagnostic.slice(0, 300)} in: ${some.at(Number(/\((\d+),/.exec(diagnostic)?.[1]) - 1)?.value}`;

test.each(compilers)(
  'declarations are emitted on TypeScript $label, and give the same types',
  async (compiler) => {
    const some = shareOf(compiler, entries);
    project.write('source.ts', source(some));
    project.write('relay.ts', relay(some));
    const emitting = { skipLibCheck: true, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
    const command = [compiler.path, '-p', project.tsconfig(['source.ts', 'relay.ts'], emitting)];
    const { stdout, status } = spawnSync(process.execPath, command, {
      cwd: project.directory,
      encoding: 'utf8',
      timeout: 100_000,
    });
    expect(stdout.split('\n').filter(Boolean).map(withItsEntry(some))).toEqual([]);
    expect(status).toBe(0);

    // As a source file it is checked, while the package's own declarations are skipped.
    const emitted = readFileSync(join(project.directory, 'out', 'relay.d.ts'), 'utf8');
    project.write('emitted.ts', emitted);
    project.write('comparison.ts', comparison(some));
    const { diagnostics } = await compile(
      compiler,
      project.tsconfig(['comparison.ts'], { skipLibCheck: true }),
    );
    expect(diagnostics.map(withItsEntry(some))).toEqual([]);
  },
);
