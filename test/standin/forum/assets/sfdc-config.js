// Behaves as Salesforce's config does: named toolbars, its own plugins, a content filter and no spellchecker.
CKEDITOR.editorConfig = (config) => {
  const history = ['Undo', 'Redo'];
  const styles = ['Bold', 'Italic', 'Underline', 'Strike'];
  const alignment = ['JustifyLeft', 'JustifyCenter', 'JustifyRight'];
  const lists = ['BulletedList', 'NumberedList', 'Indent', 'Outdent'];

  Object.assign(config, {
    toolbar_ServiceCommunity: [history, styles, ['Link', 'sfdcImage', 'sfdcCodeBlock'], alignment, lists],
    toolbar_Visualforce: [history, styles, ['Link', 'sfdcImage'], alignment, lists],
    toolbar_Email: [
      ['RemoveFormat'],
      styles,
      ['sfdcImage'],
      ['Link', 'Unlink'],
      alignment,
      lists,
      ['Format'],
    ],
    toolbar_Knowledge: [['Source'], history, styles, ['Table', 'sfdcCodeBlock'], ['Link'], lists, ['Format']],
    enterMode: CKEDITOR.ENTER_BR,
    shiftEnterMode: CKEDITOR.ENTER_P,
    forceSimpleAmpersand: true,
    coreStyles_bold: { element: 'b' },
    coreStyles_italic: { element: 'i' },
    coreStyles_strike: { element: 'strike' },
    disableNativeSpellChecker: true,
    // The npm builds also hold two online spellcheckers and an update check, which Salesforce's build lacks.
    removePlugins:
      'contextmenu,image,liststyle,tabletools,elementspath,maximize,resize,scayt,wsc,tableselection,uploadimage',
    versionCheck: false,
    extraPlugins: 'justify,indentblock,sfdcImage,sfdcCodeBlock',
    extraAllowedContent: [
      'div span p br hr h1 h2 h3 h4 h5 h6 pre caption thead tbody tfoot{*}(*)',
      'table tr th td[align,valign,border,cellpadding,cellspacing,summary,scope,colspan,rowspan]{*}(*)',
      'a[*]{*}(*)',
      'img[!src,alt,width,height,border]{*}(*)',
      'font[face,size,color]',
      'b i u s strike em strong big small sub sup blockquote ins del kbd tt abbr acronym address bdo cite',
      'code col colgroup dd dl dt dfn q samp var',
    ].join(';'),
  });
};
