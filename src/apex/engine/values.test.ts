import { expect, test } from 'vitest';
import { analyseSource, PROBE } from '../../../test/fixtures/apex/analyse-source.ts';

const trace = (trigger: string, ...classes) => analyseSource({ trigger, classes: [PROBE, ...classes] });

test.each([
  [
    'a variable of the trigger with modifiers',
    'private static final Boolean N = Trigger.isInsert; if (N) P.a(); else P.b();',
    'a',
  ],
  [
    'a variable of the trigger in its own method',
    'Boolean n = Trigger.isInsert; go(); void go() { if (n) P.a(); else P.b(); }',
    'a',
  ],
  ['a comparison with null', 'if (Trigger.old?.size() > 0) P.b(); else P.a();', 'a'],
  [
    'a flag that a try may have set',
    'Boolean sent = false; try { sent = true; P.a(); } catch (Exception e) { if (sent) P.b(); else P.c(); }',
    'abc',
  ],
  [
    'the size of a group of records',
    `Map<String, List<Account>> byName = new Map<String, List<Account>>();
    for (Account each : Trigger.new) {
      if (byName.containsKey(each.Name)) byName.get(each.Name).add(each);
      else byName.put(each.Name, new List<Account>{ each });
    }
    for (List<Account> namesakes : byName.values()) { if (namesakes.size() == 1) P.a(); else P.b(); }`,
    'ab',
  ],
])('follows %s', async (_, trigger, probes) => {
  const { reaches, effects } = await trace(trigger);
  expect(reaches('afterInsert', /^P\./)).toEqual([...probes].map((name) => `P.${name}`));
  expect(effects('afterInsert')).toEqual([]);
});

test('a cast drops the objects that cannot be of its type', async () => {
  const { reaches, effects } = await trace(
    'Object made = Trigger.size > 1 ? (Object) new Mailer() : new Ledger(); ((Sender) made).send();',
    'interface Sender { void send(); }',
    'class Mailer implements Sender { public void send() {} }',
    'class Ledger { public void send() {} }',
  );
  expect(reaches('afterInsert')).toEqual(['Mailer.send']);
  expect(effects('afterInsert')).toEqual([]);
});
