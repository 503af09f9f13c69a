// A query builder. A row holds the columns of every joined table, under names such as 'users.id'.
import { _1, _2, lazy, outer, record, type Apply } from 'typefold';

type Database = Record<string, object[]>;

const qualify = lazy.record.mapKeys(_1, lazy.text.concat(lazy.text.concat(outer(_2), '.'), _1));
const bareName = lazy.back(lazy.text.split(_1, '.'));

type Qualified<Row, Table> = Apply<typeof qualify, Row, Table>;

function scan<Data extends Database, Table extends keyof Data & string>(data: Data, table: Table) {
  return data[table].map((row) => qualify(row, table) as Qualified<Data[Table][number], Table> & object);
}

export class Query<Data extends Database, Row extends object> {
  constructor(
    private readonly data: Data,
    private readonly rows: Row[],
  ) {}

  join<Table extends keyof Data & string>(
    table: Table,
    ours: keyof Row,
    theirs: keyof Qualified<Data[Table][number], Table>,
  ) {
    const others = scan(this.data, table);
    const joined = this.rows.flatMap((row) =>
      others
        .filter((other) => Object.is(row[ours], other[theirs]))
        .map((other) => record.merge([row, other])),
    );
    return new Query(this.data, joined);
  }

  where<Column extends keyof Row>(column: Column, value: Row[Column]) {
    const kept = this.rows.filter((row) => row[column] === value);
    return new Query(this.data, kept);
  }

  select<const Columns extends (keyof Row & string)[]>(...columns: Columns) {
    return this.rows.map((row) => record.mapKeys(record.pick(row, columns), bareName));
  }
}

export function query<Data extends Database, Table extends keyof Data & string>(data: Data, table: Table) {
  return new Query(data, scan(data, table));
}
