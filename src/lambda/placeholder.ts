import { refuse } from '../kernel/failure/failure.js';
import type { Tuple } from '../kernel/type/basic.js';
import type { Expression } from './callback.js';
import { firstArgument, secondArgument, withShortcut, type Direct } from './direct.js';
import { lambda, type Callback } from './fn.js';
import { asReference, referenceKind } from './reference.js';

export interface Placeholder {
  '~slot': string;
}

function placeholder(position: number, call?: Direct): never {
  const argument: Callback = lambda(({ args }) =>
    position <= args.length ?
      args[position - 1]
    : refuse(`_${position}`, `the lambda was given no argument ${position}`),
  );
  return withShortcut(asReference(argument, 'placeholder'), call && { call, reads: position });
}

/**
 * The first argument. A placeholder fails in a call that lacks its argument.
 * @example
 * Apply<_1, 'a', 'b'> // 'a'
 * _1('a', 'b') // 'a'
 */
export interface _1 extends Expression {
  '~slot': 'arg1';
  result: this['arg1'];
}
export const _1: _1 = /* @__PURE__ */ placeholder(1, firstArgument);

/**
 * The second argument.
 *
 * @public
 */
export interface _2 extends Expression {
  '~slot': 'arg2';
  result: this['arg2'];
}
export const _2: _2 = /* @__PURE__ */ placeholder(2, secondArgument);

/**
 * The third argument.
 *
 * @public
 */
export interface _3 extends Expression {
  '~slot': 'arg3';
  result: this['arg3'];
}
export const _3: _3 = /* @__PURE__ */ placeholder(3);

/**
 * The fourth argument.
 *
 * @public
 */
export interface _4 extends Expression {
  '~slot': 'arg4';
  result: this['arg4'];
}
export const _4: _4 = /* @__PURE__ */ placeholder(4);

/**
 * The fifth argument.
 *
 * @public
 */
export interface _5 extends Expression {
  '~slot': 'arg5';
  result: this['arg5'];
}
export const _5: _5 = /* @__PURE__ */ placeholder(5);

/**
 * The next argument: in each argument list the first `_` is `_1`, the second is `_2`, and so on.
 * @example
 * Apply<lazy.Minus<_, _>, 5, 3> // 2
 * lazy.minus(_, _)(5, 3) // 2
 */
export interface _ extends Expression {
  '~slot': 'arg1';
  '~unnamed': true;
  result: this['arg1'];
}
export const _: _ = /* @__PURE__ */ asReference(/* @__PURE__ */ placeholder(1), 'next');

export function isPlaceholder(operand: unknown): boolean {
  const kind = referenceKind(operand);
  return kind === 'placeholder' || kind === 'next';
}

/** Matches `_`. */
export interface Unnumbered {
  '~unnamed': true;
}

type Renumbered<Operands, Names, Done extends Tuple> =
  Operands extends [infer Operand, ...infer Rest] ?
    [Operand, keyof Operand, Names] extends [Unnumbered, keyof _, [infer Name, ...infer Later]] ?
      Renumbered<Rest, Later, [...Done, Name]>
    : Renumbered<Rest, Names, [...Done, Operand]>
  : Done;

/** An argument list with each `_` replaced by its placeholder: `[_, 5, _]` gives `[_1, 5, _2]`. */
export type Numbered<Operands extends Tuple> =
  Operands[number] extends infer Each ?
    [Extract<Each, Unnumbered>, unknown extends Each ? 0 : never] extends [never, never] ?
      Operands
    : Renumbered<Operands, [_1, _2, _3, _4, _5], []>
  : never;

export function numbered(operands: Tuple): unknown[] {
  const names = [_1, _2, _3, _4, _5];
  return Array.from(operands, (operand) =>
    referenceKind(operand) === 'next' ? (names.shift() ?? _) : operand,
  );
}
