// The parsers that read text themselves.

/**
 * Reads the text `S`, and gives it. A plain string does the same wherever a parser is wanted.
 * @example
 * Parse<Literal<'let'>, 'let'> // 'let'
 * parse(literal('let'), 'let') // 'let'
 */
export interface Literal<S extends string> {
  readonly kind: 'literal';
  readonly text: S;
}

export function literal<S extends string>(text: S): Literal<S> {
  return { kind: 'literal', text };
}

/**
 * Reads one or more of the characters in `Set`, and gives the text.
 * @example
 * Parse<Chars<'01'>, '101'> // '101'
 * parse(chars('01'), '101') // '101'
 */
export interface Chars<Set extends string> {
  readonly kind: 'chars';
  readonly text: Set;
}

export function chars<Set extends string>(set: Set): Chars<Set> {
  return { kind: 'chars', text: set };
}

/**
 * Reads one or more characters that are not in `Set`, and gives the text.
 * @example
 * Parse<CharsExcept<'/'>, 'users'> // 'users'
 * parse(charsExcept('/'), 'users') // 'users'
 */
export interface CharsExcept<Set extends string> {
  readonly kind: 'charsExcept';
  readonly text: Set;
}

export function charsExcept<Set extends string>(set: Set): CharsExcept<Set> {
  return { kind: 'charsExcept', text: set };
}

/**
 * Reads up to the next `S`, or else to the end, and gives the text, which may be empty. It never fails.
 * @example
 * Parse<Seq<[Until<'--'>, '--']>, 'a-b--'> // ['a-b', '--']
 * parse(seq([until('--'), '--']), 'a-b--') // ['a-b', '--']
 */
export interface Until<S extends string> {
  readonly kind: 'until';
  readonly text: S;
}

export function until<S extends string>(text: S): Until<S> {
  return { kind: 'until', text };
}

/**
 * Reads a string between two of the character `Quote`, and gives its content. The escapes are JSON's: a backslash before
 * the quote, a backslash, `/`, `b`, `f`, `n`, `r`, `t`, or `u` and four hexadecimal digits, for which the type is
 * `string`. A control character, such as a line end, has to be escaped.
 * @example
 * Parse<Quoted<'"'>, '"a\\tb"'> // 'a\tb'
 * parse(quoted('"'), '"a\\tb"') // 'a\tb'
 */
export interface Quoted<Quote extends string> {
  readonly kind: 'quoted';
  readonly text: Quote;
}

export function quoted<Quote extends string>(quote: Quote): Quoted<Quote> {
  return { kind: 'quoted', text: quote };
}

/**
 * Reads an ASCII letter or `_`, and then any number of those and of digits. Gives the text.
 * @example
 * Parse<Identifier, 'row_2'> // 'row_2'
 * parse(identifier, 'row_2') // 'row_2'
 */
export interface Identifier {
  readonly kind: 'identifier';
}

export const identifier: Identifier = { kind: 'identifier' };

/**
 * Reads digits after an optional `-`, and gives the number.
 * @example
 * Parse<Integer, '-042'> // -42
 * parse(integer, '-042') // -42
 */
export interface Integer {
  readonly kind: 'integer';
}

export const integer: Integer = { kind: 'integer' };

/**
 * Reads a number as JSON writes it, and gives the number. The type is `number` where JavaScript would spell it with
 * other digits, as for `1e3`.
 * @example
 * Parse<Decimal, '-1.50'> // -1.5
 * parse(decimal, '-1.50') // -1.5
 */
export interface Decimal {
  readonly kind: 'decimal';
}

export const decimal: Decimal = { kind: 'decimal' };

/**
 * Reads any white space, perhaps none, and gives the text.
 * @example
 * Parse<Seq<[Spaces, 'a']>, '  a'> // ['  ', 'a']
 * parse(seq([spaces, 'a']), '  a') // ['  ', 'a']
 */
export interface Spaces {
  readonly kind: 'spaces';
}

export const spaces: Spaces = { kind: 'spaces' };
