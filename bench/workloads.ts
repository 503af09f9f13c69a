import { range, shuffled } from './inputs.js';
import type { Library } from './libraries.js';

/** One library's way to do a workload, written as its documentation recommends. */
export interface Solution {
  /** The names that it imports from the library. */
  imports: string;
  /** Hand-written lambdas. They are in the baseline too: what counts is applying them. */
  setup?: string;
  /** The type to compute, from `Input`. */
  answer: string;
}

export interface Workload {
  name: string;
  /** The input and the right answer at a size, as values whose JSON is also their type. */
  sample: (size: number) => { input: unknown; expected: unknown };
  /** At the target size, our cost must be under this share of the cheapest peer's. */
  targetShare: number;
  /** A library that is left out cannot do the workload. */
  solutions: Partial<Record<Library, Solution>>;
}

export const sizes = [10, 100, 900];
export const targetSize = 900;

const keepElement = {
  typefold: `interface KeepElement extends Fn { result: this['arg2'] }`,
  hotscript: `interface KeepElement extends Fn { return: this['arg1'] }`,
  'hkt-toolbelt': `
    interface Element extends Kind.Kind { f(x: this[Kind._]): typeof x }
    interface KeepElement extends Kind.Kind { f(x: this[Kind._]): Element }`,
};

export const workloads: readonly Workload[] = [
  {
    name: 'range',
    // HOTScript's ranges include their end.
    sample: (size) => ({ input: { end: size, last: size - 1 }, expected: range(size) }),
    targetShare: 0.2,
    solutions: {
      typefold: { imports: 'RangeC', answer: `RangeC<0, Input['end']>` },
      hotscript: { imports: 'Call, Tuples', answer: `Call<Tuples.Range<0>, Input['last']>` },
      // Cheaper than its general `List.Range`.
      'hkt-toolbelt': { imports: '$, List', answer: `$<List.Times, Input['end']>` },
    },
  },
  {
    name: 'transform',
    sample: (size) => ({ input: range(size), expected: range(size).map((n) => [n]) }),
    targetShare: 1,
    solutions: {
      typefold: {
        imports: 'Fn, Transform',
        setup: `interface Box extends Fn { result: [this['arg1']] }`,
        answer: 'Transform<Input, Box>',
      },
      hotscript: {
        imports: 'Call, Fn, Tuples',
        setup: `interface Box extends Fn { return: [this['arg0']] }`,
        answer: 'Call<Tuples.Map<Box>, Input>',
      },
      'hkt-toolbelt': {
        imports: '$, Kind, List',
        setup: 'interface Box extends Kind.Kind { f(x: this[Kind._]): [typeof x] }',
        answer: '$<$<List.Map, Box>, Input>',
      },
    },
  },
  {
    name: 'fold',
    sample: (size) => ({ input: range(size), expected: size - 1 }),
    targetShare: 0.2,
    solutions: {
      typefold: {
        imports: 'Fn, Fold',
        setup: keepElement.typefold,
        answer: 'Fold<Input, null, KeepElement>',
      },
      hotscript: {
        imports: 'Call, Fn, Tuples',
        setup: keepElement.hotscript,
        answer: 'Call<Tuples.Reduce<KeepElement, null>, Input>',
      },
      'hkt-toolbelt': {
        imports: '$, Kind, List',
        setup: keepElement['hkt-toolbelt'],
        answer: '$<$<$<List.Reduce, KeepElement>, null>, Input>',
      },
    },
  },
  {
    name: 'reverse-fold',
    sample: (size) => ({ input: range(size), expected: 0 }),
    targetShare: 0.2,
    solutions: {
      typefold: {
        imports: 'Fn, ReverseFold',
        setup: keepElement.typefold,
        answer: 'ReverseFold<Input, null, KeepElement>',
      },
      hotscript: {
        imports: 'Call, Fn, Tuples',
        setup: keepElement.hotscript,
        answer: 'Call<Tuples.ReduceRight<KeepElement, null>, Input>',
      },
      // It has no fold from the right, so it reverses first.
      'hkt-toolbelt': {
        imports: '$, Kind, List',
        setup: keepElement['hkt-toolbelt'],
        answer: '$<$<$<List.Reduce, KeepElement>, null>, $<List.Reverse, Input>>',
      },
    },
  },
  {
    name: 'filter',
    sample: (size) => ({
      input: range(size).map((n) => (n % 2 === 0 ? n : String(n))),
      expected: range(size).filter((n) => n % 2 === 0),
    }),
    targetShare: 0.2,
    solutions: {
      typefold: {
        imports: 'Filter, Fn',
        setup: `interface IsNumber extends Fn { result: this['arg1'] extends number ? true : false }`,
        answer: 'Filter<Input, IsNumber>',
      },
      hotscript: {
        imports: 'Call, Fn, Tuples',
        setup: `interface IsNumber extends Fn { return: this['arg0'] extends number ? true : false }`,
        answer: 'Call<Tuples.Filter<IsNumber>, Input>',
      },
      'hkt-toolbelt': {
        imports: '$, Kind, List',
        setup:
          'interface IsNumber extends Kind.Kind { f(x: this[Kind._]): typeof x extends number ? true : false }',
        answer: '$<$<List.Filter, IsNumber>, Input>',
      },
    },
  },
  {
    name: 'sum',
    sample: (size) => ({ input: shuffled(size), expected: (size * (size - 1)) / 2 }),
    targetShare: 1,
    solutions: {
      typefold: { imports: 'Sum', answer: 'Sum<Input>' },
      hotscript: { imports: 'Call, Tuples', answer: 'Call<Tuples.Sum, Input>' },
      'hkt-toolbelt': {
        imports: '$, List, NaturalNumber',
        answer: '$<$<$<List.Reduce, NaturalNumber.Add>, 0>, Input>',
      },
    },
  },
];
