// A lazy form evaluates itself: its `result` is the eager type over its evaluated operands.
import { refuse } from '../kernel/failure/failure.js';
import type { Presumed } from '../kernel/operation/presumed.js';
import type { Refusing } from '../kernel/operation/strict.js';
import { computed } from '../kernel/operation/world.js';
import type { Indexed, Primitive, Tuple } from '../kernel/type/basic.js';
import type { Value } from '../kernel/type/inference.js';
import type { ArgsFrom } from './call.js';
import type { Expression } from './callback.js';
import { applied, withShortcut, type Direct } from './direct.js';
import {
  evaluate,
  lambda,
  standingFor,
  type Callback,
  type Evaluator,
  type Fn,
  type Frame,
  type Lambda,
} from './fn.js';
import type { Guarded } from './fn-of.js';
import type { PlaceholderInOperand } from './mistakes.js';
import { isParameter, resolveParameter } from './parameter.js';
import { numbered, type Numbered, type Placeholder } from './placeholder.js';
import type { Forwarded, Needed } from './scope.js';

/** What an operand stands for in a call: a lambda is applied, and anything else is itself. */
export type Evaluated<Operand, Call extends Indexed> =
  Operand extends Placeholder ? Call[Operand['~slot']]
  : Operand extends Lambda ? (Guarded<Operand> & Call['~slots'] & Call['~scope'])['result']
  : Operand;

export type EachEvaluated<Operands, Call extends Indexed> = {
  [Key in keyof Operands]: Evaluated<Operands[Key], Call>;
};

/**
 * {@link Evaluated} for the operand at the place `At` of a form, which among values is presumed to be of the kind
 * that the form needs there. It repeats `Evaluated`, because each nested alias counts against the depth limit.
 */
type OperandAt<At extends number, Operand, Call extends Indexed> =
  Operand extends Placeholder ?
    Call['~world'] extends 'values' ?
      Presumed<Call[Operand['~slot']], Call['~kinds'][At]>
    : Call[Operand['~slot']]
  : Operand extends Lambda ?
    Call['~world'] extends 'values' ?
      Presumed<(Guarded<Operand> & Call['~slots'] & Call['~scope'])['result'], Call['~kinds'][At]>
    : (Guarded<Operand> & Call['~slots'] & Call['~scope'])['result']
  : Operand extends Primitive ? Operand
  : Needed<Operand, Call['~kinds'][At], Call>;

/**
 * The base of the lazy forms. An operand is evaluated only if `result` reads it, and `Kinds` says what it has to be.
 * A form marks its parameters `in out`: to work out their variance, TypeScript 5.4 and 6 would go through its whole
 * algorithm and overflow.
 */
export interface Form<Operands extends Tuple, Kinds extends Tuple = unknown[]> extends Expression {
  operands: Operands;
  '~kinds': Kinds;
  operand1: OperandAt<0, Operands[0], this>;
  operand2: OperandAt<1, Numbered<Operands>[1], this>;
  operand3: OperandAt<2, Numbered<Operands>[2], this>;
  operand4: OperandAt<3, Numbered<Operands>[3], this>;
  /** The same form over the arguments of a call, which is how its builder is typed. */
  rebuilt: unknown;
}

export interface AnyForm extends Lambda {
  operands: Tuple;
}

type CompletedOperands<Defaults, Given extends Tuple> = {
  [Key in keyof Defaults]: Key extends keyof Given ? Given[Key] : Defaults[Key];
};

interface OperandsUpTo extends Record<number, Tuple> {
  1: [Value?];
  2: [Value?, Value?];
  3: [Value?, Value?, Value?];
  4: [Value?, Value?, Value?, Value?];
}

/**
 * The function that builds a lazy form, given here with its default operands. Uncalled, it is that form:
 * `lazy.pushFront` is `lazy.pushFront(_1, _2)`.
 */
export interface Builder<Default extends AnyForm> extends Fn {
  <Operands extends OperandsUpTo[Default['operands']['length']]>(
    this: Refusing<never, PlaceholderInOperand<Operands, Default>>,
    ...operands: Operands
  ): (Default & ArgsFrom<CompletedOperands<Default['operands'], Operands>>)['rebuilt'];
  result: Forwarded<Default, this>;
}

/** Makes a builder from a function that turns a full list of operands into an evaluator. */
export function builder(compile: (operands: unknown[]) => Evaluator, ...defaults: Tuple): never {
  return building(compile, defaults);
}

function building(compile: (operands: unknown[]) => Evaluator, defaults: Tuple, direct?: Direct): never {
  function form(operands: unknown[], f?: Callback): never {
    const evaluator = compile(operands);
    return withShortcut(
      f ? standingFor(f, evaluator) : lambda(evaluator),
      direct && applied(direct, operands),
    );
  }
  return form([...defaults], (...given) => {
    if (given.length > defaults.length) {
      refuse('lazy', `the form takes at most ${defaults.length} operands, got ${given.length}`);
    }
    return form(numbered(given.concat(defaults.slice(given.length))));
  });
}

/** The builder for an eager function. A default that is a lambda parameter marks that position as one. */
export function lazily(eager: (...args: never[]) => unknown, ...defaults: Tuple): never {
  const resolvers = defaults.map((operand) => (isParameter(operand) ? resolveParameter : evaluate));
  return building(
    (operands) => (frame: Frame) =>
      eager(...resolvers.map((resolve, i) => computed(resolve(operands[i], frame)))),
    defaults,
    defaults.length > 2 || defaults.some(isParameter) ? undefined : computed(eager),
  );
}
