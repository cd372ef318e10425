import { child, children, type Metadata, text } from './metadata.ts';
import { sameName } from './names.ts';

export function flowObject(flow: Metadata): string | undefined {
  return text(child(flow, 'start'), 'object');
}

/** Process Builder keeps its object and its trigger among a flow's free-form values. */
export function processSetting(flow: Metadata, name: 'ObjectType' | 'TriggerType'): string | undefined {
  if (!sameName(text(flow, 'processType'), 'Workflow')) return undefined;
  const setting = children(flow, 'processMetadataValues').find((entry) =>
    sameName(text(entry, 'name'), name),
  );
  return text(child(setting, 'value'), 'stringValue');
}
