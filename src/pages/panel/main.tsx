import '../base.css';
import './panel.css';
import './parts/parts.css';
import { render } from 'preact';
import { Panel } from './panel.tsx';

render(<Panel object={new URLSearchParams(location.search).get('object') ?? ''} />, document.body);
