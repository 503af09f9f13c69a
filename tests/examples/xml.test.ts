import * as xml from '../../examples/05-tuple-to-xml.js';
import { expect, test } from 'vitest';
import { check } from '../support/check.js';

test('tuple to XML', () => {
  expect(xml.everything).toBe('<number>1</number><string>x</string><string>howdy</string>');
  expect(xml.withMarkup).toBe('<string>1 &lt; 2 &amp; 3 &gt; 2</string>');
  check<xml.Strings>()(xml.strings, ['x', 'howdy']);
  expect(xml.onlyStrings).toBe('<string>x</string><string>howdy</string>');
});
