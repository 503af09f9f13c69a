import { equalTo, record, type EqualTo } from 'typefold';
import { test } from 'vitest';
import { declared, wide } from '../support/check.js';

enum Side {
  Left,
}
enum Named {
  Left = 'left',
}
enum Computed {
  Three = 'abc'.length,
}

test('a numeric enum has its reverse mapping too', () => {
  declared<('Left' | `${number}`)[]>()(record.keys(Side), ['0', 'Left']);
  declared<(Side | string)[]>()(record.values(Side), ['Left', Side.Left]);
  declared<'Left'[]>()(record.keys(Named), ['Left']);
});

test('a computed member may equal any number', () => {
  wide<EqualTo<Computed, 3>, boolean>()(equalTo(Computed.Three, 3), true);
});
