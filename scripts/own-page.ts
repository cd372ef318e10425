import { build, type Plugin } from 'vite';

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
      const { output } = await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        plugins,
        worker: { format: 'es', plugins: () => plugins },
        build: {
          target,
          minify,
          chunkSizeWarningLimit,
          write: false,
          modulePreload: { polyfill: false },
          rolldownOptions: {
            input,
            checks: { bundlerTimings: false },
            output: { codeSplitting: { groups: [{ name: 'start', tags: ['$initial'] }] } },
          },
        },
      });
      for (const file of output)
        this.emitFile({ type: 'asset', fileName: file.fileName, source: file.code ?? file.source });
    },
  };
}
