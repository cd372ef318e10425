import Quill from 'quill1';
import { mountQuill, registerMention } from './quill.js';

registerMention(Quill);

export const styles = '/standin/editors/quill1.css';
export const mount = (area, onChange) => mountQuill(Quill, area, onChange);
