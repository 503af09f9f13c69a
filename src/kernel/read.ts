// The one seam between the algorithms and the kinds of sequence. Arrays take the fast path. Any other kind
// says what its elements are under the `traits` key, and iterates over them.
import type { Leading } from './blank.js';
import type { Failure } from './failure.js';
import { mismatch, type Mismatch } from './mismatch.js';
import type { Shape } from './shape.js';
import type { IsAny, Tuple, Value } from './value.js';

export const traits: unique symbol = Symbol('typefold.sequence');

/** A sequence that is not an array. */
export interface Custom {
  readonly [traits]: { readonly elements: unknown };
}

/** Whatever the functions take as a sequence. As a constraint it keeps array literals exact. */
export type Sequence = [] | Value[] | readonly Value[] | Custom;

/** Spreading a branded tuple forgets its positions, so they are read one by one. */
type Unbranded<S extends Tuple, Length extends number = S['length']> =
  number extends Length ? [...S]
  : Length extends unknown ? Leading<S, Length>
  : never;

type ElementsOfEach<S, Name extends string> =
  S extends Tuple ?
    number extends [...S]['length'] ?
      Unbranded<S>
    : [...S]
  : IsAny<S> extends true ? never
  : S extends Custom ? S[typeof traits]['elements']
  : S extends Failure ? S
  : Mismatch<Name, 'a sequence', S>;

/** The elements of a sequence as a mutable array type, or the failure of the operation `Name`. */
export type Elements<S, Name extends string> =
  [S] extends [never] ? Mismatch<Name, 'a sequence', S> : ElementsOfEach<S, Name>;

/** {@link Elements}, split into fixed and open cases. */
export type Read<S, Name extends string> = Shape<Elements<S, Name>>;

/**
 * The union of a sequence's elements.
 * @example
 * ElementOf<[1, 'a']> // 1 | 'a'
 */
export type ElementOf<S> =
  S extends Tuple ? S[number]
  : S extends Custom ? ElementOf<S[typeof traits]['elements']>
  : never;

export function isArray(value: unknown): value is Tuple {
  return Array.isArray(value);
}

export function isCustom(value: unknown): value is Custom & Iterable<unknown> {
  return typeof value === 'object' && value !== null && traits in value;
}

/** The elements of a sequence. An array is returned as it is, so the caller must not change or return it. */
export function read(name: string, sequence: unknown): Tuple {
  if (isArray(sequence)) return sequence;
  return isCustom(sequence) ? Array.from(sequence) : mismatch(name, 'a sequence', sequence);
}
