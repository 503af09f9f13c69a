import {
  refuse,
  type Failed,
  type Failure,
  type FailureOf,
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
import type { HasTooManyPaths, LeafPathsIn, PathsIn } from './machinery/path-union.js';

export const defaultDepth = 6;

type TooManyPaths<In, Name extends string> =
  In extends 'values' ? string[] : Hidden<FailureOf<Name, 'a type has at most 100,000 paths'>>;

/** The `infer` keeps the names of the helpers out of hovers. */
type PathsWithinLimit<O, Levels, In, Name extends string> =
  HasTooManyPaths<O, Levels> extends true ? TooManyPaths<In, Name>
  : (Name extends 'record.Paths' ? PathsIn<O, Levels, In> : LeafPathsIn<O, Levels, In>) extends infer Path ?
    Path[]
  : never;

type AllPaths<O, Depth, In, Name extends string> =
  Failed<O> extends true ? O
  : Depth extends Failure ? Depth
  : number extends Depth ? string[]
  : PathsWithinLimit<SuccessesIfAny<O>, Repeat<'|', Depth, 'values'>, In, Name>;

/** Each path, and whether none goes on from it. */
function pathsOf(name: string, object: unknown, depth: unknown): [path: string, isLast: boolean][] {
  const pending: [prefix: string, value: unknown, levels: number][] = [
    ['', asRoot(name, object), amount(name, depth === undefined ? defaultDepth : depth)],
  ];
  const found: [string, boolean][] = [];
  for (const [prefix, value, levels] of pending) {
    if (levels === 0 || !isBranch(value)) continue;
    for (const [key, inner] of Object.entries(value)) {
      const isLast = levels === 1 || !isBranch(inner) || Object.keys(inner).length === 0;
      if (found.push([prefix + key, isLast]) > 2_000_000)
        refuse(name, 'a result holds at most 2,000,000 paths');
      if (!isLast) pending.push([`${prefix}${key}.`, inner, levels - 1]);
    }
  }
  return found;
}

/**
 * The dotted paths of at most `Depth` keys, shortest first. `Paths<O>[number]` is their union. The type
 * fails past 100,000 paths.
 * @example
 * record.Paths<{ a: { b: [1] } }> // ('a' | 'a.b' | 'a.b.0')[]
 * record.paths({ a: { b: [1] } }) // ['a', 'a.b', 'a.b.0']
 */
export type Paths<O, Depth = typeof defaultDepth, In extends World = 'types'> =
  Attempt<
    AllPaths<AsRoot<O, 'record.Paths'>, Amount<Depth, 'record.Paths'>, In, 'record.Paths'>,
    O,
    Depth
  > extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Paths<O, Depth>
    : string[]
  : never;

export function paths<O extends ObjectValue, Depth extends number = typeof defaultDepth>(
  object: O,
  depth?: Depth,
): Paths<O, Depth, 'values'> {
  return computed(pathsOf('record.Paths', object, depth).map(([path]) => path));
}

/**
 * The {@link Paths} that no other goes on from: those to a leaf or an empty object, and those of `Depth` keys.
 * @example
 * record.LeafPaths<{ a: { b: 1 }; c: 2 }> // ('a.b' | 'c')[]
 * record.leafPaths({ a: { b: 1 }, c: 2 }) // ['c', 'a.b']
 */
export type LeafPaths<O, Depth = typeof defaultDepth, In extends World = 'types'> =
  Attempt<
    AllPaths<AsRoot<O, 'record.LeafPaths'>, Amount<Depth, 'record.LeafPaths'>, In, 'record.LeafPaths'>,
    O,
    Depth
  > extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? LeafPaths<O, Depth>
    : string[]
  : never;

export function leafPaths<O extends ObjectValue, Depth extends number = typeof defaultDepth>(
  object: O,
  depth?: Depth,
): LeafPaths<O, Depth, 'values'> {
  return computed(
    pathsOf('record.LeafPaths', object, depth).flatMap(([path, isLast]) => (isLast ? [path] : [])),
  );
}
