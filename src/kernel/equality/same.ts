import type { MayEqual } from './may-equal.js';
import type { SameType } from './same-type.js';

/** How elements are compared: by identity among types, and by content among values. */
export type Same<A, B, In> = In extends 'values' ? MayEqual<A, B> : SameType<A, B>;
