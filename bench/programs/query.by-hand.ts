// query.ts in plain TypeScript.
type Database = Record<string, object[]>;

type Qualified<Row, Table extends string> = { [K in keyof Row & string as `${Table}.${K}`]: Row[K] };

type Selected<Row, Column extends keyof Row> = {
  [K in Column as K extends `${string}.${infer Name}` ? Name : K]: Row[K];
};

function scan<Data extends Database, Table extends keyof Data & string>(data: Data, table: Table) {
  return data[table].map((row) => {
    const cells = Object.entries(row).map(([name, value]): [string, unknown] => [`${table}.${name}`, value]);
    return Object.fromEntries(cells) as Qualified<Data[Table][number], Table>;
  });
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
      others.filter((other) => Object.is(row[ours], other[theirs])).map((other) => ({ ...row, ...other })),
    );
    return new Query(this.data, joined);
  }

  where<Column extends keyof Row>(column: Column, value: Row[Column]) {
    const kept = this.rows.filter((row) => row[column] === value);
    return new Query(this.data, kept);
  }

  select<const Columns extends (keyof Row & string)[]>(...columns: Columns) {
    return this.rows.map((row) => {
      const cells = columns.map((column) => [column.split('.').at(-1), row[column]]);
      return Object.fromEntries(cells) as Selected<Row, Columns[number]>;
    });
  }
}

export function query<Data extends Database, Table extends keyof Data & string>(data: Data, table: Table) {
  return new Query(data, scan(data, table));
}
