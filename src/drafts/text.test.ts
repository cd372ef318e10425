import { expect, test } from 'vitest';
import { isBlank } from './snapshot.ts';
import { searchableText } from './text.ts';

test.each([
  ['<p>List&lt;Account&gt;&nbsp;caf&eacute;</p><p>a<br>b</p>', 'List<Account> café\na\nb'],
  ['<pre>if (x) {\n    y();\n}</pre>after', 'if (x) {\n    y();\n}\nafter'],
  ['<style>p{}</style>see <img src="a.png">', 'see [image]'],
  ['<hr>', ''],
])('%j reads as %j, and is not blank', (html, text) => {
  expect(searchableText({ mode: 'rich', html })).toBe(text);
  expect(isBlank({ mode: 'rich', html })).toBe(false);
});

test.each(['', '<p><br></p>', '<p>&nbsp;</p>\n<p>\u200b</p>', '<ul><li><br></li></ul>'])(
  '%j is blank',
  (html) => {
    expect(isBlank({ mode: 'rich', html })).toBe(true);
  },
);
