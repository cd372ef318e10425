import { faultsIn } from '../../fixtures/markdown/check-post.ts';
import POSTS from '../../fixtures/markdown/posts.json' with { type: 'json' };
import { openReply, post } from '../support/forum.ts';
import { expect, test } from '../support/test.ts';

for (const version of ['4.5.7', '4.22.1']) {
  test(`CKEditor ${version} posts a developer's text undamaged`, async ({ page, standin }) => {
    standin.forum.ckeditor = version;
    const editor = await openReply(page);
    const expectPosted = async (sample) => {
      const { body } = await post(standin.forum, editor);
      expect.soft(await page.evaluate(faultsIn, { html: body, post: sample }), sample.id).toEqual([]);
      await expect(editor.source).toHaveValue('');
    };

    for (const sample of POSTS.filter(({ html }) => html)) {
      await editor.setHtml(sample.html);
      await editor.markdown.click();
      const source = await editor.source.inputValue();
      for (const part of sample.source ?? []) expect.soft(source, sample.id).toContain(part);
      await editor.source.fill(`${source}\n\nAn edit.`);
      await expectPosted({ ...sample, text: [...(sample.text ?? []), 'An edit.'] });
      await editor.markdown.click();
    }

    await editor.markdown.click();
    const awkwardCode = '\n\tif (a &amp;&amp; b) {  \n\n\n  <br> &nbsp; }\n';
    const awkward = { id: 'awkward code', markdown: `\`\`\`\n${awkwardCode}\n\`\`\``, code: awkwardCode };
    for (const sample of [...POSTS.filter(({ markdown }) => markdown), awkward]) {
      await editor.source.fill(sample.markdown);
      await expectPosted(sample);
    }
  });
}
