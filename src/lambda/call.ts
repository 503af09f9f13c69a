// A call intersects a lambda with a small interface that fills its argument slots, and reads `result`. In a member
// of an intersection `this` is the whole intersection, so in `(F & Args1<5>)['result']`, `this['arg1']` is 5.
// Members that only one side declares cost nothing until they are read.
import type { FailureOf, Failure, Sound, Suspect } from '../kernel/failure/failure.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Guarded } from './fn-of.js';

export type Missing<N extends number> = FailureOf<`_${N}`, `the lambda was given no argument ${N}`>;

/**
 * The default for an optional argument. It is a failure so that {@link Suspect} can tell it from a generic
 * argument, but no call gives it as its result. `[…][0]` drops the alias (see `FailureOf` in
 * kernel/failure/failure.ts).
 */
export type LeftOut = [Failure<'left out'>][0];

export interface Args0 {
  // Lets `result` be read from a lambda that is known only by its mark.
  [member: string]: unknown;
  arg1: Missing<1>;
  arg2: Missing<2>;
  '~arg3': Missing<3>;
  '~arg4': Missing<4>;
  '~arg5': Missing<5>;
  '~args': [];
  /** The interface itself, for passing the arguments on. */
  '~slots': Args0;
}

export interface Args1<A> {
  [member: string]: unknown;
  arg1: A;
  arg2: Missing<2>;
  '~arg3': Missing<3>;
  '~arg4': Missing<4>;
  '~arg5': Missing<5>;
  '~args': [A];
  '~slots': Args1<A>;
}

export interface Args2<A, B> {
  [member: string]: unknown;
  arg1: A;
  arg2: B;
  '~arg3': Missing<3>;
  '~arg4': Missing<4>;
  '~arg5': Missing<5>;
  '~args': [A, B];
  '~slots': Args2<A, B>;
}

type ArgumentOrMissing<Args extends Tuple, Key, N extends number> =
  Key extends keyof Args ? Args[Key]
  : number extends Args['length'] ? Args[number]
  : Missing<N>;

export interface ArgsFrom<Args extends Tuple> {
  [member: string]: unknown;
  arg1: ArgumentOrMissing<Args, '0', 1>;
  arg2: ArgumentOrMissing<Args, '1', 2>;
  '~arg3': ArgumentOrMissing<Args, '2', 3>;
  '~arg4': ArgumentOrMissing<Args, '3', 4>;
  '~arg5': ArgumentOrMissing<Args, '4', 5>;
  '~args': Args;
  '~slots': ArgsFrom<Args>;
}

/**
 * `Args` without the ones that were left out: `[1, 2, LeftOut]` gives `[1, 2]`.
 *
 * `Caller` only delays the test. {@link Suspect} takes a type parameter for sound, so the compiler would answer
 * right here, before `Last` is filled in. With a type parameter beside it in the tuple, the test waits for that
 * one. Pass any that is known together with the arguments.
 */
export type Supplied<Args, Caller> =
  Args extends [...infer Init, infer Last] ?
    [Suspect<Last>, Caller] extends [Sound, unknown] ? Args
    : Last extends LeftOut ? Supplied<Init, Caller>
    : Args
  : [];

/** `Caller` delays the test, as in {@link Supplied}. */
type MissingIfLeftOut<A, N extends number, Caller> =
  [Suspect<A>, Caller] extends [Sound, unknown] ? A : Missing<N>;

/** The slots for five arguments, any of which may be {@link LeftOut}. None may be another failure. */
export interface ArgsUpTo5<A1, A2, A3, A4, A5> {
  [member: string]: unknown;
  arg1: MissingIfLeftOut<A1, 1, this>;
  arg2: MissingIfLeftOut<A2, 2, this>;
  '~arg3': MissingIfLeftOut<A3, 3, this>;
  '~arg4': MissingIfLeftOut<A4, 4, this>;
  '~arg5': MissingIfLeftOut<A5, 5, this>;
  '~args': Supplied<[A1, A2, A3, A4, A5], this>;
  '~slots': ArgsUpTo5<A1, A2, A3, A4, A5>;
}

export type Call1<F, A> = (Guarded<F> & Args1<A>)['result'];

export type Call2<F, A, B> = (Guarded<F> & Args2<A, B>)['result'];

export type CallWith<F, Args extends Tuple> = (Guarded<F> & ArgsFrom<Args>)['result'];
