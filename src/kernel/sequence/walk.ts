// How an operation that may stop early reads a sequence. See step.ts.
import type { Identical } from '../equality/identical.js';
import type { Gathered } from '../failure/first-failure.js';
import type { Shape } from '../tuple/shape.js';
import type { Tuple } from '../type/basic.js';
import type { IsAny } from '../type/tests.js';
import type { LengthOf, SizeOf } from './access.js';
import type { ReadEach, ReadShape, ReadWithoutOptional } from './read.js';
import type { Stepped, StepsOf } from './step.js';

type ElementsAsSteps<T> = T extends Tuple ? { [Key in keyof T]: [T[Key]] } : [T];

/** The steps of any sequence: `[1, 2]` gives `[[1], [2]]`. */
export type Walk<S> = S extends Stepped ? StepsOf<S> : ElementsAsSteps<ReadWithoutOptional<S, 'Walk'>>;

/** A view that may fail part of the way, given by its steps. */
export interface Faltering<Steps = unknown> {
  steps: Steps;
}

/**
 * The shape of the steps, or the first bare failure, for an operation that counts elements before it reads any.
 */
export type Places<Steps> = Shape<Gathered<Steps>>;

/**
 * The shape of a view that cannot fail, and otherwise its steps. That its elements are a tuple is not proof
 * enough: over a source of several possible lengths, they leave out the lengths at which it fails. Its size keeps
 * those, so the two have to agree.
 */
type ReadView<View extends Stepped, Name extends string, T = ReadEach<View, Name>> =
  IsAny<View> extends true ? Shape<T>
  : [T, Identical<LengthOf<T>, SizeOf<View, Name>>] extends [Tuple, true] ? Shape<T>
  : Faltering<StepsOf<View>>;

/** {@link ReadShape}, but {@link Faltering} for a view that may fail. */
export type ReadLazily<S, Name extends string> =
  [S] extends [never] ? ReadShape<S, Name>
  : S extends Stepped ? ReadView<S, Name>
  : Shape<ReadEach<S, Name>>;

/** {@link SizeOf}, for an operation that only needs `S` to be a sequence: a view is not counted, which may fail. */
export type Uncounted<S, Name extends string> =
  [S] extends [never] ? SizeOf<S, Name>
  : S extends Stepped ? number
  : SizeOf<S, Name>;
