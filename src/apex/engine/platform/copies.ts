import type { SourceRef } from '../../../documents/tree.ts';
import { originsOf } from '../../values/origins-of.ts';
import { VariableSlot } from '../../values/slots.ts';
import { Trait } from '../../values/traits.ts';
import { amended, instanceLike, type Single, UNKNOWN } from '../../values/value.ts';
import { finished, foreignInstance } from '../construct.ts';
import { noteCopy } from '../evidence/provenance.ts';
import type { Run } from '../run.ts';

/** What `clone` gives: another object with the same values. A record's copy may lack the id. */
export function copyOfObject(run: Run, original: Single, at: SourceRef): Single {
  const origins = noteCopy(run, originsOf(original), at);
  if (original.kind === 'unknown') {
    // A copy of one of the trigger's records can be written and saved.
    return amended(original, { record: undefined, traits: (original.traits ?? 0) | Trait.field, origins });
  }
  if (original.kind !== 'instance') return original;
  const { born, pass, branch } = foreignInstance(run, original.typeName);
  const copy = run.heap.register(instanceLike(original, born, pass, branch));
  copy.origins = origins;
  for (const [key, field] of original.fields) {
    const value = key === 'id' && !original.class ? UNKNOWN : field.value;
    copy.fields.set(key, new VariableSlot(run.heap, field.key, value, born, pass, field));
  }
  return finished(run, copy);
}
