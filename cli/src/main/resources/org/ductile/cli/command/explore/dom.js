// Elements are only ever built from text, so that a record's name cannot become markup.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** Gives a menu its [value, text] choices. An open menu is left alone unless they have changed. */
export function offer(menu, choices, value) {
  const same = choices.length === menu.length
    && choices.every(([each, text], i) => menu[i].value === each && menu[i].textContent === text);
  if (!same) {
    menu.replaceChildren(...choices.map(([each, text]) => new Option(text, each)));
  }
  menu.value = value;
}

/** Writes to a field only when its value has changed, so that what is being typed there is left alone. */
export function fill(field, value) {
  if (field.dataset.value !== value) {
    field.value = field.dataset.value = value;
  }
}

/** Shows a message, or hides its place if there is none. */
export function tell(place, message) {
  place.textContent = message ?? '';
  place.hidden = !message;
}

/** A sample of a line or a band, for legends. */
export function key(colour, kind = '') {
  const sample = element('span', { className: `key ${kind}` });
  sample.style.color = colour;
  return sample;
}

/** A value in bold between its label and its unit. */
export function fact(label, text, unit = '', name = label) {
  const value = element('b', {}, text);
  value.dataset.column = name;
  return element('span', {}, `${label} `, value, ` ${unit}`);
}

export function brief(number, digits = 4) {
  const rounded = Number(number.toPrecision(digits));
  const size = Math.abs(rounded);
  return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
}

/** The index of the number nearest to the one wanted, or -1 if there is no number. */
export function nearest(numbers, wanted = 0) {
  const distance = (i) => Math.abs(numbers[i] - wanted);
  return numbers.reduce((best, each, i) => (distance(i) < (best < 0 ? Infinity : distance(best)) ? i : best), -1);
}

export const withUnit = ({ label, unit }) => (unit ? `${label} (${unit})` : label);
