// The compiler stops after 1,000 tail calls, so a loop over a tuple is two loops: one over the hundreds of
// the index and one over its last two digits. Both count with `Successor`, whose few results stay cached.
// A loop takes the tuple's keys as a parameter, because the compiler builds `keyof T` anew wherever it is written.

interface NextDigit extends Record<string, string> {
  '': '1';
  0: '1';
  1: '2';
  2: '3';
  3: '4';
  4: '5';
  5: '6';
  6: '7';
  7: '8';
  8: '9';
  9: '10';
}

/** Counts from `''`, `'0'` or `'00'` to `'99'`, and then gives `'end'`, which is part of no index. */
export type Successor<Digits extends string> =
  Digits extends '' | '0' | '1' | '2' | '3' | '4' | '5' | '6' | '7' | '8' | '9' ? NextDigit[Digits]
  : Digits extends '99' ? 'end'
  : Digits extends `${infer Tens}9` ? `${NextDigit[Tens]}0`
  : Digits extends `${infer Tens}${infer Units}` ? `${Tens}${NextDigit[Units]}`
  : never;

/** The last digits of the first index in a hundred. */
export type FirstUnits<Hundreds> = Hundreds extends '' ? '0' : '00';
