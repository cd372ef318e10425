import { crx } from '@crxjs/vite-plugin';
import { defineConfig } from 'vite';
import manifest from './manifest.json' with { type: 'json' };
import project from './package.json' with { type: 'json' };
import { finishManifest } from './scripts/finish-manifest.ts';
import { injectedScripts } from './scripts/injected-scripts.ts';
import { ownPage } from './scripts/own-page.ts';
import { thirdPartyLicences } from './scripts/third-party-licences.ts';

const licences = thirdPartyLicences();
const { content_scripts: contentScripts, ...rest } = manifest;

export default defineConfig({
  logLevel: 'warn',
  plugins: [
    crx({ manifest: { ...rest, version: project.version } }),
    finishManifest(contentScripts),
    injectedScripts(
      {
        loader: 'src/content/loader.ts',
        'ckeditor-config': 'src/editors/ckeditor-config/main.ts',
        editors: 'src/editors/main.ts',
        writing: 'src/content/writing/main.ts',
        landing: 'src/content/drafts/posting/landing.ts',
        overview: 'src/content/overview/main.ts',
      },
      [licences.collect],
    ),
    ownPage('src/pages/panel/index.html', [licences.collect]),
    licences.collect,
    licences.emit,
  ],
  build: {
    target: `chrome${manifest.minimum_chrome_version}`,
    // A page fetches its scripts at once, and not level by level. The service worker has no document to preload with.
    modulePreload: {
      polyfill: false,
      resolveDependencies: (_, scripts, { hostType }) => (hostType === 'html' ? scripts : []),
    },
    // Extension files load from disk, so the warning about download size does not apply.
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      checks: { bundlerTimings: false },
      input: ['src/pages/drafts/index.html'],
    },
  },
});
