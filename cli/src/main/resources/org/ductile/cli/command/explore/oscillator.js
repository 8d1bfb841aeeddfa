// One oscillator's card: its status, its loop and its history, with a time cursor that moves through both.

import { Chart, extent, roomy, seriesColour } from './chart.js';
import { markOf } from './curves.js';
import { brief, byId, element, fact, fill, key, nearest } from './dom.js';
import { Feed } from './server.js';
import { defaults, get, set } from './state.js';

const GROUND = '#586572';

const loop = new Chart(byId('loop-chart'));
const ground = new Chart(byId('ground-chart'));
const displacement = new Chart(byId('history-chart'));
const slider = byId('time');

let arriving = [];
/** For each spring that has a history: its analysis, with {time, ground, displacement, force}. */
let traces = [];
let cursor = 0;
let frame;

const feed = new Feed('oscillator', byId('oscillator'), ({ analysis, start, end }) => {
  arriving = start ? [] : arriving;
  if (analysis) {
    arriving.push({ ...analysis, spring: arriving.length, colour: seriesColour(arriving.length) });
  }
  if (end) {
    draw(arriving);
    feed.drawn();
  }
});

export function showOscillator(query) {
  if (feed.want(query)) {
    stop();
  }
  fill(byId('at'), get('at'));
}

function verdict({ model, status, caution, facts, colour }) {
  const badge = element('span', { className: 'status' }, status);
  badge.dataset.status = status;
  const shown = facts.map(({ name, label, text, unit }) => fact(label, text, unit, name));
  const meaning = caution ? [element('p', { className: 'warning' }, `${status}: ${caution}`)] : [];
  return element('div', { className: 'verdict' }, element('span', {}, key(colour), model), badge, ...shown, ...meaning);
}

function draw(analyses) {
  stop();
  byId('verdicts').replaceChildren(...analyses.map(verdict));
  traces = analyses.filter(({ trace }) => trace).map((analysis) => ({ ...analysis, ...analysis.trace }));
  byId('motion').hidden = traces.length === 0;
  if (traces.length === 0) {
    return;
  }
  const span = (name) => extent(traces.map((trace) => trace[name]));
  const lines = (x, y) => traces.map((trace) => ({ x: trace[x], y: trace[y], colour: trace.colour }));
  const marked = (x, y) => [...lines(x, y), ...traces.filter(collapses).map((trace) => (
    { x: trace[x].slice(-1), y: trace[y].slice(-1), width: 2.5, ...markOf('collapsed', trace.spring, analyses.length) }
  ))];
  const time = { range: span('time') };
  const moved = { label: 'Displacement (m)', range: roomy(span('displacement')) };
  const force = { label: 'Spring force / weight', range: roomy(span('force')) };
  loop.draw({ x: moved, y: force, layers: marked('displacement', 'force') });
  displacement.draw({ x: { ...time, label: 'Time (s)' }, y: moved, layers: marked('time', 'displacement') });
  const [digits, exponent] = Math.max(...span('ground').map(Math.abs)).toExponential().split('e');
  const reach = Number(`${Math.ceil(digits)}e${exponent}`);
  ground.draw({
    x: time,
    y: { label: 'Ground (g)', range: [-reach, reach], ticks: [-reach, 0, reach] },
    layers: lines('time', 'ground').map((line) => ({ ...line, colour: GROUND })),
  });
  [slider.min, slider.max] = time.range;
  // The cursor is put in place once the charts have been drawn, which they do after this call.
  queueMicrotask(() => moveCursor(Number(get('time') ?? timeOfPeak(traces[0]))));
}

const collapses = ({ facts }) => facts.some(({ name }) => name === 'collapse_time_s');

function timeOfPeak(trace) {
  const sizes = trace.displacement.map(Math.abs);
  return trace.time[sizes.indexOf(extent([sizes])[1])] ?? 0;
}

/** Shows each spring at the nearest of its own instants, which is a row of history.csv, until it has collapsed. */
function moveCursor(wanted) {
  cursor = Math.max(Number(slider.min), Math.min(wanted, Number(slider.max)));
  slider.value = cursor;
  const instants = traces.map((trace) => {
    const i = nearest(trace.time, cursor);
    return { trace, i, fallen: collapses(trace) && i === trace.time.length - 1 };
  });
  const standing = instants.filter(({ fallen }) => !fallen);
  const dots = (x, y) => standing.map(({ trace, i }) => ({ x: trace[x][i], y: trace[y][i], colour: trace.colour }));
  const rule = { x: dots('time', 'ground')[0]?.x ?? cursor };
  loop.point(dots('displacement', 'force'));
  displacement.point([rule, ...dots('time', 'displacement')]);
  ground.point([rule]);
  byId('instant').replaceChildren(...instants.map(({ trace, i, fallen }) => {
    const time = `${trace.time[i].toFixed(4)} s`;
    const reading = fallen ? `collapsed at ${time}` : `${time}, ${brief(trace.displacement[i])} m`;
    return element('span', {}, key(trace.colour), `${trace.model}: ${reading}`);
  }));
  slider.ariaValueText = byId('instant').innerText;
}

function stop() {
  cancelAnimationFrame(frame);
  frame = undefined;
  byId('play').textContent = 'Play';
}

function seek(time) {
  stop();
  if (traces.length > 0 && byId('oscillator').ariaBusy === 'false') {
    moveCursor(time);
    set({ time: cursor.toFixed(6) });
  }
}

function play() {
  const atEnd = cursor + Number(slider.step) >= Number(slider.max);
  const origin = performance.now() - 1000 * (atEnd ? Number(slider.min) : cursor);
  const advance = () => {
    moveCursor((performance.now() - origin) / 1000);
    frame = requestAnimationFrame(cursor < Number(slider.max) ? advance : () => seek(cursor));
  };
  byId('play').textContent = 'Pause';
  advance();
}

byId('play').onclick = () => (frame === undefined && traces.length > 0 ? play() : seek(cursor));
// The slider's steps stop short of the end, where a collapse is.
slider.oninput = () => seek(slider.max - slider.value < slider.step ? Infinity : Number(slider.value));
for (const [id, chart] of [['ground-chart', ground], ['history-chart', displacement]]) {
  byId(id).onpointerdown = byId(id).onpointermove = (event) => event.buttons === 1 && seek(chart.locate(event)?.x);
}
byId('at').placeholder = defaults.at;
byId('at').onchange = ({ target }) => set({ at: target.value.trim() || undefined });
byId('record').onchange = ({ target }) => set({ record: target.value });
