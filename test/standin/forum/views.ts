import { html, raw } from 'hono/html';
import { ckeditorScript } from './ckeditor.ts';

export function layout(forum, title, content) {
  const settings = JSON.stringify({ editorOptions: forum.editorOptions, waitsForText: forum.waitsForText });
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <title>${title} · Developer forums</title>
        <link rel="icon" href="data:,">
        <link rel="stylesheet" href="/forums/assets/forum.css">
      </head>
      <body data-settings="${settings}">
        <header>
          <a class="brand" href="/forums/">Developer forums <small>local stand-in</small></a>
          <a class="ask" href="/forums/ask">Ask a question</a>
        </header>
        <main>${content}</main>
        ${raw(ckeditorScript(forum.ckeditor, forum.pathPrefix))}
        <script src="/forums/assets/forum.js"></script>
      </body>
    </html>`;
}

export const listView = (threads) =>
  html`<h1>Open questions</h1>
    <ul class="threads">
      ${threads.map(
        ({ id, title, replies }) =>
          html`<li><a href="#!/feedtype=SINGLE_QUESTION_DETAIL&criteria=OPENQUESTIONS&id=${id}">${title}</a>
            <span class="byline">Replies: ${replies.length}</span></li>`,
      )}
    </ul>`;

export const replyView = (body) => html`<div class="feedcommenttext">${raw(body)}</div>`;

export const threadView = ({ id, title, author, body, replies }) =>
  html`<div class="cxfeeditem" data-scc="{feedItemId:'${id}',feedItemType:'QuestionPost'}">
    <h1 class="feeditemheader">${title}</h1>
    <p class="byline">Asked by ${author} in Apex Code Development</p>
    <div class="feeditemtext">${raw(body)}</div>
    <div class="replies">${replies.map(replyView)}</div>
    <input class="cxcommentplaceholderaction" value="Write a reply…" aria-label="Write a reply" readonly>
    <div class="cxnewcomment" hidden>
      <textarea class="cxnewcommenttext" id="" name="" maxlength="32001"></textarea>
      <p class="error" role="alert" hidden></p>
      <div class="actions"><input class="cxnewcommentaction" type="button" value="Post"></div>
    </div>
  </div>`;

// The real ask form's markup is unknown, so this one is an ordinary form.
export const askView = () =>
  html`<h1>Ask a question</h1>
    <form method="post" action="/forums/ask">
      <label>Question <input type="text" name="title" maxlength="255"></label>
      <textarea name="body" maxlength="32001" aria-label="Details"></textarea>
      <div class="actions"><input type="submit" value="Post Your Question"></div>
    </form>`;

export const loginView = () =>
  html`<h1>Log in</h1>
    <p>Your session has ended.</p>
    <form method="post" action="/forums/login">
      <label>Username <input type="text" name="username"></label>
      <label>Password <input type="password" name="password"></label>
      <div class="actions"><input type="submit" value="Log In"></div>
    </form>`;

export const errorView = (message) => html`<h1>Something went wrong</h1><p class="error">${message}</p>`;
