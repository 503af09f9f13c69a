// A reader may stop before it comes to an element of a view that fails. The type of all the elements is then only
// that failure, so such a reader turns to the view's steps. A step is an element in a box, where it may be the failure
// of reading it, or a bare failure where the view cannot even find its next element. Nothing past that is reached.
import type { Failure } from '../failure/failure.js';
import type { Gathered } from '../failure/first-failure.js';
import type { Tuple } from '../type/basic.js';

export declare const steps: unique symbol;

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
