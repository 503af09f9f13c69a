import type { Failed, Failure, SuccessesIfAny } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import type { Refusing } from '../kernel/operation/strict.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { KeyName } from '../kernel/type/key.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { ObjectValue, SureKeys } from './machinery/members.js';
import {
  asRoot,
  asSteps,
  child,
  type AnyPath,
  type AsRoot,
  type AsSteps,
  type Child,
  type IsUnbounded,
} from './machinery/path.js';
import type { SimpleKeys } from './machinery/simple.js';
import type { SuggestedPath } from './machinery/suggestions.js';
import type { UnknownPath } from './machinery/unknown-keys.js';

type GetStep<X, Step, In> =
  Step extends SimpleKeys<X> ? X[Step & keyof X]
  : IsUnbounded<Step> extends true ? unknown
  : Child<X, Step, In>;

type GetAlongPath<X, Path, In> =
  Path extends `${string}.${string}` ?
    Path extends `${infer Step}.${infer Rest}` ?
      GetAlongPath<GetStep<X, Step, In>, Rest, In>
    : never
  : GetStep<X, Path, In>;

type GetAlongSteps<X, Steps, In> =
  Steps extends [infer Step, ...infer Rest] ? GetAlongSteps<Child<X, Step, In>, Rest, In>
  : Steps extends [] ? X
  : Steps extends Failure ? Steps
  : unknown;

type GetInRoot<Root, Path, In> =
  Path extends string ? GetAlongPath<Root, Path extends object ? string : `${Path}`, In>
  : Path extends number ? GetStep<Root, KeyName<Path>, In>
  : GetAlongSteps<Root, AsSteps<Path, 'record.Get', In>, In>;

/** `Path[] extends never[]` tests for `never`. */
type GetIfSound<Root, Path, In> =
  Failed<Root> extends true ? Root
  : unknown extends Path ?
    IsAny<Path> extends true ?
      unknown
    : AsSteps<Path, 'record.Get'>
  : Path[] extends never[] ? AsSteps<Path, 'record.Get'>
  : GetInRoot<SuccessesIfAny<Root>, Path, In>;

/** The long path, which checks both operands. The gate keeps the compiler out of it when it compares two generic results. */
type GetChecked<O, Path, In> =
  [O, Path] extends [infer Given, infer Steps] ? GetIfSound<AsRoot<Given, 'record.Get'>, Steps, In> : never;

/** The short path: a dotted path whose first key is one of a simple object needs no checks. See machinery/simple.ts. */
type EachGet<O, Path, In> =
  Path extends `${infer Step}.${infer Rest}` ?
    Step extends SimpleKeys<O> ?
      GetAlongPath<O[Step & keyof O], Rest, In>
    : GetChecked<O, Path, In>
  : GetChecked<O, Path, In>;

/** `never` is an empty union, so it would come out of {@link EachGet} as `never` and not as a failure. */
type GetResult<O, Path, In> = [Path] extends [never] ? GetChecked<O, Path, In> : EachGet<O, Path, In>;

/**
 * For a generic `X` the compiler puts in its constraint. `X` may have more members, so one that is missing is
 * `unknown`.
 */
type DeclaredChild<X, Step> =
  X extends object ?
    Step extends KeyName<SureKeys<X>> | SimpleKeys<X> ?
      Child<X, Step>
    : unknown
  : X extends null | undefined ? undefined
  : unknown;

type DeclaredAlong<X, Keys> =
  Keys extends readonly [infer Key, ...infer Later] ? DeclaredAlong<DeclaredChild<X, KeyName<Key>>, Later>
  : Keys extends readonly [] ? X
  : unknown;

type DeclaredAt<X, Path> =
  Path extends `${infer Step}.${infer Rest}` ? DeclaredAt<DeclaredChild<X, Step>, Rest>
  : Path extends Tuple ? DeclaredAlong<X, Path>
  : DeclaredChild<X, Path>;

/**
 * What generic callers see: `unknown` until the path is known. `[…][0]` drops the alias, which the compiler would
 * compare.
 */
type GetBound<X, Path> = [string extends Path ? unknown : DeclaredAt<X, Path>][0];

/**
 * What a path leads to, or `undefined` if a key on it is missing. A path is dotted, or a tuple of keys.
 * Getters and inherited members count.
 * @example
 * record.Get<{ a: { b: [1, 2] } }, 'a.b.0'> // 1
 * record.get({ a: { b: [1, 2] } }, 'a.b.0') // 1
 */
export type Get<O, Path, In extends World = 'types'> =
  Attempt<GetResult<O, Path, In>, O, Path> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Get<O, Path>
    : GetBound<O, Path>
  : never;

export function get<O extends ObjectValue, Path extends AnyPath>(
  this: Refusing<never, UnknownPath<O, Path, Get<O, Path, 'values'>, 'record.Get'>>,
  object: O,
  path: Path | SuggestedPath<O, Path>,
): Get<O, Path, 'values'> {
  const root = asRoot('record.Get', object);
  return computed(asSteps('record.Get', path).reduce<unknown>(child, root));
}
