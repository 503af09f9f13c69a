import { range, shuffled } from './inputs.js';
import type { Workload } from './workload.js';

export const rangeC: Workload = {
  name: 'range',
  summary: '`RangeC<0, N>`',
  // Some ranges include their end. That of type-fest is a union, not a tuple.
  sample: (size) => ({ input: { end: size, last: size - 1 }, expected: range(size) }),
  solutions: {
    typefold: { imports: 'RangeC', answer: `RangeC<0, Input['end']>` },
    hotscript: { imports: 'Call, Tuples', answer: `Call<Tuples.Range<0>, Input['last']>` },
    // Cheaper than its general range.
    'hkt-toolbelt': { imports: 'List', answer: `List._$times<Input['end']>` },
    'ts-toolbelt': { imports: 'N', answer: `N.Range<0, Input['last']>` },
  },
};

export const reverse: Workload = {
  name: 'reverse',
  summary: '`Reverse`',
  sample: (size, from) => ({ input: range(size, from), expected: range(size, from).reverse() }),
  solutions: {
    typefold: { imports: 'Reverse', answer: 'Reverse<Input>' },
    hotscript: { imports: 'Call, Tuples', answer: 'Call<Tuples.Reverse, Input>' },
    'hkt-toolbelt': { imports: 'List', answer: 'List._$reverse<Input>' },
    'ts-toolbelt': { imports: 'L', answer: 'L.Reverse<Input>' },
    'type-fest': { imports: 'ArrayReverse', answer: 'ArrayReverse<Input>' },
  },
};

export const sort: Workload = {
  name: 'sort',
  summary: '`Sort` of the integers below the size, shuffled',
  sample: (size) => ({ input: shuffled(size), expected: range(size) }),
  superlinear: true,
  mustReach: 2000,
  solutions: {
    typefold: { imports: 'Sort', answer: 'Sort<Input>' },
    hotscript: { imports: 'Call, Tuples', answer: 'Call<Tuples.Sort, Input>' },
  },
};

export const unique: Workload = {
  name: 'unique',
  summary: '`Unique` of numbers that each occur twice, shuffled',
  sample: (size) => {
    const input = shuffled(size).map((n) => n >> 1);
    return { input, expected: [...new Set(input)] };
  },
  solutions: {
    typefold: { imports: 'Unique', answer: 'Unique<Input>' },
    'hkt-toolbelt': { imports: 'List', answer: 'List._$unique<Input>' },
  },
};

export const zip: Workload = {
  name: 'zip',
  summary: '`Zip` of two tuples',
  sample: (size, from) => ({
    input: { left: range(size, from), right: range(size, from).map(String) },
    expected: range(size, from).map((n) => [n, String(n)]),
  }),
  solutions: {
    typefold: { imports: 'Zip', answer: `Zip<[Input['left'], Input['right']]>` },
    hotscript: { imports: 'Call, Tuples', answer: `Call<Tuples.Zip, Input['left'], Input['right']>` },
    'hkt-toolbelt': { imports: 'List', answer: `List._$zip<[Input['left'], Input['right']]>` },
    'ts-toolbelt': { imports: 'L', answer: `L.Zip<Input['left'], Input['right']>` },
  },
};

export const split: Workload = {
  name: 'split',
  summary: '`text.Split` at commas; the size is the number of parts',
  sample: (size, from) => ({ input: range(size, from).join(), expected: range(size, from).map(String) }),
  solutions: {
    typefold: { imports: 'text', answer: `text.Split<Input, ','>` },
    hotscript: { imports: 'Call, Strings', answer: `Call<Strings.Split<','>, Input>` },
    'hkt-toolbelt': { imports: 'String', answer: `String._$split<Input, ','>` },
    'ts-toolbelt': { imports: 'S', answer: `S.Split<Input, ','>` },
    'type-fest': { imports: 'Split', answer: `Split<Input, ','>` },
  },
};
