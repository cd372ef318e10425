// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { textOf } from './plain-text.ts';
import { sanitise } from './sanitise.ts';

test.each([
  ['<p onclick="x()">a<script>x()</script></p><style>p{}</style>', '<p>a</p>'],
  ['<a href="javascript:x()">a</a><form action="/x"><input></form>', '<a>a</a>'],
  ['<iframe srcdoc="<p>a</p>"></iframe><iframe src="data:text/html,a"></iframe>', ''],
  ['<pre>\n\na</pre>', '<pre>\n\na</pre>'],
])('%s is sanitised', (html, clean) => {
  expect(sanitise(html)).toBe(clean);
});

test('without remote resources, nothing is left that names one', () => {
  const url = 'https://remote.example/a';
  const html = `<img alt="a" src="${url}"><iframe src="${url}"></iframe><video poster="${url}"></video>
    <picture><source srcset="${url}"><img src="data:image/png;base64,AA" srcset="${url}"></picture>
    <svg><image href="${url}"/></svg><table background="${url}"></table>
    <p style="color: red; background: url(${url}); list-style: url(${url})">b</p>`;
  const shown = sanitise(html, { remote: false });
  expect(shown).not.toContain('remote.example');
  expect(shown).toContain('<span class="unloaded">[Image: a]</span>');
  expect(shown).toContain('<p style="color: red;">b</p>');
});

test('the text of HTML has a line for each block and break', () => {
  const html =
    '<p>a\n <b>b</b><br>c&nbsp;&lt;</p>\n<pre> d\n e</pre><table><tr><td>f</td><td>g</td></tr></table><style>x</style>';
  expect(textOf(html)).toBe('a b\nc <\n d\n e\nf\tg');
});
