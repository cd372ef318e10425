import { baseKeymap } from 'prosemirror-commands';
import { keymap } from 'prosemirror-keymap';
import { DOMSerializer, Schema } from 'prosemirror-model';
import { schema as basic } from 'prosemirror-schema-basic';
import { addListNodes } from 'prosemirror-schema-list';
import { EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';

const schema = new Schema({
  nodes: addListNodes(basic.spec.nodes, 'paragraph block*', 'block'),
  marks: basic.spec.marks,
});

export function mount(area, onChange) {
  const view = new EditorView(area, {
    state: EditorState.create({ schema, plugins: [keymap(baseKeymap)] }),
    attributes: { class: 'box', style: 'white-space: pre-wrap' },
    dispatchTransaction(transaction) {
      view.updateState(view.state.apply(transaction));
      const serialiser = DOMSerializer.fromSchema(schema);
      onChange(
        serialiser.serializeFragment(view.state.doc.content, {}, document.createElement('div')).innerHTML,
      );
    },
  });
  return { clear: () => view.dispatch(view.state.tr.delete(0, view.state.doc.content.size)) };
}
