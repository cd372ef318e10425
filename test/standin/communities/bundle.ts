import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { fileResponse } from '../forum/ckeditor.ts';

const STYLES = {
  'quill1.css': 'quill1/dist/quill.snow.css',
  'quill2.css': 'quill/dist/quill.snow.css',
  'trix.css': 'trix/dist/trix.css',
};
const bundles = new Map();

async function bundle(input) {
  const { build } = await import('vite');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    publicDir: false,
    build: {
      write: false,
      minify: false,
      modulePreload: false,
      rolldownOptions: { input, preserveEntrySignatures: 'strict', output: { codeSplitting: false } },
    },
  });
  return output[0].code;
}

/** A module of `editors/` with the real library inside it, bundled once for each process. */
export async function editorScript(file) {
  const input = fileURLToPath(new URL(`editors/${file}`, import.meta.url));
  if (!existsSync(input)) return new Response(`There is no editor ${file}`, { status: 404 });
  if (!bundles.has(file)) bundles.set(file, bundle(input));
  return new Response(await bundles.get(file), { headers: { 'content-type': 'text/javascript' } });
}

export function editorStyles(file) {
  if (!STYLES[file]) return new Response(null, { status: 404 });
  return fileResponse(fileURLToPath(new URL(`../../../node_modules/${STYLES[file]}`, import.meta.url)));
}
