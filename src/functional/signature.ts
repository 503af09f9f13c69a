// The parts of a function type. These have no functions, as a value does not know its signature.
import type { Failure, FailureOr, SuccessesIfAny } from '../kernel/failure/failure.js';
import type { Mismatch } from '../kernel/failure/mismatch.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import type { Read } from '../kernel/sequence/read.js';
import type { Tuple, Untyped } from '../kernel/type/basic.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Call1 } from '../lambda/call.js';
import type { Lambda } from '../lambda/fn.js';

type NotAFunction<F, Name extends string> = F extends Failure ? F : Mismatch<Name, 'a function', F>;

interface SignatureParts<Parameters = unknown, Result = unknown> {
  parameters: Parameters;
  result: Result;
}

type EachSignature<F, Name extends string> =
  F extends (...parameters: infer Parameters) => infer Result ? SignatureParts<Parameters, Result>
  : NotAFunction<F, Name>;

type SignatureOf<F, Name extends string> =
  [F] extends [never] ? Mismatch<Name, 'a function', F>
  : IsAny<F> extends true ? SignatureParts<Untyped[], Untyped>
  : EachSignature<F, Name>;

type SignaturePart<Found, Key extends keyof SignatureParts> =
  Found extends SignatureParts ? Found[Key] : Found;

/** A union of parameter lists makes one function, which takes any of them. */
type FunctionFromParts<Parameters, Result> =
  [Parameters] extends [infer Lists extends Tuple] ? FailureOr<Result, (...parameters: Lists) => Result>
  : Parameters;

/**
 * A function type's parameters, as a tuple. Of overloads it reads the last.
 * @example
 * ParametersOf<(a: string, b?: 1) => void> // [a: string, b?: 1]
 */
export type ParametersOf<F> =
  Attempt<SignaturePart<SignatureOf<F, 'ParametersOf'>, 'parameters'>> extends infer Done ?
    Outcome<Done, unknown[]>
  : never;

/**
 * A function type's result.
 * @example
 * ResultOf<() => 1> // 1
 */
export type ResultOf<F> =
  Attempt<SignaturePart<SignatureOf<F, 'ResultOf'>, 'result'>> extends infer Done ? Outcome<Done> : never;

type WithMappedParameters<Found, Op> =
  Found extends SignatureParts ?
    FunctionFromParts<SuccessesIfAny<Read<Call1<Op, Found['parameters']>, 'MapParameters'>>, Found['result']>
  : Found;

/**
 * A function type whose parameters are `Op` of the tuple of those of `F`. Fails unless that gives a sequence.
 * @example
 * MapParameters<(a: 1, b: 2) => 3, lazy.Reverse> // (b: 2, a: 1) => 3
 */
export type MapParameters<F, Op extends Lambda> =
  Attempt<WithMappedParameters<SignatureOf<F, 'MapParameters'>, Op>> extends infer Done ?
    Outcome<Done, (...parameters: never) => unknown>
  : never;

type WithMappedResult<Found, Op> =
  Found extends SignatureParts ? FunctionFromParts<Found['parameters'], Call1<Op, Found['result']>> : Found;

/**
 * A function type whose result is `Op` of that of `F`.
 * @example
 * MapResult<(a: string) => 1, lazy.Plus<_1, 1>> // (a: string) => 2
 */
export type MapResult<F, Op extends Lambda> =
  Attempt<WithMappedResult<SignatureOf<F, 'MapResult'>, Op>> extends infer Done ?
    Outcome<Done, (...parameters: never) => unknown>
  : never;
