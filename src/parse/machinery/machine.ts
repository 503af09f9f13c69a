import type { Failed, FailureOf, SuccessesIfAny } from '../../kernel/failure/failure.js';
import type { Successor, TenTimes } from '../../kernel/tuple/cursor.js';
import type { Indexed } from '../../kernel/type/basic.js';
import type { Call1, CallWith } from '../../lambda/call.js';
import type { Length } from '../../text/length.js';
import type { Choices, TodoOf } from './lookahead.js';
import { endOfText, oneQuote, readsNothing, type NoParser, type OtherThan, type Shown } from './messages.js';
import type { KindOfParser, RulesByName, TerminalKind } from './node.js';
import type { AfterSpaces, ScanTerminal } from './scan.js';
import type {
  AfterMiss,
  AllItems,
  Bottom,
  ExpectedAt,
  IsFull,
  NoItems,
  ParseContext,
  Reporting,
  WaitingParser,
  WithItem,
} from './state.js';

// The type of a parse. It is a machine with a stack, so nesting in the text costs the compiler no depth. Its three steps
// call each other in tail position: `Enter` starts a parser, `Leave` hands a result to the one that waits, and `Backtrack`
// tells it of a miss. They pause every hundred steps, before the compiler's limit on tail calls. run.ts has the function.

/** How a parse ended: `'parsed'`, `'missed'`, `'failed'` with a failure, `'too long'`, or `'wide'` if the types cannot tell. */
interface ParseEnded<How, X> {
  how: How;
  outcome: X;
}

type Abort<Cause extends string> = ParseEnded<'failed', FailureOf<'Parse', Cause>>;

interface PausedAtEnter<
  in out P,
  in out At extends string,
  in out Context extends Indexed,
  in out Stack extends Indexed,
  in out Far,
> {
  how: 'paused';
  next: Enter<P, At, Context, Stack, Far, '0'>;
}

interface PausedAtLeave<in out X, in out At extends string, in out Stack extends Indexed, in out Far> {
  how: 'paused';
  next: Leave<X, At, Stack, Far, '0'>;
}

interface PausedAtBacktrack<in out Stack extends Indexed, in out Far> {
  how: 'paused';
  next: Backtrack<Stack, Far, '0'>;
}

type Enter<
  P,
  At extends string,
  Context extends Indexed,
  Stack extends Indexed,
  Far,
  Count extends string,
  Kind = KindOfParser<P>,
> =
  Count extends 'end' ? PausedAtEnter<P, At, Context, Stack, Far>
  : Kind extends 'text' ?
    At extends `${P & string}${infer Rest}` ?
      Leave<`${P & string}`, Rest, Stack, Far, Successor<Count>>
    : Backtrack<Stack, AfterMiss<Far, At, Shown<P & string>, Context['report']>, Successor<Count>>
  : Kind extends 'wide' ? ParseEnded<'wide', never>
  : Kind extends 'invalid' ? ParseEnded<'failed', NoParser<P>>
  : P extends Indexed ? EnterNode<P, At, Context, Stack, Far, Successor<Count>, Kind>
  : never;

type EnterNode<
  P extends Indexed,
  At extends string,
  Context extends Indexed,
  Stack extends Indexed,
  Far,
  Count extends string,
  Kind,
> =
  Kind extends TerminalKind ?
    HasBadQuote<P> extends true ?
      Abort<typeof oneQuote>
    : AfterScan<ScanTerminal<P, Kind, At>, Context, Stack, Far, Count>
  : Kind extends 'rule' ? EnterRule<P['text'], At, Context, Stack, Far, Count>
  : Kind extends 'oneOf' ?
    NextChoice<
      Context['report'] extends ExpectedAt<At> ? TodoOf<P['parts']>
      : Choices<P['parts'], At, Context['rules']>,
      At,
      Context,
      Stack,
      Far,
      Count
    >
  : Kind extends 'token' | 'convert' | 'optional' ?
    Enter<P['parser'], At, Context, WaitingParser<Kind, P, At, 0, Context, Stack>, Far, Count>
  : Kind extends 'between' ?
    AfterBracket<P['open'], At> extends string ?
      Enter<
        P['parser'],
        AfterBracket<P['open'], At>,
        Context,
        WaitingParser<'inside', P, 0, 0, Context, Stack>,
        Far,
        Count
      >
    : Enter<P['open'], At, Context, WaitingParser<'open', P, 0, 0, Context, Stack>, Far, Count>
  : Kind extends 'seq' ? NextPart<TodoOf<P['parts']>, [], At, Context, Stack, Far, Count>
  : Kind extends 'many' | 'separatedBy' ?
    Enter<
      P['parser'],
      At,
      Context,
      WaitingParser<Kind extends 'many' ? 'many' : 'first item', P, At, NoItems, Context, Stack>,
      Far,
      Count
    >
  : Kind extends 'chain' ?
    Enter<P['parser'], At, Context, WaitingParser<'first operand', P, At, 0, Context, Stack>, Far, Count>
  : Kind extends 'named' ?
    Enter<
      P['parser'],
      At,
      Context['report'] extends ExpectedAt<At, undefined> ? Reporting<Context, ExpectedAt<At, P['text']>>
      : Context,
      Stack,
      Far,
      Count
    >
  : Kind extends 'notAhead' ?
    Enter<
      P['parser'],
      At,
      Reporting<Context, 'quiet'>,
      WaitingParser<Kind, P, At, 0, Context, Stack>,
      Far,
      Count
    >
  : EnterRule<
      P['text'],
      At,
      ParseContext<RulesByName<P['rules']>, never, undefined, Context['report'], Context['scope']>,
      Stack,
      Far,
      Count
    >;

/** The text after `P`, if that is a plain string and comes next. It saves the steps for most brackets. */
type AfterBracket<P, At> =
  KindOfParser<P> extends 'text' ?
    At extends `${P & string}${infer Rest}` ?
      Rest
    : undefined
  : undefined;

type HasBadQuote<P extends Indexed> =
  P['kind'] extends 'quoted' ?
    Length<P['text']> extends 1 ?
      false
    : true
  : false;

type AfterScan<
  Found extends Indexed,
  Context extends Indexed,
  Stack extends Indexed,
  Far,
  Count extends string,
> =
  Found['kind'] extends 'hit' ? Leave<Found['value'], Found['rest'], Stack, Far, Count>
  : Backtrack<Stack, AfterMiss<Far, Found['rest'], Found['expected'], Context['report']>, Count>;

type EnterRule<
  Name extends string,
  At extends string,
  Context extends Indexed,
  Stack extends Indexed,
  Far,
  Count extends string,
  Entered = At extends Context['enteredAt'] ? Context['entered'] : never,
> =
  Name extends Entered ? Abort<`the rule '${Name}' is left-recursive`>
  : Name extends keyof Context['rules'] ?
    Enter<
      Context['rules'][Name],
      At,
      ParseContext<Context['rules'], Entered | Name, At, Context['report'], Context['scope']>,
      Stack,
      Far,
      Count
    >
  : Abort<`there is no rule '${Name}'`>;

/** The last choice needs nothing to wait for it. */
type NextChoice<
  List extends Indexed,
  At extends string,
  Context extends Indexed,
  Stack extends Indexed,
  Far,
  Count extends string,
> =
  List['isEmpty'] extends true ?
    Backtrack<Stack, AfterMiss<Far, At, 'something else', Context['report']>, Count>
  : List['later']['isEmpty'] extends true ? Enter<List['first'], At, Context, Stack, Far, Count>
  : Enter<
      List['first'],
      At,
      Context,
      WaitingParser<'oneOf', List['later'], At, 0, Context, Stack>,
      Far,
      Count
    >;

type NextPart<
  List extends Indexed,
  Done,
  At extends string,
  Context extends Indexed,
  Stack extends Indexed,
  Far,
  Count extends string,
> =
  List['isEmpty'] extends true ? Leave<Done, At, Stack, Far, Count>
  : Enter<
      List['first'],
      At,
      Context,
      WaitingParser<'seq', List['later'], 0, Done, Context, Stack>,
      Far,
      Count
    >;

/** Enters the member `Part` of the parser that waits on top of the stack, which then waits at another stage. */
type GoOn<
  Top extends Indexed,
  Part extends string,
  Stage,
  From,
  Done,
  At extends string,
  Far,
  Count extends string,
> = Enter<
  Top['node'][Part],
  At,
  Top['context'],
  WaitingParser<Stage, Top['node'], From, Done, Top['context'], Top['below']>,
  Far,
  Successor<Count>
>;

type LeaveConverted<Result, At extends string, Below extends Indexed, Far, Count extends string> =
  Failed<Result> extends true ? ParseEnded<'failed', Result>
  : Leave<SuccessesIfAny<Result>, At, Below, Far, Successor<Count>>;

type Leave<X, At extends string, Top extends Indexed, Far, Count extends string, Stage = Top['stage']> =
  Count extends 'end' ? PausedAtLeave<X, At, Top, Far>
  : Stage extends 'separator' ? GoOn<Top, 'parser', 'item', Top['at'], Top['done'], At, Far, Count>
  : Stage extends 'item' | 'many' ?
    At extends Top['at'] ? Abort<typeof readsNothing>
    : IsFull<Top['done']> extends true ? ParseEnded<'too long', never>
    : Stage extends 'item' ? GoOn<Top, 'separator', 'separator', At, WithItem<Top['done'], X>, At, Far, Count>
    : GoOn<Top, 'parser', 'many', At, WithItem<Top['done'], X>, At, Far, Count>
  : Stage extends 'token' ? Leave<X, AfterSpaces<At>, Top['below'], Far, Successor<Count>>
  : Stage extends 'seq' ?
    NextPart<Top['node'], [...Top['done'], X], At, Top['context'], Top['below'], Far, Successor<Count>>
  : Stage extends 'open' ? GoOn<Top, 'parser', 'inside', 0, 0, At, Far, Count>
  : Stage extends 'inside' ?
    AfterBracket<Top['node']['close'], At> extends string ?
      Leave<X, AfterBracket<Top['node']['close'], At>, Top['below'], Far, Successor<Count>>
    : GoOn<Top, 'close', 'close', 0, X, At, Far, Count>
  : Stage extends 'close' ? Leave<Top['done'], At, Top['below'], Far, Successor<Count>>
  : Stage extends 'first item' ? GoOn<Top, 'separator', 'separator', At, WithItem<NoItems, X>, At, Far, Count>
  : Stage extends 'oneOf' | 'optional' ? Leave<X, At, Top['below'], Far, Successor<Count>>
  : Stage extends 'convert' ?
    LeaveConverted<Call1<Top['node']['operation'] & Top['context']['scope'], X>, At, Top['below'], Far, Count>
  : Stage extends 'first operand' ? GoOn<Top, 'separator', 'operator', At, X, At, Far, Count>
  : Stage extends 'operator' ?
    GoOn<Top, 'parser', 'operand', Top['at'], ChainSoFar<Top['done'], X>, At, Far, Count>
  : Stage extends 'operand' ?
    At extends Top['at'] ?
      Abort<typeof readsNothing>
    : NextOperator<
        CallWith<
          Top['node']['operation'] & Top['context']['scope'],
          [Top['done']['left'], Top['done']['operator'], X]
        >,
        At,
        Top,
        Far,
        Count
      >
  : Stage extends 'notAhead' ?
    Backtrack<
      Top['below'],
      AfterMiss<Far, Top['at'], OtherThan<Top['node']['parser']>, Top['context']['report']>,
      Successor<Count>
    >
  : At extends '' ? ParseEnded<'parsed', X>
  : ParseEnded<'missed', AfterMiss<Far, At, typeof endOfText, Top['context']['report']>>;

/** The left side of a chain, and the operator after it. */
interface ChainSoFar<Left, Operator> {
  left: Left;
  operator: Operator;
}

type NextOperator<Result, At extends string, Top extends Indexed, Far, Count extends string> =
  Failed<Result> extends true ? ParseEnded<'failed', Result>
  : GoOn<Top, 'separator', 'operator', At, SuccessesIfAny<Result>, At, Far, Count>;

type Backtrack<Top extends Indexed, Far, Count extends string, Stage = Top['stage']> =
  Count extends 'end' ? PausedAtBacktrack<Top, Far>
  : Stage extends 'separator' | 'item' | 'first item' | 'many' ?
    Leave<AllItems<Top['done']>, Top['at'], Top['below'], Far, Successor<Count>>
  : Stage extends 'oneOf' ?
    NextChoice<Top['node'], Top['at'], Top['context'], Top['below'], Far, Successor<Count>>
  : Stage extends 'optional' ? Leave<Top['node']['fallback'], Top['at'], Top['below'], Far, Successor<Count>>
  : Stage extends 'operator' ? Leave<Top['done'], Top['at'], Top['below'], Far, Successor<Count>>
  : Stage extends 'operand' ? Leave<Top['done']['left'], Top['at'], Top['below'], Far, Successor<Count>>
  : Stage extends 'notAhead' ? Leave<undefined, Top['at'], Top['below'], Far, Successor<Count>>
  : Stage extends 'bottom' ? ParseEnded<'missed', Far>
  : Backtrack<Top['below'], Far, Successor<Count>>;

/** Goes on after each pause, for 500 rounds of a hundred steps. */
type ToTheEnd<State extends Indexed, Rounds extends string = ''> =
  State['how'] extends 'paused' ?
    Rounds extends TenTimes<TenTimes<'|||||'>> ?
      ParseEnded<'too long', never>
    : ToTheEnd<State['next'], `${Rounds}|`>
  : State;

/** How the parse of the text `S` by `P` ends. */
export interface ParsePass<in out P, in out S extends string, in out Context extends Indexed, in out Far> {
  end: ToTheEnd<PausedAtEnter<P, S, Context, Bottom<Context>, Far>>;
}
