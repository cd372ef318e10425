import { render } from 'preact';
import browser from 'webextension-polyfill';
import '../base.css';
import './popup.css';
import { Popup } from './popup.tsx';

// Opening the popup grants `activeTab`, which reveals the address of a site that is not enabled yet.
const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
const site =
  tab?.id !== undefined && tab.url?.startsWith('https:')
    ? { tabId: tab.id, host: new URL(tab.url).hostname }
    : undefined;
render(<Popup site={site} />, document.body);
