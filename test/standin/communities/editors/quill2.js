import Quill from 'quill';

window.Quill = Quill;

export { mount, styles } from './quill2bundled.js';
