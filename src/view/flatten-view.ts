import type { Chained } from '../algorithm/machinery/parts.js';
import type { Flatten } from '../algorithm/transformation/flatten.js';
import { refuse, type Failed, type Failure } from '../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { World } from '../kernel/operation/world.js';
import { accessOf, type access, type Cell } from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import { isArray, isCustom, type elements, type Sequence } from '../kernel/sequence/read.js';
import type { steps } from '../kernel/sequence/step.js';
import type { Walk } from '../kernel/sequence/walk.js';
import type { Tuple } from '../kernel/type/basic.js';
import { alreadyRead, byWalking, type AsSequence, type SomeView } from './view.js';

/**
 * The steps of the leaves of one step. An element that fails to flatten whole is walked, to keep the leaves before
 * that.
 */
type FlattenedStep<Step, In extends World> =
  Step extends [infer X] ?
    Failed<X> extends true ? [X]
    : Flatten<[X], In> extends infer Leaves extends Tuple ? Walk<Leaves>
    : FlattenedSteps<Walk<X>, In>
  : [Step];

type EachFlattenedStep<Steps, In extends World> = { [Key in keyof Steps]: FlattenedStep<Steps[Key], In> };

type FlattenedSteps<Steps, In extends World> = Chained<EachFlattenedStep<Steps, In>, 'Flatten', In>;

/**
 * What {@link FlattenView} gives.
 * @example
 * FlattenView<[[1]]> // FlattenViewOf<[[1]]>
 */
export interface FlattenViewOf<in out S, in out In extends World = 'types'> extends Collection {
  readonly [steps]: FlattenedSteps<Walk<S>, In>;
  readonly [access]: { category: 'forward' };
  [elements](): Flatten<S, In>;
}

type FlattenViewed<S, In extends World> = S extends Failure ? S : FlattenViewOf<S, In>;

/**
 * A forward view of the elements of nested sequences, at every level. Reading it fails as {@link Flatten} does.
 * @example
 * ToTuple<FlattenView<[1, [2, [3]], []]>> // [1, 2, 3]
 * toTuple(flattenView([1, [2, [3]], []])) // [1, 2, 3]
 */
export type FlattenView<S, In extends World = 'types'> =
  Attempt<FlattenViewed<AsSequence<S, 'FlattenView'>, In>, S> extends infer Done ?
    Outcome<Done, SomeView<unknown>>
  : never;

/** It keeps its own stack, so that no depth of nesting overflows the engine's. */
function* leaves(root: unknown): Iterable<Cell> {
  const path: { sequence: unknown; walk: Iterator<Cell> }[] = [];
  const open = new Set<unknown>();

  function enter(sequence: unknown): void {
    if (open.has(sequence)) refuse('FlattenView', 'a sequence contains itself');
    open.add(sequence);
    path.push({ sequence, walk: accessOf('FlattenView', sequence).cells()[Symbol.iterator]() });
  }

  enter(root);
  for (let level = path.at(-1); level; level = path.at(-1)) {
    const step = level.walk.next();
    if (step.done) {
      open.delete(level.sequence);
      path.pop();
    } else {
      const element = step.value.get();
      if (isArray(element) || isCustom(element)) enter(element);
      else yield { ...alreadyRead(step.value, element), entry: undefined };
    }
  }
}

export function flattenView<S extends Sequence>(sequence: S): FlattenView<S, 'values'> {
  accessOf('FlattenView', sequence);
  return collection(
    'FlattenView',
    byWalking('forward', () => leaves(sequence)),
  );
}
