import { build, type Plugin } from 'vite';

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
        const { output } = await build({
          configFile: false,
          logLevel: 'warn',
          publicDir: false,
          plugins,
          build: {
            target,
            minify,
            write: false,
            modulePreload: false,
            rolldownOptions: { input, output: { format: 'iife' } },
          },
        });
        this.emitFile({ type: 'asset', fileName: `injected/${name}.js`, source: output[0].code });
      }
    },
  };
}
