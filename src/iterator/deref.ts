import type { Identical } from '../kernel/equality/identical.js';
import {
  refuse,
  type Checked,
  type FailureOf,
  type Failure,
  type FailureOr,
  type Hidden,
} from '../kernel/failure/failure.js';
import type { Attempt, Known, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import type { Cell, Peek, SizeOf } from '../kernel/sequence/access.js';
import type { IteratorAt } from '../kernel/sequence/iterator.js';
import type { Custom, ElementOf } from '../kernel/sequence/read.js';
import type { Reading, Stepped } from '../kernel/sequence/step.js';
import type { Walk } from '../kernel/sequence/walk.js';
import type { ElementAt, Has } from '../sequence/element.js';
import { asIterator, type AsIterator } from './iterator.js';

const atEnd = 'the iterator is at the end';

type IsEnd<I, Size> =
  [Size] extends [0] ? true
  : number extends I ? false
  : Identical<I, Size>;

type DerefInSized<S, I, Size, Name extends string> =
  IsEnd<I, Size> extends true ? Hidden<FailureOf<Name, typeof atEnd>> : ElementAt<S, I, Name>;

/**
 * `ElementOrEnd` for the steps of a view. Calling that would be a recursion, which never ends for a generic
 * sequence.
 */
type StepOrEnd<Steps, I, Name extends string> =
  Has<Steps, I> extends true ? Peek<Steps, I & number> : DerefInSized<Steps, I, SizeOf<Steps, Name>, Name>;

type DerefInSizedOrSteps<S, I, Size, Name extends string> =
  [Size, S] extends [Failure, Stepped] ? Reading<StepOrEnd<Walk<S>, I, Name>>
  : DerefInSized<S, I, Size, Name>;

type ElementOrEnd<S, I, Name extends string> =
  I extends unknown ?
    Has<S, I> extends true ?
      Peek<S, I & number>
    : DerefInSizedOrSteps<S, I, SizeOf<S, Name>, Name>
  : never;

/** The element at an iterator that has been through `AsIterator`. */
export type Pointee<It, Name extends string> =
  It extends IteratorAt ? ElementOrEnd<It['sequence'], It['index'], Name> : It;

export function cellAt(name: string, iterator: unknown): Cell {
  return asIterator(name, iterator).cell() ?? refuse(name, atEnd);
}

type IteratedSequence<It> = It extends IteratorAt ? It['sequence'] : never;

/**
 * The element at an iterator. Fails at the end.
 * @example
 * Deref<Begin<['a', 'b']>> // 'a'
 * deref(begin(['a', 'b'])) // 'a'
 */
export type Deref<It> =
  Attempt<Pointee<AsIterator<It, 'Deref'>, 'Deref'>> extends infer Done ?
    Done extends Known ?
      Done['result']
    : NoInfer<ElementOf<IteratedSequence<It>>>
  : never;

export function deref<It extends IteratorAt>(iterator: It): Deref<It> {
  return computed(cellAt('Deref', iterator).get());
}

/**
 * Changes the element at an iterator, in the sequence itself. The type is `undefined`. Fails at the end, and the
 * function fails where the element cannot be changed.
 * @example
 * Assign<Begin<[number]>, 5> // undefined
 * assign(begin([1] as [number]), 5) // undefined
 */
export type Assign<It, X> =
  Attempt<FailureOr<Checked<Pointee<AsIterator<It, 'Assign'>, 'Assign'>>, undefined>, It, X> extends (
    infer Done
  ) ?
    Outcome<Done, undefined>
  : never;

/** What an iterator's element may become. A readonly array takes nothing. */
export type Assignable<It extends IteratorAt> = It['sequence'] extends unknown[] | Custom ? Deref<It> : never;

export function assign<It extends IteratorAt>(iterator: It, value: Assignable<It>): Assign<It, never> {
  const { set = refuse('Assign', 'the element cannot be changed') } = cellAt('Assign', iterator);
  set(value);
  return computed(undefined);
}
