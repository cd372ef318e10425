import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MOST_VERSIONS, record, restore } from './history.ts';

const ANSWER = 'Move the query out of the loop, and collect the ids of the accounts in a set first.';
const MINUTE = 60_000;
const plain = (text, title = '') => ({ title, content: { mode: 'plain', text } });

function editor() {
  const history = { entries: [], bodies: new Map() };
  let now = 1e12;
  return {
    history,
    wait: (time) => (now += time),
    set(text, title) {
      record(history, typeof text === 'string' ? plain(text, title) : text, this.wait(100));
    },
    type(text, start = '') {
      for (let length = 1; length <= text.length; length++) this.set(start + text.slice(0, length));
    },
    erase(text, down = 0) {
      for (let length = text.length - 1; length >= down; length--) this.set(text.slice(0, length));
    },
    versions: () =>
      history.entries
        .filter(({ reason }) => reason !== 'erasing')
        .map(({ key, reason }) => [reason, history.bodies.get(key).text]),
  };
}

describe('record', () => {
  test('typing with small corrections makes one version', () => {
    const draft = editor();
    draft.type(`${ANSWER} Teh`);
    draft.erase(`${ANSWER} Teh`, ANSWER.length);
    draft.type(' The end.', ANSWER);
    expect(draft.versions()).toEqual([['latest', `${ANSWER} The end.`]]);
    expect(draft.history.entries).toHaveLength(1);
  });

  test('keeps a version every two minutes', () => {
    const draft = editor();
    for (const text of ['a', 'ab', 'abc', 'abcd', 'abcde']) {
      draft.set(text);
      draft.wait(MINUTE);
    }
    expect(draft.versions()).toEqual([
      ['interval', 'ab'],
      ['interval', 'abcd'],
      ['latest', 'abcde'],
    ]);
  });

  test.each([ANSWER, 'A short reply'])('keeps "%s" from select-all and a stray key', (text) => {
    const draft = editor();
    draft.type(text);
    draft.type('xyz');
    expect(draft.versions()).toEqual([
      ['deletion', text],
      ['latest', 'xyz'],
    ]);
  });

  test('keeps the text from before a held backspace', () => {
    const draft = editor();
    draft.type(ANSWER);
    draft.erase(ANSWER, 30);
    expect(draft.versions()).toEqual([
      ['deletion', ANSWER],
      ['latest', ANSWER.slice(0, 30)],
    ]);
  });

  test('keeps the text from before an image is deleted', () => {
    const draft = editor();
    const rich = (html) => ({ title: '', content: { mode: 'rich', html } });
    draft.set(rich(`<p>${ANSWER}<img src="/servlet/rtaImage?refid=${'0'.repeat(90)}"></p>`));
    draft.set(rich(`<p>${ANSWER}</p>`));
    expect(draft.versions()).toEqual([
      ['deletion', `${ANSWER}[image]`],
      ['latest', ANSWER],
    ]);
  });

  test('an undo of the deletion leaves no copy', () => {
    const draft = editor();
    for (const text of [ANSWER, 'x', ANSWER]) draft.set(text);
    expect(draft.versions()).toEqual([['latest', ANSWER]]);
  });

  test.each([
    ['at once', (draft) => draft.set('')],
    ['to white space', (draft) => draft.set(' \n')],
    ['letter by letter', (draft) => draft.erase(ANSWER)],
    ['after a stray key', (draft) => [draft.set('x'), draft.set('')]],
  ])('an editor that is emptied %s overwrites nothing', (_, empty) => {
    const draft = editor();
    draft.type(ANSWER);
    empty(draft);
    expect(draft.versions()).toEqual([['latest', ANSWER]]);
  });

  test('a title alone is a draft, and never replaces a text', () => {
    const draft = editor();
    draft.set('', 'Why 101?');
    draft.set(ANSWER, 'Why 101?');
    draft.set('', 'Why 101? Help');
    expect(draft.history.bodies.get(draft.history.entries.at(-1).key)).toMatchObject({
      title: 'Why 101? Help',
      text: ANSWER,
    });
  });

  test('the number of versions is bounded, and timed ones go first', () => {
    const draft = editor();
    draft.set(ANSWER);
    for (let length = 1; length < 200; length++) {
      draft.set('x'.repeat(length));
      draft.wait(3 * MINUTE);
    }
    expect(draft.versions()).toHaveLength(MOST_VERSIONS);
    expect(draft.versions()[0]).toEqual(['deletion', ANSWER]);
  });

  test('whatever is deleted in one large piece is in some version', () => {
    const edit = fc.record({ at: fc.nat(200), cut: fc.nat(120), put: fc.stringMatching(/^[a-z]{0,90}$/) });
    const property = fc.property(fc.array(edit, { maxLength: 25 }), (edits) => {
      const draft = editor();
      const lost = [];
      let text = '';
      for (const { at, cut, put } of edits) {
        const next = text.slice(0, at) + put + text.slice(at + cut);
        if (text.length - next.length >= 40) lost.push(text);
        text = next;
        draft.set(text);
      }
      const kept = draft.versions().map(([, version]) => version);
      for (const before of lost) expect(kept.some((version) => isSubsequence(before, version))).toBe(true);
      if (text) expect(kept.at(-1)).toBe(text);
    });
    fc.assert(property, { seed: 4, numRuns: 500 });
  });
});

function isSubsequence(part, whole) {
  let found = 0;
  for (const character of whole) if (character === part[found]) found++;
  return found === part.length;
}

test('restore keeps what it replaces, and the restored text once that is edited', () => {
  const draft = editor();
  draft.set(ANSWER);
  restore(draft.history, plain(ANSWER), { snapshot: plain('Second thoughts'), past: [] }, draft.wait(100));
  draft.set(`${ANSWER} Done.`);
  expect(draft.versions()).toEqual([
    ['replaced', 'Second thoughts'],
    ['interval', ANSWER],
    ['latest', `${ANSWER} Done.`],
  ]);
});
