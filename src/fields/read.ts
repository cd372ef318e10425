import type { ObjectFacts } from '../facts/work.ts';
import { listed } from '../helpers/listed.ts';
import type { OrgField } from '../org/fields.ts';
import type { Org } from '../org/org.ts';
import { OrgError } from '../org/org-error.ts';
import { type OrgSurvey, type OrgSurveyOptions, surveyOrg } from '../whole-org/survey-org.ts';
import { aboutFields, type FieldFacts } from './field-facts.ts';
import { withOwners } from './owners.ts';

export type ReadOptions = Partial<Omit<OrgSurveyOptions, 'onExamined'>>;

/**
 * Reads every object that has automation, since a save of any may set a field of another. By default it reads what an
 * overview does, so that each can use what the other has left in the cache.
 */
export async function readFieldFacts(org: Org, options: ReadOptions = {}): Promise<FieldFacts> {
  return fieldFactsOf(await surveyOrg(org, { scope: 'everything', ...options }), org);
}

export async function fieldFactsOf({ known, skipped }: OrgSurvey, org: Org): Promise<FieldFacts> {
  const objects: ObjectFacts[] = [];
  const failed = new Map<string, string[]>();
  for (const [name, read] of known.objects) {
    if ('turns' in read) objects.push(read);
    else failed.set(read.failure, [...(failed.get(read.failure) ?? []), name]);
  }
  const unread = [...failed].map(([why, names]) => `Not read: ${listed(names.sort())}. ${why}`);
  return {
    objects: await withOwners(aboutFields(objects), org),
    namespace: known.namespace,
    unread: [...skipped, ...unread],
  };
}

/** What one object's own saves tell of its fields. */
export interface OwnFields {
  object: string;
  facts: FieldFacts;
  declared: OrgField[];
  /** Why the declared fields are missing. */
  problem?: string;
}

/** `objects` are those that its overview was made from. */
export async function readOwnFields(
  org: Org,
  object: string,
  objects: readonly ObjectFacts[],
): Promise<OwnFields> {
  const facts = {
    objects: await withOwners(aboutFields(objects), org),
    unread: [`Only saves of ${object} have been read.`],
  };
  try {
    const { fields, namespace } = await org.fields(object);
    return { object, facts: { ...facts, namespace }, declared: fields };
  } catch (error) {
    if (!(error instanceof OrgError)) throw error;
    const problem = `Only fields that automation sets are listed. ${error.message}`;
    return { object, facts, declared: [], problem };
  }
}
