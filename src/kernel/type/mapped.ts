/**
 * A mapped type with an `as` clause, made cheap to read. On each read of a bare one the compiler renames all its
 * keys again, to see if it is generic. In an intersection it stops at the first member.
 */
export type CheapToRead<Renamed> = object & Renamed;

/** One object type with the members of `O`, which hovers without the name of an alias. */
export type Flat<O> = O extends unknown ? { [Key in keyof O]: O[Key] } : never;
