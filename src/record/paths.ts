import { fail, type Failed, type Failure, type Survivors } from '../kernel/failure.js';
import type { Identical } from '../kernel/identity.js';
import type { Positions } from '../kernel/join.js';
import type { KeyName } from '../kernel/key.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import { amount, type Amount } from '../kernel/position.js';
import { computed, type Tuple } from '../kernel/value.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { _1 } from '../lambda/placeholder.js';
import { isBranch, type IsLeaf } from './deep.js';
import type { ObjectValue } from './members.js';
import { asRoot, type AsRoot } from './path.js';

const defaultDepth = 6;

/** Distributing keeps this alias out of hovers. */
type PathsAt<Step extends string, X, Depth, Taken extends Tuple> =
  Step extends unknown ? Step | `${Step}.${PathsIn<X, Depth, [...Taken, 0]>}` : never;

type ThroughKeys<X, Key, Depth, Taken extends Tuple> =
  Key extends keyof X & (string | number) ? PathsAt<KeyName<Key>, X[Key], Depth, Taken> : never;

type PathsIn<X, Depth, Taken extends Tuple> =
  Taken['length'] extends Depth ? never
  : unknown extends X ? string
  : X extends Tuple ?
    ThroughKeys<X, Positions<X> | (number extends X['length'] ? number : never), Depth, Taken>
  : Identical<X, object> extends true ? string
  : IsLeaf<X> extends true ? never
  : ThroughKeys<X, keyof X, Depth, Taken>;

type AllPaths<O, Depth> =
  Failed<O> extends true ? O
  : Depth extends Failure ? Depth
  : number extends Depth ? string[]
  : PathsIn<Survivors<O>, Depth, []>[];

/**
 * The dotted paths of at most `Depth` keys, shortest first. `Paths<O>[number]` is their union.
 * @example
 * record.Paths<{ a: { b: [1] } }> // ('a' | 'a.b' | 'a.b.0')[]
 * record.paths({ a: { b: [1] } }) // ['a', 'a.b', 'a.b.0']
 */
export type Paths<O, Depth = typeof defaultDepth> =
  Attempt<AllPaths<AsRoot<O, 'record.Paths'>, Amount<Depth, 'record.Paths'>>, O, Depth> extends infer Done ?
    Outcome<Done, string[]>
  : never;

export function paths<O extends ObjectValue, Depth extends number = typeof defaultDepth>(
  object: O,
  depth?: Depth,
): Paths<O, Depth> {
  const pending: [prefix: string, value: unknown, levels: number][] = [
    ['', asRoot('record.Paths', object), amount('record.Paths', depth === undefined ? defaultDepth : depth)],
  ];
  const found: string[] = [];
  for (const [prefix, value, levels] of pending) {
    if (levels === 0 || !isBranch(value)) continue;
    for (const [key, inner] of Object.entries(value)) {
      if (found.push(prefix + key) > 2_000_000)
        fail('record.Paths', 'a result holds at most 2,000,000 paths');
      pending.push([`${prefix}${key}.`, inner, levels - 1]);
    }
  }
  return computed(found);
}

export interface LazyPaths<in out O = _1, in out Depth = typeof defaultDepth> extends Form<[O, Depth]> {
  result: Paths<this['operand1'], this['operand2']>;
  rebuilt: LazyPaths<this['arg1'], this['arg2']>;
}

export const lazyPaths: Builder<LazyPaths> = /* @__PURE__ */ lazily(paths, _1, defaultDepth);
