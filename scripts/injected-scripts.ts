import type { Plugin } from 'vite';
import { buildApart } from './build-apart.ts';

/** The polyfill would be most of the one script that every page loads, which uses only calls that Chrome has as promises. */
const withoutPolyfill: Plugin = {
  name: 'orgside:without-polyfill',
  enforce: 'pre',
  resolveId: (id) => (id === 'webextension-polyfill' ? '\0chrome' : undefined),
  load: (id) => (id === '\0chrome' ? 'export default chrome;' : undefined),
};

/**
 * Bundles each entry into one classic script, `injected/NAME.js`, to run inside a web page.
 * CRXJS's own `?script` imports would also make these files web-accessible to every site.
 */
export function injectedScripts(entries: Record<string, string>, plugins: Plugin[]): Plugin {
  return {
    name: 'orgside:injected-scripts',
    apply: 'build',
    async generateBundle() {
      const { target, minify } = this.environment.config.build;
      for (const [name, input] of Object.entries(entries)) {
        const [{ source }] = await buildApart(name === 'loader' ? [...plugins, withoutPolyfill] : plugins, {
          target,
          minify,
          rolldownOptions: { input, output: { format: 'iife' } },
        });
        this.emitFile({ type: 'asset', fileName: `injected/${name}.js`, source });
      }
    },
  };
}
