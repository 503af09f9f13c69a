// What picking and omitting share.
import type { KeyName, NamedKeys, WideKeys } from '../../kernel/type/key.js';

type SurelyKept<Key, Keep> =
  true extends Keep ?
    false extends Keep ?
      WideKeys<Key>
    : Key
  : never;

type PerhapsKept<Key, Keep> = boolean extends Keep ? NamedKeys<Key> : never;

type SelectedMembers<O, Keep extends Record<keyof O, unknown>> = {
  [Key in keyof O as SurelyKept<Key, Keep[Key]>]: O[Key];
} & { [Key in keyof O as PerhapsKept<Key, Keep[Key]>]?: O[Key] };

/** The members of `O` for which `Keep` has `true`. Where it has `boolean` they become optional. */
export type ChosenMembers<O, Keep> = Keep extends Record<keyof O, unknown> ? SelectedMembers<O, Keep> : never;

/** What generic callers see of `O` without the members that may have one of the `Names`. */
export type Lacking<O, Names> = {
  [Key in keyof O as KeyName<Key> & Names extends never ? Key : never]: O[Key];
};
