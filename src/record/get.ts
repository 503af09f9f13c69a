import type { Failed, SuccessesIfAny } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { KeyName } from '../kernel/type/key.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { ObjectValue, SureKeys } from './machinery/members.js';
import {
  asRoot,
  asSteps,
  child,
  type AsRoot,
  type AsSteps,
  type Child,
  type IsUnbounded,
} from './machinery/path.js';
import type { SimpleKeys } from './machinery/simple.js';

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

type GetInRoot<Root, Path, In> =
  Path extends string ? GetAlongPath<Root, Path extends object ? string : `${Path}`, In>
  : Path extends number ? GetStep<Root, KeyName<Path>, In>
  : AsSteps<Path, 'record.Get'>;

type GetChecked<O, Path, In, Root = AsRoot<O, 'record.Get'>> =
  Failed<Root> extends true ? Root
  : unknown extends Path ?
    IsAny<Path> extends true ?
      unknown
    : AsSteps<Path, 'record.Get'>
  : Path[] extends never[] ? AsSteps<Path, 'record.Get'>
  : GetInRoot<SuccessesIfAny<Root>, Path, In>;

/** A simple object and a dotted path need no checks. */
type EachGet<O, Path, In> =
  Path extends `${infer Step}.${infer Rest}` ?
    Step extends SimpleKeys<O> ?
      GetAlongPath<O[Step & keyof O], Rest, In>
    : GetChecked<O, Path, In>
  : GetChecked<O, Path, In>;

type GetResult<O, Path, In> = [Path] extends [never] ? GetChecked<O, Path, In> : EachGet<O, Path, In>;

/** For a generic `X` the compiler tries its constraint here, which says nothing of the members that it lacks. */
type DeclaredChild<X, Step> =
  X extends object ?
    Step extends KeyName<SureKeys<X>> | SimpleKeys<X> ?
      Child<X, Step>
    : unknown
  : X extends null | undefined ? undefined
  : unknown;

type DeclaredAt<X, Path> =
  Path extends `${infer Step}.${infer Rest}` ? DeclaredAt<DeclaredChild<X, Step>, Rest>
  : DeclaredChild<X, Path>;

/** What generic callers see: nothing, until the path is known. The lookup spares the compiler an alias to compare. */
type GetBound<X, Path> = [string extends Path ? unknown : DeclaredAt<X, Path>][0];

/**
 * What a dotted path leads to, or `undefined` if a key on it is missing. Getters and inherited members count.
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

export function get<O extends ObjectValue, Path extends string | number>(
  object: O,
  path: Path,
): Get<O, Path, 'values'> {
  const root = asRoot('record.Get', object);
  return computed(asSteps('record.Get', path).reduce<unknown>(child, root));
}
