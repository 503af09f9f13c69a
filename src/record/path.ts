import { isObject, type IsUnit } from '../kernel/equality.js';
import type { Identical } from '../kernel/identity.js';
import type { Positions } from '../kernel/join.js';
import type { KeyName } from '../kernel/key.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import { isArray } from '../kernel/read.js';
import type { IsAny, Primitive, Tuple } from '../kernel/value.js';
import type { IsLeaf } from './deep.js';
import type { HeldAs } from './key.js';
import { asObject, type AnyFunction, type AsObject, type SureKeys } from './members.js';

const expectedPath = 'a string or a number as the path';

type Steps<Path extends string, Done extends string[] = []> =
  Path extends `${infer Step}.${infer Rest}` ? Steps<Rest, [...Done, Step]> : [...Done, Path];

type EachPath<Path, Name extends string> =
  Path extends string | number ? Steps<KeyName<Path>> : Mismatch<Name, typeof expectedPath, Path>;

/** The keys of a dotted path, or the failure of the operation `Name`. */
export type AsSteps<Path, Name extends string> =
  [Path] extends [never] ? Mismatch<Name, typeof expectedPath, Path>
  : IsAny<Path> extends true ? [string]
  : EachPath<Path, Name>;

/** Whether a step is so wide that it may hold dots, and so stand for any number of keys. */
export type IsUnbounded<Step> =
  Step extends `${number}` ? false
  : IsUnit<Step> extends true ? false
  : true;

export function asSteps(name: string, path: unknown): string[] {
  return typeof path === 'string' || typeof path === 'number' ?
      String(path).split('.')
    : mismatch(name, expectedPath, path);
}

/** `O` if it is an object or an array, or the failure of the operation `Name`. */
export type AsRoot<O, Name extends string> =
  [O] extends [never] ? AsObject<O, Name>
  : IsAny<O> extends true ? O
  : O extends Tuple ? O
  : AsObject<O, Name>;

export function asRoot(name: string, value: unknown): object {
  return isArray(value) ? value : asObject(name, value);
}

type InArray<T extends Tuple, Step> =
  Step extends Positions<T> | 'length' ? T[Step & keyof T]
  : Step extends `${number}` ?
    number extends T['length'] ? T[number] | undefined
    : `${number}` extends Step ? T[number] | undefined
    : undefined
  : undefined;

/** A member of an instance may be its prototype's, which is never read. */
type InObject<O, Step> =
  | HeldAs<O, Step>
  | (IsLeaf<O> extends true ? undefined
    : Step extends KeyName<SureKeys<O>> ? never
    : undefined);

/** What one step from `X` finds. */
export type Child<X, Step> =
  unknown extends X ? X
  : X extends Primitive | AnyFunction ? undefined
  : X extends Tuple ? InArray<X, Step>
  : Identical<X, object> extends true ? unknown
  : InObject<X, Step>;

export function child(value: unknown, step: string): unknown {
  return isObject(value) && Object.hasOwn(value, step) ? Reflect.get(value, step) : undefined;
}
