export { fromEntries } from './from-entries.js';
export type { FromEntries } from './from-entries.js';
export { mapKeys, mapKeysDeep } from './map-keys.js';
export type { MapKeys, MapKeysDeep } from './map-keys.js';
export { mapValues } from './map-values.js';
export type { MapValues } from './map-values.js';
