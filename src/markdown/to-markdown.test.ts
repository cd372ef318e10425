// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { shapeOf } from '../../test/fixtures/markdown/shape.ts';
import { escapeHtml } from './dom.ts';
import { CHATTER, FORUM, GENERAL, RICH_TEXT_FIELD } from './site-markup.ts';
import { toHtml } from './to-html.ts';
import { toMarkdown } from './to-markdown.ts';

test.each([
  'My_Field__c, ns__X__c and __r in Map<Id, List<Account>>',
  'ids[0] and handlers[0](x) and [SELECT Id FROM Account]',
  'COUNT(*) is a*b, or 2 * 3, ~5s',
  'C:\\temp\\new and \\d+ && R&D #1 a|b 1.5 - 2 + `',
  String.raw`'It\'s' and "\\d\\." in \\files\.sfdx &amp;&amp;`,
  '<apex:page> <div class="x"> {!x}',
])('%s needs no escape', (text) => {
  expect(toMarkdown(`<p>${escapeHtml(text)}</p>`, FORUM).source).toBe(text);
});

test.each([
  ['1. a, **b** and `c`', '1\\. a, \\*\\*b\\*\\* and \\`c\\`'],
  ['# a<br>- b<br>2. c<br>---', '\\# a\n\\- b\n2. c\n\\---'],
  ['[a](b) &amp;copy; &amp;lt; &lt;u&gt;c&lt;/u&gt;', '\\[a](b) \\&copy; &lt; \\<u>c</u>'],
  [String.raw`2 \* 3 in C:\<b>a</b>`, String.raw`2 \\\* 3 in C:\\**a**`],
  [
    '<span style="font-weight: bold;">a</span> <span style="font-style: italic; text-decoration: underline line-through">b</span> <b><span style="font-weight: 700">c</span></b>',
    '**a** <u>~~*b*~~</u> **c**',
  ],
  ['<span style="font-weight: bold; color: red">a</span>', '⟦red⟧**a**⟦/red⟧'],
  ['<a href="/x">a]b</a>!<a href="/y">c</a>', '[a\\]b](/x)\\![c](/y)'],
  ['<b>a </b><b>b </b>c <b><i>d</i></b>', '**a b** c **_d_**'],
  ['<a href="https://a.example/b_c">https://a.example/b_c</a>', 'https://a.example/b_c'],
])('%s is written %j', (html, source) => {
  expect(toMarkdown(html, FORUM).source).toBe(source);
});

describe("an editor's own HTML", () => {
  test.each([
    [
      'CKEditor with line breaks',
      FORUM,
      'a<br />\nb<br />\n<br />\nc\n<ul>\n\t<li>d</li>\n</ul>\ne<br />\n&nbsp;',
      'a\nb\n\nc\n\n- d\n\ne',
    ],
    [
      'CKEditor with indented text',
      FORUM,
      'if {<br />\n&nbsp; &nbsp; x;<br />\n}',
      'if {\n\u00a0 \u00a0 x;\n}',
    ],
    ["CKEditor's code", FORUM, '<pre class="ckeditor_codeblock">\na<br>  ```</pre>', '````\na\n  ```\n````'],
    [
      "Quill's lines",
      CHATTER,
      '<p>a</p><p>b</p><p><br></p><p>c</p><p><br></p><ul><li>d</li></ul><p><br></p>',
      'a\nb\n\nc\n\n\n- d',
    ],
    [
      "Quill 1's lists",
      CHATTER,
      '<ol><li>a</li></ol><ul><li class="ql-indent-1">b</li></ul><ol><li>c</li></ol>',
      '1. a\n   - b\n2. c',
    ],
    [
      "Quill 1's code",
      CHATTER,
      '<pre class="ql-syntax" spellcheck="false">a\n  b\n</pre>',
      '```\na\n  b\n```',
    ],
    [
      "Quill 2's lists",
      CHATTER,
      '<ol><li data-list="bullet"><span class="ql-ui" contenteditable="false"></span>a</li><li data-list="ordered" class="ql-indent-1">b</li><li data-list="checked">c</li></ol>',
      '- a\n  1. b\n- [x] c',
    ],
    [
      "Quill 2's code",
      CHATTER,
      '<div class="ql-code-block-container" spellcheck="false"><div class="ql-code-block" data-language="plain">a</div><div class="ql-code-block"><br></div><div class="ql-code-block">  b</div></div>',
      '```\na\n\n  b\n```',
    ],
    [
      "Quill's quote and table",
      RICH_TEXT_FIELD,
      '<blockquote>a</blockquote><blockquote>b</blockquote><table><tbody><tr><td data-row="1"><strong>c</strong></td></tr><tr><td data-row="2">d</td></tr></tbody></table>',
      '> a\n> b\n\n| c |\n| --- |\n| d |',
    ],
    [
      "Chatter's snippet",
      { ...CHATTER, codeBlock: 'snippet' },
      '<pre class="ql-codesnippet" contenteditable="false" data-code="a &lt; b"><span>1</span></pre>',
      '```\na < b\n```',
    ],
    [
      'ProseMirror',
      GENERAL,
      '<p>a<br><br class="ProseMirror-trailingBreak"></p><pre><code>b\n<br class="ProseMirror-trailingBreak"></code></pre>',
      'a\n\n```\nb\n\n```',
    ],
    [
      'Lexical',
      GENERAL,
      '<p class="theme-p" dir="ltr"><span data-lexical-text="true">a </span><strong class="text-bold text-italic" data-lexical-text="true">b</strong></p><ul><li value="1"><span data-lexical-text="true">c</span></li><li value="2"><ul><li value="1">d</li></ul></li></ul><code spellcheck="false" data-language="js"><span data-lexical-text="true">e</span><br><span data-lexical-text="true">  f</span></code>',
      'a **_b_**\n\n- c\n  - d\n\n```js\ne\n  f\n```',
    ],
    ['a bare contenteditable', GENERAL, 'a<div>b</div><div><br></div><div>c</div>', 'a\nb\n\nc'],
  ])('%s', (_, markup, html, source) => {
    expect(toMarkdown(html, markup)).toEqual({ source, kept: {} });
  });
});

const MENTION =
  '<span class="ql-chatter-mention" contenteditable="false" data-mention="005x">\ufeff<span contenteditable="false">@[Ada Byron]</span>\ufeff</span>';

test.each([
  [CHATTER, `<p>Hi <b>${MENTION}</b> and ${MENTION}</p>`, 'Hi **⟦@Ada Byron⟧** and ⟦@Ada Byron⟧'],
  [CHATTER, '<p class="ql-align-center">a</p><p class="ql-indent-1">b</p>', '⟦align center⟧a\n⟦indent 1⟧b'],
  [CHATTER, '<p><span style="color: rgb(230, 0, 0);">a</span></p>', '⟦#e60000⟧a⟦/#e60000⟧'],
  [CHATTER, '<iframe class="ql-video" src="https://video.example/1"></iframe>', '⟦embed⟧'],
  [CHATTER, '<pre class="ql-codesnippet" data-code="a">a</pre>', '⟦code⟧'],
  [
    FORUM,
    '<p><img alt="a" src="/1" width="30"><img alt="a" src="/1" width="60"></p>',
    '⟦image: a⟧⟦image: a 2⟧',
  ],
  [FORUM, '<p><font color="red">a <b>b</b></font> ⟦red⟧</p>', '⟦red 2⟧a **b**⟦/red 2⟧ ⟦red⟧'],
  [
    FORUM,
    '<div style="text-align: center;">a<br>b</div><h2 align="right">c</h2>',
    '⟦align center⟧a\nb\n\n## ⟦align right⟧c',
  ],
  [FORUM, '<p><a href="/a" target="_blank">b</a> <a href="tel:1">c</a></p>', '[b](/a) ⟦link⟧c⟦/link⟧'],
  [FORUM, '<ol start="3" type="a"><li style="color: red;">a</li></ol>', '3. ⟦list⟧⟦red⟧a'],
  [
    FORUM,
    '<table border="1"><tbody><tr><td>a</td><td bgcolor="red">b<br>c</td></tr></tbody></table>',
    '|  |  |\n| --- | --- |\n| ⟦table⟧a | ⟦cell⟧b⟦line break⟧c |',
  ],
  [
    FORUM,
    '<table><tbody><tr><td colspan="2">a</td></tr><tr><td>b</td><td>c</td></tr></tbody></table>',
    '⟦table⟧',
  ],
  [FORUM, '<p>https://a.example/_b_ or c@d.example</p>', 'https://a.example/_b_ or c@d.example'],
  [FORUM, '<p><a href="http://a.b">http://a.b</a></p><p>http://a.b</p>', 'http://a.b\n\nhttp\\://a.b'],
  [GENERAL, '<p><span class="chip" data-user="005x">Ada</span></p>', '⟦style⟧Ada⟦/style⟧'],
  [FORUM, '<pre class="ckeditor_codeblock">a <b>b</b></pre>', '⟦code⟧'],
  [FORUM, '<p>a</p><p>&nbsp;</p><p>un<i>do</i>ne</p>', 'a\n\n&nbsp;\n\nun⟦italic⟧do⟦/italic⟧ne'],
])('what Markdown cannot say survives an edit elsewhere: %$', (markup, html, source) => {
  const document = toMarkdown(html, markup);
  expect(document.source).toBe(source);
  const edited = toHtml({ ...document, source: `- new\n\n${document.source}` }, markup);
  expect(shapeOf(edited.html)).toBe(shapeOf(`<ul><li>new</li></ul>${html}`));
});

test('deleting a placeholder deletes what it stands for', () => {
  const { kept } = toMarkdown(`<p>Hi ${MENTION}</p>`, CHATTER);
  expect(toHtml({ source: 'Hi', kept }, CHATTER).html).toBe('<p>Hi</p>');
});
