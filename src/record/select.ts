// What picking and omitting share.
import type { NamedKeys, WideKeys } from '../kernel/key.js';

type SurelyKept<Key, Keep> =
  true extends Keep ?
    false extends Keep ?
      WideKeys<Key>
    : Key
  : never;

type PerhapsKept<Key, Keep> = boolean extends Keep ? NamedKeys<Key> : never;

type Parts<O, Keep extends Record<keyof O, unknown>> = {
  [Key in keyof O as SurelyKept<Key, Keep[Key]>]: O[Key];
} & { [Key in keyof O as PerhapsKept<Key, Keep[Key]>]?: O[Key] };

/** The members of `O` for which `Keep` has `true`. Where it has `boolean` they become optional. */
export type Selected<O, Keep> = Keep extends Record<keyof O, unknown> ? Parts<O, Keep> : never;
