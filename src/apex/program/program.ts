import type { ApexClass, Field, Method } from './classes.ts';
import { mayBeClass, unqualified } from './platform-names.ts';
import type { Sources } from './sources.ts';

export interface Ancestry {
  /** The class itself, then its superclasses as far as they are in the source. */
  classes: ApexClass[];
  /** Lower-case names of every supertype, in or out of the source, each also without its qualifiers. */
  names: Set<string>;
  /** The superclass at which the source ends, as written. */
  absentParent?: string;
}

/** Resolves names as the Apex compiler does, among the classes fetched so far. */
export class Program {
  readonly sources: Sources;
  private readonly ancestries = new Map<ApexClass, Ancestry>();
  private readonly resolved = new Map<ApexClass | undefined, Map<string, ApexClass | undefined>>();
  private readonly overloads = new Map<ApexClass, Map<string, Method[]>>();
  private readonly resolving = new Set<ApexClass>();

  constructor(sources: Sources) {
    this.sources = sources;
  }

  /** The class that a possibly dotted name means in `from`, or at the top level. */
  resolve(name: string, from?: ApexClass): ApexClass | undefined {
    return this.remember(cacheFor(this.resolved, from), name, () => this.resolvePath(name.split('.'), from));
  }

  ancestry(start: ApexClass): Ancestry {
    // A class that extends itself does not compile, but a folder can hold one.
    if (this.resolving.has(start)) return { classes: [], names: new Set() };
    return this.remember(this.ancestries, start, () => {
      this.resolving.add(start);
      const ancestry = this.climb(start);
      this.resolving.delete(start);
      return ancestry;
    });
  }

  /** Whether it is, extends or implements a type of this name. */
  is(subject: ApexClass, name: string): boolean {
    return this.ancestry(subject).names.has(name.toLowerCase());
  }

  field(owner: ApexClass, key: string): Field | undefined {
    return (
      owner.fields.get(key) ??
      this.ancestry(owner)
        .classes.find(({ fields }) => fields.has(key))
        ?.fields.get(key)
    );
  }

  /** The overloads of a method that a class has, without those that it overrides. */
  methods(owner: ApexClass, key: string): Method[] {
    return this.remember(cacheFor(this.overloads, owner), key, () => this.collectMethods(owner, key));
  }

  private collectMethods(owner: ApexClass, key: string): Method[] {
    const found: Method[] = [];
    for (const { methods } of this.ancestry(owner).classes) {
      const inherited = methods
        .get(key)
        ?.filter((method) => !found.some((own) => sameParameters(own, method)));
      if (inherited) found.push(...inherited);
    }
    return found;
  }

  /** An answer is kept only when nothing that it depends on is still to be fetched. */
  private remember<K, V>(known: Map<K, V>, key: K, compute: () => V): V {
    const kept = known.get(key);
    if (kept !== undefined || known.has(key)) return kept as V;
    const { misses } = this.sources;
    const answer = compute();
    if (misses === this.sources.misses && this.resolving.size === 0) known.set(key, answer);
    return answer;
  }

  private climb(start: ApexClass): Ancestry {
    const { parent, interfaces = [] } = start.declaration ?? {};
    const ancestry: Ancestry = { classes: [start], names: new Set(suffixes(start.key)) };
    for (const type of parent ? [parent, ...interfaces] : interfaces) {
      const supertype = this.resolvePath(type.text.split('.'), start);
      const above = supertype && this.ancestry(supertype);
      for (const name of [...suffixes(type.key), ...(above?.names ?? [])]) ancestry.names.add(name);
      if (start.declaration?.kind === 'interface')
        ancestry.absentParent ??= above ? above.absentParent : type.text;
      if (type !== parent) continue;
      ancestry.classes.push(...(above?.classes ?? []));
      ancestry.absentParent = above ? above.absentParent : unqualified(type.text);
    }
    return ancestry;
  }

  private resolvePath([first = '', ...rest]: string[], from?: ApexClass): ApexClass | undefined {
    const direct = this.visibleInner(first.toLowerCase(), from) ?? this.topLevel(first, from);
    const [second, ...deeper] = rest;
    if (direct || !second) return direct && this.descend(direct, rest);
    const packaged = mayBeClass(first.toLowerCase())
      ? this.inNamespace(first.toLowerCase(), second)
      : undefined;
    return packaged && this.descend(packaged, deeper);
  }

  private descend(outer: ApexClass, path: string[]): ApexClass | undefined {
    const [name, ...rest] = path;
    // What a hidden class holds is hidden too.
    if (!name || !outer.declaration) return outer;
    return rest.length === 0 ? this.memberClass(outer, name.toLowerCase()) : undefined;
  }

  private memberClass(owner: ApexClass, key: string): ApexClass | undefined {
    return (
      owner.inner.get(key) ??
      this.ancestry(owner)
        .classes.find(({ inner }) => inner.has(key))
        ?.inner.get(key)
    );
  }

  private visibleInner(key: string, from?: ApexClass): ApexClass | undefined {
    if (!from) return undefined;
    const inherited = () => this.ancestry(from).classes.find(({ outer }) => outer?.inner.has(key))?.outer;
    return this.memberClass(from, key) ?? this.visibleInner(key, from.outer) ?? inherited()?.inner.get(key);
  }

  private topLevel(name: string, from?: ApexClass): ApexClass | undefined {
    if (!mayBeClass(name.toLowerCase())) return undefined;
    const files = this.sources.filesNamed(name);
    const home = from?.origin.file.namespace ?? this.sources.namespace;
    const file =
      files.find(({ namespace }) => namespace === home) ?? files.find(({ namespace }) => !namespace);
    return file && this.sources.read(file);
  }

  private inNamespace(prefix: string, name: string): ApexClass | undefined {
    if (!mayBeClass(name.toLowerCase())) return undefined;
    const files = this.sources.filesNamed(name);
    const exact = files.find(
      ({ namespace }) => (namespace ?? this.sources.namespace)?.toLowerCase() === prefix,
    );
    if (exact) return this.sources.read(exact);
    // A package's folder need not say what its namespace is; only its global classes are used with one.
    const bare = this.sources.namespace ? undefined : files.find(({ namespace }) => !namespace);
    const candidate = bare && this.sources.read(bare);
    return candidate?.declaration?.modifiers.has('global') ? candidate : undefined;
  }
}

function cacheFor<K, V>(caches: Map<K, Map<string, V>>, key: K): Map<string, V> {
  const cache = caches.get(key) ?? new Map<string, V>();
  if (cache.size === 0) caches.set(key, cache);
  return cache;
}

const suffixes = (key: string) => key.split('.').map((_, index, parts) => parts.slice(index).join('.'));

const lastPart = (key: string) => key.slice(key.lastIndexOf('.') + 1);

function sameParameters(own: Method, inherited: Method): boolean {
  if (own.parameters.length !== inherited.parameters.length) return false;
  return own.parameters.every(({ type }, index) => {
    const other = inherited.parameters[index]?.type;
    // An override may narrow List<SObject> to List<Account>.
    const narrows = own.modifiers.has('override') && other?.args.at(-1)?.key === 'sobject';
    const sameArguments = type.args.every(
      ({ key }, at) => lastPart(key) === lastPart(other?.args[at]?.key ?? ''),
    );
    return lastPart(type.key) === lastPart(other?.key ?? '') && (sameArguments || narrows);
  });
}
