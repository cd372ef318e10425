import type { SourceRef } from '../../documents/tree.ts';
import type { ApexFile } from '../../org/apex-library.ts';
import type { Body, ClassDeclaration, FieldDeclaration, MethodDeclaration } from '../syntax/ast.ts';
import { SyntaxFault } from '../syntax/cursor.ts';
import { describeFault, outlineClass, outlineTrigger } from '../syntax/outline.ts';
import { type Token, tokenise } from '../syntax/tokens.ts';
import { type Use, usesIn } from './field-uses.ts';
import { isStub } from './stubs.ts';

/** Twice what Salesforce accepts in one class, since comments do not count there. */
const MAX_CHARACTERS = 2_000_000;

export interface Method extends MethodDeclaration {
  owner: ApexClass;
}

export interface Field extends FieldDeclaration {
  owner: ApexClass;
}

/** A class, interface, enum or trigger, with its members indexed by lower-case name. */
export class ApexClass {
  /** `Outer.Inner` */
  readonly name: string;
  readonly key: string;
  readonly origin: Origin;
  readonly outer: ApexClass | undefined;
  readonly declaration: ClassDeclaration | undefined;
  readonly fields = new Map<string, Field>();
  readonly methods = new Map<string, Method[]>();
  readonly constructors: Method[] = [];
  readonly inner = new Map<string, ApexClass>();
  /** Why all or part of it cannot be read. */
  readonly gap: { kind: 'hidden' | 'unparsed'; reason: string } | undefined;

  constructor(origin: Origin, content: ClassDeclaration | Gap, outer?: ApexClass) {
    this.origin = origin;
    this.outer = outer;
    this.declaration = 'reason' in content ? undefined : content;
    this.name = outer ? `${outer.name}.${this.declaration?.name.text}` : origin.file.name;
    this.key = this.name.toLowerCase();
    if ('reason' in content) {
      this.gap = content;
      return;
    }
    this.gap = content.fault ? { kind: 'unparsed', reason: content.fault } : undefined;
    for (const field of content.fields)
      this.fields.set(field.name.key, Object.assign(field, { owner: this }));
    for (const inner of content.inner) this.inner.set(inner.name.key, new ApexClass(origin, inner, this));
    for (const declared of content.methods) {
      const method = Object.assign(declared, { owner: this });
      if (method.returns)
        this.methods.set(method.name.key, [...(this.methods.get(method.name.key) ?? []), method]);
      else this.constructors.push(method);
    }
  }

  get top(): ApexClass {
    return this.outer?.top ?? this;
  }

  has(...methods: string[]): boolean {
    return methods.every((method) => this.methods.has(method.toLowerCase()));
  }

  at(line: number): SourceRef {
    const { kind, file, lines } = this.origin;
    lines[line] ??= { kind, name: file.name, ...(file.namespace && { namespace: file.namespace }), line };
    return lines[line];
  }

  /** Whether its file names this identifier. */
  mentions(word: string): boolean {
    return this.words.has(word.toLowerCase());
  }

  /** Every identifier in its file, in lower case. */
  get words(): Set<string> {
    this.origin.words ??= new Set(this.origin.tokens.map(({ key }) => key));
    return this.origin.words;
  }

  /** Where its file changes a variable of this name. */
  usesOf(key: string): Use[] {
    const { declaration } = this.top;
    this.origin.uses ??= declaration ? usesIn(this.origin.tokens, declaration) : new Map();
    return this.origin.uses.get(key) ?? [];
  }

  /** Whether a value of this type may be of another class. */
  get isExtensible(): boolean {
    const { kind, modifiers } = this.declaration ?? {};
    return !modifiers || kind === 'interface' || modifiers.has('virtual') || modifiers.has('abstract');
  }
}

type Gap = NonNullable<ApexClass['gap']>;

const HIDDEN: Gap = { kind: 'hidden', reason: 'its package hides the source' };

interface Origin {
  kind: 'class' | 'trigger';
  file: ApexFile;
  tokens: Token[];
  lines: Record<number, SourceRef>;
  words?: Set<string>;
  uses?: Map<string, Use[]>;
}

function read(
  kind: Origin['kind'],
  file: ApexFile,
  outline: (tokens: Token[]) => ClassDeclaration,
): ApexClass {
  const unreadable = (gap: Gap) => new ApexClass({ kind, file, tokens: [], lines: {} }, gap);
  if (file.body === undefined || file.body.trim() === '(hidden)') return unreadable(HIDDEN);
  if (file.body.length > MAX_CHARACTERS) {
    return unreadable({ kind: 'unparsed', reason: 'it is longer than 2,000,000 characters' });
  }
  try {
    const tokens = tokenise(file.body);
    const declaration = outline(tokens);
    if (isStub(file, declaration)) return unreadable(HIDDEN);
    return new ApexClass({ kind, file, tokens, lines: {} }, declaration);
  } catch (fault) {
    if (!(fault instanceof SyntaxFault)) throw fault;
    return unreadable(file.stub ? HIDDEN : { kind: 'unparsed', reason: describeFault(fault) });
  }
}

export const readClass = (file: ApexFile) => read('class', file, outlineClass);

export interface ReadTrigger {
  owner: ApexClass;
  body: Body | undefined;
}

export function readTrigger(file: ApexFile): ReadTrigger {
  let body: Body | undefined;
  const owner = read('trigger', file, (tokens) => {
    const outline = outlineTrigger(tokens, file.name);
    body = outline.body;
    return outline.declaration;
  });
  return { owner, body };
}
