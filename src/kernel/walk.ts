// How an operation that may stop early reads a sequence. See step.ts.
import type { LengthOf, SizeOf } from './access.js';
import type { Gathered } from './first-failure.js';
import type { Identical } from './identity.js';
import type { ElementsOfEach, Read, Spread } from './read.js';
import type { Shape } from './shape.js';
import type { Stepped, StepsOf } from './step.js';
import type { IsAny, Tuple } from './value.js';

type Boxed<T> = T extends Tuple ? { [Key in keyof T]: [T[Key]] } : [T];

/** The steps of any sequence. */
export type Walk<S> = S extends Stepped ? StepsOf<S> : Boxed<Spread<S, 'Walk'>>;

/** A sequence that may fail part of the way. */
export interface Faltering<Steps = unknown> {
  steps: Steps;
}

/** The shape of the steps, for a reader that finds them all before it reads any. */
export type Places<Steps> = Shape<Gathered<Steps>>;

/** The elements of a wide view leave out the lengths at which it fails, which shows against its size. */
type OfView<View extends Stepped, Name extends string, T = ElementsOfEach<View, Name>> =
  IsAny<View> extends true ? Shape<T>
  : [T, Identical<LengthOf<T>, SizeOf<View, Name>>] extends [Tuple, true] ? Shape<T>
  : Faltering<StepsOf<View>>;

/** {@link Read}, but {@link Faltering} for a view that may fail. */
export type Walked<S, Name extends string> =
  [S] extends [never] ? Read<S, Name>
  : S extends Stepped ? OfView<S, Name>
  : Shape<ElementsOfEach<S, Name>>;

/** {@link SizeOf}, for an operation that only needs `S` to be a sequence: a view is not counted, which may fail. */
export type Uncounted<S, Name extends string> =
  [S] extends [never] ? SizeOf<S, Name>
  : S extends Stepped ? number
  : SizeOf<S, Name>;
