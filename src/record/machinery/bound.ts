// What generic callers see of a dictionary, such as a `Record<string, T>`. Of any other object they see less, as it may be
// an instance, whose methods are neither listed nor copied.

export type DictionaryValue<O> = string extends keyof O ? O[keyof O & string] : unknown;

/** The bound of a copy of `O` that holds an `X` under each key. */
export type DictionaryBound<O, X> = object & (string extends keyof O ? Record<string, X> : unknown);

/** The bound of an object that holds an `X` under some of `Keys`. */
export type KeyedBound<Keys, X> = object &
  ([Keys] extends [string] ?
    string extends Keys ?
      Record<string, X>
    : unknown
  : unknown) &
  Partial<Record<Keys & PropertyKey, X>>;
