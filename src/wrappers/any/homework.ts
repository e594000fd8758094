import { LIMITS } from '../../core/limits.ts';
import type { Picture, PlainNode } from '../../core/trees/plain.ts';
import { PackedNodes } from '../../formats/shared/packed/packed-tree.ts';
import type { InputFormat } from '../../protocol/format.ts';

const OF_FILES: readonly (Picture | undefined)[] = ['document', 'listing', 'phylogeny'];
/** A number, a letter with perhaps an index, or an operator. */
const KEY = /^(?:[-−]?\d+(?:\.\d+)?|\p{L}\d*|[-+*/^×÷=<>])$/u;
/** Up to three plain words, which the name of a file, a package or a version is not. */
const NAME = /^[\p{L}\d]+(?:[ '’-][\p{L}\d]+){0,2}$/u;
/** What a document has where it says nothing. */
const NOTHING = /^(?:\{\}|\[\]|null|)$/;

/**
 * Whether someone may want to traverse, check or practise this tree. One that looks like a document, a syntax tree, a plan,
 * a listing or a phylogeny may still be homework that is written so. It is then small, and each node has a label and no more.
 */
export function mayBeHomework(roots: readonly PlainNode[], format: InputFormat | undefined): boolean {
  const picture = roots[0]?.picture;
  if (!format?.isTechnical && !OF_FILES.includes(picture)) return true;
  if (PackedNodes.of(roots[0])) return false;
  // The fields of a document and the folders of a disk are words too.
  const hasNames = !format?.isTechnical && picture !== 'document';
  const isLabel = (label: string): boolean => KEY.test(label) || (hasNames && NAME.test(label));
  const isBare = ({ label, value = '', details = [] }: PlainNode): boolean =>
    isLabel(label) && NOTHING.test(value) && details.length === 0;
  const nodes =
    picture === 'document' ? roots.flatMap((root) => (NOTHING.test(root.label) ? root.children : root)) : [...roots];
  for (const node of nodes) {
    if (!node) continue;
    if (!isBare(node) || nodes.length + node.children.length > LIMITS.handNodes) return false;
    nodes.push(...node.children);
  }
  return true;
}
