import type { AppliedTo } from '../algorithm/machinery/on-step.js';
import type { Chained } from '../algorithm/machinery/parts.js';
import type { Selected } from '../algorithm/machinery/select.js';
import type { Mapped } from '../algorithm/transformation/transform.js';
import type { Zip } from '../algorithm/transformation/zip.js';
import { accessOf, type access, type Cell } from '../kernel/sequence/access.js';
import { collection, type Collection } from '../kernel/sequence/collection.js';
import { verdict, type Verdict } from '../kernel/failure/condition.js';
import type { Keyed } from '../kernel/sequence/entry.js';
import type { Checked, Failure } from '../kernel/failure/failure.js';
import type { WithArrayBound } from '../kernel/operation/bound.js';
import type { Identical } from '../kernel/equality/identical.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { ElementOf, elements, Sequence, ReadWithoutOptional } from '../kernel/sequence/read.js';
import type { Reading, steps } from '../kernel/sequence/step.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Walk } from '../kernel/sequence/walk.js';
import type { Call1 } from '../lambda/call.js';
import { callback, type Called, type Giving, type Predicate } from '../lambda/callback.js';
import type { Fn, Lambda } from '../lambda/fn.js';
import { alreadyRead, byWalking, type AsSequence, type SomeView } from './view.js';

interface TestElementOfPair<Pred> extends Fn {
  result: Call1<Pred, Extract<this['arg1'], Tuple>[0]>;
}

interface EntryOfPair extends Fn {
  result: Extract<this['arg1'], Tuple>[1];
}

type FilterViewElements<S, Pred> = Selected<
  ReadWithoutOptional<S, 'FilterView'>,
  Giving<Pred, boolean>,
  true,
  'FilterView'
>;

/** A predicate that fails leaves a bare failure, as the view then cannot find its next element. */
type FilteredStep<Step, Answer> =
  boolean extends Answer ? Step[]
  : Answer extends true ? [Step]
  : Answer extends false ? []
  : [Answer];

type FilteredSteps<Steps, Pred> = {
  [Key in keyof Steps]: FilteredStep<Steps[Key], Verdict<AppliedTo<Pred, Reading<Steps[Key]>>, 'FilterView'>>;
};

/**
 * Where entries differ from elements, as in a set, each is paired with its element, which the predicate is asked about.
 */
interface FilterTraits<S, Pred> {
  category: 'forward';
  entries: Identical<Keyed<S>, S> extends true ? FilterViewElements<S, Pred>
  : Mapped<FilterViewElements<Zip<[S, Keyed<S>]>, TestElementOfPair<Giving<Pred, boolean>>>, EntryOfPair>;
}

/**
 * What {@link FilterView} gives.
 * @example
 * FilterView<[true], _1> // FilterViewOf<[true], _1>
 */
export interface FilterViewOf<in out S, in out Pred> extends Collection {
  readonly [access]: FilterTraits<S, Pred>;
  readonly [steps]: Chained<FilteredSteps<Walk<S>, Giving<Pred, boolean>>, 'FilterView', 'values'>;
  [elements](): Checked<WithArrayBound<FilterViewElements<S, Pred>, S>>;
}

type FilterViewed<S, Pred> = S extends Failure ? S : FilterViewOf<S, Pred>;

/**
 * A forward view of the elements for which `Pred` holds. Reading it fails if `Pred` gives anything but a boolean.
 * The function tests only as far as it is read; the type tests every element once any is read.
 * @example
 * ToTuple<FilterView<[1, -2, 3], lazy.Greater<_1, 0>>> // [1, 3]
 * toTuple(filterView([1, 'a', 3], (x) => typeof x === 'string')) // ['a']
 */
export type FilterView<S, Pred extends Lambda> =
  Attempt<FilterViewed<AsSequence<S, 'FilterView'>, Pred>, S> extends infer Done ?
    Outcome<Done, SomeView<ElementOf<S>>>
  : never;

export function filterView<S extends Sequence, Pred extends Predicate<[ElementOf<S>]>>(
  sequence: S,
  predicate: Pred,
): FilterView<S, Called<Pred>> {
  const [source, holds] = [accessOf('FilterView', sequence), callback('FilterView', predicate)];
  function* cells(): Iterable<Cell> {
    for (const cell of source.cells()) {
      const element = cell.get();
      if (verdict('FilterView', holds(element))) yield alreadyRead(cell, element);
    }
  }
  return collection('FilterView', byWalking('forward', cells));
}
