import 'trix';

export const styles = '/standin/editors/trix.css';

export function mount(area, onChange) {
  area.innerHTML = '<input type="hidden" id="trix-value"><trix-editor input="trix-value"></trix-editor>';
  const element = area.querySelector('trix-editor');
  element.addEventListener('trix-change', () => onChange(element.value));
  return { clear: () => element.editor.loadHTML('') };
}
