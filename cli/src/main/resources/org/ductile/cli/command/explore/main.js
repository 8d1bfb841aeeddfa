// Joins the parts: whenever the state changes, each card is told what it should show.

import { buildControls, CHOICES, oscillatorOptions, showControls } from './controls.js';
import { byId, element, offer, tell } from './dom.js';
import { acceptFiles, canReadAgain } from './drop.js';
import { showOscillator } from './oscillator.js';
import { ask, explain } from './server.js';
import { showSpectrum } from './spectrum.js';
import { defaults, get, set, watch } from './state.js';

const COPIED_MS = 1500;

let suites;
let shownSuite;

const readCatalogue = async () => (await ask('catalogue')).json();
const chosenSuite = () => suites.find(({ id }) => id === get('suite'));

const POSSIBLE = {
  ...CHOICES,
  'record': (text) => /^(0|[1-9]\d*)$/.test(text) && text < (chosenSuite()?.records.length ?? Infinity),
  'time': (text) => Number.isFinite(Number(text)),
  'log-period': (text) => /^(true|false)$/.test(text),
  'log-value': (text) => /^(true|false)$/.test(text),
};

function show() {
  const impossible = Object.keys(POSSIBLE).filter((name) => get(name) !== undefined && !POSSIBLE[name](get(name)));
  const stated = impossible.map((name) => `${name}=${get(name)}`).join(', ');
  if (stated) {
    set(Object.fromEntries(impossible.map((name) => [name, undefined])));
  } else {
    showCards(chosenSuite());
  }
  tell(byId('ignored'), stated && `The address had ${stated}, which cannot be shown. The default is used instead.`);
}

function showCards(suite) {
  showSuite(suite);
  showControls(suite?.target);
  const query = (...more) => new URLSearchParams([['suite', get('suite')], ...more, ...oscillatorOptions()]);
  showOscillator(query(['record', get('record')], ['period', get('at')]));
  showSpectrum(query(['period', get('period')], ...(get('target') ? [['target', get('target')]] : [])));
}

function showSuite(suite) {
  const choices = suites.map(({ id, label }, i) => {
    const namesakes = suites.slice(0, i).filter((other) => other.label === label).length;
    return [id, namesakes > 0 ? `${label} (${namesakes + 1})` : label];
  });
  offer(byId('suite'), suite ? choices : [[get('suite'), 'No longer open'], ...choices], get('suite'));
  offer(byId('record'), suite?.records.map((name, i) => [String(i), name]) ?? [], get('record'));
  byId('record').hidden = !(suite?.records.length > 1);
  byId('read-again').hidden = !canReadAgain(get('suite'));
  if (suite !== shownSuite) {
    shownSuite = suite;
    const line = (text) => element('li', { className: text.startsWith('warning') ? 'warning' : '' }, text);
    byId('messages').replaceChildren(...(suite?.messages ?? []).map(line));
  }
}

const chooseSuite = (id) => set(id === get('suite') ? {} : { suite: id, record: undefined });

byId('suite').onchange = ({ target }) => chooseSuite(target.value);
byId('copy').onclick = async ({ target }) => {
  getSelection().selectAllChildren(byId('command'));
  const copying = navigator.clipboard.writeText(byId('command').textContent);
  target.textContent = await copying.then(() => 'Copied', () => 'Press Ctrl+C');
  setTimeout(() => {
    target.textContent = 'Copy';
  }, COPIED_MS);
};

try {
  const catalogue = await readCatalogue();
  ({ suites } = catalogue);
  defaults.strength = suites[0].target ? 'none' : defaults.strength;
  buildControls(catalogue);
  acceptFiles(catalogue, async (id) => {
    ({ suites } = await readCatalogue());
    chooseSuite(id);
  });
  // Another tab's uploads may have pushed out this one's.
  byId('suite').onfocus = () => readCatalogue().then((latest) => {
    ({ suites } = latest);
    showSuite(chosenSuite());
  }, explain);
  watch(show);
  show();
} catch (error) {
  tell(byId('alert'), explain(error));
}
