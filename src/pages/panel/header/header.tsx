import './header.css';
import { openPanelInTab } from '../../../org/door/client.ts';
import type { Reading } from '../analysis/use-reading.ts';
import { closeDrawer, framingOrigin } from '../frame.ts';
import { Icon, IconButton } from '../parts/icon.tsx';
import { ObjectSwitcher } from './object-switcher.tsx';
import { ProgressBar } from './progress-bar.tsx';

interface Props {
  object: string;
  reading: Reading;
  trail: string[];
  onBack(index: number): void;
  onSwitch(object: string): void;
}

export function Header({ object, reading, trail, onBack, onSwitch }: Props) {
  const label = reading.overview?.label;
  const myDomain = reading.pageOrigin && new URL(reading.pageOrigin).hostname.split('.')[0];
  return (
    <header>
      <img src="/icons/128.png" alt="" width="36" height="36" />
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
          <p class="eyebrow">Trigger overview{myDomain && ` · ${myDomain}`}</p>
        )}
        <h1>
          {label ?? object} {label && label !== object && <code>{object}</code>}
        </h1>
      </div>
      <ObjectSwitcher session={reading.session} onSwitch={onSwitch} />
      {framingOrigin && (
        <>
          <IconButton icon="external" name="Open in its own tab" onClick={() => openPanelInTab(object)} />
          <IconButton icon="close" name="Close" onClick={closeDrawer} />
        </>
      )}
      <ProgressBar reading={reading} />
    </header>
  );
}
