// Talks to the program. Addresses are relative, so each carries the key in the page's own path.

import { byId, tell } from './dom.js';

/** While a slider moves, an answer that is this nearly due is awaited, or nothing would ever be drawn. */
const GRACE_MS = 120;
/** An answer that is quicker than this replaces the last with no flicker between. */
const FADE_MS = 200;
const STOPPED = 'Ductile has stopped, so this page can compute nothing more. '
  + 'Run “ductile explore” again, and open the address that it prints.';

/** Tells this tab's requests from another's, which they must not cancel. */
const page = Math.random().toString(36).slice(2);

/** The program's refusal, in its own words. */
export class Refusal extends Error {}

export async function ask(address, init) {
  const response = await fetch(address, init);
  tell(byId('alert'));
  if (!response.ok) {
    throw new Refusal(await response.text());
  }
  return response;
}

/** The words for a failed request. A lost connection concerns the whole page, so it is shown at the top too. */
export function explain(error) {
  if (error instanceof Refusal) {
    return error.message;
  }
  if (!(error instanceof TypeError)) {
    throw error;
  }
  tell(byId('alert'), STOPPED);
  return 'This is out of date: Ductile does not answer.';
}

async function* linesOf(response) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = (rest + chunk.value).split('\n');
    rest = lines.pop();
    yield* lines.map((line) => JSON.parse(line));
  }
}

/** Marks the field of the option that a refusal begins with, or of the target's key that it names. */
function markRefused(fields, problem = '') {
  const [, option, key] = problem.match(/--([\w-]+)(?:: [\w.-]+: (\w+) )?/) ?? [];
  const named = (name) => fields.querySelector(`[name="${name}"]`);
  const refused = named(`${option}-${key}`) ?? named(option);
  for (const field of fields.querySelectorAll('[name]')) {
    field.ariaInvalid = field === refused ? 'true' : null;
  }
}

/** Keeps one card of the page up to date, or else marks it as stale. A newer request cancels an older one. */
export class Feed {
  #name;
  #fields;
  #onMessage;
  #wanted;
  #running;
  #timer;
  #fading;
  #turn = 0;

  /**
   * The name is that of the card and of its address, and the fields are where its options are typed. A message of the
   * answer has one property, its kind.
   */
  constructor(name, fields, onMessage) {
    this.#name = name;
    this.#fields = fields;
    this.#onMessage = onMessage;
    // The program can't tell that a page has gone until it has something to send.
    addEventListener('pagehide', () => this.#running && fetch(this.#address('stop'), { keepalive: true }));
  }

  /** Whether the messages now arriving answer the latest request. */
  get isCurrent() {
    return !this.#timer;
  }

  /** Returns whether this is a new request. */
  want(query) {
    if (this.#wanted === `${query}`) {
      return false;
    }
    this.#wanted = `${query}`;
    byId(this.#name).ariaBusy = 'true';
    this.#fadeSoon();
    if (!this.#running) {
      this.#start();
    } else {
      this.#timer ??= setTimeout(() => this.#start(), this.#running.since + GRACE_MS - performance.now());
    }
    return true;
  }

  /** To be called when the card shows the answer that is arriving. */
  drawn() {
    this.#setStale(false);
    if (!this.isCurrent) {
      this.#fadeSoon();
    }
  }

  #fadeSoon() {
    this.#fading ??= setTimeout(() => this.#setStale(true), FADE_MS);
  }

  #setStale(stale) {
    clearTimeout(this.#fading);
    this.#fading = undefined;
    byId(this.#name).classList.toggle('stale', stale);
  }

  #address(query) {
    this.#turn += 1;
    return `${this.#name}?${query}&page=${page}&turn=${this.#turn}`;
  }

  async #start() {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#running?.controller.abort();
    const run = { controller: new AbortController(), since: performance.now() };
    this.#running = run;
    const problem = await this.#follow(run.controller.signal);
    if (this.#running !== run) {
      return;
    }
    this.#running = undefined;
    if (!this.isCurrent) {
      this.#start();
      return;
    }
    if (problem) {
      // The same request may yet succeed, as when its records are dropped again.
      this.#wanted = undefined;
      this.#setStale(true);
      this.#tell(problem);
      this.#onMessage({ problem });
    }
    byId(this.#name).ariaBusy = 'false';
  }

  /** Hands on the answer's messages, and returns what went wrong, if anything did. */
  async #follow(signal) {
    try {
      for await (const message of linesOf(await ask(this.#address(this.#wanted), { signal }))) {
        if (signal.aborted || message.refusal) {
          return message.refusal;
        }
        if (message.start) {
          this.#tell();
        }
        this.#onMessage(message);
        if (message.end) {
          return undefined;
        }
      }
      return 'The answer was cut short.';
    } catch (error) {
      return signal.aborted ? undefined : explain(error);
    }
  }

  #tell(problem) {
    tell(byId(`${this.#name}-problem`), problem);
    markRefused(this.#fields, problem);
  }
}
