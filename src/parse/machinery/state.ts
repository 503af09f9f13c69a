import type { Successor } from '../../kernel/tuple/cursor.js';
import type { Indexed, Tuple } from '../../kernel/type/basic.js';

// What the type of a parse remembers. The machine reads these by key and never tests one with `extends`, for which the
// compiler would walk the whole stack.

/** A parser that waits for one of its parts. `At` is the text to go back to, and `Done` what it has so far. */
export interface WaitingParser<Stage, Node, At, Done, Context, Below> {
  stage: Stage;
  node: Node;
  at: At;
  done: Done;
  context: Context;
  below: Below;
}

export interface Bottom<Context> {
  stage: 'bottom';
  context: Context;
}

/** What holds for a parser and all inside it. `Entered` are the rules that began at `EnteredAt`, and are not done. */
export interface ParseContext<Rules, Entered, EnteredAt, Report, Scope> {
  rules: Rules;
  entered: Entered;
  enteredAt: EnteredAt;
  report: Report;
  /** The scope of the lambdas, which says their world. */
  scope: Scope;
}

export type Reporting<Context extends Indexed, Report> = ParseContext<
  Context['rules'],
  Context['entered'],
  Context['enteredAt'],
  Report,
  Context['scope']
>;

/**
 * A first pass only finds how far the parse gets: its report is `'position'`. If it fails, a second lists what would have
 * matched there, at the text `Target`. `Label` is the outermost name that began there. Inside `NotAhead` the report is
 * `'quiet'`.
 */
export interface ExpectedAt<Target = string, Label = string | undefined> {
  target: Target;
  label: Label;
}

type WithExpected<All, Expected> =
  All extends string[] ?
    Expected extends All[number] ?
      All
    : [...All, Expected]
  : never;

/** `Far` after a miss at the text `At`. In the first pass it is the shortest such text, and in the second the list. */
export type AfterMiss<Far, At extends string, Expected, Report> =
  Report extends 'position' ?
    Far extends `${string}${At}` ?
      At
    : Far
  : Report extends ExpectedAt<At> ?
    WithExpected<Far, Report['label'] extends string ? Report['label'] : Expected>
  : Far;

/** The results of a repetition. They gather by hundreds, as each length of tuple is work for the compiler. */
export interface Items<Earlier extends Tuple, Recent extends Tuple, Count extends string> {
  earlier: Earlier;
  recent: Recent;
  count: Count;
}

export type NoItems = Items<[], [], '0'>;

export type WithItem<So extends Indexed, X> =
  So['count'] extends '99' ? Items<[...So['earlier'], ...So['recent'], X], [], '0'>
  : Items<So['earlier'], [...So['recent'], X], Successor<So['count']>>;

export type AllItems<So extends Indexed> = [...So['earlier'], ...So['recent']];

export type IsFull<So extends Indexed> =
  So['count'] extends '99' ?
    So['earlier']['length'] extends 9900 ?
      true
    : false
  : false;
