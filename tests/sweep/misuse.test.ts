// A wrong argument in each position of each function, as plain JavaScript can pass it.
import { _1, TypefoldError } from 'typefold';
import { describe, expect, test } from 'vitest';
import { throws } from '../support/check.js';
import { valuesOnly, withEffects } from './operations.js';
import {
  argumentsFor,
  exported,
  functionAt,
  lazyPath,
  signatures,
  title,
  type Signature,
  type Untyped,
} from './signatures.js';

const strangers = new Map<unknown, string>([
  [null, 'null'],
  [undefined, 'undefined'],
  ['abc', 'a string'],
  [7, 'a number'],
  [true, 'a boolean'],
  [Symbol('s'), 'a symbol'],
  [{ length: 1 }, 'an object'],
  [_1, 'a lambda; placeholders need the forms in typefold/lazy'],
]);

/** What a failure says was expected of a kind, and the strangers that are of that kind after all. */
type Demand = [expected: string, ...fitting: string[]];

const demands: [kind: RegExp, ...Demand][] = [
  [/=>/, 'a lambda', 'function'],
  [/\[]$/, 'a sequence'],
  [/\*$/, 'an iterator'],
  [/^(index|count)$/, 'an integer', 'number'],
  [/^bool$/, 'a boolean', 'boolean'],
  [/^(str|piece|numeral)$/, 'a string', 'string'],
  [/^inserter$/, 'an inserter'],
  [/^(object|tree)$/, 'an object', 'object'],
  [/^path$/, 'a string or a number as the path', 'string', 'number'],
  [/^member$/, 'a property key', 'string', 'number', 'symbol'],
  [/^class$/, 'a class'],
  [/^function$/, 'a function', 'function'],
  [/^failure$/, 'a failure'],
];

/** Nothing is demanded of an element, a state or a key. */
function demandOn({ name, holes }: Signature, at: number): Demand | undefined {
  if (name === 'IsSequence' || name === 'text.ToString') return undefined;
  if (/^(int|big|real)$/.test(holes[0])) return ['a number', 'number'];
  const [, ...demand] = demands.find(([kind]) => kind.test(holes[at])) ?? [];
  return demand.length > 0 ? (demand as Demand) : undefined;
}

const optionalFrom: Record<string, number> = {
  BackInserter: 0,
  FrontInserter: 0,
  MakeList: 0,
  MakeSet: 0,
  MakeMap: 0,
  Unfused: 1,
  ReverseIterFold: 3,
};

function isOptional({ name }: Signature, at: number) {
  return (
    at >= optionalFrom[name] || signatures.some((other) => other.name === name && other.holes.length <= at)
  );
}

function wrongArguments(signature: Signature, at: number): [value: unknown, cause: string][] {
  const [expected, ...fitting] = demandOn(signature, at) ?? [];
  if (!expected) return [];
  const wrong = [...strangers]
    .filter(([value]) => value === null || !fitting.includes(typeof value))
    .filter(([value]) => value !== undefined || !isOptional(signature, at));
  if (expected === 'an integer') {
    wrong.push([NaN, 'NaN']);
    // As `Array.prototype.slice` does, the slices truncate a fraction and stop at the end.
    if (!signature.name.endsWith('Slice')) wrong.push([1.5, '1.5'], [Infinity, 'Infinity']);
  }
  return wrong.map(([value, got]) => [value, `expected ${expected}, got ${got}`]);
}

function outcome(call: () => unknown) {
  try {
    call();
    return 'no failure';
  } catch (error) {
    return error instanceof TypefoldError ? error.message : error;
  }
}

/** Boost's reverse algorithms fail as `Reverse` does, and then as the operation that follows it. */
const blamed = ({ path, name }: Signature, at: number) =>
  path.startsWith('boost.') && at === 0 ? 'Reverse' : name;

describe.each(signatures.map((signature) => [title(signature), signature] as const))('%s', (_, signature) => {
  const { path, holes } = signature;
  const cases = holes.flatMap((kind, at) =>
    wrongArguments(signature, at).map(([value, cause]) => ({
      kind,
      value,
      args: argumentsFor(signature).map((right, place) => (place === at ? value : right)),
      message: `${blamed(signature, at)}: ${cause}`,
    })),
  );

  test('takes right arguments and names each wrong one', () => {
    expect(outcome(() => functionAt(path)(...argumentsFor(signature)))).toBe('no failure');
    expect(cases.map(({ args }) => outcome(() => functionAt(path)(...args)))).toEqual(
      cases.map(({ message }) => message),
    );
  });

  if (!exported.has(lazyPath(path)) || cases.length === 0) return;

  test('fails alike in its lazy form', () => {
    const applied = (args: unknown[]) => (functionAt(lazyPath(path))(...args) as Untyped)(1);
    const data = cases.filter(({ value }) => value !== _1);
    expect(data.map(({ args }) => outcome(() => applied(args)))).toEqual(data.map(({ message }) => message));
  });
});

const call = (path: string, ...args: unknown[]) => functionAt(path)(...args);

/** These are called once for their type arguments, and then with the arguments given here. */
const curried: [path: string, args: (wrong: unknown) => unknown[], message: string, ...fitting: string[]][] =
  [
    ['unfusedTyped', (f) => [f], 'UnfusedTyped: expected a lambda', 'function'],
    [
      'adaptStruct',
      (member) => ['a', member],
      'AdaptStruct: expected a member name',
      'string',
      'number',
      'symbol',
    ],
    ['adaptStructNamed', (name) => [name, 'a'], 'AdaptStructNamed: expected a name', 'string'],
    ['adaptAssocStruct', (member) => [member], 'AdaptAssocStruct: expected a [member, key] pair'],
    ['adaptAssocStructNamed', (name) => [name, ['a', 1]], 'AdaptAssocStructNamed: expected a name', 'string'],
    [
      'adaptAssocStructNamed',
      (member) => ['N', member],
      'AdaptAssocStructNamed: expected a [member, key] pair',
    ],
    ['adaptAdt', (member) => [member], 'AdaptAdt: expected [getter, setter?]'],
    [
      'adaptAdt',
      (getter) => [[getter]],
      'AdaptAdt: expected a function or a method name',
      'string',
      'number',
      'symbol',
      'function',
    ],
    ['adaptAssocAdt', (member) => [member], 'AdaptAssocAdt: expected [getter, setter, key]'],
  ];

test.each(curried)('%s names a wrong argument (%#)', (path, args, message, ...fitting) => {
  for (const [value, got] of strangers) {
    if (!fitting.includes(typeof value))
      throws(() => (call(path) as Untyped)(...args(value)), `${message}, got ${got}`);
  }
});

test.each(valuesOnly.filter((path) => path.startsWith('adapt')))(
  'an adapter from %s takes only objects',
  (path) => {
    const adapter = (call(path) as Untyped)(...(path.endsWith('Named') ? ['Name'] : [])) as Untyped;
    for (const [value, got] of strangers) {
      if (Object(value) !== value)
        throws(() => adapter(value), `A${path.slice(1)}: expected an object, got ${got}`);
    }
  },
);

test('every exported function is swept, under one of its names', () => {
  const paths = [...signatures.map(({ path }) => path), ...curried.map(([path]) => path)];
  const swept = new Set([...paths, ...paths.map(lazyPath)].map((path) => exported.get(path)));
  // No argument is right for `fail`.
  const missed = [...exported].filter(
    ([path, f]) => !swept.has(f) && !/^(_\d?|TypefoldError|(lazy\.)?fail)$/.test(path),
  );
  expect(missed.map(([path]) => path)).toEqual([]);
  expect(paths).toEqual(expect.arrayContaining([...withEffects, ...valuesOnly]));
});

test.each<[string, unknown[], string]>([
  ['rangeC', [0, 5, 0], 'RangeC: the step is zero'],
  ['chunk', [[1], 0], 'Chunk: expected a count of 1 or more, got 0'],
  ['sliding', [[1], 0], 'Sliding: expected a count of 1 or more, got 0'],
  ['repeat', [1, -1], 'Repeat: expected a count of 0 or more, got -1'],
  ['shiftLeft', [1, 0.5], 'ShiftLeft: expected an integer, got 0.5'],
  ['zip', [[[1], 'ab']], 'Zip: expected a sequence, got a string'],
  ['zipView', [[[1], null]], 'ZipView: expected a sequence, got null'],
  ['cartesianProduct', [[[1], 'ab']], 'CartesianProduct: expected a sequence, got a string'],
  ['nView', [[1], [NaN]], 'NView: expected an integer, got NaN'],
  ['sum', [[1, null]], 'Sum: expected a number, got null'],
  ['makeMap', [['ab']], 'MakeMap: expected a [key, value] pair, got a string'],
  ['cond', [[null]], 'Cond: expected a [condition, branch] pair, got null'],
  ['pipe', [1, [null]], 'Apply: expected a lambda, got null'],
  ['record.merge', [[{}, null]], 'record.Merge: expected an object, got null'],
  ['text.toString', [{}], 'text.ToString: expected a primitive other than a symbol, got an object'],
])('%s refuses %j', (path, args, message) => {
  throws(() => call(path, ...args), message);
});

describe('assign', () => {
  const adapted = (object: object) => ((call('adaptStruct') as Untyped)('a') as Untyped)(object);
  const targets: Record<string, unknown> = {
    'a frozen array': Object.freeze([1]),
    'a non-writable element': Object.defineProperty([1], 0, { writable: false }),
    'an element with only a getter': Object.defineProperty([], 0, { get: () => 1 }),
    'a hole in a sealed array': Object.seal(new Array(1)),
    'a view of a frozen array': call('reverseView', Object.freeze([1])),
    'a transforming view': call('transformView', [1], _1),
    'a set': call('makeSet', [1]),
    'a frozen object': adapted(Object.freeze({ a: 1 })),
    'a member with only a getter': adapted(Object.defineProperty({}, 'a', { get: () => 1 })),
  };

  test.each(Object.keys(targets))('refuses %s', (name) => {
    const before = call('toTuple', targets[name]);
    throws(() => call('assign', call('begin', targets[name]), 2), 'Assign: the element cannot be changed');
    expect(call('toTuple', targets[name])).toEqual(before);
  });
});
