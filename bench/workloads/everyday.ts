// The everyday operations that type-fest has too.
import { range } from './inputs.js';
import { callsOn, keyAt, leaves, tree, withValues } from './tree.js';
import type { Workload } from './workload.js';
import { typeOf, unionOf, Written } from './written.js';

interface Pairing<Item> {
  name: string;
  summary: string;
  items: readonly Item[];
  /** One item as a type, and the answer for it. */
  input: (item: Item) => unknown;
  expected: (item: Item) => unknown;
  /** The call on one input, in our spelling and in type-fest's. */
  ours: (input: string, item: Item) => string;
  theirs: (input: string, item: Item) => string;
}

const importedBy = (call: string) => /^\w+/.exec(call)?.[0];

function paired<Item>({ name, summary, items, input, expected, ours, theirs }: Pairing<Item>): Workload {
  const solution = (call: typeof ours) => ({
    imports: importedBy(call('', items[0])),
    answer: callsOn(items, (item, index) => call(`Input['${index}']`, item)),
  });
  return {
    name,
    summary,
    onlySize: items.length,
    sample: () => ({ input: { ...items.map(input) }, expected: items.map(expected) }),
    solutions: { typefold: solution(ours), 'type-fest': solution(theirs) },
  };
}

const itself = (item: unknown) => item;
const calling =
  (name: string, ...later: string[]) =>
  (input: string) =>
    `${name}<${[input, ...later].join()}>`;

const names = range(100).map((index) => keyAt(index * 13));
const capitalized = (word: string) => word[0].toUpperCase() + word.slice(1);

const onNames = (
  name: string,
  [ours, theirs]: string[],
  expected: (text: string) => unknown,
  later: string[] = [],
) =>
  paired({
    name,
    summary: `100 \`${ours}\` of three snake_case words`,
    items: names,
    input: itself,
    expected,
    ours: calling(ours, ...later),
    theirs: calling(theirs, ...later),
  });

const onText = [
  onNames('pascal-case', ['text.PascalCase', 'PascalCase'], (text) =>
    text.split('_').map(capitalized).join(''),
  ),
  onNames('constant-case', ['text.ConstantCase', 'ScreamingSnakeCase'], (text) => text.toUpperCase()),
  onNames('words', ['text.Words', 'Words'], (text) => text.split('_')),
  onNames('replace-first', ['text.ReplaceFirst', 'Replace'], (text) => text.replace('_', '-'), [
    "'_'",
    "'-'",
  ]),
];

type Modifiers = (index: number) => { optional: boolean; readonly: boolean };

const keyLists = leaves.map(({ leaf }) => Object.keys(leaf));
const usual: Modifiers = (index) => ({ optional: index % 2 === 1, readonly: index % 3 === 0 });
const isChanged = (index: number) => index < 4;

function objectWith(keys: string[], modifiers: Modifiers) {
  const members = keys.map((key, index) => {
    const { optional, readonly } = modifiers(index);
    return `${readonly ? 'readonly ' : ''}${key}${optional ? '?' : ''}: ${index}`;
  });
  return new Written(`{ ${members.join('; ')} }`);
}

const keysThat = (name: string, [ours, theirs]: string[], test: (index: number) => boolean) =>
  paired({
    name,
    summary: `100 \`${ours}\` of 10 members`,
    items: keyLists,
    input: (keys) => objectWith(keys, usual),
    expected: (keys) => unionOf(keys.filter((_, index) => test(index))),
    ours: calling(ours),
    theirs: calling(theirs),
  });

function changing(name: string, [ours, theirs]: string[], change: Partial<ReturnType<Modifiers>>) {
  const withKeys = (operation: string) => (input: string, keys: string[]) =>
    calling(operation, typeOf(unionOf(keys.filter((_, index) => isChanged(index)))))(input);
  return paired({
    name,
    summary: `100 \`${ours}\` of 4 keys from 10`,
    items: keyLists,
    input: (keys) => objectWith(keys, usual),
    expected: (keys) => objectWith(keys, (index) => ({ ...usual(index), ...(isChanged(index) && change) })),
    ours: withKeys(ours),
    theirs: withKeys(theirs),
  });
}

const onModifiers = [
  keysThat('required-keys', ['record.RequiredKeys', 'RequiredKeysOf'], (index) => !usual(index).optional),
  keysThat('optional-keys', ['record.OptionalKeys', 'OptionalKeysOf'], (index) => usual(index).optional),
  keysThat('readonly-keys', ['record.ReadonlyKeys', 'ReadonlyKeysOf'], (index) => usual(index).readonly),
  changing('some-partial', ['record.Partial', 'SetOptional'], { optional: true }),
  changing('some-required', ['record.Required', 'SetRequired'], { optional: false }),
  changing('some-readonly', ['record.Readonly', 'SetReadonly'], { readonly: true }),
  changing('some-mutable', ['record.Mutable', 'Writable'], { readonly: false }),
];

const branches = Object.values(tree);
const patched = (branch: (typeof branches)[number]) => withValues(branch, () => ({ added: true }));

const onTrees = [
  paired({
    name: 'merge-deep',
    summary: '10 `record.MergeDeep` of an object of 10 × 10 members with a patch for each of its 10',
    items: branches,
    input: (branch) => ({ under: branch, over: patched(branch) }),
    expected: (branch) => withValues(branch, (leaf) => ({ ...leaf, added: true })),
    ours: (input) => `record.MergeDeep<[${input}['under'], ${input}['over']]>`,
    theirs: (input) => `MergeDeep<${input}['under'], ${input}['over']>`,
  }),
  paired({
    name: 'leaf-paths',
    summary: '10 `record.LeafPaths` of an object of 10 × 10 members',
    items: branches,
    input: itself,
    expected: (branch) =>
      unionOf(
        Object.entries(branch).flatMap(([key, leaf]) => Object.keys(leaf).map((last) => `${key}.${last}`)),
      ),
    ours: (input) => `record.LeafPaths<${input}>[number]`,
    theirs: calling('Paths', '{ leavesOnly: true }'),
  }),
  paired({
    name: 'get-by-keys',
    summary: '100 `record.Get` by a tuple of two keys',
    items: leaves,
    input: ({ inner, leaf }) => ({ [inner]: leaf }),
    expected: ({ leaf }) => Object.values(leaf)[0],
    ours: (input, { inner, leaf }) => calling('record.Get', typeOf([inner, Object.keys(leaf)[0]]))(input),
    theirs: (input, { inner, leaf }) => calling('Get', typeOf([inner, Object.keys(leaf)[0]]))(input),
  }),
];

/** A literal, a union, a tuple and an object in turn. */
const kindAt = (index: number) => [index, unionOf([index, -index]), [index], { index }][index % 4];

const testing = (name: string, kinds: number[], items = range(100, 1)) =>
  paired({
    name: name.replace('Is', 'is-').toLowerCase(),
    summary: `100 \`${name}\` of small types`,
    items,
    input: kindAt,
    expected: (index) => kinds.includes(index % 4),
    ours: calling(name),
    theirs: calling(name),
  });

const onKinds = [
  testing('IsAny', []),
  testing('IsNever', []),
  testing('IsUnknown', []),
  testing('IsUnion', [1]),
  // type-fest's takes only arrays.
  testing(
    'IsTuple',
    [2],
    range(100).map((index) => index * 4 + 2),
  ),
  testing('IsLiteral', [0, 1]),
];

export const everyday: readonly Workload[] = [...onText, ...onModifiers, ...onTrees, ...onKinds];
