import { useEffect, useRef, useState } from 'preact/hooks';
import { describeTime } from '../../drafts/labels.ts';
import { type Draft, latestOf } from '../../drafts/model.ts';
import { findTerm, type Hit } from '../../drafts/search.ts';
import { excerptOf } from '../../drafts/text.ts';

/** Rows are made as they are scrolled to, so that a search costs the same however many drafts match. */
const ROWS = 25;
const LEAD_IN = 24;

interface Props {
  hits: Hit[];
  terms: string[];
  chosen: Hit | undefined;
  onChoose(draftId: string): void;
}

export function headingOf(draft: Draft): string {
  return latestOf(draft.versions).title || draft.pageTitle || draft.site;
}

export function List({ hits, terms, chosen, onChoose }: Props) {
  const list = useRef<HTMLUListElement>(null);
  const [extent, setExtent] = useState({ terms, rows: ROWS });
  const rows = extent.terms === terms ? extent.rows : ROWS;
  useEffect(() => void list.current?.scrollTo(0, 0), [terms]);

  function extend({ scrollTop, clientHeight, scrollHeight }: HTMLElement): void {
    if (scrollHeight - scrollTop < clientHeight * 2 && rows < hits.length)
      setExtent({ terms, rows: rows + ROWS });
  }

  return (
    <ul class="hits" ref={list} onScroll={(event) => extend(event.currentTarget)} onKeyDown={moveByArrow}>
      {hits.slice(0, rows).map((hit) => (
        <li key={hit.draft.id}>
          <button
            type="button"
            aria-current={hit === chosen}
            tabIndex={hit === chosen ? 0 : -1}
            onClick={() => onChoose(hit.draft.id)}
          >
            <Row hit={hit} terms={terms} />
          </button>
        </li>
      ))}
    </ul>
  );
}

function moveByArrow(event: KeyboardEvent): void {
  const row = (event.target as Element).closest('li');
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  const button = next?.querySelector('button');
  if (!button) return;
  event.preventDefault();
  button.focus();
  button.click();
}

function Row({ hit: { draft, version }, terms }: { hit: Hit; terms: string[] }) {
  const text = draft.versions[version]?.text ?? '';
  const start = Math.max(0, (terms[0] ? findTerm(text, terms[0]) : 0) - LEAD_IN);
  return (
    <>
      <strong>
        <Marked text={excerptOf(headingOf(draft), 120)} terms={terms} />
      </strong>
      <span class="excerpt">
        <Marked text={`${start ? '…' : ''}${excerptOf(text.slice(start), 140)}`} terms={terms} />
      </span>
      <small class="muted">
        <span>{`${describeTime(latestOf(draft.versions).savedAt)} · ${draft.site}`}</span>
        {version < draft.versions.length - 1 && <span class="badge">In an earlier version</span>}
        {draft.postedAt !== undefined && <span class="badge posted">Posted</span>}
      </small>
    </>
  );
}

function Marked({ text, terms }: { text: string; terms: string[] }) {
  if (!terms.length) return <>{text}</>;
  const pattern = terms.map((term) => term.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
  const parts = text.split(new RegExp(`(${pattern})`, 'i'));
  return <>{parts.map((part, index) => (index % 2 ? <mark>{part}</mark> : part))}</>;
}
