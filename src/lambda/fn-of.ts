// A user's `result` replaces any that its base declares, so the base cannot check the arguments. Whoever calls the
// metafunction puts a guard around it instead.
import type { Failed, FailureOr, Hidden } from '../kernel/failure/failure.js';
import type { Mismatch } from '../kernel/failure/mismatch.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { ArgsFrom, Missing } from './call.js';
import type { Fn, Lambda } from './fn.js';

/**
 * The declared type until there is a call, which brings an index signature. Then it gives way, so that the argument
 * is not intersected with it. Reading a member of `Call` here would be circular.
 */
type UntilCalled<Call, Declared> = string extends keyof Call ? unknown : Declared;

type ParameterAt<Params extends Tuple, At extends number> =
  `${At}` extends keyof Params ? Params[At]
  : number extends Params['length'] ? Params[number]
  : unknown;

type LaterArgument<Call extends Indexed, Key extends string, Declared> =
  string extends keyof Call ? Call[Key] : Declared;

/**
 * An {@link Fn} with declared parameters: inside it, `this['arg1']` is usable as the first of them. A wrong argument
 * is a failure that names its position.
 * @eager
 * @example
 * interface Shout extends FnOf<[string]> { result: Uppercase<this['arg1']> }
 * Apply<Shout, 'a'> // 'A'
 * Apply<Shout, 1> // Failure<'FnOf: expected a string as argument 1, got a number'>
 */
export interface FnOf<Params extends Tuple> extends Lambda {
  '~parameters': Params;
  arg1: UntilCalled<this, ParameterAt<Params, 0>>;
  arg2: UntilCalled<this, ParameterAt<Params, 1>>;
  arg3: LaterArgument<this, '~arg3', ParameterAt<Params, 2>>;
  arg4: LaterArgument<this, '~arg4', ParameterAt<Params, 3>>;
  arg5: LaterArgument<this, '~arg5', ParameterAt<Params, 4>>;
  args: LaterArgument<this, '~args', [...Params]>;
  result: unknown;
}

export interface Declaring {
  '~parameters': Tuple;
  result: unknown;
}

type ParameterDescription<Declared> =
  [Declared, string] extends [string, Declared] ? 'a string'
  : [Declared, number] extends [number, Declared] ? 'a number'
  : [Declared, bigint] extends [bigint, Declared] ? 'a bigint'
  : [Declared, boolean] extends [boolean, Declared] ? 'a boolean'
  : 'the declared type';

/** Of a union, the members that do not fit are named. */
type WrongArgument<Given, Declared, Position extends number> = FailureOr<
  Given,
  Mismatch<'FnOf', `${ParameterDescription<Declared>} as argument ${Position}`, Exclude<Given, Declared>>
>;

/** The failure for the first argument that does not fit, or `never`. Like a function, it ignores further ones. */
type ArgumentFault<Args extends Tuple, Params extends Tuple, Counted extends Tuple = [0]> =
  Params extends readonly [] ? never
  : Args extends Readonly<Params> ? never
  : Args extends readonly [] ? Missing<Counted['length']>
  : [Args[0]] extends [Params[0]] ?
    [Args, Params] extends (
      [readonly [unknown?, ...infer LaterArgs], readonly [unknown?, ...infer LaterParams]]
    ) ?
      [Args, Params] extends [LaterArgs, LaterParams] ?
        never
      : ArgumentFault<LaterArgs, LaterParams, [...Counted, 0]>
    : never
  : WrongArgument<Args[0], Params[0], Counted['length']>;

type FittingValues<Given, Declared> = Given extends Declared ? Given : Extract<Declared, Given>;

type PresumedArgument<Given, Declared> =
  [Given] extends [Declared] ? Given
  : Failed<Given> extends true ? Given
  : [FittingValues<Given, Declared>] extends [never] ? Given
  : FittingValues<Given, Declared>;

/** Among values, a wide argument is presumed to be one of its values that fit. */
type PresumedArguments<Args extends Tuple, Params extends Tuple> = {
  [At in keyof Args]: PresumedArgument<
    Args[At],
    At extends `${infer Index extends number}` ? ParameterAt<Params, Index> : unknown
  >;
};

type UndefinedIfOptional<Slot, Key, Args, Params> =
  Key extends Exclude<keyof Params, keyof Args> ? undefined : Slot;

/** The slots of a call that leaves out optional arguments. Those are `undefined`, as in a function. */
interface FewerArgs<Args extends Tuple, Params, Slots extends Indexed = ArgsFrom<Args>> {
  [member: string]: unknown;
  arg1: UndefinedIfOptional<Slots['arg1'], '0', Args, Params>;
  arg2: UndefinedIfOptional<Slots['arg2'], '1', Args, Params>;
  '~arg3': UndefinedIfOptional<Slots['~arg3'], '2', Args, Params>;
  '~arg4': UndefinedIfOptional<Slots['~arg4'], '3', Args, Params>;
  '~arg5': UndefinedIfOptional<Slots['~arg5'], '4', Args, Params>;
  '~args': Args;
  '~slots': Slots;
}

type SlotsFor<Args extends Tuple, Params extends Tuple> =
  `${Args['length']}` extends keyof Params ? FewerArgs<Args, Params> : ArgsFrom<Args>;

type GuardedResult<F extends Declaring, Args, Scope> =
  [Args, true] extends [infer Given extends Tuple, infer IsKnown] ?
    IsKnown extends true ?
      [ArgumentFault<Given, F['~parameters']>] extends [never] ?
        (F & SlotsFor<Given, F['~parameters']> & Scope)['result']
      : Hidden<ArgumentFault<Given, F['~parameters']>>
    : F['result']
  : never;

type ArgumentsIn<Call extends Indexed, Params extends Tuple> =
  Call['~world'] extends 'values' ? PresumedArguments<Call['args'], Params> : Call['args'];

type GuardedCall<F extends Declaring, Call extends Indexed> = GuardedResult<
  F,
  ArgumentsIn<Call, F['~parameters']>,
  Call['~scope']
>;

/** `F`, called only with arguments that fit. */
export interface WithParameters<in out F extends Declaring> extends Fn {
  result: GuardedCall<F, this>;
}

/** The lambda to call in place of `F`. */
export type Guarded<F> = F extends Declaring ? WithParameters<F> : F;
