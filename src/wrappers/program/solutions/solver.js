// Builds the arguments of each case, calls the solution, and reports what came back, as solver.py does.

const valueField = (node) =>
  Object(node) === node ? ['val', 'data', 'info', 'key', 'value'].find((field) => field in node) : undefined;

function answerOf(values) {
  const numbers = new Map();
  function passed(value, depth = 0) {
    if (value === null || value === undefined) return null;
    if (typeof value === 'boolean' || typeof value === 'string') return value;
    if (typeof value === 'number' || typeof value === 'bigint')
      return Math.abs(Number(value)) < 1e15 ? Number(value) : { text: String(value) };
    if ((Array.isArray(value) || ArrayBuffer.isView(value)) && depth < 50)
      return Array.from(value, (each) => passed(each, depth + 1));
    if (!valueField(value)) return { text: `<${value.constructor?.name ?? 'Object'}>` };
    if (!numbers.has(value)) numbers.set(value, numbers.size);
    return { node: numbers.get(value) };
  }
  const answer = { values: passed(values), nodes: [] };
  for (const node of numbers.keys()) {
    const fields = ['left', 'right', 'next', 'children'].filter((field) => field in node);
    const links = Object.fromEntries(fields.map((field) => [field, passed(node[field])]));
    answer.nodes.push({ value: passed(node[valueField(node)]), links });
  }
  return answer;
}

function solve(job, find, watcher) {
  const [variables, results] = [new Map(), []];
  let [receiver, result, args] = [undefined, undefined, []];
  function built(value) {
    if (Array.isArray(value)) return value.map(built);
    if (Object(value) !== value) return value;
    return 'node' in value ? nodes[value.node] : 'text' in value ? Number(value.text) : result;
  }
  const nodes = job.nodes.map((row) => {
    const node = new (find(row.kind) ?? globalThis.TreeNode)(built(row.value));
    node[valueField(node) ?? 'val'] = built(row.value);
    return node;
  });
  for (const [at, { links }] of job.nodes.entries())
    for (const [field, link] of Object.entries(links)) nodes[at][field] = built(link);
  for (const [name, value] of job.shown) variables.set(name, built(value));
  for (const [at, call] of job.calls.entries()) {
    args = call.args.map(([name, value]) => variables.set(name, built(value)).get(name));
    if (at === job.firstShown) watcher.begin(variables);
    const owner = call.of ? find(call.of) : receiver;
    if (call.isNew) receiver = new (find(call.name))(...args);
    else result = owner ? owner[call.name](...args) : find(call.name)(...args);
    if (job.firstShown === 0 && receiver) variables.set('instance', receiver);
    results.push(result);
  }
  if (job.returnsTree && valueField(result)) variables.clear();
  variables.set('result', result ?? null);
  watcher.end(['end']);
  return answerOf([results, args[0]]);
}

/** `globalThis.$$names` gives each name that the jobs use, as the program's main file sees it. */
function solveAll(jobs, watcher) {
  const find = (name) => globalThis.$$names[name]();
  for (const job of jobs) {
    try {
      watcher.tell(solve(job, find, watcher));
    } catch (error) {
      watcher.tell({ error: watcher.fail(error) });
    }
  }
}

/** Runs the cases at full speed. */
// biome-ignore lint/correctness/noUnusedVariables: The script that this text is put into calls it.
function solveUnwatched(jobs, { stdin }) {
  const { write } = globalThis;
  const ignore = () => {};
  const [tell, fail] = [(note) => write(`${JSON.stringify(note)}\n`), (error) => String(error).slice(0, 500)];
  furnish({ print: ignore, touch: ignore, proxies: new Map(), stdin, exit: ignore });
  return (files) =>
    linkModules(files, (body) => body())().then(
      () => solveAll(jobs, { begin: ignore, end: ignore, fail, tell }),
      (error) => tell({ broken: fail(error) }),
    );
}
