import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { SourceRef } from '../../documents/tree.ts';
import type { Place } from '../../shared/panel-place.ts';
import { useFollowing } from './analysis/use-following.ts';
import { useReading } from './analysis/use-reading.ts';
import { type Controls, ControlsContext, ShownContext } from './context.ts';
import { Failure } from './failure.tsx';
import { Header } from './header/header.tsx';
import type { Host } from './host.ts';
import { OpenViews } from './navigation/open-views.tsx';
import { usePlace } from './navigation/use-place.ts';
import type { View, Views } from './navigation/view.ts';
import { ViewLinks } from './navigation/view-links.tsx';
import { SourceViewer } from './source/source-viewer.tsx';

export function Panel({ host, views: allViews, start }: { host: Host; views: Views; start: Place }) {
  const { place: asked, trail, go, jump } = usePlace(start);
  const reading = useReading(host, asked.object);
  const { overview, traced, failure, session, pageOrigin, refresh } = reading;
  const place = { ...asked, object: overview?.object ?? asked.object };
  const views = allViews.filter(
    ({ about, needsObject }) => place.object || (about === 'org' && !needsObject),
  );
  const view = views.find(({ id }) => id === place.view) ?? views[0] ?? allViews[0];
  const viewsOf = (about: View['about']) => views.filter((each) => each.about === about);
  const titleOf = (earlier: Place) => allViews.find(({ id }) => id === earlier.view)?.title ?? '';
  const busy = Boolean(reading.progress);
  const following = useFollowing(session, asked.object);
  const [source, showSource] = useState<SourceRef>();
  const main = useRef<HTMLElement>(null);

  function leaveFor(next: Place, from: Place[]): void {
    jump(next, from);
    // The control that was used goes with the old overview.
    main.current?.focus();
  }

  const follow: Controls['follow'] = (object, operation = 'insert') =>
    leaveFor({ object, operation }, [...trail, place]);

  const switchTo = (object: string) =>
    leaveFor({ object, operation: place.operation, view: view.about === 'object' ? view.id : undefined }, []);

  useLayoutEffect(() => {
    main.current?.scrollTo(0, 0);
    // A link from one view to another is hidden with its view, and must not take the focus with it.
    if (document.activeElement?.closest('.view[hidden]')) main.current?.focus();
  }, [view, asked.object]);

  useEffect(() => {
    document.title = `${place.object || view.title} · ${host.project ?? 'Trigger overview'} · Orgside`;
    host.remember(place);
  }, [asked, place.object]);

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => isFreeEscape(event) && host.drawer?.close();
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);

  return (
    <ControlsContext.Provider value={{ host, session, pageOrigin, place, go, follow, showSource, refresh }}>
      <Header
        reading={reading}
        view={view}
        trail={trail.map((earlier) => earlier.object || titleOf(earlier))}
        onBack={(index) => leaveFor(trail[index] ?? place, trail.slice(0, index))}
        onSwitch={switchTo}
      >
        <ViewLinks views={views} current={view} />
      </Header>
      <main ref={main} tabIndex={-1} aria-busy={busy}>
        {view.about === 'object' && failure && (
          <Failure error={failure} pageOrigin={pageOrigin} onRetry={refresh} />
        )}
        {view.about === 'object' && !failure && !overview && <p class="starting">Reading the org…</p>}
        {overview && (
          <ShownContext.Provider key={asked.object} value={{ overview, traced, busy, following }}>
            <OpenViews views={viewsOf('object')} current={view} />
          </ShownContext.Provider>
        )}
        <OpenViews views={viewsOf('org')} current={view} />
        {source && <SourceViewer at={source} overview={overview} onClose={() => showSource(undefined)} />}
      </main>
    </ControlsContext.Provider>
  );
}

/** Escape first closes what lies over the panel, or clears the filter. */
function isFreeEscape(event: KeyboardEvent): boolean {
  return event.key === 'Escape' && !event.defaultPrevented && !document.querySelector('dialog[open]');
}
