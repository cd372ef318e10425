// What the service worker, the loader, the options page and the replacement config agree on.

/** A query parameter that lets a request for `sfdc-config.js` through to the site. */
export const ORIGINAL_MARKER = 'orgside=original';

/** Events on `document`. The answer's detail is `CkeditorSettings` as JSON, or "null" where the feature is off. */
export const SETTINGS_WANTED = 'orgside:ckeditor-settings-wanted';
export const SETTINGS_GIVEN = 'orgside:ckeditor-settings';

/** The buttons that the options page offers, with the plugin behind each. */
export const OFFERED_BUTTONS: readonly { name: string; label: string; plugin: string }[] = [
  { name: 'Format', label: 'Paragraph format', plugin: 'format' },
  { name: 'Blockquote', label: 'Block quote', plugin: 'blockquote' },
  { name: 'Table', label: 'Table', plugin: 'table' },
  { name: 'HorizontalRule', label: 'Horizontal line', plugin: 'horizontalrule' },
  { name: 'Subscript', label: 'Subscript', plugin: 'basicstyles' },
  { name: 'Superscript', label: 'Superscript', plugin: 'basicstyles' },
  { name: 'RemoveFormat', label: 'Remove format', plugin: 'removeformat' },
  { name: 'SpecialChar', label: 'Special character', plugin: 'specialchar' },
  { name: 'PasteText', label: 'Paste as plain text', plugin: 'pastetext' },
  { name: 'Maximize', label: 'Maximize', plugin: 'maximize' },
];
