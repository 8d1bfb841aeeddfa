// The oscillator's controls, built from the catalogue, and the command-line options that they stand for.

import { byId, element, fill, offer } from './dom.js';
import { plain, slider } from './fields.js';
import { defaults, get, set } from './state.js';

const KINDS = {
  'none': 'Elastic',
  'yield-ratio': 'Constant strength',
  'reduction': 'Constant R',
  'ductility': 'Constant ductility',
};
const BACKBONE = {
  name: 'backbone',
  label: 'Backbone',
  hint: 'displacement:force after 1:1, in multiples of those at yield',
  initial: '3:1.3,8:1.5',
};

let catalogue;

const named = (list, wanted) => list.find(({ name }) => name === wanted);
const strength = () => named(catalogue.strengths, get('strength'));
const models = () => get('model').split(',');
const springs = () => (strength() ? models().map((model) => named(catalogue.springs, model)) : []);
const backbone = () => (springs().some((spring) => spring.takesBackbone) ? [BACKBONE] : []);
const dampingModel = (choices = catalogue.dampingModels) => (
  strength() ? [{ name: 'damping-model', label: 'Damping model', choices, initial: choices[0] }] : []);

/** What the address may say of the things that are chosen from a list. The program checks those that are typed. */
export const CHOICES = {
  'damping-model': (model) => catalogue.dampingModels.includes(model),
  'strength': (kind) => Object.hasOwn(KINDS, kind),
  'model': () => models().every((name, i) => i < 2 && models().indexOf(name) === i && named(catalogue.springs, name)),
  'target': () => named(catalogue.targets, target().name),
};

/** The chosen springs' parameters, each once. One that is left alone keeps each spring's own default. */
function parameters() {
  const all = springs().flatMap((spring) => spring.parameters);
  return all.filter((parameter) => named(all, parameter.name) === parameter).map((first) => {
    const owners = springs().filter((spring) => named(spring.parameters, first.name));
    return {
      ...first,
      hint: owners.length < springs().length ? `of ${owners[0].name}` : '',
      initial: [...new Set(owners.map((spring) => named(spring.parameters, first.name).initial))].join(' / '),
    };
  });
}

/** The options that describe the oscillator, but for its period, as [name, value]. */
export function oscillatorOptions() {
  const required = strength() ? [{ name: 'model' }, strength(), ...backbone()] : [];
  const optional = [...parameters(), ...catalogue.dynamics, ...dampingModel()].filter(({ name }) => get(name));
  return [...required, ...optional].map(({ name, initial }) => [name, get(name) ?? initial]);
}

export function buildControls(given) {
  catalogue = given;
  byId('controls').onsubmit = (event) => event.preventDefault();
  byId('strength-kind').append(...Object.entries(KINDS).map(([value, text]) => element(
    'label',
    {},
    element('input', { type: 'radio', name: 'strength', value, onchange: () => chooseStrength(value) }),
    text,
  )));
  byId('spring').onchange = byId('second-spring').onchange = () => {
    set({ model: [...new Set([byId('spring').value, byId('second-spring').value])].filter(Boolean).join() });
  };
  byId('period').placeholder = defaults.period;
  byId('period').onchange = () => set({ period: byId('period').value.trim() || undefined });
  byId('target').onchange = () => {
    const chosen = named(catalogue.targets, byId('target').value);
    const kind = suits(chosen, get('strength')) ? get('strength') : chosen.strengths[0];
    set({ target: chosen?.example, strength: kind, ...(chosen && { quantity: undefined }) });
  };
}

const suits = (chosen, kind) => chosen?.strengths.includes(kind) ?? true;

/** A code spectrum is elastic, and a relation is for a given R or ductility. Each goes when it no longer applies. */
function chooseStrength(kind) {
  set({ strength: kind, target: suits(named(catalogue.targets, target().name), kind) ? get('target') : undefined });
}

/** The given target is the label of a spectrum from the command line, beside which no other can be chosen. */
export function showControls(givenTarget) {
  fill(byId('period'), get('period'));
  byId('strength-kind').querySelectorAll('input').forEach((kind) => {
    kind.checked = kind.value === get('strength');
  });
  byId('springs').hidden = !strength();
  const names = catalogue.springs.map(({ name }) => name);
  const [first, second = ''] = models();
  offer(byId('spring'), names.map((name) => [name, name]), first);
  const others = names.filter((name) => name !== first).map((name) => [name, `compared with ${name}`]);
  offer(byId('second-spring'), [['', 'Compare with…'], ...others], second);
  byId('spring-meaning').textContent = springs()[0]?.meaning ?? '';
  showGroup('strength', strength() ? [strength()] : [], slider);
  showGroup('backbone', backbone(), plain);
  showGroup('damping-model', dampingModel(), plain);
  showGroup('parameters', parameters(), slider);
  showGroup('dynamics', catalogue.dynamics, slider);
  const chosen = named(catalogue.targets, target().name);
  const targets = catalogue.targets.filter((each) => each === chosen || !(givenTarget && suits(each, 'none')));
  const choices = [['', givenTarget ?? 'None'], ...targets.map(({ name, meaning }) => [name, meaning])];
  offer(byId('target'), choices, target().name);
  showGroup('target-keys', chosen?.keys ?? [], targetKey);
}

const groups = new Map();

/** Builds a group anew only if its members have changed, so that a slider is not pulled from under the pointer. */
function showGroup(id, members, build) {
  const signature = JSON.stringify(members);
  if (groups.get(id)?.signature !== signature) {
    groups.set(id, { signature, controls: members.map((member) => build(member)) });
    byId(id).replaceChildren(...groups.get(id).controls.map(({ box }) => box));
  }
  groups.get(id).controls.forEach(({ show }) => show());
}

/** The target as the command line takes it, NAME:key=value,key=value, in its parts. A decimal comma stays put. */
function target() {
  const [name, keys = ''] = (get('target') ?? '').split(/:(.*)/);
  return { name, values: new Map(keys.split(/,(?=\w+=)/).map((pair) => pair.split(/=(.*)/, 2))) };
}

function targetKey({ name, meaning, choices }) {
  const write = (typed) => {
    const pairs = [...target().values.set(name, typed)].filter(([, value]) => value);
    set({ target: [target().name, pairs.map((pair) => pair.join('=')).join()].filter(Boolean).join(':') });
  };
  return plain({ name: `target-${name}`, label: name, hint: meaning, choices }, () => target().values.get(name), write);
}
