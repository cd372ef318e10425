import type { Finding } from '../../documents/finding.ts';
import {
  type DataLoop,
  type Fact,
  LOGGED_EMAIL,
  ofKind,
  type QueryFact,
  type SaveFact,
} from '../../facts/fact.ts';
import { distinct } from '../../helpers/distinct.ts';
import { allFacts, placeOf, type SaveRule } from './rule.ts';

const isApex = ({ author }: Pick<Fact, 'author'>) => author.kind === 'apex';

function describe(fact: QueryFact | SaveFact, { author, at }: DataLoop): string {
  const object = fact.object ?? 'records';
  const work = fact.kind === 'query' ? `reads ${object}` : `${fact.operation}s ${object}`;
  const element = fact.at.element ? ` in ${fact.at.element}` : '';
  const loop = at.element ? `loop ${at.element}` : `loop at line ${at.line}`;
  const whose = author.name === fact.author.name ? `its ${loop}` : `the ${loop} of ${author.name}`;
  return `${fact.author.name} ${work}${element} on each pass of ${whose}.`;
}

/** One finding for each loop, about the statement nearest to it. Loops within Apex have rules of their own. */
function inLoops(facts: (QueryFact | SaveFact)[], rule: string, advise: (fact: Fact) => string): Finding[] {
  const repeated = facts.flatMap((fact) =>
    fact.loop && !(isApex(fact.loop) && isApex(fact)) ? { fact, loop: fact.loop } : [],
  );
  const nearestFirst = repeated.toSorted((a, b) => a.fact.path.length - b.fact.path.length);
  return distinct(nearestFirst, ({ loop }) => JSON.stringify(loop.at)).map(({ fact, loop }) => ({
    rule,
    severity: 'warning',
    message: describe(fact, loop),
    advice: advise(fact),
    ...placeOf(fact),
  }));
}

export const soqlInFlowLoop: SaveRule = (saves) =>
  inLoops(
    ofKind(allFacts(saves), 'query').filter(({ object }) => !/__mdt$/i.test(object ?? '')),
    'soql-in-flow-loop',
    ({ later }) =>
      `A transaction may run 100 queries${later ? ', or 200 if it is asynchronous' : ''}, so a long list fails. Get the records once before the loop, and filter that collection in it.`,
  );

/** Logging an email is no DML statement, and a unit of work sends what an Apex loop has registered only once. */
const isStatement = ({ doubt, isBatched, loop }: SaveFact) =>
  doubt !== LOGGED_EMAIL.doubt && !(isBatched && loop && isApex(loop));

export const dmlInFlowLoop: SaveRule = (saves) =>
  inLoops(
    ofKind(allFacts(saves), 'save').filter(isStatement),
    'dml-in-flow-loop',
    () =>
      'A transaction may run 150 DML statements, so a long list fails. Add the records to a collection in the loop, and save it once after.',
  );
