import { type BuildOptions, build, type Plugin } from 'vite';

/** Runs a build of its own inside a plugin, and gives its files for the plugin to emit. */
export async function buildApart(plugins: Plugin[], options: BuildOptions) {
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins,
    worker: { format: 'es', plugins: () => plugins },
    build: { write: false, modulePreload: false, ...options },
  });
  return output.map(({ fileName, code, source }) => ({ fileName, source: code ?? source }));
}
