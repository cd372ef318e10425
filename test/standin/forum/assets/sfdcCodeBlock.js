// Stands in for the code dialog: it inserts a block of the kind that the forum stores.
CKEDITOR.plugins.add('sfdcCodeBlock', {
  init(editor) {
    editor.addCommand('sfdcCodeBlock', {
      exec: () => editor.insertHtml('<pre class="ckeditor_codeblock">// Your code</pre>'),
    });
    editor.ui.addButton('sfdcCodeBlock', {
      label: 'Add a code sample',
      command: 'sfdcCodeBlock',
      icon: `${CKEDITOR.basePath}plugins/codesnippet/icons/codesnippet.png`,
    });
  },
});
