export { create } from './create.js';
export type { Create } from './create.js';
export { entries, keys, values } from './entries.js';
export type { Entries, Keys, Values } from './entries.js';
export { fromEntries } from './from-entries.js';
export type { FromEntries } from './from-entries.js';
export { get } from './get.js';
export type { Get } from './get.js';
export { mapKeys, mapKeysDeep } from './map-keys.js';
export type { MapKeys, MapKeysDeep } from './map-keys.js';
export { mapValues } from './map-values.js';
export type { MapValues } from './map-values.js';
export { merge } from './merge.js';
export type { Merge } from './merge.js';
export type {
  Mutable,
  MutableDeep,
  Partial,
  PartialDeep,
  Readonly,
  ReadonlyDeep,
  Required,
  RequiredDeep,
} from './modifiers.js';
export { paths } from './paths.js';
export type { Paths } from './paths.js';
export { omitBy, pickBy } from './pick-by.js';
export type { OmitBy, PickBy } from './pick-by.js';
export { omit, pick } from './pick.js';
export type { Omit, Pick } from './pick.js';
export type { Record } from './record.js';
export { update } from './update.js';
export type { Update } from './update.js';
