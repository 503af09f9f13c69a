import type { WithOwnBound } from '../kernel/operation/bound.js';
import { computed } from '../kernel/operation/world.js';
import type { Value } from '../kernel/type/inference.js';
import type { Always } from '../lambda/always.js';
import type { AsLambda, Operation } from '../lambda/callback.js';
import type { Lambda } from '../lambda/fn.js';
import type { AnyResult } from './machinery/any-result.js';
import type { AnyParser, Parsers } from './machinery/node.js';

// The parsers that are made of others.

/**
 * Reads `P` and then any white space, and gives what `P` gives.
 * @example
 * Parse<Token<Integer>, '12  '> // 12
 * parse(token(integer), '12  ') // 12
 */
export interface Token<P> {
  readonly kind: 'token';
  readonly parser: P;
}

export function token<P extends AnyParser>(parser: P): Token<P> {
  return { kind: 'token', parser };
}

/**
 * Reads each of `Parts` in turn, and gives the tuple of their results.
 * @example
 * Parse<Seq<[Integer, 'px']>, '4px'> // [4, 'px']
 * parse(seq([integer, 'px']), '4px') // [4, 'px']
 */
export interface Seq<Parts> {
  readonly kind: 'seq';
  readonly parts: Parts;
}

export function seq<Parts extends Parsers>(parts: Parts): Seq<Parts> {
  return { kind: 'seq', parts };
}

/**
 * Reads the first of `Parts` that matches, and gives its result. A later failure does not come back for the next.
 * @example
 * Parse<OneOf<[Integer, Identifier]>, 'x'> // 'x'
 * parse(oneOf([integer, identifier]), 'x') // 'x'
 */
export interface OneOf<Parts> {
  readonly kind: 'oneOf';
  readonly parts: Parts;
}

export function oneOf<Parts extends Parsers>(parts: Parts): OneOf<Parts> {
  return { kind: 'oneOf', parts };
}

/**
 * Reads `P` and gives its result, or else reads nothing and gives `Default`.
 * @example
 * Parse<Optional<Integer, 1>, ''> // 1
 * parse(optional(integer, 1), '') // 1
 */
export interface Optional<P, Default = undefined> {
  readonly kind: 'optional';
  readonly parser: P;
  readonly fallback: Default;
}

export function optional<P extends AnyParser, Default extends Value = undefined>(
  parser: P,
  ...[fallback]: [] | [Default]
): Optional<P, WithOwnBound<Default>> {
  return { kind: 'optional', parser, fallback: computed(fallback) };
}

/**
 * Reads `P` as often as it matches, perhaps never, and gives the tuple of its results. Fails if `P` reads nothing.
 * @example
 * Parse<Many<Token<Integer>>, '1 2'> // [1, 2]
 * parse(many(token(integer)), '1 2') // [1, 2]
 */
export interface Many<P> {
  readonly kind: 'many';
  readonly parser: P;
}

export function many<P extends AnyParser>(parser: P): Many<P> {
  return { kind: 'many', parser };
}

/**
 * {@link Many} with `Separator` between each two. The separators are left out, and one at the end is not read.
 * @example
 * Parse<SeparatedBy<Integer, ','>, '1,2'> // [1, 2]
 * parse(separatedBy(integer, ','), '1,2') // [1, 2]
 */
export interface SeparatedBy<P, Separator> {
  readonly kind: 'separatedBy';
  readonly parser: P;
  readonly separator: Separator;
}

export function separatedBy<P extends AnyParser, Separator extends AnyParser>(
  parser: P,
  separator: Separator,
): SeparatedBy<P, Separator> {
  return { kind: 'separatedBy', parser, separator };
}

/**
 * Reads `Open`, `P` and `Close` in turn, and gives what `P` gives.
 * @example
 * Parse<Between<'(', Integer, ')'>, '(1)'> // 1
 * parse(between('(', integer, ')'), '(1)') // 1
 */
export interface Between<Open, P, Close> {
  readonly kind: 'between';
  readonly open: Open;
  readonly parser: P;
  readonly close: Close;
}

export function between<Open extends AnyParser, P extends AnyParser, Close extends AnyParser>(
  open: Open,
  parser: P,
  close: Close,
): Between<Open, P, Close> {
  return { kind: 'between', open, parser, close };
}

/**
 * Matches only where `P` does not. It reads nothing, and gives `undefined`.
 * @example
 * Parse<Seq<[NotAhead<'if'>, Identifier]>, 'x'> // [undefined, 'x']
 * parse(seq([notAhead('if'), identifier]), 'x') // [undefined, 'x']
 */
export interface NotAhead<P> {
  readonly kind: 'notAhead';
  readonly parser: P;
}

export function notAhead<P extends AnyParser>(parser: P): NotAhead<P> {
  return { kind: 'notAhead', parser };
}

/**
 * Reads `P`, and gives `Op` of its result. If `Op` fails, that is the result of the whole parse.
 * @example
 * Parse<Convert<Integer, lazy.Negate>, '4'> // -4
 * parse(convert(integer, lazy.negate), '4') // -4
 */
export interface Convert<P, Op extends Lambda> {
  readonly kind: 'convert';
  readonly parser: P;
  readonly operation: Op;
}

export function convert<P extends AnyParser, Op extends Operation<[AnyResult<P>]>>(
  parser: P,
  operation: Op,
): Convert<P, AsLambda<Op>> {
  return computed({ kind: 'convert', parser, operation });
}

/**
 * Reads one or more of `Operand` with `Operator` between, and folds them from the left. `Op` gets the left side, the
 * result of the operator, and the right side.
 * @example
 * Parse<Chain<Integer, '-', lazy.Minus<_1, _3>>, '9-3-2'> // 4
 * parse(chain(integer, '-', lazy.minus(_1, _3)), '9-3-2') // 4
 */
export interface Chain<Operand, Operator, Op extends Lambda> {
  readonly kind: 'chain';
  readonly parser: Operand;
  readonly separator: Operator;
  readonly operation: Op;
}

export function chain<Operand extends AnyParser, Operator extends AnyParser, Op extends Lambda>(
  operand: Operand,
  operator: Operator,
  operation: Op,
): Chain<Operand, Operator, Op>;
/** What a plain function returns is its next left side. If that is no operand, annotate the first parameter. */
export function chain<Operand extends AnyParser, Operator extends AnyParser, Left = never>(
  operand: Operand,
  operator: Operator,
  operation: (
    left: Left | AnyResult<Operand>,
    operator: AnyResult<Operator>,
    right: AnyResult<Operand>,
  ) => Left | AnyResult<Operand>,
): Chain<Operand, Operator, Always<Left | AnyResult<Operand>>>;
export function chain(operand: unknown, operator: unknown, operation: unknown): unknown {
  return { kind: 'chain', parser: operand, separator: operator, operation };
}

/**
 * `P` under a name. A failure at its start says `expected Name`, and one further in keeps its own words.
 * @example
 * Parse<Named<Integer, 'a port'>, 'x'> // Failure<'Parse: expected a port at line 1, column 1'>
 * parse(named(integer, 'a port'), '80') // 80
 */
export interface Named<P, Name extends string> {
  readonly kind: 'named';
  readonly parser: P;
  readonly text: Name;
}

export function named<P extends AnyParser, Name extends string>(parser: P, name: Name): Named<P, Name> {
  return { kind: 'named', parser, text: name };
}
