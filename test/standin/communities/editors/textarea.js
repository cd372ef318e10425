export function mount(area, onChange) {
  area.innerHTML = '<textarea class="box" aria-label="Plain text"></textarea>';
  const textarea = area.firstChild;
  textarea.addEventListener('input', () => onChange(textarea.value));
  return {
    clear() {
      textarea.value = '';
    },
  };
}
