// The kinds of control. Each is {box, show}: its elements, and what brings them into line with the state.

import { brief, element, fill } from './dom.js';
import { get, set } from './state.js';

const STEPS = 200;

const caption = (label, hint) => element('span', {}, label, element('small', {}, hint ?? ''));

/** A field, or a menu if there are choices. Without `read` and `write`, it stands for the option of its name. */
export function plain({ name, label, hint, choices = [], initial = '' }, read, write) {
  const field = choices.length > 0
    ? element('select', { className: 'long' }, ...choices.map((choice) => new Option(choice, choice)))
    : element('input', { placeholder: initial, spellcheck: false });
  Object.assign(field, { id: `${name}-field`, name });
  field.onchange = () => (write ?? ((value) => set({ [name]: value || undefined })))(field.value.trim());
  const show = () => fill(field, (read ? read() : get(name)) ?? initial);
  return { box: element('label', { className: 'field' }, caption(label, hint), field), show };
}

/** A slider over the usual values, and a field that takes any. A default such as "none" is the slider's last stop. */
export function slider({ name, label, hint, meaning, least, most, log, initial }) {
  const [stretch, unstretch] = log ? [Math.log, Math.exp] : [Number, Number];
  const span = stretch(most) - stretch(least);
  const max = Number.isNaN(parseFloat(initial)) ? STEPS + 1 : STEPS;
  const range = element('input', { id: `${name}-slider`, type: 'range', max, ariaLabel: label });
  const exactAt = (position) => unstretch(stretch(least) + (span * position) / STEPS);
  const valueAt = (position) => (position > STEPS ? initial : brief(Number(exactAt(position).toFixed(9)), 3));
  const numberOf = (text) => (text.endsWith('%') ? Number(text.slice(0, -1)) / 100 : Number(text));
  const field = plain({ name, label, hint, initial }, () => get(name) ?? (Number.isNaN(Number(initial)) ? '' : null));
  range.oninput = () => set({ [name]: range.value > STEPS ? undefined : valueAt(range.value) });
  const show = () => {
    const text = get(name) ?? initial;
    field.show();
    range.ariaValueText = text;
    const [number, atLastStop] = [numberOf(text), text === valueAt(max)];
    range.classList.toggle('off', !(atLastStop || (number >= least && number <= most)));
    if (valueAt(range.value) !== text) {
      range.value = atLastStop ? max : (STEPS * (stretch(number) - stretch(least))) / span;
    }
  };
  return { box: element('div', { className: 'slider', title: meaning }, field.box, range), show };
}
