// What is on view. It lives in the address, so that reloading keeps it. Only what the user has set is stored.

export const defaults = {
  suite: '0', record: '0', strength: 'yield-ratio', period: 'log:0.05:5:100', model: 'elastoplastic', at: '0.5',
};
/** A change of anything else makes another oscillator, whose time cursor starts at its peak. */
const SAME_OSCILLATOR = ['time', 'period', 'target', 'quantity', 'log-period', 'log-value'];
const SAVE_DELAY_MS = 150;

const listeners = [];
let chosen = read();
let saving;

function read() {
  return new URLSearchParams([...new URLSearchParams(location.hash.slice(1))].filter(([, value]) => value));
}

function announce() {
  listeners.forEach((listener) => listener());
}

export const get = (name) => chosen.get(name) ?? defaults[name];

/** Sets several things at once. An undefined value goes back to its default. */
export function set(changes) {
  for (const [name, value] of Object.entries(changes)) {
    const before = get(name);
    if (value === undefined) {
      chosen.delete(name);
    } else {
      chosen.set(name, value);
    }
    if (get(name) !== before && !SAME_OSCILLATOR.includes(name)) {
      chosen.delete('time');
    }
  }
  // Browsers refuse to rewrite the address as often as a slider moves: write it now, and once more after a burst.
  if (!saving) {
    save();
    saving = setTimeout(() => {
      saving = undefined;
      save();
    }, SAVE_DELAY_MS);
  }
  announce();
}

function save() {
  history.replaceState(null, '', `#${chosen}`.replaceAll('%3A', ':').replaceAll('%2C', ','));
}

export function watch(listener) {
  listeners.push(listener);
}

addEventListener('hashchange', () => {
  chosen = read();
  announce();
});
