import type { Distinct } from '../algorithm/transformation/unique.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { access } from '../kernel/sequence/access.js';
import { SequenceObject, type Collection } from '../kernel/sequence/collection.js';
import { read, type ElementOf, type elements, type Read, type Sequence } from '../kernel/sequence/read.js';
import type { Shape } from '../kernel/tuple/shape.js';
import type { Tuple } from '../kernel/type/basic.js';
import { tableAccess, tableOf } from './table.js';

type SetEntries<T> = { [Key in keyof T]: [T[Key], T[Key]] };

/**
 * A forward sequence of the distinct elements `T`, each of which is its own key.
 * @example
 * MakeSet<[1, 2, 1]> // OrderedSet<[1, 2]>
 */
export interface OrderedSet<out T extends Tuple = unknown[]> extends Collection {
  readonly [access]: { category: 'forward'; kind: 'set'; entries: SetEntries<T> };
  [elements](): T;
}

export interface AnySet {
  readonly [access]: { kind: 'set' };
}

/** The set of elements that are known to be distinct. A failure passes through. */
export type AsSet<T> = T extends Tuple ? OrderedSet<T> : T;

/** The set of the elements `T`. The `infer` waits for generic operands: see kernel/operation/outcome.ts. */
export type SetOf<T, Name extends string, In> =
  [T, In] extends [infer Given, infer Among] ? AsSet<Distinct<Shape<Given>, Name, Among>> : never;

export class SetObject extends SequenceObject {
  constructor(all: Tuple) {
    const table = tableOf(Array.from(all, (key) => [key, key]));
    super(
      'OrderedSet',
      tableAccess('forward', table, ([key]) => ({ get: () => key, entry: () => [key, key] })),
    );
  }
}

/**
 * A set of the elements of `S`, in the order in which they first occur.
 * @example
 * ToTuple<MakeSet<[string, number, string]>> // [string, number]
 * toTuple(makeSet([2, 1, 2])) // [2, 1]
 */
export type MakeSet<S = [], In extends World = 'types'> =
  Attempt<SetOf<Read<S, 'MakeSet'>, 'MakeSet', In>> extends infer Done ?
    Outcome<Done, OrderedSet<ElementOf<S>[]>>
  : never;

export function makeSet<S extends Sequence = []>(sequence?: S): MakeSet<S, 'values'> {
  return computed(new SetObject(sequence === undefined ? [] : read('MakeSet', sequence)));
}
