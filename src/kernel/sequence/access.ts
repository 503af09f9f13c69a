// How to reach one element of a sequence without reading the others. read.ts reads them all.
import { refuse } from '../failure/failure.js';
import { mark, type Marks } from '../marks.js';
import type { Indexed, Tuple } from '../type/basic.js';
import type { IsAny } from '../type/tests.js';
import { isArray, read, type Read } from './read.js';

export type Category = 'forward' | 'bidirectional' | 'random access';

/** The place of one element. Nothing is computed until it is read. */
export interface Cell {
  get(): unknown;
  /** Absent where the element cannot be changed. */
  set?: ((value: unknown) => void) | undefined;
  /** In an associative sequence: the element's key and data. */
  entry?: (() => readonly [key: unknown, data: unknown]) | undefined;
}

export interface Access {
  readonly category: Category;
  size(): number;
  /** The index must be in range. */
  cell(index: number): Cell;
  cells(): Iterable<Cell>;
  /** In an associative sequence that need not be searched: the cell with this key. */
  lookup?(key: unknown): Cell | undefined;
}

/**
 * The key under which the library's own sequences keep their {@link Access}. Its type may have the members
 * `category`, `size`, and `element` for the position `this['index']`, to spare the compiler the other elements.
 * An associative sequence whose elements are not its `[key, data]` pairs gives those as `entries`.
 */
export const access: Marks['access'] = /* @__PURE__ */ mark('access');

export interface Accessible {
  readonly [access]: unknown;
}

type AccessTraits<S extends Accessible> = S[typeof access] & Indexed;

/** How the iterators of a sequence can move. */
export type CategoryOfSequence<S> =
  S extends { readonly [access]: { category: infer Stated } } ? Stated : 'random access';

/** A failure passes through. */
export type LengthOf<T> = T extends Tuple ? T['length'] : T;

/** The length of a sequence, or the failure of the operation `Name`. */
export type SizeOf<S, Name extends string> =
  [S] extends [never] ? Read<S, Name>
  : S extends Accessible ?
    IsAny<S> extends true ? never
    : 'size' extends keyof S[typeof access] ? AccessTraits<S>['size']
    : LengthOf<Read<S, Name>>
  : LengthOf<Read<S, Name>>;

type PeekInTuple<T, I extends number> = T extends Tuple ? T[I] : T;

/** The element at an offset that is known to be in range. */
export type Peek<S, I extends number> =
  S extends Tuple ? S[I]
  : S extends Accessible ?
    'element' extends keyof S[typeof access] ?
      (S[typeof access] & { index: I })['element' & keyof S[typeof access]]
    : PeekInTuple<Read<S, 'At'>, I>
  : PeekInTuple<Read<S, 'At'>, I>;

/** The access of a sequence that can find any cell at once. */
export function byIndex(category: Category, size: () => number, cell: (index: number) => Cell): Access {
  return {
    category,
    size,
    cell,
    *cells(): Iterable<Cell> {
      for (let index = 0; index < size(); index++) yield cell(index);
    },
  };
}

export function accessOf(name: string, sequence: unknown): Access {
  if (typeof sequence === 'object' && sequence !== null && access in sequence)
    return sequence[access] as Access;
  const current = (): Tuple => read(name, sequence);
  current();
  return byIndex(
    'random access',
    () => current().length,
    (index) => ({
      get: () => current()[index],
      set:
        isArray(sequence) && !Object.isFrozen(sequence) ?
          (value) => Reflect.set(sequence, index, value) || refuse('Assign', 'the element cannot be changed')
        : undefined,
    }),
  );
}

/** An access whose `size` and `cell` do not walk the sequence, for a reader that jumps about. */
export function indexed(name: string, sequence: unknown): Pick<Access, 'size' | 'cell'> {
  const source = accessOf(name, sequence);
  if (source.category === 'random access') return source;
  const cells = Array.from(source.cells());
  return { size: () => cells.length, cell: (index) => cells[index] };
}

/** The elements one at a time, so that a reader who stops early leaves the rest of a view uncomputed. */
export function iterate(name: string, sequence: unknown): Iterable<unknown> {
  const isLazy = typeof sequence === 'object' && sequence !== null && access in sequence;
  return isLazy ? valuesIn(accessOf(name, sequence).cells()) : read(name, sequence);
}

export function* valuesIn(cells: Iterable<Cell>): Generator<unknown, void, undefined> {
  for (const cell of cells) yield cell.get();
}
