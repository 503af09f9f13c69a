import { text } from 'typefold';
import { test } from 'vitest';
import { check } from '../support/check.js';

test('the word cases agree on what a word is', () => {
  check<text.Words<' parseHTML5_page-x'>>()(text.words(' parseHTML5_page-x'), [
    'parse',
    'HTML5',
    'page',
    'x',
  ]);
  check<text.Words<'__'>>()(text.words('__'), []);
  check<text.PascalCase<'XMLHttp request'>>()(text.pascalCase('XMLHttp request'), 'XmlHttpRequest');
  check<text.ConstantCase<'maxRetries2'>>()(text.constantCase('maxRetries2'), 'MAX_RETRIES2');
});

test('ReplaceFirst takes its replacement literally', () => {
  check<text.ReplaceFirst<'a.b.c', '.', '$&'>>()(text.replaceFirst('a.b.c', '.', '$&'), 'a$&b.c');
  check<text.ReplaceFirst<'ab', '', '-'>>()(text.replaceFirst('ab', '', '-'), '-ab');
  check<text.ReplaceFirst<'ab', 'c', '-'>>()(text.replaceFirst('ab', 'c', '-'), 'ab');
});

test('IndexOf counts code points', () => {
  check<text.IndexOf<'😀a😀b', '😀b'>>()(text.indexOf('😀a😀b', '😀b'), 2);
  check<text.IndexOf<'ab', ''>>()(text.indexOf('ab', ''), 0);
  check<text.IndexOf<'ab', 'c'>>()(text.indexOf('ab', 'c'), -1);
});
