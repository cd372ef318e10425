import { namesIn } from '../../shared/ckeditor-rules.ts';
import type { CKEditor, Editor, Plugin, Report } from './ckeditor.ts';
import { loadScript } from './load-script.ts';

const HOOKS = ['onLoad', 'beforeInit', 'init', 'afterInit'];

/** Those of the plugins that this site has. CKEditor would give up the whole editor over a missing one. */
export async function availablePlugins(
  ckeditor: CKEditor,
  names: string[],
  report: Report,
): Promise<string[]> {
  const available: string[] = [];
  for (const name of new Set(names)) {
    if (await loadPlugin(ckeditor, name, [], report)) available.push(name);
    else report(`This site's CKEditor has no plugin "${name}", or lacks one that it needs.`);
  }
  return available;
}

async function loadPlugin(
  ckeditor: CKEditor,
  name: string,
  neededBy: string[],
  report: Report,
): Promise<boolean> {
  if (neededBy.includes(name)) return true;
  const wasThere = ckeditor.plugins.get(name);
  if (!wasThere) await loadScript(ckeditor.plugins.getFilePath(name));
  const plugin = ckeditor.plugins.get(name);
  if (!plugin) return false;
  if (!wasThere) containFaults(plugin, name, report);
  const needed = namesIn(plugin.requires).map((other) =>
    loadPlugin(ckeditor, other, [...neededBy, name], report),
  );
  return (await Promise.all(needed)).every(Boolean);
}

function containFaults(plugin: Plugin, name: string, report: Report): void {
  for (const hook of HOOKS) {
    const run = plugin[hook];
    if (typeof run !== 'function') continue;
    plugin[hook] = (editor: Editor) => {
      try {
        return run.call(plugin, editor);
      } catch (error) {
        report(`The plugin "${name}" failed: ${error}.`);
        return undefined;
      }
    };
  }
}
