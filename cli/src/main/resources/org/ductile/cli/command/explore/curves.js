// A spectrum as it arrives from the program, and the layers that show one of its quantities.

import { BAD, DOUBT, INK, seriesColour } from './chart.js';

/** How a result that is not a plain one is marked, for the first spring and for the second. */
const SIGNS = {
  collapsed: { signs: '×+', marks: ['cross', 'plus'], colour: BAD },
  unconverged: { signs: '◇△', marks: ['diamond', 'triangle'], colour: DOUBT },
  jumped: { signs: '□▽', marks: ['square', 'wedge'], colour: INK },
  unreachable: { signs: '□▽', marks: ['square', 'wedge'], colour: DOUBT },
};
const MOST_BANDS = 4;

export const STATUSES = Object.keys(SIGNS);

/** A result that collapsed without converging has both statuses. */
const has = (row, status) => row?.status === status || (status === 'collapsed' && row?.collapsed);

/** Where there are two springs, each has its marks in its own colour. */
export function markOf(status, spring, springs) {
  const { signs, marks, colour } = SIGNS[status];
  return { sign: signs[spring], mark: marks[spring], colour: springs > 1 ? seriesColour(spring) : colour };
}

export class Curves {
  /** For each spring and record, a row {status, values} at each period that has arrived. */
  rows;
  /** For each spring, and each group of records: {model, name, colour, members}, and at last its summary. */
  series;
  targets = [];
  arrived = 0;
  finished = false;
  /** The periods are drawn in rising order. For each, this has its place in the order that they were given in. */
  #given;

  constructor(start) {
    Object.assign(this, start);
    this.#given = start.periods.map((period, i) => i).sort((one, other) => start.periods[one] - start.periods[other]);
    this.periods = this.#sorted(start.periods);
    this.rows = start.models.map(() => start.records.map(() => []));
    this.size = start.models.length * start.records.length * start.periods.length;
    const { groups } = start;
    // The first two colours stand for springs alone, as they do in the oscillator's card.
    const firstColour = groups.length > 1 ? 2 : 0;
    this.series = start.models.flatMap((spring, model) => groups.map(({ label, members }, group) => ({
      model,
      members,
      name: label === undefined ? spring : `${spring}, ${label} (n = ${members.length})`,
      colour: seriesColour(firstColour + model * groups.length + group),
    })));
  }

  #sorted(values) {
    return this.#given.map((i) => values[i]);
  }

  add({ rows = [], summary, target, end }) {
    for (const row of rows) {
      this.rows[row.model][row.record][this.#given.indexOf(row.period)] = row;
    }
    this.arrived += rows.length;
    if (summary) {
      this.series.find((series) => !series.summary).summary = summary;
    }
    if (target?.values.some(Number.isFinite)) {
      this.targets.push({ ...target, values: this.#sorted(target.values) });
    }
    this.finished = Boolean(end);
  }

  get isSuite() {
    return this.records.length > 1;
  }

  /** How many of a series' records have this status at one period. */
  count({ model, members }, i, status) {
    return members.filter((record) => has(this.rows[model][record][i], status)).length;
  }

  /** A line for each spring and record. */
  recordLines(quantity) {
    return this.series.flatMap((series) => series.members.map((record) => ({
      name: this.records[record],
      series,
      record,
      rows: this.rows[series.model][record],
      x: this.periods,
      y: this.periods.map((period, i) => this.rows[series.model][record][i]?.values[quantity] ?? null),
      colour: series.colour,
      ...(this.isSuite ? { alpha: Math.max(0.12, 1 / Math.sqrt(2 * this.records.length)) } : { width: 2 }),
    })));
  }

  /** Each has the two edges of its band too. */
  medians(quantity) {
    return this.series.filter(({ summary }) => summary).map((series) => ({
      name: `median of ${series.members.length} record${series.members.length > 1 ? 's' : ''}`,
      series,
      x: this.periods,
      y: this.#sorted(series.summary.median[quantity]),
      edges: [series.summary.lower, series.summary.upper].map((edge) => this.#sorted(edge[quantity])),
      colour: series.colour,
      width: 3,
    }));
  }

  /** Many bands would hide each other, so then only the chosen record's group has one. */
  bands(quantity, record) {
    return this.medians(quantity)
      .filter(({ series }) => this.series.length <= MOST_BANDS || series.members.includes(record))
      .map(({ x, edges: [y, upper], colour }) => ({ x, y, upper, colour, alpha: 0.16 }));
  }

  /** A relation may depend on the hardening, and then each spring has its own line. */
  targetLines({ name }) {
    const all = this.targets.filter((target) => target.quantity === name);
    const shared = all.length === this.models.length && all.every(({ values }) => `${values}` === `${all[0].values}`);
    return all.slice(0, shared ? 1 : undefined).map(({ label, model, values }) => ({
      label,
      name: shared ? label : `${label}, for ${this.models[model]}`,
      x: this.periods,
      y: values,
      colour: shared ? INK : seriesColour(model),
      width: 2,
      dash: [7, 5],
    }));
  }

  /** A layer for each kind of mark on a record's line. One that the axis can't show is in its spring's lane. */
  marks(line, log) {
    const { model } = line.series;
    const place = (value) => (value === null || (log && value <= 0) ? Infinity : value);
    return STATUSES.filter((status) => line.rows.some((row) => has(row, status))).map((status) => ({
      ...line,
      ...markOf(status, model, this.models.length),
      status,
      lane: model,
      width: 1.5,
      alpha: 1,
      y: line.y.map((value, i) => (has(line.rows[i], status) ? place(value) : null)),
    }));
  }
}
