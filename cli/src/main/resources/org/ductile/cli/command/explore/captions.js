// The words around the spectrum: its legend, the values at the chosen period, and what is pointed at.
// Each is given the view that is drawn.

import { STATUSES } from './curves.js';
import { brief, byId, element, fact, key, nearest, tell, withUnit } from './dom.js';

export function showLegend({ curves, x, y, lines, chosen, bands, targets, marks }) {
  const entries = curves.series.map(({ name, colour }) => [key(colour), curves.isSuite ? `${name}, median` : name]);
  const ofSpring = (model) => (curves.models.length > 1 ? `, ${curves.models[model]}` : '');
  if (curves.isSuite) {
    entries.push([...bands.map(({ colour }) => key(colour, 'band')), '16th to 84th percentile']);
    entries.push(...chosen.map(({ name, series, colour, dash }) => (
      [key(colour, dash ? 'dotted' : 'thin'), name + ofSpring(series.model)])));
  }
  entries.push(...targets.map(({ name, colour }) => [key(colour, 'dashed'), name]));
  for (const [label, wanted] of new Map(curves.targets.map((target) => [target.label, target.quantity]))) {
    const where = curves.quantities.find(({ name }) => name === wanted)?.label ?? 'Elastic';
    entries.push(...(targets.some((line) => line.label === label) ? [] : [[`To see ${label}, choose “${where}”.`]]));
  }
  for (const [model] of curves.models.entries()) {
    for (const status of STATUSES) {
      const alike = marks.filter((layer) => layer.lane === model && layer.status === status);
      const count = alike.flatMap((layer) => layer.y).filter((value) => value !== null).length;
      entries.push(...(count > 0 ? [[sign(alike[0]), `${count} ${status}${ofSpring(model)}`]] : []));
    }
  }
  if (x.log && curves.periods[0] === 0) {
    entries.push(['Period 0 is off a logarithmic axis.']);
  }
  if (y.log && lines.some((line) => line.y.some((value) => value !== null && value <= 0))) {
    entries.push(['Values of zero or less are off a logarithmic axis.']);
  }
  byId('legend').replaceChildren(...entries.map((parts) => element('li', {}, ...parts)));
  const statuses = STATUSES.filter((status) => marks.some((layer) => layer.status === status));
  tell(byId('notes'), [...curves.notes, ...statuses.map((status) => curves.meanings[status])].join('\n'));
}

function sign(layer) {
  const sample = element('span', { className: 'sign' }, layer.sign);
  sample.style.color = layer.colour;
  return sample;
}

/** A record's value with its status, unless that is a plain one. */
function recordValue({ curves, quantity }, { rows }, i) {
  const { status = '…', collapsed, values = [] } = rows[i] ?? {};
  const value = values[curves.quantities.indexOf(quantity)] ?? null;
  const words = new Set([value !== null && brief(value), collapsed && 'collapsed', status !== 'ok' && status]);
  return [...words].filter(Boolean).join(', ') || 'none';
}

/** A percentile is missing if it falls among the collapses, or if no record has a value. */
function percentile({ curves }, { series }, values, i) {
  const missing = curves.count(series, i, 'collapsed') > 0 ? 'collapse' : 'none';
  return values[i] === null ? missing : brief(values[i]);
}

const band = (view, median, i) => (
  [...new Set(median.edges.map((edge) => percentile(view, median, edge, i)))].join(' to '));

function troubles({ curves }, series, i) {
  return STATUSES.filter((status) => curves.isSuite && curves.count(series, i, status) > 0)
    .map((status) => `${curves.count(series, i, status)} of ${series.members.length} ${status}`);
}

/** All that is plotted at the period nearest to the chosen one, for those who have no pointer to hover with. */
export function showReadout(view, at) {
  const { curves, quantity, chosen, medians, targets } = view;
  const i = Math.max(0, nearest(curves.periods, at));
  const reading = (...parts) => element('div', { className: 'reading' }, ...parts);
  const period = `T = ${brief(curves.periods[i])} s${curves.periods[i] === at ? '' : ', the nearest plotted period'}`;
  const ofSeries = (series) => {
    const own = (layers) => layers.filter((layer) => layer.series === series);
    return reading(
      element('span', {}, key(series.colour), series.name),
      ...own(chosen).map((line) => fact(line.name, recordValue(view, line, i), '', 'record')),
      ...own(medians).flatMap((median) => [
        fact('median', percentile(view, median, median.y, i)),
        fact('16th to 84th', band(view, median, i), '', 'band'),
      ]),
      ...troubles(view, series, i).map((text) => element('span', {}, text)),
    );
  };
  const ofTarget = ({ name, y, colour }) => reading(
    element('span', {}, key(colour, 'dashed'), fact(name, y[i] === null ? 'none' : brief(y[i]), '', 'target')));
  byId('readout').replaceChildren(
    reading(`${withUnit(quantity)} at ${period}`), ...curves.series.map(ofSeries), ...targets.map(ofTarget));
}

/** The words for one point of a layer. */
export function describe(view, layer, i) {
  const { curves, quantity } = view;
  return [
    [layer.name, layer.series?.name].filter(Boolean).join(', '),
    `T = ${brief(curves.periods[i])} s`,
    `${withUnit(quantity)}: ${layer.rows ? recordValue(view, layer, i) : brief(layer.y[i])}`,
    ...(layer.edges ? [`16th to 84th percentile: ${band(view, layer, i)}`] : []),
    ...curves.series.flatMap((series) => troubles(view, series, i).map((text) => `${series.name}: ${text}`)),
  ].join('\n');
}
