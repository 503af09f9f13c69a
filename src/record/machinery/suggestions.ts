import type { Positions } from '../../kernel/tuple/join.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { AnyFunction } from '../../kernel/type/object.js';
import type { Child } from './path.js';

// What an editor offers for a key or a path. Each type stands in a union with the argument's own, and so refuses nothing.

type KeysToOffer<X> =
  X extends Primitive | AnyFunction ? never
  : X extends Tuple ? Positions<X>
  : keyof X & string;

type PathsToOffer<X, Typed, Before extends string = ''> =
  Typed extends `${infer Step}.${infer Rest}` ? PathsToOffer<Child<X, Step>, Rest, `${Before}${Step}.`>
  : `${Before}${KeysToOffer<X>}`;

/** The paths that go on from the last dot of `Typed`, by one key. */
export type SuggestedPath<O, Typed> = NoInfer<PathsToOffer<O, Typed>>;

export type SuggestedKeys<O> = NoInfer<readonly KeysToOffer<O>[]>;
