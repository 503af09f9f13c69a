import type { Failure } from '../kernel/failure/failure.js';
import type { Attempt, Known } from '../kernel/operation/outcome.js';
import { computed, type World } from '../kernel/operation/world.js';
import type { Successor } from '../kernel/tuple/cursor.js';
import type { Optional } from '../kernel/type/inference.js';
import type { IsAny } from '../kernel/type/tests.js';
import type { Whitespace } from './machinery/character.js';
import type { LastRound, WithinLimit } from './machinery/limit.js';
import { asString, type Needle, type Text } from './machinery/operand.js';

type TrimSide = 'start' | 'end';

type StrippedStart<S, Pad extends string, Count extends string = '0'> =
  Count extends 'end' ? S
  : S extends `${Pad}${infer Rest}` ? StrippedStart<Rest, Pad, Successor<Count>>
  : S;

type StrippedEnd<S, Pad extends string, Count extends string = '0'> =
  Count extends 'end' ? S
  : S extends `${infer Rest}${Pad}` ? StrippedEnd<Rest, Pad, Successor<Count>>
  : S;

/** Strips a hundred pads a round. The state is `[text]`, and at the end the text alone: see machinery/limit.ts. */
type StripLoop<State, Pad extends string, At, Rounds extends string = ''> =
  State extends [infer S] ?
    S extends (At extends 'start' ? `${Pad}${string}` : `${string}${Pad}`) ?
      Rounds extends LastRound ?
        State
      : StripLoop<[At extends 'start' ? StrippedStart<S, Pad> : StrippedEnd<S, Pad>], Pad, At, `${Rounds}|`>
    : S
  : State;

type StrippedAt<S, Pad extends string, At> =
  S extends string ? StripLoop<StripLoop<[S], Pad, At>, Pad, At> : S;

type StrippedSides<S, Pad extends string, Sides> =
  TrimSide extends Sides ? StrippedAt<StrippedAt<S, Pad, 'start'>, Pad, 'end'> : StrippedAt<S, Pad, Sides>;

/** `undefined` stands for whitespace. */
type Padding<Pad, Name extends string> =
  [Pad] extends [never] ? Needle<Pad, Name>
  : IsAny<Pad> extends true ? string
  : Pad extends undefined ? undefined
  : Needle<Pad, Name>;

type EachTrimmed<S, Pad, Sides> =
  S extends string ?
    Pad extends Failure ? Pad
    : string extends S | Pad ? string
    : Pad extends '' ? S
    : StrippedSides<S, Pad extends string ? Pad : Whitespace, Sides>
  : S;

type AttemptTrim<S, Pad, Sides extends TrimSide, Name extends string, In> = Attempt<
  WithinLimit<EachTrimmed<Text<S, Name>, Padding<Pad, Name>, Sides>, Name, 'pads', In, string>,
  S,
  Pad
>;

function withoutStart(name: string, text: unknown, padding: unknown): string {
  const whole = asString(name, text);
  if (padding === undefined) return whole.trimStart();
  const pad = asString(name, padding);
  let start = 0;
  while (pad !== '' && whole.startsWith(pad, start)) start += pad.length;
  return whole.slice(start);
}

function withoutEnd(name: string, text: unknown, padding: unknown): string {
  const whole = asString(name, text);
  if (padding === undefined) return whole.trimEnd();
  const pad = asString(name, padding);
  let end = whole.length;
  while (pad !== '' && whole.endsWith(pad, end)) end -= pad.length;
  return whole.slice(0, end);
}

/**
 * The string without whitespace at its start, or without the repeats of `Pad` there.
 * @example
 * text.TrimStart<' a '> // 'a '
 * text.trimStart('007', '0') // '7'
 */
export type TrimStart<S, Pad = undefined, In extends World = 'types'> =
  AttemptTrim<S, Pad, 'start', 'text.TrimStart', In> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? TrimStart<S, Pad>
    : string
  : never;

export function trimStart<S extends string, Pad extends string | undefined = undefined>(
  text: S,
  ...[pad]: Optional<Pad>
): TrimStart<S, Pad, 'values'> {
  return computed(withoutStart('text.TrimStart', text, pad));
}

/**
 * The string without whitespace at its end, or without the repeats of `Pad` there.
 * @example
 * text.TrimEnd<' a '> // ' a'
 * text.trimEnd('a//', '/') // 'a'
 */
export type TrimEnd<S, Pad = undefined, In extends World = 'types'> =
  AttemptTrim<S, Pad, 'end', 'text.TrimEnd', In> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? TrimEnd<S, Pad>
    : string
  : never;

export function trimEnd<S extends string, Pad extends string | undefined = undefined>(
  text: S,
  ...[pad]: Optional<Pad>
): TrimEnd<S, Pad, 'values'> {
  return computed(withoutEnd('text.TrimEnd', text, pad));
}

/**
 * The string without whitespace at either end, or without the repeats of `Pad` there. The start goes first.
 * @example
 * text.Trim<' a '> // 'a'
 * text.trim('/a/b/', '/') // 'a/b'
 */
export type Trim<S, Pad = undefined, In extends World = 'types'> =
  AttemptTrim<S, Pad, TrimSide, 'text.Trim', In> extends infer Done ?
    Done extends Known ? Done['result']
    : In extends 'values' ? Trim<S, Pad>
    : string
  : never;

export function trim<S extends string, Pad extends string | undefined = undefined>(
  text: S,
  ...[pad]: Optional<Pad>
): Trim<S, Pad, 'values'> {
  return computed(withoutEnd('text.Trim', withoutStart('text.Trim', text, pad), pad));
}
