import { range, shuffled } from './inputs.js';
import type { Solution, Workload } from './workload.js';

const keepElement = {
  typefold: `interface KeepElement extends Fn { result: this['arg2'] }`,
  hotscript: `interface KeepElement extends Fn { return: this['arg1'] }`,
  'hkt-toolbelt': `
    interface Element extends Kind.Kind { f(x: this[Kind._]): typeof x }
    interface KeepElement extends Kind.Kind { f(x: this[Kind._]): Element }`,
};

export const fold: Workload = {
  name: 'fold',
  summary: '`Fold`, keeping the last element seen',
  sample: (size, from = 0) => ({ input: range(size, from), expected: from + size - 1 }),
  solutions: {
    typefold: { imports: 'Fn, Fold', setup: keepElement.typefold, answer: 'Fold<Input, null, KeepElement>' },
    hotscript: {
      imports: 'Call, Fn, Tuples',
      setup: keepElement.hotscript,
      answer: 'Call<Tuples.Reduce<KeepElement, null>, Input>',
    },
    'hkt-toolbelt': {
      imports: 'Kind, List',
      setup: keepElement['hkt-toolbelt'],
      answer: 'List._$reduce<KeepElement, Input, null>',
    },
  },
};

export const reverseFold: Workload = {
  name: 'reverse-fold',
  summary: '`ReverseFold`, keeping the last element seen',
  sample: (size, from = 0) => ({ input: range(size, from), expected: from }),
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
      imports: 'Kind, List',
      setup: keepElement['hkt-toolbelt'],
      answer: 'List._$reduce<KeepElement, List._$reverse<Input>, null>',
    },
  },
};

export const negatives: Workload = {
  name: 'negatives',
  summary:
    "Keeping the negative half by `ReverseFold` and a placeholder expression, against a peer's hand-written function",
  sample: (size) => {
    const input = range(size, 1).map((n) => (n % 2 === 0 ? -n : n));
    return { input, expected: input.filter((n) => n < 0) };
  },
  // Its state is a growing tuple, which the compiler copies at each step.
  superlinear: true,
  // The peers look for a minus sign, which costs less than their comparisons.
  solutions: {
    typefold: {
      imports: '_1, _2, lazy, ReverseFold',
      answer: 'ReverseFold<Input, [], lazy.If<lazy.Less<_2, 0>, lazy.PushFront<_1, _2>, _1>>',
    },
    hotscript: {
      imports: 'Call, Fn, Tuples',
      setup: `
        interface KeepNegative extends Fn {
          return: \`\${this['arg1']}\` extends \`-\${string}\` ? [this['arg1'], ...this['arg0']] : this['arg0'];
        }`,
      answer: 'Call<Tuples.ReduceRight<KeepNegative, []>, Input>',
    },
    'hkt-toolbelt': {
      imports: 'Kind, List, Type',
      setup: `
        interface Onto<Kept extends unknown[]> extends Kind.Kind {
          f(x: Type._$cast<this[Kind._], number>): \`\${typeof x}\` extends \`-\${string}\` ? [typeof x, ...Kept] : Kept;
        }
        interface KeepNegative extends Kind.Kind { f(x: Type._$cast<this[Kind._], unknown[]>): Onto<typeof x> }`,
      answer: 'List._$reduce<KeepNegative, List._$reverse<Input>, []>',
    },
  },
};

/** For a library that adds two numbers, and has no fold. */
const loopOver = (imports: string, add: string): Solution => ({
  imports,
  setup: `
    type Total<T, SoFar extends number = 0> =
      T extends [infer Head extends number, ...infer Tail] ? Total<Tail, ${add}<SoFar, Head>> : SoFar;`,
  answer: 'Total<Input>',
});

export const sum: Workload = {
  name: 'sum',
  summary: '`Sum` of the integers below the size, shuffled',
  sample: (size) => ({ input: shuffled(size), expected: (size * (size - 1)) / 2 }),
  mustReach: 9999,
  solutions: {
    typefold: { imports: 'Sum', answer: 'Sum<Input>' },
    hotscript: { imports: 'Call, Tuples', answer: 'Call<Tuples.Sum, Input>' },
    'hkt-toolbelt': { imports: 'List, NaturalNumber', answer: 'List._$reduce<NaturalNumber.Add, Input, 0>' },
    'ts-toolbelt': loopOver('N', 'N.Add'),
    'type-fest': loopOver('Sum', 'Sum'),
    'ts-arithmetic': loopOver('Add', 'Add'),
  },
};
