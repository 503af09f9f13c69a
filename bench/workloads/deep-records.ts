import { box } from './lambdas.js';
import { callsOn, leaves, tree, withValues } from './tree.js';
import type { Workload } from './workload.js';
import { unionOf, Written } from './written.js';

const pathsIn = (value: unknown): string[] =>
  typeof value === 'object' && value ?
    Object.entries(value).flatMap(([key, member]) => [
      key,
      ...pathsIn(member).map((rest) => `${key}.${rest}`),
    ])
  : [];

export const paths: Workload = {
  name: 'paths',
  summary: '`record.Paths` of an object of 10 × 10 × 10 members, with snake_case keys of three words',
  onlySize: 1000,
  sample: () => ({ input: tree, expected: unionOf(pathsIn(tree)) }),
  // hkt-toolbelt and ts-toolbelt give tuples of keys, and no dotted paths.
  solutions: {
    typefold: { imports: 'record', answer: 'record.Paths<Input>[number]' },
    hotscript: { imports: 'Call, Objects', answer: 'Call<Objects.AllPaths, Input>' },
    'type-fest': { imports: 'Paths', answer: 'Paths<Input>' },
    'by hand': {
      setup: `
        type Paths<O> = O extends object ? { [K in keyof O & string]: K | \`\${K}.\${Paths<O[K]>}\` }[keyof O & string] : never;`,
      answer: 'Paths<Input>',
    },
  },
};

const members = leaves.flatMap(({ outer, inner, leaf }) =>
  Object.entries(leaf).map(([key, value]) => ({ outer, inner, key, value })),
);

const onPaths = (some: typeof members, call: (path: string) => string) =>
  callsOn(some, ({ outer, inner, key }) => call(`'${outer}.${inner}.${key}'`));

const read = members.filter((_, index) => index % 5 === 0);

export const get: Workload = {
  name: 'get',
  summary: '200 `record.Get` of three keys in that object',
  onlySize: 200,
  sample: () => ({ input: tree, expected: read.map(({ value }) => value) }),
  solutions: {
    typefold: { imports: 'record', answer: onPaths(read, (path) => `record.Get<Input, ${path}>`) },
    hotscript: {
      imports: 'Call, Objects',
      answer: onPaths(read, (path) => `Call<Objects.Get<${path}>, Input>`),
    },
    // These two take a tuple of keys, so they split the path first.
    'hkt-toolbelt': {
      imports: 'Object, String',
      answer: onPaths(read, (path) => `Object._$atPath<String._$split<${path}, '.'>, Input>`),
    },
    'ts-toolbelt': {
      imports: 'O, S',
      answer: onPaths(read, (path) => `O.Path<Input, S.Split<${path}, '.'>>`),
    },
    'type-fest': { imports: 'Get', answer: onPaths(read, (path) => `Get<Input, ${path}>`) },
    'by hand': {
      setup: `
        type Get<O, Path> =
          Path extends \`\${infer K}.\${infer Rest}\` ? Get<O[K & keyof O], Rest> : O[Path & keyof O];`,
      answer: onPaths(read, (path) => `Get<Input, ${path}>`),
    },
  },
};

const camelCase = (key: string) => key.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

const camelCased = (value: unknown): unknown =>
  typeof value === 'object' && value ?
    Object.fromEntries(Object.entries(value).map(([key, member]) => [camelCase(key), camelCased(member)]))
  : value;

export const camelKeys: Workload = {
  name: 'camel-keys',
  summary: '`record.MapKeysDeep` of that object with `CamelCase`',
  onlySize: 1000,
  sample: () => ({ input: tree, expected: camelCased(tree) }),
  solutions: {
    typefold: { imports: '_1, lazy, record', answer: 'record.MapKeysDeep<Input, lazy.text.CamelCase<_1>>' },
    hotscript: { imports: 'Call, Objects', answer: 'Call<Objects.CamelCaseDeep, Input>' },
    'type-fest': { imports: 'CamelCasedPropertiesDeep', answer: 'CamelCasedPropertiesDeep<Input>' },
    'by hand': {
      setup: `
        type Camel<S> = S extends \`\${infer Word}_\${infer Rest}\` ? \`\${Word}\${Capitalize<Camel<Rest>>}\` : S;
        type CamelKeys<O> = O extends object ? { [K in keyof O as Camel<K>]: CamelKeys<O[K]> } : O;`,
      answer: 'CamelKeys<Input>',
    },
  },
};

const changed = members.filter((_, index) => index % 10 === Math.floor(index / 10) % 10);

/** The tree with one member boxed. What is off the path is named, which keeps the file small. */
const boxedAt = ({ outer, inner, key }: (typeof members)[number]) =>
  withValues(tree, (branch, first) =>
    first !== outer ?
      new Written(`Input['${first}']`)
    : withValues(branch, (leaf, second) =>
        second !== inner ?
          new Written(`Input['${first}']['${second}']`)
        : withValues(leaf, (value, third) => (third === key ? [value] : value)),
      ),
  );

export const update: Workload = {
  name: 'update',
  summary: '100 `record.Update` of three keys in that object, by a hand-written `Box`',
  onlySize: 100,
  sample: () => ({ input: tree, expected: changed.map(boxedAt) }),
  solutions: {
    typefold: {
      imports: 'Fn, record',
      setup: box.typefold,
      answer: onPaths(changed, (path) => `record.Update<Input, ${path}, Box>`),
    },
    hotscript: {
      imports: 'Call, Fn, Objects',
      setup: box.hotscript,
      answer: onPaths(changed, (path) => `Call<Objects.Update<${path}, Box>, Input>`),
    },
    // These two set a value, so they read the old one first.
    'hkt-toolbelt': {
      imports: 'Object, String',
      answer: onPaths(changed, (path) => {
        const keys = `String._$split<${path}, '.'>`;
        return `Object._$update<${keys}, [Object._$atPath<${keys}, Input>], Input>`;
      }),
    },
    'ts-toolbelt': {
      imports: 'O, S',
      answer: onPaths(changed, (path) => {
        const keys = `S.Split<${path}, '.'>`;
        return `O.P.Update<Input, ${keys}, [O.Path<Input, ${keys}>]>`;
      }),
    },
    'by hand': {
      setup: `
        type BoxAt<O, Path> =
          Path extends \`\${infer Key}.\${infer Rest}\` ? { [K in keyof O]: K extends Key ? BoxAt<O[K], Rest> : O[K] }
          : { [K in keyof O]: K extends Path ? [O[K]] : O[K] };`,
      answer: onPaths(changed, (path) => `BoxAt<Input, ${path}>`),
    },
  },
};
