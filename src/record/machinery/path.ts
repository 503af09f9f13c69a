import type { Identical } from '../../kernel/equality/identical.js';
import type { Gathered } from '../../kernel/failure/first-failure.js';
import { mismatch, type Mismatch } from '../../kernel/failure/mismatch.js';
import type { PresumedAs } from '../../kernel/operation/presumed.js';
import { isArray, type ReadShape } from '../../kernel/sequence/read.js';
import type { Positions } from '../../kernel/tuple/join.js';
import type { Primitive, Tuple } from '../../kernel/type/basic.js';
import type { SomeSymbol } from '../../kernel/type/inference.js';
import { asKeyName, type AsKeyName, type KeyName } from '../../kernel/type/key.js';
import type { Bare } from '../../kernel/type/no-infer.js';
import { isObject, type AnyFunction, type PlainObject } from '../../kernel/type/object.js';
import type { IsAny, IsUnit } from '../../kernel/type/tests.js';
import type { Unreachable } from './inherited.js';
import type { HeldAs } from './key.js';
import {
  asObject,
  isWithinReach,
  type AsObject,
  type ExtraKeys,
  type SureKeys,
  type Unemptied,
  type WithReverseMapping,
} from './members.js';
import type { SimpleKeys } from './simple.js';

const expectedPath = 'a string or a number as the path';

type OneOrMoreSteps<Step extends string> = IsUnbounded<Step> extends true ? [Step, ...string[]] : [Step];

type PathSteps<Path extends string, Done extends string[] = []> =
  Path extends `${infer Step}.${infer Rest}` ?
    IsUnbounded<Step> extends true ?
      [...Done, ...OneOrMoreSteps<Step>]
    : PathSteps<Rest, [...Done, Step]>
  : [...Done, ...OneOrMoreSteps<Path>];

/** A dotted string, one number, or a tuple of keys. The literals keep those of a tuple exact. */
export type AnyPath = [string | number | [] | ('' | 0 | SomeSymbol)[] | readonly PropertyKey[]][0];

type EachStepName<T, Name extends string, In> = {
  [At in keyof T]: AsKeyName<In extends 'values' ? PresumedAs<T[At], PropertyKey> : T[At], Name>;
};

/** An array of keys is any number of steps. */
type ListedSteps<T, Name extends string, In> =
  T extends Tuple ? Gathered<EachStepName<T, Name, In>> : string[];

type EachPath<Path, Name extends string, In> =
  Path extends string ? PathSteps<KeyName<Path>>
  : Path extends number ? [KeyName<Path>]
  : Path extends Tuple ? ListedSteps<ReadShape<Path, Name>, Name, In>
  : Mismatch<Name, typeof expectedPath, Path>;

/** The keys of a path, where a number is one key, or the failure of the operation `Name`. */
export type AsSteps<Path, Name extends string, In = 'types'> =
  [Path] extends [never] ? Mismatch<Name, typeof expectedPath, Path>
  : IsAny<Path> extends true ? OneOrMoreSteps<string>
  : EachPath<Path, Name, In>;

/** Whether a step may be any text. In a dotted path it may then hold dots, and so stand for any number of keys. */
export type IsUnbounded<Step> =
  Step extends `${number}` ? false
  : IsUnit<Step> extends true ? false
  : true;

export function asSteps(name: string, path: unknown): (string | symbol)[] {
  if (isArray(path)) return Array.from(path, (key) => asKeyName(name, key));
  if (typeof path === 'number') return [String(path)];
  return typeof path === 'string' ? path.split('.') : mismatch(name, expectedPath, path);
}

/** `O` if it is an object or an array, or the failure of the operation `Name`. */
export type AsRoot<O, Name extends string> =
  [O] extends [never] ? AsObject<O, Name>
  : IsAny<O> extends true ? O
  : O extends Tuple ? Bare<O>
  : AsObject<O, Name>;

export function asRoot(name: string, value: unknown): object {
  return isArray(value) ? value : asObject(name, value);
}

type ChildOfArray<T extends Tuple, Step> =
  Step extends Positions<T> | 'length' ? T[Step & keyof T]
  : Step extends `${number}` ?
    number extends T['length'] ? T[number] | undefined
    : `${number}` extends Step ? T[number] | undefined
    : undefined
  : Step extends ExtraKeys<T> ? T[Step & keyof T]
  : IsUnbounded<Step> extends true ? T[number | 'length' | (ExtraKeys<T> & keyof T)] | undefined
  : undefined;

/** A member that is named like one of `Object.prototype` is out of reach if it is a class's. */
type IsSurelyFound<O, Step> =
  Step extends KeyName<SureKeys<O>> ?
    Step extends Unreachable ?
      O extends PlainObject ?
        true
      : false
    : true
  : false;

type ChildOfObject<O, Step> = HeldAs<O, Step> | (IsSurelyFound<O, Step> extends true ? never : undefined);

type ChildOfAny<X, Step, In> =
  unknown extends X ? X
  : X extends Primitive | AnyFunction ? undefined
  : X extends Tuple ? ChildOfArray<Extract<Bare<X>, Tuple>, Step>
  : Identical<Unemptied<X, In>, object> extends true ? unknown
  : ChildOfObject<WithReverseMapping<Bare<X>>, Step>;

/** What one step from `X` finds. */
export type Child<X, Step, In = 'types'> =
  Step extends SimpleKeys<X> ? X[Step & keyof X] : ChildOfAny<X, Step, In>;

export function child(value: unknown, step: string | symbol): unknown {
  return isObject(value) && isWithinReach(value, step) ? Reflect.get(value, step) : undefined;
}
