/** Components that belong to an object: inside its one file in the Metadata API format, or each in its own. */
export interface PartType {
  /** The suffix of the object's one file, and the element that holds a part there. */
  container: string;
  element: string;
  /** The suffix of a part's own file. */
  suffix?: string;
}

export const PARTS = {
  fields: { container: 'object', element: 'fields', suffix: 'field' },
  validationRules: { container: 'object', element: 'validationRules', suffix: 'validationRule' },
  workflowRules: { container: 'workflow', element: 'rules', suffix: 'workflowRule' },
  fieldUpdates: { container: 'workflow', element: 'fieldUpdates', suffix: 'workflowFieldUpdate' },
  assignmentRules: { container: 'assignmentRules', element: 'assignmentRule' },
  autoResponseRules: { container: 'autoResponseRules', element: 'autoResponseRule' },
} satisfies Record<string, PartType>;
