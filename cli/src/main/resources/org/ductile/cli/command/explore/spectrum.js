// The spectrum's card: draws the curves as they arrive, names what is pointed at, and chooses an oscillator.

import { describe, showLegend, showReadout } from './captions.js';
import { Chart, extent, roomy } from './chart.js';
import { Curves } from './curves.js';
import { byId, nearest, offer, tell, withUnit } from './dom.js';
import { Feed } from './server.js';
import { get, set } from './state.js';

const FIRST_QUANTITY = {
  'none': 'psa_g',
  'yield-ratio': 'ductility',
  'reduction': 'displacement_ratio',
  'ductility': 'reduction',
};
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
/** A quick answer is drawn once, whole. A slow one is drawn this often as it fills in. */
const REDRAW_MS = 120;
const HOVER_PIXELS = 24;
/** This near, a median or a target is meant, and not one of the many records that cross it. */
const BOLD_PIXELS = 7;

const box = byId('spectrum-chart');
const chart = new Chart(box);
const feed = new Feed('spectrum', byId('controls'), receive);

let arriving;
let drawnAt;
let lastFinished;
/** What is drawn: the curves, the quantity, the axes and each kind of layer. */
let view;
/** The pointer's last move, while it is over the chart. */
let pointer;

export function showSpectrum(query) {
  if (feed.want(query)) {
    byId('take-away').inert = true;
    byId('csv').href = `spectrum.csv?${query}`;
    byId('statistics').href = `statistics.csv?${query}`;
  }
  if (view && view.choices !== choices()) {
    draw(view.curves);
  }
}

const choices = () => ['quantity', 'log-period', 'log-value', 'record', 'at'].map(get).join();

function receive(message) {
  if (message.problem) {
    byId('command').textContent = '';
    byId('take-away').inert = true;
    return;
  }
  if (message.start) {
    arriving = new Curves(message.start);
    drawnAt = performance.now();
    byId('command').textContent = arriving.command;
    byId('take-away').inert = !feed.isCurrent;
    byId('statistics').hidden = byId('statistics-hint').hidden = !arriving.isSuite;
  }
  arriving.add(message);
  byId('progress').value = arriving.arrived / arriving.size;
  if (arriving.finished || performance.now() - drawnAt > REDRAW_MS) {
    lastFinished = arriving.finished ? arriving : lastFinished;
    draw(arriving);
    feed.drawn();
    drawnAt = performance.now();
  }
}

function chosenQuantity(curves) {
  const named = (wanted) => curves.quantities.find(({ name }) => name === wanted);
  const first = named(FIRST_QUANTITY[get('strength')]) ?? curves.quantities[0];
  const targeted = curves.quantities.filter((quantity) => curves.targetLines(quantity).length > 0);
  return named(get('quantity')) ?? (targeted.length === 0 || targeted.includes(first) ? first : targeted[0]);
}

const isLog = (name, byDefault) => (get(name) ?? String(byDefault)) === 'true';

/** Among a suite's lines, the chosen record's is a dark shade of its colour, and the second spring's is dotted. */
const highlighted = (line) => ({
  ...line,
  colour: `color-mix(in srgb, ${line.colour}, black 40%)`,
  alpha: 1,
  width: 1.5,
  dash: line.series.model > 0 ? [2, 3] : undefined,
});

function draw(curves) {
  const quantity = chosenQuantity(curves);
  const index = curves.quantities.indexOf(quantity);
  const record = Number(get('record'));
  const x = { label: 'Period (s)', log: isLog('log-period', true) };
  const y = { label: withUnit(quantity), log: isLog('log-value', quantity.log), lanes: curves.models.length };
  const lines = curves.recordLines(index);
  const [medians, bands, targets] = [curves.medians(index), curves.bands(index, record), curves.targetLines(quantity)];
  const fading = curves.finished ? [] : fadingLines(quantity, curves.periods);
  x.range = extent([curves.periods], x.log);
  y.range = roomy(extent([...lines, ...targets, ...fading].map((line) => line.y), y.log), y.log);
  const marks = lines.flatMap((line) => curves.marks(line, y.log));
  const chosen = lines.filter((line) => line.record === record).map(curves.isSuite ? highlighted : (line) => line);
  chart.draw({ x, y, layers: [...fading, ...bands, ...lines, ...chosen, ...medians, ...targets, ...marks] });
  view = { curves, quantity, choices: choices(), x, y, lines, chosen, medians, bands, targets, marks };
  offer(byId('quantity'), curves.quantities.map((each) => [each.name, withUnit(each)]), quantity.name);
  byId('log-period').checked = x.log;
  byId('log-value').checked = y.log;
  showLegend(view);
  showReadout(view, Number(get('at')));
  // The chart has its scales only once it has been drawn, which it does after this call.
  queueMicrotask(hover);
}

/** The last whole answer stays, faint, until the new one is whole, if it is for the same axes. */
function fadingLines(quantity, periods) {
  const index = lastFinished?.quantities.findIndex(({ label }) => label === quantity.label) ?? -1;
  const lines = index >= 0 && `${lastFinished.periods}` === `${periods}` ? lastFinished.recordLines(index) : [];
  return lines.map((line) => ({ ...line, colour: '#e6e9ec', alpha: 1 }));
}

const dotOn = ({ x, y, colour, lane }, i) => ({ x: x[i], y: y[i], colour, lane });

function pointersToChosen() {
  const period = Number(get('at'));
  const i = view.curves.periods.indexOf(period);
  const dots = view.chosen.map((line) => dotOn(line, i)).filter(({ y }) => Number.isFinite(chart.top(y)));
  return period >= view.x.range[0] && period <= view.x.range[1] ? [{ x: period }, ...dots] : [];
}

/** The line or mark nearest to a pointer event, with the index of the period. */
function hit(event, layers) {
  const { left, top } = chart.locate(event);
  const lefts = view.curves.periods.map((period) => chart.left(period));
  const i = nearest(lefts, left);
  const other = i + Math.sign(left - lefts[i]);
  const distances = layers.map(({ y, mark, lane }) => {
    const rise = ((chart.top(y[other]) - chart.top(y[i])) * (left - lefts[i])) / (lefts[other] - lefts[i]);
    return Math.abs(chart.top(y[i], lane) + (mark || Number.isNaN(rise) ? 0 : rise) - top);
  });
  return { i, layer: layers[nearest(distances)], distance: distances[nearest(distances)] };
}

function pointedAt() {
  const bold = [...view.medians, ...view.targets];
  const near = hit(pointer, bold);
  return near.distance <= BOLD_PIXELS ? near : hit(pointer, [...view.marks, ...view.lines, ...bold]);
}

function hover() {
  if (!view) {
    return;
  }
  const { i, layer, distance } = pointer ? pointedAt() : {};
  const tip = byId('tip');
  tell(tip, distance <= HOVER_PIXELS && describe(view, layer, i));
  chart.point([...pointersToChosen(), ...(tip.hidden ? [] : [dotOn(layer, i)])]);
  if (!tip.hidden) {
    const area = box.getBoundingClientRect();
    const [left, top] = [pointer.clientX - area.left, pointer.clientY - area.top];
    tip.style.left = `${Math.max(0, Math.min(left + 14, area.width - tip.offsetWidth))}px`;
    tip.style.top = `${top > area.height / 2 ? top - tip.offsetHeight - 14 : top + 18}px`;
  }
}

box.onpointermove = box.onpointerleave = (event) => {
  pointer = event.type === 'pointermove' ? event : undefined;
  hover();
};
box.onclick = (event) => {
  const { i, layer } = view ? hit(event, [...view.marks, ...view.lines]) : {};
  if (i >= 0) {
    set({ at: view.curves.periods[i], record: layer?.record ?? get('record') });
  }
};
box.onkeydown = (event) => {
  if (view && Object.hasOwn(ARROWS, event.key)) {
    event.preventDefault();
    const { periods, records } = view.curves;
    const [across, down] = ARROWS[event.key];
    const within = (index, list) => Math.max(0, Math.min(index, list.length - 1));
    pointer = undefined;
    set({
      at: periods[within(nearest(periods, Number(get('at'))) + across, periods)],
      record: within(Number(get('record')) + down, records),
    });
  }
};
byId('quantity').onchange = ({ target }) => set({ 'quantity': target.value, 'log-value': undefined });
for (const id of ['log-period', 'log-value']) {
  byId(id).onchange = ({ target }) => set({ [id]: target.checked });
}
