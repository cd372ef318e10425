// The body of a frame, as in TinyMCE.
import { watch } from './plain.js';

export function mount(area, onChange) {
  area.innerHTML = '<iframe class="box" title="Rich text"></iframe>';
  const { contentDocument } = area.firstChild;
  contentDocument.write('<!doctype html><body contenteditable="true">');
  contentDocument.close();
  return watch(contentDocument.body, onChange);
}
