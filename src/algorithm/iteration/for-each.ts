import type { FailureOr } from '../../kernel/failure/failure.js';
import type { Attempt, Outcome } from '../../kernel/operation/outcome.js';
import { computed } from '../../kernel/operation/world.js';
import { iterate } from '../../kernel/sequence/access.js';
import type { ElementOf, Read, Sequence } from '../../kernel/sequence/read.js';
import type { Stepped, StepsOf } from '../../kernel/sequence/step.js';
import type { Tuple } from '../../kernel/type/basic.js';
import { callback, type Called, type Operation } from '../../lambda/callback.js';
import type { Lambda } from '../../lambda/fn.js';
import type { OnStep } from '../machinery/on-step.js';
import type { Mapped } from '../transformation/transform.js';

type ForEachResult<Results> = Results extends Tuple ? undefined : Results;

/** A view is read as it is visited, so `Op` may fail before the view does. */
type ForEachVisited<S, Op, T = Read<S, 'ForEach'>> =
  T extends Tuple ? Mapped<T, Op>
  : [S] extends [never] ? T
  : S extends Stepped ? FailureOr<Mapped<StepsOf<S>, OnStep<Op>>, T>
  : T;

/**
 * Calls `Op` on each element, for its effect. The type is `undefined`, or the first failure.
 * @example
 * ForEach<[1, 2], lazy.Negate> // undefined
 * forEach([1, 2], (x) => x) // undefined
 */
export type ForEach<S, Op extends Lambda> =
  Attempt<ForEachResult<ForEachVisited<S, Op>>> extends infer Done ? Outcome<Done, undefined> : never;

export function forEach<S extends Sequence, Op extends Operation<[ElementOf<S>]>>(
  sequence: S,
  operation: Op,
): ForEach<S, Called<Op>> {
  const all = iterate('ForEach', sequence);
  const visit = callback('ForEach', operation);
  for (const element of all) visit(element);
  return computed(undefined);
}
