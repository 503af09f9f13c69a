import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Glued } from './join.js';
import { joinedText, partsOf, type Batch, type FirstBatch } from './machinery/batch.js';
import type { LastRound, WithinLimit } from './machinery/limit.js';
import { asString, type Needle, type Text } from './machinery/operand.js';

/** The state is `[rest, done]`, and at the end the text alone. It is called twice: see machinery/limit.ts. */
type ReplaceLoop<State, Old extends string, New extends string, Rounds extends string = ''> =
  Rounds extends LastRound ? State
  : State extends [infer S extends string, infer Done extends string] ?
    FirstBatch<S, Old> extends Batch<infer Parts, infer Rest> ?
      Glued<Parts, New> extends infer Next extends string ?
        Rest extends string ?
          ReplaceLoop<[Rest, `${Done}${Next}${New}`], Old, New, `${Rounds}|`>
        : `${Done}${Next}`
      : never
    : never
  : State;

type ReplacedAll<S, Old extends string, New extends string> = ReplaceLoop<
  ReplaceLoop<[S, ''], Old, New>,
  Old,
  New
>;

/** The empty string occurs before each character, and at the end. */
type ReplacedEmpty<S extends string, New extends string> =
  S extends '' ? New
  : ReplacedAll<S, '', New> extends infer Inner extends string ? `${New}${Inner}${New}`
  : [S];

type ReplacedText<S, Old, New> =
  S extends string ?
    Old extends string ?
      New extends string ?
        string extends S | Old | New ? string
        : Old extends '' ? ReplacedEmpty<S, New>
        : ReplacedAll<S, Old, New>
      : New
    : Old
  : S;

/**
 * The string with every `Old` replaced by `New`, which is taken literally: `$&` means nothing.
 * @example
 * text.Replace<'a.b.c', '.', '/'> // 'a/b/c'
 * text.replace('a.b', '.', '$&') // 'a$&b'
 */
export type Replace<S, Old, New, In extends World = 'types'> =
  Attempt<
    WithinLimit<
      ReplacedText<Text<S, 'text.Replace'>, Needle<Old, 'text.Replace'>, Text<New, 'text.Replace'>>,
      'text.Replace',
      'parts',
      In,
      string
    >,
    S,
    Old,
    New
  > extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Replace<S, Old, New>
    : string
  : never;

export function replace<S extends string, Old extends string, New extends string>(
  text: S,
  old: Old,
  replacement: New,
): Replace<S, Old, New, 'values'> {
  const parts = partsOf(asString('text.Replace', text), asString('text.Replace', old));
  const between = asString('text.Replace', replacement);
  return computed(joinedText('text.Replace', old === '' ? ['', ...parts, ''] : parts, between));
}
