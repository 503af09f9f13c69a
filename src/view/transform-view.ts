import type { AppliedTo } from '../algorithm/machinery/on-step.js';
import type { Mapped } from '../algorithm/transformation/transform.js';
import {
  accessOf,
  type access,
  type CategoryOfSequence,
  type Cell,
  type Peek,
  type SizeOf,
} from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import type { Checked, Failure } from '../kernel/failure/failure.js';
import type { WithArrayBound } from '../kernel/operation/bound.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { ElementOf, elements, Read, Sequence } from '../kernel/sequence/read.js';
import type { steps } from '../kernel/sequence/step.js';
import type { Walk } from '../kernel/sequence/walk.js';
import { callback, type Called, type Operation } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { AsSequence, Positional, SomeView } from './view.js';

type TransformedStep<Step, Op> = Step extends [infer X] ? [AppliedTo<Op, X>] : Step;

type TransformedSteps<Steps, Op> = { [Key in keyof Steps]: TransformedStep<Steps[Key], Op> };

interface TransformTraits<S, Op> extends Positional {
  category: CategoryOfSequence<S>;
  size: SizeOf<S, 'TransformView'>;
  element: AppliedTo<Op, Peek<S, this['index']>>;
}

/**
 * What {@link TransformView} gives.
 * @example
 * TransformView<[1], _1> // TransformViewOf<[1], _1>
 */
export interface TransformViewOf<in out S, in out Op> extends Collection {
  readonly [access]: TransformTraits<S, Op>;
  readonly [steps]: TransformedSteps<Walk<S>, Op>;
  [elements](): Checked<WithArrayBound<Mapped<Read<S, 'TransformView'>, Op>>>;
}

type TransformViewed<S, Op> = S extends Failure ? S : TransformViewOf<S, Op>;

/**
 * A view that applies `Op` to an element each time that it is read, and to no other. It cannot be assigned to.
 * @example
 * At<TransformView<[0, 2], lazy.Divides<10, _1>>, 1> // 5
 * at(transformView([0, 2], lazy.divides(10, _1)), 1) // 5
 */
export type TransformView<S, Op extends Lambda> =
  Attempt<TransformViewed<AsSequence<S, 'TransformView'>, Op>, S> extends infer Done ?
    Outcome<Done, SomeView<unknown>>
  : never;

export function transformView<S extends Sequence, Op extends Operation<[ElementOf<S>]>>(
  sequence: S,
  operation: Op,
): TransformView<S, Called<Op>> {
  const [source, step] = [accessOf('TransformView', sequence), callback('TransformView', operation)];
  const applied = (cell: Cell): Cell => ({ get: () => step(cell.get()) });
  return collection('TransformView', {
    category: source.category,
    size: () => source.size(),
    cell: (index) => applied(source.cell(index)),
    *cells(): Iterable<Cell> {
      for (const cell of source.cells()) yield applied(cell);
    },
  });
}
