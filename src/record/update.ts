import { isPlainObject, type IsUnit } from '../kernel/equality.js';
import { fail, type Fail, type Failed, type Failure, type Survivors } from '../kernel/failure.js';
import type { Identical } from '../kernel/identity.js';
import type { Positions } from '../kernel/join.js';
import type { KeyName } from '../kernel/key.js';
import { mismatch, type Mismatch } from '../kernel/mismatch.js';
import type { Attempt, Outcome } from '../kernel/outcome.js';
import { isArray } from '../kernel/read.js';
import { computed, type Tuple } from '../kernel/value.js';
import type { Call1 } from '../lambda/call.js';
import { callback, type AsLambda, type Called, type Operation } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import { lazily, type Builder, type Form } from '../lambda/form.js';
import { passed3, type Parameter, type Passed } from '../lambda/parameter.js';
import { _1, _2 } from '../lambda/placeholder.js';
import { setMember, type IsLeaf } from './deep.js';
import type { Detached } from './detached.js';
import type { Get } from './get.js';
import type { HeldAs, Matching } from './key.js';
import type { ObjectValue } from './members.js';
import { asRoot, asSteps, child, type AsRoot, type AsSteps, type Child, type IsUnbounded } from './path.js';

const expectedBranch = 'a plain object or an array on the path';

type NoElement<Step> = Fail<'record.Update', `the array has no element '${Step & string}'`>;

type InArray<T extends Tuple, Step, X> =
  Step extends Positions<T> ? { [At in keyof T]: At extends Step ? X : T[At] }
  : { [At in keyof T]: T[At] | X };

type HasElement<T extends Tuple, Step> =
  Step extends Positions<T> ? true
  : Step extends `${number}` ?
    number extends T['length'] ? true
    : `${number}` extends Step ? true
    : false
  : false;

/** The member is there afterwards, and `readonly` if it was. */
type Having<O, Step extends string> =
  [Matching<keyof O, Step>] extends [never] ? O & Record<Step, 0> : O & { readonly [Key in Step]: 0 };

type WithMember<O, Members, Step, X> = {
  [Key in keyof Members]: [KeyName<Key> & Step] extends [never] ? HeldAs<O, KeyName<Key>>
  : IsUnit<Key> | IsUnit<Step> extends true ? X
  : HeldAs<O, KeyName<Key>> | X;
};

type InObject<O, Step extends string, X> = Detached<WithMember<O, Having<Blank<O>, Step>, Step, X>>;

type Blank<O> = { [Key in keyof O]: 0 };

type Placed<Parent, Step extends string, X> =
  Failed<X> extends true ? X
  : Parent extends Tuple ? InArray<Parent, Step, Survivors<X>>
  : InObject<Parent, Step, Survivors<X>>;

/** What the next step is given. An index must be in range, so an array never gives it a missing element. */
type Next<Parent, Step> =
  Parent extends Tuple ?
    Step extends Positions<Parent> ?
      Child<Parent, Step>
    : Parent[number]
  : Child<Parent, Step>;

type Into<X, Step extends string, Rest, Op> =
  unknown extends X ? X
  : X extends null | undefined ? Onward<Record<never, never>, Step, Rest, Op>
  : Identical<X, object> extends true ? Onward<Record<string, unknown>, Step, Rest, Op>
  : IsLeaf<X> extends true ? Mismatch<'record.Update', typeof expectedBranch, X>
  : Onward<X, Step, Rest, Op>;

type Onward<X, Step extends string, Rest, Op> =
  IsUnbounded<Step> extends true ?
    X extends Tuple ?
      unknown[]
    : Record<string, unknown>
  : (X extends Tuple ? HasElement<X, Step> : true) extends false ? NoElement<Step>
  : Placed<X, Step, Changed<Next<X, Step>, Rest, Op>>;

type Changed<X, Steps, Op> =
  Steps extends [infer Step extends string, ...infer Rest] ? Into<X, Step, Rest, Op> : Call1<Op, X>;

type Updated<O, Steps, Op> =
  Failed<O> extends true ? O
  : Steps extends Failure ? Steps
  : Changed<Survivors<O>, Steps, Op>;

function copyToChange(parent: unknown, step: string): object {
  if (isArray(parent)) {
    const isIndex = /^(0|[1-9]\d*)$/.test(step) && Number(step) < parent.length;
    return isIndex ? parent.slice() : fail('record.Update', `the array has no element '${step}'`);
  }
  if (parent === null || parent === undefined) return {};
  return isPlainObject(parent) ? { ...parent } : mismatch('record.Update', expectedBranch, parent);
}

/**
 * Replaces what a dotted path leads to by `Op` of it. A missing member is added, and `Op` is given `undefined`.
 * Fails on an index out of range, and on a path through a primitive or an instance.
 * @example
 * record.Update<{ a: { b: [1, 2] } }, 'a.b.0', lazy.Plus<_1, 10>> // { a: { b: [11, 2] } }
 * record.update({ a: { b: [1, 2] } }, 'a.b.0', lazy.plus(_1, 10)) // { a: { b: [11, 2] } }
 */
export type Update<O, Path, Op extends Lambda> =
  Attempt<Updated<AsRoot<O, 'record.Update'>, AsSteps<Path, 'record.Update'>, Op>, O, Path> extends (
    infer Done
  ) ?
    Outcome<Done, object>
  : never;

export function update<
  O extends ObjectValue,
  Path extends string | number,
  Op extends Operation<[Get<O, Path>]>,
>(object: O, path: Path, operation: Op): Update<O, Path, Called<Op>> {
  let found: unknown = asRoot('record.Update', object);
  const steps = asSteps('record.Update', path);
  const change = callback('record.Update', operation);
  const copies = steps.map((step) => {
    const copy = copyToChange(found, step);
    found = child(copy, step);
    return { copy, step };
  });
  return computed(copies.reduceRight((inner, { copy, step }) => setMember(copy, step, inner), change(found)));
}

export interface LazyUpdate<in out O = _1, in out Path = _2, in out Op = Passed<'arg3'>> extends Form<
  [O, Path, Op]
> {
  result: Update<this['operand1'], this['operand2'], Parameter<Op, this>>;
  rebuilt: LazyUpdate<this['arg1'], this['arg2'], AsLambda<this['arg3']>>;
}

export const lazyUpdate: Builder<LazyUpdate> = /* @__PURE__ */ lazily(update, _1, _2, passed3);
