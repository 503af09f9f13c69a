// How an algorithm gets the elements of any kind of sequence. Arrays take the fast path. Any other kind lists its
// elements through its `elements` method, whose return type says what they are.
import type { Failure, FailureOr } from '../failure/failure.js';
import { mismatch, type Mismatch } from '../failure/mismatch.js';
import { mark, type Marks } from '../marks.js';
import type { Leading } from '../tuple/blank.js';
import type { Closed, Shape } from '../tuple/shape.js';
import type { Tuple } from '../type/basic.js';
import type { Value } from '../type/inference.js';
import type { NothingElse } from '../type/no-infer.js';
import type { IsAny } from '../type/tests.js';
import type { Collected, ElementOfStep, Stepped, steps, StepsOf } from './step.js';

/**
 * The key of the method that makes an object a sequence. It returns the elements, typed as a tuple or an array.
 * @example
 * class Point { x = 1; y = 2; [elements](): [number, number] { return [this.x, this.y]; } }
 * Size<Point> // 2
 * size(new Point()) // 2
 */
export const elements: Marks['elements'] = /* @__PURE__ */ mark('elements');

/**
 * A sequence that is not an array. The compiler skips a return type when it compares it with `void`, so testing
 * for this does not compute the elements of a view.
 */
export interface Custom {
  [elements](): void;
}

type ElementsMethodResult<S> = S extends { [elements](): infer T } ? T : never;

/**
 * The failure that the function would throw. The type of a view of a view computes the inner one whole, and finds
 * `Found` there. The function takes one element through all the layers, and may meet another failure first.
 */
type FirstFailureMet<S, Found> = S extends Stepped ? FailureOr<Collected<StepsOf<S>>, Found> : Found;

const fromElements = 'an array from the elements method';

/** Whatever the functions take as a sequence. As a constraint it keeps array literals exact. */
export type Sequence = [] | Value[] | readonly Value[] | Custom;

/** Spreading a branded tuple forgets its positions, so they are read one by one. */
type ReadBrandedTuple<S extends Tuple, Length extends number = S['length']> =
  number extends Length ? [...S]
  : Length extends unknown ? Leading<S, Length>
  : never;

/**
 * A mutable copy of an array type. The `infer` is {@link Bare}, written out because every algorithm passes here.
 */
type ReadArray<S> =
  S extends NothingElse | (infer T extends Tuple) ?
    number extends [...T]['length'] ?
      ReadBrandedTuple<T>
    : [...T]
  : never;

type ReadCustom<S, Name extends string, T = ElementsMethodResult<S>> =
  T extends Tuple ? [...T]
  : T extends Failure ? FirstFailureMet<S, T>
  : Mismatch<Name, typeof fromElements, T>;

/** {@link Read}, for a caller that has ruled out `never`. */
export type ReadEach<S, Name extends string> =
  S extends Tuple ? ReadArray<S>
  : IsAny<S> extends true ? never
  : S extends Custom ? ReadCustom<S, Name>
  : S extends Failure ? S
  : Mismatch<Name, 'a sequence', S>;

/** The elements of a sequence as a mutable array type, or the failure of the operation `Name`. */
export type Read<S, Name extends string> =
  [S] extends [never] ? Mismatch<Name, 'a sequence', S> : ReadEach<S, Name>;

// The next two repeat the test for `never`, and do not wrap `Read`. Wherever an alias is named, the compiler
// instantiates it down to its first conditional type, so starting with one is cheaper.

/** {@link Read} as a {@link Shape}: `[1, ...2[]]` gives `Open<[1], 2, []>`, and a fixed tuple stays as it is. */
export type ReadShape<S, Name extends string> =
  [S] extends [never] ? Mismatch<Name, 'a sequence', S> : Shape<ReadEach<S, Name>>;

/** {@link Read} with no optional elements, so that others can follow: `[unknown?]` gives `[] | [unknown]`. */
export type ReadWithoutOptional<S, Name extends string> =
  [S] extends [never] ? Mismatch<Name, 'a sequence', S> : Closed<Shape<ReadEach<S, Name>>>;

/**
 * The union of a sequence's elements.
 * @example
 * ElementOf<[1, 'a']> // 1 | 'a'
 */
export type ElementOf<S> =
  S extends Tuple ? S[number]
  : S extends Custom ? ReachableElement<S>
  : never;

/** A reader that stops early gets elements even from a view that fails. */
type ReachableElement<S> =
  S extends { [elements](): Failure; readonly [steps]: (infer Step)[] } ? ElementOfStep<Step>
  : ListedElement<S>;

/** {@link ElementOf}, for a reader of the whole sequence. It costs less while `S` is generic. */
export type ListedElement<S> =
  S extends Tuple ? S[number]
  : S extends Custom ? ListedElement<ElementsMethodResult<S>>
  : never;

export function isArray(value: unknown): value is Tuple {
  return Array.isArray(value);
}

export function isCustom(value: unknown): value is { [elements](): unknown } {
  return typeof value === 'object' && value !== null && elements in value;
}

/** The elements of a sequence. They are not copied, so the caller must not change or return the array. */
export function read(name: string, sequence: unknown): Tuple {
  if (isArray(sequence)) return sequence;
  const listed = isCustom(sequence) ? sequence[elements]() : mismatch(name, 'a sequence', sequence);
  return isArray(listed) ? listed : mismatch(name, fromElements, listed);
}
