// No library: a bare editable, whose site listens to `input`.
export function watch(editable, onChange) {
  editable.addEventListener('input', () => onChange(editable.innerHTML));
  return { clear: () => editable.replaceChildren() };
}

export function mount(area, onChange) {
  area.innerHTML = '<div class="box" contenteditable="true"></div>';
  return watch(area.firstChild, onChange);
}
