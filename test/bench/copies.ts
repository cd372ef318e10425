// Larger orgs, made from a real one.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const SOURCE =
  /\.(cls|trigger|flow|flowDefinition|object|field|workflow|validationRule|duplicateRule)(-meta\.xml)?$/;

export const filesIn = (folder: string, pattern: RegExp) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => pattern.test(file))
    .map((file) => join(folder, file));

const nameOf = (file: string) => basename(file).split('.')[0];

/** Writes `count` copies of an org's objects and automation. Each has names of its own, so no copy reaches another. */
export function writeCopies(folder: string, count: number, target: string): string {
  const files = filesIn(folder, SOURCE).map((path) => ({ path, text: readFileSync(path, 'utf8') }));
  const named = (pattern: RegExp) => files.filter(({ path }) => pattern.test(path));
  const objects = new Set([
    ...named(/\.(object|workflow)(-meta\.xml)?$/).map(({ path }) => nameOf(path)),
    ...named(/\.trigger$/).flatMap(({ text }) => /\btrigger\s+\w+\s+on\s+(\w+)/i.exec(text)?.[1] ?? []),
    ...named(/\.flow(-meta\.xml)?$/).flatMap(({ text }) =>
      [...text.matchAll(/<object>(\w+)</g)].map(([, name]) => name),
    ),
  ]);
  const others = new Set(named(/\.(cls|trigger|flow)(-meta\.xml)?$/).map(({ path }) => nameOf(path)));
  for (let copy = 0; copy < count; copy++) {
    // A standard object's copy has to be a custom one.
    const rename = (text: string) =>
      text.replace(/\w+/g, (word) => {
        if (objects.has(word))
          return word.includes('__') ? word.replace(/__\w{1,3}$/, `_${copy}$&`) : `${word}_${copy}__c`;
        return others.has(word) ? `${word}_${copy}` : word;
      });
    for (const { path, text } of files) {
      const written = join(target, `copy-${copy}`, rename(path.slice(folder.length)));
      mkdirSync(dirname(written), { recursive: true });
      writeFileSync(written, rename(text));
    }
  }
  return target;
}

/** Adds nine renamed copies of each class, which nothing reaches. */
export function addUnreachedClasses(folder: string): void {
  const files = filesIn(folder, /\.cls$/);
  mkdirSync(join(folder, 'copies/classes'), { recursive: true });
  for (const file of files) {
    const [name, source] = [nameOf(file), readFileSync(file, 'utf8')];
    for (let copy = 1; copy < 10; copy++)
      writeFileSync(
        join(folder, 'copies/classes', `${name}_${copy}.cls`),
        source.replaceAll(name, `${name}_${copy}`),
      );
  }
}
