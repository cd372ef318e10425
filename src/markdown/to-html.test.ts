// @vitest-environment jsdom
import { describe, expect, test } from 'vitest';
import { countCharacters } from './count.ts';
import { escapeHtml } from './dom.ts';
import { CHATTER, FORUM, GENERAL, RICH_TEXT_FIELD } from './site-markup.ts';
import { toHtml } from './to-html.ts';

const convert = (source, markup = FORUM, kept = {}) => toHtml({ source, kept }, markup);

test.each([
  'Map<Id, List<Contact>> m = new Map<Id, List<Contact>>();',
  '<apex:page controller="X"> and </apex:page>',
  '<c-my-component record-id={id}></c-my-component>',
  '<script>alert(1)</script>',
  '<!-- note --> <?xml version="1.0"?> <![CDATA[x]]>',
  '<a href="https://example.com">x</a> xmlns="http://soap.sforce.com/2006/04/metadata"',
  '<b>not bold</b> <U>nor underlined</U> <u class="x">nor this</u> List<u> or <sub>',
  'COUNT(*) and COUNT(*), a*b*c, (a+b)*(c+d)*(e), x[0]*y[1]*z, 2 * 3 * 4',
  "split('*') or split('*'), ^.*foo.*$, *.cls and *.trigger, 0 0 * * * ?",
  '/* one */ x /* two */ and src/**/*.cls, lib/**/*.js',
  '~5s to ~10s, a~b~c, ~one~, ~~~three~~~ x',
  'ns__Field__c, Parent__r.Name__c, __c or __r, snake_case_name',
  'handlers[0](records), grid[i][j](x), all()[0](y), My_Map__c[key](a.b)',
  '[a](javascript:alert(1)) [b](JaVaScRiPt:x) [c](data:text/html,x) ![d](file:///etc/x) <ftp://example.com>',
  '[ERROR]: timeout',
  '[x]: javascript:alert(1)',
  'a && b, R&D, ?x=1&copy=2, &notanentity;',
  '{!Account.Name} {{name}} ⟦nothing kept⟧ ⟦constructor⟧',
  String.raw`WHERE Name LIKE 'a\_b\%' or '{\"a\": 1}', and \\ or \' alone`,
  String.raw`split('\\.'), split('\\|'), replaceAll('\\*', '\\\\').replaceAll('\\*', '\\[(.*?)\\]')`,
  String.raw`the pattern ^\d{3}\-\d{4}\.\*$ or example\.com`,
  String.raw`C:\_work\*.cls, force-app\*.cls, \\server\share\$data`,
  'Use &nbsp; or &amp; or &#39; in "&euro;"',
  '<p>&copy; 2020 &#169;</p>',
  '単価*数量*税率 と 単価*（1+税率）*数量',
  '-',
])('%s stays text', (source) => {
  expect(convert(source).html).toBe(`<p>${escapeHtml(source).replaceAll('&quot;', '"')}</p>`);
});

test.each([
  ['**a** *b* _c_ ~~d~~ `e`', '<p><b>a</b> <i>b</i> <i>c</i> <strike>d</strike> <code>e</code></p>'],
  ['*Field__c* (*see*) **List<Id>**', '<p><i>Field__c</i> (<i>see</i>) <b>List&lt;Id&gt;</b></p>'],
  ['<u>a **b**</u> H<sub>2</sub>O <kbd>Esc</kbd>', '<p><u>a <b>b</b></u> H<sub>2</sub>O <kbd>Esc</kbd></p>'],
  ['<u>a<sup>b</u></sup>', '<p><u>a&lt;sup&gt;b</u>&lt;/sup&gt;</p>'],
  ['text\n<div>\n**a**\n</div>', '<p>text<br>&lt;div&gt;<br><b>a</b><br>&lt;/div&gt;</p>'],
  ['[a](java&#9;script:x)', '<p>[a](java&amp;#9;script:x)</p>'],
  [
    'see[docs](https://a.example) [b](/c)[d](e)',
    '<p>see<a href="https://a.example">docs</a> <a href="/c">b</a><a href="e">d</a></p>',
  ],
  [
    '(https://a.example/X__c/*y*_(z)).',
    '<p>(<a href="https://a.example/X__c/*y*_(z)">https://a.example/X__c/*y*_(z)</a>).</p>',
  ],
  ['[a]({!Link})', '<p><a href="{!Link}">a</a></p>'],
  ['- [ ] a\n- [x] b', '<ul><li>☐ a</li><li>☑ b</li></ul>'],
  ['```\n\n\ta  \n\n```', '<pre class="ckeditor_codeblock">\n\n\ta  \n</pre>'],
  ['a\n-\nb\n==\nc\n>= d \\\ne', '<p>a<br>-<br>b<br>==<br>c<br>&gt;= d \\<br>e</p>'],
  ['a\n---\n\nb\n\\\nc', '<h2>a</h2><p>b<br><br>c</p>'],
  [String.raw`2 \* 3, a\_b, \[c\], '\*d\*', e\\**f**`, "<p>2 * 3, a_b, [c], '*d*', e\\<b>f</b></p>"],
  ['&copy; a &mdash; b', '<p>© a — b</p>'],
  [
    '**重要。**次に~~「旧」~~を*「消す」*、**용어(a)**를',
    '<p><b>重要。</b>次に<strike>「旧」</strike>を<i>「消す」</i>、<b>용어(a)</b>를</p>',
  ],
  ['a\r\nb', '<p>a<br>b</p>'],
  [
    '|a|\n|-:|\n|`b\\|c`|',
    '<table><thead><tr><th style="text-align: right;">a</th></tr></thead><tbody><tr><td style="text-align: right;"><code>b|c</code></td></tr></tbody></table>',
  ],
])('on the forum, %j', (source, html) => {
  expect(convert(source)).toEqual({ html, changes: [] });
});

describe('on Chatter', () => {
  test.each([
    ['**a\nb**\n\nc', '<p><b>a</b></p><p><b>b</b></p><p>&nbsp;</p><p>c</p>', []],
    ['- a\n  1. b\n- c', '<ul><li>a</li></ul><ol><li class="ql-indent-1">b</li></ol><ul><li>c</li></ul>', []],
    ['# Title\ntext', '<p><b>Title</b></p><p>text</p>', [/Headings/]],
    ['> a\n> > b', '<p>&gt; a</p><p>&gt; &gt; b</p>', [/Quotes/]],
    ['|a|b|\n|-|-|\n|1|2|', '<p><b>a</b> | <b>b</b></p><p>1 | 2</p>', [/Tables/]],
    ['x<sup>2</sup>\n\n---', '<p>x^(2)</p><p>&nbsp;</p><p>――――――――――</p>', [/Superscripts/, /rules/]],
    [
      '1. a\n   ```\n   x\n   ```\n2. b',
      '<p>1. a</p><pre class="ql-syntax">x</pre><p>2. b</p>',
      [/as text/, /outside the list/],
    ],
    ['3. a', '<p>3. a</p>', [/as text/]],
  ])('%j is degraded, and says so', (source, html, changes) => {
    expect(convert(source, CHATTER)).toEqual({
      html,
      changes: changes.map((change) => expect.stringMatching(change)),
    });
  });

  test.each([
    ['snippet', '<pre class="ql-codesnippet" data-code="a\n  b">a\n  b</pre>'],
    ['lines', '<p><code>a</code></p><p><code>&nbsp;&nbsp;b</code></p>'],
  ])('code is written as %s', (codeBlock, html) => {
    expect(convert('```apex\na\n  b\n```', { ...CHATTER, codeBlock }).html).toBe(html);
  });
});

test('a rich text field keeps headings, quotes and tables in the form that Quill has them', () => {
  expect(convert('## a\n> b\n> c\n\n|d|\n|-|\n|e|', RICH_TEXT_FIELD)).toEqual({
    html: '<h2>a</h2><blockquote>b</blockquote><blockquote>c</blockquote><table><tbody><tr><td><b>d</b></td></tr><tr><td>e</td></tr></tbody></table>',
    changes: [],
  });
});

test('a source that was written for release 0.1 is read by its rules', () => {
  const post = { source: 'a\\.\n-\n\n&lt;\\\n>= の**「b」**の', kept: {} };
  expect(toHtml(post, FORUM).html).toBe('<p>a\\.<br>-</p><p>&amp;lt;\\<br>&gt;= の<b>「b」</b>の</p>');
  expect(toHtml({ ...post, rules: 1 }, FORUM).html).toBe(
    '<h2>a.</h2><p>&lt;\\</p><blockquote><p>= の**「b」**の</p></blockquote>',
  );
});

test('what is kept is sanitised too', () => {
  const kept = { image: '<img src="/a.png" onerror="alert(1)"><script>alert(1)</script>' };
  expect(convert('⟦image⟧', FORUM, kept).html).toBe('<p><img src="/a.png"></p>');
});

test('an unchanged block follows a changed link definition', () => {
  const kept = {};
  convert('[a]\n\n[a]: /one', FORUM, kept);
  expect(convert('[a]\n\n[a]: /two', FORUM, kept).html).toBe('<p><a href="/two">a</a></p>');
});

test('characters are counted as the site counts them', () => {
  expect(countCharacters('<p>a &lt; b</p>', FORUM)).toBe(15);
  expect(countCharacters('<p>a &lt; b</p>', GENERAL)).toBe(5);
});
