import { LOG_TOPICS, type LogTopic } from '../documents/log.ts';
import { listed } from '../helpers/listed.ts';

const LEVELS = ['NONE', 'ERROR', 'WARN', 'INFO', 'DEBUG', 'FINE', 'FINER', 'FINEST'];

interface Need {
  /** As a log's header names it, and as Setup does. */
  category: string;
  label: string;
  level: string;
  shows: string;
}

/** The lowest level at which real logs were seen to have each topic. */
const NEEDS: Record<LogTopic, Need> = {
  triggers: { category: 'APEX_CODE', label: 'Apex Code', level: 'DEBUG', shows: 'triggers' },
  methods: { category: 'APEX_CODE', label: 'Apex Code', level: 'FINE', shows: 'methods' },
  database: { category: 'DB', label: 'Database', level: 'INFO', shows: 'queries and DML' },
  validation: { category: 'VALIDATION', label: 'Validation', level: 'INFO', shows: 'validation rules' },
  flows: { category: 'WORKFLOW', label: 'Workflow', level: 'INFO', shows: 'flows and workflow rules' },
  elements: { category: 'WORKFLOW', label: 'Workflow', level: 'FINER', shows: 'what happens inside flows' },
  limits: { category: 'APEX_PROFILING', label: 'Apex Profiling', level: 'INFO', shows: 'limits' },
};

/** The topics that these levels, by category, are too coarse for. */
export function unloggedAt(levels: Readonly<Record<string, string>>): LogTopic[] {
  return LOG_TOPICS.filter((topic) => {
    const { category, level } = NEEDS[topic];
    return LEVELS.indexOf(levels[category] ?? 'NONE') < LEVELS.indexOf(level);
  });
}

/** Such as "methods and limits". */
export const topicsText = (topics: readonly LogTopic[]) => listed(topics.map((topic) => NEEDS[topic].shows));

/** Such as "Apex Code to FINE and Workflow to FINER". */
export function levelsToSet(topics: readonly LogTopic[] = LOG_TOPICS): string {
  // A category's finer need comes later, and replaces the other.
  const levels = new Map(topics.map((topic) => [NEEDS[topic].label, NEEDS[topic].level]));
  return listed([...levels].map(([label, level]) => `${label} to ${level}`));
}
