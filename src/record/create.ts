import type { Checked, Failed } from '../kernel/failure/failure.js';
import type { FirstFailureOr } from '../kernel/failure/first-failure.js';
import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { isArray } from '../kernel/sequence/read.js';
import type { Indexed, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { NotInferred } from '../kernel/type/no-infer.js';
import { isObject, isPlainObject } from '../kernel/type/object.js';
import type { ArgsFrom, LeftOut, Missing, Supplied } from '../lambda/call.js';
import { evaluate, isLambda, lambda, standingFor, type Fn, type Frame, type Lambda } from '../lambda/fn.js';
import type { EachEvaluated, Evaluated, Form } from '../lambda/form.js';
import { _1, numbered, type Numbered } from '../lambda/placeholder.js';
import type { AmongValues, Inside } from '../lambda/scope.js';
import { copyDeep, type EndsWithin, type Reachable } from './machinery/deep.js';
import type { Detached } from './machinery/detached.js';
import { hasMethod, isBranch, prototypesOf, type LooksLikeLeaf } from './machinery/instance.js';
import { membersOf } from './machinery/members.js';

/**
 * The pattern with each lambda replaced by its result. An array is written as `…[]`, whose elements the compiler
 * computes only when they are read. A mapped array's are computed at once, which never ends for a recursive type.
 */
type FilledPattern<X, Call extends Indexed> =
  unknown extends X ? X
  : X extends Lambda ? FilledLambda<X, Call>
  : X extends Tuple ?
    X[number][] extends X ?
      FilledPattern<X[number], Call>[]
    : { -readonly [At in keyof X]: FilledPattern<X[At], Call> }
  : LooksLikeLeaf<X> extends true ? X
  : EndsWithin<X, '.....'> extends true ? FilledAndDetached<X, Call>
  : FilledMembers<X, Call>;

type FilledMembers<X, Call extends Indexed> = [{ [Key in keyof X]: FilledPattern<X[Key], Call> }][0];

/**
 * {@link FilledMembers} holds on to the call, so a tree that a fold builds of them would soon nest too deeply. The gate
 * (see kernel/operation/outcome.ts) keeps a generic pattern out of the recursion.
 */
type FilledAndDetached<X, Call extends Indexed> =
  [X, FilledMembers<X, Call>] extends [unknown, infer Members] ? Detached<Members> : never;

type FilledLambda<F, Call extends Indexed> = Checked<Evaluated<F, Call>>;

type PatternFailures<X, Call extends Indexed> =
  X extends Lambda ?
    Failed<Evaluated<X, Call>> extends true ?
      Evaluated<X, Call>
    : never
  : never;

type Created<Pattern, Call extends Indexed, Found = PatternFailures<Reachable<Pattern>, Call>> =
  [Found] extends [never] ? FilledPattern<Pattern, Call> : Found;

type CreatedWith<Pattern, Args extends Tuple, Scope> = FirstFailureOr<
  Args,
  Created<Pattern, Fn & ArgsFrom<Args> & Scope>
>;

/** A lambda is a function, so one in a member of an instance must not be taken for a method. */
function mayHoldLambda(value: unknown): value is object {
  return isBranch(value) || (isObject(value) && !prototypesOf(value).some(hasMethod));
}

function holdsLambda(root: object): boolean {
  const reached = new Set<unknown>([root]);
  for (const value of reached) {
    if (isLambda(value)) return true;
    if (mayHoldLambda(value)) for (const [, member] of membersOf(value)) reached.add(member);
  }
  return false;
}

/** An instance with nothing to fill in is a constant, and so keeps its identity. */
function isPattern(value: unknown): value is object {
  return isArray(value) || isPlainObject(value) ?
      isBranch(value)
    : mayHoldLambda(value) && holdsLambda(value);
}

function filled(pattern: unknown, frame: Frame): never {
  return copyDeep(pattern, {
    entersInto: isPattern,
    leafFor: (leaf) => evaluate(leaf, frame),
    keyFor: (key) => key,
  });
}

/**
 * An object or tuple pattern, with each lambda in it applied to up to five arguments. The function takes any number.
 * @example
 * record.Create<{ id: _1; next: [lazy.Plus<_1, _2>] }, 1, 2> // { id: 1; next: [3] }
 * record.create({ id: _1, next: [lazy.plus(_1, _2)] }, 1, 2) // { id: 1, next: [3] }
 */
export type Create<Pattern, A1 = LeftOut, A2 = LeftOut, A3 = LeftOut, A4 = LeftOut, A5 = LeftOut> =
  Attempt<CreatedWith<Pattern, Supplied<[A1, A2, A3, A4, A5], Pattern>, unknown>, Pattern> extends (
    infer Done
  ) ?
    Outcome<Done>
  : never;

export type CreatedAmongValues<Pattern, Args extends Tuple> =
  Attempt<CreatedWith<Pattern, Args, AmongValues>> extends infer Done ? Outcome<Done> : never;

export function create<Pattern extends Value, Args extends Value[]>(
  pattern: Pattern,
  ...args: Args
): CreatedAmongValues<Pattern, Args> {
  return filled(pattern, { args, outer: undefined });
}

type CreatedIn<Pattern, Operands extends Tuple, Call extends Indexed> =
  Operands extends [] ? Created<Pattern, Call>
  : CreatedWith<Pattern, EachEvaluated<Operands, Call>, Inside<Call>>;

export interface Creating<in out Pattern, in out Operands extends Tuple> extends Form<Operands> {
  result: CreatedIn<Pattern, Numbered<Operands>, this>;
}

/** The pattern is filled with the operands after it, or if there are none with the lambda's own arguments. */
export type LazyCreate<
  Pattern = LeftOut,
  A1 = LeftOut,
  A2 = LeftOut,
  A3 = LeftOut,
  A4 = LeftOut,
  A5 = LeftOut,
> = [Pattern] extends [LeftOut] ? CreateBuilder : Creating<Pattern, Supplied<[A1, A2, A3, A4, A5], Pattern>>;

type CreatedFrom<Args, Call extends Indexed> =
  Args extends [infer Pattern, ...infer Rest] ? CreatedWith<Pattern, Rest, Inside<Call>> : Missing<1>;

/** Uncalled, it fills its first argument with all the others. */
export interface CreateBuilder extends Fn {
  <Pattern extends Value, Operands extends Value[]>(
    pattern: Pattern,
    ...operands: Operands
  ): Creating<NotInferred<Pattern>, Operands>;
  result: CreatedFrom<this['args'], this>;
}

function buildCreate(pattern: unknown, ...given: unknown[]): unknown {
  const operands = numbered(given);
  return lambda((frame) => {
    const args = operands.map((operand) => evaluate(operand, frame));
    return filled(pattern, args.length === 0 ? frame : { args, outer: frame });
  });
}

export const lazyCreate: CreateBuilder = /* @__PURE__ */ standingFor(buildCreate, (frame) =>
  filled(evaluate(_1, frame), { args: frame.args.slice(1), outer: frame }),
);
