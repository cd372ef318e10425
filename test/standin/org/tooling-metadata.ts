const LISTS = new Set([
  ...['actions', 'criteriaItems', 'decisions', 'filters', 'processMetadataValues', 'rules', 'scheduledPaths'],
  ...['summaryFilterItems', 'workflowTimeTriggers'],
]);
const NUMBERS = new Set(['apiVersion', 'numberValue', 'offsetNumber', 'triggerOrder']);
const STRINGS = new Set(['stringValue', 'value', 'literalValue', 'formula', 'errorConditionFormula']);
const NO_VALUE = { booleanValue: null, elementReference: null, numberValue: null, stringValue: null };

/** A source file's XML as the Tooling API gives it: typed, with real lists, and with nulls for what is unset. */
export function toolingMetadata(node, key = '') {
  if (Array.isArray(node)) return node.map((one) => toolingMetadata(one, key));
  if (typeof node === 'string' && !STRINGS.has(key)) {
    if (node === 'true' || node === 'false') return node === 'true';
    return NUMBERS.has(key) ? Number(node) : node;
  }
  if (node === null || typeof node !== 'object') return node;
  const entries = Object.entries(node)
    .filter(([name]) => name !== 'fullName')
    .map(([name, value]) => [name, toolingMetadata(LISTS.has(name) ? [value ?? []].flat() : value, name)]);
  return { ...(key === 'value' && NO_VALUE), ...Object.fromEntries(entries) };
}
