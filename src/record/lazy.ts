export { lazyFromEntries as fromEntries, type LazyFromEntries as FromEntries } from './from-entries.js';
export { lazyMapKeys as mapKeys, type LazyMapKeys as MapKeys } from './map-keys.js';
export { lazyMapKeysDeep as mapKeysDeep, type LazyMapKeysDeep as MapKeysDeep } from './map-keys.js';
export { lazyMapValues as mapValues, type LazyMapValues as MapValues } from './map-values.js';
