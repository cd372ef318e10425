import type { Plugin } from 'vite';
import { buildApart } from './build-apart.ts';

/**
 * Builds a page apart from the others, so that it starts from one script and one style sheet. Sharing chunks with them
 * would split it into some thirty files, and Chrome takes milliseconds to serve each.
 */
export function ownPage(input: string, plugins: Plugin[]): Plugin {
  return {
    name: 'orgside:own-page',
    apply: 'build',
    async generateBundle() {
      const { target, minify, chunkSizeWarningLimit } = this.environment.config.build;
      const files = await buildApart(plugins, {
        target,
        minify,
        chunkSizeWarningLimit,
        modulePreload: { polyfill: false },
        rolldownOptions: {
          input,
          checks: { bundlerTimings: false },
          output: { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } },
        },
      });
      for (const file of files) this.emitFile({ type: 'asset', ...file });
    },
  };
}
