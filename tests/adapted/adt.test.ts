import {
  adaptAdt,
  adaptAssocAdt,
  assign,
  begin,
  front,
  next,
  toTuple,
  type Adapted,
  type ToTuple,
} from 'typefold';
import { expect, test } from 'vitest';
import { declared, same, throws, wide, wrong } from '../support/check.js';

class Box<T> {
  #content: T;
  #label = 'box';
  constructor(content: T) {
    this.#content = content;
  }
  getContent() {
    return this.#content;
  }
  setContent(content: T) {
    this.#content = content;
  }
  getLabel() {
    return this.#label;
  }
  setLabel(label: string) {
    this.#label = label;
  }
}

test('methods are given by name', () => {
  const box = new Box(1);
  const members = adaptAdt<Box<unknown>>()(['getContent', 'setContent'], ['getLabel'])(box);
  same<typeof members, Adapted<Box<number>, [['getContent', 'setContent'], ['getLabel']]>>();
  assign(begin(members), 2);
  wide<ToTuple<typeof members>, [number, string]>()(toTuple(members), [2, 'box']);
  expect(box.getContent()).toBe(2);
  throws(() => assign(next(begin(members)), 'crate'), 'Assign: the element cannot be changed');
});

test('getters and setters may be functions', () => {
  const box = new Box(1);
  const members = adaptAdt<Box<number>>()(
    [(box) => box.getContent() * 100, (box, cents) => box.setContent(cents / 100)],
    [(box) => box.getLabel(), 'setLabel'],
  )(box);
  assign(begin(members), 250);
  assign(next(begin(members)), 'till');
  declared<[number, string]>()(toTuple(members), [250, 'till']);
  expect(box.getContent()).toBe(2.5);
});

test('given types reach the setter', () => {
  const members = adaptAdt<Box<number>, [string]>()([
    'getLabel',
    (box, label) => {
      same<typeof label, string>();
      box.setLabel(label.trim());
    },
  ])(new Box(1));
  assign(begin(members), ' crate ');
  declared<string>()(front(members), 'crate');
});

test('accessors that do not fit do not compile', () => {
  const adapt = adaptAdt<Box<number>>();
  // @ts-expect-error -- misspelt
  adapt(['getLable']);
  // @ts-expect-error -- a setter is no getter
  adapt(['setLabel']);
  // @ts-expect-error -- the getter gives a number, and the setter takes a string
  adapt(['getContent', 'setLabel']);
  // @ts-expect-error -- the same, with functions
  adapt([(box) => box.getContent(), (box, label: string) => box.setLabel(label)]);
  // @ts-expect-error -- the label is no number
  adaptAdt<Box<number>, [number]>()(['getLabel']);
});

test('wrong arguments', () => {
  const adapt = adaptAdt<Box<number>>();
  throws(() => adapt(wrong('getLabel')), 'AdaptAdt: expected [getter, setter?], got a string');
  throws(() => adapt(wrong(['getLabel', null])), 'AdaptAdt: expected a function or a method name, got null');
  throws(() => front(adapt(['getLabel'])(wrong({}))), 'AdaptAdt: there is no method getLabel');
  throws(
    () => adaptAssocAdt<Box<number>>()(wrong(['getLabel'])),
    'AdaptAssocAdt: expected [getter, setter, key], got an array',
  );
});
