import { render } from 'preact';
import '../base.css';
import './drafts.css';
import { App } from './app.tsx';

// Otherwise the browser may clear the database when the disk runs low.
void navigator.storage.persist();
render(<App />, document.body);
