// A typed select
//
// The text of a query decides the type of its rows. Bad syntax or an unknown column is an error at the call.
import 'typefold/strict';
import { _1, _2, apply, lazy, outer } from 'typefold';
import type { Apply, Validated } from 'typefold';
import * as p from 'typefold/parse';

const { at, equalTo, fail, if_, record, repeat, text, transform } = lazy;

const keyword = <Word extends string>(word: Word) => p.seq([word, p.chars(' \t\r\n')]);
const name = p.token(p.identifier);

// 'a as c' gives ['a', 'c'], and 'a' gives ['a', 'a'].
const column = p.oneOf([p.seq([name, p.between(keyword('as'), name, '')]), p.convert(name, repeat(_1, 2))]);
const query = p.seq([
  p.between(keyword('select'), p.separatedBy(column, p.token(',')), keyword('from')),
  name,
]);

// The member `_2` of a row or of the database, which has to be there.
const found = record.get(_1, _2);
const lookUp = if_(
  equalTo(found, undefined),
  fail(text.concat('Select: there is no table or column ', _2)),
  found,
);

// `_1` is a row and `_2` the columns. Inside `transform`, `_1` is one column.
const cell = lazy.apply(lookUp, outer(_1), at(_1, 0));
const project = record.fromEntries(transform(_2, record.create([at(_1, 1), cell])));

// `_1` is the database and `_2` a parsed query.
const table = lazy.apply(lookUp, _1, at(_2, 1));
const rows = transform(table, lazy.apply(project, _1, outer(at(_2, 0))));
type OneRow = lazy.Apply<typeof project, lazy.Front<typeof table>, lazy.At<_2, 0>>;

interface Schema {
  users: { id: number; name: string; admin: boolean }[];
  posts: { author: number; title: string }[];
}

const database: Schema = {
  users: [{ id: 1, name: 'Ada', admin: true }],
  posts: [{ author: 1, title: 'Notes' }],
};

// A text that the compiler does not know is checked as it runs.
type Row<Sql> = string extends Sql ? unknown : Apply<OneRow, Schema, p.Parse<typeof query, Sql>>;

export function select<Sql extends string>(sql: Validated<Sql, Row<Sql>>) {
  return apply(rows, database, p.parse<typeof query, Sql>(query, sql));
}

export const users = select('select id, name as author from users');

export type UnknownColumn = Row<'select id, age from users'>;
export type UnknownTable = Row<'select id from user'>;
export type MissingComma = Row<'select id name from users'>;

// @ts-expect-error Select: there is no table or column age
export const refused = () => select('select id, age from users');
