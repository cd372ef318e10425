import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { filesIn } from './copies.ts';
import { timed } from './processes.ts';

const RULE = 'category/apex/performance.xml/OperationWithLimitsInLoop';

/** The time that PMD takes to run one rule on a folder. */
export function pmdSeconds(pmd: string, folder: string, scratch: string): number {
  const [jar] = filesIn(pmd, /pmd-apex.*\.jar$/);
  if (!jar) throw new Error(`${pmd} holds no pmd-apex jar.`);
  // The package has PMD's library but not its command line.
  const runner = join(scratch, 'RunPmd.java');
  writeFileSync(
    runner,
    `import net.sourceforge.pmd.*;
    public class RunPmd { public static void main(String[] args) {
      PMDConfiguration configuration = new PMDConfiguration();
      configuration.addInputPath(java.nio.file.Path.of(args[0]));
      configuration.addRuleSet("${RULE}");
      try (PmdAnalysis analysis = PmdAnalysis.create(configuration)) {
        System.out.println(analysis.performAnalysisAndCollectReport().getViolations().size());
      } } }`,
  );
  const jars = join(dirname(jar), '*');
  timed('javac', ['-cp', jars, runner]);
  const { seconds, stdout } = timed('java', [
    '-cp',
    [jars, scratch].join(process.platform === 'win32' ? ';' : ':'),
    'RunPmd',
    folder,
  ]);
  if (!(Number(stdout) > 0)) throw new Error('PMD reported nothing, so it cannot have read the folder.');
  return seconds;
}
