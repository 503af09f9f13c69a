// Every exported function with the kinds of its arguments, to be called as plain JavaScript would call it.
import * as typefold from 'typefold';
import * as boost from 'typefold/boost';
import { functionName, rowsFor } from './program.js';

export type Untyped = (...args: unknown[]) => unknown;

export interface Signature {
  /** Where the function is exported, as `text.split` or `boost.copyIf`. */
  path: string;
  /** The operation that its failures name. */
  name: string;
  holes: string[];
}

/** The table has these only inside other calls, with a fixed argument, or by name. */
const spelledOut: Record<string, string[]> = {
  Always: ['T'],
  Protect: ['T'],
  Outer: ['T'],
  Valid: ['T'],
  OrElse: ['T', 'T'],
  AssertExact: ['T', 'T'],
  IsFailure: ['T'],
  MessageOf: ['failure'],
  While: ['T', 'T => bool', 'T => T'],
  Cond: ['case[]'],
  Pipe: ['T', 'step[]'],
  Compose: ['step[]'],
  BindFront: ['T => T', 'T[]'],
  BindBack: ['T => T', 'T[]'],
  IterFold: ['T[]', 'T', 'T T => T'],
  ReverseIterFold: ['T[]', 'T', 'T T => T', 'T T => T'],
  CartesianProduct: ['T[][]'],
  PowerSet: ['T[]'],
  Permutations: ['T[]'],
  Distance: ['T*', 'T*'],
  IteratorRange: ['T*', 'T*'],
  FilterView: ['T[]', 'T => bool'],
  TransformView: ['T[]', 'T => T'],
  Fused: ['T => T'],
  FusedProcedure: ['T => T'],
  Unfused: ['T => T', 'bool'],
  MakeFold: ['T T => T'],
  MakeReverseFold: ['T T => T'],
  Assign: ['T*', 'T'],
  Swap: ['T[]', 'T[]'],
  Construct: ['class'],
  Field: ['member'],
  Method: ['member'],
  mirror: ['function'],
  Filter: ['T[]', 'T => bool', 'inserter'],
  RemoveIf: ['T[]', 'T => bool', 'inserter'],
  Remove: ['T[]', 'T', 'inserter'],
  Replace: ['T[]', 'T', 'T', 'inserter'],
  ReplaceIf: ['T[]', 'T => bool', 'T', 'inserter'],
  Sort: ['T[]', 'T T => bool', 'inserter'],
  UniqueAdjacent: ['T[]', 'T T => bool', 'inserter'],
  ZipWith: ['T[]', 'T[]', 'T T => T', 'inserter'],
  LowerBound: ['T[]', 'T', 'T T => bool'],
  UpperBound: ['T[]', 'T', 'T T => bool'],
  StartsWith: ['T[]', 'T[]', 'T T => bool'],
  'record.Create': ['T', 'T'],
  'record.Paths': ['tree', 'count'],
  'record.MapKeys': ['object', 'key => key'],
  'record.MapKeysDeep': ['data', 'key => key'],
  'record.MapValuesDeep': ['data', 'T => T'],
  'record.PickBy': ['object', 'T => bool'],
  'record.OmitBy': ['object', 'T => bool'],
};

/** The Boost spellings that run a root operation on the reversed sequence. */
const reversed = {
  reverseTransform: 'Transform',
  reverseCopyIf: 'Filter',
  reverseRemove: 'Remove',
  reverseRemoveIf: 'RemoveIf',
  reverseReplace: 'Replace',
  reverseReplaceIf: 'ReplaceIf',
  reverseUnique: 'UniqueAdjacent',
  reversePartition: 'Partition',
};

function functionsIn(namespace: object, prefix: string): [string, Untyped][] {
  return Object.entries(namespace).flatMap(([key, value]: [string, unknown]): [string, Untyped][] => {
    if (typeof value === 'function') return [[prefix + key, value as Untyped]];
    return typeof value === 'object' && value ? functionsIn(value, `${prefix}${key}.`) : [];
  });
}

export const exported = new Map([...functionsIn(typefold, ''), ...functionsIn(boost, 'boost.')]);

export function functionAt(path: string): Untyped {
  const found = exported.get(path);
  if (!found) throw new Error(`${path} is not exported`);
  return found;
}

export const lazyPath = (path: string) => path.replace(/^(boost\.)?/, '$1lazy.');

/** A state or an argument that only the lambda looks at. */
const isPassedOn = (name: string, at: number) =>
  name === 'Apply' || name === 'Inserter' || (name.endsWith('Fold') && at === 1);

const tabled = rowsFor('T').flatMap(({ pattern, holes }): [string, string[]][] => {
  const [, name, args] = /^([\w.]+)<(.*)>$/.exec(pattern) ?? [];
  if (args !== holes.map((_, at) => `$${at + 1}`).join(', ') || /^(Valid$|OrElse$|boost\.)/.test(name))
    return [];
  return [[name, holes.map((kind, at) => (isPassedOn(name, at) && !kind.includes('=>') ? 'T' : kind))]];
});

const inRoot = [...tabled, ...Object.entries(spelledOut)].map(([name, holes]) => ({
  path: name === 'mirror' ? name : functionName(name),
  name,
  holes,
}));

/** The simplest signature of a function comes first. */
export const signatures: Signature[] = [
  ...inRoot,
  ...Object.entries(reversed).flatMap(([key, root]) =>
    inRoot
      .filter(({ name, holes }) => name === root && (root !== 'UniqueAdjacent' || holes.length > 1))
      .map((signature) => ({ ...signature, path: `boost.${key}` })),
  ),
];

export const title = ({ path, holes }: Signature) => `${path}(${holes.join(', ')})`;

const several = (length: number, make: (at: number) => unknown) => {
  const all = [];
  for (let at = 0; at < length; at++) all.push(make(at));
  return all;
};

/** These go on for as long as their predicate holds; the others, for as long as it does not. */
const whileTrue = /^(AllOf|TakeWhile|DropWhile|Equal|StartsWith|Filter\w*|FindIfNotBackward|record.PickBy)$/;

function sampleLambda(name: string, gives: string): Untyped {
  if (gives === 'bool') return () => whileTrue.test(name);
  return gives.endsWith('[]') ? () => [0] : (first) => first;
}

/** A right argument of a kind. Sequences, strings and objects have `size` parts. */
export function sample(name: string, kind: string, size: number): unknown {
  if (kind.includes('=>')) return sampleLambda(name, kind.split('=> ')[1]);
  if (kind.endsWith('*'))
    return functionAt('next')(functionAt('begin')(sample(name, `${kind.slice(0, -1)}[]`, size)));
  if (kind.endsWith('[][]') || /^(object|tree)\[]$/.test(kind))
    return [sample(name, kind.slice(0, -2), size)];
  if (kind === 'entry[]') return several(size, (at) => [size - 1 - at, at]);
  if (kind === 'case[]') return several(size, (at) => [at === size - 1, at]);
  if (kind === 'step[]') return several(size, () => Number);
  if (kind.endsWith('[]')) return several(size, (at) => at);
  if (['object', 'tree', 'data'].includes(kind)) return { ...several(size, (at) => at) };
  // The replacement is as long as the text, so there is only one occurrence.
  if (kind === 'str' && name === 'text.Replace') return 'b' + 'a'.repeat(size);
  if (kind === 'str') return 'ab Cd'.repeat(Math.ceil(size / 5));
  const fixed: Record<string, unknown> = {
    T: -1,
    int: 2,
    real: 0.5,
    big: 2n,
    count: 2,
    index: 1,
    key: 0,
    bool: name !== 'Or',
    piece: 'b',
    numeral: '12',
    path: '1',
    member: 'a',
    class: Date,
    function: Number,
    inserter: typefold.backInserter([0]),
    failure: new typefold.TypefoldError('Front: the sequence is empty'),
  };
  if (!(kind in fixed)) throw new Error(`there is no sample of ${kind}`);
  return fixed[kind];
}

export const argumentsFor = ({ name, holes }: Signature, size = 3) =>
  holes.map((kind) => sample(name, kind, size));

/** A result with a view or a container read to its end. */
export const settled = (result: unknown) =>
  !Array.isArray(result) && functionAt('isSequence')(result) ? functionAt('toTuple')(result) : result;
