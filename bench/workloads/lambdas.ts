import { range } from './inputs.js';
import type { Workload } from './workload.js';

export const box = {
  typefold: `interface Box extends Fn { result: [this['arg1']] }`,
  hotscript: `interface Box extends Fn { return: [this['arg0']] }`,
  'hkt-toolbelt': 'interface Box extends Kind.Kind { f(x: this[Kind._]): [typeof x] }',
};

export const transform: Workload = {
  name: 'transform',
  summary: '`Transform` by a hand-written `Box`',
  sample: (size, from) => ({ input: range(size, from), expected: range(size, from).map((n) => [n]) }),
  solutions: {
    typefold: {
      imports: 'Fn, Transform',
      setup: box.typefold,
      answer: 'Transform<Input, Box>',
    },
    hotscript: {
      imports: 'Call, Fn, Tuples',
      setup: box.hotscript,
      answer: 'Call<Tuples.Map<Box>, Input>',
    },
    'hkt-toolbelt': {
      imports: 'Kind, List',
      setup: box['hkt-toolbelt'],
      answer: 'List._$map<Box, Input>',
    },
  },
};

export const filter: Workload = {
  name: 'filter',
  summary: '`Filter` by a hand-written predicate, half passing',
  sample: (size, from) => ({
    input: range(size, from).map((n) => (n % 2 === 0 ? n : String(n))),
    expected: range(size, from).filter((n) => n % 2 === 0),
  }),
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
      imports: 'Kind, List',
      setup:
        'interface IsNumber extends Kind.Kind { f(x: this[Kind._]): typeof x extends number ? true : false }',
      answer: 'List._$filter<IsNumber, Input>',
    },
    // It has no lambdas, but selects by type.
    'ts-toolbelt': { imports: 'L', answer: 'L.Select<Input, number>' },
  },
};

export const find: Workload = {
  name: 'find',
  summary: '`Deref<Find<…>>` of the last element',
  sample: (size, from = 0) => ({
    input: { among: range(size, from), sought: from + size - 1 },
    expected: from + size - 1,
  }),
  // The peers find by a predicate. One written by hand costs less than their tests of equality.
  solutions: {
    typefold: { imports: 'Deref, Find', answer: `Deref<Find<Input['among'], Input['sought']>>` },
    hotscript: {
      imports: 'Call, Fn, Tuples',
      setup: `interface Is<X> extends Fn { return: this['arg0'] extends X ? true : false }`,
      answer: `Call<Tuples.Find<Is<Input['sought']>>, Input['among']>`,
    },
    'hkt-toolbelt': {
      imports: 'Kind, List',
      setup: 'interface Is<X> extends Kind.Kind { f(x: this[Kind._]): typeof x extends X ? true : false }',
      answer: `List._$find<Is<Input['sought']>, Input['among']>`,
    },
  },
};
