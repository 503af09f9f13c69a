// machine.ts in plain TypeScript.
type Rules = readonly { from: string; on: string; to: string }[];

type Matching<Chart extends Rules, Pattern> = Extract<Chart[number], Pattern>;

export class Machine<const Chart extends Rules, const State> {
  constructor(
    private readonly chart: Chart,
    readonly state: State,
  ) {}

  fire<const Event extends Matching<Chart, { from: State }>['on']>(event: Event) {
    const [rule] = this.chart.filter(({ from, on }) => from === this.state && on === event);
    const state: Matching<Chart, { from: State; on: Event }>['to'] = rule.to;
    return new Machine<Chart, typeof state>(this.chart, state);
  }
}
