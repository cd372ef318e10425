import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getMimeType } from 'hono/utils/mime';

const PACKAGES = { '4.5.7': 'ckeditor-forum', '4.22.1': 'ckeditor4' };
const FOLDER = '/ckeditor/ckeditor-4.x/rel/';
const ASSETS = fileURLToPath(new URL('assets', import.meta.url));

export const CKEDITOR_VERSIONS = Object.keys(PACKAGES);

const packageFolder = (name) => dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));

export const ckeditorScript = (version, prefix = '') =>
  `<script src="${prefix}${FOLDER}ckeditor.js?t=${version}"></script>`;

export async function fileResponse(path) {
  const body = await readFile(path).catch(() => undefined);
  return new Response(body, {
    status: body ? 200 : 404,
    headers: { 'content-type': getMimeType(path) ?? 'application/octet-stream' },
  });
}

function sourceOf(file, version) {
  if (file === 'sfdc-config.js') return join(ASSETS, file);
  const plugin = /^plugins\/(sfdc\w+)\/plugin\.js$/.exec(file)?.[1];
  return plugin ? join(ASSETS, `${plugin}.js`) : join(packageFolder(PACKAGES[version]), file);
}

/** The real CKEditor in Salesforce's folder, under any prefix, with the stand-in's config and plugins. */
export function ckeditorFile(request, version) {
  const file = new URL(request.url).pathname.split(FOLDER)[1];
  return file ? fileResponse(sourceOf(file, version)) : undefined;
}
