import {
  refuse,
  type FailureOf,
  type Failed,
  type Failure,
  type Hidden,
  type SuccessesIfAny,
} from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import { amount, type Amount } from '../kernel/sequence/position.js';
import type { Repeat } from '../text/repeat.js';
import { isBranch } from './machinery/instance.js';
import type { ObjectValue } from './machinery/members.js';
import { asRoot, type AsRoot } from './machinery/path.js';
import type { HasTooManyPaths, PathsIn } from './machinery/path-union.js';

export const defaultDepth = 6;

type TooManyPaths<In> =
  In extends 'values' ? string[] : Hidden<FailureOf<'record.Paths', 'a type has at most 100,000 paths'>>;

/** The `infer` keeps the names of the helpers out of hovers. */
type PathsWithinLimit<O, Levels, In> =
  HasTooManyPaths<O, Levels> extends true ? TooManyPaths<In>
  : PathsIn<O, Levels, In> extends infer Path ? Path[]
  : never;

type AllPaths<O, Depth, In> =
  Failed<O> extends true ? O
  : Depth extends Failure ? Depth
  : number extends Depth ? string[]
  : PathsWithinLimit<SuccessesIfAny<O>, Repeat<'|', Depth, 'values'>, In>;

/**
 * The dotted paths of at most `Depth` keys, shortest first. `Paths<O>[number]` is their union. The type
 * fails past 100,000 paths.
 * @example
 * record.Paths<{ a: { b: [1] } }> // ('a' | 'a.b' | 'a.b.0')[]
 * record.paths({ a: { b: [1] } }) // ['a', 'a.b', 'a.b.0']
 */
export type Paths<O, Depth = typeof defaultDepth, In extends World = 'types'> =
  Attempt<AllPaths<AsRoot<O, 'record.Paths'>, Amount<Depth, 'record.Paths'>, In>, O, Depth> extends (
    infer Done
  ) ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Paths<O, Depth>
    : string[]
  : never;

export function paths<O extends ObjectValue, Depth extends number = typeof defaultDepth>(
  object: O,
  depth?: Depth,
): Paths<O, Depth, 'values'> {
  const pending: [prefix: string, value: unknown, levels: number][] = [
    ['', asRoot('record.Paths', object), amount('record.Paths', depth === undefined ? defaultDepth : depth)],
  ];
  const found: string[] = [];
  for (const [prefix, value, levels] of pending) {
    if (levels === 0 || !isBranch(value)) continue;
    for (const [key, inner] of Object.entries(value)) {
      if (found.push(prefix + key) > 2_000_000)
        refuse('record.Paths', 'a result holds at most 2,000,000 paths');
      pending.push([`${prefix}${key}.`, inner, levels - 1]);
    }
  }
  return computed(found);
}
