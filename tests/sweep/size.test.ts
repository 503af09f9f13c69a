// Long inputs work, and results that cannot fit are refused. Quadratic time would run into the test's timeout.
import { lazy, rangeC, repeat, text } from 'typefold';
import { expect, test } from 'vitest';
import { throws } from '../support/check.js';
import { withEffects } from './operations.js';
import {
  functionAt,
  sample,
  settled,
  signatures,
  title,
  type Signature,
  type Untyped,
} from './signatures.js';

const million = 1_000_000;
const timeout = 60_000;

const call = (path: string, ...args: unknown[]) => functionAt(path)(...args);

const isLong = (kind: string) => /^(\w+(\[]|\*)+|str|object|tree|data)$/.test(kind);

/** These hash, sort or allocate for each element. They get fewer, to keep the suite quick. */
const dear =
  /^(record\.|set|make[SM]|unique(By)?$|enumerate|sort|\w+By$|swap|boost|makeList|sum|product|keys|values|flatMap|cond|sliding|zip$|cartesian)|(Key|View|Case|[iI]terFold)$/;

/** Either size overflows the stack in a spread call, and stalls a quadratic loop. */
const sizeFor = ({ path }: Signature) => (dear.test(path) ? 150_000 : million);

const samples = new Map<string, unknown>();

/** Long inputs are made once, except for the functions that change them. */
function longSample({ path, name }: Signature, kind: string, size: number) {
  if (!isLong(kind) || kind === 'str' || withEffects.includes(path)) return sample(name, kind, size);
  const key = `${size} ${kind}`;
  if (!samples.has(key)) samples.set(key, sample(name, kind, size));
  return samples.get(key);
}

const refusesMillion = ['powerSet', 'permutations', 'combinations', 'invoke', 'invokeProcedure'];

const simplest = signatures.filter(
  ({ path }, at) => signatures.findIndex((other) => other.path === path) === at,
);

test.each(
  simplest
    .filter((signature) => signature.holes.some(isLong) && !refusesMillion.includes(signature.path))
    .map((signature) => [title(signature), signature] as const),
)(
  '%s takes long input',
  (_, signature) => {
    const args = signature.holes.map((kind) => longSample(signature, kind, sizeFor(signature)));
    expect(() => settled(call(signature.path, ...args))).not.toThrow();
  },
  timeout,
);

const many = rangeC(0, million);

test('a lambda takes a million arguments, and a plain function is spared them', { timeout }, () => {
  const cause = 'a plain function takes at most 65,535 arguments';
  expect(call('invoke', call('makeFold', lazy.plus), many)).toBe((million * (million - 1)) / 2);
  expect(call('invoke', Math.max, many.slice(0, 65_535))).toBe(65_534);
  throws(() => call('invoke', Math.max, many), `Invoke: ${cause}`);
  throws(() => call('invokeProcedure', Math.max, many), `InvokeProcedure: ${cause}`);
  throws(() => (call('fused', Math.max) as Untyped)(many), `Fused: ${cause}`);
  throws(() => (call('bindFront', Math.max, many) as Untyped)(), `BindFront: ${cause}`);
});

test('deep nesting overflows no stack', { timeout }, () => {
  const nested = () => many.slice(0, 100_000).reduce<unknown[]>((inner) => [inner], [1]);
  expect(call('flatten', nested())).toEqual([1]);
  expect(settled(call('flattenView', nested()))).toEqual([1]);
  expect(call('equalTo', call('record.mapKeysDeep', nested(), String), nested())).toBe(true);
});

test('a long product does not grow without bound', { timeout }, () => {
  throws(() => call('product', many.slice(1)), 'Product: the result is outside the safe integer range');
  expect(call('product', [...many].reverse())).toBe(0);
});

const elements = 'a result holds at most 30,000,000 elements';
const characters = 'a string holds at most 500,000,000 UTF-16 units';
const bits = 'the result is too large for a bigint';
const long = text.repeat('a', million as number);

test.each<[path: string, message: string, args: () => unknown[]]>([
  ['rangeC', `RangeC: ${elements}`, () => [0, 1e12]],
  ['repeat', `Repeat: ${elements}`, () => [0, 30_000_001]],
  ['powerSet', `PowerSet: ${elements}`, () => [many.slice(0, 60)]],
  ['powerSet', `PowerSet: ${elements}`, () => [many]],
  ['permutations', `Permutations: ${elements}`, () => [many]],
  ['combinations', `Combinations: ${elements}`, () => [many, 2]],
  ['cartesianProduct', `CartesianProduct: ${elements}`, () => [[many, many]]],
  ['cartesianProduct', `CartesianProduct: ${elements}`, () => [[many, many.slice(0, 10)]]],
  ['sliding', `Sliding: ${elements}`, () => [many, 1000]],
  ['sliding', `Sliding: ${elements}`, () => [new Array(4 * million), 1]],
  ['chunk', `Chunk: ${elements}`, () => [new Array(4 * million), 1]],
  ['zip', `Zip: ${elements}`, () => [repeat(many, 100)]],
  ['zip', `Zip: ${elements}`, () => [[new Array(4 * million)]]],
  ['concat', `Concat: ${elements}`, () => [new Array(1e9), [1]]],
  ['intersperse', `Intersperse: ${elements}`, () => [new Array(1e9), 0]],
  ['flatten', `Flatten: ${elements}`, () => [[new Array(1e9)]]],
  ['flatMap', `FlatMap: ${elements}`, () => [many, () => new Array<unknown>(1e9)]],
  ['text.repeat', `text.Repeat: ${characters}`, () => ['ab', 1e12]],
  ['text.replace', `text.Replace: ${characters}`, () => [long, 'a', long]],
  ['text.join', `text.Join: ${characters}`, () => [repeat(long, 1000), '']],
  ['text.join', `text.Join: ${characters}`, () => [many.slice(0, 1000), long]],
  ['text.concat', `text.Concat: ${characters}`, () => [long.repeat(300), long.repeat(300)]],
  ['shiftLeft', `ShiftLeft: ${bits}`, () => [1n, 10n ** 12n]],
  ['shiftRight', `ShiftRight: ${bits}`, () => [1n, -(10n ** 12n)]],
  ['power', `Power: ${bits}`, () => [10n, 10n ** 9n]],
  ['power', 'Power: the result is outside the safe integer range', () => [10, 1e15]],
])('%s refuses a result that cannot fit (%#)', (path, message, args) => {
  throws(() => call(path, ...args()), message);
});

test('the paths of a cyclic object are refused before they fill the heap', { timeout }, () => {
  const cyclic: Record<number, unknown> = {};
  for (let key = 0; key < 100; key++) cyclic[key] = cyclic;
  throws(() => call('record.paths', cyclic), 'record.Paths: a result holds at most 2,000,000 paths');
});
