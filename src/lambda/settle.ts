// The state of a loop that runs an unknown number of times. It is widened until one more step adds nothing to it:
// counting up from 0 gives `0 | 1`, and then settles at `number`.
import type { Failed, Successes } from '../kernel/failure/failure.js';
import type { Unnested } from '../kernel/sequence/nested-view.js';
import type { Stepped } from '../kernel/sequence/step.js';
import type { Unsized, Widened } from '../kernel/sequence/widen.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Call1 } from './call.js';

type NextStates<State, Step> = State extends unknown ? Successes<Call1<Step, State>> : never;

/** The last resort: a state that each step wraps in one more view is a `NestedView`. Any other is `unknown`. */
type SettledAsViews<State, Step, Flat = Unnested<State>> =
  [Extract<State, Stepped>] extends [never] ? unknown
  : [Unnested<NextStates<Flat, Step>>] extends [Flat] ? Flat
  : unknown;

/** For each round, the state to try next and the round that follows. Each forgets a little more. */
interface SettlingRounds<State> {
  exact: [State, 'unsized'];
  unsized: [Unsized<State>, 'widened'];
  widened: [Widened<State>, 'last'];
  last: [Unsized<Widened<State>>, 'lost'];
  lost: [];
}

type SettlingRound = keyof SettlingRounds<never>;

/** The compiler takes `number` for a member of any numeric enum, but not its spelling for theirs. */
type IsWithin<Next, State> =
  [Next] extends [State] ?
    number extends Next ?
      `${number}` extends NumberSpellings<State> ?
        true
      : false
    : true
  : false;

type NumberSpellings<State> =
  State extends number ? `${State}`
  : number extends State ? string
  : never;

type Settling<State, Step, Now extends SettlingRound, Next = NextStates<State, Step>> =
  IsAny<Next> extends true ? Next
  : IsWithin<Next, State> extends true ? State
  : SettlingRounds<State | Next>[Now] extends [infer Wider, infer Later extends SettlingRound] ?
    Settling<Wider, Step, Later>
  : SettledAsViews<State | Next, Step>;

/** A type that holds `State` after any number of applications of `Step`. */
export type Settled<State, Step> = Failed<State> extends true ? State : Settling<State, Step, 'exact'>;
