/**
 * Wrap it around a mapped type with an `as` clause. Each time that a member of one is read, the compiler renames
 * all its keys again to see if it is generic. In an intersection with `object` first, it skips that.
 */
export type CheapToRead<Renamed> = object & Renamed;

/** One object type with the members of `O`, which hovers without the name of an alias. */
export type Flat<O> = O extends unknown ? { [Key in keyof O]: O[Key] } : never;
