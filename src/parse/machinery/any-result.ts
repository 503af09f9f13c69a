import type { Successes } from '../../kernel/failure/failure.js';
import type { IsSame } from '../../logic/type-tests.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';
import type { IsUnion } from '../../kernel/type/tests.js';
import type { Call1, CallWith } from '../../lambda/call.js';
import type { Fn } from '../../lambda/fn.js';
import type { AmongValues } from '../../lambda/scope.js';
import type { Settled } from '../../lambda/settle.js';
import type { Rule } from '../grammar.js';
import type { AnyParser, RulesByName, TerminalKind } from './node.js';

// All that a parser can give, for a text that is not known.

interface ChainStep<Op, Operator, Right> extends Fn {
  result: CallWith<Op & AmongValues, [this['arg1'], Operator, Right]>;
}

/** The rules of a grammar, and those statements about them that are known to hold. It has no name in declarations. */
type RuleScope<Rules, Trusted> = [{ rules: Rules; trusted: Trusted }][0];

/** Each `[Name, Result]` that a `Rule` in `P` states. An inner grammar has rules of its own. */
type StatementsIn<P> =
  P extends Rule<infer Name, infer Stated> ?
    unknown extends Stated ?
      never
    : [Name, Stated]
  : P extends { parts: Tuple } ? StatementsIn<P['parts'][number]>
  : P extends { parser: unknown } ? StatementsIn<P[keyof P & ('parser' | 'separator' | 'open' | 'close')]>
  : never;

type Upheld<Statement, Rules, All> =
  Statement extends [infer Name, infer Stated] ?
    [AnyResult<Rules[Name & keyof Rules], RuleScope<Rules, All>, Name>] extends [Stated] ?
      Statement
    : never
  : never;

/** A statement holds if its rule gives no more than that, where all the others hold. The rest are dropped in rounds. */
type TrustedOf<Rules, All = StatementsIn<Rules[keyof Rules]>, Kept = Upheld<All, Rules, All>> =
  IsSame<All, Kept> extends true ? Kept : TrustedOf<Rules, Kept>;

type AnyResultOfEach<Parts, Scope extends Indexed, Seen> = {
  -readonly [At in keyof Parts]: AnyResult<Parts[At], Scope, Seen>;
};

type IsTrusted<Statement, Trusted> = Trusted extends unknown ? IsSame<Statement, Trusted> : never;

/** Outside a grammar, as for the parameter of a callback, there is only the statement to go by. */
type AnyResultOfRule<Name, Stated, Scope extends Indexed, Seen> =
  unknown extends Scope['rules'] ? Stated
  : true extends IsTrusted<[Name, Stated], Scope['trusted']> ? Stated
  : AnyResultOfBody<Name, Scope, Seen>;

type AnyResultOfBody<Name, Scope extends Indexed, Seen> =
  Name extends Seen ? unknown
  : Name extends keyof Scope['rules'] ? AnyResult<Scope['rules'][Name], Scope, Seen | Name>
  : unknown;

type AnyResultOfGrammar<Start, Rules> = AnyResultOfBody<Start, RuleScope<Rules, TrustedOf<Rules>>, never>;

type StatedIn<P> = P extends Rule<string, infer Stated> ? Stated : unknown;

type AnyResultOfNode<P extends Indexed, Kind, Scope extends Indexed, Seen> =
  Kind extends 'literal' ? P['text']
  : Kind extends 'integer' | 'decimal' ? number
  : Kind extends TerminalKind ? string
  : Kind extends 'token' | 'named' | 'between' ? AnyResult<P['parser'], Scope, Seen>
  : Kind extends 'seq' ? AnyResultOfEach<P['parts'], Scope, Seen>
  : Kind extends 'oneOf' ? AnyResult<P['parts'][number], Scope, Seen>
  : Kind extends 'optional' ? AnyResult<P['parser'], Scope, Seen> | P['fallback']
  : Kind extends 'many' | 'separatedBy' ? ArrayOfAny<AnyResult<P['parser'], Scope, Seen>>
  : Kind extends 'notAhead' ? undefined
  : Kind extends 'convert' ?
    Successes<Call1<P['operation'] & AmongValues, AnyResult<P['parser'], Scope, Seen>>>
  : Kind extends 'chain' ?
    Settled<
      AnyResult<P['parser'], Scope, Seen>,
      ChainStep<P['operation'], AnyResult<P['separator'], Scope, Seen>, AnyResult<P['parser'], Scope, Seen>>
    >
  : Kind extends 'grammar' ? AnyResultOfGrammar<P['text'], RulesByName<P['rules']>>
  : AnyResultOfRule<P['text'], StatedIn<P>, Scope, Seen>;

type ArrayOfAny<X> = [X[]][0];

/**
 * All that the parser `P` can give, as `Parse<P, string>` is. It appears in the declarations of generic combinators. The
 * other parameters are for its own use: the grammar around `P`, and the rules that it is inside of.
 * @eager
 * @example
 * AnyResult<Many<Integer>> // number[]
 */
export type AnyResult<P, Scope extends Indexed = RuleScope<unknown, never>, Seen = never> =
  P extends string ? P
  : AnyParser extends P ? unknown
  : P extends { kind: infer Kind } ?
    IsUnion<Kind> extends false ?
      AnyResultOfNode<P, Kind, Scope, Seen>
    : unknown
  : unknown;
