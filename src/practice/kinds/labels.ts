import type { PlainNode } from '../../core/trees/plain.ts';
import { nodesOf } from '../../core/trees/walk.ts';
import { captionOf } from '../../formats/shared/caption.ts';
import { withKeyboardSigns } from '../../wrappers/shared/exercises/written.ts';
import type { Sketch } from '../sketch.ts';

/** What is left of a label without its case, its brackets or quotes, and the way that its value and copies are marked. */
function looseForm(label: string): string {
  return withKeyboardSigns(label)
    .toLowerCase()
    .replace(/^[([{"'](.+)[)\]}"']$/s, '$1')
    .replace(/(?: \| | *\*|(?: +|(?<=\d))(?=x))[x*]? *(?<=[x*] *)(\d+)\b/g, '*$1')
    .replace(/ *[=:,|] */g, (sign) => (sign.includes('|') ? '|' : '='))
    .trim();
}

/** Spells each label as the question does, where it is plainly one of those in `forest`: `3 x2` is `3 ×2`. */
export function respelled(sketch: Sketch, forest: readonly PlainNode[]): Sketch {
  const captions = [...new Set(nodesOf(forest).map(captionOf))];
  const forms = captions.map(looseForm);
  return sketch.map((node) => {
    const form = looseForm(node.label);
    const at = forms.indexOf(form);
    return at < 0 || at !== forms.lastIndexOf(form) ? node : { ...node, label: captions[at] };
  });
}
