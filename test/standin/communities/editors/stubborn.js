// Takes only what a person really types or pastes, and undoes any other change.
export function mount(area, onChange) {
  area.innerHTML = '<div class="box" contenteditable="true"></div>';
  const editable = area.firstChild;
  let html = '';
  let byHand = false;
  const draw = () => {
    if (!byHand && editable.innerHTML !== html) editable.innerHTML = html;
  };
  editable.addEventListener('beforeinput', (event) => {
    byHand = event.isTrusted;
  });
  editable.addEventListener('input', () => {
    if (!byHand) return;
    byHand = false;
    html = editable.innerHTML;
    onChange(html);
  });
  new MutationObserver(draw).observe(editable, { subtree: true, childList: true, characterData: true });
  return {
    clear() {
      html = '';
      draw();
    },
  };
}
