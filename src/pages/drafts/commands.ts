// What the page's buttons do. Each gives the message to show, and throws one that names the cause.

import { exportDrafts } from '../../drafts/export/format.ts';
import { readExport } from '../../drafts/export/import.ts';
import type { Draft, Version } from '../../drafts/model.ts';
import { addDrafts, deleteDrafts, readAllDrafts } from '../../drafts/store/library.ts';
import { copyRichText } from '../../markdown/clipboard.ts';
import { htmlOf } from '../../markdown/html-of.ts';
import { sanitise } from '../../markdown/sanitise.ts';
import { GENERAL } from '../../markdown/site-markup.ts';
import { toMarkdown } from '../../markdown/to-markdown.ts';

export interface DraftCommandResult {
  text: string;
  /** The ids of the drafts that it changed. */
  changed?: string[];
  undo?: DraftCommand;
}

export interface DraftCommand {
  /** Begins the message if it fails. */
  failure: string;
  run(): Promise<DraftCommandResult>;
}

export const countOf = (count: number): string =>
  `${count.toLocaleString('en')} draft${count === 1 ? '' : 's'}`;

export const remove = (drafts: Draft[]): DraftCommand => ({
  failure: 'Nothing was deleted.',
  async run() {
    const changed = drafts.map(({ id }) => id);
    const deleted = await deleteDrafts(changed);
    return { text: `Deleted ${countOf(deleted.length)}.`, changed, undo: putBack(deleted) };
  },
});

const putBack = (drafts: Draft[]): DraftCommand => ({
  failure: 'Nothing was brought back.',
  async run() {
    const changed = await addDrafts(drafts, Number.POSITIVE_INFINITY);
    return { text: `Brought back ${countOf(drafts.length)}.`, changed };
  },
});

export const importFile = (file: File): DraftCommand => ({
  failure: `Nothing was imported from ${file.name}.`,
  async run() {
    const drafts = await readExport(file, Date.now());
    const changed = await addDrafts(drafts);
    const known = drafts.length - changed.length;
    const skipped = known ? ` ${countOf(known)} ${known === 1 ? 'was' : 'were'} already here.` : '';
    return { text: `Imported ${countOf(changed.length)}.${skipped}`, changed };
  },
});

export const exportAll: DraftCommand = {
  failure: 'Nothing was exported.',
  async run() {
    const drafts = await readAllDrafts();
    const href = URL.createObjectURL(
      new Blob([exportDrafts(drafts, Date.now())], { type: 'application/json' }),
    );
    const download = `orgside-drafts-${new Date().toISOString().slice(0, 10)}.json`;
    Object.assign(document.createElement('a'), { href, download }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    return { text: `Exported ${countOf(drafts.length)}.` };
  },
};

export const copyAsMarkdown = ({ content, text }: Version): DraftCommand => ({
  failure: 'Nothing was copied.',
  async run() {
    const source = content.mode === 'rich' ? toMarkdown(sanitise(content.html), GENERAL).source : text;
    await navigator.clipboard.writeText(source);
    return { text: 'Copied as Markdown.' };
  },
});

export const copyAsRichText = ({ content }: Version): DraftCommand => ({
  failure: 'Nothing was copied.',
  async run() {
    await copyRichText(htmlOf(content));
    return { text: 'Copied as rich text.' };
  },
});
