import type { Excerpt } from './excerpt.ts';
import type { Token } from './tokens.ts';

/** Apex ignores letter case: `text` is as written, and `key` is for comparing. */
export interface Name {
  text: string;
  key: string;
}

/** A possibly dotted type name. `Account[]` is read as `List<Account>`. */
export interface TypeRef extends Name {
  args: TypeRef[];
}

export type Literal = string | number | boolean | null;

export interface Query {
  kind: 'query';
  /** What stands between the brackets. */
  tokens: Token[];
  /** Bound expressions by the index of their colon, each with the index that follows it. */
  binds: Map<number, { value: Expression; end: number }>;
  line: number;
}

export interface Creation {
  kind: 'new';
  type: TypeRef;
  args: Expression[];
  /** The elements between braces. Only a map's have keys. */
  items?: { key?: Expression; value: Expression }[];
  line: number;
}

export interface CallExpression {
  kind: 'call';
  target?: Expression;
  /** Written with `?.`. */
  isSafe?: boolean;
  /** It is a statement of its own, so its result is thrown away. */
  isStatement?: boolean;
  name: Name;
  args: Expression[];
  lastArgument?: Excerpt;
  line: number;
}

/** Also `a += b` and `a++`, whose `operator` is `+`. */
export interface Assignment {
  kind: 'assign';
  target: Expression;
  operator?: string;
  value: Expression;
  /** The value, with the operator unless that is `=`. */
  written: Excerpt;
  postfix?: true;
  line: number;
}

export type Expression =
  | { kind: 'literal'; value: Literal }
  | { kind: 'name'; name: Name; line: number }
  | { kind: 'member'; target: Expression; isSafe?: boolean; name: Name; line: number }
  | { kind: 'index'; target: Expression; index: Expression; line: number }
  | { kind: 'classLiteral'; type: TypeRef }
  | { kind: 'cast' | 'instanceof'; type: TypeRef; value: Expression }
  | { kind: 'unary'; operator: string; value: Expression }
  | { kind: 'binary'; operator: string; left: Expression; right: Expression; line: number }
  | Assignment
  | { kind: 'conditional'; test: Expression; ifTrue: Expression; ifFalse: Expression }
  | Creation
  | CallExpression
  | Query;

export interface When {
  /** Literals and enum constants. A `when` with neither these nor a type is `when else`. */
  values: Expression[];
  binding?: { type: TypeRef; name: Name };
  body: Statement;
}

interface LoopBase {
  body: Statement;
  /** The keys of the variables that a pass may assign. */
  assigned: Set<string>;
  line: number;
}

export interface ForEach extends LoopBase {
  kind: 'forEach';
  type: TypeRef;
  name: Name;
  source: Expression;
}

/** `for (;;)`, `while` and `do`. */
export interface Loop extends LoopBase {
  kind: 'loop';
  start: Statement[];
  test?: Expression;
  steps: Expression[];
  testsLast?: true;
}

export type Statement =
  | { kind: 'block'; body: Statement[] }
  | { kind: 'declare'; type: TypeRef; variables: { name: Name; value?: Expression }[] }
  | { kind: 'expression'; value: Expression }
  | { kind: 'throw'; value: Expression; line: number }
  | { kind: 'return'; value?: Expression }
  | { kind: 'break' | 'continue' }
  | { kind: 'if'; test: Expression; ifTrue: Statement; ifFalse?: Statement; line: number }
  | { kind: 'switch'; value: Expression; whens: When[] }
  | {
      kind: 'try';
      body: Statement;
      catches: { type: TypeRef; name: Name; body: Statement; line: number }[];
      last?: Statement;
    }
  | { kind: 'dml'; operation: string; values: Expression[]; line: number }
  | { kind: 'unparsed'; reason: string; line: number }
  | ForEach
  | Loop;

/** Code that is parsed when it is first asked for. */
export interface Body {
  readonly statements: Statement[];
  /** Where its tokens begin and end in its file. */
  readonly range?: [start: number, end: number];
}

interface Member {
  name: Name;
  /** Lower-case modifiers, and annotations with their `@`. */
  modifiers: Set<string>;
  line: number;
}

export interface MethodDeclaration extends Member {
  /** Absent from a constructor. */
  returns?: TypeRef;
  parameters: { type: TypeRef; name: Name }[];
  body?: Body;
}

export interface FieldDeclaration extends Member {
  type: TypeRef;
  getter?: Body;
  setter?: Body;
  /** A property that other classes cannot set. */
  isReadOnly?: boolean;
}

export interface ClassDeclaration extends Member {
  kind: 'class' | 'interface' | 'enum';
  parent?: TypeRef;
  interfaces: TypeRef[];
  constants: Name[];
  fields: FieldDeclaration[];
  methods: MethodDeclaration[];
  /** Field initialisers and initialiser blocks, in source order. */
  initialisers: { isStatic: boolean; field?: FieldDeclaration; body: Body }[];
  inner: ClassDeclaration[];
  /** Why some of its members could not be read. */
  fault?: string;
}

export const nameOf = (text: string): Name => ({ text, key: text.toLowerCase() });

export const typeNamed = (text: string, ...args: TypeRef[]): TypeRef => ({
  text,
  key: text.toLowerCase(),
  args,
});
