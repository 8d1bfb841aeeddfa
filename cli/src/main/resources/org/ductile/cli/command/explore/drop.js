// Sends dropped or opened files to be read, and asks for whatever the reader says that they lack.

import { byId, element } from './dom.js';
import { ask, explain } from './server.js';
import { get } from './state.js';

const UNREADABLE = 'The browser cannot read that. Drop files or an archive, not a folder.';
const AGAIN = 'What you give here overrides what the files say. An empty field is left to them.';

/** By the id of a suite that this page has sent: its files, and the answers that they were read with. */
const sent = new Map();

export const canReadAgain = (id) => sent.has(id);

/** Files that are dropped together make one suite, whose id is handed to onSuite. */
export function acceptFiles({ readingOptions, upload }, onSuite) {
  const dialog = byId('question');
  const fields = readingOptions.map(({ name, meaning, choices }) => {
    const field = choices.length > 0
      ? element('select', {}, ...['', ...choices].map((choice) => new Option(choice)))
      : element('input', { spellcheck: false });
    Object.assign(field, { id: `read-${name}`, className: 'long' });
    return { name, field, box: element('label', { className: 'field' }, `${meaning} (--${name})`, field) };
  });
  byId('question-fields').append(...fields.map(({ box }) => box));

  function question(message, files) {
    byId('question-title').textContent = message === AGAIN ? 'How to read these files' : 'Not read yet';
    byId('question-text').textContent = message;
    for (const { name, field, box } of fields) {
      box.style.display = message === AGAIN || message.includes(`--${name}`) || field.value ? '' : 'none';
    }
    const asked = fields.filter(({ box }) => !box.style.display);
    byId('question-retry').hidden = asked.length === 0;
    dialog.returnValue = '';
    dialog.onclose = () => dialog.returnValue === 'retry' && asked.length > 0 && send(files);
    dialog.showModal();
  }

  async function send(files) {
    const body = new Blob(files);
    // A browser can't show the program's refusal of an upload that it is still sending.
    if (body.size > upload.mostBytes) {
      question(upload.refusal, files);
      return;
    }
    const answers = fields.map(({ name, field }) => [name, field.value.trim()]).filter(([, value]) => value);
    const query = new URLSearchParams([...files.map(({ name, size }) => ['file', `${size}:${name}`]), ...answers]);
    byId('open').textContent = 'Reading…';
    try {
      await Promise.all(files.map((file) => file.slice(0, 1).arrayBuffer()));
      const { id } = await (await ask(`records?${query}`, { method: 'POST', body })).json();
      sent.set(id, { files, answers });
      await onSuite(id);
    } catch (error) {
      question(error instanceof DOMException ? UNREADABLE : explain(error), files);
    }
    byId('open').textContent = 'Open records…';
  }

  function answer(answers) {
    fields.forEach(({ name, field }) => {
      field.value = new Map(answers).get(name) ?? '';
    });
  }

  function take(list) {
    dialog.close('');
    answer([]);
    if (list.length > 0) {
      send([...list].sort((one, other) => (one.name < other.name ? -1 : 1)));
    }
  }

  byId('read-again').onclick = () => {
    const { files, answers } = sent.get(get('suite'));
    answer(answers);
    question(AGAIN, files);
  };
  byId('open').onclick = () => byId('files').click();
  byId('files').onchange = ({ target }) => {
    take(target.files);
    target.value = '';
  };
  for (const type of ['dragover', 'dragleave', 'drop']) {
    addEventListener(type, (event) => {
      event.preventDefault();
      document.body.classList.toggle('dropping', type === 'dragover');
    });
  }
  addEventListener('drop', ({ dataTransfer }) => take(dataTransfer.files));
}
