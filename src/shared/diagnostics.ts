/** What a bug report says of one editor. It never holds the user's text. */
export interface EditorReport {
  /** Such as `CKEditor 4.5.7`, `Quill 2` or `contenteditable`. */
  editor: string;
  details: Record<string, string | number | boolean>;
}

declare global {
  /** Set in the isolated world of each frame that has editors; the popup calls it there. */
  var orgsideEditorReports: (() => EditorReport[]) | undefined;
}
