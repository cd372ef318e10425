import type { EffectNode, Finding } from '../../../apex/model.ts';
import { OPERATIONS } from '../../../org/automations/automation.ts';
import { sameName } from '../../../org/names.ts';
import { EFFECT_LABELS, effectText, titleOf } from '../../../overview/export/labels.ts';
import { useShown } from '../context.ts';
import { Icon } from '../parts/icon.tsx';
import { CascadeLink, SourceLink } from '../parts/links.tsx';
import { Marked } from './marked.tsx';

/** A query, a write or the like in the call tree, with the findings that end at its line. */
export function Effect({ effect, pattern }: { effect: EffectNode; pattern: RegExp | undefined }) {
  const { findings, object } = useShown().overview;
  const rules = new Set(findings.filter((finding) => endsAt(finding, effect)).map(({ rule }) => rule));
  const written = effect.kind === 'dml' && !sameName(effect.object, object) ? effect.object : undefined;
  const text = effectText(effect);
  // The link completes the line: "update", then "Contact".
  const lead = written && text.endsWith(` ${written}`) ? text.slice(0, -written.length - 1) : text;
  return (
    <li>
      <div class="row effect">
        <span class={`effect-kind ${effect.kind}`}>{EFFECT_LABELS[effect.kind]}</span>
        <SourceLink at={effect.at}>
          <Marked text={lead} pattern={pattern} />
        </SourceLink>
        {written && (
          <CascadeLink
            object={written}
            operation={OPERATIONS.find((name) => text.split(' ').includes(name))}
          />
        )}
        {effect.inLoop && rules.size === 0 && <span class="badge">in a loop</span>}
        {[...rules].map((rule) => (
          <span key={rule} class="badge warning">
            <Icon name="warning" /> {titleOf(rule)}
          </span>
        ))}
      </div>
    </li>
  );
}

function endsAt({ path }: Finding, { at }: EffectNode): boolean {
  const end = path.at(-1);
  return end?.line === at.line && end.source?.name === at.name && end.source.kind === at.kind;
}
