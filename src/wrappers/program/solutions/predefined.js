// Supplies the classes that the interview sites predefine. They are globals, so the program's own come first.

// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function predefine({ value, links }) {
  function nodeClass(name, fields) {
    function Made(given = 0, ...others) {
      this[value] = given;
      for (const [at, field] of fields.entries()) this[field] = others[at] ?? (field === 'children' ? [] : null);
    }
    return Object.defineProperty(Made, 'name', { value: name });
  }

  class Queue {
    constructor(items = []) {
      this.items = [...items];
    }
    enqueue(item) {
      this.items.push(item);
      return this;
    }
    dequeue() {
      return this.items.shift() ?? null;
    }
    push(item) {
      return this.enqueue(item);
    }
    pop() {
      return this.dequeue();
    }
    front() {
      return this.items[0] ?? null;
    }
    back() {
      return this.items.at(-1) ?? null;
    }
    size() {
      return this.items.length;
    }
    isEmpty() {
      return this.items.length === 0;
    }
    toArray() {
      return [...this.items];
    }
  }

  const Node = nodeClass('Node', links);
  const [TreeNode, ListNode] = [nodeClass('TreeNode', ['left', 'right']), nodeClass('ListNode', ['next'])];
  Object.assign(globalThis, { TreeNode, ListNode, Node, _Node: Node, Queue });
}
