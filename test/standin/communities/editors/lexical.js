import { CodeHighlightNode, CodeNode } from '@lexical/code';
import { $generateHtmlFromNodes } from '@lexical/html';
import { LinkNode } from '@lexical/link';
import { ListItemNode, ListNode, registerList } from '@lexical/list';
import { HeadingNode, QuoteNode, registerRichText } from '@lexical/rich-text';
import { $createParagraphNode, $getRoot, createEditor } from 'lexical';

export function mount(area, onChange) {
  area.innerHTML = '<div class="box" contenteditable="true"></div>';
  const editor = createEditor({
    nodes: [HeadingNode, QuoteNode, ListNode, ListItemNode, LinkNode, CodeNode, CodeHighlightNode],
    theme: { text: { italic: 'italic', underline: 'underline', strikethrough: 'strikethrough' } },
  });
  editor.setRootElement(area.firstChild);
  registerRichText(editor);
  registerList(editor);
  editor.registerUpdateListener(() => onChange(editor.read(() => $generateHtmlFromNodes(editor))));
  const clear = () => editor.update(() => $getRoot().clear().append($createParagraphNode()));
  clear();
  return { clear };
}
