import { box } from './lambdas.js';
import { callsOn, leaves, withValues, type Leaf } from './tree.js';
import type { Workload } from './workload.js';
import { typeOf, unionOf } from './written.js';

const objects = leaves.map(({ leaf }) => leaf);

/** Each call has an input of its own, under its index. */
const sampleOf = (inputOf: (object: Leaf, index: number) => unknown, answerTo: typeof inputOf) => () => ({
  input: Object.fromEntries(objects.map((object, index) => [index, inputOf(object, index)])),
  expected: objects.map(answerTo),
});

const itself = (object: Leaf) => object;

const onEach = (call: (input: string, object: Leaf, index: number) => string) =>
  callsOn(objects, (object, index) => call(`Input['${index}']`, object, index));

const keeping = (object: Leaf, test: (key: string) => boolean) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => test(key)));

const threeKeys = (object: Leaf) => Object.keys(object).filter((_, index) => index % 3 === 1);

const withTuple = (call: (input: string, keys: string) => string) =>
  onEach((input, object) => call(input, typeOf(threeKeys(object))));

const withUnion = (call: (input: string, keys: string) => string) =>
  onEach((input, object) => call(input, typeOf(unionOf(threeKeys(object)))));

// type-fest leaves `Pick` to the built-in type.
const selections = (name: 'Pick' | 'Omit'): Workload['solutions'] => ({
  typefold: { imports: 'record', answer: withTuple((input, keys) => `record.${name}<${input}, ${keys}>`) },
  hotscript: {
    imports: 'Call, Objects',
    answer: withUnion((input, keys) => `Call<Objects.${name}<${keys}>, ${input}>`),
  },
  'hkt-toolbelt': {
    imports: 'Object',
    answer: withTuple((input, keys) => `Object._$${name.toLowerCase()}<${keys}, ${input}>`),
  },
  'ts-toolbelt': { imports: 'O', answer: withUnion((input, keys) => `O.${name}<${input}, ${keys}>`) },
  'by hand': { answer: withUnion((input, keys) => `${name}<${input}, ${keys}>`) },
});

export const pick: Workload = {
  name: 'pick',
  summary: '100 `record.Pick` of 3 keys from 10, one on each innermost object',
  onlySize: 100,
  sample: sampleOf(itself, (object) => keeping(object, (key) => threeKeys(object).includes(key))),
  solutions: selections('Pick'),
};

export const omit: Workload = {
  name: 'omit',
  summary: '100 `record.Omit` of 3 keys from 10',
  onlySize: 100,
  sample: sampleOf(itself, (object) => keeping(object, (key) => !threeKeys(object).includes(key))),
  solutions: {
    ...selections('Omit'),
    'type-fest': { imports: 'Except', answer: withUnion((input, keys) => `Except<${input}, ${keys}>`) },
  },
};

/** Seven members of the next object, and new values for three of this one. */
function patchFor(object: Leaf, index: number) {
  const next = objects[(index + 1) % objects.length];
  return {
    ...keeping(next, (key) => !threeKeys(next).includes(key)),
    ...Object.fromEntries(threeKeys(object).map((key) => [key, true])),
  };
}

const onPairs = (call: (left: string, right: string) => string) =>
  onEach((input) => call(`${input}['left']`, `${input}['right']`));

export const merge: Workload = {
  name: 'merge',
  summary: '100 `record.Merge` of two objects of 10 members, with 3 keys in common',
  onlySize: 100,
  sample: sampleOf(
    (left, index) => ({ left, right: patchFor(left, index) }),
    (left, index) => ({ ...left, ...patchFor(left, index) }),
  ),
  // The `Assign` of HOTScript intersects, so it cannot replace a member.
  solutions: {
    typefold: { imports: 'record', answer: onPairs((left, right) => `record.Merge<[${left}, ${right}]>`) },
    'hkt-toolbelt': {
      imports: 'Object',
      answer: onPairs((left, right) => `Object._$merge<${left}, ${right}>`),
    },
    'ts-toolbelt': { imports: 'O', answer: onPairs((left, right) => `O.Patch<${right}, ${left}>`) },
    'type-fest': { imports: 'Merge', answer: onPairs((left, right) => `Merge<${left}, ${right}>`) },
    'by hand': {
      setup: 'type Merge<A, B> = { [K in keyof A | keyof B]: K extends keyof B ? B[K] : A[K & keyof A] };',
      answer: onPairs((left, right) => `Merge<${left}, ${right}>`),
    },
  },
};

export const mapValues: Workload = {
  name: 'map-values',
  summary: '100 `record.MapValues` of 10 members, by a hand-written `Box`',
  onlySize: 100,
  sample: sampleOf(itself, (object) => withValues(object, (value) => [value])),
  solutions: {
    typefold: {
      imports: 'Fn, record',
      setup: box.typefold,
      answer: onEach((input) => `record.MapValues<${input}, Box>`),
    },
    hotscript: {
      imports: 'Call, Fn, Objects',
      setup: box.hotscript,
      answer: onEach((input) => `Call<Objects.MapValues<Box>, ${input}>`),
    },
    'hkt-toolbelt': {
      imports: 'Kind, Object',
      setup: box['hkt-toolbelt'],
      answer: onEach((input) => `Object._$mapValues<${input}, Box>`),
    },
    'by hand': {
      setup: 'type Boxed<O> = { [K in keyof O]: [O[K]] };',
      answer: onEach((input) => `Boxed<${input}>`),
    },
  },
};

export const pickBy: Workload = {
  name: 'pick-by',
  summary: '100 `record.PickBy` of 10 members by a hand-written predicate, half passing',
  onlySize: 100,
  sample: sampleOf(itself, (object) => keeping(object, (key) => typeof object[key] === 'number')),
  solutions: {
    typefold: {
      imports: 'Fn, record',
      setup: `interface IsNumber extends Fn { result: this['arg1'] extends number ? true : false }`,
      answer: onEach((input) => `record.PickBy<${input}, IsNumber>`),
    },
    hotscript: {
      imports: 'Call, Fn, Objects',
      setup: `interface IsNumber extends Fn { return: this['arg0'] extends number ? true : false }`,
      answer: onEach((input) => `Call<Objects.PickBy<IsNumber>, ${input}>`),
    },
    // These two have no lambdas, but select by type.
    'ts-toolbelt': { imports: 'O', answer: onEach((input) => `O.Select<${input}, number>`) },
    'type-fest': {
      imports: 'ConditionalPick',
      answer: onEach((input) => `ConditionalPick<${input}, number>`),
    },
    'by hand': {
      setup: 'type Numbers<O> = { [K in keyof O as O[K] extends number ? K : never]: O[K] };',
      answer: onEach((input) => `Numbers<${input}>`),
    },
  },
};

const entriesOf = (object: Leaf) => Object.entries(object);

export const fromEntries: Workload = {
  name: 'from-entries',
  summary: '100 `record.FromEntries` of 10 pairs',
  onlySize: 100,
  sample: sampleOf(entriesOf, itself),
  solutions: {
    typefold: { imports: 'record', answer: onEach((input) => `record.FromEntries<${input}>`) },
    hotscript: {
      imports: 'Call, Objects',
      answer: onEach((input) => `Call<Objects.FromEntries, ${input}[number]>`),
    },
    'by hand': {
      setup: 'type FromEntries<S extends [string, unknown][]> = { [E in S[number] as E[0]]: E[1] };',
      answer: onEach((input) => `FromEntries<${input}>`),
    },
  },
};

const soughtIn = (object: Leaf, index: number) => Object.keys(object)[index % 10];

const withKey = (call: (input: string, key: string) => string) =>
  onEach((input, object, index) => call(input, typeOf(soughtIn(object, index))));

export const atKey: Workload = {
  name: 'at-key',
  summary: '100 `AtKey` in 10 pairs, at each position in turn',
  onlySize: 100,
  sample: sampleOf(entriesOf, (object, index) => object[soughtIn(object, index)]),
  // The peers have no maps, and find the pair by a hand-written predicate.
  solutions: {
    typefold: { imports: 'AtKey', answer: withKey((input, key) => `AtKey<${input}, ${key}>`) },
    hotscript: {
      imports: 'Call, Fn, Tuples',
      setup: `interface Has<K> extends Fn { return: this['arg0'] extends [K, unknown] ? true : false }`,
      answer: withKey((input, key) => `Call<Tuples.Find<Has<${key}>>, ${input}>[1]`),
    },
    'hkt-toolbelt': {
      imports: 'Kind, List',
      setup:
        'interface Has<K> extends Kind.Kind { f(x: this[Kind._]): typeof x extends [K, unknown] ? true : false }',
      answer: withKey((input, key) => `List._$find<Has<${key}>, ${input}>[1]`),
    },
    'by hand': {
      setup: 'type AtKey<S extends unknown[], K> = Extract<S[number], [K, unknown]>[1];',
      answer: withKey((input, key) => `AtKey<${input}, ${key}>`),
    },
  },
};
