"""Builds the arguments of each case, calls the solution, and reports what came back. jobs.ts describes a job."""
import builtins, collections, io, json, math, os, sys, types

VALUE_FIELDS = 'val', 'data', 'info', 'key', 'value'
LINK_FIELDS = 'left', 'right', 'next', 'children'


def tell(channel, note):
    with open(channel, 'w', closefd=False) as stream:
        stream.write(json.dumps(note) + '\n')


def value_field(node):
    return next((field for field in VALUE_FIELDS if hasattr(node, field)), None)


def answer_of(values):
    """Nodes become numbers in a table, so that neither a cycle nor a long chain is a trouble."""
    nodes, numbers = [], {}

    def passed(value, depth=0):
        if value is None or isinstance(value, (bool, str)):
            return value
        if isinstance(value, (int, float)):
            return value if abs(value) < 1e15 and math.isfinite(value) else {'text': str(value)}
        if isinstance(value, (list, tuple, set, collections.deque, range, map, filter, type({}.values()))) and depth < 50:
            return [passed(each, depth + 1) for each in value]
        if not value_field(value):
            return {'text': f'<{type(value).__name__}>'}
        if id(value) not in numbers:
            numbers[id(value)] = len(nodes)
            nodes.append(value)
        return {'node': numbers[id(value)]}

    return {'values': passed(values), 'nodes': [
        {'value': passed(getattr(node, value_field(node))),
         'links': {field: passed(getattr(node, field)) for field in LINK_FIELDS if hasattr(node, field)}}
        for node in nodes]}


def solve(job, namespace, watcher):
    def find(name):
        return namespace[name] if name in namespace else getattr(builtins, name, builtins.TreeNode)

    def built(value):
        if type(value) is list:
            return [built(each) for each in value]
        if type(value) is not dict:
            return value
        return nodes[value['node']] if 'node' in value else json.loads(value['text']) if 'text' in value else result

    def new_node(kind, value):
        # The program's own class may ask for no value, or for its children too.
        code = getattr(kind.__init__, '__code__', None)
        count = code.co_argcount - 1 if code else 0
        needed = count - len(kind.__init__.__defaults__ or ()) if code else 0
        node = kind(*[value, *[None] * (needed - 1)][:count])
        setattr(node, value_field(node) or 'val', value)
        return node

    variables, results, receiver, result = {}, [], None, None
    nodes = [new_node(find(row['kind']), built(row['value'])) for row in job['nodes']]
    for node, row in zip(nodes, job['nodes']):
        for field, link in row['links'].items():
            setattr(node, field, built(link))
    variables.update((name, built(value)) for name, value in job['shown'])
    for call in job['calls']:
        args = [built(value) for name, value in call['args']]
        variables.update(zip((name for name, value in call['args']), args))
        if call is job['calls'][job['firstShown']]:
            watcher.begin(variables)
        if call.get('isNew'):
            receiver, result = namespace[call['name']](*args), None
        else:
            result = (namespace[call['name']] if receiver is None else getattr(receiver, call['name']))(*args)
        if isinstance(result, types.GeneratorType):
            result = list(result)
        if job['firstShown'] == 0 and receiver is not None:
            variables['instance'] = receiver
        results.append(result)
    if job['returnsTree'] and value_field(result):
        variables.clear()
    variables['result'] = result
    watcher.end(['end'])
    return answer_of([results, args[0] if args else None])


def solve_all(jobs, namespace, watcher):
    for job in jobs:
        try:
            answer = solve(job, namespace, watcher)
        except (Exception, SystemExit) as error:
            answer = {'error': watcher.fail(error)}
        watcher.tell(answer)


class Unwatched:
    """Runs the cases at full speed."""

    def begin(self, variables):
        pass

    end = begin

    def fail(self, error):
        return f'{type(error).__name__}: {error}'[:500]

    def tell(self, note):
        tell(1, note)

    def run(self, modules):
        module = sys.modules['__main__'] = types.ModuleType('__main__')
        sys.stdout = sys.stderr = open(os.devnull, 'w')
        sys.stdin = io.StringIO(options['stdin'])
        modules.install()
        try:
            exec(compile(modules.parse(0), FILE, 'exec', dont_inherit=True), vars(module))
            solve_all(options['jobs'], vars(module), self)
        except BaseException as error:
            self.tell({'broken': self.fail(error)})
        sys.meta_path.remove(modules)
