// The compiler stops after 1,000 tail calls, so a loop over a tuple is two loops: one over the hundreds of the
// index and one over its last two digits. Both count with `Successor`, and the index is `${Hundreds}${Units}`: 7
// is `''` and `'7'`, and 207 is `'2'` and `'07'`.
// A loop takes the tuple's keys as a parameter, because the compiler builds `keyof T` anew wherever it is written.

// Written out, as computing an entry would cost as much as a whole step of a fold.
// prettier-ignore
interface SuccessorTable extends Record<string, string> {
  '': '1'; 0: '1'; 1: '2'; 2: '3'; 3: '4'; 4: '5'; 5: '6'; 6: '7'; 7: '8'; 8: '9'; 9: '10';
  '00': '01'; '01': '02'; '02': '03'; '03': '04'; '04': '05'; '05': '06'; '06': '07'; '07': '08'; '08': '09'; '09': '10';
  10: '11'; 11: '12'; 12: '13'; 13: '14'; 14: '15'; 15: '16'; 16: '17'; 17: '18'; 18: '19'; 19: '20';
  20: '21'; 21: '22'; 22: '23'; 23: '24'; 24: '25'; 25: '26'; 26: '27'; 27: '28'; 28: '29'; 29: '30';
  30: '31'; 31: '32'; 32: '33'; 33: '34'; 34: '35'; 35: '36'; 36: '37'; 37: '38'; 38: '39'; 39: '40';
  40: '41'; 41: '42'; 42: '43'; 43: '44'; 44: '45'; 45: '46'; 46: '47'; 47: '48'; 48: '49'; 49: '50';
  50: '51'; 51: '52'; 52: '53'; 53: '54'; 54: '55'; 55: '56'; 56: '57'; 57: '58'; 58: '59'; 59: '60';
  60: '61'; 61: '62'; 62: '63'; 63: '64'; 64: '65'; 65: '66'; 66: '67'; 67: '68'; 68: '69'; 69: '70';
  70: '71'; 71: '72'; 72: '73'; 73: '74'; 74: '75'; 75: '76'; 76: '77'; 77: '78'; 78: '79'; 79: '80';
  80: '81'; 81: '82'; 82: '83'; 83: '84'; 84: '85'; 85: '86'; 86: '87'; 87: '88'; 88: '89'; 89: '90';
  90: '91'; 91: '92'; 92: '93'; 93: '94'; 94: '95'; 95: '96'; 96: '97'; 97: '98'; 98: '99'; 99: 'end';
}

/** Counts from `''`, `'0'` or `'00'` to `'99'`, and then gives `'end'`, which is part of no index. */
export type Successor<Digits extends string> = SuccessorTable[Digits];

/** The last digits of the first index in a hundred. */
export type FirstUnits<Hundreds> = Hundreds extends '' ? '0' : '00';

/** A string ten times over. A loop limits its rounds by taking one character a round from such a string. */
export type TenTimes<S extends string> = `${S}${S}${S}${S}${S}${S}${S}${S}${S}${S}`;
