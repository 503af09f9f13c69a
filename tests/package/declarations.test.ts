// A library built on this one can emit declarations for its inferred types, and they mean what its source meant.
import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { compile, compilers, type Compiler } from '../../scripts/compilers.js';
import { root } from '../../scripts/root.js';
import { shareOf } from '../support/thoroughness.js';
import { aliases, lambdaAliases, type Alias } from '../sweep/aliases.js';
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
  't.mirror<Shout>((word) => word.toUpperCase())',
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

/** The compiler writes out the parameters that it gave a plain callback. */
const withCallbacks = [
  't.transform([o], (x) => [x])',
  't.record.mapValues(o, (x, key) => [x, key])',
  't.record.pickBy(o, (x) => x !== 0)',
  't.record.mapKeys(o, (key) => key)',
  't.record.mapValuesDeep(o, (x) => String(x))',
  "t.record.update(o, 'a', (x) => [x])",
].map((body) => ({
  value: `<O extends object>(o: O) => ${body}`,
  relayed: (name: string) => `<O extends object>(o: O) => ${name}(o)`,
  use: '({ a: 1 })',
}));

const entries = [
  ...withCallbacks,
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

/** An alias inside a function has no name outside it, so the compiler must write out what it stands for. */
const inLocalAlias = ({ typeParameters, type, typeArguments }: Alias): Entry => {
  const passed = typeParameters && `<${typeParameters.match(/\bP\d\b/g)?.join(', ')}>`;
  return {
    value: `${typeParameters}() => { type Own${typeParameters} = ${type}; return [] as Own${passed}[]; }`,
    relayed: (name) => `${typeParameters}() => ${name}${passed}()`,
    use: `${typeArguments}()`,
  };
};

const groups = {
  'values and generic functions': entries,
  aliases: aliases.map(inLocalAlias),
  'aliases of lambdas': lambdaAliases.map(inLocalAlias),
};

const lines = (some: Entry[], line: (entry: Entry, name: string) => string) =>
  some.map((entry, at) => line(entry, `entry${at}`)).join('\n');

const source = (some: Entry[]) => `${lines(some, ({ value }, name) => `export const ${name} = ${value};`)}
${imports}
export interface Box extends t.Fn { result: [this['arg1']] }
export interface Shout extends t.FnOf<[string]> { result: Uppercase<this['arg1']> }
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

/** Emits the declarations of these files, and gives the compiler's complaints. */
function emit(compiler: Compiler, files: string[], options = {}) {
  const emitting = { skipLibCheck: true, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
  const command = [compiler.path, '-p', project.tsconfig(files, { ...emitting, ...options })];
  const { stdout, status, signal } = spawnSync(process.execPath, command, {
    cwd: project.directory,
    encoding: 'utf8',
    timeout: 100_000,
    killSignal: 'SIGKILL',
    maxBuffer: Infinity,
  });
  const complaints = stdout.split('\n').filter(Boolean);
  return status === 0 || complaints.length > 0 ?
      complaints
    : [`The compiler stopped with ${signal ?? status}.`];
}

test.each(
  compilers.flatMap((compiler) =>
    Object.entries(groups).map(([group, all]) => [group, compiler.label, compiler, all] as const),
  ),
)('%s are emitted on TypeScript %s, and give the same types', async (_group, _label, compiler, all) => {
  const some = shareOf(compiler, all);
  project.write('source.ts', source(some));
  project.write('relay.ts', relay(some));
  expect(emit(compiler, ['source.ts', 'relay.ts']).map(withItsEntry(some))).toEqual([]);

  // As a source file it is checked, while the package's own declarations are skipped.
  const emitted = readFileSync(join(project.directory, 'out', 'relay.d.ts'), 'utf8');
  project.write('emitted.ts', emitted);
  project.write('comparison.ts', comparison(some));
  const { diagnostics } = await compile(
    compiler,
    project.tsconfig(['comparison.ts'], { skipLibCheck: true }),
  );
  expect(diagnostics.map(withItsEntry(some))).toEqual([]);
});

test.each(compilers)('a private alias can type an exported function on TypeScript $label', (compiler) => {
  project.write(
    'strings.ts',
    `import type { _1, lazy, union } from 'typefold';
    type Strings<U> = union.Filter<U, lazy.Extends<_1, string>>;
    export function strings<U>(all: U[]) {
      return all.filter((each) => typeof each === 'string') as unknown as Strings<U>[];
    }
    export const first = <U>(all: U[]) => strings(all)[0];`,
  );
  project.write(
    'user.ts',
    `import { first } from './strings.js'; export const again = <U>(all: U[]) => first(all);`,
  );
  expect(emit(compiler, ['strings.ts', 'user.ts'])).toEqual([]);
});

test.each(compilers)('grammars and their callers are emitted on TypeScript $label', async (compiler) => {
  project.write(
    'grammar.ts',
    `import { _1, _3, lazy } from 'typefold';
    import * as p from 'typefold/parse';
    const atom = p.oneOf([p.token(p.integer), p.between('(', p.rule<'sum', number>('sum'), ')')]);
    export const sum = p.grammar({ sum: p.chain(atom, '+', lazy.plus(_1, _3)) }, 'sum');
    export const long = p.convert(p.optional(p.identifier, ''), (name) => name.length > 3);
    export const lambda = p.parser(sum);
    export const evaluate = <S extends string>(text: S) => p.parse(sum, text);
    export const listed = <P extends p.AnyParser>(item: P) => p.separatedBy(p.optional(item, 0), ',');
    export const orElse = <D extends number>(fallback: D) => p.optional(p.integer, fallback);
    export const converted = <P extends p.AnyParser>(item: P) => p.convert(item, (x) => [x]);
    export const read = <P extends p.AnyParser, S extends string>(item: P, text: S) => p.parse(listed(item), text);`,
  );
  project.write(
    'caller.ts',
    `import * as g from './grammar.js';
    export const all = [g.sum, g.long, g.lambda, g.listed, g.orElse, g.converted] as const;
    export const evaluate = <S extends string>(text: S) => g.evaluate(text);
    export const read = <S extends string>(text: S) => g.read(g.sum, text);`,
  );
  expect(emit(compiler, ['grammar.ts', 'caller.ts'])).toEqual([]);

  for (const name of ['grammar', 'caller'])
    project.write(`${name}.ts`, readFileSync(join(project.directory, 'out', `${name}.d.ts`), 'utf8'));
  project.write(
    'use.ts',
    `import { all, evaluate, read } from './caller.js';
    export const answers: [6, [3, 0], 2] = [evaluate('1+(2+3)'), read('1+2,'), all[2]('1+1')];`,
  );
  const { diagnostics } = await compile(compiler, project.tsconfig(['use.ts'], { skipLibCheck: true }));
  expect(diagnostics).toEqual([]);
});

test.each(compilers)('the examples are emitted on TypeScript $label', (compiler) => {
  const folder = join(root, 'examples');
  const names = readdirSync(folder).filter((name) => name.endsWith('.ts'));
  for (const name of names) project.write(name, readFileSync(join(folder, name), 'utf8'));
  expect(names).not.toEqual([]);
  expect(emit(compiler, names, { lib: ['es2023', 'dom'] })).toEqual([]);
});
