import type { FailureOf } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Indexed } from '../kernel/type/basic.js';
import type { Expression } from '../lambda/callback.js';
import { evaluate, lambda } from '../lambda/fn.js';
import { _1 } from '../lambda/placeholder.js';
import type { AmongValues, Needed, WorldOf } from '../lambda/scope.js';
import { asString, type Text } from '../text/machinery/operand.js';
import type { AnyResult } from './machinery/any-result.js';
import type { ParsePass } from './machinery/machine.js';
import type { Unexpected } from './machinery/messages.js';
import type { AnyParser } from './machinery/node.js';
import { parsed } from './machinery/run.js';
import type { ExpectedAt, ParseContext } from './machinery/state.js';

type StartContext<In, Report> = ParseContext<
  unknown,
  never,
  undefined,
  Report,
  In extends 'values' ? AmongValues : unknown
>;

/** The result of a parse that the type gives up on. The function goes further. */
type OutOfSteps<P, In> =
  In extends 'types' ?
    FailureOf<'Parse', 'a type takes at most 50,000 steps, and repeats a parser at most 9,999 times'>
  : AnyResult<P>;

/** It tries the choices that the first pass ruled out, so it may be the one to run out of steps. */
type SecondPass<
  P,
  S extends string,
  In,
  Rest extends string,
  Pass extends Indexed = ParsePass<P, S, StartContext<In, ExpectedAt<Rest, undefined>>, []>,
> = Pass['end']['how'] extends 'missed' ? Unexpected<Pass['end']['outcome'], S, Rest> : OutOfSteps<P, In>;

type ParseOutcome<
  P,
  S extends string,
  In,
  Pass extends Indexed = ParsePass<P, S, StartContext<In, 'position'>, S>,
  How = Pass['end']['how'],
> =
  How extends 'parsed' | 'failed' ? Pass['end']['outcome']
  : How extends 'missed' ? SecondPass<P, S, In, Pass['end']['outcome']>
  : How extends 'too long' ? OutOfSteps<P, In>
  : AnyResult<P>;

type ParseText<P, S, In> =
  string extends S ? AnyResult<P>
  : S extends string ? ParseOutcome<P, S, In>
  : S;

type Parsing<P, S, In> =
  [P, S, In] extends [unknown, infer Given, unknown] ? ParseText<P, Text<Given, 'Parse'>, In> : never;

/**
 * What the parser `P` makes of the whole text. A failure gives the furthest place that was reached, and what would have
 * matched there. On a wide `string` it is all that `P` can give.
 * @eager
 * @example
 * Parse<SeparatedBy<Integer, ','>, '1,2'> // [1, 2]
 * Parse<SeparatedBy<Integer, ','>, string> // number[]
 * Parse<Between<'(', Integer, ')'>, '(1'> // Failure<"Parse: expected ')' at line 1, column 3">
 * parse(separatedBy(integer, ','), '1,2') // [1, 2]
 */
export type Parse<P, S, In extends World = 'types'> =
  Attempt<Parsing<P, S, In>, P, S> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Parse<P, S>
    : ParseBound<P>
  : never;

/** What generic callers see, once the parser is known. */
type ParseBound<P> =
  [P, true] extends [unknown, infer IsKnown] ?
    IsKnown extends true ?
      AnyResult<P>
    : unknown
  : never;

export function parse<P extends AnyParser, S extends string>(parser: P, text: S): Parse<P, S, 'values'> {
  return computed(parsed(parser, asString('Parse', text)));
}

/**
 * The lambda that parses its argument with `P`.
 * @example
 * Transform<['1', '2'], Parser<Integer>> // [1, 2]
 * transform(['1', '2'], parser(integer)) // [1, 2]
 */
export interface Parser<in out P> extends Expression {
  result: Parse<P, Needed<this['arg1'], string, this>, WorldOf<this>>;
}

export function parser<P extends AnyParser>(grammar: P): Parser<P> {
  return lambda((frame) => parsed(grammar, asString('Parse', evaluate(_1, frame))));
}
