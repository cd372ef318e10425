import { render } from 'preact';
import '../base.css';
import './options.css';
import { Options } from './options.tsx';

render(<Options />, document.body);
