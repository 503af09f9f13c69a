import type { Attempt, Outcome } from '../kernel/operation/outcome.js';
import { computed } from '../kernel/operation/world.js';
import { asString, type Needle, type Text } from './machinery/operand.js';

type FirstReplaced<S, Old, New> =
  S extends string ?
    Old extends string ?
      New extends string ?
        string extends S | Old ? string
        : Old extends '' ? `${New}${S}`
        : S extends `${infer Before}${Old}${infer After}` ? `${Before}${New}${After}`
        : S
      : New
    : Old
  : S;

/**
 * The string with its first `Old` replaced by `New`, which is taken literally: `$&` means nothing.
 * @example
 * text.ReplaceFirst<'a.b.c', '.', '/'> // 'a/b.c'
 * text.replaceFirst('a.b.c', '.', '/') // 'a/b.c'
 */
export type ReplaceFirst<S, Old, New> =
  Attempt<
    FirstReplaced<
      Text<S, 'text.ReplaceFirst'>,
      Needle<Old, 'text.ReplaceFirst'>,
      Text<New, 'text.ReplaceFirst'>
    >,
    S,
    Old,
    New
  > extends infer Done ?
    Outcome<Done, string>
  : never;

export function replaceFirst<S extends string, Old extends string, New extends string>(
  text: S,
  old: Old,
  replacement: New,
): ReplaceFirst<S, Old, New> {
  const [whole, part, between] = [text, old, replacement].map((each) => asString('text.ReplaceFirst', each));
  return computed(whole.replace(part, () => between));
}
