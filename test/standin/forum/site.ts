import { fileURLToPath } from 'node:url';
import { Hono } from 'hono';
import { handlerFor } from '../routes.ts';
import { ckeditorFile, fileResponse } from './ckeditor.ts';
import { THREADS } from './threads.ts';
import { askView, errorView, layout, listView, loginView, replyView, threadView } from './views.ts';

const HOSTS = /^(developer|success|trailblazers)\.salesforce\.com$/;
const EXPIRED = 'Your session has expired. Log in again.';
const UPLOAD = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 9"><path fill="#9cc4ee" d="M0 0h16v9H0z"/></svg>`;

export function createForum() {
  const threads = structuredClone(THREADS);
  const app = new Hono({ strict: false });
  const pages = handlerFor(HOSTS, app);
  const forum = {
    /** What was accepted: `{ thread, body }` for a reply, with `title` for a question. */
    posts: [],
    /** `4.5.7` or `4.22.1`, on every host. */
    ckeditor: '4.5.7',
    /** `valid`, or how a post is answered once the login has expired: `redirect` or `error`. */
    login: 'valid',
    /** More options for `CKEDITOR.replace`. */
    editorOptions: {},
    /** What stands before `/ckeditor/` in the script's path. */
    pathPrefix: '',
    /** The post button is disabled while the editor is empty. */
    waitsForText: false,
    handle: (request) => ckeditorFile(request, forum.ckeditor) ?? pages(request),
  };

  const threadOf = (id) => threads.find((thread) => [thread.id, thread.longId].includes(id));
  const page = (c, title, content, status = 200) => c.html(layout(forum, title, content), status);

  function threadOrList(c) {
    const thread = threadOf(c.req.query('id'));
    return thread ? [thread.title, threadView(thread)] : ['Open questions', listView(threads)];
  }

  async function requireLogin(c, next) {
    if (forum.login === 'redirect') return c.redirect('/forums/login', 303);
    return forum.login === 'error' ? page(c, 'Error', errorView(EXPIRED), 401) : next();
  }

  app.on('GET', ['/forums', '/answers'], (c) => page(c, ...threadOrList(c)));
  app.get('/forums/view', (c) => c.html(threadOrList(c)[1]));
  app.get('/forums/ask', (c) => page(c, 'Ask a question', askView()));
  app.get('/forums/login', (c) => page(c, 'Log in', loginView()));
  app.get('/forums/servlet/rtaImage', (c) => c.body(UPLOAD, 200, { 'content-type': 'image/svg+xml' }));
  app.get('/forums/assets/:file{forum\\.(?:js|css)}', (c) =>
    fileResponse(fileURLToPath(new URL(`assets/${c.req.param('file')}`, import.meta.url))),
  );

  app.post('/forums/login', (c) => {
    forum.login = 'valid';
    return c.redirect('/forums/', 303);
  });

  app.post('/forums/reply', requireLogin, async (c) => {
    const { thread, body } = await c.req.json();
    forum.posts.push({ thread, body });
    threadOf(thread).replies.push(body);
    return c.html(replyView(body));
  });

  app.post('/forums/ask', requireLogin, async (c) => {
    const { title, body } = await c.req.parseBody();
    const id = `906F0000001${String(threads.length).padStart(4, '0')}`;
    threads.push({ id, longId: `${id}IAA`, title, author: 'you', body, replies: [] });
    forum.posts.push({ thread: id, title, body });
    return c.redirect(`/forums/?id=${id}`, 303);
  });

  return forum;
}
