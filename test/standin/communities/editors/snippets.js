// Quill 1 in an org that allows Chatter's code snippets.
import Quill from 'quill1';

class Snippet extends Quill.import('blots/block/embed') {
  static blotName = 'code-snippet';
  static tagName = 'pre';
  static className = 'ql-codesnippet';

  static create(code) {
    const node = Object.assign(document.createElement('pre'), {
      className: Snippet.className,
      textContent: code,
    });
    node.dataset.code = code;
    return node;
  }

  static value = (node) => node.dataset.code;
}
Quill.register(Snippet);

export { mount, styles } from './quill1.js';
