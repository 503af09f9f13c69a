// A state machine whose type knows its state, and takes only the events that leave it.
import { _1, _2, _3, lazy, outer, type Apply, type union } from 'typefold';

type Rules = readonly { from: string; on: string; to: string }[];

const { get } = lazy.record;

// `_1` is the rules, `_2` the state and `_3` the event.
const leaving = lazy.filter(_1, lazy.equalTo(get(_1, 'from'), outer(_2)));
const events = lazy.transform(leaving, get(_1, 'on'));
const target = get(lazy.at(leaving, lazy.indexOf(events, _3)), 'to');

export class Machine<const Chart extends Rules, const State> {
  constructor(
    private readonly chart: Chart,
    readonly state: State,
  ) {}

  fire<const Event extends union.FromSequence<Apply<typeof events, Chart, State>>>(event: Event) {
    return new Machine(this.chart, target(this.chart, this.state, event));
  }
}
