import './header.css';
import type { ComponentChildren } from 'preact';
import type { Reading } from '../analysis/use-reading.ts';
import { useControls } from '../context.ts';
import type { View } from '../navigation/view.ts';
import { Icon, IconButton } from '../parts/icon.tsx';
import { ObjectSwitcher } from './object-switcher.tsx';
import { ProgressBar } from './progress-bar.tsx';

interface Props {
  reading: Reading;
  /** Its title is the heading where the panel is about no object. */
  view: View;
  trail: string[];
  onBack(index: number): void;
  onSwitch(object: string): void;
  /** The links to the views. */
  children: ComponentChildren;
}

export function Header({ reading, view, trail, onBack, onSwitch, children }: Props) {
  const { host, place } = useControls();
  const { drawer } = host;
  const { object } = place;
  const label = reading.overview?.label;
  const orgName = host.project ?? (reading.pageOrigin && new URL(reading.pageOrigin).hostname.split('.')[0]);
  return (
    <header>
      <img src={host.logo ?? '/icons/128.png'} alt="" width="36" height="36" />
      <div class="heading">
        {trail.length > 0 ? (
          <nav class="eyebrow" aria-label="Cascade">
            {trail.map((earlier, index) => (
              <button
                key={index}
                type="button"
                aria-label={`Back to ${earlier}`}
                onClick={() => onBack(index)}
              >
                {earlier} <Icon name="chevron" />
              </button>
            ))}
          </nav>
        ) : (
          <p class="eyebrow">Trigger overview{orgName && ` · ${orgName}`}</p>
        )}
        <h1>
          {label ?? (object || view.title)} {label && label !== object && <code>{object}</code>}
        </h1>
      </div>
      {children}
      <ObjectSwitcher session={reading.session} onSwitch={onSwitch} />
      {drawer && (
        <>
          <IconButton icon="external" name="Open in its own tab" onClick={() => drawer.openInTab(place)} />
          <IconButton icon="close" name="Close" onClick={drawer.close} />
        </>
      )}
      <ProgressBar reading={reading} isOverviewShown={view.about === 'object'} />
    </header>
  );
}
