import { contained } from '../src/cli/run-contained.ts';
import { drive } from '../src/engine/drive.ts';
import { Engine } from '../src/engine/engine.ts';
import { emptyWork, type Work } from '../src/engine/work.ts';
import { BUILT_IN } from '../src/wrappers/registry.ts';
import { median } from './figures.ts';

const avlInserts = (count: number): string => `
class Node:
    def __init__(self, key):
        self.key, self.left, self.right, self.height = key, None, None, 1

def height(node):
    return node.height if node else 0

def update(node):
    node.height = 1 + max(height(node.left), height(node.right))
    return node

def rotate_right(node):
    top, node.left = node.left, node.left.right
    top.right = update(node)
    return update(top)

def rotate_left(node):
    top, node.right = node.right, node.right.left
    top.left = update(node)
    return update(top)

def insert(node, key):
    if node is None:
        return Node(key)
    if key < node.key:
        node.left = insert(node.left, key)
    else:
        node.right = insert(node.right, key)
    tilt = height(node.left) - height(node.right)
    if tilt > 1:
        if key > node.left.key:
            node.left = rotate_left(node.left)
        return rotate_right(node)
    if tilt < -1:
        if key < node.right.key:
            node.right = rotate_right(node.right)
        return rotate_left(node)
    return update(node)

root = None
for at in range(1, ${count + 1}):
    root = insert(root, at * at * 7919 % 1000003)
`;

export interface Traced {
  readonly steps: number;
  /** From the moment at which the interpreter is up, until the last step can be drawn. */
  readonly seconds: number;
  /** What this process has grown by, which is the record and all that is read from it. The interpreter is another. */
  readonly megabytes: number;
  /** The median and the worst of some jumps to steps far apart, in milliseconds. */
  readonly jump: number;
  readonly worstJump: number;
}

export async function measureTracing(inserts: number): Promise<Traced> {
  const engine = new Engine(BUILT_IN);
  const input = avlInserts(inserts);
  const typed: Work = { ...emptyWork('program'), input, settings: { seconds: '600' } };
  const memory = process.memoryUsage.rss();
  let start = 0;
  const onStart = (): void => {
    start = performance.now();
  };
  const execution = await contained((run) => drive(BUILT_IN, typed, 'run', run), onStart);
  const viewAt = (step: number): ReturnType<Engine['view']> =>
    engine.view({ work: { ...typed, execution, step }, display: {} });
  const { step, failure, drawing } = await viewAt(Infinity);
  const seconds = (performance.now() - start) / 1000;
  if (!step || drawing?.tree.nodeCount !== inserts) throw new Error(`The inserts were not all traced. ${failure}`);
  const jumps: number[] = [];
  for (let at = 1; at <= 31; at++) {
    const began = performance.now();
    await viewAt(Math.floor(step.count * ((at * 0.618) % 1)));
    jumps.push(performance.now() - began);
  }
  const megabytes = (process.memoryUsage.rss() - memory) / 2 ** 20;
  return { steps: step.count, seconds, megabytes, jump: median(jumps), worstJump: Math.max(...jumps) };
}
