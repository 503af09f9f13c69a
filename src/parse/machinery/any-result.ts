import type { Successes } from '../../kernel/failure/failure.js';
import type { Indexed } from '../../kernel/type/basic.js';
import type { IsUnion } from '../../kernel/type/tests.js';
import type { Call1, CallWith } from '../../lambda/call.js';
import type { Fn } from '../../lambda/fn.js';
import type { AmongValues } from '../../lambda/scope.js';
import type { Settled } from '../../lambda/settle.js';
import type { Rule } from '../grammar.js';
import type { AnyParser, TerminalKind } from './node.js';

// All that a parser can give, for a text that is not known.

interface ChainStep<Op, Operator, Right> extends Fn {
  result: CallWith<Op & AmongValues, [this['arg1'], Operator, Right]>;
}

type AnyResultOfEach<Parts, Rules, Seen> = {
  -readonly [At in keyof Parts]: AnyResult<Parts[At], Rules, Seen>;
};

/** A stated result holds if the rule gives no more than that, where its own inner rules give what they state. */
type AnyResultOfRule<Name, Stated, Rules, Seen> =
  Name extends Seen ? Stated
  : Name extends keyof Rules ?
    unknown extends Stated ? AnyResult<Rules[Name], Rules, Seen | Name>
    : [AnyResult<Rules[Name], Rules, Seen | Name>] extends [Stated] ? Stated
    : unknown
  : Stated;

type StatedIn<P> = P extends Rule<string, infer Stated> ? Stated : unknown;

type AnyResultOfNode<P extends Indexed, Kind, Rules, Seen> =
  Kind extends 'literal' ? P['text']
  : Kind extends 'integer' | 'decimal' ? number
  : Kind extends TerminalKind ? string
  : Kind extends 'token' | 'named' | 'between' ? AnyResult<P['parser'], Rules, Seen>
  : Kind extends 'seq' ? AnyResultOfEach<P['parts'], Rules, Seen>
  : Kind extends 'oneOf' ? AnyResult<P['parts'][number], Rules, Seen>
  : Kind extends 'optional' ? AnyResult<P['parser'], Rules, Seen> | P['fallback']
  : Kind extends 'many' | 'separatedBy' ? ArrayOfAny<AnyResult<P['parser'], Rules, Seen>>
  : Kind extends 'notAhead' ? undefined
  : Kind extends 'convert' ?
    Successes<Call1<P['operation'] & AmongValues, AnyResult<P['parser'], Rules, Seen>>>
  : Kind extends 'chain' ?
    Settled<
      AnyResult<P['parser'], Rules, Seen>,
      ChainStep<P['operation'], AnyResult<P['separator'], Rules, Seen>, AnyResult<P['parser'], Rules, Seen>>
    >
  : Kind extends 'grammar' ? AnyResultOfRule<P['text'], unknown, P['rules'], never>
  : AnyResultOfRule<P['text'], StatedIn<P>, Rules, Seen>;

type ArrayOfAny<X> = [X[]][0];

/** Holds every result of `P`. `Seen` are the rules that it is inside of. */
export type AnyResult<P, Rules = unknown, Seen = never> =
  P extends string ? P
  : AnyParser extends P ? unknown
  : P extends { kind: infer Kind } ?
    IsUnion<Kind> extends false ?
      AnyResultOfNode<P, Kind, Rules, Seen>
    : unknown
  : unknown;
