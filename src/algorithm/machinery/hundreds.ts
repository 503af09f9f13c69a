/** The hundred that a position is in: `'0'` for `'99'`, and `'12'` for `'1234'`. */
export type HundredOf<Position> =
  Position extends `${infer A}${infer B}${number}${infer Fourth}` ?
    Fourth extends '' ?
      A
    : `${A}${B}`
  : '0';

/** A position within its hundred: `'4'` for `'1204'`. */
export type PlaceIn<Position, Hundred extends string> =
  Hundred extends '0' ? Position
  : Position extends `${Hundred}0${infer Units}` ? Units
  : Position extends `${Hundred}${infer Place}` ? Place
  : never;
