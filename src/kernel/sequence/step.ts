// A view computes its elements on demand, so an operation that stops early may never meet the one that fails. The
// type of all the elements is then only that failure, so such an operation reads the view's steps, one for each
// element:
// - `[X]`: the element is `X`.
// - `[Failure]`: there is an element, but reading it fails. It can be skipped.
// - `Failure`: the view cannot even find its next element, as when a filter's predicate fails. Nothing follows.
import type { Failure } from '../failure/failure.js';
import type { Gathered } from '../failure/first-failure.js';
import type { Marks } from '../marks.js';
import type { Tuple } from '../type/basic.js';

export declare const steps: Marks['steps'];

/** A view, which has steps. */
export interface Stepped {
  readonly [steps]: unknown;
}

type StepsOrFailedStep<T> = T extends Tuple ? T : [T];

export type StepsOf<View extends Stepped> = StepsOrFailedStep<View[typeof steps]>;

/** The element of a step, or its failure. */
export type Reading<Step> = Step extends [infer X] ? X : Step;

export type Readings<Steps> = { [Key in keyof Steps]: Reading<Steps[Key]> };

/** What a reader of all the steps gets: their elements, or the first failure. */
export type Collected<Steps> = Gathered<Readings<Steps>>;

/** The element of a step, if it has one. */
export type ElementOfStep<Step> = Step extends [infer X] ? Exclude<X, Failure> : never;
