// Stands in for the upload dialog: it inserts what an upload leaves in the post.
CKEDITOR.plugins.add('sfdcImage', {
  init(editor) {
    const source = '/forums/servlet/rtaImage?eid=906F0000000AbCd&amp;feoid=Body&amp;refid=0EMF0000000Qx1a';
    editor.addCommand('sfdcImage', {
      exec: () => editor.insertHtml(`<img alt="User-added image" src="${source}" width="160">`),
    });
    editor.ui.addButton('sfdcImage', { label: 'Image', command: 'sfdcImage', icon: 'image' });
  },
});
