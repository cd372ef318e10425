import { describe, expect, test } from 'vitest';
import { analyseSource, PROBE } from '../../../test/fixtures/apex/analyse-source.ts';

const trace = (trigger: string, ...classes) => analyseSource({ trigger, classes: [PROBE, ...classes] });

describe('resolving calls', () => {
  test('names a method after the class that declares it', async () => {
    const { reaches } = await trace(
      'new Outer.Leaf().run();',
      'abstract class Base { public void run() { step(); } protected virtual void step() { P.a(); } }',
      'class Outer { class Leaf extends Base { protected override void step() { shared(); super.step(); } } static void shared() {} }',
    );
    expect(reaches('afterInsert')).toEqual([
      'Base.run',
      'Outer.Leaf.step',
      'Outer.shared',
      'Base.step',
      'P.a',
    ]);
  });

  test("decides a condition on a platform method's result", async () => {
    const { reaches } = await trace("if ('Account'.right(5) == 'count') P.a(); else P.b();");
    expect(reaches('afterInsert')).toEqual(['P.a']);
  });

  test('chooses overloads by type', async () => {
    const { reaches } = await trace(
      "H.f(Trigger.newMap); H.f('x'); H.f(Trigger.new); Object o = 1; H.f(o);",
      `class H { static void f(List<SObject> l) { P.a(); } static void f(Map<Id, Account> m) { P.b(); }
        static void f(String s) { P.c(); } static void f(Object o) { P.d(); } static void f(Set<Id> s) { P.e(); } }`,
    );
    expect(reaches('afterInsert', /^P/)).toEqual(['P.b', 'P.c', 'P.a', 'P.d']);
  });

  test('lets a trigger share the name of a class', async () => {
    expect((await trace('T.go();', 'class T { static void go() {} }')).reaches('afterInsert')).toEqual([
      'T.go',
    ]);
  });

  test('follows queueable, batch and future work', async () => {
    const { reaches, effects } = await trace(
      'System.enqueueJob(new Q()); Database.executeBatch(new B(), 10); Q.later();',
      'class Q implements Queueable { public void execute(QueueableContext c) { new Http().send(null); } @future static void later() {} }',
      'class B { void finish(Object c) {} void execute(Object c, List<Lead> l) { delete l; } Object start(Object c) { return null; } }',
    );
    expect(reaches('afterInsert')).toEqual(['Q.execute', 'B.start', 'B.execute', 'B.finish', 'Q.later']);
    expect(effects('afterInsert')).toEqual([
      'async: Q (queueable)',
      'callout: HTTP callout',
      'async: B (batch)',
      'dml: delete Lead',
      'async: Q.later (future)',
    ]);
  });

  test('knows the object of a query or DML through generic wrappers', async () => {
    const { effects } = await trace(
      `List<SObject> mixed = new List<SObject>{ new Task(), new Event(Subject = 'x') }; H.save(mixed);
      H.save(Database.query('SELECT Id, (SELECT Id FROM Cases) FROM Contact WHERE Name = ' + Trigger.size));
      Trigger.new[0].Name.addError('No.');`,
      'class H { static void save(List<SObject> all) { Database.update(all, false); } }',
    );
    expect(effects('afterInsert')).toEqual([
      'dml: update Task',
      'dml: update Event',
      'query: SELECT … FROM Contact',
      'dml: update Contact',
      'add-error: No.',
    ]);
  });

  test('lists a subtree once, and labels layers', async () => {
    const { nodes } = await trace(
      'CaseService.go();\nCaseService.go();',
      'class CaseService { static void go() { P.a(); } }',
    );
    expect(nodes('afterInsert')).toMatchObject([
      {
        name: 'CaseService.go',
        layer: 'service',
        at: { kind: 'trigger', line: 2 },
        declaration: { name: 'CaseService', line: 1 },
      },
      { name: 'P.a' },
      { name: 'CaseService.go', repeat: true, children: [] },
    ]);
  });
});

describe('custom metadata of an org’s own', () => {
  const row = (name, order, more = {}) => ({
    developername: name,
    class__c: name,
    rank__c: order,
    object__c: 'Account',
    active__c: true,
    events__c: 'AFTER_INSERT',
    ...more,
  });
  const classes = [
    'interface Job { void go(); }',
    ...[...'ABC'].map((name) => `class ${name} implements Job { public void go() {} }`),
  ];
  const rows = {
    Job__mdt: [
      row('A', 2),
      row('B', 1, { events__c: 'BEFORE_INSERT;AFTER_INSERT' }),
      row('C', 0, { object__c: 'Lead' }),
      row('C', 3, { active__c: false }),
    ],
  };
  const run = '((Job) Type.forName(row.Class__c).newInstance()).go();';

  test.each([
    [
      'a query',
      `String name = 'Account'; for (Job__mdt row : [SELECT Class__c FROM Job__mdt WHERE Active__c = TRUE AND Object__r.QualifiedApiName = :name ORDER BY Rank__c])
      if (row.Events__c.split(';').contains(Trigger.operationType.name())) ${run}`,
    ],
    [
      'a dynamic query',
      `for (Job__mdt row : Database.query('SELECT Class__c FROM Job__mdt WHERE Object__c IN (\\'Account\\') AND Active__c != FALSE AND Events__c LIKE \\'%' + Trigger.operationType + '%\\' ORDER BY Rank__c ASC')) ${run}`,
    ],
    [
      'getAll and a sorted map',
      `Map<Integer, Job__mdt> ranked = new Map<Integer, Job__mdt>();
      for (Job__mdt row : Job__mdt.getAll().values()) if (row.Active__c && row.Object__c == 'Account' && row.Events__c.contains('' + Trigger.operationType)) ranked.put(row.Rank__c.intValue(), row);
      List<Integer> ranks = new List<Integer>(ranked.keySet()); ranks.sort(); for (Integer rank : ranks) { Job__mdt row = ranked.get(rank); ${run} }`,
    ],
  ])('is followed through %s', async (_, trigger) => {
    const { reaches, rules } = await analyseSource({ trigger, classes, rows });
    expect([reaches('afterInsert'), reaches('beforeInsert'), reaches('afterUpdate')]).toEqual([
      ['B.go', 'A.go'],
      ['B.go'],
      [],
    ]);
    expect(rules).toEqual([]);
  });

  test('is followed through a parent type and its child rows', async () => {
    const parents = [
      { developername: 'Firms', target__c: 'Account' },
      { developername: 'Leads', target__c: 'Lead' },
    ];
    const linked = {
      Scope__mdt: parents,
      Job__mdt: [
        row('A', 2, { scope__c: 'Firms' }),
        row('B', 1, { scope__c: 'Firms' }),
        row('C', 0, { scope__c: 'Leads' }),
      ],
    };
    for (const trigger of [
      `for (Job__mdt row : [SELECT Class__c FROM Job__mdt WHERE Scope__r.Target__c = 'Account' ORDER BY Rank__c]) ${run}`,
      `for (Scope__mdt scope : [SELECT (SELECT Class__c FROM Jobs__r ORDER BY Rank__c) FROM Scope__mdt WHERE Target__c = 'Account']) for (Job__mdt row : scope.Jobs__r) ${run}`,
    ]) {
      expect((await analyseSource({ trigger, classes, rows: linked })).reaches('afterInsert')).toEqual([
        'B.go',
        'A.go',
      ]);
    }
  });

  test('is not read unless it names a class', async () => {
    const { asked, reaches } = await analyseSource({
      trigger: "if (Job__mdt.getInstance('C').Active__c) new C().go();",
      classes,
      rows,
    });
    expect([asked.types, reaches('afterInsert')]).toEqual([[], ['C.go']]);
  });

  test('is reported when it cannot be read', async () => {
    const trigger = `for (Job__mdt row : [SELECT Class__c FROM Job__mdt]) ${run}`;
    const { problems, effects } = await analyseSource({
      trigger,
      classes,
      rows: { Job__mdt: { state: 'unreadable', reason: 'No access.' } },
    });
    expect(problems).toEqual(['Job__mdt could not be read: No access.']);
    expect(effects('afterInsert')).toContain('unresolved: Job.go: its class is named in Job__mdt');
  });
});

describe('what cannot be seen', () => {
  test('is shown, and costs only itself', async () => {
    const { effects, reaches } = await trace(
      'Gone.go(); pkg.Secret.go(); Junk.go(); Half.go(); P.c();',
      { name: 'Secret', namespace: 'pkg', managed: true },
      { name: 'Junk', body: '<html>', managed: false },
      'class Half { static void go() { P.a(); if (; P.b(); } }',
    );
    expect(effects('afterInsert')).toEqual([
      'unresolved: Gone.go: Gone is not in the source',
      'hidden: Secret.go: its package hides the source',
      'unparsed: Junk.go: line 1: expected a class but found "<"',
      'unparsed: A statement was skipped: expected an expression but found ";"',
    ]);
    expect(reaches('afterInsert', /^P/)).toEqual(['P.a', 'P.b', 'P.c']);
  });

  test('ends recursion, and a class that extends itself', async () => {
    const { reaches, traces } = await trace(
      'new H().a(1);',
      'class H extends H { void a(Integer n) { b(n + 1); b(n); } void b(Integer n) { a(n); P.a(); } }',
    );
    expect(reaches('afterInsert')).toEqual(['H.a', 'H.b', 'P.a']);
    expect(traces[0].events.afterInsert.cut).toBeUndefined();
  });

  const chain = (length, body) =>
    `class H { ${Array.from({ length }, (_, n) => `static void m${n}() { ${body(`m${n + 1}();`)} }`).join('\n')} static void m${length}() {} }`;

  test('follows a graph of 2^60 paths to its end', async () => {
    const { reaches } = await trace(
      'if (Trigger.isUndelete) H.m0();',
      chain(60, (next) => next + next),
    );
    expect(reaches('afterUndelete')).toHaveLength(61);
  });

  test('says so when it is cut, and goes on with what follows', async () => {
    const { traces, reaches } = await trace(
      'if (Trigger.isUndelete) { H.m0(); P.a(); }',
      chain(200, (next) => next),
    );
    expect(traces[0].events.afterUndelete.cut).toBe('Calls go more than 80 deep.');
    expect(reaches('afterUndelete')).toContain('P.a');
  });

  test('cuts the remaining events short once the whole analysis has spent its steps', async () => {
    const org = { trigger: 'H.m0();', classes: [chain(30, (next) => next)] };
    const cutWithin = async (analysis: number) => {
      const { traces } = await analyseSource({
        ...org,
        limits: { event: 1000, analysis, eventOnceSpent: 10 },
      });
      return traces[0].events.afterUndelete.cut;
    };
    expect(await cutWithin(100_000)).toBeUndefined();
    expect(await cutWithin(200)).toBe('The call graph is too large to follow further.');
  });

  test('refuses deep nesting', async () => {
    const { effects } = await trace(`Integer n = ${'('.repeat(5000)}1${')'.repeat(5000)};`);
    expect(effects('afterInsert')).toEqual([
      'unparsed: A statement was skipped: the code is nested more than 250 levels deep',
    ]);
  });
});

test('fetches one level of classes a round, and none that is not reached', async () => {
  const { asked, classes } = await trace(
    'A.go(); B.go();',
    'class A { static void go() { P.a(); } static void other() { C.go(); } }',
    'class B { static void go() {} }',
    'class C {}',
  );
  expect(asked.rounds).toEqual([['A', 'B'], ['P']]);
  expect(classes.map(({ name }) => name)).toEqual(['A', 'P', 'B']);
});

test('gives the same trace for a file with a byte-order mark and other line ends', async () => {
  const source = 'class H {\n// note\nstatic void go() {\ninsert new Task();\n}\n}';
  const clean = await trace('H.go();', source);
  for (const end of ['\r\n', '\r'])
    expect((await trace('H.go();', `\uFEFF${source.replaceAll('\n', end)}`)).traces).toEqual(clean.traces);
});
